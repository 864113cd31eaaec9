#include "deep.h"

static uj_mixture mixture_at(const uj_blend_row *row, size_t x, uj_sides weights)
{
    const size_t size = uj_pixel_size(row->format), at = x * size;
    return (uj_mixture){row->in.own + at,
                        {row->in.above + at, row->in.below + at,
                         uj_clamped_neighbor(row->in, row->width, x, UJ_LEFT, size),
                         uj_clamped_neighbor(row->in, row->width, x, UJ_RIGHT, size)},
                        weights};
}

void uj_blend_sides(const uj_blend_row *row, size_t x, uj_sides weights)
{
    const uj_deep *const deep = UJ_DEEP_OF(row);
    if (UNJAG_VIDEO && deep) {
        const uj_deep_mixture m = uj_deep_mixture_at(deep, x, weights);
        uj_blend_deep(deep, row->out + x * deep->pixel_size, &m, row->linear);
        return;
    }
    const uj_mixture mixture = mixture_at(row, x, weights);
    uj_blend_mixture(row->out + (mixture.own - row->in.own), &mixture, row->format, row->linear);
}

/* The first pass is worked out again for each neighbour that needs it, and needs no memory. */
void uj_blend_twice(const uj_blend_row *row, size_t x, const uj_weights vertical[3],
                    uj_weights horizontal)
{
    const size_t columns[] = {x, horizontal.before ? x - 1 : x, horizontal.after ? x + 1 : x};
    const uj_deep *const deep = UJ_DEEP_OF(row);
    if (UNJAG_VIDEO && deep) {
        uj_deep_mixture m[3];
        for (unsigned i = 0; i < 3; i++)
            m[i] = uj_deep_mixture_at(deep, columns[i],
                                      (uj_sides){{vertical[i].before, vertical[i].after}});
        uj_blend_deep_twice(deep, row->out + x * deep->pixel_size, m, horizontal, row->linear);
        return;
    }
    uj_mixture mixtures[3];
    for (unsigned i = 0; i < 3; i++)
        mixtures[i] =
            mixture_at(row, columns[i], (uj_sides){{vertical[i].before, vertical[i].after}});
    uj_blend_mixtures(row->out + (mixtures->own - row->in.own), mixtures, horizontal, row->format,
                      row->linear);
}
