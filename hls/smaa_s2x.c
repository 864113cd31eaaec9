/* SMAA S2x. The second sample is the first stream of planes. */
#define UJ_TOP UNJAG_SMAA_S2X
#include "samples.h"

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = planes0 mode = axis
#pragma HLS interface port = planes1 mode = axis
#pragma HLS interface port = planes2 mode = axis
#pragma HLS interface port = sink mode = axis
#endif
void unjag_hls_smaa_s2x(const uint32_t UJ_STREAM(source), const uint64_t UJ_STREAM(planes0),
                        const uint64_t UJ_STREAM(planes1), const uint64_t UJ_STREAM(planes2),
                        uint32_t UJ_STREAM(sink), uint16_t width, uint16_t height,
                        uint16_t threshold)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(planes0)
    UJ_STREAM_PORT(planes1)
    UJ_STREAM_PORT(planes2)
    UJ_STREAM_PORT(sink)
    (void)planes1, (void)planes2;
    UJ_TABLES
    if (!uj_size_fits(width, height))
        return;

    const uj_position size = {width, height};
    uj_position input = {0, 0}, output = {-UJ_SAMPLES_STEPS_LATE, -UJ_SAMPLES_LINES_LATE};
    uj_samples_state state = UJ_SAMPLES_START;
    UJ_SAMPLES_REGISTERS(state)
    for (bool ends = false; !ends;) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(output, width, height);
        uint32_t first = 0, second = 0;
        if (input.y < height) {
            first = UJ_NEXT(source) & UNJAG_HLS_PIXEL;
            second = (uint32_t)UJ_NEXT(planes0) & UNJAG_HLS_PIXEL;
        }
        const uint32_t pixel =
            uj_samples_step(&state, first, second, false, input, size, threshold);
        if (output.y >= 0)
            UJ_NEXT(sink) = uj_beat_of(pixel, output, width);

        input = uj_next_position(input, width);
        output = uj_next_position(output, width);
    }
}
