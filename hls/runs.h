/* The stage that finds runs, and the line buffers that hold the colour back meanwhile. Stages only
 * move line buffers and windows, reading and writing each buffer once a step.
 *
 * Every line buffer is addressed by the input's column, which makes it a delay of exactly one line
 * however many steps late its stage is. A stage owns its buffers, so it has no guard, and samples.h
 * includes it once more, under other names, for a second pipeline. */
#include "edges.h"
#include "run_window.h"

#ifndef UNJAG_HLS_RUNS_H
#define UNJAG_HLS_RUNS_H

/* How late each stage is, in steps, and the output in lines too. */
enum {
    EDGES_LAG = 1 + UJ_HAS_GAINS,
    SHARES_LAG = EDGES_LAG + UJ_AHEAD,
    OUTPUT_LAG = SHARES_LAG + 1,
    OUTPUT_LINES = UJ_REACH_Y + 2,
};

/* The arms from the top edge of the window's centre, and from the left edge of the pixel above. */
typedef struct {
    uint32_t left, right, up, down;
} run_arms;

/* The `slot` of delay_color goes round this many places. */
UJ_INLINE uint32_t ring_length(uint32_t width)
{
    return UJ_REACH_Y * width + SHARES_LAG;
}

#endif

/* Takes the edges of the pixel `at` into the window. */
UJ_INLINE run_arms find_runs(uj_edge_window *w, uint32_t edges, uj_position at, int32_t column)
{
    static uj_edge_column edge_line[UNJAG_MAX_WIDTH];
    static uint32_t arm_line[UNJAG_MAX_WIDTH], left_arm;
    UJ_STRUCT_LINE_BUFFER(edge_line)
    UJ_LINE_BUFFER(arm_line)

    const uj_edge_column newest = uj_pushed_down(edge_line[column], edges, at.y == 0);
    edge_line[column] = newest;
    UJ_UNROLL
    for (int i = 0; i < UJ_PLACES - 1; i++) {
        w->columns[i] = w->columns[i + 1];
        w->starts_line[i] = w->starts_line[i + 1];
    }
    w->columns[UJ_PLACES - 1] = newest;
    w->starts_line[UJ_PLACES - 1] = at.x == 0;

    const run_arms arms = {
        uj_back_arm(w, false, UJ_REACH_X, left_arm), uj_forth_arm(w, false, UJ_REACH_X),
        uj_back_arm(w, true, UJ_REACH_Y, arm_line[column]), uj_forth_arm(w, true, UJ_REACH_Y)};
    left_arm = arms.left;
    arm_line[column] = arms.up;
    return arms;
}

/* From a pixel of the line above the input, to one of the line below the output. */
UJ_INLINE uint32_t delay_color(uint32_t pixel, uint32_t slot)
{
    static uint32_t ring[UJ_REACH_Y * UNJAG_MAX_WIDTH + SHARES_LAG];
    UJ_LINE_BUFFER(ring)

    const uint32_t delayed = ring[slot];
    ring[slot] = pixel;
    return delayed;
}
