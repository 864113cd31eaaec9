/* Partial updates against whole frames. The loop index is the filter. */
#include "suites.h"
#include "testbench/support/paint.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    rng random;
    unjag_config config;
    frame in, whole;
} trial;

/* A short reach ends within a frame's shapes, which is where a margin that is too narrow shows. */
static trial new_trial(int filter, uint32_t seed)
{
    trial t = {.random = {1000 * (uint64_t)filter + seed}};
    t.config = random_color_config(&t.random, (unjag_filter)filter);
    if (seed % 2) {
        t.config.reach_x = random_in(&t.random, 1, 6);
        t.config.reach_y = random_in(&t.random, 1, 12);
    }
    const uint32_t height = random_in(&t.random, 1, 70), width = random_in(&t.random, 1, 200);
    t.in = random_frame(&t.random, width, height, nth_format(seed));
    t.whole = frame_filtered(&t.in, t.config);
    t.config.width = t.in.width;
    t.config.height = t.in.height;
    t.config.format = t.in.format;
    t.config.cpu = seed % 3 ? UNJAG_CPU_AUTO : UNJAG_CPU_PORTABLE;
    return t;
}

static unjag_rectangle random_rectangle(trial *t)
{
    unjag_rectangle area;
    area.left = random_in(&t->random, 0, t->in.width - 1);
    area.top = random_in(&t->random, 0, t->in.height - 1);
    area.right = random_in(&t->random, area.left + 1, t->in.width);
    area.bottom = random_in(&t->random, area.top + 1, t->in.height);
    return area;
}

static frame cropped(const frame *f, unjag_rectangle area)
{
    const frame part = frame_new(area.right - area.left, area.bottom - area.top, f->format);
    for (uint32_t y = 0; y < part.height; y++)
        memcpy(frame_at(&part, 0, y), frame_at(f, area.left, area.top + y), frame_stride(&part));
    return part;
}

static void paste(const frame *f, unjag_rectangle area, const frame *part)
{
    for (uint32_t y = 0; y < part->height; y++)
        memcpy(frame_at(f, area.left, area.top + y), frame_at(part, 0, y), frame_stride(part));
}

/* From a copy of just the pixels that it may read, and with just the workspace that is promised. */
static frame filtered_rectangle(const trial *t, unjag_rectangle area)
{
    unjag_rectangle grown = area;
    ck_assert_int_eq(unjag_grow_rectangle(&t->config, &grown), UNJAG_OK);
    frame read = cropped(&t->in, grown);
    const frame out = frame_new(area.right - area.left, area.bottom - area.top, t->in.format);
    size_t size;
    unjag_workspace_size(&t->config, &size);
    size += frame_stride(&t->in);
    void *workspace = allocate(size, 1);
    ck_assert_int_eq(unjag_filter_rectangle(
                         &t->config, workspace, size, &area,
                         frame_at(&read, area.left - grown.left, area.top - grown.top),
                         (ptrdiff_t)frame_stride(&read), out.bytes, (ptrdiff_t)frame_stride(&out)),
                     UNJAG_OK);
    free(workspace);
    frame_free(&read);
    return out;
}

static void expect_same(const frame *got, const frame *expected, uint32_t seed)
{
    const differences wrong = frame_compare(got, expected);
    ck_assert_msg(wrong.count == 0, "seed %u: %zu wrong pixels of %ux%u, the first at (%u, %u)",
                  seed, wrong.count, got->width, got->height, wrong.x, wrong.y);
}

static void expect_rectangle(const trial *t, unjag_rectangle area, uint32_t seed)
{
    frame got = filtered_rectangle(t, area), expected = cropped(&t->whole, area);
    expect_same(&got, &expected, seed);
    frame_free(&got);
    frame_free(&expected);
}

START_TEST(a_rectangle_has_the_bytes_of_the_whole_frame)
{
    for (uint32_t seed = 0; seed < sweep(44, 660); seed++) {
        trial t = new_trial(_i, seed);
        for (int n = 0; n < 6; n++)
            expect_rectangle(&t, random_rectangle(&t), seed);
        frame_free(&t.in);
        frame_free(&t.whole);
    }
}
END_TEST

START_TEST(a_screen_that_is_updated_in_grown_rectangles_shows_the_whole_frame)
{
    for (uint32_t seed = 0; seed < sweep(22, 330); seed++) {
        trial t = new_trial(_i, seed);
        for (int n = 0; n < 3; n++) {
            unjag_rectangle dirty = random_rectangle(&t);
            frame drawn = random_frame(&t.random, dirty.right - dirty.left,
                                       dirty.bottom - dirty.top, t.in.format);
            paste(&t.in, dirty, &drawn);
            unjag_grow_rectangle(&t.config, &dirty);
            frame update = filtered_rectangle(&t, dirty),
                  expected = frame_filtered(&t.in, t.config);
            paste(&t.whole, dirty, &update);
            expect_same(&t.whole, &expected, seed);
            frame_free(&drawn);
            frame_free(&update);
            frame_free(&expected);
        }
        frame_free(&t.in);
        frame_free(&t.whole);
    }
}
END_TEST

/* Noise of a few levels has an edge or a close contrast at every distance. Every column and row of
 * it is a rectangle, so that each pixel is once at the very end of a margin. */
