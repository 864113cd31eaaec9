/* The kernels of unjag_shell_fitted. */
#ifndef UNJAG_HLS_SHELL_FITTED_H
#define UNJAG_HLS_SHELL_FITTED_H

#include "hls/lutaa_kernels.h"

uint32_t unjag_hls_entry(uint32_t own, uint32_t up, uint32_t up_right, uint32_t right,
                         uint32_t down_right, uint32_t down, uint32_t down_left, uint32_t left,
                         uint32_t up_left, uint32_t threshold)
{
    return uj_entry_kernel(uj_differences_kernel(own, up, up_right, right, down_right),
                           uj_differences_kernel(own, down, down_left, left, up_left), threshold);
}

uint64_t unjag_hls_weights(uint32_t entry, uint32_t vertical, uint32_t horizontal)
{
    return uj_weights_kernel(entry, vertical, horizontal);
}

uint32_t unjag_hls_blend(uint32_t own, uint32_t up, uint32_t down, uint32_t left, uint32_t right,
                         uint64_t weights)
{
    return uj_levels_kernel(uj_blend_sides_kernel(uj_lights_kernel(own), uj_lights_kernel(up),
                                                  uj_lights_kernel(down), uj_lights_kernel(left),
                                                  uj_lights_kernel(right), weights));
}

#endif
