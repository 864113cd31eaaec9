/* Each state-free kernel of morph_kernels.h as a top of its own, to be pipelined. All take the same
 * arguments, so that one harness serves. The build defines KERNEL as one of the names below. */
#include "hls/morph_kernels.h"

#define deltas   uj_deltas_kernel(a, b, c)
#define edges    uj_edges_kernel(a, b, c, d & 0xfff)
#define run      uj_run_kernel(a, b)
#define diagonal uj_diagonal_kernel(a, b, c, d)
#define blend    uj_blend_kernel(a, b, c, d, e, f, g)

#ifndef KERNEL
#define KERNEL blend
#endif

uint32_t unjag_kernel(uint32_t a, uint32_t b, uint32_t c, uint32_t d, uint32_t e, uint32_t f,
                      uint32_t g)
{
#if defined(__BAMBU__)
#pragma HLS pipeline
#endif
    (void)c, (void)d, (void)e, (void)f, (void)g;
    return KERNEL;
}
