/* Portable edges. No deltas are kept between rows: the few pixels that pass the threshold work out
 * their surroundings from the delay lines, which saves a small device four rows of memory. */
#include "c_stream/stream/format.h"
#include "morph.h"

typedef struct {
    const uint8_t *far_above, *above, *own, *below;
} rows;

/* Colour edges are the default, and are worked out in place. Other sources share one copy. */
static uj_feature any_feature(uj_pixel pixel, uj_edge_test test)
{
    return uj_feature_of(pixel, test);
}

UJ_INLINE uj_feature feature_at(const uint8_t *at, uj_edge_test test, unjag_format format)
{
    const uj_pixel pixel = uj_load_premultiplied(at, format);
    return test.source == UNJAG_EDGES_COLOR ? uj_feature_of(pixel, test) : any_feature(pixel, test);
}

/* The pixel's bytes as a number, to be compared for equality. */
UJ_INLINE uint32_t raw(const uint8_t *at, unjag_format format)
{
    uint32_t value = 0;
    for (unsigned i = 0; i < uj_pixel_size(format); i++)
        value |= (uint32_t)at[i] << 8 * i;
    return value;
}

UJ_INLINE unsigned edges_at(const uj_morph *morph, const rows *r, size_t x, uj_edge_test test,
                            unjag_format format)
{
    const size_t size = uj_pixel_size(format), at = x * size;
    const uint8_t *here = r->own + at, *on_left = x > 0 ? here - size : here;
    const uj_feature own = feature_at(here, test, format), left = feature_at(on_left, test, format),
                     above = feature_at(r->above + at, test, format);
    const unsigned edges = (uj_is_edge(own, left, test) ? UJ_EDGE_LEFT : 0U) |
                           (uj_is_edge(own, above, test) ? UJ_EDGE_TOP : 0U);
    if (!edges || !morph->local_contrast)
        return edges;
    const uint8_t *right = x + 1 < morph->width ? here + size : here;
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

static unsigned any_edges_at(const uj_morph *morph, const rows *r, size_t x)
{
    return edges_at(morph, r, x, morph->test, morph->format);
}

UJ_INLINE void find_edges(const uj_morph *morph, const rows *r, unjag_format format)
{
    uj_word *left = uj_left_edges(morph, morph->reach_y),
            *top = uj_top_edges(morph, morph->reach_y);
    const size_t size = uj_pixel_size(format), width = morph->width;
    const uj_edge_test color = {UNJAG_EDGES_COLOR, morph->test.threshold, 0};
    const uint8_t *own = r->own, *above = r->above;
    uj_clear(left, morph->words * sizeof *left);
    uj_clear(top, morph->words * sizeof *top);

    uint32_t previous = raw(own, format);
    for (size_t x = 0; x < width; x++) {
        const uint32_t current = raw(own + x * size, format);
        if (current == previous && current == raw(above + x * size, format))
            continue;
        previous = current;
        const unsigned edges = morph->test.source == UNJAG_EDGES_COLOR
                                   ? edges_at(morph, r, x, color, format)
                                   : any_edges_at(morph, r, x);
        left[x / UJ_WORD_BITS] |= (uj_word)((edges & UJ_EDGE_LEFT) != 0) << x % UJ_WORD_BITS;
        top[x / UJ_WORD_BITS] |= (uj_word)((edges & UJ_EDGE_TOP) != 0) << x % UJ_WORD_BITS;
    }
}

void uj_find_edges_portable(uj_morph *morph, const uj_lines *lines, int32_t y)
{
    const rows r = {uj_line_at(lines, y - 2), uj_line_at(lines, y - 1), uj_line_at(lines, y),
                    uj_line_at(lines, y + 1)};
    UJ_FOR_FORMAT(morph->format, find_edges, morph, &r);
}
