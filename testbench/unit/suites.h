#ifndef UNJAG_UNIT_SUITES_H
#define UNJAG_UNIT_SUITES_H

#include "testbench/support/runner.h"

Suite *reference_suite(void);
Suite *kernels_suite(void);
Suite *calls_suite(void);
Suite *paths_suite(void);
Suite *pictures_suite(void);

#endif
