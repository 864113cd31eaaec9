/* lutaa's shares along runs. */
#ifndef UNJAG_HLS_LUTAA_RUNS_H
#define UNJAG_HLS_LUTAA_RUNS_H

#include "c_stream/kernels/fitted_runs.h"

enum {
    UJ_LOCAL_CONTRAST = true,
    UJ_ABOVE = UJ_NEAR_STEPS + UJ_LONGEST_ONWARD,
    UJ_BESIDE = UJ_ABOVE,
};

#include "lutaa_edges.h"

/* From the two arms, and each end's uj_end_state, to the pair of shares. */
UJ_INLINE uint32_t uj_fitted_kernel(uint32_t back_arm, uint32_t forth_arm, uint32_t back_state,
                                    uint32_t forth_state)
{
    const uj_edge_shares shares =
        uj_fitted_shares(uj_arm_of(back_arm), uj_arm_of(forth_arm), back_state, forth_state);
    return uj_pair(shares.before, shares.after);
}

/* uj_end_state, from an arm and the edges alongside it on the side before and the side after, the
 * nearest lowest. */
UJ_INLINE uint32_t uj_state_kernel(uint32_t word, uint32_t before, uint32_t after)
{
    const uj_arm arm = uj_arm_of(word);
    const uint32_t outwards = (arm.code & UJ_CROSSING_AFTER ? after : before) >> (arm.steps & 3);
    return uj_end_state(arm, uj_onward_forth(outwards));
}

/* The edge alongside the run's nth place, a pixel to the side before (-1) or after (1). */
UJ_INLINE uint32_t uj_edge_beside(const uj_edge_window *w, bool vertical, int n, int side)
{
    return vertical ? uj_left_at(w, side, n - 1) : uj_top_at(w, n, side);
}

/* uj_end_state, of an arm that goes back (-1) or forth (1). */
UJ_INLINE uint32_t uj_state_of_arm(const uj_edge_window *w, bool vertical, int way, uint32_t word)
{
    uint32_t before = 0, after = 0;
    UJ_UNROLL
    for (int n = 1; n < UJ_NEAR_STEPS + UJ_LONGEST_ONWARD; n++) {
        before |= uj_edge_beside(w, vertical, n * way, -1) << (n - 1);
        after |= uj_edge_beside(w, vertical, n * way, 1) << (n - 1);
    }
    return uj_state_kernel(word, before, after);
}

/* The pair of shares across the edge at the run's place 0, if there is one. */
UJ_INLINE uint32_t uj_weigh_run(const uj_edge_window *w, bool vertical, uint32_t back,
                                uint32_t forth)
{
    const uint32_t shares = uj_fitted_kernel(back, forth, uj_state_of_arm(w, vertical, -1, back),
                                             uj_state_of_arm(w, vertical, 1, forth));
    return uj_run_edge(w, vertical, 0) ? shares : 0;
}

/* lutaa takes no notice of how busy a line is. */
UJ_INLINE uint32_t uj_lefts_about(const uj_edge_window *w)
{
    (void)w;
    return 0;
}

#endif
