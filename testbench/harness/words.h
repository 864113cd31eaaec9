/* What a variant's core and HLS top are given for a frame, and what they must give back. */
#ifndef UNJAG_HARNESS_WORDS_H
#define UNJAG_HARNESS_WORDS_H

#include "beats.h"

/* With the planes that the filter reads, from the files that DEPTH, SAMPLE1 and so on name in the
 * environment, or from the seed in RANDOM_PLANES. A temporal filter gets the history of PREVIOUS,
 * whose planes are PREVIOUS_VELOCITY and so on. KEEP gives the rectangle, and a masked variant with
 * no MASK a blank one. Reports a picture that a core cannot take, and ends the process. */
frame load_for_cores(const char *path, const variant *v, uint32_t max_width);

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
