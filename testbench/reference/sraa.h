/* SRAA (Chajdas, McGuire and Luebke) in floating point. Planes are laid out as in reference.h. */
#ifndef TESTBENCH_REFERENCE_SRAA_H
#define TESTBENCH_REFERENCE_SRAA_H

#include "testbench/reference/reference.h"

enum { REF_SRAA_SAMPLES = 4, REF_SRAA_NEAREST = 4 };

typedef enum { REF_METRIC_NORMAL, REF_METRIC_DEPTH, REF_METRIC_PLANE, REF_METRIC_ID } ref_metric;

/* What the renderer knows at a sample. Depth is from 0 to 1, and the normal is in view space. */
typedef struct {
    double depth, normal[3];
    int id;
} ref_surface;

typedef struct {
    const ref_surface *samples[REF_SRAA_SAMPLES]; /* a plane each; the first is shaded */
    ref_metric metric;
    double threshold, falloff, depth_gain;
    double view_tangent, near_depth;
    bool gaussian, linear_light;
} ref_sraa;

/* A sample of a pixel. */
typedef struct {
    int x, y, sample;
} ref_site;

/* The shaded samples that are nearest to a sample, clamped to the frame. */
void ref_sraa_nearest(const ref_image *in, ref_site site, ref_site nearest[REF_SRAA_NEAREST]);

/* The metric. For ids it is 0 or infinite. */
double ref_sraa_distance(const ref_image *in, const ref_sraa *sraa, ref_site a, ref_site b);

ref_pixel ref_sraa_pixel(const ref_image *in, const ref_sraa *sraa, int x, int y);

#endif
