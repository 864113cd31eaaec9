/* Vector edges from depth, normals and ids. Each test takes UJ_LANES pixels from two places, and
 * gives a bit for each pair with an edge between them. */
#include "c_stream/simd/simd.h"
#include "sources.h"

enum { NORMAL_SIZE = 3 };

UJ_INLINE uj_word depths_jump(const uint8_t *a, const uint8_t *b, uj_jump_test test)
{
    const uj_u16 threshold = uj_splat_u16(test.threshold);
    uj_word bits = 0;
    for (size_t half = 0; half < 2; half++) {
        const uj_u16 p = uj_load_u16(a + half * UJ_LANES), q = uj_load_u16(b + half * UJ_LANES);
        const uj_u16 least =
            test.relative ? uj_mul_high_u16(uj_min_u16(p, q), threshold) + 1 : threshold;
        bits |= uj_at_least_u16(uj_abs_diff_u16(p, q), least) << half * UJ_WIDE_LANES;
    }
    return bits;
}

UJ_INLINE uj_word normals_turn(const uint8_t *a, const uint8_t *b, uint32_t limit)
{
    uint8_t distances[NORMAL_SIZE * UJ_LANES];
    uj_u8 any = {0}, axes[4];
    for (size_t at = 0; at < sizeof distances; at += UJ_LANES) {
        const uj_u8 distance = uj_abs_diff_u8(uj_load_u8(a + at), uj_load_u8(b + at));
        uj_store_u8(distances + at, distance);
        any |= distance;
    }
    if (!uj_any_u16((uj_u16)any))
        return 0;
    uj_load_deinterleaved(distances, NORMAL_SIZE, axes);
    uj_word bits = 0;
    for (unsigned half = 0; half < 2; half++)
        bits |= uj_squares_at_least((uj_i16)uj_widen_half(axes[0], half),
                                    (uj_i16)uj_widen_half(axes[1], half),
                                    (uj_i16)uj_widen_half(axes[2], half), (int32_t)limit)
                << half * UJ_WIDE_LANES;
    return bits;
}

UJ_INLINE uj_word differ(const uj_sources *s, const uint8_t *a, const uint8_t *b, unsigned source)
{
    return source == UNJAG_EDGES_DEPTH ? depths_jump(a, b, s->depth_test)
           : source == UNJAG_EDGES_NORMAL
               ? normals_turn(a, b, s->normal_limit)
               : uj_at_least_u8(uj_load_u8(a) ^ uj_load_u8(b), uj_splat_u8(1));
}

UJ_INLINE void add_edges(const uj_edges *e, const uj_line_buffer *plane, int32_t y, unsigned source,
                         size_t size)
{
    if (!plane)
        return;
    const uj_sources *s = e->sources;
    const uint8_t *own = uj_line_at(plane, y), *above = uj_line_at(plane, y - 1);
    uj_word *left = uj_left_edges(e, e->reach_y), *top = uj_top_edges(e, e->reach_y);
    for (size_t i = 0, width = e->width; i * UJ_WORD_BITS < width; i++) {
        uj_word lefts = 0, tops = 0;
        for (size_t bit = 0; bit < UJ_WORD_BITS; bit += UJ_LANES) {
            const size_t at = (i * UJ_WORD_BITS + bit) * size;
            lefts |= differ(s, own + at - size, own + at, source) << bit;
            tops |= differ(s, above + at, own + at, source) << bit;
        }
        left[i] |= lefts;
        top[i] |= tops;
    }
    left[0] &= ~(uj_word)1;
    uj_trim_new_edges(e);
}

void UJ_ON_PATH(uj_add_surface_edges)(uj_edges *e, const uj_line_buffer *lines, int32_t y)
{
    const uj_sources *s = e->sources;
    (void)lines;
    add_edges(e, s->depth, y, UNJAG_EDGES_DEPTH, sizeof(uint16_t));
    add_edges(e, s->normal, y, UNJAG_EDGES_NORMAL, NORMAL_SIZE);
    add_edges(e, s->id, y, UNJAG_EDGES_ID, 1);
}