START_TEST(each_line_of_noise_has_the_bytes_of_the_whole_frame)
{
    enum { WIDTH = 80, HEIGHT = 40 };
    for (uint32_t seed = 0; seed < sweep(16, 160); seed++) {
        trial t = new_trial(_i, 2 * seed + 1);
        frame_free(&t.in);
        frame_free(&t.whole);
        t.in = frame_new(t.config.width = WIDTH, t.config.height = HEIGHT, UNJAG_GRAY8);
        t.config.format = UNJAG_GRAY8;
        t.config.local_contrast = seed % 4 != 0;
        t.config.reach_x = 1 + seed % 3;
        t.config.reach_y = 1 + seed % 5;
        for (size_t i = 0; i < frame_size(&t.in); i++)
            t.in.bytes[i] = i > WIDTH && random_chance(&t.random, seed % 2 * 60)
                                ? t.in.bytes[i - (seed & 2 ? 1 : WIDTH)]
                                : (uint8_t)(15 + 60 * random_in(&t.random, 0, 4));
        t.whole = frame_filtered(&t.in, t.config);
        for (uint32_t x = 0; x < WIDTH; x++)
            expect_rectangle(&t, (unjag_rectangle){x, 0, x + 1, HEIGHT}, seed);
        for (uint32_t y = 0; y < HEIGHT; y++)
            expect_rectangle(&t, (unjag_rectangle){0, y, WIDTH, y + 1}, seed);
        frame_free(&t.in);
        frame_free(&t.whole);
    }
}
END_TEST

static unjag_config sized(unjag_filter filter, uint32_t side)
{
    unjag_config config = defaults_of(filter, NULL);
    config.width = config.height = side;
    config.format = UNJAG_GRAY8;
    return config;
}

/* The frame is 4 GiB, of which only the rectangle's surroundings exist. */
START_TEST(a_small_rectangle_needs_little_of_a_huge_frame)
{
    enum { MOST_SPREAD = 70, SIDE = 2 * MOST_SPREAD + 4 };
    static uint8_t workspace[256 * 1024], in[SIDE][SIDE], out[4][4];
    const size_t size = sizeof workspace / (_i == UNJAG_LUTAA_UI ? 1 : 2); /* it has large tables */
    const unjag_config config = sized((unjag_filter)_i, UNJAG_MAX_SIZE);
    const unjag_rectangle area = {30000, 40000, 30004, 40004};
    unjag_rectangle grown = area;
    unjag_grow_rectangle(&config, &grown);
    ck_assert(grown.right - grown.left <= SIDE && grown.bottom - grown.top <= SIDE);
    ck_assert_int_eq(unjag_filter_rectangle(&config, workspace, size, &area,
                                            &in[MOST_SPREAD][MOST_SPREAD], SIDE, out, 4),
                     UNJAG_OK);
}
END_TEST

START_TEST(each_wrong_call_has_its_status)
{
    static uint8_t workspace[64 * 1024], in[20][20], out[20][20];
    const unjag_config config = sized(UNJAG_SMAA, 20), of_planes = sized(UNJAG_GBAA, 20);
    const size_t size = sizeof workspace;
    unjag_rectangle good = {0, 0, 4, 4},
                    bad[] = {{4, 0, 4, 4}, {0, 5, 4, 4}, {0, 0, 21, 4}, {0, 0, 4, UINT32_MAX}};
    for (unjag_rectangle *area = bad; area < bad + sizeof bad / sizeof *bad; area++) {
        ck_assert_int_eq(unjag_grow_rectangle(&config, area), UNJAG_ERROR_BAND);
        ck_assert_int_eq(unjag_filter_rectangle(&config, workspace, size, area, in, 20, out, 20),
                         UNJAG_ERROR_BAND);
    }
    const unjag_status statuses[][2] = {
        {unjag_filter_rectangle(&config, workspace, size, &good, in, 20, out, 4), UNJAG_OK},
        {unjag_filter_rectangle(&config, workspace, size, &good, in, 20, in, 20), UNJAG_ERROR_BAND},
        {unjag_filter_rectangle(&config, workspace, size, &good, in, 4, out, 4),
         UNJAG_ERROR_STRIDE},
        {unjag_filter_rectangle(&config, workspace, size, &good, in, 20, out, 3),
         UNJAG_ERROR_STRIDE},
        {unjag_filter_rectangle(&config, workspace, 10, &good, in, 20, out, 4),
         UNJAG_ERROR_WORKSPACE},
        {unjag_filter_rectangle(&config, workspace, 99, &good, in, 20, out, 4),
         UNJAG_ERROR_WORKSPACE},
        {unjag_filter_rectangle(&config, workspace, size, NULL, in, 20, out, 4), UNJAG_ERROR_NULL},
        {unjag_grow_rectangle(NULL, &good), UNJAG_ERROR_NULL},
        {unjag_grow_rectangle(&of_planes, &good), UNJAG_ERROR_MISSING_PLANE},
    };
    for (size_t i = 0; i < sizeof statuses / sizeof *statuses; i++)
        ck_assert_msg(statuses[i][0] == statuses[i][1], "call %zu gives %d", i, statuses[i][0]);
}
END_TEST

SUITE("rectangles")
{
    add_filter_test(cases, a_rectangle_has_the_bytes_of_the_whole_frame, reads_no_plane);
    add_filter_test(cases, a_screen_that_is_updated_in_grown_rectangles_shows_the_whole_frame,
                    reads_no_plane);
    add_filter_test(cases, each_line_of_noise_has_the_bytes_of_the_whole_frame, reads_no_plane);
    add_filter_test(cases, a_small_rectangle_needs_little_of_a_huge_frame, reads_no_plane);
    tcase_add_test(cases, each_wrong_call_has_its_status);
}
