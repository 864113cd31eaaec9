/* Pixels in memory. Callers pass the format as a constant, so each loop is compiled for one. */
#ifndef UJ_STREAM_FORMAT_H
#define UJ_STREAM_FORMAT_H

#include "c_stream/kernels/alpha.h"
#include "contents.h"

#if defined(__GNUC__)
#define UJ_UNREACHABLE() __builtin_unreachable()
#else
#define UJ_UNREACHABLE() (void)0
#endif

/* Calls function(arguments..., format) with a working format as a constant. */
#define UJ_FORMAT_CASE(format, function, ...)                                                      \
    case format:                                                                                   \
        if (UJ_IS_IN(format, UJ_REORDERED_FORMATS))                                                \
            UJ_UNREACHABLE();                                                                      \
        else if (UJ_HAS_FORMATS(1U << (format)))                                                   \
            function(__VA_ARGS__, format);                                                         \
        break;
#define UJ_FORMAT_ROW(NAME, name, bytes, alpha, red, WORKING, ...)                                 \
    UJ_FORMAT_CASE(UNJAG_##NAME, __VA_ARGS__)
#define UJ_FOR_FORMAT(format, ...)                                                                 \
    switch (format) {                                                                              \
        UJ_EACH_FORMAT(UJ_FORMAT_ROW, __VA_ARGS__)                                                 \
    default: /* a filter never sees a format of video */                                           \
        UJ_UNREACHABLE();                                                                          \
    }

/* Whether one of the possible formats is in a set. That is a constant if all of them are, or none.
 */
UJ_INLINE bool uj_is_among(unjag_format format, uint32_t set, uint32_t possible)
{
    return (possible & set) && (!(possible & ~set) || (set >> format & 1));
}

UJ_INLINE bool uj_format_is(unjag_format format, uint32_t set)
{
    return uj_is_among(format, set, UJ_BUILT_FORMATS);
}

UJ_INLINE bool uj_is_straight(unjag_format format)
{
    return uj_format_is(format, UJ_FORMATS_WITH(ALPHA, UJ_STRAIGHT));
}

UJ_INLINE bool uj_is_premultiplied(unjag_format format)
{
    return uj_format_is(format, UJ_FORMATS_WITH(ALPHA, UJ_PREMULTIPLIED));
}

UJ_INLINE bool uj_has_alpha(unjag_format format)
{
    return uj_is_straight(format) || uj_is_premultiplied(format);
}

/* The byte that holds red, where each channel has one; blue's is 2 less this. */
UJ_INLINE unsigned uj_red_byte(unjag_format format)
{
    return uj_format_is(format, UJ_FORMATS_WITH(RED, 2)) ? 2 : 0;
}

UJ_INLINE size_t uj_size_among(unjag_format format, uint32_t possible)
{
    return uj_is_among(format, UJ_FORMATS_WITH(SIZE, 1), possible)   ? 1
           : uj_is_among(format, UJ_FORMATS_WITH(SIZE, 2), possible) ? 2
           : uj_is_among(format, UJ_FORMATS_WITH(SIZE, 3), possible) ? 3
                                                                     : 4;
}

UJ_INLINE size_t uj_pixel_size(unjag_format format)
{
    return uj_size_among(format, UJ_BUILT_FORMATS);
}

UJ_INLINE unsigned uj_channel_count(unjag_format format)
{
    return uj_format_is(format, UJ_BIT(GRAY8)) ? 1 : uj_has_alpha(format) ? UJ_CHANNELS : UJ_COLORS;
}

/* A field of RGB565 becomes a level by repeating its top bits. */
UJ_INLINE uint32_t uj_widen_field(uint32_t field, unsigned bits)
{
    return field << (8 - bits) | field >> (2 * bits - 8);
}

UJ_INLINE uj_pixel uj_load_pixel(const uint8_t *at, unjag_format format)
{
    if (uj_format_is(format, UJ_BIT(GRAY8)))
        return (uj_pixel){{at[0], at[0], at[0], UJ_LEVEL_MAX}};
    if (uj_format_is(format, UJ_FORMATS_WITH(SIZE, 2))) {
        const bool low = uj_format_is(format, UJ_BIT(RGB565BE));
        const uint32_t word = at[low] | (uint32_t)at[!low] << 8;
        return (uj_pixel){{uj_widen_field(word >> 11, 5), uj_widen_field(word >> 5 & 63, 6),
                           uj_widen_field(word & 31, 5), UJ_LEVEL_MAX}};
    }
    const unsigned red = uj_red_byte(format);
    return (uj_pixel){{at[red], at[1], at[2 - red], uj_has_alpha(format) ? at[3] : UJ_LEVEL_MAX}};
}

UJ_INLINE uj_pixel uj_load_premultiplied(const uint8_t *at, unjag_format format)
{
    const uj_pixel pixel = uj_load_pixel(at, format);
    return uj_is_straight(format) ? uj_premultiplied(pixel) : pixel;
}

UJ_INLINE void uj_store_pixel(uint8_t *at, uj_pixel pixel, unjag_format format)
{
    if (uj_format_is(format, UJ_BIT(GRAY8))) {
        at[0] = (uint8_t)pixel.level[UJ_RED];
    } else if (uj_format_is(format, UJ_FORMATS_WITH(SIZE, 2))) {
        const bool low = uj_format_is(format, UJ_BIT(RGB565BE));
        const uint32_t word = uj_scale_level(pixel.level[UJ_RED], 31) << 11 |
                              uj_scale_level(pixel.level[UJ_GREEN], 63) << 5 |
                              uj_scale_level(pixel.level[UJ_BLUE], 31);
        at[low] = (uint8_t)word;
        at[!low] = (uint8_t)(word >> 8);
    } else {
        at[uj_red_byte(format)] = (uint8_t)pixel.level[UJ_RED];
        at[1] = (uint8_t)pixel.level[UJ_GREEN];
        at[2 - uj_red_byte(format)] = (uint8_t)pixel.level[UJ_BLUE];
        if (uj_has_alpha(format))
            at[3] = (uint8_t)pixel.level[UJ_ALPHA];
    }
}

#endif
