/* The fitted filters in floating point, for any values of their tables. docs/lutaa.md defines them.
 *
 * A pixel takes a weight of each of its four neighbours. The tables are stated for the one above,
 * and the picture is turned to read them for the others. */
#ifndef TESTBENCH_REFERENCE_LUTAA_H
#define TESTBENCH_REFERENCE_LUTAA_H

#include "testbench/reference/morph/shares.h"

enum {
    REF_SIDES = 4, /* clockwise from above */

    /* A key has a bit for each of the eight neighbours that differs, clockwise from above. */
    REF_SMOOTH_KEY = 256,
    REF_KEYS = 512,
    REF_END_CODES = 16,
    REF_END_STATES = 32,
    REF_BUSY_LEVELS = 16,

    /* The tables lie end to end. lutaa-3x3 has only the first, and lutaa the first three. */
    REF_RAMPS_AT = REF_KEYS,
    REF_STAIRS_AT = REF_RAMPS_AT + REF_END_CODES * REF_END_CODES,
    REF_BUSY_AT = REF_STAIRS_AT + REF_END_STATES * REF_END_STATES,
    REF_SHUT = REF_BUSY_AT + 8 * REF_BUSY_LEVELS, /* always 0: the key of a side with no weight */
    REF_ENTRIES,
};

/* The entries behind one weight, which is key + busy + ramp * area + stair. */
typedef struct {
    uint16_t key;
    uint16_t busy;        /* 0 for none */
    uint16_t ramp, stair; /* both 0 if no run counts on this side */
    double area;
} ref_lookup;

/* How a filter reads a picture in whole levels. */
typedef struct {
    /* False, with nothing written, if the pixel is left alone. `edges` is NULL without runs. */
    bool (*look_up)(const ref_image *in, const ref_edge *edges, double threshold, int x, int y,
                    ref_lookup lookups[REF_SIDES]);
    bool has_runs, local_contrast;
} ref_reader;

extern const ref_reader ref_lutaa_reader, ref_3x3_reader, ref_ui_reader;

/* Edges of colour, which the caller frees; NULL if the filter has no runs. */
ref_edge *ref_edges_for(const ref_reader *reader, const ref_image *in, double threshold);

/* A weight before any limit. */
double ref_lutaa_sum(const double entries[REF_ENTRIES], ref_lookup lookup);

/* Each within its own limit, and then cut if they add up to too much. Returns what they added up to
 * before that cut. */
double ref_lutaa_weights(const double entries[REF_ENTRIES], const ref_lookup lookups[REF_SIDES],
                         double weights[REF_SIDES]);

/* The entry that the picture's mirror image reads. */
int ref_mirrored_entry(int entry);

/* ---- What lutaa-ui shares with lutaa ---- */

/* Fills in each side's key, and returns the greatest difference. */
double ref_find_keys(const ref_image *in, int x, int y, int keys[REF_SIDES]);

/* Through T(x,y), which must be an edge. */
straight_run ref_lutaa_run(const edge_view *view, int x, int y);

/* From the code and the state of the run's left end and of its right one. */
void ref_look_up_run(ref_lookup *lookup, straight_run run, const int codes[2], const int states[2]);

/* For the pixel below the edge T(x,y), or the one above it. */
typedef void ref_run_reader(const edge_view *view, int x, int y, bool from_below,
                            ref_lookup *lookup);

/* Calls it for each side of a pixel that has an edge. */
void ref_look_along_sides(const ref_image *in, const ref_edge *edges, int x, int y,
                          ref_run_reader *look, ref_lookup lookups[REF_SIDES]);

void ref_take_tables(double entries[REF_ENTRIES], const int8_t *keys, const int8_t *ramps,
                     const int8_t *stairs);
void ref_mix_by_tables(ref_job *job, const ref_reader *reader, const double entries[REF_ENTRIES],
                       bool linear);

#endif
