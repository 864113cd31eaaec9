/* Each state-free kernel of dlaa_kernels.h as a top of its own, as in kernels.c. */
#define UJ_TOP UNJAG_DLAA
#include "hls/dlaa_kernels.h"

#define edge      uj_edge_kernel(a, b, c, d, e)
#define arms      uj_arms_kernel(a, b, c, d, e)
#define blurs     uj_blurs_kernel(a, b, c)
#define lengths   uj_lengths_kernel(a, b)
#define neighbors uj_neighbors_kernel(a, b, c, d)
#define channel   uj_channel_kernel(a, b, c, d, e, f, g)

#ifndef KERNEL
#define KERNEL channel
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
