/* The directionally adaptive resolve of Iourcha, Yang and Pomianowski: one pixel a step, with the
 * samples of its eight neighbours. */
#define UJ_TOP UNJAG_DIRECTIONAL
#include "directional_kernels.h"

/* The two lines above the input. */
typedef struct {
    uint32_t nearer[UNJAG_SAMPLES], further[UNJAG_SAMPLES];
} line_pair;

/* What a pixel is worked into, once for the three windows of its row that it lies in. */
enum { SUMS, DIFFERS = SUMS + UJ_COLORS, LIGHTS, FIELDS = LIGHTS + UNJAG_SAMPLES * UJ_COLORS };
typedef struct {
    uint16_t rows[3][FIELDS];
} column;

/* The further samples lie end to end in the planes' words. */
UJ_INLINE uint32_t further_sample(const uint64_t words[3], unsigned number)
{
    const unsigned word = 24 * number / 64, bit = 24 * number % 64;
    const uint64_t rest = bit > 64 - 24 ? words[word + 1] << (64 - bit) : 0;
    return (uint32_t)(words[word] >> bit | rest) & UNJAG_HLS_PIXEL;
}

UJ_INLINE void survey(const uint32_t samples[UNJAG_SAMPLES], uint32_t threshold,
                      uint16_t fields[FIELDS])
{
    fields[DIFFERS] = (uint16_t)uj_spread_kernel(samples, threshold);
    UJ_UNROLL
    for (unsigned c = 0; c < UJ_COLORS; c++) {
        uint32_t sum = 0;
        UJ_UNROLL
        for (unsigned s = 0; s < UNJAG_SAMPLES; s++) {
            const uint32_t level = uj_unpack(samples[s]).level[c];
            sum += level;
            fields[LIGHTS + s * UJ_COLORS + c] = (uint16_t)uj_light_of(level, UJ_LINEAR);
        }
        fields[SUMS + c] = (uint16_t)sum;
    }
}

/* Takes the input's samples, and gives the column around the line above, clamped to the frame. */
UJ_INLINE void move_lines(line_pair *stored, const uint32_t samples[UNJAG_SAMPLES], int32_t y,
                          int32_t height, uint32_t threshold, column *newest)
{
    uint32_t rows[3][UNJAG_SAMPLES];
    UJ_UNROLL
    for (unsigned s = 0; s < UNJAG_SAMPLES; s++) {
        const uint32_t nearer = stored->nearer[s], further = stored->further[s];
        stored->nearer[s] = samples[s];
        stored->further[s] = nearer;
        rows[0][s] = y > 1 ? further : nearer;
        rows[1][s] = nearer;
        rows[2][s] = y < height ? samples[s] : nearer;
    }
    UJ_UNROLL
    for (unsigned row = 0; row < 3; row++)
        survey(rows[row], threshold, newest->rows[row]);
}

/* Gives the nine pixels around the column before the newest, clamped to the line. */
UJ_INLINE void move_window(column *left, column *own, const column *newest, int32_t x,
                           int32_t width, uint16_t window[UJ_PLACES][FIELDS])
{
    UJ_UNROLL
    for (unsigned row = 0; row < 3; row++) {
        UJ_UNROLL
        for (unsigned i = 0; i < FIELDS; i++) {
            const uint16_t before = left->rows[row][i], middle = own->rows[row][i],
                           after = newest->rows[row][i];
            window[3 * row][i] = x == 0 ? middle : before;
            window[3 * row + 1][i] = middle;
            window[3 * row + 2][i] = x + 1 == width ? middle : after;
            left->rows[row][i] = middle;
            own->rows[row][i] = after;
        }
    }
}

UJ_INLINE uint32_t gradient_in(uint16_t window[UJ_PLACES][FIELDS])
{
    uj_pixel sums[UJ_PLACES];
    uint32_t candidate = 0;
    UJ_UNROLL
    for (unsigned place = 0; place < UJ_PLACES; place++) {
        UJ_UNROLL
        for (unsigned c = 0; c < UJ_CHANNELS; c++)
            sums[place].level[c] = c < UJ_COLORS ? window[place][SUMS + c] : 0;
        candidate |= window[place][DIFFERS];
    }
    const uj_moments m = uj_moments_of(sums);
    const uint32_t gradient = uj_gradient_kernel(m.xx, m.yy, m.xy, m.variance);
    return candidate ? gradient : 0;
}

UJ_INLINE uint32_t resolve(uint16_t window[UJ_PLACES][FIELDS])
{
    const uint32_t gradient = gradient_in(window);
    uint32_t sums[UJ_COLORS] = {0, 0, 0}, total = 0;
    UJ_UNROLL
    for (unsigned place = 0; place < UJ_PLACES; place++) {
        UJ_UNROLL
        for (unsigned s = 0; s < UNJAG_SAMPLES; s++) {
            const uint32_t weight = uj_weight_kernel(gradient, place, s);
            total += weight;
            UJ_UNROLL
            for (unsigned c = 0; c < UJ_COLORS; c++)
                sums[c] += weight * window[place][LIGHTS + s * UJ_COLORS + c];
        }
    }
    return uj_mean_kernel(sums[UJ_RED], sums[UJ_GREEN], sums[UJ_BLUE], total);
}

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = planes0 mode = axis
#pragma HLS interface port = planes1 mode = axis
#pragma HLS interface port = planes2 mode = axis
#pragma HLS interface port = sink mode = axis
#endif
void unjag_hls_directional(const uint32_t UJ_STREAM(source), const uint64_t UJ_STREAM(planes0),
                           const uint64_t UJ_STREAM(planes1), const uint64_t UJ_STREAM(planes2),
                           uint32_t UJ_STREAM(sink), uint16_t width, uint16_t height,
                           uint16_t threshold)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(planes0)
    UJ_STREAM_PORT(planes1)
    UJ_STREAM_PORT(planes2)
    UJ_STREAM_PORT(sink)
    static line_pair lines[UNJAG_MAX_WIDTH];
    UJ_STRUCT_LINE_BUFFER(lines)
    UJ_TABLES
    if (!uj_size_fits(width, height))
        return;

    column left = {{{0}}}, own = {{{0}}};
    uj_position input = {0, 0}, output = {-1, -1};
    for (bool ends = false; !ends;) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(output, width, height);
        uint32_t samples[UNJAG_SAMPLES] = {0};
        uint64_t words[3] = {0, 0, 0};
        if (input.y < height) {
            samples[0] = UJ_NEXT(source) & UNJAG_HLS_PIXEL;
            words[0] = UJ_NEXT(planes0);
            words[1] = UJ_NEXT(planes1);
            words[2] = UNJAG_SAMPLES > 4 ? UJ_NEXT(planes2) : 0;
        }
        UJ_UNROLL
        for (unsigned s = 1; s < UNJAG_SAMPLES; s++)
            samples[s] = further_sample(words, s - 1);

        column newest;
        uint16_t window[UJ_PLACES][FIELDS];
        move_lines(&lines[input.x], samples, input.y, height, threshold, &newest);
        move_window(&left, &own, &newest, output.x, width, window);
        const uint32_t pixel = resolve(window);
        if (output.y >= 0)
            UJ_NEXT(sink) = uj_beat_of(pixel, output, width);

        input = uj_next_position(input, width);
        output = uj_next_position(output, width);
    }
}
