/* Gather, mix, scatter. Gather instructions are slower than plain loads on many processors, so
 * scalar code reads the pixels and the encoding table, and vectors do the rest. */
#include "c_stream/simd/pixels.h"
#include "sparse.h"

/* The pixels in a vector of levels, and in a vector of light. */
enum { PIXELS = UJ_LANES / UJ_CHANNELS, HALF = PIXELS / 2 };

/* A batch's pixels and their neighbours, with a byte for each channel. */
typedef struct {
    uint32_t own[UJ_BATCH_CAPACITY], others[UJ_SIDES][UJ_BATCH_CAPACITY];
    uint8_t alpha; /* the AND of all their alphas */
} gathered;

typedef uj_pass_light lights_of_batch[UJ_BATCH_CAPACITY];

/* Of a pixel of three bytes, the fourth is the next one's. */
UJ_INLINE uint32_t levels_at(const uint8_t *at, unjag_format format)
{
    const uj_pixel pixel = uj_load_pixel(at, format);
    uint32_t levels = pixel.level[UJ_RED] | pixel.level[UJ_GREEN] << 8 | pixel.level[UJ_BLUE] << 16;
    if (uj_pixel_size(format) >= UJ_COLORS)
        uj_copy(&levels, at, sizeof levels);
    return levels;
}

UJ_INLINE void gather_as(uj_three_rows in, const uj_batch *b, gathered *g, unsigned sides,
                         unjag_format format)
{
    const ptrdiff_t size = (ptrdiff_t)uj_pixel_size(format);
    const uint8_t *const befores[] = {in.above, in.own - size}, *const afters[] = {in.below,
                                                                                   in.own + size};
    const uint16_t *x = b->x;
    uint32_t all = UINT32_MAX;
#pragma GCC unroll 2
    for (size_t i = 0, count = b->count; i < count; i++) {
        const size_t axis = sides == 2 ? (size_t)b->weights[0][i] / UJ_SIDEWAYS : 0,
                     at = x[i] * (size_t)size;
        const uint8_t *const rows[] = {befores[axis], afters[axis], befores[1], afters[1]};
        all &= g->own[i] = levels_at(in.own + at, format);
#pragma GCC unroll 4
        for (unsigned side = 0; side < sides; side++)
            all &= g->others[side][i] = levels_at(rows[side] + at, format);
    }
    g->alpha = uj_has_alpha(format) ? (uint8_t)(all >> 24) : UJ_LEVEL_MAX;
}

/* Each of HALF weights, in every lane of its pixel. */
UJ_INLINE uj_i16 spread(const uj_batch *b, unsigned side, size_t i)
{
    uint64_t word = 0;
    uj_copy(&word, b->weights[side] + i, HALF * sizeof **b->weights);
    const uj_u8 order = (uj_u8)(uj_lane_numbers() / UJ_CHANNELS * 0x0202 + 0x0100);
    return (uj_i16)uj_shuffle_u8((uj_u8)((uj_u64){0} + word), order) &
           (int16_t)(side ? -1 : UJ_SIDEWAYS - 1);
}

/* uj_mix, as light or as uj_result_lanes. */
UJ_INLINE void mix_as(const uj_batch *b, const gathered *g, lights_of_batch mixed, unsigned sides,
                      bool as_light, bool linear)
{
    for (size_t i = 0, count = b->count; i < count; i += PIXELS) {
        uj_u16 own[2], other[2];
        uj_light_lanes(uj_load_u8(g->own + i), linear, own);
        uj_u16 lights[] = {own[0], own[1]};
#pragma GCC unroll 4
        for (unsigned side = 0; side < sides; side++) {
            uj_light_lanes(uj_load_u8(g->others[side] + i), linear, other);
            for (size_t half = 0; half < 2; half++)
                lights[half] += uj_weighted_difference_lanes(own[half], other[half],
                                                             spread(b, side, i + half * HALF));
        }
        for (size_t half = 0; half < 2; half++)
            uj_store_u16(mixed[i + half * HALF],
                         as_light ? lights[half] : uj_result_lanes(lights[half], linear));
    }
}

/* Returns whether the pixels are all opaque. */
UJ_INLINE bool gather_and_mix(const uj_blend_row *row, const uj_batch *b, lights_of_batch mixed,
                              unsigned sides, bool as_light)
{
    gathered g;
    UJ_FOR_LAYOUT(row->format, gather_as, row->in, b, &g, sides)
    if (row->linear)
        mix_as(b, &g, mixed, sides, as_light, true);
    else
        mix_as(b, &g, mixed, sides, as_light, false);
    return g.alpha == UJ_LEVEL_MAX;
}

UJ_NOINLINE void light_axes(const uj_blend_row *row, const uj_batch *b, lights_of_batch lights)
{
    gather_and_mix(row, b, lights, 2, true);
}

UJ_NOINLINE void light_pixels(const uj_blend_row *row, const uj_batch *b, lights_of_batch lights)
{
    gather_and_mix(row, b, lights, 0, true);
}

UJ_INLINE void scatter_as(uint8_t *out, const uj_batch *b, const uint16_t *results, bool linear,
                          unjag_format format)
{
    const uint16_t *x = b->x;
#pragma GCC unroll 4
    for (size_t i = 0, count = b->count; i < count; i++)
        uj_store_results(out + x[i] * uj_pixel_size(format), results + i * UJ_CHANNELS, 1, linear,
                         format);
}

