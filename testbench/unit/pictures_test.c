/* What SMAA draws: against the float reference, against the truth, and on shapes that filters are
 * known to spoil. */
#include "suites.h"
#include "testbench/support/float_form.h"
#include "testbench/support/frame_file.h"
#include "testbench/support/paint.h"

#include <stdio.h>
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

static unjag_config smaa(const char *preset)
{
    unjag_config config;
    ck_assert_int_eq(unjag_defaults(&config, UNJAG_SMAA, preset), UNJAG_OK);
    return config;
}

START_TEST(scene_agrees_with_float_in_every_preset_source_and_space)
{
    frame in = load_scene(_i, "");
    for (uint32_t choice = 0; choice < 4 * PRESETS; choice++) {
        unjag_config config = smaa(unjag_describe(UNJAG_SMAA)->presets[choice % PRESETS]);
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

START_TEST(scene_comes_as_near_to_its_truth_as_in_float)
{
    frame in = load_scene(_i, ""), truth = load_scene(_i, ".truth"),
          out = frame_filtered(&in, smaa(NULL));
    frame exact = float_filtered(&in, smaa(NULL));
    ck_assert_double_ge(frame_psnr(&out, &truth), frame_psnr(&in, &truth) + 1);
    ck_assert_double_ge(frame_psnr(&out, &truth), frame_psnr(&exact, &truth) - 0.05);
    frame_free(&exact);
    frame_free(&in);
    frame_free(&truth);
    frame_free(&out);
}
END_TEST

START_TEST(format_is_within_a_level_of_float_where_decisions_agree)
{
    enum { TRIALS = 60, WIDTH = 150, HEIGHT = 90 };
    size_t other_decisions = 0;
    for (uint32_t seed = 0; seed < TRIALS; seed++) {
        rng r = {100 * (uint64_t)_i + seed};
        const unjag_config config = random_config(&r, UNJAG_SMAA);
        frame in = random_frame(&r, WIDTH, HEIGHT, (unjag_format)_i);
        const float_error error = error_from_float(&in, config);
        ck_assert_msg(error.worst_error <= TOLERATED_ERROR, "seed %u: %d levels out", seed,
                      error.worst_error);
        other_decisions += error.other_edges + error.other_calls;
        frame_free(&in);
    }
    ck_assert_uint_le(other_decisions, TRIALS * WIDTH * HEIGHT / 200);
}
END_TEST

START_TEST(opaque_alpha_gives_the_bytes_of_rgb)
{
    rng r = {(uint64_t)_i};
    const unjag_config config = random_config(&r, UNJAG_SMAA);
    frame rgb = random_frame(&r, 90, 60, UNJAG_RGB888),
          in = frame_converted(&rgb, (unjag_format)_i);
    frame plain = frame_filtered(&rgb, config), expected = frame_converted(&plain, in.format),
          got = frame_filtered(&in, config);
    ck_assert_uint_gt(frame_compare(&got, &in).count, 0);
    ck_assert_uint_eq(frame_compare(&got, &expected).count, 0);
    frame *const all[] = {&rgb, &in, &plain, &expected, &got};
    for (size_t i = 0; i < 5; i++)
        frame_free(all[i]);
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
    frame in = slope(2, 5, shape, ground), out = frame_filtered(&in, smaa(NULL));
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

START_TEST(only_a_sloping_edge_is_changed)
{
    static const uint8_t light[] = {230, 230, 230, 255}, dark[] = {20, 20, 20, 255};
    frame in = slope((uint32_t)_i, 16, light, dark), out = frame_filtered(&in, smaa(NULL));
    ck_assert_int_eq(frame_compare(&in, &out).count > in.width / 2, _i != 0);
    ck_assert_uint_le(frame_compare(&in, &out).count, (size_t)_i * 2 * in.width);
    frame_free(&in);
    frame_free(&out);
}
END_TEST

Suite *pictures_suite(void)
{
    TCase *cases;
    Suite *suite = suite_with_case("pictures", &cases);
    tcase_add_loop_test(cases, scene_agrees_with_float_in_every_preset_source_and_space, 0, SCENES);
    tcase_add_loop_test(cases, scene_comes_as_near_to_its_truth_as_in_float, 0, SCENES);
    tcase_add_loop_test(cases, format_is_within_a_level_of_float_where_decisions_agree, 0,
                        UNJAG_GRAY8 + 1);
    tcase_add_loop_test(cases, opaque_alpha_gives_the_bytes_of_rgb, UNJAG_RGBA,
                        UNJAG_BGRA_PREMULTIPLIED + 1);
    tcase_add_test(cases, transparent_ground_leaves_no_fringe);
    tcase_add_loop_test(cases, only_a_sloping_edge_is_changed, 0, 2);
    return suite;
}
