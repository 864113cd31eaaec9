#include "raster.h"

void unjag_hls_bypass(const uint32_t *in, uint32_t *out, uint16_t width, uint16_t height,
                      uint16_t threshold)
{
    UJ_STREAM_PORT(in)
    UJ_STREAM_PORT(out)
    (void)threshold;
    if (!uj_size_fits(width, height))
        return;
    for (uj_place place = {0, 0}; place.y < height; place = uj_next_place(place, width)) {
        UJ_PIPELINE_LOOP
        *out++ = uj_marked(*in++ & UNJAG_HLS_PIXEL, place, width);
    }
}
