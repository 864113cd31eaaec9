/* What the fitted filters are for, on frames that the fit has not seen. */
#include "gains.h"
#include "harm.h"
#include "testbench/reference/compare.h"
#include "testbench/support/runner.h"

/* The last three are of kinds that it never sees. */
static const char *const scenes[] = {"strokes", "town", "wires", "shards", "garden", "carousel"};
enum { SCENES = sizeof scenes / sizeof *scenes };

START_TEST(lutaa_beats_smaa_and_both_change_a_smooth_picture_less)
{
    enum { SMAA, LUTAA, SMALL, FILTERS };
    static const unjag_filter filters[FILTERS] = {UNJAG_SMAA, UNJAG_LUTAA, UNJAG_LUTAA_3X3};
    double lead = 0, small_gain = 0;
    for (size_t i = 0; i < SCENES; i++) {
        gains of[FILTERS] = {{0}};
        add_gains((footage){scene_named(scenes[i]), 0, 240, 135, {0, 0, 0}}, 2, filters, FILTERS,
                  of);
        lead += (of[LUTAA].gain - of[SMAA].gain) / SCENES;
        small_gain += of[SMALL].gain / SCENES;
        ck_assert_double_gt(of[LUTAA].smooth, of[SMAA].smooth);
        ck_assert_double_gt(of[SMALL].smooth, of[SMAA].smooth);
    }
    ck_assert_double_gt(lead, 1);
    ck_assert_double_gt(small_gain, 3);
}
END_TEST

START_TEST(lutaa_ui_beats_smaa_and_does_not_spoil_a_multisampled_frame)
{
    static const unjag_filter filters[] = {UNJAG_SMAA, UNJAG_LUTAA_UI};
    gains of[2] = {{0}};
    for (size_t i = 0; i < SCENES; i++) {
        const footage what = {scene_named(scenes[i]), 1, 240, 135, {0, 0, 0}};
        add_gains(what, 1, filters, 2, of);
        renderer *r = renderer_open(&what, false);
        frame in = render_multisampled(r, 4), truth = render_truth(r);
        ck_assert_double_gt(psnr_after(&in, defaults_of(UNJAG_LUTAA_UI, NULL), &truth),
                            frame_psnr(&in, &truth) - 0.5);
        frame_free(&truth);
        frame_free(&in);
        renderer_close(r);
    }
    ck_assert_double_gt(of[1].gain, of[0].gain);
}
END_TEST

static const char *const screens[] = {"smooth-text", "hinted-text", "widgets", "dither"};

START_TEST(lutaa_ui_changes_a_screen_under_half_as_much_as_lutaa)
{
    double changes[2];
    measure_screen(screens[_i], UNSEEN_FONTS, (int[]){UNJAG_LUTAA_UI, UNJAG_LUTAA}, 2, changes);
    ck_assert_double_lt(2 * changes[0], changes[1]);
}
END_TEST

int main(void)
{
    TCase *cases;
    Suite *const suites[] = {suite_with_case("lutaa", &cases), NULL};
    tcase_add_test(cases, lutaa_beats_smaa_and_both_change_a_smooth_picture_less);
    tcase_add_test(cases, lutaa_ui_beats_smaa_and_does_not_spoil_a_multisampled_frame);
    tcase_add_loop_test(cases, lutaa_ui_changes_a_screen_under_half_as_much_as_lutaa, 0,
                        sizeof screens / sizeof *screens);
    return run_suites(suites);
}
