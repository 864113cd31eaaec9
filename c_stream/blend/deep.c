/* The deep blend of one pixel, translucent or not. */
#include "deep.h"

#if UNJAG_VIDEO
/* ---- Translucent pixels, of RGBA. Alpha has 16 bits here. ---- */

static uj_light_pixel values_at(const uj_deep *d, const uint8_t *pixel, uj_deep_space space)
{
    uj_light_pixel values = {
        .alpha = uj_deep_value(d, pixel, UJ_ALPHA, d->sample_size, UJ_AS_STORED) / 2};
    for (unsigned c = 0; c < UJ_COLORS; c++)
        values.light[c] = uj_deep_value(d, pixel, c, d->sample_size, space);
    return values;
}

/* Equal alphas leave the weights as they are. */
static uj_light_pixel mix(uj_light_pixel own, const uj_light_pixel others[UJ_SIDES],
                          uj_sides weights)
{
    bool even = true;
    for (unsigned n = 0; n < UJ_SIDES; n++)
        even &= weights.of[n] == 0 || others[n].alpha == own.alpha;
    if (!even)
        uj_weigh_by_alpha(&own.alpha, others, weights.of, UJ_SIDES);
    for (unsigned c = 0; c < UJ_COLORS; c++) {
        uint32_t values[UJ_SIDES];
        for (unsigned n = 0; n < UJ_SIDES; n++)
            values[n] = others[n].light[c];
        own.light[c] = uj_deep_mix(own.light[c], values, weights.of, UJ_SIDES);
    }
    return own;
}

static uj_light_pixel mix_from_memory(const uj_deep *d, const uj_mixture *m, uj_deep_space space)
{
    const uj_light_pixel own = values_at(d, m->own, space);
    uj_light_pixel others[UJ_SIDES];
    for (unsigned n = 0; n < UJ_SIDES; n++)
        others[n] = m->weights.of[n] ? values_at(d, m->others[n], space) : own;
    return mix(own, others, m->weights);
}

/* A pixel that stays wholly transparent keeps its colour. */
static void store(const uj_deep *d, uint8_t *out, const uint8_t *pixel, uj_light_pixel mixed,
                  uj_deep_space space)
{
    const size_t size = d->sample_size;
    for (unsigned c = 0; c < UJ_COLORS; c++)
        uj_store_sample(out, c, size,
                        mixed.alpha ? uj_deep_result(d, pixel, c, size, space, mixed.light[c])
                                    : uj_load_sample(pixel, c, size));
    uj_store_sample(out, UJ_ALPHA, size,
                    uj_deep_result(d, pixel, UJ_ALPHA, size, UJ_AS_STORED, 2 * mixed.alpha));
}

/* ---- Any pixel ---- */

UJ_INLINE void blend_opaque(const uj_deep *d, uint8_t *out, const uj_mixture *m,
                            uj_deep_space space, size_t size)
{
    uj_blend_deep_opaque(d, out, m, UJ_SIDES, size, space);
}

void uj_blend_deep(const uj_deep *d, uint8_t *out, const uj_mixture *m, bool linear)
{
    const uj_deep_space space = uj_space_of(d, linear);
    if (uj_deep_is_opaque(d, m, UJ_SIDES))
        UJ_FOR_SAMPLE_SIZE(d->sample_size, blend_opaque, d, out, m, space);
    else
        store(d, out, m->own, mix_from_memory(d, m, space), space);
}

UJ_INLINE void blend_opaque_twice(const uj_deep *d, uint8_t *out, const uj_mixture m[3],
                                  uj_weights horizontal, uj_deep_space colors, size_t size)
{
    for (unsigned c = 0; c < uj_min(d->channels, UJ_COLORS); c++) {
        const uj_deep_space space = uj_channel_space(d, c, colors);
        const uint32_t own = uj_mix_deep_channel(d, m, 2, c, size, space);
        const uint32_t others[] = {
            horizontal.before ? uj_mix_deep_channel(d, &m[1], 2, c, size, space) : own,
            horizontal.after ? uj_mix_deep_channel(d, &m[2], 2, c, size, space) : own};
        const uint32_t mixed =
            uj_deep_mix(own, others, (uint32_t[]){horizontal.before, horizontal.after}, 2);
        uj_store_sample(out, c, size, uj_deep_result(d, m->own, c, size, space, mixed));
    }
}

void uj_blend_deep_twice(const uj_deep *d, uint8_t *out, const uj_mixture mixtures[3],
                         uj_weights horizontal, bool linear)
{
    const uj_deep_space space = uj_space_of(d, linear);
    if (uj_deep_is_opaque(d, mixtures, 2) && uj_deep_is_opaque(d, &mixtures[1], 2) &&
        uj_deep_is_opaque(d, &mixtures[2], 2)) {
        UJ_FOR_SAMPLE_SIZE(d->sample_size, blend_opaque_twice, d, out, mixtures, horizontal, space);
        return;
    }
    const uj_light_pixel own = mix_from_memory(d, mixtures, space);
    const uj_light_pixel others[UJ_SIDES] = {
        horizontal.before ? mix_from_memory(d, &mixtures[1], space) : own,
        horizontal.after ? mix_from_memory(d, &mixtures[2], space) : own};
    store(d, out, mixtures->own,
          mix(own, others, (uj_sides){{horizontal.before, horizontal.after}}), space);
}
#endif
