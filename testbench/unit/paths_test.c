/* Every way through the library gives the bytes of a whole frame on the portable path.
 * The loop index is the filter; a failure prints the seed and the parameters. */
#include "suites.h"
#include "testbench/support/paint.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    uint32_t seed;
    rng random;
    unjag_config config;
    frame in, expected;
    unjag_stream *stream;
} trial;

/* Filters t->in into `out`. */
typedef void way(trial *t, frame *out);

static ptrdiff_t stride_of(const trial *t)
{
    return (ptrdiff_t)frame_stride(&t->in);
}

static void as_a_frame(trial *t, frame *out)
{
    ck_assert_int_eq(unjag_frame(t->stream, t->in.bytes, stride_of(t), out->bytes, stride_of(t)),
                     UNJAG_OK);
}

static void by_rows(trial *t, frame *out)
{
    uint8_t *row = allocate(frame_stride(out), 1);
    uint32_t pulled = 0;
    size_t strides[UJ_PLANES];
    for (int plane = 0; plane < UJ_PLANES; plane++)
        strides[plane] = out->width * frame_plane_size(&t->in, &t->config, (unjag_plane)plane);
    for (uint32_t y = 0; y < out->height; y++) {
        for (int plane = 0; plane < UJ_PLANES; plane++)
            if (strides[plane])
                unjag_set_input_plane(t->stream, (unjag_plane)plane,
                                      t->in.planes[plane] + y * strides[plane], 0);
        unjag_push(t->stream, memcpy(row, frame_at(&t->in, 0, y), frame_stride(out)));
        while (unjag_pull(t->stream, row) == UNJAG_OK)
            memcpy(frame_at(out, 0, pulled++), row, frame_stride(out));
    }
    ck_assert_uint_eq(pulled, out->height);
    free(row);
}

static void by_rows_after_a_dropped_frame(trial *t, frame *out)
{
    frame other = random_frame(&t->random, out->width, out->height, out->format);
    for (uint32_t y = random_in(&t->random, 1, out->height); y-- > 0;) {
        unjag_push(t->stream, frame_at(&other, 0, y));
        unjag_pull(t->stream, out->bytes);
    }
    unjag_restart(t->stream);
    by_rows(t, out);
    frame_free(&other);
}

/* From the bottom up, each from a copy of just the rows that it may read. */
static void in_bands(trial *t, frame *out)
{
    const uint32_t margin = unjag_delay(t->stream) + 1;
    for (uint32_t end = out->height, first; end > 0; end = first) {
        first = end - random_in(&t->random, 1, end < 9 || random_chance(&t->random, 50) ? end : 9);
        const uint32_t top = first > margin ? first - margin : 0;
        const uint32_t bottom = end + margin < out->height ? end + margin : out->height;
        frame rows = frame_new(out->width, bottom - top, out->format);
        memcpy(rows.bytes, frame_at(&t->in, 0, top), frame_size(&rows));
        attach_planes(t->stream, &t->in, &t->config, first);
        ck_assert_int_eq(unjag_band(t->stream, first, end - first, frame_at(&rows, 0, first - top),
                                    stride_of(t), frame_at(out, 0, first), stride_of(t)),
                         UNJAG_OK);
        frame_free(&rows);
    }
}

static void in_place_with_a_negative_padded_stride(trial *t, frame *out)
{
    const size_t size = frame_stride(out), padding = random_in(&t->random, 1, 7),
                 pitch = size + padding;
    uint8_t *memory = memset(allocate(out->height, pitch), 0x5a, out->height * pitch);
    uint8_t *top = memory + (out->height - 1) * pitch;
    for (uint32_t y = 0; y < out->height; y++)
        memcpy(top - y * pitch, frame_at(&t->in, 0, y), size);
    ck_assert_int_eq(unjag_frame(t->stream, top, -(ptrdiff_t)pitch, top, -(ptrdiff_t)pitch),
                     UNJAG_OK);
    bool padding_kept = true;
    for (uint32_t y = 0; y < out->height; y++) {
        memcpy(frame_at(out, 0, y), top - y * pitch, size);
        padding_kept &= (top - y * pitch)[size] == 0x5a;
    }
    ck_assert(padding_kept);
    free(memory);
}

static way *const ways[] = {as_a_frame, by_rows, in_bands, by_rows_after_a_dropped_frame,
                            in_place_with_a_negative_padded_stride};
enum { WAYS = sizeof ways / sizeof *ways };

/* Tries so many ways, or all if the sweep is wide, from one that turns with the seed, the filter
 * and the path. They share one stream, so a later one also follows another frame. */
