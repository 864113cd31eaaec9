/* The window of edges, and the searches in it. Every loop unrolls, and every index is then a
 * constant, so all of this is wiring and selection. */
#ifndef UNJAG_HLS_RUN_WINDOW_H
#define UNJAG_HLS_RUN_WINDOW_H

#include "edge_kernels.h"

enum {
    UJ_BEHIND = (UJ_ABOVE > UJ_BESIDE ? UJ_ABOVE : UJ_BESIDE) + 1,
    UJ_AHEAD = ((int)UJ_REACH_X > UJ_BESIDE ? UJ_REACH_X : UJ_BESIDE) + 1,
    UJ_PLACES = UJ_BEHIND + 1 + UJ_AHEAD,
    UJ_EDGE_LINES = UJ_ABOVE + 1 + UJ_REACH_Y,
    /* A pixel has its edges, then their signs, then the gains of its top edge and of the left edge
     * above it, as far as they are in use. */
    UJ_TOP_GAIN_AT = 4,
    UJ_LEFT_GAIN_AT = 8,
    UJ_LINE_BITS = UJ_HAS_GAINS   ? 16
                   : UJ_SPLITTING ? 4
                                  : 2,
    UJ_EDGE_WORDS = (UJ_EDGE_LINES * UJ_LINE_BITS + 63) / 64,
};

/* A column's edges, the newest line lowest. */
typedef struct {
    uint64_t words[UJ_EDGE_WORDS];
} uj_edge_column;

/* Its centre line is UJ_REACH_Y above the newest. */
typedef struct {
    uj_edge_column columns[UJ_PLACES];
    bool starts_line[UJ_PLACES];
} uj_edge_window;

UJ_INLINE uj_edge_column uj_pushed_down(uj_edge_column column, uint64_t newest, bool forget)
{
    UJ_UNROLL
    for (int i = 0; i < UJ_EDGE_WORDS; i++) {
        const uint64_t word = forget ? 0 : column.words[i];
        column.words[i] = word << UJ_LINE_BITS | newest;
        newest = word >> (64 - UJ_LINE_BITS);
    }
    return column;
}

UJ_INLINE uint32_t uj_edges_at(const uj_edge_window *w, int dx, int dy)
{
    const unsigned bit = (unsigned)(UJ_REACH_Y - dy) * UJ_LINE_BITS;
    return (uint32_t)(w->columns[UJ_BEHIND + dx].words[bit >> 6] >> (bit & 63)) &
           ((1U << UJ_LINE_BITS) - 1);
}

UJ_INLINE uint32_t uj_left_at(const uj_edge_window *w, int dx, int dy)
{
    return uj_edges_at(w, dx, dy) & UJ_EDGE_LEFT;
}

/* A line's first left edge is 0, so no search goes more than one column past a border. The top
 * edges of that column belong to another line. */
UJ_INLINE uint32_t uj_top_at(const uj_edge_window *w, int dx, int dy)
{
    const bool outside = dx != 0 && w->starts_line[UJ_BEHIND + (dx < 0 ? dx + 1 : dx)];
    return outside ? 0 : uj_edges_at(w, dx, dy) >> 1 & 1;
}

/* Runs are found along the centre line, and down the column from the line above it. This is the
 * run's own kind of edge at its nth place. */
UJ_INLINE bool uj_run_edge(const uj_edge_window *w, bool vertical, int n)
{
    return vertical ? uj_left_at(w, 0, n - 1) : uj_top_at(w, n, 0);
}

UJ_INLINE bool uj_run_sign(const uj_edge_window *w, bool vertical, int n)
{
    return vertical ? uj_edges_at(w, 0, n - 1) & UJ_LEFT_RISES
                    : uj_edges_at(w, n, 0) & UJ_TOP_RISES;
}

/* The code of the boundary just before the nth place. */
UJ_INLINE uint32_t uj_run_code(const uj_edge_window *w, bool vertical, int n)
{
    uint32_t code = 0, gains = 0;
    UJ_UNROLL
    for (int bit = 0; bit < 4; bit++)
        code |= (vertical ? uj_top_at(w, bit - 2, n - 1) : uj_left_at(w, n, bit - 2)) << bit;
    UJ_UNROLL
    for (int side = 0; side < 2; side++)
        gains |= ((vertical ? uj_edges_at(w, side - 1, n - 1) >> UJ_TOP_GAIN_AT
                            : uj_edges_at(w, n, side) >> UJ_LEFT_GAIN_AT) &
                  15)
                 << side * UJ_HEIGHT_BITS;
    const bool split = uj_run_edge(w, vertical, n - 1) && uj_run_edge(w, vertical, n) &&
                       (uj_run_sign(w, vertical, n - 1) != uj_run_sign(w, vertical, n));
    return (code & (UJ_CORNERS ? UJ_EDGE_CODE : UJ_CROSSINGS)) | (split ? UJ_SPLIT : 0U) |
           gains << UJ_SHAPE_BITS;
}

/* Whether a run that reaches the place before the nth, with this code between them, stops there. */
UJ_INLINE bool uj_run_stops(const uj_edge_window *w, bool vertical, int n, uint32_t code)
{
    return !uj_run_edge(w, vertical, n) ||
           ((code & (UJ_SPLIT | (UJ_STOPS_AT_CROSSINGS ? UJ_CROSSINGS : 0U))) != 0);
}

UJ_INLINE uint32_t uj_forth_arm(const uj_edge_window *w, bool vertical, int reach)
{
    uint32_t arm = uj_arm_word((uint32_t)reach, 0);
    UJ_UNROLL
    for (int n = reach; n >= 0; n--) {
        const uint32_t code = uj_run_code(w, vertical, n + 1);
        arm = uj_run_stops(w, vertical, n + 1, code) ? uj_arm_word((uint32_t)n, code) : arm;
    }
    return arm;
}

/* The arm behind is the one that the previous edge had, a step longer. */
UJ_INLINE uint32_t uj_back_arm(const uj_edge_window *w, bool vertical, int reach, uint32_t previous)
{
    const uint32_t code = uj_run_code(w, vertical, 0);
    const bool joined = uj_run_edge(w, vertical, -1) && !uj_run_stops(w, vertical, 0, code);
    const uj_arm longer =
        uj_arm_within(uj_arm_of(previous).steps + 1, uj_arm_of(previous).code, (uint32_t)reach);
    return joined ? uj_arm_word(longer.steps, longer.code) : uj_arm_word(0, code);
}

#endif
