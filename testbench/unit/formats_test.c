/* The byte orders of panels and frame buffers give the pixels of the plain order. The loop index is
 * the filter. paths_test.c holds them on every path, and pictures_test.c against float. */
#include "suites.h"
#include "testbench/support/paint.h"

#include <stdlib.h>
#include <string.h>

/* For each byte of a pixel, the byte of the plain format that it holds. */
enum { UNUSED = 3 };
static const struct order {
    unjag_format format, plain;
    size_t bytes[4];
} orders[] = {{UNJAG_RGB565BE, UNJAG_RGB565, {1, 0}},
              {UNJAG_BGR888, UNJAG_RGB888, {2, 1, 0}},
              {UNJAG_RGBX, UNJAG_RGB888, {0, 1, 2, UNUSED}},
              {UNJAG_BGRX, UNJAG_RGB888, {2, 1, 0, UNUSED}}};
enum { ORDERS = sizeof orders / sizeof *orders };

/* The unused bytes are noise, from the seed. */
static frame reordered(const frame *shape, const uint8_t *plain, const struct order *o, rng seed)
{
    const size_t size = unjag_pixel_size(o->format), plain_size = unjag_pixel_size(o->plain);
    const frame f = frame_new(shape->width, shape->height, o->format);
    for (size_t i = 0; i < frame_size(&f); i++)
        f.bytes[i] = o->bytes[i % size] == UNUSED
                         ? (uint8_t)random_bits(&seed)
                         : plain[i / size * plain_size + o->bytes[i % size]];
    return f;
}

static frame reordered_with_planes(const frame *plain, const unjag_config *config,
                                   const struct order *o)
{
    frame f = reordered(plain, plain->bytes, o, (rng){0});
    f.number = plain->number;
    f.resets_history = plain->resets_history;
    for (unjag_plane plane = 0; (int)plane < UJ_PLANES; plane++) {
        const size_t size = frame_plane_size(plain, config, plane) * f.width * f.height;
        if (plain->planes[plane] && plane_is_color(plane))
            f.planes[plane] = reordered(plain, plain->planes[plane], o, (rng){plane}).bytes;
        else if (plain->planes[plane])
            f.planes[plane] = memcpy(allocate(size, 1), plain->planes[plane], size);
    }
    return f;
}

static void expect_reordered(const frame *got, const frame *plain, const struct order *o)
{
    frame expected = reordered(plain, plain->bytes, o, (rng){0});
    const differences wrong = frame_compare(got, &expected);
    ck_assert_msg(wrong.count == 0, "format %d, width %u: %zu wrong pixels, the first at (%u, %u)",
                  o->format, got->width, wrong.count, wrong.x, wrong.y);
    frame_free(&expected);
}

START_TEST(frame_and_history_are_the_plain_ones_and_keep_a_fourth_byte)
{
    for (uint32_t seed = 0; seed < 3 * ORDERS; seed++) {
        rng r = {100 * (uint64_t)_i + seed};
        const struct order *o = &orders[seed % ORDERS];
        unjag_config config = random_config(&r, (unjag_filter)_i);
        frame plain = random_frame(&r, random_in(&r, 1, 150), 40, o->plain);
        add_random_planes(&r, &plain, &config);
        frame in = reordered_with_planes(&plain, &config, o);
        traced_frame expected = frame_traced(&plain, config);
        for (config.cpu = UNJAG_CPU_AUTO; next_path(&config);) {
            traced_frame got = frame_traced(&in, config);
            expect_reordered(&got.out, &expected.out, o);
            if (is_temporal(&config))
                expect_reordered(&got.history, &expected.history, o);
            traced_free(&got);
        }
        traced_free(&expected);
        frame_free(&in);
        frame_free(&plain);
    }
}
END_TEST

/* Here the loop index is the byte order. */
START_TEST(the_passes_keep_a_fourth_byte)
{
    enum { WIDTH = 70, HEIGHT = 30 };
    static uint8_t edges[HEIGHT][WIDTH], weights[HEIGHT][WIDTH][8];
    const struct order *o = &orders[_i];
    const unjag_config config = defaults_of(UNJAG_MLAA_HYBRID, NULL);
    frame plain = random_frame(&(rng){5}, WIDTH, HEIGHT, o->plain),
          expected = frame_filtered(&plain, config),
          f = reordered(&plain, plain.bytes, o, (rng){0});
    const opened s = open_for(&f, config);
    const ptrdiff_t stride = (ptrdiff_t)frame_stride(&f);
    unjag_edges_pass(s.stream, f.bytes, stride, edges, sizeof *edges);
    unjag_weights_pass(s.stream, edges, sizeof *edges, weights, sizeof *weights);
    unjag_blend_pass(s.stream, f.bytes, stride, weights, sizeof *weights, f.bytes, stride);
    ck_assert_uint_gt(frame_compare(&expected, &plain).count, 0);
    expect_reordered(&f, &expected, o);
    free(s.workspace);
    frame_free(&f);
    frame_free(&expected);
    frame_free(&plain);
}
END_TEST

SUITE("formats")
{
    add_filter_test(cases, frame_and_history_are_the_plain_ones_and_keep_a_fourth_byte, any_filter);
    tcase_add_loop_test(cases, the_passes_keep_a_fourth_byte, 0, ORDERS);
}
