/* A frame through the variant's HLS top. */
#ifndef UNJAG_HARNESS_HLS_RUN_H
#define UNJAG_HARNESS_HLS_RUN_H

#include "words.h"

/* Gives the words of each output, which the caller frees. A masked top gets the frame's rectangle
 * in its mask. */
void hls_run(const frame *in, const unjag_config *config, const core_settings *settings,
             beat *out[OUTS]);

static const core_format hls_format = {1, 8, SPACE_RGB};

#endif
