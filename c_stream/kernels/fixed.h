/* The number formats that C, HLS and RTL share, and the arithmetic on them.
 *
 *   level   8 bits    a channel as stored
 *   delta   12 bits   a difference across an edge, in sixteenths of a level
 *   share   Q0.12     how much of a neighbour a pixel takes
 *   weight  Q0.15     a share after the two sides of an axis have been combined
 *   light   Q0.15     a channel in the space where it is blended
 *
 * Everything rounds to nearest, with halves upwards, unless it says that it rounds down. */
#ifndef UJ_KERNELS_FIXED_H
#define UJ_KERNELS_FIXED_H

#include <stdbool.h>
#include <stdint.h>

#if defined(__GNUC__)
#define UJ_INLINE   static inline __attribute__((always_inline, unused))
#define UJ_NOINLINE static __attribute__((noinline))
#else
#define UJ_INLINE   static inline
#define UJ_NOINLINE static
#endif

/* Before a short loop of fixed length. GCC leaves those rolled at -O2. */
#if defined(__GNUC__) && !defined(__clang__)
#define UJ_UNROLLED _Pragma("GCC unroll 12")
#else
#define UJ_UNROLLED
#endif

enum {
    UJ_LEVEL_MAX = 255,
    UJ_DELTA_FRACTION = 4,
    UJ_DELTA_MAX = UJ_LEVEL_MAX << UJ_DELTA_FRACTION,
    UJ_SHARE_BITS = 12,
    UJ_SHARE_MAX = (1 << UJ_SHARE_BITS) - 1,
    UJ_HALF_SHARE = 1 << (UJ_SHARE_BITS - 1),
    UJ_WEIGHT_BITS = 15,
    UJ_SHARE_TO_WEIGHT = UJ_WEIGHT_BITS - UJ_SHARE_BITS,
    UJ_LIGHT_BITS = 15,
    UJ_LIGHT_MAX = (1 << UJ_LIGHT_BITS) - 1,
};

UJ_INLINE uint32_t uj_min(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

UJ_INLINE uint32_t uj_max(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

UJ_INLINE uint32_t uj_abs(int32_t difference)
{
    return (uint32_t)(difference < 0 ? -difference : difference);
}

UJ_INLINE int32_t uj_max_signed(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

UJ_INLINE int32_t uj_min_signed(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

UJ_INLINE uint32_t uj_abs_diff(uint32_t a, uint32_t b)
{
    return a > b ? a - b : b - a;
}

UJ_INLINE uint32_t uj_round_shift(uint32_t value, unsigned bits)
{
    return (value + (1U << (bits - 1))) >> bits;
}

/* A Q16.16 number in [0, 1] as a delta. */
UJ_INLINE uint32_t uj_delta_of_q16(uint32_t number)
{
    return uj_round_shift(number * UJ_DELTA_MAX, 16);
}

/* A Q16.16 threshold as the cores take it. It is never 0, so equal pixels never make an edge. */
UJ_INLINE uint32_t uj_threshold_delta(uint32_t threshold)
{
    return uj_max(uj_delta_of_q16(threshold), 1);
}

/* The least difference of levels that reaches a threshold in the format of a delta; never 0. */
UJ_INLINE uint32_t uj_least_levels(uint32_t threshold)
{
    return ((uj_max(threshold, 1) - 1) >> UJ_DELTA_FRACTION) + 1;
}

/* A delta as a ratio in Q0.12, at most UJ_SHARE_MAX: for a threshold that multiplies. */
UJ_INLINE uint32_t uj_ratio_of_delta(uint32_t delta)
{
    return uj_min(delta + uj_round_shift(delta, 8), UJ_SHARE_MAX);
}

/* a * b / 255, for a product below 2^16. */
UJ_INLINE uint32_t uj_scale_level(uint32_t a, uint32_t b)
{
    const uint32_t product = a * b + 128;
    return (product + (product >> 8)) >> 8;
}

/* part / whole with `bits` fraction bits, rounded down, for part <= whole < 2^31; just below 1 if
 * they are equal. One subtraction a bit: a pipeline stage in hardware, and exact in vector lanes.
 */
UJ_INLINE uint32_t uj_divide(uint32_t part, uint32_t whole, unsigned bits)
{
    uint32_t quotient = 0;
    for (unsigned bit = 0; bit < bits; bit++) {
        part *= 2;
        const bool fits = part >= whole;
        part -= fits ? whole : 0;
        quotient = 2 * quotient + fits;
    }
    return quotient;
}

/* uj_divide for a whole below 2^(31 - bits), in half the instructions. The quotient grows below the
 * remainder, in one word. */
UJ_INLINE uint32_t uj_divide_narrow(uint32_t part, uint32_t whole, unsigned bits)
{
    const uint32_t divisor = whole << bits, step = divisor - 1;
    uint32_t both = part << bits;
    UJ_UNROLLED
    for (unsigned bit = 0; bit < bits; bit++)
        both = 2 * both >= divisor ? 2 * both - step : 2 * both;
    return both & ((1U << bits) - 1);
}

/* The square root, rounded down, of a number of twice `bits` bits. One subtraction a bit too. */
UJ_INLINE uint32_t uj_sqrt(uint32_t square, unsigned bits)
{
    uint32_t root = 0;
#if defined(__BAMBU__)
#pragma clang loop unroll(full) /* it cannot pipeline a loop, and 16 steps would be left as one */
#endif
    for (unsigned place = bits; place-- > 0;) {
        const uint32_t bit = 1U << 2 * place, trial = root | bit;
        const bool fits = square >= trial;
        square -= fits ? trial : 0;
        root = root >> 1 | (fits ? bit : 0);
    }
    return root;
}

#endif
