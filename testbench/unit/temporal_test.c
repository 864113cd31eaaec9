/* Blending in time: worked values, and what leaves a frame unblended. */
#include "grey.h"
#include "suites.h"
#include "testbench/support/paint.h"
#include "testbench/support/variant.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 40, HEIGHT = 20, X = 20, Y = 10, AT = Y * WIDTH + X, STILL = 32768 };

static void set_number(const frame *f, unjag_plane plane, size_t index, int number)
{
    const uint16_t word = (uint16_t)number;
    memcpy(f->planes[plane] + index * sizeof word, &word, sizeof word);
}

/* In 256ths of a pixel. */
static void set_velocity(const frame *f, int x, int y)
{
    for (size_t i = 0; i < (size_t)f->width * f->height; i++) {
        set_number(f, UNJAG_PLANE_VELOCITY, 2 * i, STILL + x);
        set_number(f, UNJAG_PLANE_VELOCITY, 2 * i + 1, STILL + y);
    }
}

/* A black frame. Its history is 120 at the pixel, 4 more a pixel rightwards and 8 more downwards.
 */
static frame ramp_for(const unjag_config *config, int tag)
{
    frame f = frame_new(WIDTH, HEIGHT, UNJAG_GRAY8);
    for (unjag_plane plane = 0; plane < (unjag_plane)PLANE_KINDS; plane++)
        frame_add_plane(&f, config, plane);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        f.planes[UNJAG_PLANE_HISTORY][i] =
            (uint8_t)(120 + 4 * (i % WIDTH - X) + 8 * (i / WIDTH - Y));
        set_number(&f, UNJAG_PLANE_HISTORY_TAG, (size_t)i, tag);
    }
    return f;
}

START_TEST(pixel_has_the_worked_value)
{
    static const struct {
        const char *variant;
        int x, y, tag, number, level;
    } cases[] = {
        {"taa+blend.gamma", 0, 0, 0, 0, 60},
        {"taa", 0, 0, 0, 0, 86},                    /* half the light of 120 */
        {"taa+blend.gamma", 1024, 0, 1024, 0, 51},  /* 3/8 of 136 */
        {"taa+blend.gamma", 384, -512, 640, 0, 50}, /* (1 - 25/256) / 2 of 110 */
        {"taa+blend.gamma", 0, 0, 64, 0, 45},       /* a quarter of a pixel slower */
        {"taa+blend.gamma+speed-gain.2", 0, 0, 64, 0, 30},
        {"taa+blend.gamma", 0, 0, 256, 0, 0},
        {"taa+blend.gamma+motion-limit.16", 2048, 0, 1024, 0, 57}, /* 3/8 of 152; tags in 128ths */
        {"taa+blend.gamma+reject.depth", 0, 0, 40, 0, 60},         /* within 0.01 of the depth */
        {"taa+blend.gamma+reject.depth", 0, 0, 42, 0, 0},
        {"taa+blend.gamma+reject.color+threshold.0.5", 0, 0, 999, 0, 60},
        {"taa+blend.gamma+reject.color+threshold.0.4", 0, 0, 0, 0, 0},
        {"taa+blend.gamma+quincunx.on", 0, 0, 0, 0, 59}, /* 1/8 of 120, 124, 112 and 116 */
        {"taa+blend.gamma+quincunx.on", 0, 0, 0, 1, 60},
        {"smaa-t2x+blend.gamma", 0, 0, 0, 0, 60},
        {"smaa-t2x+blend.gamma", 0, 2048, 2048, 1, 92}, /* half of 184, at the limit */
        {"smaa-t2x+blend.gamma", 1024, 0, 512, 0, 68},  /* the width is twice the height */
        {"smaa-4x+blend.gamma", 0, 0, 1, 0, 35},        /* (1 - 30 sqrt(1/5120)) / 2 of 120 */
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const unjag_config config = variant_named(cases[i].variant).config;
        frame f = ramp_for(&config, cases[i].tag);
        set_velocity(&f, cases[i].x, cases[i].y);
        f.number = (uint32_t)cases[i].number;
        expect_in_every_form(&f, config, AT, cases[i].level, i);
    }
}
END_TEST

