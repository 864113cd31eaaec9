/* All the arithmetic of FXAA Quality: the library's kernels, as functions from words to a word.
 * They have no state, so a tool can pipeline each one alone. */
#ifndef UNJAG_HLS_FXAA_KERNELS_H
#define UNJAG_HLS_FXAA_KERNELS_H

#include "c_stream/kernels/fxaa.h"
#include "raster.h"

UJ_INLINE uint32_t uj_luma_kernel(uint32_t pixel)
{
    return (uint32_t)uj_fxaa_luma(uj_unpack(pixel));
}

/* From the pixel's own luma, and the pairs (n, s), (w, e), (nw, sw) and (ne, se). */
UJ_INLINE uj_fxaa_lumas uj_lumas_of(uint32_t own, uint32_t column, uint32_t row, uint32_t left,
                                    uint32_t right)
{
    const uj_fxaa_lumas lumas = {
        (int32_t)uj_first(left),  (int32_t)uj_first(column),  (int32_t)uj_first(right),
        (int32_t)uj_first(row),   (int32_t)uj_first(own),     (int32_t)uj_second(row),
        (int32_t)uj_second(left), (int32_t)uj_second(column), (int32_t)uj_second(right)};
    return lumas;
}

UJ_INLINE uj_fxaa_settings uj_settings_of(uint32_t threshold)
{
    return uj_fxaa_settings_of(threshold & 0xfff, UNJAG_THRESHOLD_MIN, UNJAG_SUBPIXEL);
}

/* The pair (range, side). The range is 0 if there is no edge. */
UJ_INLINE uint32_t uj_side_kernel(uint32_t own, uint32_t column, uint32_t row, uint32_t left,
                                  uint32_t right, uint32_t threshold)
{
    const uj_fxaa_lumas lumas = uj_lumas_of(own, column, row, left, right);
    return uj_pair(uj_fxaa_range(lumas, uj_settings_of(threshold)), uj_fxaa_side(lumas));
}

UJ_INLINE uint32_t uj_subpixel_kernel(uint32_t own, uint32_t column, uint32_t row, uint32_t left,
                                      uint32_t right, uint32_t range)
{
    return uj_fxaa_subpixel_share(uj_lumas_of(own, column, row, left, right), uj_first(range),
                                  uj_settings_of(0).subpixel);
}

/* Takes the pair (own, partner), and the two pairs that the probe reads. */
UJ_INLINE uint32_t uj_probe_kernel(uint32_t lumas, uint32_t one, uint32_t other, uint32_t distance,
                                   uint32_t otherwise)
{
    const uint32_t sum = uj_first(one) + uj_second(one) + uj_first(other) + uj_second(other);
    return uj_fxaa_probe((int32_t)uj_first(lumas), (int32_t)uj_second(lumas), (int32_t)sum,
                         distance & 63, otherwise & 127);
}

UJ_INLINE uint32_t uj_share_kernel(uint32_t back_end, uint32_t forth_end, uint32_t subpixel_share)
{
    return uj_max(uj_fxaa_edge_share(back_end & 127, forth_end & 127), uj_first(subpixel_share));
}

UJ_INLINE uint32_t uj_mix_kernel(uint32_t own, uint32_t partner, uint32_t share)
{
    return uj_pack(uj_fxaa_mix(uj_unpack(own), uj_unpack(partner), uj_first(share)));
}

#endif
