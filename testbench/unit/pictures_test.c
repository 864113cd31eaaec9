/* What every filter draws: against the float reference, against the truth, and on shapes that
 * filters are known to spoil. The loop index is the filter, unless a test names SMAA. */
#include "suites.h"
#include "testbench/reference/compare.h"
#include "testbench/reference/reference.h"
#include "testbench/support/paint.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    double least_agreement; /* with float, in dB; flat-coloured art has more exact ties */
} scenes[] = {{"town", 50}, {"wires", 50}, {"triangles", 45}, {"dark", 45}, {"gauges", 45}};
enum { SCENES = sizeof scenes / sizeof *scenes, PRESETS = 4 };

static frame load_scene(int index, const char *kind)
{
    char path[64];
    snprintf(path, sizeof path, "vectors/frames/%s%s.png", scenes[index].name, kind);
    return frame_load(path);
}

/* The scenes share the choices out, unless the sweep is wide. */
START_TEST(smaa_agrees_with_float_in_every_preset_source_and_space)
{
    frame in = load_scene(_i, "");
    const uint32_t step = sweep(SCENES, 1);
    for (uint32_t choice = (uint32_t)_i % step; choice < 4 * PRESETS; choice += step) {
        unjag_config config =
            defaults_of(UNJAG_SMAA, unjag_describe(UNJAG_SMAA)->presets[choice % PRESETS]);
        config.edges = choice / PRESETS % 2 ? UNJAG_EDGES_LUMA : UNJAG_EDGES_COLOR;
        config.blend = choice / PRESETS / 2;
        frame fixed = frame_filtered(&in, config), exact = float_filtered(&in, config);
        const double agreement = frame_psnr(&fixed, &exact);
        ck_assert_msg(agreement >= scenes[_i].least_agreement, "choice %u: %.1f dB", choice,
                      agreement);
        frame_free(&fixed);
        frame_free(&exact);
    }
    frame_free(&in);
}
END_TEST

/* A floor must lie close under the gain, so one that is missing or stale fails too. */
START_TEST(scenes_agree_with_float_and_gain_as_much_as_the_floor)
{
    const double least = ref_filter_of((uint32_t)_i)->least_gain, most_margin = 0.1;
    double mean_gain = 0;
    for (int scene = 0; scene < SCENES; scene++) {
        frame in = load_scene(scene, ""), truth = load_scene(scene, ".truth");
        frame out = frame_filtered(&in, defaults_of((unjag_filter)_i, NULL)),
              exact = float_filtered(&in, defaults_of((unjag_filter)_i, NULL));
        ck_assert_double_ge(frame_psnr(&out, &exact), scenes[scene].least_agreement);
        const double gain = frame_psnr(&out, &truth) - frame_psnr(&in, &truth);
        ck_assert_double_gt(gain, 0);
        mean_gain += gain / SCENES;
        ck_assert_double_ge(frame_psnr(&out, &truth), frame_psnr(&exact, &truth) - 0.05);
        frame_free(&exact);
        frame_free(&in);
        frame_free(&truth);
        frame_free(&out);
    }
    ck_assert_msg(least > 0 && mean_gain >= least && mean_gain < least + most_margin,
                  "%s gains %.2f dB, and the least_gain of its reference is %.2f",
                  unjag_describe((unjag_filter)_i)->name, mean_gain, least);
}
END_TEST

START_TEST(no_two_filters_give_the_same_frame)
{
    const int count = filter_count();
    frame in = load_scene(0, ""), *outs = allocate((size_t)count, sizeof *outs);
    for (int a = 0; a < count; a++) {
        const unjag_config config = defaults_of((unjag_filter)a, NULL);
        add_random_planes(&(rng){1}, &in, &config);
        outs[a] = frame_filtered(&in, config);
        for (int b = 0; b < a; b++)
            ck_assert_msg(frame_compare(&outs[a], &outs[b]).count > 1000, "filters %d and %d", a,
                          b);
    }
    for (int a = 0; a < count; a++)
        frame_free(&outs[a]);
    free(outs);
    frame_free(&in);
}
END_TEST

START_TEST(every_format_is_within_a_level_of_float_where_decisions_agree)
{
    const uint32_t trials = sweep(10, 20) * UJ_FORMAT_COUNT;
    const uint32_t width = sweep(80, 120), height = sweep(45, 70);
    size_t other_decisions = 0, in_worst_frame = 0;
    for (uint32_t seed = 0; seed < trials; seed++) {
        rng r = {1000 * (uint64_t)_i + seed};
        const unjag_config config = random_config(&r, (unjag_filter)_i);
        frame in = random_frame(&r, width, height, nth_format(seed));
        add_random_planes(&r, &in, &config);
        const float_error error = error_from_float(&in, config);
        ck_assert_msg(error.worst_error <= TOLERATED_ERROR, "seed %u: %d levels out", seed,
                      error.worst_error);
        const size_t others = error.other_edges + error.other_calls;
        other_decisions += others;
        in_worst_frame = others > in_worst_frame ? others : in_worst_frame;
        frame_free(&in);
    }
    /* A checkerboard whose contrast is a rounding from the threshold can fill one frame. */
    const size_t most = most_other_decisions((uint32_t)_i, (size_t)trials * width * height);
    ck_assert_uint_le(most ? other_decisions - in_worst_frame : other_decisions, most);
}
END_TEST

