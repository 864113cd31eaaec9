/* The arithmetic of the fitted filters' keys and weights, as functions of words without state. */
#ifndef UNJAG_HLS_LUTAA_KERNELS_H
#define UNJAG_HLS_LUTAA_KERNELS_H

#include "blend.h"
#include "c_stream/kernels/fitted_steps.h"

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

UJ_INLINE void uj_unpack_differences(uint32_t first_four, uint32_t last_four,
                                     uint32_t differences[UJ_NEIGHBORS])
{
    UJ_UNROLL
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
        differences[n] = (n < 4 ? first_four : last_four) >> 8 * (n & 3) & 255;
}

/* The key's entry, or 0, from those of the eight neighbours, clockwise from above. */
UJ_INLINE uint32_t uj_entry_kernel(uint32_t first_four, uint32_t last_four, uint32_t threshold)
{
    uint32_t differences[UJ_NEIGHBORS];
    uj_unpack_differences(first_four, last_four, differences);
    const unjag_filter filter = UJ_TOP;
    const uint32_t key = uj_key_of(differences, uj_least_levels(uj_first(threshold)));
    const uint32_t entry =
        (filter == UNJAG_LUTAA ? uj_key_table : uj_key_3x3_table)[key & (UJ_KEY_ENTRIES - 1)];
    return key == UJ_FAINT_KEY ? 0 : entry;
}

/* From that and the pairs of shares (up, down) and (left, right), to a word of weights. A pixel too
 * faint for a key has no edge, and so no share. */
UJ_INLINE uint64_t uj_weights_kernel(uint32_t entry, uint32_t vertical, uint32_t horizontal)
{
    return uj_sides_word(uj_fitted_weights(entry, uj_sides_of_pairs(vertical, horizontal)));
}

/* Those two steps for lutaa-ui, with the edges for uj_busy_entry. */
UJ_INLINE uint64_t uj_ui_weights_kernel(uint32_t first_four, uint32_t last_four, uint32_t lefts,
                                        uint32_t vertical, uint32_t horizontal)
{
    uint32_t differences[UJ_NEIGHBORS];
    uj_unpack_differences(first_four, last_four, differences);
    const uint32_t key = uj_key_of(differences, 0) & (UJ_KEY_ENTRIES - 1);
    const uint32_t busy = uj_busy_entry(uj_contrast_key(key, uj_greatest_of(differences)), lefts);
    return uj_sides_word(
        uj_step_weights(uj_ui_key_table[key], busy, uj_sides_of_pairs(vertical, horizontal)));
}

#endif
