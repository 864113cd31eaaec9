/* Pixels, their luma, and the way to and from the space where they are blended. */
#ifndef UJ_KERNELS_COLOR_H
#define UJ_KERNELS_COLOR_H

#include "fixed.h"
#include "tables.h"

enum { UJ_RED, UJ_GREEN, UJ_BLUE, UJ_ALPHA, UJ_COLORS = UJ_ALPHA, UJ_CHANNELS };

typedef struct {
    uint32_t level[UJ_CHANNELS];
} uj_pixel;

/* In levels, alpha included. */
UJ_INLINE uint32_t uj_largest_difference(uj_pixel a, uj_pixel b)
{
    uint32_t largest = 0;
    UJ_UNROLLED
    for (unsigned c = 0; c < UJ_CHANNELS; c++)
        largest = uj_max(largest, uj_abs_diff(a.level[c], b.level[c]));
    return largest;
}

/* In Q0.12. They sum to 1, so a grey's luma is its level. */
typedef struct {
    uint16_t red, green, blue;
} uj_coefficients;

#define UJ_REC_709 ((uj_coefficients){871, 2929, 296})
#define UJ_REC_601 ((uj_coefficients){1225, 2404, 467})

/* In the format of a delta. */
UJ_INLINE uint32_t uj_luma(uj_pixel pixel, uj_coefficients k)
{
    return uj_round_shift(k.red * pixel.level[UJ_RED] + k.green * pixel.level[UJ_GREEN] +
                              k.blue * pixel.level[UJ_BLUE],
                          12 - UJ_DELTA_FRACTION);
}

/* FXAA's luma of a premultiplied pixel. Transparency counts as half a range below black, so that a
 * shape of any colour stands out from a transparent ground. */
UJ_INLINE int32_t uj_fxaa_luma(uj_pixel pixel)
{
    return (int32_t)uj_luma(pixel, UJ_REC_601) -
           (int32_t)((UJ_LEVEL_MAX - pixel.level[UJ_ALPHA]) << (UJ_DELTA_FRACTION - 1));
}

enum {
    UJ_GAMMA_SHIFT = UJ_LIGHT_BITS - 8,
    UJ_DARK_LIGHT = 4096, /* below this, sRGB is steep enough to need the fine table */
    UJ_DARK_SHIFT = 2,
    UJ_BRIGHT_SHIFT = 5,
    UJ_BRIGHT_BASE = UJ_DARK_LIGHT >> UJ_DARK_SHIFT,
};

/* Two step sizes fit the table into one block RAM with no step wider than 0.4 of a level. */
UJ_INLINE uint32_t uj_encode_index(uint32_t light)
{
    return light < UJ_DARK_LIGHT ? light >> UJ_DARK_SHIFT
                                 : UJ_BRIGHT_BASE + (light >> UJ_BRIGHT_SHIFT);
}

UJ_INLINE uint32_t uj_light_of(uint32_t level, bool linear)
{
    return linear ? uj_decode_table[level] : level << UJ_GAMMA_SHIFT;
}

UJ_INLINE uint32_t uj_level_of(uint32_t light, bool linear)
{
    return linear ? uj_encode_table[uj_encode_index(light)] : uj_round_shift(light, UJ_GAMMA_SHIFT);
}

#endif
