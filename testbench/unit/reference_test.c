/* The floating-point reference against cases worked out on paper from the definition of SMAA. */
#include <check.h>
#include <math.h>
#include <string.h>

#include "testbench/reference/reference.h"
#include "testbench/unit/suites.h"

#define SIZE 48
/* Hand-made runs start at T(START,ROW). */
#define START 4
#define ROW   10

#define assert_close(actual, expected) ck_assert_double_eq_tol(actual, expected, 1e-9)

static const ref_pixel black = {{0, 0, 0, 1}};
static const ref_pixel white = {{1, 1, 1, 1}};

static ref_pixel input[SIZE * SIZE], output[SIZE * SIZE];
static ref_edge edges[SIZE * SIZE];
static ref_shares shares[SIZE * SIZE];
static const ref_image image = {SIZE, SIZE, input};
static ref_settings settings;

static int at(int x, int y)
{
    return y * SIZE + x;
}

static ref_pixel grey(double level)
{
    return (ref_pixel){{level, level, level, 1}};
}

/* Paints from (x0,y0) to the right and the bottom border. */
static void paint_from(int x0, int y0, ref_pixel color)
{
    for (int y = y0; y < SIZE; y++)
        for (int x = x0; x < SIZE; x++)
            input[at(x, y)] = color;
}

/* A staircase whose middle run, of 8 pixels, is down at its left end and up at its right. */
static void paint_z(ref_pixel color)
{
    paint_from(0, ROW + 1, color);
    paint_from(START, ROW, color);
    paint_from(START + 8, ROW - 1, color);
}

static void lay_run(int length)
{
    for (int k = 0; k < length; k++)
        edges[at(START + k, ROW)].top = true;
}

/* A left edge, placed relative to the run's first pixel: dy is -1 for an up crossing, 0 for a down
 * crossing, and -2 or 1 for a corner. */
static void lay_left_edge(int dx, int dy)
{
    edges[at(START + dx, ROW + dy)].left = true;
}

static void lay_rising_stairs(int steps)
{
    for (int k = 0; k < steps; k++)
        edges[at(START + k, ROW - k)] = (ref_edge){true, true};
}

static void find_shares(void)
{
    ref_find_shares(edges, SIZE, SIZE, &settings, shares);
}

static void find_edges_and_shares(void)
{
    ref_find_edges(&image, &settings, edges);
    find_shares();
}

/* The shares of the pixels under and over the run, `place` steps from its left end. */
static double under(int place)
{
    return shares[at(START + place, ROW)].up;
}

static double over(int place)
{
    return shares[at(START + place, ROW - 1)].down;
}

static void start_blank(void)
{
    paint_from(0, 0, black);
    memset(edges, 0, sizeof edges);
    memset(shares, 0, sizeof shares);
    settings = ref_smaa_preset(REF_HIGH);
}

START_TEST(ramp_has_the_worked_values)
{
    static const struct {
        int length, levels[5];
    } ramps[] = {{8, {111, 79, 47, 15, 0}}, {5, {102, 51, 6, 0, 0}}, {1, {31, 0, 0, 0, 0}}};

    for (size_t i = 0; i < sizeof ramps / sizeof *ramps; i++)
        for (int k = 0; k < 5; k++)
            ck_assert_int_eq((int)(255 * ref_ramp_area(k, ramps[i].length) + 1e-9),
                             ramps[i].levels[k]);
}
END_TEST

START_TEST(srgb_follows_the_standard_curve)
{
    ck_assert_double_eq_tol(ref_srgb_to_linear(0.5), 0.214041, 1e-6);
    ck_assert_double_eq_tol(ref_linear_to_srgb(0.5), 0.735357, 1e-6);
    assert_close(ref_srgb_to_linear(0.01292), 0.001);
    for (int level = 0; level <= 255; level++)
        assert_close(ref_linear_to_srgb(ref_srgb_to_linear(level / 255.0)), level / 255.0);
}
END_TEST

