/* Regions: a kept pixel comes out as it went in, and all else is as if none were kept. The loop
 * index is the filter; a failure prints the seed. */
#include "suites.h"
#include "testbench/reference/compare.h"
#include "testbench/support/paint.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    uint32_t seed;
    rng random;
    unjag_config config;
    frame in;
    traced_frame expected;
} trial;

static bool is_kept(const trial *t, uint32_t x, uint32_t y)
{
    const unjag_rectangle *area = &t->in.keep;
    return (x >= area->left && x < area->right && y >= area->top && y < area->bottom) ||
           (t->config.masked && t->in.planes[UNJAG_PLANE_MASK][y * t->in.width + x] == 0);
}

/* The seed gives the format, and whether there is a rectangle, a mask or both. */
static trial trial_open(unjag_filter filter, uint32_t seed)
{
    trial t = {.seed = seed, .random = {seed * 100 + filter}};
    rng *r = &t.random;
    t.config = random_config(r, filter);
    t.config.masked = seed % 3 != 0;
    const uint32_t width = random_in(r, 1, 90);
    t.in = random_frame(r, width, random_in(r, 1, 50), nth_format(seed));
    add_random_planes(r, &t.in, &t.config);

    unjag_config unmasked = t.config;
    unmasked.masked = 0;
    t.expected = frame_traced(&t.in, unmasked);
    if (seed % 3 != 1)
        t.in.keep = random_keep(r, &t.in);
    for (uint32_t y = 0; y < t.in.height; y++)
        for (uint32_t x = 0; x < width; x++)
            if (is_kept(&t, x, y))
                memcpy(frame_at(&t.expected.out, x, y), frame_at(&t.in, x, y),
                       unjag_pixel_size(t.in.format));
    return t;
}

static void trial_close(trial *t)
{
    frame_free(&t->in);
    traced_free(&t->expected);
}

static void expect_same(const trial *t, const char *way, const frame *got, const frame *wanted)
{
    const differences wrong = frame_compare(got, wanted);
    if (wrong.count)
        ck_abort_msg("%s %s, seed %u, path %u: %zu wrong pixels, the first at (%u, %u)",
                     unjag_describe((unjag_filter)t->config.filter)->name, way, t->seed,
                     t->config.cpu, wrong.count, wrong.x, wrong.y);
}

static void as_a_frame(const trial *t)
{
    traced_frame got = frame_traced(&t->in, t->config);
    const size_t pixels = (size_t)t->in.width * t->in.height;
    expect_same(t, "as a frame", &got.out, &t->expected.out);
    if (got.history.bytes)
        expect_same(t, "in its history", &got.history, &t->expected.history);
    ck_assert(!got.edges || memcmp(got.edges, t->expected.edges, pixels) == 0);
    ck_assert(!got.weights ||
              memcmp(got.weights, t->expected.weights, pixels * sizeof *got.weights) == 0);
    traced_free(&got);
}

static void in_place(const trial *t, unjag_stream *stream, const frame *out)
{
    const ptrdiff_t stride = (ptrdiff_t)frame_stride(out);
    memcpy(out->bytes, t->in.bytes, frame_size(out));
    ck_assert_int_eq(unjag_frame(stream, out->bytes, stride, out->bytes, stride), UNJAG_OK);
    expect_same(t, "in place", out, &t->expected.out);
}

/* One buffer serves for the colour both ways, and one for each row of the mask. */
static void by_rows(const trial *t, unjag_stream *stream, const frame *out)
{
    uint8_t *row = allocate(frame_stride(out), 1), *mask = allocate(out->width, 1);
    unjag_set_input_plane(stream, UNJAG_PLANE_MASK, mask, 0);
    for (uint32_t y = 0, pulled = 0; y < out->height; y++) {
        if (t->config.masked)
            memcpy(mask, t->in.planes[UNJAG_PLANE_MASK] + y * out->width, out->width);
        unjag_push(stream, memcpy(row, frame_at(&t->in, 0, y), frame_stride(out)));
        while (unjag_pull(stream, row) == UNJAG_OK)
            memcpy(frame_at(out, 0, pulled++), row, frame_stride(out));
    }
    expect_same(t, "by rows", out, &t->expected.out);
    free(row);
    free(mask);
}

