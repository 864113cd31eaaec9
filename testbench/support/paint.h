/* Random frames and settings, biased to what filters get wrong. They use integers alone, so a seed
 * gives the same frame on every host. */
#ifndef UNJAG_SUPPORT_PAINT_H
#define UNJAG_SUPPORT_PAINT_H

#include "frame.h"
#include "vectors/random.h"
#include "video.h"

/* The pixels with 0 <= a (x - x0) + b (y - y0) < thickness. */
typedef struct {
    int64_t a, b, x0, y0, thickness;
} band;

band random_band(rng *r, const frame *f);
bool in_band(const band *b, uint32_t x, uint32_t y);

/* Overlapping wedges and bands at every slope, long stairs, noise and checkerboards, in a few
 * colours that are extreme or nearly alike. */
frame random_frame(rng *r, uint32_t width, uint32_t height, unjag_format format);

/* The channels of an RGBA frame are its top bits, but a full alpha stays full. Every other bit is
 * random. The caller frees its bytes. */
video_frame video_from(const frame *rgba, video_format as, rng *r);

/* Adds those that the filter reads. They follow the picture's shapes in part, and have patches of
 * values at and near the limits of their fields. */
void add_random_planes(rng *r, frame *f, const unjag_config *config);

/* Often at the frame's border or past it, and now and then empty. */
unjag_rectangle random_keep(rng *r, const frame *f);

/* The defaults or a preset, often with settings moved, to their limits too. */
unjag_config random_config(rng *r, unjag_filter filter);

/* One that reads no plane. The filter must have such a one. */
unjag_config random_color_config(rng *r, unjag_filter filter);

#endif
