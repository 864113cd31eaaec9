/* What `make quality` compares: every filter with its defaults, then supersampling. */
#ifndef UNJAG_QUALITY_ENTRANTS_H
#define UNJAG_QUALITY_ENTRANTS_H

#include "vectors/renderer/renderer.h"

/* A frame of a sequence, with all that an entrant may use. */
typedef struct {
    renderer *renderer; /* at this frame */
    frame input;        /* sampled at the pixels' centres, as the planes are */
    plane_set planes;
} shot;

int entrant_count(void);
const char *entrant_name(int entrant);
frame entrant_output(int entrant, const shot *s);

#endif
