/* A frame through the variant's HLS top. */
#ifndef UNJAG_HARNESS_HLS_RUN_H
#define UNJAG_HARNESS_HLS_RUN_H

#include "words.h"

/* The caller frees the words. */
uint32_t *hls_output(const frame *in, const unjag_config *config, const core_settings *settings);

#endif
