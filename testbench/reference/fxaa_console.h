/* FXAA 3.11 Console, by Timothy Lottes, in floating point. It blurs a pixel along the edge through
 * it, with two bilinear taps or four, in the sRGB encoding. */
#ifndef TESTBENCH_REFERENCE_FXAA_CONSOLE_H
#define TESTBENCH_REFERENCE_FXAA_CONSOLE_H

#include "testbench/reference/reference.h"

typedef struct {
    double threshold;     /* the least contrast that is filtered, as a part of the highest luma */
    double threshold_min; /* and as it stands */
    double sharpness;     /* the greater, the nearer the far taps */
    bool detail;          /* widen the near taps on detail of a single pixel */
} ref_console_settings;

/* The lumas at a pixel's corners and centre. `ne` has a bias, which gives a direction to a pixel
 * whose surroundings are symmetric. */
typedef struct {
    double nw, ne, sw, se, middle;
} ref_console_lumas;

/* What a pixel may become, premultiplied, and the two leads that choose. */
typedef struct {
    ref_pixel two_taps, four_taps;
    double contrast_lead; /* over the threshold; below 0, the pixel is left alone */
    double range_lead;    /* of four_taps' luma, inside the corners' range; below 0, two_taps */
} ref_console_choice;

ref_console_lumas ref_console_lumas_at(const ref_image *in, int x, int y);

ref_console_choice ref_console_choice_at(const ref_image *in, int x, int y, ref_console_lumas lumas,
                                         const ref_console_settings *settings);

/* A pixel that is left alone is copied exactly; one that ends up transparent keeps its colour. */
void ref_fxaa_console(const ref_image *in, const ref_console_settings *settings, ref_pixel *out);

#endif
