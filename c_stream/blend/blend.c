#include "c_stream/stream/compare.h"
#include "deep.h"

UJ_INLINE uj_mixture mixture_at(const uj_blend_row *row, size_t x, uj_sides weights,
                                unjag_format format)
{
    const size_t size = uj_pixel_size(format), at = x * size;
    return (uj_mixture){row->in.own + at,
                        {row->in.above + at, row->in.below + at,
                         uj_clamped_neighbor(row->in, row->width, x, UJ_LEFT, size),
                         uj_clamped_neighbor(row->in, row->width, x, UJ_RIGHT, size)},
                        weights};
}

UJ_INLINE void lights_at(const uint8_t *at, bool linear, uint32_t lights[UJ_COLORS],
                         unjag_format format)
{
    const uj_pixel pixel = uj_load_pixel(at, format);
    UJ_UNROLLED
    for (unsigned c = 0; c < UJ_COLORS; c++)
        lights[c] = uj_light_of(pixel.level[c], linear);
}

/* uj_blend_mixture with no alpha. A neighbour of the pixel's own colour adds nothing. */
UJ_INLINE void blend_opaque(uint8_t *out, const uj_mixture *m, bool linear, unjag_format format)
{
    uint32_t own[UJ_COLORS], other[UJ_COLORS];
    lights_at(m->own, linear, own, format);
    int32_t sums[] = {(int32_t)own[0], (int32_t)own[1], (int32_t)own[2]};
    for (unsigned side = 0; side < UJ_SIDES; side++) {
        if (!m->weights.of[side] ||
            uj_bytes_of(m->others[side], format) == uj_bytes_of(m->own, format))
            continue;
        lights_at(m->others[side], linear, other, format);
        UJ_UNROLLED
        for (unsigned c = 0; c < UJ_COLORS; c++)
            sums[c] += uj_weighted_difference(own[c], other[c], m->weights.of[side]);
    }
    uj_pixel mixed = {{0}};
    UJ_UNROLLED
    for (unsigned c = 0; c < UJ_COLORS; c++)
        mixed.level[c] =
            uj_level_of((uint32_t)uj_max_signed(uj_min_signed(sums[c], UJ_LIGHT_MAX), 0), linear);
    uj_store_pixel(out, mixed, format);
}

UJ_INLINE void blend_as(const uj_blend_row *row, size_t x, uj_sides weights, unjag_format format)
{
    const uj_mixture mixture = mixture_at(row, x, weights, format);
    uint8_t *const out = row->out + x * uj_pixel_size(format);
    if (uj_has_alpha(format))
        uj_blend_mixture(out, &mixture, format, row->linear);
    else
        blend_opaque(out, &mixture, row->linear, format);
}

void uj_blend_sides(const uj_blend_row *row, size_t x, uj_sides weights)
{
    const uj_deep *const deep = UJ_DEEP_OF(row);
    if (UNJAG_VIDEO && deep) {
        const uj_mixture m = uj_deep_mixture_at(deep, x, weights);
        uj_blend_deep(deep, row->out + x * deep->pixel_size, &m, row->linear);
        return;
    }
    UJ_FOR_FORMAT(row->format, blend_as, row, x, weights)
}

/* The first pass is worked out again for each neighbour that needs it, and needs no memory. */
void uj_blend_twice(const uj_blend_row *row, size_t x, const uj_weights vertical[3],
                    uj_weights horizontal)
{
    const size_t columns[] = {x, horizontal.before ? x - 1 : x, horizontal.after ? x + 1 : x};
    const uj_deep *const deep = UJ_DEEP_OF(row);
    if (UNJAG_VIDEO && deep) {
        uj_mixture m[3];
        for (unsigned i = 0; i < 3; i++)
            m[i] = uj_deep_mixture_at(deep, columns[i],
                                      (uj_sides){{vertical[i].before, vertical[i].after}});
        uj_blend_deep_twice(deep, row->out + x * deep->pixel_size, m, horizontal, row->linear);
        return;
    }
    uj_mixture mixtures[3];
    for (unsigned i = 0; i < 3; i++)
        mixtures[i] = mixture_at(row, columns[i],
                                 (uj_sides){{vertical[i].before, vertical[i].after}}, row->format);
    uj_blend_mixtures(row->out + (mixtures->own - row->in.own), mixtures, horizontal, row->format,
                      row->linear);
}
