/* The input that each filter wants of a renderer. */
#ifndef UNJAG_RENDERER_FEED_H
#define UNJAG_RENDERER_FEED_H

#include "renderer.h"

/* Moves to a frame, and renders it with the filter's samples and jitter, and every plane that it
 * reads but the history. The predicate is the id. */
frame render_input(renderer *r, uint32_t frame_number, const unjag_config *config);

/* Likewise, and filters it. `history` is as for frame_filtered_after. */
frame render_filtered(frame *history, renderer *r, unjag_config config, uint32_t number);

#endif
