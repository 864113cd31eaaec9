/* Each state-free kernel of fxaa_console_kernels.h as a top of its own, to be pipelined. All take
 * the same arguments, so that one harness serves. The build defines KERNEL as one of the names
 * below. */
#define UJ_TOP UNJAG_FXAA_CONSOLE

#include "hls/fxaa_console_kernels.h"

/* The harness gives 24 bits a word, so d and e fill the squares. */
#define halves   uj_halves_kernel(a, b, c)
#define contrast uj_contrast_kernel(a, b, c, d & 0xfff)
#define near     uj_near_kernel(a, b, c)
#define far      uj_far_kernel(a, b)
#define taps     uj_taps_kernel(a ^ d << 8, b ^ e << 8, c)
#define blur     uj_blur_kernel(a, b, c, d, e, f, g)

#ifndef KERNEL
#define KERNEL blur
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