static void try_ways(trial *t, unsigned usual_ways)
{
    const opened o = open_for(&t->in, t->config);
    t->stream = o.stream;
    for (size_t n = 0; n < sweep(usual_ways, WAYS); n++) {
        const size_t w = (t->seed + t->config.filter + 2 * t->config.cpu + n) % WAYS;
        frame out = frame_like(&t->in);
        attach_planes(t->stream, &t->in, &t->config, 0);
        ways[w](t, &out);
        const differences wrong = frame_compare(&out, &t->expected);
        const unjag_config *c = &t->config;
        ck_assert_msg(wrong.count == 0,
                      "seed %u, way %zu, cpu %u, %ux%u in format %d, edges %u, reaches %u %u %u: "
                      "%zu wrong pixels, the first at (%u, %u)",
                      t->seed, w, c->cpu, out.width, out.height, out.format, c->edges, c->reach_x,
                      c->reach_y, c->diagonal_reach, wrong.count, wrong.x, wrong.y);
        frame_free(&out);
    }
    free(o.workspace);
}

/* A size of 0 is chosen at random. */
static void try_every_path(int filter, uint32_t seed, uint32_t width, uint32_t height)
{
    seed += 10000 * (uint32_t)filter;
    trial t = {.seed = seed, .random = {seed}};
    t.config = random_config(&t.random, (unjag_filter)filter);
    t.config.cpu = UNJAG_CPU_PORTABLE;
    width = width ? width : random_in(&t.random, 1, 140);
    height = height ? height : random_in(&t.random, 1, 2 * delay_of(t.config) + 12);
    t.in = random_frame(&t.random, width, height, nth_format(seed));
    add_random_planes(&t.random, &t.in, &t.config);
    t.expected = frame_filtered(&t.in, t.config);
    for (t.config.cpu = UNJAG_CPU_AUTO; next_path(&t.config);)
        try_ways(&t, width == UNJAG_MAX_SIZE || height == UNJAG_MAX_SIZE ? 1 : 2);
    frame_free(&t.in);
    frame_free(&t.expected);
}

START_TEST(at_widths_from_1_to_67)
{
    for (uint32_t seed = 0; seed < 67 * 2; seed += sweep(2, 1))
        try_every_path(_i, seed, 1 + seed / 2, 0);
}
END_TEST

START_TEST(at_heights_from_1_to_past_the_window)
{
    for (uint32_t height = 1; height <= 140; height += height < 40 ? 1 : 9)
        try_every_path(_i, 1000 + height, 0, height);
}
END_TEST

START_TEST(on_rows_of_many_words_and_lists)
{
    static const uint32_t widths[] = {127, 128, 129, 255, 256, 257, 640, 1281, 2050};
    for (uint32_t i = 0; i < sizeof widths / sizeof *widths; i++)
        try_every_path(_i, 2000 + i, widths[i], 0);
}
END_TEST

/* A vector path reads such frames where they lie, so other rows stand where padding would. */
START_TEST(on_wide_frames_with_no_gaps_either_way_up)
{
    for (uint32_t seed = 0; seed < sweep(4, 24); seed++) {
        rng r = {4000 + 100 * (uint32_t)_i + seed};
        unjag_config config = random_config(&r, (unjag_filter)_i);
        const uint32_t width = 4 * random_in(&r, 32, 50), height = random_in(&r, 3, 24);
        frame in = random_frame(&r, width, height, nth_format(random_bits(&r) % 64));
        add_random_planes(&r, &in, &config);
        const ptrdiff_t stride = (ptrdiff_t)frame_stride(&in) * (seed % 2 ? -1 : 1);
        const uint32_t top = seed % 2 ? height - 1 : 0;
        frame outs[] = {frame_like(&in), frame_like(&in)};
        for (config.cpu = UNJAG_CPU_AUTO; next_path(&config);) {
            const opened o = open_for(&in, config);
            const bool portable = config.cpu == UNJAG_CPU_PORTABLE;
            ck_assert_int_eq(unjag_frame(o.stream, frame_at(&in, 0, top), stride,
                                         frame_at(&outs[!portable], 0, top), stride),
                             UNJAG_OK);
            ck_assert_msg(portable || frame_compare(&outs[0], &outs[1]).count == 0,
                          "seed %u, cpu %u", seed, config.cpu);
            free(o.workspace);
        }
        frame_free(&in);
        frame_free(&outs[0]);
        frame_free(&outs[1]);
    }
}
END_TEST

START_TEST(at_the_largest_width_and_height)
{
    try_every_path(_i, 3003, UNJAG_MAX_SIZE, sweep(3, 4));
    try_every_path(_i, 3004, sweep(2, 3), UNJAG_MAX_SIZE);
}
END_TEST

SUITE("paths")
{
    add_filter_test(cases, at_widths_from_1_to_67, any_filter);
    add_filter_test(cases, at_heights_from_1_to_past_the_window, any_filter);
    add_filter_test(cases, on_rows_of_many_words_and_lists, any_filter);
    add_filter_test(cases, on_wide_frames_with_no_gaps_either_way_up, any_filter);
    add_filter_test(cases, at_the_largest_width_and_height, any_filter);
}
