/* lutaa-ui's shares along runs, and the edges that say how busy its line is. Like lutaa_runs.h, it
 * is all wiring and selection in the window of edges. */
#ifndef UNJAG_HLS_LUTAA_STEPS_H
#define UNJAG_HLS_LUTAA_STEPS_H

#include "c_stream/kernels/fitted_steps.h"

enum {
    UJ_LOCAL_CONTRAST = false,
    UJ_ABOVE = UJ_LUTAA_REACH_Y + 2,
    UJ_BESIDE = UJ_LUTAA_REACH_X + UJ_ONWARD_X,
};

#include "lutaa_edges.h"

/* From the two arms, with the kinds of their ends, to the pair of shares. */
UJ_INLINE uint32_t uj_steps_kernel(uint32_t back_arm, uint32_t forth_arm)
{
    const uj_edge_shares shares = uj_step_shares(uj_arm_of(back_arm), uj_arm_of(forth_arm));
    return uj_pair(shares.before, shares.after);
}

/* The edges of a run's kind, on its own line and the two on either side, from the first place back
 * (-1) or forth (1) outwards. There are none in another line of the frame. */
typedef struct {
    uint64_t beside[5];
} uj_outward_edges;

UJ_INLINE uj_outward_edges uj_edges_along_row(const uj_edge_window *w, int way)
{
    uj_outward_edges edges = {{0}};
    uint64_t inside = 1;
    UJ_UNROLL
    for (int n = 1; n <= UJ_BESIDE; n++) {
        inside &= !w->starts_line[UJ_BEHIND + (way < 0 ? 1 - n : n)];
        UJ_UNROLL
        for (int side = -2; side <= 2; side++)
            edges.beside[side + 2] |= (inside & uj_edges_at(w, n * way, side) >> 1) << (n - 1);
    }
    return edges;
}

/* No dash is looked for down a column, so the outer two stay empty. */
UJ_INLINE uj_outward_edges uj_edges_down_column(const uj_edge_window *w, int way)
{
    uj_outward_edges edges = {{0}};
    UJ_UNROLL
    for (int n = 1; n <= UJ_LUTAA_REACH_Y + 1; n++) {
        UJ_UNROLL
        for (int side = -1; side <= 1; side++)
            edges.beside[side + 2] |= (uint64_t)uj_left_at(w, side, n * way - 1) << (n - 1);
    }
    return edges;
}

/* uj_seen_arm, of an arm that goes back (-1) or forth (1). */
UJ_INLINE uint32_t uj_seen_arm_word(const uj_edge_window *w, bool vertical, int way, uint32_t word)
{
    const uj_outward_edges all =
        vertical ? uj_edges_down_column(w, way) : uj_edges_along_row(w, way);
    uj_arm arm = uj_arm_of(word);
    const uint64_t after = arm.code & UJ_CROSSING_AFTER ? UINT64_MAX : 0;
    uint64_t lines[4]; /* as for uj_is_next_dash */
    UJ_UNROLL
    for (int line = 0; line < 4; line++)
        lines[line] = (all.beside[line + 1] & after) | (all.beside[3 - line] & ~after);

    uint32_t onward = 0, unbroken = 1;
    UJ_UNROLL
    for (int n = 0; n < UJ_ONWARD_X; n++)
        onward += unbroken &=
            vertical && n >= UJ_ONWARD_Y ? 0 : (uint32_t)(lines[2] >> arm.steps >> n);
    arm.code = uj_end_kind(arm.code, lines[1] >> arm.steps & 1, onward);

    bool dash = false;
    UJ_UNROLL
    for (int n = UJ_LUTAA_REACH_X - 1; n >= 0; n--) {
        const uint32_t edges = (uint32_t)((lines[0] >> n & 1) | (lines[1] >> n & 1) << 1 |
                                          (lines[2] >> n & 1) << 2 | (lines[3] >> n & 1) << 3);
        dash = (uint32_t)n >= arm.steps && (edges & 6) ? uj_is_next_dash(edges) : dash;
    }
    if (!vertical && dash && arm.code >> 1 == UJ_TIP >> 1)
        arm.code += UJ_STEP_8 - UJ_TIP;
    return uj_arm_word(arm.steps, uj_seen_arm(arm, uj_step_reach(arm.code, vertical)).code);
}

/* The pair of shares across the edge at the run's place 0, if there is one. */
UJ_INLINE uint32_t uj_weigh_run(const uj_edge_window *w, bool vertical, uint32_t back,
                                uint32_t forth)
{
    const uint32_t shares = uj_steps_kernel(uj_seen_arm_word(w, vertical, -1, back),
                                            uj_seen_arm_word(w, vertical, 1, forth));
    return uj_run_edge(w, vertical, 0) ? shares : 0;
}

/* For uj_busy_entry, of the pixel above the centre. */
UJ_INLINE uint32_t uj_lefts_about(const uj_edge_window *w)
{
    uint32_t lefts = 0;
    bool behind = true, ahead = true;
    UJ_UNROLL
    for (int n = 0; n < UJ_BUSY_REACH; n++) {
        ahead &= !w->starts_line[UJ_BEHIND + n + 1];
        lefts |= (behind & uj_left_at(w, -n, -1)) << (UJ_BUSY_REACH - 1 - n) |
                 (ahead & uj_left_at(w, n + 1, -1)) << (UJ_BUSY_REACH + n);
        behind &= !w->starts_line[UJ_BEHIND - n];
    }
    return lefts;
}

#endif
