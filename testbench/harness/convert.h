/* Between a user's pictures and frames of deep colour or YCbCr, by the matrix of BT.709. */
#ifndef UNJAG_HARNESS_CONVERT_H
#define UNJAG_HARNESS_CONVERT_H

#include "samples.h"

/* A picture at its own depth, or the first frame of a Y4M, whose samples go into YCbCr unconverted.
 * Reports one that cannot be read or has transparency, and ends the process. */
frame load_samples(const char *path, core_format format);

/* As RGB888, for the eye. */
frame shown(const frame *f, core_format format);

#endif
