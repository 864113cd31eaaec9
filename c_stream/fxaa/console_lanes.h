/* What FXAA Console's vector stages share. */
#ifndef UJ_FXAA_CONSOLE_LANES_H
#define UJ_FXAA_CONSOLE_LANES_H

#include "c_stream/simd/pieces.h"
#include "c_stream/simd/pixels.h"
#include "console.h"

typedef struct {
    uj_i16 nw, ne, sw, se; /* with the bias */
} corner_lanes;

typedef struct {
    uj_i16 low, high, detail;
} contrast_lanes;

/* uj_contrast_of. */
UJ_INLINE contrast_lanes contrast_of(corner_lanes c, uj_i16 luma)
{
    const uj_i16 low = uj_min_i16(uj_min_i16(c.nw, c.sw), uj_min_i16(c.ne, c.se));
    const uj_i16 high = uj_max_i16(uj_max_i16(c.nw, c.sw), uj_max_i16(c.ne, c.se));
    const uj_i16 middle = 4 * luma;
    return (contrast_lanes){low, high,
                            uj_max_i16(middle, high) - uj_min_i16(middle, low) - (high - low)};
}

/* The coefficient of uj_fxaa_luma for a byte of the colour rows, which keep the format's order. */
UJ_INLINE int16_t luma_coefficient(unsigned byte, unjag_format format)
{
    const uj_coefficients k = UJ_REC_601;
    return (int16_t)(byte == UJ_ALPHA              ? UJ_ALPHA_COEFFICIENT
                     : byte == UJ_GREEN            ? k.green
                     : byte == uj_red_byte(format) ? k.red
                                                   : k.blue);
}

#endif
