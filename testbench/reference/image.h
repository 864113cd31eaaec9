/* Addressing of planes, and premultiplication. */
#ifndef TESTBENCH_REFERENCE_IMAGE_H
#define TESTBENCH_REFERENCE_IMAGE_H

#include <stddef.h>

#include "testbench/reference/reference.h"

enum { RED, GREEN, BLUE, ALPHA, CHANNELS };

static inline size_t plane_index(int width, int x, int y)
{
    return (size_t)y * (size_t)width + (size_t)x;
}

/* Coordinates clamp at the border. */
ref_pixel ref_pixel_at(const ref_image *image, int x, int y);

ref_pixel ref_premultiplied(ref_pixel pixel);

#endif
