/* The kernels of smaa's shell. */
#define UJ_TOP UNJAG_SMAA
#include "hls/morph_kernels.h"

#include "runs.h"

/* A stair's word has its three fields, each with room for the longest reach. */
UJ_INLINE uint32_t stair_arm(uint64_t word, bool down)
{
    enum { STEPS = UJ_MAX_DIAGONAL_REACH + 1 };
    return uj_stair_arm((uj_stair){word, word >> STEPS, word >> 2 * STEPS}, down);
}

/* The pair of shares across a top edge, and the mark of a diagonal. */
uint32_t unjag_hls_top_shares(uint32_t present, uint32_t left, uint32_t right, uint64_t rising_down,
                              uint64_t rising_up, uint64_t falling_down, uint64_t falling_up)
{
    const uint32_t diagonal =
        UJ_DIAGONAL_REACH
            ? uj_diagonal_kernel(stair_arm(rising_down, true), stair_arm(rising_up, false),
                                 stair_arm(falling_down, true), stair_arm(falling_up, false), 0)
            : 0;
    return uj_top_edge_kernel(present & 1, uj_run_kernel(left, right, 0, false), diagonal);
}

uint32_t unjag_hls_left_shares(uint32_t present, uint32_t up, uint32_t down)
{
    const uint32_t shares = uj_run_kernel(up, down, 0, true);
    return present & 1 ? shares : 0;
}

/* Bit 0 of `marks` is the pixel's, and bit 1 its right neighbour's. A pixel on a diagonal has no
 * shares across its left edge. */
uint32_t unjag_hls_weights(uint32_t vertical, uint32_t horizontal, uint32_t marks)
{
    const uint32_t straight =
        uj_pair(marks & 1 ? 0 : uj_first(horizontal), marks & 2 ? 0 : uj_second(horizontal));
    return (uint32_t)uj_weights_kernel(vertical, straight, 0);
}

uint32_t unjag_hls_blend(uint32_t own, uint32_t up, uint32_t down, uint32_t left, uint32_t right,
                         uint64_t weights)
{
    return uj_blend_pixels_kernel(own, up, down, left, right, (uint32_t)weights);
}
