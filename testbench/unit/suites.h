#ifndef UNJAG_UNIT_SUITES_H
#define UNJAG_UNIT_SUITES_H

#include "testbench/support/runner.h"

Suite *reference_edges_suite(void);
Suite *reference_runs_suite(void);
Suite *reference_colors_suite(void);
Suite *reference_diagonals_suite(void);
Suite *reference_blend_suite(void);
Suite *reference_filters_suite(void);
Suite *temporal_suite(void);
Suite *kernels_suite(void);
Suite *calls_suite(void);
Suite *paths_suite(void);
Suite *pictures_suite(void);
Suite *morph_suite(void);
Suite *sources_suite(void);
Suite *passes_suite(void);
Suite *samples_suite(void);
Suite *fxaa_suite(void);
Suite *fxaa_console_suite(void);
Suite *dlaa_suite(void);
Suite *geometry_suite(void);
Suite *sraa_suite(void);
Suite *directional_suite(void);
Suite *lutaa_suite(void);

#endif
