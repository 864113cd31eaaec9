/* Premultiplied pixels in the form in which the portable paths compare them soonest. With Arm's DSP
 * extension that is a byte of a word for each channel. */
#ifndef UJ_STREAM_LEVELS_H
#define UJ_STREAM_LEVELS_H

#include "compare.h"

/* The pixel that has these uj_bytes_of. */
UJ_INLINE uj_pixel uj_pixel_of_bytes(uint32_t bytes, unjag_format format)
{
    const uint16_t half = (uint16_t)bytes;
    uint8_t at[sizeof bytes] = {(uint8_t)bytes, (uint8_t)(bytes >> 8), (uint8_t)(bytes >> 16)};
    if (uj_pixel_size(format) == sizeof bytes)
        uj_copy(at, &bytes, sizeof bytes);
    else if (uj_pixel_size(format) == sizeof half)
        uj_copy(at, &half, sizeof half);
    return uj_load_premultiplied(at, format);
}

#if defined(__ARM_FEATURE_SIMD32) && defined(__ARMEL__)
#include <arm_acle.h>

typedef uint32_t uj_levels;

UJ_INLINE uj_levels uj_levels_of_bytes(uint32_t bytes, unjag_format format)
{
    if (uj_pixel_size(format) == 2) { /* uj_widen_field, for red and blue at once */
        const uint32_t outer = (bytes >> 11 | bytes << 16) & 0x001f001f;
        return (outer * 33 >> 2 & 0x00ff00ff) | uj_widen_field(bytes >> 5 & 63, 6) << 8;
    }
    const uj_pixel p = uj_pixel_of_bytes(bytes, format);
    return uj_is_straight(format)
               ? p.level[0] | p.level[1] << 8 | p.level[2] << 16 | p.level[3] << 24
               : bytes;
}

/* uj_largest_difference. */
UJ_INLINE uint32_t uj_levels_apart(uj_levels a, uj_levels b)
{
    const uint32_t four = __uqsub8(a, b) | __uqsub8(b, a), two = __uqsub8(four >> 16, four) + four;
    return (__uqsub8(two >> 8, two) + two) & 255;
}
#else
typedef uj_pixel uj_levels;
#define uj_levels_of_bytes uj_pixel_of_bytes
#define uj_levels_apart    uj_largest_difference
#endif

/* A pixel that is to be compared with several others. */
typedef struct {
    uint32_t bytes;
    uj_levels levels;
} uj_compared;

UJ_INLINE uj_compared uj_compared_of(uint32_t bytes, unjag_format format)
{
    return (uj_compared){bytes, uj_levels_of_bytes(bytes, format)};
}

UJ_INLINE uint32_t uj_difference_from(uj_compared own, uint32_t bytes, unjag_format format)
{
    return bytes == own.bytes ? 0 : uj_levels_apart(own.levels, uj_levels_of_bytes(bytes, format));
}

#endif
