/* Frames of RGB888 as the words of a video stream, laid out as in unjag_hls.h. */
#ifndef UNJAG_HARNESS_WORDS_H
#define UNJAG_HARNESS_WORDS_H

#include "model.h"
#include "testbench/support/frame.h"

/* With the planes that the filter reads, from the files that DEPTH, SAMPLE1 and so on name in the
 * environment, or from the seed in RANDOM_PLANES. Reports a picture that a core cannot take, and
 * ends the process. */
frame load_for_cores(const char *path, const unjag_config *config, uint32_t max_width);

/* With their marks. The caller frees them. */
uint32_t *words_of(const frame *f);

/* Those of the planes' stream, or NULL if the filter has none. The caller frees them. */
plane_data *plane_words_of(const frame *f, const unjag_config *config);

/* Sets *marks_right to whether every TUSER and TLAST is where it should be. */
frame frame_of_words(const uint32_t *words, uint32_t width, uint32_t height, bool *marks_right);

core_settings settings_for(const frame *f, const unjag_config *config);

/* What a core must give for a frame with these settings. */
frame expected_output(const frame *f, unjag_config config, const core_settings *settings);

#endif
