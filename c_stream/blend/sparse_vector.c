/* Gather, mix, scatter. Gather instructions are slower than plain loads on many processors, so
 * scalar code reads the pixels and the tables, and vectors do the arithmetic between. */
#include "c_stream/simd/pixels.h"
#include "sparse.h"

enum { LANES = UJ_LANES / 2 };

typedef uint16_t color_planes[UJ_COLORS][UJ_BATCH_CAPACITY];

/* The light of a batch's pixels and of their neighbours. */
typedef struct {
    color_planes own, others[UJ_SIDES];
    color_planes result; /* uj_result_lanes */
    uint8_t alpha;       /* the AND of all their alphas */
} gathered;

/* Calls function(arguments..., linear, format) with both as constants. */
#define FOR_SPACE_AND_FORMAT(row, ...)                                                             \
    if ((row)->linear) {                                                                           \
        UJ_FOR_LAYOUT((row)->format, __VA_ARGS__, true)                                            \
    } else {                                                                                       \
        UJ_FOR_LAYOUT((row)->format, __VA_ARGS__, false)                                           \
    }

/* Returns the pixel's alpha. */
UJ_INLINE uint32_t decode(color_planes planes, size_t i, const uint8_t *at, bool linear,
                          unjag_format format)
{
    const uj_pixel pixel = uj_load_pixel(at, format);
#pragma GCC unroll 3
    for (unsigned c = 0; c < UJ_COLORS; c++)
        planes[c][i] = (uint16_t)uj_light_of(pixel.level[c], linear);
    return pixel.level[UJ_ALPHA];
}

UJ_INLINE void gather_as(uj_three_rows in, const uj_batch *b, gathered *g, unsigned sides,
                         bool linear, unjag_format format)
{
    const ptrdiff_t size = (ptrdiff_t)uj_pixel_size(format);
    const ptrdiff_t steps[2][2] = {{in.above - in.own, in.below - in.own}, {-size, size}};
    const uint16_t *x = b->x;
    uint32_t alpha = UJ_LEVEL_MAX;
    for (size_t i = 0, count = b->count; i < count; i++) {
        const ptrdiff_t *step = steps[sides == 2 ? b->weights[0][i] / UJ_SIDEWAYS : 0];
        const uint8_t *own = in.own + x[i] * size;
        const uint8_t *const at[] = {own + step[0], own + step[1], own - size, own + size};
        alpha &= decode(g->own, i, own, linear, format);
#pragma GCC unroll 4
        for (unsigned side = 0; side < sides; side++)
            alpha &= decode(g->others[side], i, at[side], linear, format);
    }
    g->alpha = (uint8_t)alpha;
}

/* uj_mix into `own`, and from that into `result`. */
UJ_INLINE void mix(const uj_batch *b, gathered *g, unsigned sides, bool linear)
{
    for (size_t i = 0, count = b->count; i < count; i += LANES) {
        uj_i16 weights[UJ_SIDES];
        for (unsigned side = 0; side < sides; side++)
            weights[side] = uj_load_i16(b->weights[side] + i) & (UJ_SIDEWAYS - 1);
        for (unsigned c = 0; c < UJ_COLORS; c++) {
            const uj_u16 own = uj_load_u16(g->own[c] + i);
            uj_u16 light = own;
            for (unsigned side = 0; side < sides; side++)
                light += uj_weighted_difference_lanes(own, uj_load_u16(g->others[side][c] + i),
                                                      weights[side]);
            uj_store_u16(g->own[c] + i, light);
            uj_store_u16(g->result[c] + i, uj_result_lanes(light, linear));
        }
    }
}

UJ_INLINE void scatter_as(uint8_t *out, const uj_batch *b, const gathered *g, bool linear,
                          unjag_format format)
{
    const uint16_t *x = b->x;
#pragma GCC unroll 2
    for (size_t i = 0, count = b->count; i < count; i++) {
        uj_pixel pixel = {.level[UJ_ALPHA] = UJ_LEVEL_MAX};
#pragma GCC unroll 3
        for (unsigned c = 0; c < UJ_COLORS; c++)
            pixel.level[c] = linear ? uj_encode_table[g->result[c][i]] : g->result[c][i];
        uj_store_pixel(out + x[i] * uj_pixel_size(format), pixel, format);
    }
}

static void scatter(const uj_blend_row *row, const uj_batch *b, const gathered *g)
{
    FOR_SPACE_AND_FORMAT(row, scatter_as, row->out, b, g)
}

