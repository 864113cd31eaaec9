/* Mixing a pixel with its neighbours, given their weights. */
#ifndef UJ_KERNELS_BLEND_H
#define UJ_KERNELS_BLEND_H

#include "color.h"

enum { UJ_UP, UJ_DOWN, UJ_LEFT, UJ_RIGHT, UJ_SIDES };

/* A share, a weight or a length for each neighbour. */
typedef struct {
    uint32_t of[UJ_SIDES];
} uj_sides;

/* Of the neighbour before (above or left) and the neighbour after. */
typedef struct {
    uint32_t before, after;
} uj_weights;

/* The weights of a pixel that blends along one axis: left and right, or else up and down. */
typedef struct {
    bool sideways;
    uj_weights weights;
} uj_axis_weights;

/* (other - own) * weight. It is rounded on its own, which is one instruction on 16-bit vector
 * lanes. */
UJ_INLINE int32_t uj_weighted_difference(uint32_t own, uint32_t other, uint32_t weight)
{
    const int32_t difference = (int32_t)other - (int32_t)own;
    return (difference * (int32_t)weight + (1 << (UJ_WEIGHT_BITS - 1))) >> UJ_WEIGHT_BITS;
}

UJ_INLINE uint32_t uj_lerp(uint32_t from, uint32_t to, uint32_t weight)
{
    return (uint32_t)((int32_t)from + uj_weighted_difference(from, to, weight));
}

UJ_INLINE uint32_t uj_mean_of_two(uint32_t first, uint32_t second)
{
    return (first + second + 1) >> 1;
}

/* The weights sum to less than 1, so the result stays within the range of the three. */
UJ_INLINE uint32_t uj_mix(uint32_t own, uint32_t before, uint32_t after, uj_weights weights)
{
    return (uint32_t)((int32_t)own + uj_weighted_difference(own, before, weights.before) +
                      uj_weighted_difference(own, after, weights.after));
}

UJ_INLINE uint32_t uj_mix_levels(uint32_t own, uint32_t before, uint32_t after, uj_weights weights,
                                 bool linear)
{
    return uj_level_of(uj_mix(uj_light_of(own, linear), uj_light_of(before, linear),
                              uj_light_of(after, linear), weights),
                       linear);
}

/* Mixes the colour and keeps the pixel's own alpha. */
UJ_INLINE uj_pixel uj_mix_colors(uj_pixel own, uj_pixel before, uj_pixel after, uj_weights weights,
                                 bool linear)
{
    UJ_UNROLLED
    for (unsigned c = 0; c < UJ_COLORS; c++)
        own.level[c] =
            uj_mix_levels(own.level[c], before.level[c], after.level[c], weights, linear);
    return own;
}

#endif
