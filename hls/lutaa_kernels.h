/* The arithmetic of the fitted filters' last stage, as functions of words without state. */
#ifndef UNJAG_HLS_LUTAA_KERNELS_H
#define UNJAG_HLS_LUTAA_KERNELS_H

#include "c_stream/kernels/lutaa.h"
#include "lights.h"

/* A byte for each of four neighbours: its difference from the pixel. */
UJ_INLINE uint32_t uj_differences_kernel(uint32_t own, uint32_t a, uint32_t b, uint32_t c,
                                         uint32_t d)
{
    const uj_pixel pixel = uj_unpack(own);
    return uj_largest_difference(pixel, uj_unpack(a)) |
           uj_largest_difference(pixel, uj_unpack(b)) << 8 |
           uj_largest_difference(pixel, uj_unpack(c)) << 16 |
           uj_largest_difference(pixel, uj_unpack(d)) << 24;
}

/* The key's entry, or 0, from those of the eight neighbours, clockwise from above. */
UJ_INLINE uint32_t uj_entry_kernel(uint32_t first_four, uint32_t last_four, uint32_t threshold)
{
    uint32_t differences[UJ_NEIGHBORS];
    UJ_UNROLL
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
        differences[n] = (n < 4 ? first_four : last_four) >> 8 * (n & 3) & 255;
    const unjag_filter filter = UJ_TOP;
    const uint32_t key = uj_key_of(differences, uj_least_levels(uj_first(threshold)));
    const uint32_t entry =
        (filter == UNJAG_LUTAA ? uj_key_table : uj_key_3x3_table)[key & (UJ_KEY_ENTRIES - 1)];
    return key == UJ_FAINT_KEY ? 0 : entry;
}

/* From that and the pairs of shares (up, down) and (left, right), to 16 bits a weight. A pixel too
 * faint for a key has no edge, and so no share. */
UJ_INLINE uint64_t uj_weights_kernel(uint32_t entry, uint32_t vertical, uint32_t horizontal)
{
    const uj_sides weights = uj_fitted_weights(entry, uj_sides_of_pairs(vertical, horizontal));
    return weights.of[0] | weights.of[1] << 16 |
           (uint64_t)(weights.of[2] | weights.of[3] << 16) << 32;
}

/* From lights to a pixel. */
UJ_INLINE uint32_t uj_sum_kernel(uint64_t own, uint64_t up, uint64_t down, uint64_t left,
                                 uint64_t right, uint64_t weights)
{
    enum { MASK = (1 << UJ_WEIGHT_BITS) - 1 };
    const uj_sides of_sides = {{(uint32_t)weights & MASK, (uint32_t)(weights >> 16) & MASK,
                                (uint32_t)(weights >> 32) & MASK,
                                (uint32_t)(weights >> 48) & MASK}};
    return uj_levels_kernel(uj_mix_sides(own, up, down, left, right, of_sides));
}

#endif
