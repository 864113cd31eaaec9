/* SMAA T2x, S2x and 4x within one frame: where the samples lie, and their mean. Each is filtered by
 * reference.h, with its position in the settings. */
#ifndef TESTBENCH_REFERENCE_SAMPLES_H
#define TESTBENCH_REFERENCE_SAMPLES_H

#include "testbench/reference/reference.h"

typedef enum { REF_T2X, REF_S2X, REF_4X } ref_sampling;

/* T2x has only sample 0. */
ref_position ref_sample_position(ref_sampling mode, int sample, bool odd_frame);

/* A mean that is transparent keeps the first sample's colour. */
ref_pixel ref_mean_of_samples(ref_pixel first, ref_pixel second, bool linear_light);

#endif
