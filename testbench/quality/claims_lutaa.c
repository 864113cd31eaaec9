/* What the fitted filters are for, on frames that the fit has not seen. A loop index is the scene:
 * the last two are of kinds that it never sees. */
#include "gains.h"
#include "testbench/support/runner.h"

static const char *const scenes[] = {"strokes", "town", "wires", "shards", "carousel"};

START_TEST(lutaa_beats_smaa_and_both_spare_a_smooth_picture_more)
{
    enum { SMAA, LUTAA, SMALL, FILTERS };
    static const unjag_filter filters[FILTERS] = {UNJAG_SMAA, UNJAG_LUTAA, UNJAG_LUTAA_3X3};
    gains of[FILTERS] = {{0}};
    add_gains((footage){scene_named(scenes[_i]), 0, 240, 135, {0, 0, 0}}, 2, filters, FILTERS, of);
    ck_assert_double_gt(of[LUTAA].gain, of[SMAA].gain + 0.4);
    ck_assert_double_gt(of[SMALL].gain, of[SMAA].gain / 2);
    ck_assert_double_gt(of[LUTAA].smooth, of[SMAA].smooth);
    ck_assert_double_gt(of[SMALL].smooth, of[SMAA].smooth);
}
END_TEST

int main(void)
{
    TCase *cases;
    Suite *const suites[] = {suite_with_case("lutaa", &cases), NULL};
    tcase_add_loop_test(cases, lutaa_beats_smaa_and_both_spare_a_smooth_picture_more, 0,
                        sizeof scenes / sizeof *scenes);
    return run_suites(suites);
}
