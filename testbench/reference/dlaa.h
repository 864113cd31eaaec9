/* Directionally localized anti-aliasing (Andreev, GDC 2011) in floating point. It has two stages,
 * weights and blend, with planes as in reference.h. Colour is blended in its sRGB encoding. */
#ifndef TESTBENCH_REFERENCE_DLAA_H
#define TESTBENCH_REFERENCE_DLAA_H

#include "testbench/reference/reference.h"

typedef struct {
    double threshold, gain; /* of short edges */
    double long_threshold;  /* by how much one axis must lead the other for a long edge */
    bool soft;              /* the variant that the game shipped */
    bool long_edges;
} ref_dlaa_settings;

/* How a pixel is smoothed along one axis. */
typedef struct {
    double blur;      /* its share of the blur of five pixels */
    double long_edge; /* its share of the estimate for a long edge */
    /* In that estimate, what it keeps of itself against each neighbour across the axis. */
    double kept_before, kept_after;
} ref_dlaa_axis;

typedef struct {
    ref_dlaa_axis x, y;
} ref_dlaa_weights;

/* Returns false, with `weights` untouched, if memory runs out. */
bool ref_dlaa_find_weights(const ref_image *in, const ref_dlaa_settings *settings,
                           ref_dlaa_weights *weights);

/* A pixel that ends up transparent keeps its colour. */
void ref_dlaa_blend(const ref_image *in, const ref_dlaa_weights *weights, ref_pixel *out);

#endif
