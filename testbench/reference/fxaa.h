/* FXAA 3.11 Quality, by Timothy Lottes, in floating point.
 *
 * Each pixel chooses a neighbour and a share of it from luma alone, and is then mixed with it. */
#ifndef TESTBENCH_REFERENCE_FXAA_H
#define TESTBENCH_REFERENCE_FXAA_H

#include "testbench/reference/reference.h"

typedef struct {
    double threshold;     /* the least range of luma, over the brightest luma */
    double threshold_min; /* the least range, however dark */
    double subpixel;      /* the share that a lone pixel takes */
    int preset;           /* 10, 12, 29 or 39 */
} ref_fxaa_settings;

typedef struct {
    int width, height;
    double *values;
} ref_luma_plane;

typedef struct {
    double range, least_range; /* of luma, over the pixel and its four neighbours */
    int dx, dy;                /* the step to the partner */
    double share;              /* of the partner; 0 if the range is too small */
} ref_fxaa_choice;

/* Of a premultiplied pixel. Transparency counts as half a range below black. */
double ref_fxaa_luma(ref_pixel p);

ref_fxaa_choice ref_fxaa_choose(const ref_luma_plane *lumas, int x, int y,
                                const ref_fxaa_settings *settings);

/* A pixel with no share is copied exactly; one that ends up transparent keeps its colour. */
ref_pixel ref_fxaa_mix(const ref_image *in, int x, int y, ref_fxaa_choice choice);

#endif
