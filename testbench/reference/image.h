/* Addressing of planes, and arithmetic on pixels. */
#ifndef TESTBENCH_REFERENCE_IMAGE_H
#define TESTBENCH_REFERENCE_IMAGE_H

#include <stddef.h>

#include "testbench/reference/reference.h"

enum { RED, GREEN, BLUE, ALPHA, CHANNELS };

static inline size_t plane_index(int width, int x, int y)
{
    return (size_t)y * (size_t)width + (size_t)x;
}

static inline int clamp_coordinate(int coordinate, int size)
{
    if (coordinate < 0)
        return 0;
    return coordinate < size ? coordinate : size - 1;
}

/* Coordinates clamp at the border. */
ref_pixel ref_pixel_at(const ref_image *image, int x, int y);

/* a + scale * b, and a + t * (b - a), in every channel. */
ref_pixel ref_plus(ref_pixel a, double scale, ref_pixel b);
ref_pixel ref_mixed(ref_pixel a, ref_pixel b, double t);

ref_pixel ref_premultiplied(ref_pixel pixel);

/* Colour is mixed premultiplied, so that what a transparent pixel hides leaves no fringe. On the
 * way back, alpha must not be 0. */
ref_pixel ref_to_blend_space(ref_pixel pixel, bool linear_light);
ref_pixel ref_from_blend_space(ref_pixel pixel, bool linear_light);

#endif
