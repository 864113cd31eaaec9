/* Blending pixels that are not opaque. */
#ifndef UJ_KERNELS_ALPHA_H
#define UJ_KERNELS_ALPHA_H

#include "blend.h"

UJ_INLINE uj_pixel uj_premultiplied(uj_pixel pixel)
{
    for (unsigned c = 0; c < UJ_COLORS; c++)
        pixel.level[c] = uj_scale_level(pixel.level[c], pixel.level[UJ_ALPHA]);
    return pixel;
}

/* Colour above alpha, which is not valid premultiplied colour, becomes full. */
UJ_INLINE uj_pixel uj_straightened(uj_pixel pixel)
{
    const uint32_t alpha = pixel.level[UJ_ALPHA];
    for (unsigned c = 0; c < UJ_COLORS && alpha != 0 && alpha != UJ_LEVEL_MAX; c++) {
        const uint32_t part = uj_fraction(uj_min(pixel.level[c], alpha), alpha, 12);
        pixel.level[c] = uj_round_off(part * UJ_LEVEL_MAX, 12);
    }
    return pixel;
}

/* Mixes straight pixels as if premultiplied: each counts for its weight times its alpha, so the
 * colour of a transparent pixel leaves no fringe. */
UJ_INLINE uj_pixel uj_mix_translucent(uj_pixel own, uj_pixel before, uj_pixel after,
                                      uj_weights weights, bool linear)
{
    const uint32_t own_weight = (1U << UJ_WEIGHT_BITS) - weights.before - weights.after;
    const uint32_t from_before = weights.before * before.level[UJ_ALPHA];
    const uint32_t from_after = weights.after * after.level[UJ_ALPHA];
    const uint32_t alpha = own_weight * own.level[UJ_ALPHA] + from_before + from_after;
    if (alpha == 0)
        return own;
    /* The first is rounded down and the second is the rest, so that they sum to less than 1. */
    const uint32_t first = uj_fraction(from_before, alpha, UJ_WEIGHT_BITS);
    const uint32_t both = uj_fraction(from_before + from_after, alpha, UJ_WEIGHT_BITS);
    const uj_weights by_alpha = {first, both - first};
    uj_pixel mixed = uj_mix_colors(own, before, after, by_alpha, linear);
    mixed.level[UJ_ALPHA] = uj_round_off(alpha, UJ_WEIGHT_BITS);
    return mixed;
}

#endif