static void in_bands(trial *t, unjag_stream *stream, const frame *out)
{
    const ptrdiff_t stride = (ptrdiff_t)frame_stride(out);
    for (uint32_t first = 0, count; first < out->height; first += count) {
        count = random_in(&t->random, 1, out->height - first);
        attach_planes(stream, &t->in, &t->config, first);
        ck_assert_int_eq(unjag_band(stream, first, count, frame_at(&t->in, 0, first), stride,
                                    frame_at(out, 0, first), stride),
                         UNJAG_OK);
    }
    expect_same(t, "in bands", out, &t->expected.out);
}

START_TEST(only_the_kept_pixels_change_in_every_format_and_way_on_every_path)
{
    for (uint32_t seed = 0; seed < sweep(3, 30) * UJ_FORMAT_COUNT; seed++) {
        trial t = trial_open((unjag_filter)_i, seed);
        for (uint32_t way = seed; next_path(&t.config); way++) {
            const opened o = open_for(&t.in, t.config);
            frame out = frame_like(&t.in);
            if (way % 4 == 0)
                as_a_frame(&t);
            else if (way % 4 == 1)
                in_bands(&t, o.stream, &out);
            else
                (way % 4 == 2 ? by_rows : in_place)(&t, o.stream, &out);
            frame_free(&out);
            free(o.workspace);
        }
        trial_close(&t);
    }
}
END_TEST

START_TEST(the_float_reference_keeps_the_same_pixels)
{
    trial t = trial_open((unjag_filter)_i, 2 * UJ_FORMAT_COUNT + 1); /* RGBA, with both regions */
    frame exact = float_filtered(&t.in, t.config);
    for (uint32_t y = 0; y < exact.height; y++)
        for (uint32_t x = 0; x < exact.width; x++)
            if (is_kept(&t, x, y) && memcmp(frame_at(&exact, x, y), frame_at(&t.in, x, y),
                                            unjag_pixel_size(exact.format)) != 0)
                ck_abort_msg("(%u, %u) is not kept", x, y);
    ck_assert_int_le(error_from_float(&t.in, t.config).worst_error, TOLERATED_ERROR);
    frame_free(&exact);
    trial_close(&t);
}
END_TEST

/* Here the loop index is the seed. */
START_TEST(only_the_blend_pass_reads_the_mask)
{
    trial t = trial_open(UNJAG_MLAA_HYBRID, (uint32_t)_i);
    const opened o = open_for(&t.in, t.config);
    const size_t pixels = (size_t)t.in.width * t.in.height;
    const ptrdiff_t stride = (ptrdiff_t)frame_stride(&t.in), width = (ptrdiff_t)t.in.width;
    uint8_t *edges = allocate(pixels, 1), *weights = allocate(pixels, 8), *rows = t.in.bytes;
    unjag_set_input_plane(o.stream, UNJAG_PLANE_MASK, NULL, 0);
    ck_assert_int_eq(unjag_edges_pass(o.stream, rows, stride, edges, width), UNJAG_OK);
    ck_assert_int_eq(unjag_weights_pass(o.stream, edges, width, weights, 8 * width), UNJAG_OK);
    if (t.config.masked)
        ck_assert_int_eq(unjag_blend_pass(o.stream, rows, stride, weights, 8 * width, rows, stride),
                         UNJAG_ERROR_MISSING_PLANE);
    attach_planes(o.stream, &t.in, &t.config, 0);
    ck_assert_int_eq(unjag_blend_pass(o.stream, rows, stride, weights, 8 * width, rows, stride),
                     UNJAG_OK);
    expect_same(&t, "in passes", &t.in, &t.expected.out);
    free(edges);
    free(weights);
    free(o.workspace);
    trial_close(&t);
}
END_TEST

