/* A user's picture and planes, for `make verify` and its kin. */
#ifndef UNJAG_HARNESS_LOAD_H
#define UNJAG_HARNESS_LOAD_H

#include "words.h"

/* With the planes that the filter reads, from the files that DEPTH, SAMPLE1 and so on name in the
 * environment, or from the seed in RANDOM_PLANES. A temporal filter gets the history of PREVIOUS,
 * whose planes are PREVIOUS_VELOCITY and so on. KEEP gives the rectangle, and a masked variant with
 * no MASK a blank one. Reports a picture that a core cannot take, and ends the process. */
frame load_for_cores(const char *path, const variant *v, uint32_t max_width);

#endif
