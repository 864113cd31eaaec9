/* The vector blends, on random weights. If a filter fails in the stage that calls one of these, and
 * that passes here, then the fault is in the filter's weights. */
#include "c_stream/blend/dense.h"
#include "c_stream/blend/sparse.h"
#include "c_stream/kernels/lutaa.h"
#include "checkasm.h"

#include <stdlib.h>
#include <string.h>

/* ---- The portable blend takes one pixel, so these stand for its structs of stages ---- */

static void blend_axes(const uj_blend_row *row, const uj_batch *b)
{
    for (size_t i = 0; i < b->count; i++) {
        const uint32_t first = b->weights[0][i];
        const uj_axis_weights axis = {first & UJ_SIDEWAYS, {first % UJ_SIDEWAYS, b->weights[1][i]}};
        UJ_FOR_FORMAT(row->format, uj_blend_axis, row, b->x[i], axis)
    }
}

#define SIDES_AT(weights, i)                                                                       \
    ((uj_sides){{(weights)[0][i], (weights)[1][i], (weights)[2][i], (weights)[3][i]}})

static void blend_sides(const uj_blend_row *row, const uj_batch *b)
{
    for (size_t i = 0; i < b->count; i++)
        uj_blend_sides(row, b->x[i], SIDES_AT(b->weights, i));
}

static void blend_strip(const uj_planar_window *window, const uj_blend_row *row, uj_strip *s)
{
    (void)window;
    for (size_t i = 0; i < UJ_STRIP; i++)
        if (s->marks[i / UJ_WORD_BITS] >> i % UJ_WORD_BITS & 1)
            uj_blend_sides(row, s->first + i, SIDES_AT(s->weights, i));
}

const uj_sparse_stages uj_sparse_stages_portable = {.blend_axes = blend_axes,
                                                    .blend_sides = blend_sides};
const uj_dense_stages uj_dense_stages_portable = {.blend_strip = blend_strip};

/* ---- Random work ---- */

/* Of the pixels that have weights: all, or often so few that one decides for its batch. */
static uint32_t random_percent(rng *r)
{
    const uint32_t percent = random_in(r, 0, 120);
    return percent >> random_in(r, 0, 5);
}

/* They add up to at most `total`, and are often 0, 1 or all that is left. */
static uj_sides random_weights(rng *r, unsigned sides, uint32_t total)
{
    uj_sides weights = {{0}};
    for (unsigned n = 0, side = random_bits(r); n < sides; n++, side++) {
        const uint32_t choices[] = {0, total != 0, total, random_in(r, 0, total),
                                    random_in(r, 0, total)};
        total -= weights.of[side % sides] = choices[random_in(r, 0, 4)];
    }
    return weights;
}

enum { AXIS_TOTAL = (1 << UJ_WEIGHT_BITS) - 1, SIDES_TOTAL = UJ_MOST_TAKEN << UJ_SHARE_TO_WEIGHT };

/* Lists some of the pixels from `first`, as many as a batch has room for at most. */
static void random_batch(rng *r, const uj_blend_row *row, uint32_t first, unsigned sides,
                         uint16_t *columns, uj_batch *b)
{
    const uint32_t percent = random_percent(r);
    b->x = columns;
    b->count = 0;
    for (uint32_t x = first; x < uj_min(first + UJ_BATCH_CAPACITY, row->width); x++) {
        if (!random_chance(r, percent))
            continue;
        uj_sides weights = random_weights(r, sides, sides == 2 ? AXIS_TOTAL : SIDES_TOTAL);
        if (sides == UJ_SIDES || random_chance(r, 50)) {
            weights.of[sides - 2] =
                (x == 0 ? 0 : weights.of[sides - 2]) | (sides == 2 ? UJ_SIDEWAYS : 0);
            weights.of[sides - 1] = x + 1 == row->width ? 0 : weights.of[sides - 1];
        }
        for (unsigned side = 0; side < sides; side++)
            b->weights[side][b->count] = (uint16_t)weights.of[side];
        columns[b->count++] = (uint16_t)x;
    }
}

