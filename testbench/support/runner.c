#include "runner.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

Suite *suite_with_case(const char *name, TCase **cases)
{
    enum { SECONDS = 300 };
    Suite *suite = suite_create(name);
    *cases = tcase_create(name);
    tcase_set_tags(*cases, name);
    tcase_set_timeout(*cases, SECONDS);
    suite_add_tcase(suite, *cases);
    return suite;
}

unsigned sweep(unsigned usual, unsigned wide)
{
    const char *setting = getenv("TEST_WIDE");
    return setting && *setting ? wide : usual;
}

int run_suites(Suite *const suites[])
{
    SRunner *runner = srunner_create(NULL);
    for (; *suites; suites++)
        srunner_add_suite(runner, *suites);
    srunner_run_all(runner, CK_SILENT);
    const int run = srunner_ntests_run(runner), failed = srunner_ntests_failed(runner);
    if (failed)
        srunner_print(runner, CK_NORMAL);
    printf("%d passed, %d failed\n", run - failed, failed);
    srunner_free(runner);
    return failed || !run ? EXIT_FAILURE : EXIT_SUCCESS;
}
