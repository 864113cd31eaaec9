/* The scoreboard of core_test.c: frames to send, what C makes of them, and the check of a core's
 * output against that. In each test, the loop index is the seed. */
#ifndef UNJAG_HARNESS_SCOREBOARD_H
#define UNJAG_HARNESS_SCOREBOARD_H

#include "driver.h"
#include "testbench/support/runner.h"
#include "testbench/support/variant.h"

extern variant tested;

/* A frame for the core, and what must come of it. */
typedef struct {
    frame in;
    core_result expected;
    core_settings settings;
} job;

frame random_input(rng *r, uint32_t width, uint32_t height);
job job_for(frame in, core_settings settings);
job random_job(rng *r, bool may_keep);
void job_free(job *j);
size_t beats_in(const job *j);

/* Of a frame that starts at word `first` of each output. */
void expect_words(beat *const words[OUTS], core_format format, size_t first, const job *j);

/* Checks that the output is `skipped` words and then the jobs' frames, which it frees. */
void expect_output(driver *d, size_t skipped, job *jobs, size_t count);

/* The seed picks one of this many patterns of source gaps and back-pressure. The first has none. */
enum { TRAFFICS = 5 };
driver open_for_seed(int seed);

/* Adds a test for so many seeds if the sweep is wide. Otherwise it takes half of them, in a row
 * from one that differs between variants. */
void add_seeded_test(TCase *cases, const TTest *test, unsigned seeds);

Suite *frames_suite(void), *faults_suite(void), *history_suite(void);

#endif
