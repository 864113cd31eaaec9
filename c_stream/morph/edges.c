/* Portable edges. No deltas are kept between rows: the few pixels that pass the threshold work out
 * their surroundings from the delay lines, which saves a small device four rows of memory. */
#include "c_stream/kernels/edges.h"
#include "c_stream/stream/format.h"
#include "morph.h"

typedef struct {
    const uint8_t *far_above, *above, *own, *below;
} rows;

UJ_INLINE uint32_t delta(const uint8_t *a, const uint8_t *b, unjag_format format, bool luma)
{
    return uj_delta(uj_load_premultiplied(a, format), uj_load_premultiplied(b, format), luma);
}

/* The pixel's bytes as a number, to be compared for equality. */
UJ_INLINE uint32_t raw(const uint8_t *at, unjag_format format)
{
    uint32_t value = 0;
    for (unsigned i = 0; i < uj_pixel_size(format); i++)
        value |= (uint32_t)at[i] << 8 * i;
    return value;
}

UJ_INLINE unsigned edges_at(const uj_morph *morph, const rows *r, size_t x, unjag_format format)
{
    const size_t size = uj_pixel_size(format), at = x * size;
    const uint8_t *own = r->own + at, *left = x > 0 ? own - size : own;
    const bool luma = morph->luma;
    uj_deltas d = {.left = delta(own, left, format, luma),
                   .top = delta(own, r->above + at, format, luma)};
    if (uj_max(d.left, d.top) < morph->threshold)
        return 0;
    if (morph->local_contrast) {
        const uint8_t *const pairs[][2] = {{own, x + 1 < morph->width ? own + size : own},
                                           {own, r->below + at},
                                           {left, x > 1 ? left - size : left},
                                           {r->above + at, r->far_above + at}};
        uint32_t around[4];
        for (unsigned i = 0; i < 4; i++)
            around[i] = delta(pairs[i][0], pairs[i][1], format, luma);
        d = (uj_deltas){d.left, d.top, around[0], around[1], around[2], around[3]};
    }
    return uj_edges_of(d, morph->threshold, morph->local_contrast);
}

UJ_INLINE void find_edges(const uj_morph *morph, const rows *r, unjag_format format)
{
    uj_word *left = uj_left_edges(morph, morph->reach_y),
            *top = uj_top_edges(morph, morph->reach_y);
    const size_t size = uj_pixel_size(format), width = morph->width;
    const uint8_t *own = r->own, *above = r->above;
    uj_clear(left, morph->words * sizeof *left);
    uj_clear(top, morph->words * sizeof *top);

    uint32_t previous = raw(own, format);
    for (size_t x = 0; x < width; x++) {
        const uint32_t current = raw(own + x * size, format);
        if (current == previous && current == raw(above + x * size, format))
            continue;
        previous = current;
        const unsigned edges = edges_at(morph, r, x, format);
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
