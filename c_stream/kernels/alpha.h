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

enum { UJ_FINE_BITS = 7 };

/* A premultiplied level over its alpha, with UJ_FINE_BITS fraction bits. Colour above alpha, which
 * is not valid, becomes full. */
UJ_INLINE uint32_t uj_straight_level(uint32_t level, uint32_t alpha)
{
    const unsigned bits = 8 + UJ_FINE_BITS;
    if (level >= alpha)
        return level ? UJ_LEVEL_MAX << UJ_FINE_BITS : 0;
    return uj_round_off(uj_fraction(level, alpha, bits) * UJ_LEVEL_MAX, bits - UJ_FINE_BITS);
}

/* The light of a pixel's straight colour, which may lie between two levels. */
UJ_INLINE uint32_t uj_straight_light(uj_pixel pixel, unsigned channel, bool premultiplied,
                                     bool linear)
{
    if (!premultiplied)
        return uj_light_of(pixel.level[channel], linear);
    const uint32_t fine = uj_straight_level(pixel.level[channel], pixel.level[UJ_ALPHA]);
    const uint32_t level = fine >> UJ_FINE_BITS, part = fine - (level << UJ_FINE_BITS);
    const uint32_t low = uj_light_of(level, linear),
                   high = uj_light_of(level + (part != 0), linear);
    return low + uj_round_off((high - low) * part, UJ_FINE_BITS);
}

/* Each pixel's straight colour counts for its weight times its alpha, so the colour of a
 * transparent pixel leaves no fringe. */
UJ_INLINE uj_pixel uj_mix_translucent(uj_pixel own, uj_pixel before, uj_pixel after,
                                      uj_weights weights, bool premultiplied, bool linear)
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

    uj_pixel mixed;
    mixed.level[UJ_ALPHA] = uj_round_off(alpha, UJ_WEIGHT_BITS);
    for (unsigned c = 0; c < UJ_COLORS; c++) {
        const uint32_t level =
            uj_level_of(uj_mix(uj_straight_light(own, c, premultiplied, linear),
                               uj_straight_light(before, c, premultiplied, linear),
                               uj_straight_light(after, c, premultiplied, linear), by_alpha),
                        linear);
        /* By the alpha before its rounding; level * 257 / 2^16 is level / 255 to within 2^-16. */
        const uint32_t scaled = uj_round_off(level * 257 * (alpha >> 8), 8 + UJ_WEIGHT_BITS);
        mixed.level[c] = premultiplied ? scaled : level;
    }
    return mixed;
}

#endif
