/* What DLAA and each of its settings claim, on pictures whose results can be worked out from the
 * definition. Where a test loops, 1 transposes its picture. */
#include "grey.h"
#include "suites.h"

#include <math.h>
#include <string.h>

enum { SIDE = 64, MIDDLE = SIDE / 2, DARK = 40, LIGHT = 200 };

/* The intensity of a grey, and the published threshold in levels of it. */
#define INTENSITY(level) (0.99 * (level))
#define THRESHOLD        (0.1 * 255)

static unjag_config dlaa(const char *preset, bool long_edges)
{
    unjag_config config = defaults_of(UNJAG_DLAA, preset);
    config.long_edges = long_edges;
    return config;
}

/* `dark`, and `light` below an edge that lies under row MIDDLE until column MIDDLE, and above that
 * row from there on. */
static frame stair(int dark, int light, bool transposed)
{
    const frame f = frame_new(SIDE, SIDE, UNJAG_GRAY8);
    for (uint32_t across = 0; across < SIDE; across++)
        for (uint32_t along = 0; along < SIDE; along++)
            *frame_along(&f, along, across, transposed) =
                (uint8_t)(across > (along < MIDDLE ? MIDDLE : MIDDLE - 1U) ? light : dark);
    return f;
}

/* The row of a filtered stair that has the step. Every path must give the same. */
typedef struct {
    uint8_t at[SIDE];
} row;

static row filtered_step(int dark, int light, unjag_config config, bool transposed)
{
    frame in = stair(dark, light, transposed), out = frame_filtered(&in, config);
    for (config.cpu = UNJAG_CPU_AUTO; next_path(&config);) {
        frame other = frame_filtered(&in, config);
        ck_assert_uint_eq(frame_compare(&out, &other).count, 0);
        frame_free(&other);
    }
    row result;
    for (uint32_t along = 0; along < SIDE; along++)
        result.at[along] = *frame_along(&out, along, MIDDLE, transposed);
    frame_free(&in);
    frame_free(&out);
    return result;
}

static void expect_level(int got, double expected)
{
    ck_assert_msg(fabs(got - expected) < 0.75, "%d, where %.2f was expected", got, expected);
}

/* Two pixels before the step, the blur along the edge has one light pixel in its six terms. `bend`
 * is the high pass across the edge, and `part` the share of that weight that counts. */
static double blurred_before_step(int dark, int light, double bend, double gain, double threshold,
                                  double part)
{
    const double blur = dark + (light - dark) / 6.0;
    const double weight = (gain * INTENSITY(bend) - threshold) / INTENSITY(blur);
    return dark + part * fmin(fmax(weight, 0), 1) * (blur - dark);
}

START_TEST(short_edge_is_blurred_along_its_length_and_half_as_far_down_a_column)
{
    const row got = filtered_step(DARK, LIGHT, dlaa(NULL, false), _i);
    expect_level(got.at[MIDDLE - 2], DARK + (LIGHT - DARK) / (_i ? 12.0 : 6.0));
    expect_level(got.at[MIDDLE + 1], LIGHT - (LIGHT - DARK) / (_i ? 12.0 : 6.0));
    ck_assert_int_eq(got.at[MIDDLE - 3], DARK);
    ck_assert_int_eq(got.at[MIDDLE + 2], LIGHT);
}
END_TEST

START_TEST(weight_follows_gain_and_threshold)
{
    enum { LOW = 150, HIGH = 240 };
    static const double thresholds[] = {0.02, 0.1, 0.4, 1};
    unjag_config config = dlaa(NULL, false);
    for (config.gain = 1; config.gain <= 8; config.gain++) {
        for (size_t i = 0; i < sizeof thresholds / sizeof *thresholds; i++) {
            config.threshold = UNJAG_Q16(thresholds[i]);
            expect_level(filtered_step(LOW, HIGH, config, _i).at[MIDDLE - 2],
                         blurred_before_step(LOW, HIGH, (HIGH - LOW) / 2.0, config.gain,
                                             255 * thresholds[i], _i ? 0.5 : 1));
        }
    }
}
END_TEST

/* A line of one pixel bends the two rows on either side of it, and the sharp variant sees only one.
 * Where a dot on the second row is within the blur, that tells them apart. */
START_TEST(soft_variant_finds_an_edge_two_pixels_away_and_blurs_both_axes_alike)
{
    enum { DOT = DARK + 30 }; /* too faint to be an edge itself */
    frame in = grey_square(SIDE, DARK);
    for (uint32_t along = 0; along < SIDE; along++)
        *frame_along(&in, along, MIDDLE + 2, _i) = LIGHT;
    *frame_along(&in, MIDDLE + 2, MIDDLE, _i) = DOT;
    frame sharp = frame_filtered(&in, dlaa("sharp", false));
    frame soft = frame_filtered(&in, dlaa("soft", false));
    ck_assert_int_eq(*frame_along(&sharp, MIDDLE, MIDDLE, _i), DARK);
    expect_level(*frame_along(&soft, MIDDLE, MIDDLE, _i),
                 blurred_before_step(DARK, DOT, (LIGHT - DARK) / 4.0, 3, THRESHOLD, 1));
    frame_free(&in);
    frame_free(&sharp);
    frame_free(&soft);
}
END_TEST