UJ_NOINLINE void scatter(const uj_blend_row *row, const uj_batch *b, lights_of_batch results)
{
    if (row->linear) {
        UJ_FOR_LAYOUT(row->format, scatter_as, row->out, b, (const uint16_t *)results, true)
    } else {
        UJ_FOR_LAYOUT(row->format, scatter_as, row->out, b, (const uint16_t *)results, false)
    }
}

/* ---- One pass. Every pixel is blended as if opaque, and the others then again. ---- */

static void blend_axes(const uj_blend_row *row, const uj_batch *b)
{
    if (UJ_DEEP_OF(row)) {
        UJ_ON_PATH(uj_blend_deep_batch)(row, b, 2);
        return;
    }
    lights_of_batch results;
    const bool opaque = gather_and_mix(row, b, results, 2, false);
    scatter(row, b, results);
    for (size_t i = 0; !opaque && i < b->count; i++) {
        const uint32_t first = b->weights[0][i];
        const uj_axis_weights axis = {first & UJ_SIDEWAYS, {first % UJ_SIDEWAYS, b->weights[1][i]}};
        const uj_mixture m = uj_axis_mixture(row, b->x[i], axis, UNJAG_RGBA);
        if (!uj_axis_is_opaque(&m, UNJAG_RGBA))
            uj_blend_mixture(row->out + (m.own - row->in.own), &m, row->format, row->linear);
    }
}

static void blend_sides(const uj_blend_row *row, const uj_batch *b)
{
    if (UJ_DEEP_OF(row)) {
        UJ_ON_PATH(uj_blend_deep_batch)(row, b, UJ_SIDES);
        return;
    }
    lights_of_batch results;
    const bool opaque = gather_and_mix(row, b, results, UJ_SIDES, false);
    scatter(row, b, results);
    for (size_t i = 0; !opaque && i < b->count; i++) {
        uint8_t alpha = row->in.own[b->x[i] * UJ_CHANNELS + UJ_ALPHA];
        uj_sides weights;
        for (unsigned side = 0; side < UJ_SIDES; side++) {
            alpha &= uj_neighbor(row->in, b->x[i], side, UJ_CHANNELS)[UJ_ALPHA];
            weights.of[side] = b->weights[side][i];
        }
        if (alpha != UJ_LEVEL_MAX)
            uj_blend_sides(row, b->x[i], weights);
    }
}

/* ---- Two passes ---- */

UJ_INLINE void keep_lights(const uj_batch *b, lights_of_batch found, uj_pass_light *lights)
{
    const uint16_t *x = b->x;
#pragma GCC unroll 4
    for (size_t i = 0, count = b->count; i < count; i++)
        uj_copy(lights[x[i]], found[i], sizeof *lights);
}

static void first_pass(const uj_blend_row *row, const uj_batch *b, uj_pass_light *lights)
{
    lights_of_batch mixed;
    light_axes(row, b, mixed);
    keep_lights(b, mixed, lights);
    for (size_t i = 0, count = b->count; i < count; i += HALF)
        uj_store_u16(mixed[i], uj_result_lanes(uj_load_u16(mixed[i]), row->linear));
    scatter(row, b, mixed);
}

static void skip_first_pass(const uj_blend_row *row, const uj_batch *b, uj_pass_light *lights)
{
    lights_of_batch own;
    light_pixels(row, b, own);
    keep_lights(b, own, lights);
}

static void second_pass(const uj_blend_row *row, const uj_batch *b, uj_pass_light *lights)
{
    lights_of_batch own, others[2];
    const uint16_t *x = b->x;
    const size_t count = b->count;
#pragma GCC unroll 2
    for (size_t i = 0; i < count; i++) {
        uj_pass_light *const at = lights + x[i];
        uj_copy(own[i], at, sizeof *at);
        uj_copy(others[0][i], at - 1, sizeof *at);
        uj_copy(others[1][i], at + 1, sizeof *at);
    }
    for (size_t i = 0; i < count; i += HALF) {
        const uj_u16 middle = uj_load_u16(own[i]);
        uj_u16 light = middle;
        for (unsigned side = 0; side < 2; side++)
            light += uj_weighted_difference_lanes(middle, uj_load_u16(others[side][i]),
                                                  spread(b, side, i));
        uj_store_u16(own[i], uj_result_lanes(light, row->linear));
    }
    scatter(row, b, own);
}

/* ---- Two samples ---- */

static void blend_means(const uj_blend_row rows[2], const uj_batch *const batches[2], bool weighted)
{
    lights_of_batch lights[2];
    for (unsigned i = 0; i < 2; i++)
        (weighted ? light_axes : light_pixels)(&rows[i], batches[i], lights[i]);
    for (size_t i = 0, count = batches[0]->count; i < count; i += HALF)
        uj_store_u16(lights[0][i], uj_result_lanes(uj_halve_up_u16(uj_load_u16(lights[0][i]) +
                                                                   uj_load_u16(lights[1][i])),
                                                   rows->linear));
    scatter(rows, batches[0], lights[0]);
}

const uj_sparse_stages UJ_ON_PATH(uj_sparse_stages) = {blend_axes,      blend_sides, first_pass,
                                                       skip_first_pass, second_pass, blend_means};
