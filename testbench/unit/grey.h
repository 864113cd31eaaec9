/* Grey frames, on which a filter's result can be worked out by hand. */
#ifndef UNJAG_UNIT_GREY_H
#define UNJAG_UNIT_GREY_H

#include "testbench/support/frame.h"

frame grey_square(uint32_t side, uint8_t level);
void grey_fill(const frame *f, uint32_t left, uint32_t top, uint32_t width, uint32_t height,
               uint8_t level);

/* frame_at, for a test that is held on both axes. */
uint8_t *frame_along(const frame *f, uint32_t along, uint32_t across, bool transposed);

/* The level of one pixel of the result, in the float reference and on every path. A failure names
 * the case by its number. Frees the frame. */
void expect_in_every_form(frame *f, unjag_config config, size_t pixel, int level, size_t number);

#endif
