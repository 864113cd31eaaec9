/* What the vector paths of lutaa and lutaa-ui keep for their runs. Both index their tables
 * as edges/arms.h does. Both also sort each end into a kind, by its code and by the edges past it.
 */
#ifndef UJ_LUTAA_VECTORS_H
#define UJ_LUTAA_VECTORS_H

#include "c_stream/edges/arms.h"
#include "lutaa.h"

enum {
    UJ_FITTED_ARM = UJ_LUTAA_REACH_Y + 1, /* the limit of an arm's steps */
    UJ_FITTED_ARMS = UJ_ARMS_WITHIN(UJ_FITTED_ARM),
};

/* The kinds of the vertical runs' ends. The edges past them are read from `lefts`, where each
 * column has a byte with its latest eight left edges, the newest at the top. */
typedef struct {
    uj_byte_rows lefts;
    uj_column_arms arms;
    /* By an end's code: its kind with no edge past it, and ones if it has a lone crossing. */
    uint8_t bare_kinds[UJ_ENDS], lone[UJ_ENDS];
    /* What the edges past its tip make of it, by four bits of `lefts`. */
    uint8_t going_up[16], going_down[16];
} uj_end_kinds;

/* ---- lutaa: a share is a ramp, by the ends' codes, plus a stair, by their kinds ---- */

/* A kind is uj_end_state with no steps, but for the two plain ones, which follow the lone ones. */
enum {
    UJ_PLAIN_KIND = 2 * UJ_AFTER_STATE,
    UJ_STAIR_KINDS = UJ_PLAIN_KIND + 2,
    UJ_SPARED_KIND = UJ_ENDS - 1, /* ends an upright rectangle's side, which has no stair */
    UJ_NEAR_ARMS = UJ_ARMS_WITHIN(UJ_NEAR_STEPS),
    UJ_STAIR_PITCH = (UJ_NEAR_STEPS + 1) * UJ_ARM_STEP,
    UJ_ONWARD_SETS = 1 << UJ_LONGEST_ONWARD,
    UJ_STAIR_AHEAD = UJ_NEAR_STEPS + UJ_LONGEST_ONWARD - 2, /* the newest row in `lefts` */
};

/* A column's two sides are the halves of a word. This is added to each of its products, so that
 * neither borrows, and this many bits are then dropped. */
enum { UJ_RAMP_BIAS = 1 << 27, UJ_RAMP_SHIFT = 11 };

typedef struct uj_lutaa_vectors {
    uj_short_ramp row_ramps[UJ_SHORT_RUN + 1];
    uj_run_gains row_gains[UJ_ENDS][UJ_ENDS];
    uint8_t row_stairs[UJ_STAIR_KINDS * UJ_ENDS][UJ_SHORT_RUN + 1][2 * UJ_SHORT_RUN]; /* signed */
    uint64_t column_gains[UJ_RAMP_ENTRIES];
    uint32_t column_areas[UJ_ARM_STEP * (UJ_FITTED_ARM + 1)]; /* by both arms' steps */
    uj_share_pair column_stairs[UJ_NEAR_ARMS * UJ_STAIR_PITCH];
    /* A horizontal run's kinds, by the end's code and the three edges past it in the order of their
     * pixels. The back end's is times UJ_ENDS. */
    uint8_t back_kinds[UJ_ENDS][UJ_ONWARD_SETS], forth_kinds[UJ_ENDS][UJ_ONWARD_SETS];
    uint8_t squares[UJ_ENDS]; /* UJ_SPARED_KIND where uj_end_is_square */
    uj_end_kinds kinds;
} uj_lutaa_vectors;

/* ---- lutaa-ui: the kinds are those of uj_end_kind, and decide the whole share ---- */

/* `last` is its length less 1. Past the longest, a table has zeros. */
UJ_INLINE size_t uj_short_run_index(size_t last, size_t back_end, size_t forth_end)
{
    return (last * UJ_ENDS + back_end) * UJ_ENDS + forth_end;
}

enum {
    UJ_SHORT_RUNS = UJ_SHORT_RUN * UJ_ENDS * UJ_ENDS,
    UJ_RUN_ENTRIES = UJ_SHORT_RUNS + UJ_ENDS * UJ_ENDS
};

/* The oldest row of `lefts` has the edges above the output row in its low four bits. */
enum { UJ_UI_AGES = UJ_LUTAA_REACH_Y - 1 };

typedef struct uj_ui_vectors {
    uj_short_run rows[UJ_RUN_ENTRIES];
    uj_share_pair columns[UJ_FITTED_ARMS * UJ_FITTED_ARMS];
    uint8_t row_kinds[UJ_ENDS][2][16]; /* uj_end_kind */
    uj_word *dashes[2];                /* rows of bits, for the ends that turn before and after */
    uj_end_kinds kinds;
} uj_ui_vectors;

/* These allocate the buffers, and fill in the tables. */
uj_lutaa_vectors *uj_lutaa_init_vectors(const uj_edges *edges, uj_arena *arena);
uj_ui_vectors *uj_ui_init_vectors(const uj_edges *edges, uj_arena *arena);

#endif
