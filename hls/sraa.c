/* SRAA (Chajdas, McGuire and Luebke): one pixel a step, from a window of two rows. */
#define UJ_TOP UNJAG_SRAA
#include "sraa_kernels.h"

/* A pixel's words: four depths or ids, and then four normals. */
typedef struct {
    uint32_t color;
    uint64_t keys, normals, last_normals;
} uj_words;

/* The shaded samples of a column, in the output's row and the one below. */
typedef struct {
    uj_surface own, below;
    uint32_t color, color_below;
} uj_column;

UJ_INLINE uj_surface uj_sample_of(uj_words words, unsigned sample, uj_position at, uj_position size,
                                  uj_view view)
{
    const unsigned key_bits = UJ_METRIC == UNJAG_METRIC_ID ? 8 : 16;
    const uint64_t normal = sample < 2    ? words.normals >> 24 * sample
                            : sample == 2 ? words.normals >> 48 | words.last_normals << 16
                                          : words.last_normals >> 8;
    return uj_surface_kernel((uint32_t)(words.keys >> key_bits * sample), (uint32_t)normal,
                             uj_sraa_x((uint32_t)at.x, (uint32_t)size.x, sample),
                             uj_sraa_y((uint32_t)at.y, (uint32_t)size.y, sample), view);
}

/* Adds an unshaded sample's weights. Returns its distance to its own pixel's shaded one. */
UJ_INLINE uint32_t uj_weigh(uj_sraa_pixels *weights, uj_surface surface, unsigned sample,
                            uj_column own, uj_column beside)
{
    const uj_nearest distances = {
        {uj_metric_kernel(surface, own.own), uj_metric_kernel(surface, own.below),
         uj_metric_kernel(surface, beside.own), uj_metric_kernel(surface, beside.below)}};
    *weights = uj_sraa_add(*weights, uj_weights_kernel(distances, sample), sample);
    return distances.of[0];
}

typedef struct {
    uj_column left, own;
    uj_surface second, third, fourth; /* the other samples of that column's pixel */
} uj_window;

UJ_INLINE uint32_t uj_filtered(uj_window w, uj_column right, uint32_t limit)
{
    uj_sraa_pixels weights = {{0, 0, 0, 0, 0, 0}};
    uint32_t furthest = uj_weigh(&weights, w.second, 1, w.own, right);
    furthest = uj_max(furthest, uj_weigh(&weights, w.third, 2, w.own, w.left));
    furthest = uj_max(furthest, uj_weigh(&weights, w.fourth, 3, w.own, right));
    const uj_sraa_pixels colors = {{w.own.color, w.own.color_below, right.color, right.color_below,
                                    w.left.color, w.left.color_below}};
    const uint32_t mixed = uj_channel_kernel(colors, weights, 0) |
                           uj_channel_kernel(colors, weights, 8) |
                           uj_channel_kernel(colors, weights, 16);
    return furthest > limit ? mixed : w.own.color;
}

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = planes0 mode = axis
#pragma HLS interface port = planes1 mode = axis
#pragma HLS interface port = planes2 mode = axis
#pragma HLS interface port = sink mode = axis
#endif
void unjag_hls_sraa(const uint32_t UJ_STREAM(source), const uint64_t UJ_STREAM(planes0),
                    const uint64_t UJ_STREAM(planes1), const uint64_t UJ_STREAM(planes2),
                    uint32_t UJ_STREAM(sink), uint16_t width, uint16_t height, uint16_t threshold)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(planes0)
    UJ_STREAM_PORT(planes1)
    UJ_STREAM_PORT(planes2)
    UJ_STREAM_PORT(sink)
    static uint32_t color_line[UNJAG_MAX_WIDTH], last_normal_line[UNJAG_MAX_WIDTH];
    static uint64_t key_line[UNJAG_MAX_WIDTH], normal_line[UNJAG_MAX_WIDTH];
    UJ_LINE_BUFFER(color_line)
    UJ_LINE_BUFFER(key_line)
    UJ_LINE_BUFFER(normal_line)
    UJ_LINE_BUFFER(last_normal_line)
    UJ_TABLES
    if (!uj_size_fits(width, height))
        return;

    const bool has_normals = uj_sraa_reads_normals(UJ_METRIC);
    const uint32_t limit = uj_sraa_limit(uj_first(threshold), UJ_METRIC);
    const uj_view view = uj_sraa_view(UNJAG_VIEW_TANGENT, UNJAG_NEAR_DEPTH, height);
    const uj_position size = {width, height};
    uj_window window = {0};
    uj_position input = {0, 0}, output = {-1, -1};
    for (bool ends = false; !ends;) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(output, width, height);
        const uj_words above = {color_line[input.x], key_line[input.x], normal_line[input.x],
                                last_normal_line[input.x]};
        const uj_position above_input = {input.x, input.y - 1};
        uj_words words = above;
        uj_position place = above_input;
        if (input.y < height) {
            words.color = UJ_NEXT(source) & UNJAG_HLS_PIXEL;
            words.keys = UJ_NEXT(planes0);
            words.normals = has_normals ? UJ_NEXT(planes1) : 0;
            words.last_normals = has_normals ? UJ_NEXT(planes2) : 0;
            place = input;
        }
        color_line[input.x] = words.color;
        key_line[input.x] = words.keys;
        normal_line[input.x] = words.normals;
        last_normal_line[input.x] = (uint32_t)words.last_normals;

        const uj_column column = {uj_sample_of(above, 0, above_input, size, view),
                                  uj_sample_of(words, 0, place, size, view), above.color,
                                  words.color};
        uj_column right = column;
        if (input.x == 0)
            right = window.own;
        const uint32_t pixel = uj_filtered(window, right, limit);
        if (output.y >= 0)
            UJ_NEXT(sink) = uj_beat_of(pixel, output, width);

        window.left = window.own;
        if (input.x == 0)
            window.left = column;
        window.own = column;
        window.second = uj_sample_of(above, 1, above_input, size, view);
        window.third = uj_sample_of(above, 2, above_input, size, view);
        window.fourth = uj_sample_of(above, 3, above_input, size, view);
        input = uj_next_position(input, width);
        output = uj_next_position(output, width);
    }
}
