/* The kernels of unjag_shell_edges and unjag_shell_runs. A filter's file includes this after it has
 * defined the constants of edge_kernels.h. */
#ifndef UNJAG_HLS_SHELL_RUNS_H
#define UNJAG_HLS_SHELL_RUNS_H

#include "hls/edge_kernels.h"

_Static_assert(UJ_SURFACES == 0 && !UJ_PREDICATED, "a shell reads no planes");
_Static_assert(!UJ_SPLITTING, "a shell has no splitting");
_Static_assert(UJ_REACH_X < 64 && UJ_REACH_Y < 64, "a shell's reach must be at most 63");

uint32_t unjag_hls_side(uint32_t first, uint32_t second, uint32_t threshold)
{
    const uint32_t delta = uj_first(threshold);
    return uj_side_kernel(uj_feature_kernel(first, delta), uj_feature_kernel(second, delta), delta);
}

uint32_t unjag_hls_edges(uint32_t left, uint32_t top, uint32_t right, uint32_t bottom,
                         uint32_t far_left, uint32_t far_top)
{
    const uint32_t side = UJ_SOURCE & UNJAG_EDGES_LAB ? UINT32_MAX : UINT16_MAX;
    return uj_edges_kernel(left & side, top & side, right & side, bottom & side, far_left & side,
                           far_top & side);
}

/* Bit n of `edges` is the run's own edge n + 1 steps away. That of each other word is a bit of the
 * code of the boundary just before it. */
UJ_INLINE uint32_t forth_arm(uint32_t reach, uint64_t edges, uint64_t corners_before,
                             uint64_t crossings_before, uint64_t crossings_after,
                             uint64_t corners_after)
{
    const uint64_t codes[] = {UJ_CORNERS ? corners_before : 0, crossings_before, crossings_after,
                              UJ_CORNERS ? corners_after : 0};
    return uj_arm_to_stop(~edges | crossings_before | crossings_after, reach, codes, 4);
}

uint32_t unjag_hls_right_arm(uint64_t edges, uint64_t corners_before, uint64_t crossings_before,
                             uint64_t crossings_after, uint64_t corners_after)
{
    return forth_arm(UJ_REACH_X, edges, corners_before, crossings_before, crossings_after,
                     corners_after);
}

uint32_t unjag_hls_down_arm(uint64_t edges, uint64_t corners_before, uint64_t crossings_before,
                            uint64_t crossings_after, uint64_t corners_after)
{
    return forth_arm(UJ_REACH_Y, edges, corners_before, crossings_before, crossings_after,
                     corners_after);
}

#endif
