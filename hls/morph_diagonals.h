/* The searches for SMAA's diagonals in the window of edges. */
#ifndef UNJAG_HLS_MORPH_DIAGONALS_H
#define UNJAG_HLS_MORPH_DIAGONALS_H

#include "morph_kernels.h"

#include "run_window.h"

/* The riser at the lower end of a stair's nth step down. `dx` is the way that the stair goes down.
 */
UJ_INLINE uint32_t uj_riser(const uj_edge_window *w, int dx, int n)
{
    return uj_left_at(w, n * dx + (dx > 0), n);
}

UJ_INLINE uint32_t uj_down_arm(const uj_edge_window *w, int dx)
{
    uj_stair stair = {0, 0, 0};
    UJ_UNROLL
    for (int n = 0; n <= UJ_DIAGONAL_REACH; n++) {
        stair.risers |= uj_riser(w, dx, n) << n;
        stair.tops |= (n < UJ_DIAGONAL_REACH ? uj_top_at(w, (n + 1) * dx, n + 1) : 0) << n;
        stair.besides |= uj_top_at(w, (n + 1) * dx, n) << n;
    }
    return uj_stair_arm(stair, true);
}

UJ_INLINE uint32_t uj_up_arm(const uj_edge_window *w, int dx)
{
    uj_stair stair = {0, 0, 0};
    UJ_UNROLL
    for (int n = 0; n < UJ_DIAGONAL_REACH; n++) {
        stair.risers |= uj_riser(w, dx, -n - 1) << n;
        stair.tops |= uj_top_at(w, -(n + 1) * dx, -n - 1) << n;
        stair.besides |= uj_top_at(w, -(n + 1) * dx, -n) << n;
    }
    return uj_stair_arm(stair, false);
}

#endif
