/* The window of edges, and the searches in it. Every loop unrolls, and every index is then a
 * constant, so all of this is wiring and selection. */
#ifndef UNJAG_HLS_MORPH_WINDOW_H
#define UNJAG_HLS_MORPH_WINDOW_H

#include "morph_kernels.h"

enum {
    UJ_CAPPED_REACH = UNJAG_DIAGONAL_REACH < UNJAG_REACH_Y ? UNJAG_DIAGONAL_REACH : UNJAG_REACH_Y,
    UJ_STAIR_REACH = UJ_CAPPED_REACH > 1 ? UJ_CAPPED_REACH : 0,
    UJ_ABOVE = UJ_STAIR_REACH > 2 ? UJ_STAIR_REACH : 2,
    UJ_BEHIND = UJ_ABOVE + 1,
    UJ_AHEAD = (UNJAG_REACH_X > UJ_STAIR_REACH ? UNJAG_REACH_X : UJ_STAIR_REACH) + 1,
    UJ_PLACES = UJ_BEHIND + 1 + UJ_AHEAD,
    UJ_EDGE_LINES = UJ_ABOVE + 1 + UNJAG_REACH_Y,
    UJ_EDGE_WORDS = (UJ_EDGE_LINES + 31) / 32,
};

/* A column's edges, two bits a line as from uj_edges_of, the newest line lowest. */
typedef struct {
    uint64_t words[UJ_EDGE_WORDS];
} uj_edge_column;

/* Its centre line is UNJAG_REACH_Y above the newest. */
typedef struct {
    uj_edge_column columns[UJ_PLACES];
    bool starts_line[UJ_PLACES];
} uj_edge_window;

UJ_INLINE uj_edge_column uj_pushed_down(uj_edge_column column, uint64_t newest, bool forget)
{
    UJ_UNROLL
    for (int i = 0; i < UJ_EDGE_WORDS; i++) {
        const uint64_t word = forget ? 0 : column.words[i];
        column.words[i] = word << 2 | newest;
        newest = word >> 62;
    }
    return column;
}

UJ_INLINE uint32_t uj_edges_at(const uj_edge_window *w, int dx, int dy)
{
    const int line = UNJAG_REACH_Y - dy;
    return (uint32_t)(w->columns[UJ_BEHIND + dx].words[line >> 5] >> 2 * (line & 31)) & 3;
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
    return outside ? 0 : uj_edges_at(w, dx, dy) >> 1;
}

/* Runs are found along the centre line, and down the column from the line above it. This is the
 * run's own kind of edge at its nth place. */
UJ_INLINE bool uj_run_edge(const uj_edge_window *w, bool vertical, int n)
{
    return vertical ? uj_left_at(w, 0, n - 1) : uj_top_at(w, n, 0);
}

/* The code of the boundary just before the nth place. */
UJ_INLINE uint32_t uj_run_code(const uj_edge_window *w, bool vertical, int n)
{
    uint32_t code = 0;
    UJ_UNROLL
    for (int bit = 0; bit < 4; bit++)
        code |= (vertical ? uj_top_at(w, bit - 2, n - 1) : uj_left_at(w, n, bit - 2)) << bit;
    return code & (UNJAG_CORNERS ? UJ_WHOLE_CODE : UJ_CROSSINGS);
}

UJ_INLINE uint32_t uj_forth_arm(const uj_edge_window *w, bool vertical, int reach)
{
    uint32_t arm = uj_pair((uint32_t)reach, 0);
    UJ_UNROLL
    for (int n = reach; n >= 0; n--) {
        const uint32_t code = uj_run_code(w, vertical, n + 1);
        const bool stops = !uj_run_edge(w, vertical, n + 1) || (code & UJ_CROSSINGS);
        arm = stops ? uj_pair((uint32_t)n, code) : arm;
    }
    return arm;
}

/* The arm behind is the one that the previous edge had, a step longer. */
UJ_INLINE uint32_t uj_back_arm(const uj_edge_window *w, bool vertical, int reach, uint32_t previous)
{
    const uint32_t code = uj_run_code(w, vertical, 0);
    const bool joined =
        uj_run_edge(w, vertical, -1) && uj_run_edge(w, vertical, 0) && !(code & UJ_CROSSINGS);
    const uj_arm longer =
        uj_arm_within(uj_first(previous) + 1, uj_second(previous), (uint32_t)reach);
    return joined ? uj_pair(longer.steps, longer.code) : uj_pair(0, code);
}

/* The riser at the lower end of a stair's nth step down. `dx` is the way that the stair goes down.
 */
UJ_INLINE uint32_t uj_riser(const uj_edge_window *w, int dx, int n)
{
    return uj_left_at(w, n * dx + (dx > 0), n);
}

/* A last top edge without a riser still counts. */
UJ_INLINE uint32_t uj_down_arm(const uj_edge_window *w, int dx)
{
    uint32_t arm = uj_pair(UJ_STAIR_REACH, 0);
    UJ_UNROLL
    for (int n = UJ_STAIR_REACH; n >= 0; n--) {
        const uint32_t riser = uj_riser(w, dx, n);
        const uint32_t goes_on =
            n < UJ_STAIR_REACH ? riser & uj_top_at(w, (n + 1) * dx, n + 1) : riser;
        arm = goes_on ? arm : uj_pair((uint32_t)n, 2 * uj_top_at(w, (n + 1) * dx, n) + riser);
    }
    return arm;
}

UJ_INLINE uint32_t uj_up_arm(const uj_edge_window *w, int dx)
{
    uint32_t arm = uj_pair(uj_max(UJ_STAIR_REACH, 1) - 1, 0);
    UJ_UNROLL
    for (int n = UJ_STAIR_REACH - 1; n >= 0; n--) {
        const uint32_t riser = uj_riser(w, dx, -n - 1);
        const uint32_t goes_on = riser & uj_top_at(w, -(n + 1) * dx, -n - 1);
        arm = goes_on ? arm : uj_pair((uint32_t)n, 2 * uj_top_at(w, -(n + 1) * dx, -n) + riser);
    }
    return arm;
}

#endif
