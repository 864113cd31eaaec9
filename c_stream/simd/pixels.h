/* stream/format.h, and the light and luma of kernels/color.h, for a vector of pixels. */
#ifndef UJ_SIMD_PIXELS_H
#define UJ_SIMD_PIXELS_H

#include "c_stream/stream/format.h"
#include "c_stream/stream/lines.h"
#include "simd.h"

/* UJ_FOR_FORMAT for code that treats all formats with alpha alike, so that one stands for them. */
#define UJ_FOR_LAYOUT(format, ...)                                                                 \
    switch (format) {                                                                              \
        UJ_FORMAT_CASE(UNJAG_RGB888, __VA_ARGS__)                                                  \
        UJ_FORMAT_CASE(UNJAG_RGB565, __VA_ARGS__)                                                  \
        UJ_FORMAT_CASE(UNJAG_GRAY8, __VA_ARGS__)                                                   \
    default:                                                                                       \
        UJ_FORMAT_CASE(UNJAG_RGBA, __VA_ARGS__)                                                    \
    }

/* Calls function(arguments..., channels) with the last as a constant. */
#define UJ_FOR_CHANNELS(format, function, ...)                                                     \
    (uj_has_alpha(format)      ? function(__VA_ARGS__, UJ_CHANNELS)                                \
     : (format) == UNJAG_GRAY8 ? function(__VA_ARGS__, 1)                                          \
                               : function(__VA_ARGS__, UJ_COLORS))

/* Asks for a vector of pixels from x in both rows. */
UJ_INLINE void uj_prefetch_pixels(uj_prefetch_colors prefetch, size_t x, unjag_format format)
{
    enum { CACHE_LINE = 64 };
    const size_t size = uj_pixel_size(format);
#pragma GCC unroll 2
    for (size_t at = 0; at < UJ_LANES * size; at += CACHE_LINE) {
        __builtin_prefetch(prefetch.in + x * size + at, 0, 2);
        __builtin_prefetch(prefetch.out + x * size + at, 1, 2);
    }
}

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
    uj_load_deinterleaved(at, (unsigned)uj_pixel_size(format), bytes);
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

/* Those of a row, `pitch` bytes apart, each with its first and last pixel repeated twice outwards.
 */
UJ_INLINE void uj_split_row(uint8_t *planes, size_t pitch, const uint8_t *row, size_t width,
                            uj_prefetch_colors prefetch, bool inverts_alpha, unjag_format format)
{
    const unsigned count = uj_channel_count(format);
    for (size_t x = 0; x < width; x += UJ_LANES) {
        uj_u8 channels[UJ_CHANNELS];
        uj_prefetch_pixels(prefetch, x, format);
        uj_load_premultiplied_planes(row + x * uj_pixel_size(format), format, channels);
#pragma GCC unroll 4
        for (unsigned c = 0; c < count; c++)
            uj_store_u8(planes + c * pitch + x,
                        inverts_alpha && c == UJ_ALPHA ? ~channels[c] : channels[c]);
    }
    for (unsigned c = 0; c < count; c++, planes += pitch) {
        planes[-2] = planes[-1] = planes[0];
        planes[width + 1] = planes[width] = planes[width - 1];
    }
}

/* uj_weighted_difference and uj_lerp. */
UJ_INLINE uj_u16 uj_weighted_difference_lanes(uj_u16 own, uj_u16 other, uj_i16 weight)
{
    return (uj_u16)uj_mul_round_i16((uj_i16)(other - own), weight);
}

UJ_INLINE uj_u16 uj_lerp_lanes(uj_u16 from, uj_u16 to, uj_i16 weight)
{
    return from + uj_weighted_difference_lanes(from, to, weight);
}

#if defined(UJ_LOOKS_UP_BYTES)
UJ_INLINE void uj_decode_lanes(uj_u8 level, uj_u16 lights[2])
{
    const uj_u8 low = uj_look_up_byte(uj_decode_bytes_table, level),
                high = uj_look_up_byte(uj_decode_bytes_table + 256, level);
    for (unsigned half = 0; half < 2; half++)
        lights[half] = uj_zip_u8(low, high, half);
}
#else
/* A row of uj_curve_table, at each lane's index. */
UJ_INLINE uj_u8 uj_curve_lanes(size_t row, uj_u8 index)
{
    return uj_look_up(uj_curve_table + 16 * row, index);
}

/* Shuffles read only 16 entries, so each 16 levels have a parabola, and each level two bits that
 * make it exact. */
