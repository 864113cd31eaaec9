/* The deep blend's arithmetic, for samples of 8 to 16 bits in full or limited range.
 *
 *     sample --> code --> light --> mix --> code --> sample
 *
 * A code is a sample scaled to 16 bits. Light has 17 bits, so that the difference of two fits a
 * signed multiplier of 18. It spans all codes, those below black and above white too. Both ways are
 * straight lines between the entries of a table. */
#ifndef UJ_KERNELS_DEEP_H
#define UJ_KERNELS_DEEP_H

#include "blend.h"

enum {
    UJ_CODE_DEPTH = 16,
    UJ_DEEP_LIGHT_BITS = 17,
    UJ_DEEP_DECODE_SHIFT = 8,
    UJ_DEEP_DARK_LIGHT = 4096, /* below this, the steps of the encode table are finer */
    UJ_DEEP_DARK_SHIFT = 4,
    UJ_DEEP_BRIGHT_SHIFT = 8,
    UJ_DEEP_BRIGHT_BASE =
        (UJ_DEEP_DARK_LIGHT >> UJ_DEEP_DARK_SHIFT) - (UJ_DEEP_DARK_LIGHT >> UJ_DEEP_BRIGHT_SHIFT),
};

typedef struct {
    uint8_t bits;
    bool limited;
} uj_depth;

UJ_INLINE uint32_t uj_most_sample(uj_depth depth)
{
    return (1U << depth.bits) - 1;
}

/* Full range repeats its top bits. In limited range black is 16 and white 235, with any number of
 * fraction bits. */
UJ_INLINE uint32_t uj_code_of(uint32_t sample, uj_depth depth)
{
    const uint32_t code = sample << (UJ_CODE_DEPTH - depth.bits);
    return depth.limited ? code : code | code >> depth.bits;
}

UJ_INLINE uint32_t uj_sample_of(uint32_t code, uj_depth depth)
{
    const unsigned shift = UJ_CODE_DEPTH - depth.bits;
    const uint32_t plain = depth.limited ? code : code - (code >> depth.bits);
    return uj_min((plain + (1U << shift >> 1)) >> shift, uj_most_sample(depth));
}

/* `part` is in 256ths of the way from one entry to the next. */
UJ_INLINE uint32_t uj_interpolate(uint32_t entry, uint32_t next, uint32_t part)
{
    return entry + uj_round_shift((next - entry) * part, UJ_DEEP_DECODE_SHIFT);
}

UJ_INLINE uint32_t uj_deep_light_of(uint32_t sample, uj_depth depth)
{
    const uint32_t code = uj_code_of(sample, depth), part = code % (1 << UJ_DEEP_DECODE_SHIFT);
    const uint32_t *entry = (depth.limited ? uj_limited_decode_table : uj_full_decode_table) +
                            (code >> UJ_DEEP_DECODE_SHIFT);
    return uj_interpolate(entry[0], entry[1], part);
}

/* A light's entry in the encode table, with 8 fraction bits. */
UJ_INLINE uint32_t uj_deep_place_of(uint32_t light)
{
    return light < UJ_DEEP_DARK_LIGHT ? light << (UJ_DEEP_BRIGHT_SHIFT - UJ_DEEP_DARK_SHIFT)
                                      : light + (UJ_DEEP_BRIGHT_BASE << UJ_DEEP_BRIGHT_SHIFT);
}

UJ_INLINE const uint16_t *uj_deep_entry_at(uint32_t place, uj_depth depth)
{
    return (depth.limited ? uj_limited_encode_table : uj_full_encode_table) +
           (place >> UJ_DEEP_BRIGHT_SHIFT);
}

UJ_INLINE uint32_t uj_sample_between(uint32_t entry, uint32_t next, uint32_t place, uj_depth depth)
{
    return uj_sample_of(uj_interpolate(entry, next, place % (1 << UJ_DEEP_BRIGHT_SHIFT)), depth);
}

UJ_INLINE uint32_t uj_deep_sample_of(uint32_t light, uj_depth depth)
{
    const uint32_t place = uj_deep_place_of(light);
    const uint16_t *entry = uj_deep_entry_at(place, depth);
    return uj_sample_between(entry[0], entry[1], place, depth);
}

/* Chroma, alpha and a blend in gamma space are mixed as stored, with as many bits as light has. */
UJ_INLINE uint32_t uj_widen_sample(uint32_t sample, uj_depth depth)
{
    return sample << (UJ_DEEP_LIGHT_BITS - depth.bits);
}

UJ_INLINE uint32_t uj_narrow_sample(uint32_t wide, uj_depth depth)
{
    return uj_round_shift(wide, UJ_DEEP_LIGHT_BITS - depth.bits);
}

/* The sum is rounded once. The weights add up to at most 1, so it ends within the values' range and
 * fits 32 bits, even if it wraps on the way. */
UJ_INLINE uint32_t uj_deep_mix(uint32_t own, const uint32_t *others, const uint32_t *weights,
                               unsigned count)
{
    uint32_t sum = (own << UJ_WEIGHT_BITS) + (1 << (UJ_WEIGHT_BITS - 1));
#pragma GCC unroll 4
    for (unsigned n = 0; n < count; n++)
        sum += (others[n] - own) * weights[n];
    return sum >> UJ_WEIGHT_BITS;
}

#endif