START_TEST(presets_have_the_published_values)
{
    static const ref_settings published[] = {
        [REF_LOW] = {0.15, 1, REF_EDGES_COLOR, 8, 8, 0, true, true},
        [REF_MEDIUM] = {0.1, 1, REF_EDGES_COLOR, 16, 16, 0, true, true},
        [REF_HIGH] = {0.1, 0.25, REF_EDGES_COLOR, 32, 16, 8, true, true},
        [REF_ULTRA] = {0.05, 0.25, REF_EDGES_COLOR, 64, 16, 16, true, true},
    };
    ref_settings expected = published[_i];
    ref_settings actual = ref_smaa_preset((ref_preset)_i);

    ck_assert_int_eq(actual.edges, expected.edges);
    assert_close(actual.threshold, expected.threshold);
    ck_assert_int_eq(actual.local_contrast, expected.local_contrast);
    ck_assert_int_eq(actual.reach_x, expected.reach_x);
    ck_assert_int_eq(actual.reach_y, expected.reach_y);
    ck_assert_int_eq(actual.diagonal_reach, expected.diagonal_reach);
    assert_close(actual.corner_rounding, expected.corner_rounding);
    ck_assert_int_eq(actual.linear_light, expected.linear_light);
}
END_TEST

START_TEST(difference_equal_to_the_threshold_is_an_edge)
{
    /* As doubles, 0.3 - 0.2 falls short of 0.1. */
    paint_from(0, 0, grey(0.2));
    paint_from(10, 0, grey(0.3));
    paint_from(20, 0, grey(0.399));
    ref_find_edges(&image, &settings, edges);
    ck_assert(edges[at(10, 5)].left);
    ck_assert(!edges[at(20, 5)].left);
}
END_TEST

START_TEST(luma_misses_a_blue_edge_that_color_finds)
{
    paint_from(0, ROW, (ref_pixel){{0, 0, 1, 1}});
    ref_find_edges(&image, &settings, edges);
    ck_assert(edges[at(5, ROW)].top);

    settings.edges = REF_EDGES_LUMA;
    ref_find_edges(&image, &settings, edges);
    ck_assert(!edges[at(5, ROW)].top);
}
END_TEST

START_TEST(border_has_no_edges_even_at_threshold_zero)
{
    settings.threshold = 0;
    ref_find_edges(&image, &settings, edges);
    ck_assert(!edges[at(0, 5)].left && edges[at(0, 5)].top);
    ck_assert(edges[at(5, 0)].left && !edges[at(5, 0)].top);
}
END_TEST

START_TEST(local_contrast_drops_an_edge_under_half_of_the_next)
{
    paint_from(10, 0, grey(0.2)); /* a step of 0.2, then one of 0.5 */
    paint_from(11, 0, grey(0.7));
    paint_from(20, 0, grey(0.3)); /* a step of 0.4, then one of exactly half that */
    paint_from(21, 0, grey(0.1));
    paint_from(30, 0, grey(0.6)); /* a step of 0.5, then one of 0.2 */
    paint_from(31, 0, grey(0.8));
    ref_find_edges(&image, &settings, edges);
    ck_assert(!edges[at(10, 5)].left && edges[at(11, 5)].left);
    ck_assert(edges[at(20, 5)].left && edges[at(21, 5)].left);
    ck_assert(edges[at(30, 5)].left && !edges[at(31, 5)].left);

    settings.local_contrast = false;
    ref_find_edges(&image, &settings, edges);
    ck_assert(edges[at(10, 5)].left && edges[at(31, 5)].left);
}
END_TEST

START_TEST(edges_see_alpha_but_not_hidden_color)
{
    paint_from(10, 0, (ref_pixel){{0, 0, 0, 0}});
    paint_from(20, 0, (ref_pixel){{1, 1, 1, 0}});
    ref_find_edges(&image, &settings, edges);
    ck_assert(edges[at(10, 5)].left);
    ck_assert(!edges[at(20, 5)].left);
}
END_TEST