UJ_INLINE void uj_decode_lanes(uj_u8 level, uj_u16 lights[2])
{
    static const uint8_t bits[16] = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    const uj_u8 zero = {0};
    const uj_u8 piece = level >> 4, place = level & 0x8f, bit = uj_look_up(bits, piece);
    uj_u8 rest = zero;
#pragma GCC unroll 2
    for (size_t row = UJ_CURVE_RESTS; row < UJ_CURVE_ROWS; row += 2)
        rest +=
            rest +
            uj_min_u8((uj_curve_lanes(row, place) | uj_curve_lanes(row + 1, place ^ 0x80)) & bit,
                      uj_splat_u8(1));
    const uj_u8 base[] = {uj_curve_lanes(UJ_CURVE_BASE, piece) + rest,
                          uj_curve_lanes(UJ_CURVE_BASE + 1, piece)},
                slope[] = {uj_curve_lanes(UJ_CURVE_SLOPE, piece),
                           uj_curve_lanes(UJ_CURVE_SLOPE + 1, piece)},
                bend = uj_curve_lanes(UJ_CURVE_BEND, piece);
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; half++) {
        const uj_u16 x = uj_zip_u8(zero, level, half);
        lights[half] = uj_zip_u8(base[0], base[1], half) +
                       uj_mul_high_u16(x, uj_zip_u8(slope[0], slope[1], half) +
                                              uj_mul_high_u16(x, uj_zip_u8(zero, bend, half)));
    }
}
#endif

/* uj_light_of for a vector of levels, which fills two. */
UJ_INLINE void uj_light_lanes(uj_u8 levels, bool linear, uj_u16 lights[2])
{
    const uj_u8 level = uj_zip_order(levels);
    if (linear)
        uj_decode_lanes(level, lights);
    for (unsigned half = 0; !linear && half < 2; half++)
        lights[half] = uj_zip_u8(level, (uj_u8){0}, half) << UJ_GAMMA_SHIFT;
}

UJ_INLINE void uj_store_lights(uint16_t *at, uj_u8 levels, bool linear)
{
    uj_u16 lights[2];
    uj_light_lanes(levels, linear, lights);
    uj_store_u16(at, lights[0]);
    uj_store_u16(at + UJ_WIDE_LANES, lights[1]);
}

UJ_INLINE uj_u16 uj_encode_index_lanes(uj_u16 light)
{
    return uj_select_u16((uj_u16)((uj_i16)light < UJ_DARK_LIGHT), light >> UJ_DARK_SHIFT,
                         UJ_BRIGHT_BASE + (light >> UJ_BRIGHT_SHIFT));
}

/* uj_level_of, short of its table: see uj_level_of_result. */
UJ_INLINE uj_u16 uj_result_lanes(uj_u16 light, bool linear)
{
    return linear ? light >> UJ_DARK_SHIFT
                  : (light + (1 << (UJ_GAMMA_SHIFT - 1))) >> UJ_GAMMA_SHIFT;
}

UJ_INLINE uint32_t uj_level_of_result(uint32_t result, bool linear)
{
    return linear ? uj_fine_encode_table[result] : result;
}

/* Writes a pixel's colour from its three uj_result_lanes, which are `pitch` apart. Alpha stays. */
UJ_INLINE void uj_store_results(uint8_t *at, const uint16_t *results, size_t pitch, bool linear,
                                unjag_format format)
{
    uj_pixel pixel = {{0}};
#pragma GCC unroll 3
    for (size_t c = 0; c < uj_min(uj_channel_count(format), UJ_COLORS); c++) {
        pixel.level[c] = uj_level_of_result(results[c * pitch], linear);
        if (uj_pixel_size(format) >= UJ_COLORS)
            at[c == UJ_GREEN ? c : c ^ uj_red_byte(format)] = (uint8_t)pixel.level[c];
        __asm__("" ::: "memory"); /* or GCC spends more on joining the bytes than it saves */
    }
    if (uj_pixel_size(format) < UJ_COLORS)
        uj_store_pixel(at, pixel, format);
}

/* uj_luma. Each coefficient is split at the nearest multiple of 256. What is left of them spans at
 * most 256, so with a bias for the negative ones their products fit the lanes together. */
UJ_INLINE uj_u16 uj_luma_lanes(uj_u16 red, uj_u16 green, uj_u16 blue, uj_coefficients k)
{
    const uj_u16 channels[] = {red, green, blue};
    const uint16_t coefficients[] = {k.red, k.green, k.blue};
    uj_u16 high = {0}, low = {0};
    uint16_t bias = 0;
#pragma GCC unroll 3
    for (unsigned c = 0; c < UJ_COLORS; c++) {
        const int whole = (coefficients[c] + 128) >> 8, rest = coefficients[c] - 256 * whole;
        high += channels[c] * uj_factor_u16((uint32_t)whole);
        low += channels[c] * uj_factor_u16((uint32_t)rest);
        bias = (uint16_t)(bias - (rest < 0 ? rest : 0));
    }
    return high + ((low + (uint16_t)(256 * bias + 128)) >> 8) - bias;
}

#endif
