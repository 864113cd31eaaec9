/* Pictures for the eye, from frames of RGB888 of one size. */
#ifndef UNJAG_HARNESS_MONTAGE_H
#define UNJAG_HARNESS_MONTAGE_H

#include "testbench/support/frame.h"

/* Red where the RTL differs from C, blue where HLS does, and green by float's distance from C. */
frame draw_differences(const frame *c, const frame *exact, const frame *hls, const frame *rtl);

/* The two frames side by side, above the part that changed most, magnified. */
frame draw_before_and_after(const frame *before, const frame *after);

#endif
