#include "suites.h"

int main(void)
{
    Suite *const suites[] = {reference_suite(), kernels_suite(),  calls_suite(),
                             paths_suite(),     pictures_suite(), NULL};
    return run_suites(suites);
}