static void gather_and_mix_axes(const uj_blend_row *row, const uj_batch *b, gathered *g)
{
    FOR_SPACE_AND_FORMAT(row, gather_as, row->in, b, g, 2)
    mix(b, g, 2, row->linear);
}

/* ---- One pass. Every pixel is blended as if opaque, and the others then again. ---- */

static void blend_axes(const uj_blend_row *row, const uj_batch *b)
{
    if (UJ_DEEP_OF(row)) {
        UJ_ON_PATH(uj_blend_deep_batch)(row, b, 2);
        return;
    }
    gathered g;
    gather_and_mix_axes(row, b, &g);
    scatter(row, b, &g);
    for (size_t i = 0; g.alpha != UJ_LEVEL_MAX && i < b->count; i++) {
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
    gathered g;
    FOR_SPACE_AND_FORMAT(row, gather_as, row->in, b, &g, UJ_SIDES)
    mix(b, &g, UJ_SIDES, row->linear);
    scatter(row, b, &g);
    for (size_t i = 0; g.alpha != UJ_LEVEL_MAX && i < b->count; i++) {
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

static void first_pass(const uj_blend_row *row, const uj_batch *b, uj_pass_light *lights)
{
    gathered g;
    gather_and_mix_axes(row, b, &g);
    for (size_t i = 0, count = b->count; i < count; i++) {
        uint16_t *light = lights[b->x[i]];
        for (unsigned c = 0; c < UJ_COLORS; c++)
            light[c] = uj_scalar_u16(g.own[c][i]);
    }
    scatter(row, b, &g);
}

UJ_INLINE void decode_lights(const uint8_t *own, const uj_batch *b, uj_pass_light *lights,
                             bool linear, unjag_format format)
{
    for (size_t i = 0, count = b->count; i < count; i++) {
        const size_t x = b->x[i];
        const uj_pixel pixel = uj_load_pixel(own + x * uj_pixel_size(format), format);
        for (unsigned c = 0; c < UJ_COLORS; c++)
            lights[x][c] = uj_scalar_u16((uint16_t)uj_light_of(pixel.level[c], linear));
    }
}

static void skip_first_pass(const uj_blend_row *row, const uj_batch *b, uj_pass_light *lights)
{
    FOR_SPACE_AND_FORMAT(row, decode_lights, row->in.own, b, lights)
}

static void second_pass(const uj_blend_row *row, const uj_batch *b, uj_pass_light *lights)
{
    gathered g;
    for (size_t i = 0, count = b->count; i < count; i++) {
        const ptrdiff_t x = b->x[i];
#pragma GCC unroll 3
        for (unsigned c = 0; c < UJ_COLORS; c++) {
            g.own[c][i] = uj_scalar_u16(lights[x][c]);
            g.others[0][c][i] = uj_scalar_u16(lights[x - 1][c]);
            g.others[1][c][i] = uj_scalar_u16(lights[x + 1][c]);
        }
    }
    mix(b, &g, 2, row->linear);
    scatter(row, b, &g);
}

/* ---- Two samples ---- */

/* Leaves a sample's light in `own`. */
static void light_sample(const uj_blend_row *row, const uj_batch *b, gathered *g, bool weighted)
{
    if (weighted) {
        gather_and_mix_axes(row, b, g);
    } else {
        FOR_SPACE_AND_FORMAT(row, gather_as, row->in, b, g, 0)
    }
}

static void blend_means(const uj_blend_row rows[2], const uj_batch batches[2], bool weighted)
{
    const size_t count = batches->count;
    gathered g;
    uint16_t(*const first)[UJ_BATCH_CAPACITY] =
        g.others[UJ_SIDES - 1]; /* one axis leaves it free */
    light_sample(&rows[0], &batches[0], &g, weighted);
    for (unsigned c = 0; c < UJ_COLORS; c++)
        for (size_t i = 0; i < count; i += LANES)
            uj_store_u16(first[c] + i, uj_load_u16(g.own[c] + i));
    light_sample(&rows[1], &batches[1], &g, weighted);
    for (unsigned c = 0; c < UJ_COLORS; c++) {
        for (size_t i = 0; i < count; i += LANES) {
            const uj_u16 sum = uj_load_u16(first[c] + i) + uj_load_u16(g.own[c] + i);
            uj_store_u16(g.result[c] + i, uj_result_lanes(uj_halve_up_u16(sum), rows->linear));
        }
    }
    scatter(rows, batches, &g);
}

const uj_sparse_stages UJ_ON_PATH(uj_sparse_stages) = {blend_axes,      blend_sides, first_pass,
                                                       skip_first_pass, second_pass, blend_means};
