#include "suites.h"

#include "testbench/support/frame.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Ends with NULL. */
static Suite **suites;

TCase *new_suite(const char *name)
{
    static size_t count;
    Suite **more = realloc(suites, (count + 2) * sizeof(Suite *));
    if (!more)
        abort();
    TCase *cases;
    suites = more;
    suites[count++] = suite_with_case(name, &cases);
    suites[count] = NULL;
    return cases;
}

void add_filter_test(TCase *cases, const TTest *test, filter_class *includes)
{
    const char *wanted = getenv("TEST_FILTER");
    const unjag_filter_info *info;
    for (unjag_filter filter = 0; (info = unjag_describe(filter)); filter++)
        if (includes(filter) && (!wanted || !*wanted || strcmp(wanted, info->name) == 0))
            tcase_add_loop_test(cases, test, (int)filter, (int)filter + 1);
}

bool any_filter(unjag_filter filter)
{
    return unjag_describe(filter) != NULL;
}

bool is_not_bypass(unjag_filter filter)
{
    return filter != UNJAG_BYPASS;
}

bool is_morphological(unjag_filter filter)
{
    return UJ_IS_IN(filter, UJ_MORPHOLOGICAL_FILTERS);
}

bool reads_no_plane(unjag_filter filter)
{
    const unjag_config config = defaults_of(filter, NULL);
    return !reads_planes(&config);
}

unjag_format nth_format(unsigned number)
{
    return (unjag_format)(number % UJ_FORMAT_COUNT);
}

int main(void)
{
    const char *wanted = getenv("TEST_FILTER");
    unjag_filter filter = 0;
    while (wanted && any_filter(filter) && strcmp(wanted, unjag_describe(filter)->name) != 0)
        filter++;
    if (wanted && *wanted && !any_filter(filter)) {
        fprintf(stderr, "TEST_FILTER: there is no filter '%s'\n", wanted);
        return EXIT_FAILURE;
    }
    return run_suites(suites);
}