START_TEST(the_rectangle_is_clipped_and_lasts_until_it_is_changed)
{
    static const unjag_rectangle all = {0, 0, UINT32_MAX, 65536}, none[] = {{0, 0, 0, 0},
                                                                            {30, 0, 10, 40},
                                                                            {0, 30, 40, 10},
                                                                            {65536, 0, 65576, 40},
                                                                            {0, 40, 40, 80}};
    enum { NONES = sizeof none / sizeof *none, STRIDE = 3 * 40 };
    const unjag_config config = defaults_of(UNJAG_SMAA, NULL);
    frame in = random_frame(&(rng){1}, 40, 40, UNJAG_RGB888), whole = frame_filtered(&in, config),
          out = frame_like(&in);
    ck_assert_uint_gt(frame_compare(&whole, &in).count, 0);
    const opened o = open_for(&in, config);
    for (size_t i = 0; i <= NONES; i++) {
        ck_assert_int_eq(unjag_set_keep(o.stream, &all), UNJAG_OK);
        for (int repeat = 0; repeat < 2; repeat++) {
            unjag_frame(o.stream, in.bytes, STRIDE, out.bytes, STRIDE);
            ck_assert_uint_eq(frame_compare(&out, &in).count, 0);
        }
        ck_assert_int_eq(unjag_set_keep(o.stream, i < NONES ? &none[i] : NULL), UNJAG_OK);
        unjag_frame(o.stream, in.bytes, STRIDE, out.bytes, STRIDE);
        ck_assert_uint_eq(frame_compare(&out, &whole).count, 0);
    }
    ck_assert_int_eq(unjag_set_keep(NULL, &all), UNJAG_ERROR_NULL);
    free(o.workspace);
    frame_free(&in);
    frame_free(&whole);
    frame_free(&out);
}
END_TEST

START_TEST(the_mask_is_read_and_paid_for_only_if_it_is_asked_for)
{
    const char *options[] = {"filter", unjag_describe((unjag_filter)_i)->name,
                             "size",   "64x9",
                             "cpu",    "portable",
                             "mask",   "",
                             NULL};
    unjag_config masked;
    ck_assert_int_eq(unjag_configure(&masked, options, NULL), UNJAG_OK);
    unjag_config plain = masked, older = masked;
    plain.masked = 0;
    older.config_size = offsetof(unjag_config, masked);
    ck_assert_uint_eq(unjag_input_size(&masked, UNJAG_PLANE_MASK), 1);
    ck_assert_uint_eq(unjag_input_size(&plain, UNJAG_PLANE_MASK), 0);
    ck_assert_uint_eq(unjag_input_size(&older, UNJAG_PLANE_MASK), 0);
    ck_assert_int_eq(unjag_configure_sized(&older, older.config_size, options, NULL),
                     UNJAG_ERROR_CONFIG);

    size_t with, without;
    unjag_workspace_size(&masked, &with);
    unjag_workspace_size(&plain, &without);
    const size_t lines = 64 * (delay_of(plain) + 1);
    ck_assert(with >= without + lines && with <= without + lines + 128);

    frame f = frame_new(64, 9, UNJAG_RGB888);
    add_random_planes(&(rng){1}, &f, &plain);
    const opened o = open_for(&f, masked), unmasked = open_for(&f, plain);
    ck_assert_int_eq(unjag_push(o.stream, f.bytes), UNJAG_ERROR_MISSING_PLANE);
    ck_assert_int_eq(unjag_set_input_plane(o.stream, UNJAG_PLANE_MASK, f.bytes, 63),
                     UNJAG_ERROR_STRIDE);
    ck_assert_int_eq(unjag_set_input_plane(unmasked.stream, UNJAG_PLANE_MASK, f.bytes, 64),
                     UNJAG_ERROR_PLANE);
    ck_assert_int_eq(unjag_grow_rectangle(&masked, &(unjag_rectangle){0, 0, 1, 1}),
                     UNJAG_ERROR_MISSING_PLANE);
    free(o.workspace);
    free(unmasked.workspace);
    frame_free(&f);
}
END_TEST

SUITE("regions")
{
    add_filter_test(cases, only_the_kept_pixels_change_in_every_format_and_way_on_every_path,
                    any_filter);
    add_filter_test(cases, the_float_reference_keeps_the_same_pixels, any_filter);
    tcase_add_loop_test(cases, only_the_blend_pass_reads_the_mask, 0, 3 * UJ_FORMAT_COUNT);
    tcase_add_test(cases, the_rectangle_is_clipped_and_lasts_until_it_is_changed);
    add_filter_test(cases, the_mask_is_read_and_paid_for_only_if_it_is_asked_for, any_filter);
}
