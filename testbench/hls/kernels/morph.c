/* The kernels of morph_kernels.h and morph_plane_kernels.h, for top.h. */
#include "c_stream/unjag.h"

#ifndef UNJAG_FILTER
#define UNJAG_FILTER UNJAG_SMAA
#endif
#define UJ_TOP UNJAG_FILTER
#include "hls/morph_plane_kernels.h"
#include "words.h"

/* It is shorter than the longest reach. */
UJ_INLINE uint32_t up_arm(uint32_t pair)
{
    return arm(pair & ~(uint32_t)UJ_MAX_DIAGONAL_REACH);
}

UJ_INLINE uint32_t run_arm(uint32_t pair, uint32_t more)
{
    return arm(pair) | uj_arm_word(0, uj_first(more) << 4);
}

#define HALVES(pair) ((pair)&uj_pair(UJ_HALF_SHARE - 1, UJ_HALF_SHARE - 1))

#define feature folded(uj_feature_kernel(a, uj_first(b)))
#define planes                                                                                     \
    uj_planes_kernel(widened(a) ^ (uint64_t)c << 32,                                               \
                     widened(a ^ (b & d & e)) ^ (uint64_t)(c ^ (f & g)) << 32)
#define side     uj_plane_side_kernel(widened(a), widened(b), uj_first(c), d & 0xffff)
#define edges    uj_edges_kernel(a, b, c, d, e, f)
#define gain     uj_gain_kernel(a, b, c & 1, d & 1)
#define run      uj_run_kernel(run_arm(a, c), run_arm(b, d), e, f & 1)
#define diagonal uj_diagonal_kernel(arm(a), up_arm(b), arm(c), up_arm(d), e)
#define lights   folded(uj_lights_kernel(a))
#define pair     folded(uj_pair_kernel(widened(a), widened(b), widened(c), d))
#define mean     uj_levels_kernel(uj_mean_kernel(widened(a), widened(b)))
#define blend                                                                                      \
    uj_levels_kernel(uj_blend_kernel(widened(a), widened(b), widened(c), widened(d), widened(e),   \
                                     HALVES(f), HALVES(g), a ^ b << 8))

#define ANY_KERNEL blend
#include "top.h"
