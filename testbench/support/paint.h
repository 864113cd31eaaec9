/* Random frames and settings, biased to what filters get wrong. They use integers alone, so a seed
 * gives the same frame on every host. */
#ifndef UNJAG_SUPPORT_PAINT_H
#define UNJAG_SUPPORT_PAINT_H

#include "frame.h"
#include "random.h"

/* Overlapping wedges and bands at every slope, long stairs, noise and checkerboards, in a few
 * colours that are extreme or nearly alike. */
frame random_frame(rng *r, uint32_t width, uint32_t height, unjag_format format);

/* Adds those that the filter reads: patches of values at and near the limits of their fields, on a
 * ground without edges. */
void add_random_planes(rng *r, frame *f, const unjag_config *config);

/* The defaults or a preset, often with settings moved, to their limits too. */
unjag_config random_config(rng *r, unjag_filter filter);

#endif