/* Every pixel of the step's row has a full edge, so the long pass takes it all the way to the mean
 * of the 16 beside it. */
START_TEST(long_pass_ramps_a_shallow_edge_that_the_short_pass_leaves)
{
    const row without = filtered_step(DARK, LIGHT, dlaa(NULL, false), _i);
    const row with = filtered_step(DARK, LIGHT, dlaa(NULL, true), _i);
    for (int distance = 3; distance <= 12; distance++) {
        const double ramp = (LIGHT - DARK) * fmax(9 - distance, 0) / 16;
        ck_assert_int_eq(without.at[MIDDLE - distance], DARK);
        ck_assert_int_eq(without.at[MIDDLE - 1 + distance], LIGHT);
        expect_level(with.at[MIDDLE - distance], DARK + ramp);
        expect_level(with.at[MIDDLE - 1 + distance], LIGHT - ramp);
    }
}
END_TEST

/* With a contrast of 48, a pixel on the edge has a strength of 0.745, and the two at the step have
 * 1. That makes a weight of 0.554 along the edge, against 0 across it. */
START_TEST(long_edge_needs_a_lead_above_the_long_threshold)
{
    enum { CONTRAST = 48, DISTANCE = 3 };
    const double strength = 4 * INTENSITY(CONTRAST) / 255, weight = (14 * strength + 2) / 8 - 1;
    unjag_config config = dlaa(NULL, true);
    config.long_threshold = UNJAG_Q16(weight - 0.001);
    expect_level(filtered_step(DARK, DARK + CONTRAST, config, _i).at[MIDDLE - DISTANCE],
                 DARK + weight * CONTRAST * (9 - DISTANCE) / 16);
    config.long_threshold = UNJAG_Q16(weight + 0.001);
    ck_assert_int_eq(filtered_step(DARK, DARK + CONTRAST, config, _i).at[MIDDLE - DISTANCE], DARK);
}
END_TEST

START_TEST(straight_edge_stays_sharp)
{
    frame in = frame_new(SIDE, SIDE, UNJAG_GRAY8);
    for (uint32_t across = 0; across < SIDE; across++)
        for (uint32_t along = 0; along < SIDE; along++)
            *frame_along(&in, along, across, _i) = across > MIDDLE ? LIGHT : DARK;
    ck_assert_uint_eq(changed_by(&in, dlaa(NULL, true)), 0);
    frame_free(&in);
}
END_TEST

/* The loop index is the colour. Alpha gets the long pass's ramp, whatever it is. */
START_TEST(shape_of_any_color_on_a_clear_ground_is_smoothed_without_a_fringe)
{
    static const uint8_t shapes[][4] = {{0, 0, 0, 255}, {255, 255, 255, 255}, {250, 128, 3, 255}};
    static const uint8_t ground[] = {0, 255, 255, 0};
    frame mask = stair(0, 1, false), in = frame_new(SIDE, SIDE, UNJAG_RGBA);
    for (size_t i = 0; i < frame_size(&mask); i++)
        memcpy(in.bytes + 4 * i, mask.bytes[i] ? shapes[_i] : ground, 4);
    frame out = frame_filtered(&in, dlaa(NULL, true));
    for (size_t i = 0; i < frame_size(&out); i += 4)
        ck_assert_mem_eq(out.bytes + i, out.bytes[i + 3] ? shapes[_i] : ground, 3);
    for (uint32_t distance = 3; distance <= 9; distance++)
        expect_level(frame_along(&out, MIDDLE - distance, MIDDLE, false)[3],
                     255.0 * (9 - distance) / 16);
    frame_free(&mask);
    frame_free(&in);
    frame_free(&out);
}
END_TEST

START_TEST(output_is_nine_lines_late_or_two_without_long_edges)
{
    ck_assert_uint_eq(delay_of(dlaa(NULL, true)), 9);
    ck_assert_uint_eq(delay_of(dlaa(NULL, false)), 2);
}
END_TEST

SUITE("dlaa")
{
    const TTest *const on_both_axes[] = {
        short_edge_is_blurred_along_its_length_and_half_as_far_down_a_column,
        weight_follows_gain_and_threshold,
        soft_variant_finds_an_edge_two_pixels_away_and_blurs_both_axes_alike,
        long_pass_ramps_a_shallow_edge_that_the_short_pass_leaves,
        long_edge_needs_a_lead_above_the_long_threshold,
        straight_edge_stays_sharp};
    for (size_t i = 0; i < sizeof on_both_axes / sizeof(const TTest *); i++)
        tcase_add_loop_test(cases, on_both_axes[i], 0, 2);
    tcase_add_loop_test(cases, shape_of_any_color_on_a_clear_ground_is_smoothed_without_a_fringe, 0,
                        3);
    tcase_add_test(cases, output_is_nine_lines_late_or_two_without_long_edges);
}
