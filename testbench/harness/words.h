/* What a variant's core and HLS top are given for a frame, and what they must give back. */
#ifndef UNJAG_HARNESS_WORDS_H
#define UNJAG_HARNESS_WORDS_H

#include "beats.h"

enum { MOST_PIPELINE_CLOCKS = 224 }; /* unjag_pkg::MaxPipelineClocks */

/* Bytes in a word of a side stream, or 0 if the filter's core does not read it. */
size_t side_word_size(const unjag_config *config, size_t side);

/* The words of that stream, or NULL. The caller frees them. */
plane_data *side_words_of(const frame *f, const unjag_config *config, size_t side);

/* Whether the variant's HLS top is built with UNJAG_MASKED. */
bool hls_is_masked(const unjag_config *config);

/* Makes the frame's mask, if it has one, keep nothing. */
void blank_mask(const frame *f);

core_settings settings_for(const frame *f, const unjag_config *config);

/* What a core must give for a frame with these settings, whose rectangle replaces the frame's. */
typedef struct {
    frame video;
    beat *history; /* NULL if the filter is not temporal */
} core_result;
core_result expected_result(const frame *f, const variant *v, const core_settings *settings);
void result_free(core_result *result);

#endif
