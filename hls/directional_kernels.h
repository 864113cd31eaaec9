/* The arithmetic of the directionally adaptive resolve, as functions of words without state. A
 * gradient is x and y, signed, in 16 bits each from the lowest, or 0 where the box is kept. */
#ifndef UNJAG_HLS_DIRECTIONAL_KERNELS_H
#define UNJAG_HLS_DIRECTIONAL_KERNELS_H

#include "c_stream/kernels/directional.h"
#include "lights.h"

UJ_INLINE uint32_t uj_spread_kernel(const uint32_t words[UNJAG_SAMPLES], uint32_t threshold)
{
    uj_pixel samples[UNJAG_SAMPLES];
    UJ_UNROLL
    for (unsigned s = 0; s < UNJAG_SAMPLES; s++)
        samples[s] = uj_unpack(words[s]);
    return uj_spread(samples, UNJAG_SAMPLES) >= uj_least_levels(uj_first(threshold));
}

UJ_INLINE uint32_t uj_gradient_kernel(uint32_t xx, uint32_t yy, int32_t xy, uint32_t variance)
{
    const uj_moments moments = {xx, yy, xy, variance};
    const uj_gradient g = uj_gradient_of(moments, uj_demand_of(UNJAG_RESIDUAL), UNJAG_SAMPLES);
    return g.fits ? (uint16_t)g.x | (uint32_t)g.y << 16 : 0;
}

UJ_INLINE uint32_t uj_weight_kernel(uint32_t gradient, unsigned place, unsigned sample)
{
    const uj_gradient g = {gradient != 0, (int16_t)gradient, (int16_t)(gradient >> 16)};
    return uj_sample_weight(g, UNJAG_SAMPLES, place, sample);
}

/* From each colour's sum of weighted lights, and that of the weights. The cap keeps any word's mean
 * within the table, and changes no true one. */
UJ_INLINE uint32_t uj_mean_kernel(uint32_t red, uint32_t green, uint32_t blue, uint32_t total)
{
    const uint32_t scale = uj_scale_for(total & 0x7fff);
    uj_pixel pixel = {{red, green, blue, UJ_LEVEL_MAX}};
    UJ_UNROLL
    for (unsigned c = 0; c < UJ_COLORS; c++)
        pixel.level[c] =
            uj_level_of(uj_min(uj_mean_light(pixel.level[c], scale), UJ_LIGHT_MAX), UJ_LINEAR);
    return uj_pack(pixel);
}

#endif