START_TEST(z_ramps_in_from_both_ends)
{
    static const double sixteenths[8] = {7, 5, 3, 1, 0, 0, 0, 0};
    paint_z(white);
    find_edges_and_shares();
    for (int k = 0; k < 8; k++) {
        assert_close(under(k), sixteenths[k] / 16);
        assert_close(over(7 - k), sixteenths[k] / 16);
    }
}
END_TEST

START_TEST(vertical_run_uses_the_vertical_reach)
{
    /* The transposed Z. A reach of 3 sees 4 pixels from either end: A(0,4) = 3/8. */
    paint_from(ROW + 1, 0, white);
    paint_from(ROW, START, white);
    paint_from(ROW - 1, START + 8, white);
    settings.reach_y = 3;
    find_edges_and_shares();
    assert_close(shares[at(ROW, START)].left, 3.0 / 8);
    assert_close(shares[at(ROW - 1, START + 7)].right, 3.0 / 8);
}
END_TEST

START_TEST(run_stops_at_a_crossing)
{
    lay_run(20);
    lay_left_edge(0, 0);
    lay_left_edge(4, -1);
    find_shares();
    assert_close(under(0), 3.0 / 8);
    assert_close(over(3), 3.0 / 8);
    assert_close(over(4), 15.0 / 32);
}
END_TEST

START_TEST(end_exactly_at_the_reach_keeps_its_crossing)
{
    lay_run(20);
    lay_left_edge(0, 0);
    settings.reach_x = 4;
    find_shares();
    assert_close(under(4), 1.0 / 72);
    assert_close(under(5), 0);
}
END_TEST

START_TEST(end_cut_off_by_the_reach_has_no_corner)
{
    lay_run(20);
    lay_left_edge(0, 0);
    lay_left_edge(9, 1);
    settings.reach_x = 4;
    find_shares();
    assert_close(under(4), 1.0 / 72);
}
END_TEST

START_TEST(end_with_both_crossings_completes_a_z)
{
    lay_run(8);
    lay_left_edge(0, -1);
    lay_left_edge(0, 0);
    find_shares();
    assert_close(under(0) + over(0), 0);

    lay_left_edge(8, -1);
    find_shares();
    assert_close(under(0), 7.0 / 16);
    assert_close(over(0), 0);
    assert_close(over(7), 7.0 / 16);

    lay_left_edge(8, 0);
    find_shares();
    assert_close(under(0) + over(0) + under(7) + over(7), 0);
}
END_TEST

START_TEST(short_u_is_rounded_off)
{
    /* A(0,3) = 1/3, and the middle pixel gets A(1,3) = 1/24 from each end. */
    lay_run(3);
    lay_left_edge(0, 0);
    lay_left_edge(3, 0);
    find_shares();
    assert_close(under(0), (29 * sqrt(1.0 / 6) + 3.0 / 3) / 32);
    assert_close(under(1), 2 * (29 * sqrt(1.0 / 48) + 3.0 / 24) / 32);
    assert_close(under(2), under(0));
    assert_close(over(1), 0);
}
END_TEST

START_TEST(long_u_has_the_plain_ramp)
{
    lay_run(40);
    lay_left_edge(0, -1);
    lay_left_edge(40, -1);
    settings.reach_x = 64;
    find_shares();
    assert_close(over(0), 39.0 / 80);
}
END_TEST

START_TEST(corner_weakens_the_shares_nearer_to_it)
{
    /* A Z of 5: A is 2/5, 1/5 and 1/40, and in the middle the corner has half its strength. */
    lay_run(5);
    lay_left_edge(0, 0);
    lay_left_edge(0, 1);
    lay_left_edge(5, -1);
    find_shares();
    assert_close(under(0), 0.4 * 0.25);
    assert_close(under(1), 0.2 * 0.25);
    assert_close(under(2), 0.025 * 0.625);
    assert_close(over(2), 0.025);
    assert_close(over(4), 0.4);

    lay_left_edge(5, -2);
    find_shares();
    assert_close(over(4), 0.4 * 0.25);

    settings.corner_rounding = 1;
    find_shares();
    assert_close(under(0), 0.4);
}
END_TEST

