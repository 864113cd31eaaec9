/* What `make quality` compares: every filter with its defaults, then supersampling. */
#ifndef UNJAG_QUALITY_ENTRANTS_H
#define UNJAG_QUALITY_ENTRANTS_H

#include "vectors/renderer/renderer.h"

int entrant_count(void);
const char *entrant_name(int entrant);

/* Each is given the samples and planes that it is made for. `history` is as for
 * frame_filtered_after. */
frame entrant_output(int entrant, renderer *r, uint32_t frame_number, frame *history);

#endif
