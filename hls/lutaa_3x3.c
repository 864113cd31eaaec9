/* The top of lutaa-3x3, one pixel a step. */
#define UJ_TOP UNJAG_LUTAA_3X3
#include "keep.h"
#include "lutaa_keys.h"

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = sink mode = axis
#endif
void unjag_hls_lutaa_3x3(const uint32_t UJ_STREAM(source), uint32_t UJ_STREAM(sink), uint16_t width,
                         uint16_t height, uint16_t threshold)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(sink)
    UJ_TABLES
    if (!uj_size_fits(width, height))
        return;

    const uj_position size = {width, height};
    uj_position input = {0, 0}, output = {-1, -1};
    key_state keys = {0};
    uj_keep_delay keep = uj_start_keep_delay(output, width);
    for (bool ends = false; !ends;) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(output, width, height);
        const uint32_t word = input.y < height ? UJ_NEXT(source) : 0,
                       pixel = word & UNJAG_HLS_PIXEL;
        const bool kept = uj_output_is_kept(&keep, word);
        const uint32_t own = keys.window.middle.own;
        const uint32_t mixed =
            weigh_and_blend(&keys, pixel, (run_shares){0}, input.x, output, size, threshold);
        if (output.y >= 0)
            UJ_NEXT(sink) = uj_beat_of(kept ? own : mixed, output, width);

        input = uj_next_position(input, width);
        output = uj_next_position(output, width);
    }
}
