/* All the arithmetic of FXAA Console: the library's kernels, as functions from words to a word.
 * They have no state, so a tool can pipeline each one alone. Pixels are opaque here, so no corner
 * is negative. */
#ifndef UNJAG_HLS_FXAA_CONSOLE_KERNELS_H
#define UNJAG_HLS_FXAA_CONSOLE_KERNELS_H

#include "c_stream/kernels/fxaa_console.h"
#include "raster.h"

enum { UJ_FIELD_BITS = 14, UJ_SUM_BITS = 8 + UJ_BLUR_BITS - 1 };

/* A word holds two corners or two offsets, and these above them. */
enum {
    UJ_FILTERS = 1 << 28, /* with the low and high corners */
    UJ_STEEP = 1 << 28,   /* with the far tap's offsets, and likewise the rest */
    UJ_RISING = 1 << 29,
    UJ_STEPS_SHIFT = 30,
};

UJ_INLINE uint32_t uj_low_bits(uint32_t word, unsigned bits)
{
    return word & ((1U << bits) - 1);
}

UJ_INLINE uint32_t uj_field(uint32_t word, unsigned index)
{
    return uj_low_bits(word >> index * UJ_FIELD_BITS, UJ_FIELD_BITS);
}

UJ_INLINE uint32_t uj_fields(uint32_t first, uint32_t second)
{
    return first | second << UJ_FIELD_BITS;
}

UJ_INLINE uj_corners uj_corners_of(uint32_t west, uint32_t east)
{
    const uj_corners corners = {(int32_t)uj_field(west, 0), (int32_t)uj_field(east, 0),
                                (int32_t)uj_field(west, 1), (int32_t)uj_field(east, 1)};
    return corners;
}

/* A column's halves of the corners above and below a pixel. The sum of two is a side's corners. */
UJ_INLINE uint32_t uj_halves_kernel(uint32_t above, uint32_t own, uint32_t below)
{
    const int32_t middle = uj_fxaa_luma(uj_unpack(own));
    return uj_fields((uint32_t)(uj_fxaa_luma(uj_unpack(above)) + middle),
                     (uint32_t)(uj_fxaa_luma(uj_unpack(below)) + middle));
}

UJ_INLINE uj_contrast uj_contrast_around(uint32_t west, uint32_t east, uint32_t own)
{
    return uj_contrast_of(uj_corners_of(west, east), uj_fxaa_luma(uj_unpack(own)));
}

UJ_INLINE uint32_t uj_contrast_kernel(uint32_t west, uint32_t east, uint32_t own,
                                      uint32_t threshold)
{
    const uj_contrast contrast = uj_contrast_around(west, east, own);
    const bool filters =
        uj_console_filters(contrast, uj_console_thresholds_of(threshold, UNJAG_THRESHOLD_MIN));
    return uj_fields((uint32_t)contrast.low, (uint32_t)contrast.high) | (filters ? UJ_FILTERS : 0U);
}

UJ_INLINE uint32_t uj_near_kernel(uint32_t west, uint32_t east, uint32_t own)
{
    const int32_t detail = UNJAG_DETAIL ? uj_contrast_around(west, east, own).detail : 0;
    const uj_tap tap = uj_near_tap(uj_direction_of(uj_corners_of(west, east)), (uint32_t)detail);
    return uj_fields(tap.along, tap.across);
}

UJ_INLINE uint32_t uj_far_kernel(uint32_t west, uint32_t east)
{
    const uj_direction direction = uj_direction_of(uj_corners_of(west, east));
    const uj_tap tap = uj_far_tap(direction, uj_sharpness_bits(UNJAG_SHARPNESS));
    return uj_fields(tap.along, tap.across) | (direction.steep ? UJ_STEEP : 0U) |
           (direction.rising ? UJ_RISING : 0U) | tap.steps << UJ_STEPS_SHIFT;
}

/* Byte n of two words, added. */
UJ_INLINE uint32_t uj_mirrored(uint32_t forth, uint32_t back, unsigned n)
{
    return (forth >> 8 * n & 255) + (back >> 8 * n & 255);
}

/* One channel of a pair of taps. Each side's word has the four levels of its square. */
UJ_INLINE uint32_t uj_taps_kernel(uint32_t forth, uint32_t back, uint32_t offsets)
{
    const uj_square square = {uj_mirrored(forth, back, 0), uj_mirrored(forth, back, 1),
                              uj_mirrored(forth, back, 2), uj_mirrored(forth, back, 3)};
    const uj_tap tap = {0, uj_field(offsets, 0), uj_field(offsets, 1)};
    return uj_low_bits(uj_sum_of_taps(square, tap), UJ_SUM_BITS);
}

UJ_INLINE uj_pixel uj_opaque_sums(uint32_t red, uint32_t green, uint32_t blue)
{
    const uj_pixel sums = {{uj_low_bits(red, UJ_SUM_BITS), uj_low_bits(green, UJ_SUM_BITS),
                            uj_low_bits(blue, UJ_SUM_BITS), UJ_LEVEL_MAX << (UJ_BLUR_BITS - 1)}};
    return sums;
}

UJ_INLINE uint32_t uj_blur_kernel(uint32_t near_red, uint32_t near_green, uint32_t near_blue,
                                  uint32_t far_red, uint32_t far_green, uint32_t far_blue,
                                  uint32_t range)
{
    const uj_contrast contrast = {(int32_t)uj_field(range, 0), (int32_t)uj_field(range, 1), 0};
    return uj_pack(
        uj_levels_of_blur(uj_console_blur(uj_opaque_sums(near_red, near_green, near_blue),
                                          uj_opaque_sums(far_red, far_green, far_blue), contrast)));
}

#endif
