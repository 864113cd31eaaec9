#include "suites.h"

int main(void)
{
    Suite *const suites[] = {reference_edges_suite(),
                             reference_runs_suite(),
                             reference_colors_suite(),
                             reference_diagonals_suite(),
                             reference_blend_suite(),
                             reference_filters_suite(),
                             temporal_suite(),
                             kernels_suite(),
                             calls_suite(),
                             paths_suite(),
                             pictures_suite(),
                             morph_suite(),
                             sources_suite(),
                             passes_suite(),
                             samples_suite(),
                             fxaa_suite(),
                             fxaa_console_suite(),
                             dlaa_suite(),
                             geometry_suite(),
                             sraa_suite(),
                             directional_suite(),
                             lutaa_suite(),
                             NULL};
    return run_suites(suites);
}
