/* What the tables are fitted to: pixels of rendered frames, with their truth. */
#ifndef UNJAG_FIT_EXAMPLES_H
#define UNJAG_FIT_EXAMPLES_H

#include "testbench/reference/lutaa.h"

#include <stddef.h>
#include <stdint.h>

/* The kinds of scene that the fit sees, those that it is kept from, and its least seed. Tests and
 * reports use lower ones. */
#define FITTED_KINDS "triangles", "dark", "gauges", "wires", "town", "slabs", "strokes"
#define UNSEEN_KINDS "shards", "garden", "carousel"
enum { FIRST_FITTED_SEED = 1001 };

typedef struct {
    ref_lookup lookups[REF_SIDES];
    uint8_t own[3], others[REF_SIDES][3], truth[3];
    float importance;
} example;

typedef struct {
    example *all;
    size_t count, room;
} example_set;

/* Every pixel that the filters would weigh, in an order that a seed has shuffled. */
example_set render_examples(void);

/* Marks the keys that are read around upright squares on a flat ground, solid or outlined, or only
 * those along their sides. */
void mark_keys_of_squares(bool corners, bool marked[REF_ENTRIES]);

#endif