static void random_strip(rng *r, const uj_blend_row *row, uj_strip *s)
{
    const uint32_t percent = random_percent(r);
    memset(s->marks, 0, sizeof s->marks);
    for (size_t i = 0; i < UJ_STRIP; i++) {
        const uj_sides weights = random_weights(r, UJ_SIDES, SIDES_TOTAL);
        for (unsigned side = 0; side < UJ_SIDES; side++)
            s->weights[side][i] = (uint16_t)weights.of[side];
        if (s->first + i < row->width && random_chance(r, percent))
            s->marks[i / UJ_WORD_BITS] |= (uj_word)1 << i % UJ_WORD_BITS;
    }
}

/* ---- Frames ---- */

static void run_sparse(rng *r, const uj_blend_row *row, unsigned sides)
{
    const uj_sparse_stages *real = UJ_PICK_PATH(uj_sparse_stages, checkasm_cpu());
    uint16_t columns[UJ_BATCH_CAPACITY];
    uj_batch batch;
    for (uint32_t first = 0; first < row->width; first += UJ_BATCH_CAPACITY) {
        random_batch(r, row, first, sides, columns, &batch);
        if (sides == 2)
            RUN(blend_axes, row, &batch);
        else
            RUN(blend_sides, row, &batch);
    }
}

static void run_dense(rng *r, const uj_blend_row *row, uj_planar_window *window, int32_t y)
{
    const uj_dense_stages *real = UJ_PICK_PATH(uj_dense_stages, checkasm_cpu());
    uj_strip strip;
    if (real->move_window)
        RUN(move_window, window, row, y);
    for (strip.first = 0; strip.first < row->width; strip.first += UJ_STRIP) {
        random_strip(r, row, &strip);
        RUN(blend_strip, window, row, &strip);
    }
}

/* A line buffer of the whole frame, padded as the row driver's are. */
static uj_line_buffer allocate_buffers(const frame *in, uj_planar_window *window, uj_arena *arena)
{
    const size_t pitch = uj_round_up(in->width, UJ_BLOCK) * uj_pixel_size(in->format);
    const int32_t height = (int32_t)in->height;
    uj_planar_window_init(window, in->width, in->format, arena);
    return (uj_line_buffer){.ring = uj_allocate(arena, UJ_BLOCK, in->height * pitch + UJ_BLOCK),
                            .pitch = pitch,
                            .slots = height,
                            .newest_slot = height - 1,
                            .newest = height - 1,
                            .height = height};
}

static void run(const frame *in, rng r)
{
    uj_planar_window window = {.next_y = -1};
    uj_arena arena = {.alignment = sizeof(uint64_t)};
    allocate_buffers(in, &window, &arena);
    arena = (uj_arena){allocate(arena.used, 1), 0, arena.alignment};
    const uj_line_buffer lines = allocate_buffers(in, &window, &arena);
    for (uint32_t y = 0; y < in->height; y++)
        memcpy(uj_line_at(&lines, (int32_t)y), frame_at(in, 0, y), frame_stride(in));

    uint8_t *const out = allocate(frame_stride(in), 1);
    const bool linear = checkasm_is_timing() || random_chance(&r, 70);
    for (int32_t y = 0; y < lines.height; y++) {
        const uj_blend_row row = uj_row_to_blend(&lines, y, out, in->width, in->format, linear);
        for (unsigned sides = 2; sides <= UJ_SIDES; sides += 2) {
            memcpy(out, row.in.own, frame_stride(in));
            run_sparse(&r, &row, sides);
            checkasm_expect_pixels(out);
        }
        memcpy(out, row.in.own, frame_stride(in));
        run_dense(&r, &row, &window, y);
        checkasm_expect_pixels(out);
    }
    free(out);
    free(arena.base);
}

CHECKASM_FAMILY(blend, .name = "blend", .run = run)
