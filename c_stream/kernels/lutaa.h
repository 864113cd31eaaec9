/* The fitted filters: from a pixel's 3x3 neighbourhood to its key, and from that to its weights.
 * docs/lutaa.md defines them. */
#ifndef UJ_KERNELS_LUTAA_H
#define UJ_KERNELS_LUTAA_H

#include "blend.h"

enum {
    UJ_NEIGHBORS = 8,
    UJ_SMOOTH_KEY = 1 << UJ_NEIGHBORS,
    UJ_FAINT_KEY = 2 * UJ_SMOOTH_KEY, /* no key: the pixel is left alone */

    /* The most that a pixel's four shares add up to. With more, the roundings of the blend could
     * take the result out of its pixels' range. */
    UJ_MOST_TAKEN = 7 << (UJ_SHARE_BITS - 3),
};

UJ_INLINE uint32_t uj_greatest_of(const uint32_t differences[UJ_NEIGHBORS])
{
    uint32_t greatest = 0;
    UJ_UNROLLED
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
        greatest = uj_max(greatest, differences[n]);
    return greatest;
}

/* From each neighbour's uj_largest_difference, clockwise from above: a bit for each that has over
 * half of the greatest. One with between an eighth and three quarters shows that the picture is
 * already smooth here.
 *
 *     7 0 1       . . #
 *     6 x 2       . . #     has bits 1 to 4
 *     5 4 3       . # #
 */
UJ_INLINE uint32_t uj_key_of(const uint32_t differences[UJ_NEIGHBORS], uint32_t least)
{
    const uint32_t greatest = uj_greatest_of(differences);
    uint32_t key = 0;
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++) {
        const uint32_t difference = differences[n];
        const bool between = (8 * difference > greatest) & (4 * difference < 3 * greatest);
        key |= (uint32_t)(2 * difference > greatest) << n | (uint32_t)between << UJ_NEIGHBORS;
    }
    return greatest < least ? UJ_FAINT_KEY : key;
}

/* The field of `bits` bits at the bottom of a word, as two's complement. */
UJ_INLINE int32_t uj_sign_extend(uint32_t word, unsigned bits)
{
    const uint32_t sign = 1U << (bits - 1);
    return (int32_t)((word & (2 * sign - 1)) ^ sign) - (int32_t)sign;
}

/* The signed share in a word's lowest byte, which counts 256ths. */
UJ_INLINE int32_t uj_share_of_byte(uint32_t word)
{
    return uj_sign_extend(word, 8) * (1 << (UJ_SHARE_BITS - 8));
}

UJ_INLINE uj_sides uj_limited_weights(const int32_t shares[UJ_SIDES])
{
    uj_sides weights;
    uint32_t total = 0;
    UJ_UNROLLED
    for (unsigned side = 0; side < UJ_SIDES; side++)
        total += weights.of[side] =
            shares[side] < 0 ? 0 : uj_min((uint32_t)shares[side], UJ_HALF_SHARE);
    const uint32_t most = total > UJ_MOST_TAKEN ? UJ_MOST_TAKEN / UJ_SIDES : UJ_HALF_SHARE;
    UJ_UNROLLED
    for (unsigned side = 0; side < UJ_SIDES; side++)
        weights.of[side] = uj_min(weights.of[side], most) << UJ_SHARE_TO_WEIGHT;
    return weights;
}

/* From a key's entry, and the signed share that the run on each side adds. */
UJ_INLINE uj_sides uj_fitted_weights(uint32_t entry, uj_sides of_runs)
{
    int32_t sums[UJ_SIDES];
    UJ_UNROLLED
    for (unsigned side = 0; side < UJ_SIDES; side++)
        sums[side] =
            uj_share_of_byte(entry >> 8 * side) + uj_sign_extend(of_runs.of[side], UJ_SHARE_BITS);
    return uj_limited_weights(sums);
}

#endif
