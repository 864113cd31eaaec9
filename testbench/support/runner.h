/* The main program of a set of Check suites. */
#ifndef UNJAG_SUPPORT_RUNNER_H
#define UNJAG_SUPPORT_RUNNER_H

#include <check.h>

/* A suite with one case, whose tests may take long on a slow machine. */
Suite *suite_with_case(const char *name, TCase **cases);

/* The extent of a sweep: `wide` if TEST_WIDE is set and not empty, and otherwise `usual`. */
unsigned sweep(unsigned usual, unsigned wide);

/* Runs the suites, up to a NULL, and closes with "N passed, N failed". Returns the exit status. */
int run_suites(Suite *const suites[]);

#endif
