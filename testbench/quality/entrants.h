/* What `make quality` compares: every filter with its defaults, then supersampling. */
#ifndef UNJAG_QUALITY_ENTRANTS_H
#define UNJAG_QUALITY_ENTRANTS_H

#include "testbench/support/frame.h"
#include "vectors/renderer/renderer.h"

int entrant_count(void);
const char *entrant_name(int entrant);

/* Each renders a frame with the samples and planes that the filter or entrant is made for, and
 * filters it. `history` is as for frame_filtered_after. */
frame render_filtered(frame *history, renderer *r, unjag_config config, uint32_t number);
frame entrant_output(int entrant, renderer *r, uint32_t frame_number, frame *history);

/* Of frame 1, so that a temporal filter has a history. */
frame entrant_still(int entrant, renderer *r);

#endif
