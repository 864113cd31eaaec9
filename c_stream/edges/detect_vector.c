/* Vector edges. Each row is split into planes once, and each delta is worked out once. Colour
 * deltas are whole levels, so they stay in bytes; luma needs 16-bit lanes. */
#include "c_stream/simd/pixels.h"
#include "vectors.h"

/* A copy of what the loops need, which their byte stores cannot alias. */
typedef struct {
    size_t width, pitch;
    uint32_t threshold; /* in the lanes' unit */
    uint8_t *planes, *left_deltas, *top_deltas;
    uint8_t *far_top_deltas; /* replaced by the deltas at the bottom */
    uj_word *left_edges, *top_edges;
    uj_prefetch_colors prefetch;
} buffers;

#define LANE      u8
#define LANE_TYPE uint8_t
#include "detect_lanes.h"

#define LANE      u16
#define LANE_TYPE uint16_t
#include "detect_lanes.h"

/* The limit of uj_feature_of for the row that the planes hold, as the most levels that are no edge.
 */
static void find_limits(const buffers *b, uint8_t *limits, uj_edge_test test, unsigned plane_count)
{
    const uj_u16 ratio = uj_splat_u16(uj_ratio_of_delta(test.threshold) << 4);
    const uj_u8 floor = uj_splat_u8(test.floor);
    for (size_t x = 0; x < b->width; x += UJ_LANES) {
        uj_u8 largest = uj_load_u8(b->planes + x);
        for (unsigned p = 1; p < plane_count; p++)
            largest = uj_max_u8(largest, uj_load_u8(b->planes + p * b->pitch + x));
        const uj_u16 even = uj_mul_high_u16((uj_u16)largest & 0x00ff, ratio),
                     odd = uj_mul_high_u16((uj_u16)largest & 0xff00, ratio) & 0xff00;
        uj_store_u8(limits + x, uj_max_u8((uj_u8)(even | odd), floor));
    }
}

/* Drops the edges that are within the limits of both of their pixels. */
static void apply_limits(const buffers *b, const uint8_t *own, const uint8_t *above)
{
    for (size_t x = 0; x < b->width; x += UJ_WORD_BITS) {
        uj_word weak_left = 0, weak_top = 0;
        for (size_t at = x; at < x + UJ_WORD_BITS; at += UJ_LANES) {
            const uj_u8 limit = uj_load_u8(own + at);
            weak_left |= uj_at_least_u8(uj_min_u8(limit, uj_load_u8(own + at - 1)),
                                        uj_load_u8(b->left_deltas + at))
                         << (at - x);
            weak_top |= uj_at_least_u8(uj_min_u8(limit, uj_load_u8(above + at)),
                                       uj_load_u8(b->top_deltas + at))
                        << (at - x);
        }
        b->left_edges[x / UJ_WORD_BITS] &= ~weak_left;
        b->top_edges[x / UJ_WORD_BITS] &= ~weak_top;
    }
}

UJ_INLINE void find_color_edges(const buffers *b, const uint8_t *below, bool local_contrast,
                                unjag_format format)
{
    const unsigned plane_count = uj_channel_count(format);
    find_left_deltas_u8(b, plane_count);
    for (size_t x = 0; x < b->width; x += UJ_LANES) {
        uj_u8 planes[UJ_CHANNELS];
        uj_prefetch_pixels(b->prefetch, x, format);
        uj_load_premultiplied_planes(below + x * uj_pixel_size(format), format, planes);
        find_edges_u8(b, x, planes, plane_count, local_contrast);
    }
}

UJ_INLINE void find_luma_edges(const buffers *b, const uint8_t *below, bool local_contrast,
                               unjag_format format)
{
    const unsigned plane_count = uj_has_alpha(format) ? 2 : 1;
    find_left_deltas_u16(b, plane_count);
    for (size_t x = 0; x < b->width; x += UJ_LANES) {
        uj_u8 planes[UJ_CHANNELS] = {{0}};
        uj_prefetch_pixels(b->prefetch, x, format);
        uj_load_premultiplied_planes(below + x * uj_pixel_size(format), format, planes);
        for (size_t half = 0; half < UJ_LANES; half += UJ_WIDE_LANES) {
            uj_u16 wide[UJ_CHANNELS];
            for (unsigned c = 0; c < UJ_CHANNELS; c++)
                wide[c] = uj_widen_half(planes[c], half != 0);
            const uj_u16 luma_and_alpha[] = {
                uj_luma_lanes(wide[UJ_RED], wide[UJ_GREEN], wide[UJ_BLUE], UJ_REC_709),
                wide[UJ_ALPHA] << UJ_DELTA_FRACTION};
            find_edges_u16(b, x + half, luma_and_alpha, plane_count, local_contrast);
        }
    }
}

/* Finds the edges of row y, which the planes hold, and leaves them holding the row below. */
static void move_down(uj_edges *e, const uj_line_buffer *lines, int32_t y)
{
    uj_edge_vectors *v = e->vectors;
    const uj_edge_test test = e->test;
    const bool luma = test.source == UNJAG_EDGES_LUMA,
               relative = test.source == UNJAG_EDGES_RELATIVE;
    const buffers b = {
        .width = e->width,
        .pitch = uj_plane_pitch(e),
        .threshold = relative ? 1
                     : luma   ? test.threshold
                              : uj_least_levels(test.threshold),
        .planes = v->planes,
        .left_deltas = v->left_deltas,
        .top_deltas = v->top_deltas[0],
        .far_top_deltas = v->top_deltas[1],
        .left_edges = uj_left_edges(e, e->reach_y),
        .top_edges = uj_top_edges(e, e->reach_y),
        .prefetch = uj_colors_to_prefetch(lines),
    };
    const uint8_t *below = uj_line_at(lines, y + 1);
    if (relative)
        find_limits(&b, v->limits[y & 1], test, e->format == UNJAG_GRAY8 ? 1 : UJ_COLORS);
    if (luma) {
        UJ_FOR_FORMAT(e->format, find_luma_edges, &b, below, e->local_contrast);
    } else if (e->local_contrast) {
        UJ_FOR_FORMAT(e->format, find_color_edges, &b, below, true);
    } else {
        UJ_FOR_FORMAT(e->format, find_color_edges, &b, below, false);
    }
    if (relative)
        apply_limits(&b, v->limits[y & 1], v->limits[~y & 1]);
    v->top_deltas[0] = b.far_top_deltas;
    v->top_deltas[1] = b.top_deltas;
}

void UJ_ON_PATH(uj_detect_edges)(uj_edges *e, const uj_line_buffer *lines, int32_t y)
{
    if (!uj_compares_light(e)) {
        if (y == 0) {
            move_down(e, lines, -1);
            uj_clear(e->vectors->top_deltas[0], uj_plane_pitch(e));
            uj_clear(e->vectors->top_deltas[1], uj_plane_pitch(e));
        }
        move_down(e, lines, y);
    } else if (e->local_contrast) {
        uj_detect_edges_portable(e, lines, y); /* those contrasts do not fit 16-bit lanes */
    } else {
        UJ_ON_PATH(uj_detect_light_edges)(e, lines, y);
    }
    uj_trim_new_edges(e);
}
