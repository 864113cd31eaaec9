/* What the tables are fitted to: pixels of rendered frames, with their truth. */
#ifndef UNJAG_FIT_EXAMPLES_H
#define UNJAG_FIT_EXAMPLES_H

#include "testbench/reference/lutaa.h"
#include "vectors/renderer/renderer.h"

#include <stddef.h>
#include <stdint.h>

/* The kinds of scene that every fit sees, those that lutaa-ui's sees too, and those that they are
 * kept from. Tests and reports use seeds below the first. */
#define FITTED_KINDS    "triangles", "dark", "gauges", "wires", "town", "slabs", "strokes"
#define UI_FITTED_KINDS "pottery", "hills"
#define UNSEEN_KINDS    "shards", "garden", "carousel", "knots"
enum { FIRST_FITTED_SEED = 1001, FITTED_WIDTH = 480, FITTED_HEIGHT = 270 };

typedef struct {
    ref_lookup lookups[REF_SIDES];
    uint8_t own[3], others[REF_SIDES][3], truth[3];
} example_pixel;

typedef struct {
    example_pixel now;
    example_pixel *next; /* the same pixel a frame later, for a fit that lessens flicker; or NULL */
    float importance;
} example;

typedef struct {
    const ref_reader *reader;
    example *all;
    size_t count, room;
} example_set;

/* Every pixel that the filters would weigh, in an order that a seed has shuffled. */
example_set render_examples(void);
example_set render_ui_examples(void);
void free_examples(const example_set *set);

/* Marks the keys that are read around upright squares on a flat ground, solid or outlined, or only
 * those along their sides. */
void mark_keys_of_squares(bool corners, bool marked[REF_ENTRIES]);

/* ---- For those two ---- */

renderer *open_fitted_scene(const char *kind, size_t nth_seed, vec3 pan);

/* The pixels of one frame, or of the first of two in a sequence. */
void add_frame(example_set *set, const frame *in, const frame *truth, double importance);
void add_moving_frame(example_set *set, const frame in[2], const frame truth[2], double importance);

void shuffle_examples(example_set *set);

/* A frame counts inversely to the error that a filter is likely to leave, so that the fit raises
 * the mean of the frames' decibels, and busy scenes do not drown clean ones. */
double importance_of(const frame *in, const frame *truth);

#endif
