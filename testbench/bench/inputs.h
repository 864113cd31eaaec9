/* What the benchmark gives each filter. */
#ifndef UNJAG_BENCH_INPUTS_H
#define UNJAG_BENCH_INPUTS_H

#include "testbench/support/frame.h"

/* The picture, with every plane that the filter reads. One that is named after a scene is rendered
 * again with them, in a pan. Any other gets planes that leave a filter little to skip. */
frame input_for(const char *path, const unjag_config *config);

/* A frame like `in`, with planes for a temporal filter to write, and their attachment. */
frame output_for(const frame *in);
void attach_history(unjag_stream *stream, const frame *out, uint32_t first_row);

#endif
