/* How the vector paths turn short arms into indices of small tables.
 *
 * Along a row, a run of up to UJ_SHORT_RUN edges is weighed whole, by its length and its ends.
 *
 * Down the columns, an arm is a byte: its steps times UJ_ARM_STEP, plus four bits about its end.
 * Each row of `ends` has those bits for the boundary at its top, or UJ_GOES_ON where the run does.
 * An arm is then the least of end + steps * UJ_ARM_STEP over the rows, which takes two instructions
 * a row for a vector of columns. One that has no end within a limit has that many steps, and 0. */
#ifndef UJ_EDGES_ARMS_H
#define UJ_EDGES_ARMS_H

#include "edges.h"

enum {
    UJ_SHORT_RUN = 8,
    UJ_ARM_STEP = 16,
    UJ_ENDS = UJ_ARM_STEP,
    UJ_GOES_ON = 255,
    UJ_MOST_ARM_STEPS = 9
};

/* The shares along a short run, and zeros after it. */
typedef struct {
    uint16_t before[UJ_SHORT_RUN], after[UJ_SHORT_RUN];
} uj_short_run;

/* A run's ramp is its ends' gains times its length's areas. The gains are signed bytes, two for
 * each uj_nearer: the side before, and the side after. */
typedef struct {
    int8_t of[UJ_FORTH_NEARER + 1][2];
    uint16_t ramps_offset; /* in bytes, for a filter that has more than one set of ramps */
} uj_run_gains;

typedef struct {
    uj_short_run picks; /* for a shuffle, which puts each lane's gain in its high byte */
    uj_short_run multiples, entries;
} uj_short_ramp;

/* Makes the share of a run's pixel round(gain * multiple * entry / 2^12). */
void uj_set_short_ramp(uj_short_ramp ramps[UJ_SHORT_RUN + 1], uint32_t back_steps,
                       uint32_t forth_steps, uint32_t multiple, uint32_t entry);

/* The shares on both sides of a left edge, as they lie in `sideways`. */
typedef uint32_t uj_share_pair;

UJ_INLINE uj_share_pair uj_pair_of(uj_edge_shares shares)
{
    return (shares.before & UINT16_MAX) | shares.after << 16;
}

/* How many bytes the arms up to a limit can be. A table of them is at up * this + down. */
#define UJ_ARMS_WITHIN(limit) ((limit)*UJ_ARM_STEP + 1)

UJ_INLINE uj_arm uj_arm_of_byte(uint32_t byte)
{
    return (uj_arm){byte / UJ_ARM_STEP, byte % UJ_ARM_STEP};
}

/* The latest rows of a byte a pixel, from the oldest. */
typedef struct {
    uint8_t *rows[UJ_MOST_ARM_STEPS + 1];
    uint32_t count;
} uj_byte_rows;

uj_byte_rows uj_allocate_byte_rows(const uj_edges *edges, uint32_t count, size_t margin,
                                   uj_arena *arena);

/* The oldest row becomes the newest, and is returned. */
UJ_INLINE uint8_t *uj_next_byte_row(uj_byte_rows *ring)
{
    uint8_t *const row = ring->rows[0];
    for (uint32_t i = 1; i < ring->count; i++)
        ring->rows[i - 1] = ring->rows[i];
    return ring->rows[ring->count - 1] = row;
}

/* Only the words that have a left edge are kept up: the rest are stale, and never read. */
typedef struct {
    uj_byte_rows ends; /* from the output row down, one more than the limit */
    uint8_t *up;       /* the output row's arms */
    uint16_t *indices; /* in a table, of those and of the arms down */
} uj_column_arms;

uj_column_arms uj_allocate_column_arms(const uj_edges *edges, uint32_t limit, uint16_t *indices,
                                       uj_arena *arena);

#endif