START_TEST(long_rising_diagonal_gives_each_side_a_quarter)
{
    /* Both arms are capped. Each of the two lines halves one pixel and misses the other. */
    for (int x = 1; x < SIZE; x++)
        paint_from(x, SIZE - x, white);
    find_edges_and_shares();
    assert_close(shares[at(24, 24)].up, 0.25);
    assert_close(shares[at(24, 23)].down, 0.25);
    assert_close(shares[at(24, 24)].left, 0);
}
END_TEST

START_TEST(long_falling_diagonal_gives_each_side_a_quarter)
{
    for (int x = 0; x < SIZE; x++)
        for (int y = x; y < SIZE; y++)
            input[at(x, y)] = white;
    find_edges_and_shares();
    assert_close(shares[at(24, 24)].up, 0.25);
    assert_close(shares[at(24, 23)].down, 0.25);
    /* The risers belong to pixels with no top edge, so they remain runs of one. */
    assert_close(shares[at(24, 24)].right, 0.125);
}
END_TEST

START_TEST(ends_of_a_rising_diagonal_tilt_its_line)
{
    /* Codes 1 and 1: the line from (1,0) to (5,5), which climbs 5/4 in the first pixel. */
    lay_rising_stairs(4);
    lay_left_edge(4, -4);
    find_shares();
    assert_close(under(0), 2.0 / 5);
    assert_close(over(0), 1.0 / 40);
}
END_TEST

START_TEST(falling_diagonal_swaps_the_two_shares)
{
    /* The rising case upside down, with the same codes. */
    for (int k = 0; k < 4; k++) {
        edges[at(START + k, ROW + k)].top = true;
        lay_left_edge(k + 1, k);
    }
    lay_left_edge(0, -1);
    find_shares();
    assert_close(under(0), 1.0 / 40);
    assert_close(over(0), 2.0 / 5);
}
END_TEST

START_TEST(three_steps_are_no_diagonal)
{
    lay_rising_stairs(3);
    find_shares();
    assert_close(shares[at(START + 1, ROW - 1)].up, 0.125);
    assert_close(shares[at(START + 1, ROW - 1)].left, 0.125);
}
END_TEST

START_TEST(vertical_reach_caps_the_diagonal_reach)
{
    /* A reach of 1 gives arms of 1 and 0 steps, too short for a diagonal. */
    lay_rising_stairs(9);
    settings.reach_y = 1;
    find_shares();
    assert_close(shares[at(START + 4, ROW - 4)].up, 0.125);
}
END_TEST

START_TEST(tie_between_the_axes_goes_up_and_down)
{
    ck_assert(ref_blends_sideways((ref_shares){.up = 0.2, .down = 0.2, .right = 0.21}));
    /* As doubles, 0.1 + 0.2 exceeds 0.3. */
    ck_assert(!ref_blends_sideways((ref_shares){.down = 0.3, .left = 0.1 + 0.2}));
}
END_TEST

START_TEST(blend_weighs_each_mix_by_its_share)
{
    input[at(5, 4)] = white;
    input[at(5, 6)] = grey(0.5);
    input[at(4, 5)] = white;
    shares[at(5, 5)] = (ref_shares){.up = 0.4, .down = 0.1, .left = 0.3};
    settings.linear_light = false;
    ref_blend(&image, shares, &settings, output);
    assert_close(output[at(5, 5)].c[0], (0.4 * 0.4 + 0.1 * 0.05) / 0.5);
}
END_TEST

START_TEST(z_is_blended_in_linear_light)
{
    paint_z(white);
    ck_assert(ref_smaa(&image, &settings, output));
    assert_close(output[at(START, ROW)].c[1], 1.055 * pow(9.0 / 16, 1 / 2.4) - 0.055);
    ck_assert_double_eq(output[at(START, ROW)].c[3], 1);
}
END_TEST

