/* Each state-free kernel of fxaa_kernels.h as a top of its own, to be pipelined. All take the same
 * arguments, so that one harness serves. The build defines KERNEL as one of the names below. */
#define UJ_TOP UNJAG_FXAA
#include "hls/fxaa_kernels.h"

#define luma     uj_luma_kernel(a)
#define side     uj_side_kernel(a, b, c, d, e, f)
#define subpixel uj_subpixel_kernel(a, b, c, d, e, f)
#define probe    uj_probe_kernel(a, b, c, d, e)
#define share    uj_share_kernel(a, b, c)
#define mix      uj_mix_kernel(a, b, c)

#ifndef KERNEL
#define KERNEL mix
#endif

uint32_t unjag_kernel(uint32_t a, uint32_t b, uint32_t c, uint32_t d, uint32_t e, uint32_t f,
                      uint32_t g)
{
#if defined(__BAMBU__)
#pragma HLS pipeline
#endif
    (void)b, (void)c, (void)d, (void)e, (void)f, (void)g;
    return KERNEL;
}
