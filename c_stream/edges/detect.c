/* Portable edges. No deltas are kept between rows: the few pixels that pass the threshold work out
 * their surroundings from the line buffer, which saves a small device four rows of memory. */
#include "c_stream/stream/levels.h"
#include "edges.h"

typedef struct {
    const uint8_t *far_above, *above, *own, *below;
} rows;

/* Colour edges are the default, and have code for each format. Local contrast cannot drop one of
 * half the range or more. */
UJ_INLINE unsigned color_edges_at(const uj_edges *e, const rows *r, size_t x, unjag_format format)
{
    const size_t size = uj_pixel_size(format), at = x * size;
    const uint8_t *here = r->own + at, *on_left = x > 0 ? here - size : here;
    const uint32_t left = uj_bytes_of(on_left, format), above = uj_bytes_of(r->above + at, format);
    const uj_compared own = uj_compared_of(uj_bytes_of(here, format), format);
    uj_contrasts c = {.left = uj_difference_from(own, left, format)};
    c.top = above == left ? c.left : uj_difference_from(own, above, format);
    const unsigned edges = (c.left << UJ_DELTA_FRACTION >= e->test.threshold ? UJ_EDGE_LEFT : 0U) |
                           (c.top << UJ_DELTA_FRACTION >= e->test.threshold ? UJ_EDGE_TOP : 0U);
    if (!edges || !e->local_contrast ||
        (c.left - 1 >= UJ_LEVEL_MAX / 2 && c.top - 1 >= UJ_LEVEL_MAX / 2))
        return edges;
    const uint32_t far_left = uj_bytes_of(x > 1 ? on_left - size : on_left, format),
                   far_above = uj_bytes_of(r->far_above + at, format);
    c.right =
        uj_difference_from(own, uj_bytes_of(x + 1 < e->width ? here + size : here, format), format);
    c.bottom = uj_difference_from(own, uj_bytes_of(r->below + at, format), format);
    if (far_left != left)
        c.far_left = uj_difference_from(uj_compared_of(left, format), far_left, format);
    if (far_above != above)
        c.far_top = uj_difference_from(uj_compared_of(above, format), far_above, format);
    return edges & uj_strong_sides(c, UNJAG_EDGES_COLOR);
}

/* The other sources share one copy. */
static uj_feature feature_of(uj_pixel pixel, uj_edge_test test)
{
    return uj_feature_of(pixel, test);
}

UJ_INLINE uj_feature feature_at(const uint8_t *at, uj_edge_test test, unjag_format format)
{
    return feature_of(uj_load_premultiplied(at, format), test);
}

static unsigned other_edges_at(const uj_edges *e, const rows *r, size_t x)
{
    const uj_edge_test test = uj_test_in(e);
    const unjag_format format = e->format;
    const size_t size = uj_pixel_size(format), at = x * size;
    const uint8_t *here = r->own + at, *on_left = x > 0 ? here - size : here;
    const uj_feature own = feature_at(here, test, format), left = feature_at(on_left, test, format),
                     above = feature_at(r->above + at, test, format);
    const unsigned edges = (uj_is_edge(own, left, test) ? UJ_EDGE_LEFT : 0U) |
                           (uj_is_edge(own, above, test) ? UJ_EDGE_TOP : 0U);
    if (!edges || !e->local_contrast)
        return edges;
    const uint8_t *right = x + 1 < e->width ? here + size : here;
    const uj_contrasts around = {
        uj_edge_contrast(own, left, test),
        uj_edge_contrast(own, above, test),
        uj_edge_contrast(own, feature_at(right, test, format), test),
        uj_edge_contrast(own, feature_at(r->below + at, test, format), test),
        uj_edge_contrast(left, feature_at(x > 1 ? on_left - size : on_left, test, format), test),
        uj_edge_contrast(above, feature_at(r->far_above + at, test, format), test),
    };
    return edges & uj_strong_sides(around, test.source);
}

UJ_INLINE void mark_edges(const uj_edges *e, const rows *r, size_t x, unjag_format format)
{
    const unsigned edges = uj_test_in(e).source == UNJAG_EDGES_COLOR
                               ? color_edges_at(e, r, x, format)
                               : other_edges_at(e, r, x);
    const uj_word bit = (uj_word)1 << x % UJ_WORD_BITS;
    if (edges & UJ_EDGE_LEFT)
        uj_left_edges(e, e->reach_y)[x / UJ_WORD_BITS] |= bit;
    if (edges & UJ_EDGE_TOP)
        uj_top_edges(e, e->reach_y)[x / UJ_WORD_BITS] |= bit;
}

UJ_INLINE void find_edges(const uj_edges *e, const rows *r, unjag_format format)
{
    const size_t size = uj_pixel_size(format), width = e->width;
    uj_clear_new_edges(e);

    uint32_t previous = uj_bytes_of(r->own, format);
    for (size_t x = 0, run_start = 0; x < width;) {
        const uint32_t current = uj_bytes_of(r->own + x * size, format);
        if (current != previous)
            run_start = x;
        if (current != previous || current != uj_bytes_of(r->above + x * size, format))
            mark_edges(e, r, x, format);
        previous = current;
        if (++x % 4 == 0 && x - run_start >= 4)
            x = uj_end_of_flat_run(r->own, r->above, NULL, x, width + 3, format);
    }
}

void uj_detect_edges_portable(uj_edges *e, const uj_line_buffer *lines, int32_t y)
{
    const rows r = {uj_line_at(lines, y - 2), uj_line_at(lines, y - 1), uj_line_at(lines, y),
                    uj_line_at(lines, y + 1)};
    UJ_FOR_FORMAT(e->format, find_edges, e, &r);
}
