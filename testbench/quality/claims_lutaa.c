/* What the fitted filters are for, on frames that the fit has not seen. */
#include "gains.h"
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

int main(void)
{
    TCase *cases;
    Suite *const suites[] = {suite_with_case("lutaa", &cases), NULL};
    tcase_add_test(cases, lutaa_beats_smaa_and_both_change_a_smooth_picture_less);
    return run_suites(suites);
}
