#define UJ_TOP UNJAG_BYPASS
#include "raster.h"

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = sink mode = axis
#endif
void unjag_hls_bypass(const uint32_t UJ_STREAM(source), uint32_t UJ_STREAM(sink), uint16_t width,
                      uint16_t height, uint16_t threshold)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(sink)
    (void)threshold;
    if (!uj_size_fits(width, height))
        return;
    uj_position place = {0, 0};
    for (bool ends = false; !ends; place = uj_next_position(place, width)) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(place, width, height);
        UJ_NEXT(sink) = uj_beat_of(UJ_NEXT(source) & UNJAG_HLS_PIXEL, place, width);
    }
}
