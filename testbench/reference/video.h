/* Deep colour and YCbCr in floating point. A filter decides on the top 8 bits, as ever, and its
 * blend takes the samples themselves. */
#ifndef TESTBENCH_REFERENCE_VIDEO_H
#define TESTBENCH_REFERENCE_VIDEO_H

#include "testbench/support/video.h"

/* The library's worst error, in steps of 10 bits, with colour weighed by alpha. The reference is
 * given the library's edges, and close calls are left out. */
double video_error_from_float(const video_frame *in, unjag_config config);

#endif