START_TEST(straight_edge_is_copied_exactly)
{
    paint_from(0, ROW, (ref_pixel){{0.9, 0.3, 0.7, 0.6}});
    ck_assert(ref_smaa(&image, &settings, output));
    ck_assert_mem_eq(output, input, sizeof input);
}
END_TEST

START_TEST(transparent_background_leaves_no_fringe)
{
    const ref_pixel orange = {{1, 0.5, 0, 1}};
    paint_from(0, 0, (ref_pixel){{0, 0, 1, 0}});
    paint_z(orange);
    ck_assert(ref_smaa(&image, &settings, output));

    ref_pixel inside = output[at(START, ROW)], outside = output[at(START + 7, ROW - 1)];
    assert_close(inside.c[3], 9.0 / 16);
    assert_close(outside.c[3], 7.0 / 16);
    for (int i = 0; i < 3; i++) {
        assert_close(inside.c[i], orange.c[i]);
        assert_close(outside.c[i], orange.c[i]);
    }
}
END_TEST

START_TEST(pixel_that_stays_transparent_keeps_its_color)
{
    paint_from(0, 0, (ref_pixel){{1, 1, 1, 0}});
    input[at(5, 5)] = (ref_pixel){{0.2, 0.4, 0.6, 0}};
    shares[at(5, 5)].up = 0.25;
    ref_blend(&image, shares, &settings, output);
    ck_assert_mem_eq(output, input, sizeof input);
}
END_TEST

Suite *reference_suite(void)
{
    TCase *cases = tcase_create("smaa");
    tcase_add_checked_fixture(cases, start_blank, NULL);
    tcase_add_test(cases, ramp_has_the_worked_values);
    tcase_add_test(cases, srgb_follows_the_standard_curve);
    tcase_add_loop_test(cases, presets_have_the_published_values, REF_LOW, REF_ULTRA + 1);
    tcase_add_test(cases, difference_equal_to_the_threshold_is_an_edge);
    tcase_add_test(cases, luma_misses_a_blue_edge_that_color_finds);
    tcase_add_test(cases, border_has_no_edges_even_at_threshold_zero);
    tcase_add_test(cases, local_contrast_drops_an_edge_under_half_of_the_next);
    tcase_add_test(cases, edges_see_alpha_but_not_hidden_color);
    tcase_add_test(cases, z_ramps_in_from_both_ends);
    tcase_add_test(cases, vertical_run_uses_the_vertical_reach);
    tcase_add_test(cases, run_stops_at_a_crossing);
    tcase_add_test(cases, end_exactly_at_the_reach_keeps_its_crossing);
    tcase_add_test(cases, end_cut_off_by_the_reach_has_no_corner);
    tcase_add_test(cases, end_with_both_crossings_completes_a_z);
    tcase_add_test(cases, short_u_is_rounded_off);
    tcase_add_test(cases, long_u_has_the_plain_ramp);
    tcase_add_test(cases, corner_weakens_the_shares_nearer_to_it);
    tcase_add_test(cases, long_rising_diagonal_gives_each_side_a_quarter);
    tcase_add_test(cases, long_falling_diagonal_gives_each_side_a_quarter);
    tcase_add_test(cases, ends_of_a_rising_diagonal_tilt_its_line);
    tcase_add_test(cases, falling_diagonal_swaps_the_two_shares);
    tcase_add_test(cases, three_steps_are_no_diagonal);
    tcase_add_test(cases, vertical_reach_caps_the_diagonal_reach);
    tcase_add_test(cases, tie_between_the_axes_goes_up_and_down);
    tcase_add_test(cases, blend_weighs_each_mix_by_its_share);
    tcase_add_test(cases, z_is_blended_in_linear_light);
    tcase_add_test(cases, straight_edge_is_copied_exactly);
    tcase_add_test(cases, transparent_background_leaves_no_fringe);
    tcase_add_test(cases, pixel_that_stays_transparent_keeps_its_color);

    Suite *suite = suite_create("reference");
    suite_add_tcase(suite, cases);
    return suite;
}
