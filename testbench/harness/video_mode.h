/* The timing of a parallel port. */
#ifndef UNJAG_HARNESS_VIDEO_MODE_H
#define UNJAG_HARNESS_VIDEO_MODE_H

#include "beats.h"
#include "parallel.h"

typedef struct {
    uint32_t active, front, sync, back;
} span;

typedef struct {
    span h, v; /* in clocks, and in lines */
    bool negative_hsync, negative_vsync;
    uint32_t vsync_shift; /* clocks after the leading edge of HSYNC at which VSYNC changes */
    bool no_syncs;
} mode;

uint32_t total(span s);
uint32_t frame_clocks(const mode *m);
uint32_t blank_clocks(const mode *m); /* of the blank lines */

/* A line starts at HSYNC's leading edge, and a frame with its blank lines. */
video_pins pins_at(const mode *m, uint32_t clock, const frame *f, core_format format);

/* With no DE and no syncs. */
video_pins black_pins(core_format format);

#endif
