/* DEAA (Malan) and GBAA (Persson) in floating point. Distances are in pixels, from a pixel's
 * centre. Planes are laid out as in reference.h. */
#ifndef TESTBENCH_REFERENCE_GEOMETRY_H
#define TESTBENCH_REFERENCE_GEOMETRY_H

#include "testbench/reference/reference.h"

/* To the edge of the pixel's own triangle, each at most 1, which stands for no edge. */
typedef struct {
    double left, right, up, down;
} ref_distances;

/* To the nearest such edge along one axis. At 0, `negative` still says on which side it lies. */
typedef struct {
    bool vertical, negative;
    double magnitude;
} ref_offset;

/* A side whose premultiplied colours differ by less than the threshold counts as having no edge. */
ref_shares ref_deaa_shares(const ref_image *in, const ref_distances *plane, double threshold, int x,
                           int y);

ref_shares ref_gbaa_shares(const ref_image *in, const ref_offset *plane, int x, int y);

#endif
