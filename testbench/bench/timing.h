/* What the benchmarks share. */
#ifndef UNJAG_BENCH_TIMING_H
#define UNJAG_BENCH_TIMING_H

#include <stdbool.h>

/* In seconds, by the wall clock. */
double now(void);

/* Whether BENCH_FILTERS in the environment names the filter, or is empty. */
bool is_wanted(const char *name);

#endif