START_TEST(opaque_alpha_gives_the_bytes_of_rgb)
{
    size_t changed = 0;
    for (unjag_format format = 0; unjag_pixel_size(format); format++) {
        if (unjag_pixel_size(format) != 4)
            continue;
        rng r = {format};
        const unjag_config config = random_config(&r, (unjag_filter)_i);
        frame rgb = random_frame(&r, 90, 60, UNJAG_RGB888), in = frame_converted(&rgb, format);
        add_random_planes(&(rng){format}, &rgb, &config);
        add_random_planes(&(rng){format}, &in, &config);
        frame plain = frame_filtered(&rgb, config), expected = frame_converted(&plain, format),
              got = frame_filtered(&in, config);
        changed += frame_compare(&got, &in).count;
        ck_assert_uint_eq(frame_compare(&got, &expected).count, 0);
        frame *const all[] = {&rgb, &in, &plain, &expected, &got};
        for (size_t i = 0; i < 5; i++)
            frame_free(all[i]);
    }
    ck_assert_uint_gt(changed, 0);
}
END_TEST

/* `shape` where y * run > x * rise + 20 * run, and `ground` above. */
static frame slope(uint32_t rise, uint32_t run, const uint8_t shape[4], const uint8_t ground[4])
{
    const frame f = frame_new(96, 64, UNJAG_RGBA);
    for (uint32_t y = 0; y < f.height; y++)
        for (uint32_t x = 0; x < f.width; x++)
            memcpy(frame_at(&f, x, y), y * run > x * rise + 20 * run ? shape : ground, 4);
    return f;
}

START_TEST(transparent_ground_leaves_no_fringe)
{
    static const uint8_t shape[] = {250, 128, 3, 255}, ground[] = {0, 255, 255, 0};
    const unjag_config config = defaults_of((unjag_filter)_i, NULL);
    frame in = slope(2, 5, shape, ground);
    add_random_planes(&(rng){1}, &in, &config);
    /* An edge through every pixel's centre, and downwards. */
    frame_add_plane(&in, &config, UNJAG_PLANE_DISTANCES);
    if (frame_add_plane(&in, &config, UNJAG_PLANE_OFFSETS))
        memset(in.planes[UNJAG_PLANE_OFFSETS], 0x20, sizeof(uint16_t) * in.width * in.height);
    if (_i == UNJAG_SRAA) { /* every shaded sample as near as the next */
        frame_add_plane(&in, &config, UNJAG_PLANE_DEPTH);
        frame_add_plane(&in, &config, UNJAG_PLANE_NORMAL);
    }
    frame out = frame_filtered(&in, config);
    size_t partial = 0;
    for (size_t i = 0; i < frame_size(&out); i += 4) {
        partial += out.bytes[i + 3] > 0 && out.bytes[i + 3] < 255;
        ck_assert_mem_eq(out.bytes + i, out.bytes[i + 3] ? shape : ground, 3);
    }
    ck_assert_uint_ge(partial, in.width);
    frame_free(&in);
    frame_free(&out);
}
END_TEST

START_TEST(morphological_filter_changes_only_a_sloping_edge)
{
    static const uint8_t light[] = {230, 230, 230, 255}, dark[] = {20, 20, 20, 255};
    for (uint32_t rise = 0; rise < 2; rise++) {
        frame in = slope(rise, 16, light, dark),
              out = frame_filtered(&in, defaults_of((unjag_filter)_i, NULL));
        ck_assert_int_eq(frame_compare(&in, &out).count > in.width / 2, rise);
        ck_assert_uint_le(frame_compare(&in, &out).count, (size_t)rise * 2 * in.width);
        frame_free(&in);
        frame_free(&out);
    }
}
END_TEST

/* The scenes have no planes. quality/claims_floors.c renders them for the other filters. */
static bool filters_color_alone(unjag_filter filter)
{
    return is_not_bypass(filter) && reads_no_plane(filter);
}

SUITE("pictures")
{
    add_filter_test(cases, every_format_is_within_a_level_of_float_where_decisions_agree,
                    is_not_bypass);
    add_filter_test(cases, opaque_alpha_gives_the_bytes_of_rgb, is_not_bypass);
    add_filter_test(cases, scenes_agree_with_float_and_gain_as_much_as_the_floor,
                    filters_color_alone);
    add_filter_test(cases, transparent_ground_leaves_no_fringe, is_not_bypass);
    tcase_add_loop_test(cases, smaa_agrees_with_float_in_every_preset_source_and_space, 0, SCENES);
    tcase_add_test(cases, no_two_filters_give_the_same_frame);
    add_filter_test(cases, morphological_filter_changes_only_a_sloping_edge, is_morphological);
}
