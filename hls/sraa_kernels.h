/* The arithmetic of SRAA, as functions without state, under a top's parameters. */
#ifndef UNJAG_HLS_SRAA_KERNELS_H
#define UNJAG_HLS_SRAA_KERNELS_H

#include "c_stream/kernels/sraa.h"
#include "lights.h"

#define UJ_METRIC ((unjag_metric)UNJAG_METRIC)

/* Takes the lowest bits of a depth or an id, and of a normal. */
UJ_INLINE uj_surface uj_surface_kernel(uint32_t key, uint32_t normal, int32_t x, int32_t y,
                                       uj_view view)
{
    const uj_surface s = {key & (UJ_METRIC == UNJAG_METRIC_ID ? UINT8_MAX : UINT16_MAX),
                          {normal & 255, normal >> 8 & 255, normal >> 16 & 255},
                          0,
                          0,
                          0,
                          0};
    return UJ_METRIC == UNJAG_METRIC_PLANE ? uj_sraa_placed(s, x, y, view) : s;
}

UJ_INLINE uint32_t uj_metric_kernel(uj_surface a, uj_surface b)
{
    return uj_sraa_distance(a, b, UNJAG_DEPTH_GAIN, UJ_METRIC);
}

UJ_INLINE uj_nearest uj_weights_kernel(uj_nearest distances, unsigned sample)
{
    return uj_sraa_shared(uj_sraa_affinities(distances, UNJAG_FALLOFF, UJ_METRIC),
                          uj_sraa_portion(sample, UNJAG_GAUSSIAN));
}

/* Mixes the channel at `shift` in the pixels' words, and leaves it there. */
UJ_INLINE uint32_t uj_channel_kernel(uj_sraa_pixels words, uj_sraa_pixels weights, unsigned shift)
{
    const bool linear = UJ_LINEAR;
    uj_sraa_pixels lights;
    UJ_UNROLL
    for (unsigned p = 0; p < UJ_SRAA_PIXELS; p++)
        lights.of[p] = uj_light_of(words.of[p] >> shift & 255, linear);
    return uj_level_of(uj_sraa_mix(lights, weights), linear) << shift;
}

#endif
