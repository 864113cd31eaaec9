/* A pixel's key, on the portable path. */
#ifndef UJ_LUTAA_KEYS_H
#define UJ_LUTAA_KEYS_H

#include "c_stream/stream/levels.h"
#include "lutaa.h"

/* A pixel in each of three rows, and the ways to its neighbours, which are 0 at a border. */
typedef struct {
    uj_three_rows at;
    ptrdiff_t left, right;
} uj_ring;

UJ_INLINE uj_ring uj_ring_at(const uj_blend_row *row, size_t x, unjag_format format)
{
    const ptrdiff_t size = (ptrdiff_t)uj_pixel_size(format), at = (ptrdiff_t)x * size;
    return (uj_ring){{row->in.above + at, row->in.own + at, row->in.below + at},
                     x > 0 ? -size : 0,
                     x + 1 < row->width ? size : 0};
}

/* In the order of a key's bits. */
UJ_INLINE uint32_t uj_ring_bytes(const uj_ring *r, unsigned n, unjag_format format)
{
    const uint8_t *const line = n % 4 == 2 ? r->at.own : n > 2 && n < 6 ? r->at.below : r->at.above;
    return uj_bytes_of(line + (n % 4 == 0 ? 0 : n < 4 ? r->right : r->left), format);
}

typedef struct {
    uint32_t key, greatest; /* uj_key_of with no least, and uj_greatest_of */
} uj_found_key;

/* Drawn pictures mostly have no more than two colours about a pixel. Its key then just says which
 * neighbours differ. Returns whether that is so. */
UJ_INLINE bool uj_key_of_two_colors(const uj_ring *r, uj_found_key *found, unjag_format format)
{
    const uint32_t own = uj_bytes_of(r->at.own, format);
    uint32_t key = 0, in_any = 0, in_all = UINT32_MAX;
    UJ_UNROLLED
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++) {
        const uint32_t bits = uj_ring_bytes(r, n, format) ^ own;
        in_any |= bits;
        if (bits) {
            key |= 1U << n;
            in_all &= bits;
        }
    }
    if (in_any & ~in_all)
        return false;
    const uint32_t greatest =
        uj_levels_apart(uj_levels_of_bytes(own, format), uj_levels_of_bytes(own ^ in_any, format));
    *found = (uj_found_key){uj_has_alpha(format) && !greatest ? 0 : key, greatest};
    return true;
}

UJ_INLINE uj_found_key uj_key_of_any_colors(const uj_ring *r, unjag_format format)
{
    const uj_compared own = uj_compared_of(uj_bytes_of(r->at.own, format), format);
    uint32_t differences[UJ_NEIGHBORS];
    UJ_UNROLLED
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
        differences[n] = uj_ring_bytes(r, n, format);
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
        differences[n] = uj_difference_from(own, differences[n], format);
    return (uj_found_key){uj_key_of(differences, 0), uj_greatest_of(differences)};
}

#endif
