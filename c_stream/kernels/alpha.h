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

/* Straight colour as light, and alpha with UJ_FINE_BITS fraction bits. */
typedef struct {
    uint32_t light[UJ_COLORS], alpha;
} uj_light_pixel;

UJ_INLINE uj_light_pixel uj_lights_of(uj_pixel pixel, bool premultiplied, bool linear)
{
    uj_light_pixel lights = {.alpha = pixel.level[UJ_ALPHA] << UJ_FINE_BITS};
    for (unsigned c = 0; c < UJ_COLORS; c++)
        lights.light[c] = uj_straight_light(pixel, c, premultiplied, linear);
    return lights;
}

UJ_INLINE uj_pixel uj_levels_of(uj_light_pixel lights, bool premultiplied, bool linear)
{
    uj_pixel pixel = {.level[UJ_ALPHA] = uj_round_off(lights.alpha, UJ_FINE_BITS)};
    for (unsigned c = 0; c < UJ_COLORS; c++) {
        const uint32_t level = uj_level_of(lights.light[c], linear);
        /* By the alpha before its rounding; level * 257 / 2^16 is level / 255 to within 2^-16. */
        pixel.level[c] =
            premultiplied ? uj_round_off(level * 257 * lights.alpha, 16 + UJ_FINE_BITS) : level;
    }
    return pixel;
}

/* Mixes *alpha with that of the neighbours, to 0 only if nothing is left of it at all. Returns the
 * weights for straight colour, in which each pixel counts for its weight times its alpha, so that
 * the colour of a transparent pixel leaves no fringe. */
UJ_INLINE uj_sides uj_weights_by_alpha(uint32_t *alpha, const uj_light_pixel others[UJ_SIDES],
                                       uj_sides weights)
{
    uint32_t total = *alpha << UJ_WEIGHT_BITS;
    for (unsigned side = 0; side < UJ_SIDES; side++)
        total += weights.of[side] * (others[side].alpha - *alpha);
    *alpha = uj_max(total >> UJ_WEIGHT_BITS, total != 0);

    /* Running sums are rounded down, so that the weights sum to less than 1. */
    uint32_t so_far = 0, given = 0;
    for (unsigned side = 0; side < UJ_SIDES; side++) {
        const uint32_t part = weights.of[side] * others[side].alpha;
        so_far += part;
        weights.of[side] = part ? uj_fraction(so_far, total, UJ_WEIGHT_BITS) - given : 0;
        given += weights.of[side];
    }
    return weights;
}

#endif
