/* The deep blend of a list of pixels, for the vector paths. Scalar loops read the samples and the
 * tables into arrays, and the compiler makes vector code of the arithmetic between them. */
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

UJ_INLINE uj_mixture mixture_of(const uj_deep *d, pixels p, size_t i, source from)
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
    return (uj_mixture){own, {own + step[0], own + step[1]}, {{w[0] % UJ_SIDEWAYS, w[pitch]}}};
}

/* Arrays are worked through in whole vectors, so each has room for one more. */
enum { CHUNK = 64, STEP = UJ_LANES / sizeof(uint32_t), ROOM = CHUNK + STEP };

/* One channel of a chunk of pixels. The result takes the place of `stored`. */
typedef struct {
    uint32_t own[ROOM], others[UJ_SIDES][ROOM];
    uint32_t stored[ROOM];
} channel;

typedef struct {
    uint32_t weights[UJ_SIDES][ROOM];
    channel channels[UJ_COLORS];
} chunk;

UJ_INLINE void gather(const uj_deep *d, const uj_mixture *m, unsigned sides, chunk *to, size_t i,
                      unsigned c, size_t size, uj_deep_space space)
{
    to->channels[c].stored[i] = uj_load_sample(m->own, c, size);
    to->channels[c].own[i] = uj_deep_value(d, m->own, c, size, space);
#pragma GCC unroll 4
    for (unsigned n = 0; n < sides; n++)
        to->channels[c].others[n][i] = uj_deep_value(d, m->others[n], c, size, space);
}

UJ_INLINE void mix_sides(uint32_t *restrict mixed, const channel *restrict c,
                         const chunk *restrict all, size_t count, unsigned sides)
{
    for (size_t i = 0; i < count; i++) {
        uint32_t others[UJ_SIDES], weights[UJ_SIDES];
#pragma GCC unroll 4
        for (unsigned n = 0; n < sides; n++)
            others[n] = c->others[n][i], weights[n] = all->weights[n][i];
        mixed[i] = uj_deep_mix(c->own[i], others, weights, sides);
    }
}

/* uj_deep_result of each mix. */
UJ_NOINLINE void mix(chunk *all, unsigned number, size_t count, unsigned sides, uj_depth depth,
                     bool as_stored)
{
    channel *const c = &all->channels[number];
    uint32_t mixed[ROOM], places[ROOM], entries[ROOM];
    count = (count + STEP - 1) / STEP * STEP;
    if (sides == 2)
        mix_sides(mixed, c, all, count, 2);
    else
        mix_sides(mixed, c, all, count, UJ_SIDES);
    if (as_stored) {
        for (size_t i = 0; i < count; i++) {
            const uint32_t stored = c->stored[i], sample = uj_narrow_sample(mixed[i], depth);
            c->stored[i] = mixed[i] == c->own[i] ? stored : sample;
        }
        return;
    }
    for (size_t i = 0; i < count; i++)
        places[i] = uj_deep_place_of(mixed[i]);
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++)
        uj_copy(&entries[i], uj_deep_entry_at(places[i], depth), sizeof *entries);
    for (size_t i = 0; i < count; i++) {
        const uint32_t stored = c->stored[i],
                       sample = uj_sample_between(entries[i] & UINT16_MAX, entries[i] >> 16,
                                                  places[i], depth);
        c->stored[i] = mixed[i] == c->own[i] ? stored : sample;
    }
}

/* Fills the last vector with pixels that have no light and no weight. */
UJ_INLINE void pad(chunk *all, size_t count, unsigned sides, unsigned channels)
{
    for (unsigned n = 0; n < sides; n++)
        uj_clear(all->weights[n] + count, STEP * sizeof(uint32_t));
    for (channel *c = all->channels; c < all->channels + channels; c++) {
        uj_clear(c->own + count, STEP * sizeof(uint32_t));
        uj_clear(c->stored + count, STEP * sizeof(uint32_t));
        for (unsigned n = 0; n < sides; n++)
            uj_clear(c->others[n] + count, STEP * sizeof(uint32_t));
    }
}

/* GCC spends more on the bytes of uj_store_sample's word than one store takes. */
UJ_INLINE void store_sample(uint8_t *pixel, unsigned c, size_t size, uint32_t sample)
{
    if (size == 2)
        uj_copy(pixel + c * size, &(uint16_t){uj_scalar_u16((uint16_t)sample)}, size);
    else
        uj_store_sample(pixel, c, size, sample);
}

/* Every pixel is blended as if opaque, and the others then again. */
UJ_INLINE void blend_as(const uj_blend_row *row, pixels p, source from, uj_deep_space space,
                        size_t size)
{
    const uj_deep d = *row->deep; /* which no store can alias */
    const unsigned sides = from == AXES ? 2 : UJ_SIDES;
    const unsigned channels = size < 4 && d.channels == 1 ? 1 : UJ_COLORS;
    uint8_t *const out = row->out + p.first * d.pixel_size;
    chunk all;
    for (size_t done = 0; done < p.count; done += CHUNK) {
        const size_t count = uj_min((uint32_t)(p.count - done), CHUNK);
        for (size_t i = 0; i < count; i++) {
            const uj_mixture m = mixture_of(&d, p, done + i, from);
#pragma GCC unroll 4
            for (unsigned n = 0; n < sides; n++)
                all.weights[n][i] = m.weights.of[n];
            gather(&d, &m, sides, &all, i, 0, size, space);
            if (size == 4 || d.colors > 1) {
                gather(&d, &m, sides, &all, i, 1, size, space);
                gather(&d, &m, sides, &all, i, 2, size, space);
            } else if (channels > 1) {
                gather(&d, &m, sides, &all, i, 1, size, UJ_AS_STORED);
                gather(&d, &m, sides, &all, i, 2, size, UJ_AS_STORED);
            }
        }
        pad(&all, count, sides, channels);
        for (unsigned c = 0; c < channels; c++)
            mix(&all, c, count, sides, d.depth, uj_channel_space(&d, c, space) == UJ_AS_STORED);
        for (size_t i = 0; i < count; i++) {
            uint8_t *const pixel = out + p.x[done + i] * (size_t)d.pixel_size;
#pragma GCC unroll 3
            for (unsigned c = 0; c < UJ_COLORS; c++)
                if (c < channels)
                    store_sample(pixel, c, size, all.channels[c].stored[i]);
        }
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
        const uj_mixture m = mixture_of(d, p, i, from);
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
