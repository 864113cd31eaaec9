/* What edges from depth, normals and ids, and predication, are for, on rendered scenes. */
#include "testbench/reference/compare.h"
#include "testbench/support/runner.h"
#include "testbench/support/variant.h"
#include "vectors/renderer/renderer.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WIDTH = 480, HEIGHT = 270, FAINT = 25 /* levels: under the default threshold */ };

typedef enum {
    SURFACE,       /* has its four neighbours' id and normal: any edge there is a texture's */
    FAINT_OUTLINE, /* differs only faintly from each neighbour that has not */
    OUTLINE,
} region;

typedef struct {
    frame in, truth;
    uint8_t *regions;
} shot;

static bool same_surface(const frame *in, size_t p, size_t q)
{
    const uint8_t *ids = in->planes[UNJAG_PLANE_ID], *normals = in->planes[UNJAG_PLANE_NORMAL];
    return ids[p] == ids[q] && memcmp(normals + 3 * p, normals + 3 * q, 3) == 0;
}

static region region_at(const frame *in, uint32_t x, uint32_t y)
{
    static const int steps[][2] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    region found = SURFACE;
    for (size_t i = 0; i < 4; i++) {
        const uint32_t u = x + (uint32_t)steps[i][0], v = y + (uint32_t)steps[i][1];
        if (u >= WIDTH || v >= HEIGHT || same_surface(in, v * WIDTH + u, y * WIDTH + x))
            continue;
        for (size_t c = 0; c < 3; c++)
            if (abs(frame_at(in, u, v)[c] - frame_at(in, x, y)[c]) > FAINT)
                return OUTLINE;
        found = FAINT_OUTLINE;
    }
    return found;
}

/* With every plane. The predicate is the id. */
static shot shoot(const char *name, uint64_t seed)
{
    const unjag_config all = variant_named("mlaa+edges.depth,normal,id").config;
    const footage what = {
        .kind = scene_named(name), .seed = seed, .width = WIDTH, .height = HEIGHT};
    renderer *r = renderer_open(&what, false);
    shot s = {.in = render_input(r, 0, &all), .regions = allocate(WIDTH, HEIGHT)};
    s.truth = render_truth(r);
    renderer_close(r);
    s.in.planes[UNJAG_PLANE_PREDICATE] =
        memcpy(allocate(WIDTH, HEIGHT), s.in.planes[UNJAG_PLANE_ID], (size_t)WIDTH * HEIGHT);
    for (uint32_t i = 0; i < WIDTH * HEIGHT; i++)
        s.regions[i] = (uint8_t)region_at(&s.in, i % WIDTH, i / WIDTH);
    return s;
}

static void shot_free(shot *s)
{
    frame_free(&s->in);
    frame_free(&s->truth);
    free(s->regions);
}

/* Gains are in dB towards the truth, over no filter. */
typedef struct {
    double gain, faint_gain;
    size_t changed_surface; /* pixels */
} outcome;

/* Also holds the frame to the float reference's. */
static outcome outcome_of(const shot *s, const char *name)
{
    const unjag_config config = variant_named(name).config;
    frame out = frame_filtered(&s->in, config), exact = float_filtered(&s->in, config);
    outcome o = {.gain = frame_psnr(&out, &s->truth) - frame_psnr(&s->in, &s->truth)};
    double before = 0, after = 0;
    for (size_t i = 0; i < (size_t)WIDTH * HEIGHT; i++) {
        o.changed_surface +=
            s->regions[i] == SURFACE && memcmp(out.bytes + 3 * i, s->in.bytes + 3 * i, 3) != 0;
        for (size_t at = 3 * i; s->regions[i] == FAINT_OUTLINE && at < 3 * i + 3; at++) {
            before += pow(s->in.bytes[at] - s->truth.bytes[at], 2);
            after += pow(out.bytes[at] - s->truth.bytes[at], 2);
        }
    }
    o.faint_gain = 10 * log10(before / after);
    const double agreement = frame_psnr(&out, &exact);
    printf(
        "%-60s gains %5.2f dB, %5.2f on faint outlines; changes %5zu inside; %.0f dB from float\n",
        name, o.gain, o.faint_gain, o.changed_surface, agreement);
    fflush(stdout);
    ck_assert_double_ge(agreement, 50);
    frame_free(&out);
    frame_free(&exact);
    return o;
}

/* The threshold is a fifth of the default between objects, and twice the default elsewhere. */
#define PREDICATED "+predication.steps+predication-strength.0.9"

static void expect_better(const shot *s, const char *plain_name, const char *name,
                          double least_faint_gain)
{
    const outcome plain = outcome_of(s, plain_name), o = outcome_of(s, name);
    ck_assert_double_lt(plain.faint_gain, 0.1);
    ck_assert_double_gt(o.faint_gain, least_faint_gain);
    ck_assert_uint_gt(plain.changed_surface, 0);
    ck_assert_uint_eq(o.changed_surface, 0);
}

START_TEST(predication_finds_faint_outlines_and_changes_less_texture)
{
    shot s = shoot("slabs", 2);
    expect_better(&s, "smaa", "smaa" PREDICATED, 2);
    expect_better(&s, "mlaa-edge", "mlaa-edge" PREDICATED, 1);

    /* A threshold that low everywhere finds them too, at the textures' cost. */
    const outcome low = outcome_of(&s, "smaa+threshold.0.02");
    ck_assert_uint_gt(low.changed_surface, WIDTH * HEIGHT / 50);
    ck_assert_double_lt(low.gain, outcome_of(&s, "smaa" PREDICATED).gain);
    shot_free(&s);
}
END_TEST

START_TEST(depth_and_ids_find_outlines_that_color_misses_and_leave_textures_alone)
{
    shot s = shoot("slabs", 2);
    expect_better(&s, "mlaa", "mlaa+edges.depth", 3);
    expect_better(&s, "mlaa", "mlaa+edges.id", 3);
    shot_free(&s);
}
END_TEST

START_TEST(normals_find_creases_that_color_and_depth_miss_and_leave_textures_alone)
{
    shot s = shoot("carousel", 1);
    expect_better(&s, "mlaa", "mlaa+edges.normal", 0.4);
    ck_assert_double_gt(outcome_of(&s, "mlaa+edges.depth,normal").gain,
                        outcome_of(&s, "mlaa+edges.depth").gain + 0.2);
    shot_free(&s);
}
END_TEST

int main(void)
{
    TCase *cases;
    Suite *const suites[] = {suite_with_case("claims of sources", &cases), NULL};
    tcase_add_test(cases, predication_finds_faint_outlines_and_changes_less_texture);
    tcase_add_test(cases, depth_and_ids_find_outlines_that_color_misses_and_leave_textures_alone);
    tcase_add_test(cases, normals_find_creases_that_color_and_depth_miss_and_leave_textures_alone);
    return run_suites(suites);
}
