/* stream/format.h for a vector of pixels. */
#ifndef UJ_SIMD_PIXELS_H
#define UJ_SIMD_PIXELS_H

#include "c_stream/stream/format.h"
#include "simd.h"

/* uj_scale_level, on the even and the odd bytes in turn. */
UJ_INLINE uj_u8 uj_scale_levels(uj_u8 a, uj_u8 b)
{
    const uj_u16 even = ((uj_u16)a & 255) * ((uj_u16)b & 255) + 128;
    const uj_u16 odd = ((uj_u16)a >> 8) * ((uj_u16)b >> 8) + 128;
    return (uj_u8)((even + (even >> 8)) >> 8 | ((odd + (odd >> 8)) & 0xff00));
}

/* Red, green, blue and, if the format has it, alpha. */
UJ_INLINE void uj_load_premultiplied_planes(const uint8_t *at, unjag_format format,
                                            uj_u8 planes[UJ_CHANNELS])
{
    uj_u8 bytes[4];
    uj_load_planes(at, (unsigned)uj_pixel_size(format), bytes);
    if (format == UNJAG_GRAY8) {
        planes[UJ_RED] = planes[UJ_GREEN] = planes[UJ_BLUE] = bytes[0];
    } else if (format == UNJAG_RGB565) {
        const uj_u8 red = bytes[1] & 0xf8, blue = bytes[0] << 3;
        const uj_u8 green = bytes[1] << 5 | (bytes[0] >> 3 & 0x1c);
        planes[UJ_RED] = red | red >> 5;
        planes[UJ_GREEN] = green | green >> 6;
        planes[UJ_BLUE] = blue | blue >> 5;
    } else {
        planes[UJ_RED] = bytes[uj_red_byte(format)];
        planes[UJ_GREEN] = bytes[1];
        planes[UJ_BLUE] = bytes[2 - uj_red_byte(format)];
    }
    if (uj_has_alpha(format))
        planes[UJ_ALPHA] = bytes[3];
    for (unsigned c = 0; c < UJ_COLORS && uj_is_straight(format); c++)
        planes[c] = uj_scale_levels(planes[c], planes[UJ_ALPHA]);
}

/* uj_luma. The coefficients' low bytes sum to 256, so their products fit the lanes together. */
UJ_INLINE uj_u16 uj_luma_lanes(uj_u16 red, uj_u16 green, uj_u16 blue)
{
    const uj_u16 high =
        red * (UJ_LUMA_RED >> 8) + green * (UJ_LUMA_GREEN >> 8) + blue * (UJ_LUMA_BLUE >> 8);
    const uj_u16 low =
        red * (UJ_LUMA_RED & 255) + green * (UJ_LUMA_GREEN & 255) + blue * (UJ_LUMA_BLUE & 255);
    return high + ((low + 128) >> 8);
}

#endif
