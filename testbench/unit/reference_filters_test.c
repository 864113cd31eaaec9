/* The reference's filters as wholes: their settings, and what they all do alike. */
#include "testbench/unit/reference_fixture.h"

static ref_pixel output[SIZE * SIZE];

static void filter(void)
{
    find_edges_and_shares();
    ref_blend(&image, shares, &settings, output);
}

START_TEST(presets_have_the_published_values)
{
    static const struct {
        double threshold, corner_rounding;
        int reach_x, reach_y, diagonal_reach;
    } published[] = {
        [REF_LOW] = {0.15, 1, 8, 8, 0},
        [REF_MEDIUM] = {0.1, 1, 16, 16, 0},
        [REF_HIGH] = {0.1, 0.25, 32, 16, 8},
        [REF_ULTRA] = {0.05, 0.25, 64, 16, 16},
    };
    settings = ref_smaa_preset((ref_preset)_i);
    assert_close(settings.threshold, published[_i].threshold);
    assert_close(settings.corner_rounding, published[_i].corner_rounding);
    ck_assert_int_eq(settings.reach_x, published[_i].reach_x);
    ck_assert_int_eq(settings.reach_y, published[_i].reach_y);
    ck_assert_int_eq(settings.diagonal_reach, published[_i].diagonal_reach);
    ck_assert_int_eq(settings.edges, REF_EDGES_COLOR);
    ck_assert(settings.local_contrast && settings.linear_light);
}
END_TEST

START_TEST(filters_make_their_own_choices)
{
    static const struct {
        ref_edge_source edges;
        int reach;
        ref_end_rule ends;
        ref_blend_rule blend;
    } defined[] = {
        [REF_SMAA] = {REF_EDGES_COLOR, 32, REF_ENDS_TUNED, REF_BLEND_STRONGER_AXIS},
        [REF_MLAA] = {REF_EDGES_LUMA, 32, REF_ENDS_SHAPES, REF_BLEND_LONGER_AXIS},
        [REF_MLAA_JIMENEZ] = {REF_EDGES_LUMA, 16, REF_ENDS_TUNED, REF_BLEND_CUBED},
        [REF_MLAA_BIRI] = {REF_EDGES_LAB, 32, REF_ENDS_BOTH_SIDES, REF_BLEND_ALL_SIDES},
        [REF_MLAA_EDGE] = {REF_EDGES_RELATIVE, 32, REF_ENDS_SHAPES, REF_BLEND_TWO_PASSES},
        [REF_MLAA_HYBRID] = {REF_EDGES_LINEAR, 32, REF_ENDS_TUNED, REF_BLEND_CUBED},
        [REF_SPUAA] = {REF_EDGES_LUMA, 63, REF_ENDS_BOTH_SIDES, REF_BLEND_LONGEST_RUN},
    };
    settings = ref_morph_defaults((ref_morph_filter)_i);
    ck_assert_int_eq(settings.edges, defined[_i].edges);
    ck_assert_int_eq(settings.reach_x, defined[_i].reach);
    ck_assert_int_eq(settings.reach_y, 16);
    ck_assert_int_eq(settings.ends, defined[_i].ends);
    ck_assert_int_eq(settings.blend, defined[_i].blend);
    ck_assert_int_eq(settings.stop_at_crossings, _i == REF_SMAA || _i == REF_SPUAA);
    ck_assert_int_eq(settings.splitting, _i == REF_MLAA_EDGE);
    ck_assert_int_eq(settings.solved_heights, _i == REF_MLAA_EDGE);
    ck_assert_int_eq(settings.local_contrast, _i == REF_SMAA);
    ck_assert_int_eq(settings.round_short_u, _i == REF_SMAA);
    ck_assert_int_eq(settings.diagonal_reach > 0, _i == REF_SMAA);
    ck_assert_int_eq(settings.corner_rounding < 1, _i == REF_SMAA);
}
END_TEST

START_TEST(z_is_blended_in_linear_light)
{
    settings = ref_morph_defaults((ref_morph_filter)_i);
    paint_z(white);
    filter();
    assert_close(output[at(START + 1, ROW)].c[1], 1.055 * pow(11.0 / 16, 1 / 2.4) - 0.055);
    ck_assert_double_eq(output[at(START + 1, ROW)].c[3], 1);
}
END_TEST

START_TEST(straight_edge_is_copied_exactly)
{
    settings = ref_morph_defaults((ref_morph_filter)_i);
    paint_from(0, ROW, (ref_pixel){{0.9, 0.3, 0.7, 0.6}});
    filter();
    ck_assert_mem_eq(output, input, sizeof input);
}
END_TEST

START_TEST(transparent_background_leaves_no_fringe)
{
    const ref_pixel orange = {{1, 0.5, 0, 1}};
    settings = ref_morph_defaults((ref_morph_filter)_i);
    paint_from(0, 0, (ref_pixel){{0, 0, 1, 0}});
    paint_z(orange);
    filter();

    ref_pixel inside = output[at(START + 1, ROW)], outside = output[at(START + 6, ROW - 1)];
    assert_close(inside.c[3], 11.0 / 16);
    assert_close(outside.c[3], 5.0 / 16);
    for (int i = 0; i < 3; i++) {
        assert_close(inside.c[i], orange.c[i]);
        assert_close(outside.c[i], orange.c[i]);
    }
}
END_TEST

Suite *reference_filters_suite(void)
{
    TCase *cases;
    Suite *suite = blank_suite("reference filters", &cases);
    tcase_add_loop_test(cases, presets_have_the_published_values, REF_LOW, REF_ULTRA + 1);
    tcase_add_loop_test(cases, filters_make_their_own_choices, REF_SMAA, REF_SPUAA + 1);
    tcase_add_loop_test(cases, z_is_blended_in_linear_light, REF_SMAA, REF_SPUAA + 1);
    tcase_add_loop_test(cases, straight_edge_is_copied_exactly, REF_SMAA, REF_SPUAA + 1);
    tcase_add_loop_test(cases, transparent_background_leaves_no_fringe, REF_SMAA, REF_SPUAA + 1);
    return suite;
}
