/* The directionally adaptive resolve (Iourcha, Yang and Pomianowski, HPG 2009) in floating point.
 */
#ifndef TESTBENCH_REFERENCE_DIRECTIONAL_H
#define TESTBENCH_REFERENCE_DIRECTIONAL_H

#include "testbench/reference/reference.h"

/* A picture for each of the 4 or 8 samples, at Direct3D's standard positions. */
typedef struct {
    const ref_image *images;
    int count;
} ref_samples;

/* The ramp that best fits the box resolve of 3x3 pixels. Its gradient has any length, and is 0 if
 * no direction fits better than another. */
typedef struct {
    double x, y;
    double variance, residual;
} ref_ramp;

/* These two take premultiplied colour as it is stored, whatever the space of the blend. */
bool ref_samples_differ(ref_samples stored, double threshold, int x, int y);
ref_ramp ref_fit_ramp(ref_samples stored, int x, int y);

/* These take and give colour in the space of the blend. */
ref_pixel ref_box_resolve(ref_samples samples, int x, int y);
ref_pixel ref_resolve_along(ref_samples samples, ref_ramp ramp, int x, int y);

#endif
