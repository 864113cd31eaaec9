/* lutaa's shares along one run of the centre row. Where an end is near, it also looks past the
 * end's crossing, at the next step of the stair:
 *
 *     .   .   .   .   .   . | #
 *               +-----------+        The back arm from x has 1 step. Beyond its crossing, the
 *     .   .   . | #   x   #   #      stair goes on for 2 edges.
 *       +-------+
 *     . | #   #   #   #   #   #
 */
#ifndef UJ_LUTAA_RUNS_H
#define UJ_LUTAA_RUNS_H

#include "c_stream/edges/runs.h"
#include "lutaa.h"

/* As the vector paths read them, with 16 bits. The portable path reads only the low 12. */
UJ_INLINE uj_edge_shares uj_widened_shares(uj_edge_shares s)
{
    return (uj_edge_shares){(uint32_t)uj_sign_extend(s.before, UJ_SHARE_BITS),
                            (uint32_t)uj_sign_extend(s.after, UJ_SHARE_BITS)};
}

/* A pixel that neither end reaches has no share, nor has any along an upright rectangle's side. */
UJ_INLINE void uj_weigh_fitted_run(const uj_edges *e, size_t first)
{
    const uint32_t last = uj_steps_along(e, first);
    const ptrdiff_t start = (ptrdiff_t)first, end = start + (ptrdiff_t)last + 1;
    const uint32_t back_code = e->codes[start], forth_code = e->codes[end];
    if (!uj_run_counts(back_code, forth_code))
        return;
    const uint32_t behind = uj_onward_back((uint32_t)uj_bits_from(
                       uj_top_edges(e, uj_turn_of(back_code)), start - UJ_LONGEST_ONWARD)),
                   ahead = uj_onward_forth(
                       (uint32_t)uj_bits_from(uj_top_edges(e, uj_turn_of(forth_code)), end));
    for (uint32_t n = 0; n <= last;
         n = uj_next_near_end(n, last, UJ_LUTAA_REACH_X + 1, UJ_LUTAA_REACH_X + 1)) {
        const uj_arm back = uj_arm_within(n, back_code, UJ_LUTAA_REACH_X),
                     forth = uj_arm_within(last - n, forth_code, UJ_LUTAA_REACH_X);
        uj_put_row_shares(
            e, first + n,
            uj_widened_shares(uj_fitted_shares(back, forth, uj_end_state(back, behind),
                                               uj_end_state(forth, ahead))));
    }
}

#endif