static const char *const filters[] = {"taa", "taa+quincunx.on", "smaa-t2x", "smaa-4x"};
enum { FILTERS = sizeof filters / sizeof *filters };

static size_t blended_pixels(const frame *f, unjag_config config)
{
    traced_frame t = frame_traced(f, config);
    const size_t count = frame_compare(&t.out, &t.history).count;
    traced_free(&t);
    return count;
}

START_TEST(reset_and_motion_past_the_limit_or_the_border_give_the_unblended_frame)
{
    unjag_config config = variant_named(filters[_i % FILTERS]).config;
    config.cpu = _i / FILTERS ? UNJAG_CPU_PORTABLE : UNJAG_CPU_AUTO;
    rng r = {(uint64_t)_i};
    frame f = random_frame(&r, 64, 48, UNJAG_RGB888);
    add_random_planes(&r, &f, &config);
    ck_assert_uint_gt(blended_pixels(&f, config), 0);
    f.resets_history = true;
    ck_assert_uint_eq(blended_pixels(&f, config), 0);
    f.resets_history = false;

    static const int steps[][2] = {{2049, 0}, {0, -2049}, {1500, 1500}, {-STILL, STILL - 1}};
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++) {
        set_velocity(&f, steps[i][0], steps[i][1]);
        ck_assert_uint_eq(blended_pixels(&f, config), 0);
    }
    frame_free(&f);

    f = random_frame(&r, 3, 48, UNJAG_RGB888);
    add_random_planes(&r, &f, &config);
    set_velocity(&f, 3 * 256, 0);
    ck_assert_uint_eq(blended_pixels(&f, config), 0);
    frame_free(&f);
}
END_TEST

START_TEST(every_path_writes_the_same_history)
{
    for (uint32_t seed = 0; seed < 40; seed++) {
        rng r = {100 * (uint64_t)_i + seed};
        unjag_config config =
            random_config(&r, (unjag_filter)variant_named(filters[_i]).config.filter);
        frame f = random_frame(&r, 1 + 2 * seed, 20, (unjag_format)(seed % (UNJAG_GRAY8 + 1)));
        add_random_planes(&r, &f, &config);
        config.cpu = UNJAG_CPU_PORTABLE;
        traced_frame portable = frame_traced(&f, config);
        while (next_path(&config)) {
            traced_frame other = frame_traced(&f, config);
            ck_assert_uint_eq(frame_compare(&other.history, &portable.history).count, 0);
            ck_assert_mem_eq(other.history.planes[UNJAG_PLANE_HISTORY_TAG],
                             portable.history.planes[UNJAG_PLANE_HISTORY_TAG],
                             sizeof(uint16_t) * f.width * f.height);
            traced_free(&other);
        }
        traced_free(&portable);
        frame_free(&f);
    }
}
END_TEST

START_TEST(history_is_needed_unless_it_is_reset)
{
    const unjag_config config = variant_named(filters[_i]).config;
    frame f = ramp_for(&config, 0);
    free(f.planes[UNJAG_PLANE_HISTORY]);
    f.planes[UNJAG_PLANE_HISTORY] = NULL;
    const opened o = open_for(&f, config);
    ck_assert_int_eq(unjag_frame(o.stream, f.bytes, WIDTH, f.bytes, WIDTH),
                     UNJAG_ERROR_MISSING_PLANE);
    ck_assert_int_eq(unjag_set_frame(o.stream, 0, true), UNJAG_OK);
    ck_assert_int_eq(unjag_frame(o.stream, f.bytes, WIDTH, f.bytes, WIDTH), UNJAG_OK);
    free(o.workspace);
    frame_free(&f);
}
END_TEST

Suite *temporal_suite(void)
{
    TCase *cases;
    Suite *suite = suite_with_case("temporal", &cases);
    tcase_add_test(cases, pixel_has_the_worked_value);
    tcase_add_loop_test(cases,
                        reset_and_motion_past_the_limit_or_the_border_give_the_unblended_frame, 0,
                        2 * FILTERS);
    tcase_add_loop_test(cases, history_is_needed_unless_it_is_reset, 0, FILTERS);
    tcase_add_loop_test(cases, every_path_writes_the_same_history, 0, FILTERS);
    return suite;
}
