/* The deep blend. A filter finds its weights in a picture of 8 bits, as ever. If its row has a
 * uj_deep, the functions of this folder apply them to the caller's own samples instead. */
#ifndef UJ_BLEND_DEEP_H
#define UJ_BLEND_DEEP_H

#include "blend.h"
#include "c_stream/stream/samples.h"
#include "mixture.h"

/* Past the sides that are mixed, the weights are 0. */
UJ_INLINE uj_mixture uj_deep_mixture_at(const uj_deep *d, size_t x, uj_sides weights)
{
    uj_mixture m = {.own = d->in.own + x * d->pixel_size, .weights = weights};
#pragma GCC unroll 4
    for (unsigned side = 0; side < UJ_SIDES; side++)
        m.others[side] = uj_clamped_neighbor(d->in, d->width, x, side, d->pixel_size);
    return m;
}

/* How a channel is mixed. The last two give the same. */
typedef enum { UJ_AS_STORED, UJ_AS_LIGHT, UJ_BY_LIGHTS } uj_deep_space;

UJ_INLINE uj_deep_space uj_space_of(const uj_deep *d, bool linear)
{
    return !linear ? UJ_AS_STORED : d->lights ? UJ_BY_LIGHTS : UJ_AS_LIGHT;
}

UJ_INLINE uj_deep_space uj_channel_space(const uj_deep *d, unsigned c, uj_deep_space space)
{
    return c < d->colors ? space : UJ_AS_STORED;
}

UJ_INLINE uint32_t uj_deep_value(const uj_deep *d, const uint8_t *pixel, unsigned c, size_t size,
                                 uj_deep_space space)
{
    const uint32_t stored = uj_load_sample(pixel, c, size),
                   sample = size == 2 ? uj_min(stored, uj_most_sample(d->depth)) : stored;
    return space == UJ_BY_LIGHTS  ? d->lights[sample]
           : space == UJ_AS_LIGHT ? uj_deep_light_of(sample, d->depth)
                                  : uj_widen_sample(sample, d->depth);
}

/* A channel whose value has not moved keeps every bit. */
UJ_INLINE uint32_t uj_deep_result(const uj_deep *d, const uint8_t *pixel, unsigned c, size_t size,
                                  uj_deep_space space, uint32_t mixed)
{
    const uint32_t sample = space == UJ_AS_STORED ? uj_narrow_sample(mixed, d->depth)
                                                  : uj_deep_sample_of(mixed, d->depth);
    return mixed == uj_deep_value(d, pixel, c, size, space) ? uj_load_sample(pixel, c, size)
                                                            : sample;
}

/* Of the first `sides` neighbours, with no regard for alpha. `size` is that of a sample. */
UJ_INLINE uint32_t uj_mix_deep_channel(const uj_deep *d, const uj_mixture *m, unsigned sides,
                                       unsigned c, size_t size, uj_deep_space space)
{
    uint32_t others[UJ_SIDES];
#pragma GCC unroll 4
    for (unsigned n = 0; n < sides; n++)
        others[n] = uj_deep_value(d, m->others[n], c, size, space);
    return uj_deep_mix(uj_deep_value(d, m->own, c, size, space), others, m->weights.of, sides);
}

UJ_INLINE uint32_t uj_blend_deep_channel(const uj_deep *d, const uj_mixture *m, unsigned sides,
                                         unsigned c, size_t size, uj_deep_space space)
{
    return uj_deep_result(d, m->own, c, size, space,
                          uj_mix_deep_channel(d, m, sides, c, size, space));
}

/* `out` holds the pixel unfiltered. All is read before any is written, since bytes may alias. */
UJ_INLINE void uj_blend_deep_opaque(const uj_deep *d, uint8_t *out, const uj_mixture *m,
                                    unsigned sides, size_t size, uj_deep_space space)
{
    uint32_t samples[UJ_COLORS] = {uj_blend_deep_channel(d, m, sides, 0, size, space)};
    if (size < 4 && d->channels == 1) {
        uj_store_sample(out, 0, size, samples[0]);
        return;
    }
    if (size == 4 || d->colors > 1) {
        samples[1] = uj_blend_deep_channel(d, m, sides, 1, size, space);
        samples[2] = uj_blend_deep_channel(d, m, sides, 2, size, space);
    } else {
        samples[1] = uj_blend_deep_channel(d, m, sides, 1, size, UJ_AS_STORED);
        samples[2] = uj_blend_deep_channel(d, m, sides, 2, size, UJ_AS_STORED);
    }
#pragma GCC unroll 3
    for (unsigned c = 0; c < UJ_COLORS; c++)
        uj_store_sample(out, c, size, samples[c]);
}

UJ_INLINE bool uj_deep_is_opaque(const uj_deep *d, const uj_mixture *m, unsigned sides)
{
    if (d->channels < UJ_CHANNELS)
        return true;
    uint32_t least = uj_load_sample(m->own, UJ_ALPHA, d->sample_size);
    for (unsigned n = 0; n < sides; n++)
        if (m->weights.of[n])
            least = uj_min(least, uj_load_sample(m->others[n], UJ_ALPHA, d->sample_size));
    return least >= uj_most_sample(d->depth);
}

/* uj_blend_mixture and uj_blend_twice. */
#if UNJAG_VIDEO
void uj_blend_deep(const uj_deep *d, uint8_t *out, const uj_mixture *m, bool linear);
void uj_blend_deep_twice(const uj_deep *d, uint8_t *out, const uj_mixture mixtures[3],
                         uj_weights horizontal, bool linear);
#else
#define uj_blend_deep(d, out, m, linear)                          (void)(m)
#define uj_blend_deep_twice(d, out, mixtures, horizontal, linear) (void)(mixtures)
#endif

#endif
