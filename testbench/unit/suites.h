/* What the suites of `unit` share. Each file of tests is a suite, which registers itself. */
#ifndef UNJAG_UNIT_SUITES_H
#define UNJAG_UNIT_SUITES_H

#include "description/sets.h"
#include "testbench/support/runner.h"

#include <stdbool.h>

/* Heads the block that adds a file's tests to `cases`. */
#define SUITE(name)                                                                                \
    static void add_tests(TCase *cases);                                                           \
    __attribute__((constructor)) static void register_suite(void)                                  \
    {                                                                                              \
        add_tests(new_suite(name));                                                                \
    }                                                                                              \
    static void add_tests(TCase *cases)

TCase *new_suite(const char *name);

/* Adds a test whose loop index is the filter, for each filter of a class. TEST_FILTER in the
 * environment names one to test alone. */
typedef bool filter_class(unjag_filter filter);
void add_filter_test(TCase *cases, const TTest *test, filter_class *includes);

filter_class any_filter, is_not_bypass, is_morphological, reads_no_plane;

/* Each format in turn, as the number grows. */
unjag_format nth_format(unsigned number);

#endif
