/* The deep blend of a list of pixels, for the vector paths. The tables leave vectors little to do,
 * so it is a loop without branches for each size of sample. */
#include "c_stream/stream/list.h"
#include "deep.h"
#include "dense.h"
#include "sparse.h"

#if UNJAG_VIDEO
/* A batch has the weights of its ith pixel at i, and a strip at that pixel's place in it. */
typedef enum { AXES, SIDES, STRIP } source;

typedef struct {
    const uint16_t *x, *weights;
    size_t count, first;
} pixels;

UJ_INLINE uj_deep_mixture mixture_of(const uj_deep *d, pixels p, size_t i, source from)
{
    const size_t x = p.x[i], pitch = from == STRIP ? UJ_STRIP : UJ_BATCH_CAPACITY;
    const uint16_t *w = p.weights + (from == STRIP ? x : i);
    if (from != AXES)
        return uj_deep_mixture_at(d, p.first + x,
                                  (uj_sides){{w[0], w[pitch], w[2 * pitch], w[3 * pitch]}});
    const ptrdiff_t size = d->pixel_size;
    const ptrdiff_t steps[2][2] = {{d->in.above - d->in.own, d->in.below - d->in.own},
                                   {-size, size}};
    const ptrdiff_t *step = steps[w[0] / UJ_SIDEWAYS];
    const uint8_t *own = d->in.own + x * d->pixel_size;
    return (uj_deep_mixture){own, {own + step[0], own + step[1]}, {w[0] % UJ_SIDEWAYS, w[pitch]}};
}

/* Every pixel is blended as if opaque, and the others then again. */
UJ_INLINE void blend_as(const uj_blend_row *row, pixels p, source from, uj_deep_space space,
                        size_t size)
{
    const uj_deep d = *row->deep; /* which no store can alias */
    uint8_t *const out = row->out;
    for (size_t i = 0; i < p.count; i++) {
        const uj_deep_mixture m = mixture_of(&d, p, i, from);
        uj_blend_deep_opaque(&d, out + (m.own - d.in.own), &m, from == AXES ? 2 : UJ_SIDES, size,
                             space);
    }
}

UJ_INLINE void blend_in(const uj_blend_row *row, pixels p, source from, size_t size)
{
    const uj_deep_space space = uj_space_of(row->deep, row->linear);
    if (space == UJ_AS_STORED)
        blend_as(row, p, from, UJ_AS_STORED, size);
    else if (space == UJ_AS_LIGHT && size == 2)
        blend_as(row, p, from, UJ_AS_LIGHT, size);
    else
        blend_as(row, p, from, UJ_BY_LIGHTS, size);
}

UJ_INLINE void blend(const uj_blend_row *row, pixels p, source from)
{
    const uj_deep *d = row->deep;
    UJ_FOR_SAMPLE_SIZE(d->sample_size, blend_in, row, p, from);
    for (size_t i = 0; d->channels == UJ_CHANNELS && i < p.count; i++) {
        const uj_deep_mixture m = mixture_of(d, p, i, from);
        if (!uj_deep_is_opaque(d, &m, UJ_SIDES))
            uj_blend_deep(d, row->out + (m.own - d->in.own), &m, row->linear);
    }
}

void UJ_ON_PATH(uj_blend_deep_batch)(const uj_blend_row *row, const uj_batch *b, unsigned sides)
{
    const pixels p = {b->x, (const uint16_t *)b->weights, b->count, 0};
    if (sides == 2)
        blend(row, p, AXES);
    else
        blend(row, p, SIDES);
}

void UJ_ON_PATH(uj_blend_deep_strip)(const uj_blend_row *row, const uj_strip *s)
{
    uj_list list;
    for (uj_list_start(&list, s->marks, UJ_STRIP_WORDS); uj_list_next(&list);)
        blend(row, (pixels){list.x, (const uint16_t *)s->weights, list.count, s->first}, STRIP);
}
#endif
