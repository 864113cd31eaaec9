/* All the arithmetic of DLAA: the library's kernels, as functions from words to a word. They have
 * no state, so a tool can pipeline each one alone. */
#ifndef UNJAG_HLS_DLAA_KERNELS_H
#define UNJAG_HLS_DLAA_KERNELS_H

#include "c_stream/kernels/dlaa.h"
#include "raster.h"

/* Two weights or sums go in a word as its halves. */
UJ_INLINE uint32_t uj_halves(uint32_t low, uint32_t high)
{
    return low | high << 16;
}

UJ_INLINE uint32_t uj_low_weight(uint32_t halves)
{
    return halves & 0x7fff;
}

UJ_INLINE uint32_t uj_high_weight(uint32_t halves)
{
    return uj_low_weight(halves >> 16);
}

UJ_INLINE uj_dlaa_arms uj_arms_of(uint32_t far_before, uint32_t before, uint32_t after,
                                  uint32_t far_after)
{
    const uj_dlaa_arms arms = {
        {uj_unpack(far_before), uj_unpack(before), uj_unpack(after), uj_unpack(far_after)}};
    return arms;
}

UJ_INLINE uint32_t uj_edge_kernel(uint32_t own, uint32_t up, uint32_t down, uint32_t left,
                                  uint32_t right)
{
    return uj_dlaa_edge(uj_unpack(own), uj_unpack(up), uj_unpack(down), uj_unpack(left),
                        uj_unpack(right));
}

/* The bend of one axis's arms, and the brightness along them. */
UJ_INLINE uint32_t uj_arms_kernel(uint32_t own, uint32_t far_before, uint32_t before,
                                  uint32_t after, uint32_t far_after)
{
    const uj_dlaa_arms arms = uj_arms_of(far_before, before, after, far_after);
    return uj_halves(uj_dlaa_bend(uj_unpack(own), arms, UNJAG_SOFT),
                     uj_dlaa_brightness(uj_unpack(own), arms));
}

/* The weights of the blurs along the row and the column, from uj_arms_kernel of each. */
UJ_INLINE uint32_t uj_blurs_kernel(uint32_t row, uint32_t column, uint32_t threshold)
{
    const uint32_t floor = uj_dlaa_floor(threshold & 0xfff);
    return uj_halves(uj_dlaa_blur_weight(uj_dlaa_excess(column & 0xfff, UNJAG_GAIN, floor),
                                         uj_high_weight(row), false),
                     uj_dlaa_blur_weight(uj_dlaa_excess(row & 0xfff, UNJAG_GAIN, floor),
                                         uj_high_weight(column), !UNJAG_SOFT));
}

/* The weights of long edges along the row and the column, from their long sums of strengths. */
UJ_INLINE uint32_t uj_lengths_kernel(uint32_t row, uint32_t column)
{
    const uint32_t x = uj_dlaa_length(row & 0xffff), y = uj_dlaa_length(column & 0xffff);
    const uint32_t lead = uj_dlaa_lead(UNJAG_LONG_THRESHOLD);
    return uj_halves(uj_dlaa_long_weight(x, y, lead), uj_dlaa_long_weight(y, x, lead));
}

/* The weights of the two neighbours across an axis, from intensities and their long sum. */
UJ_INLINE uint32_t uj_neighbors_kernel(uint32_t own, uint32_t before, uint32_t after, uint32_t sum)
{
    return uj_halves(uj_dlaa_neighbor_weight(own & 0x3ff, before & 0x3ff, sum & 0x3fff),
                     uj_dlaa_neighbor_weight(own & 0x3ff, after & 0x3ff, sum & 0x3fff));
}

UJ_INLINE uj_dlaa_levels uj_levels_of(uint32_t bytes)
{
    const uj_dlaa_levels levels = {bytes & 255, bytes >> 8 & 255, bytes >> 16 & 255, bytes >> 24};
    return levels;
}

/* One channel. Its arms are a byte each, in order from the lowest; the weights are as the kernels
 * above give them. */
UJ_INLINE uint32_t uj_channel_kernel(uint32_t own, uint32_t row, uint32_t column, uint32_t blurs,
                                     uint32_t lengths, uint32_t across_row, uint32_t across_column)
{
    const uj_dlaa_weights weights = {
        {uj_low_weight(blurs), uj_low_weight(lengths), uj_low_weight(across_row),
         uj_high_weight(across_row)},
        {uj_high_weight(blurs), uj_high_weight(lengths), uj_low_weight(across_column),
         uj_high_weight(across_column)},
    };
    return uj_level_of(uj_dlaa_blend(own & 255, uj_levels_of(row), uj_levels_of(column), weights),
                       false);
}

#endif
