/* The main program of a set of Check suites. */
#ifndef UNJAG_SUPPORT_RUNNER_H
#define UNJAG_SUPPORT_RUNNER_H

#include <check.h>

/* A suite with one case, whose tests may take long on a slow machine. */
Suite *suite_with_case(const char *name, TCase **cases);

/* Adds a test whose loop index is the filter, from `first` to the last. TEST_FILTER in the
 * environment names one to test alone. */
void add_filter_test(TCase *cases, const TTest *test, int first);

/* Runs the suites, up to a NULL, and closes with "N passed, N failed". Returns the exit status. */
int run_suites(Suite *const suites[]);

#endif
