#include "timing.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

bool is_wanted(const char *name)
{
    const char *wanted = getenv("BENCH_FILTERS");
    char list[512], word[64];
    snprintf(list, sizeof list, " %s ", wanted && *wanted ? wanted : name);
    snprintf(word, sizeof word, " %s ", name);
    return strstr(list, word) != NULL;
}
