/* Vectors as wide as the path being compiled. Operators are the compiler's; what it has no operator
 * for comes from one small header for each architecture:
 *
 *   uj_max_*, uj_min_*                 for u8, u16 and i16
 *   uj_abs_i16
 *   uj_mul_high_u16                    (a * b) >> 16
 *   uj_abs_diff_u8, uj_abs_diff_u16    the absolute difference
 *   uj_sub_sat_u16                     a - b, or 0 if b is greater
 *   uj_mean_u8                         (a + b + 1) / 2
 *   uj_any_u16                         whether any lane is not 0
 *   uj_halve_up_u8, uj_halve_up_u16    (a + 1) / 2
 *   uj_mul_round_i16                   (a * b + 2^14) >> 15
 *   uj_at_least_u8, uj_at_least_u16    a bit for each lane where a >= b
 *   uj_bits_of_pair                    a bit for each lane of ones, in two vectors of 16-bit lanes
 *   uj_squares_at_least                likewise where a^2 + b^2 + c^2, in 31 bits, reaches a limit
 *   uj_lanes_of                        a byte of ones for each set bit of a number
 *   uj_widen                           half a vector of bytes in memory, as 16-bit lanes
 *   uj_widen_half                      likewise the low (0) or high (1) half of a vector
 *   uj_narrow                          two vectors as bytes, clamped to 0 and 255
 *   uj_select_u8                       uj_select_u16 for bytes, as one instruction
 *   uj_load_pieces                     a vector's 16-byte pieces, from `pitch` bytes apart
 *   uj_shuffle_u8                      each lane takes the byte that b names, in its piece of a,
 *                                      or 0 from 128 up
 *   uj_load_table                      16 bytes, in every piece
 *   uj_look_up_byte                    with UJ_LOOKS_UP_BYTES: each lane's entry of 256
 *   uj_zip_order, uj_zip_u8            two vectors of bytes as the low and the high bytes of 16-bit
 *                                      lanes; the first puts a vector in the order that the second
 *                                      needs for its first (0) and second (1) half to be in order
 *   uj_load_deinterleaved              pixels of 1 to 4 bytes, as a vector for each byte
 *   uj_store_interleaved               the reverse
 *   uj_load_pairs                      pairs of 16-bit numbers, as a vector for each half
 *   UJ_VECTOR_REGISTER                 the assembler constraint for a vector
 *
 * Every vector path is little-endian, with 64-bit words. */
#ifndef UJ_SIMD_SIMD_H
#define UJ_SIMD_SIMD_H

#include "c_stream/stream/bits.h"

#if defined(__AVX2__)
#define UJ_LANES 32
#else
#define UJ_LANES 16
#endif

enum { UJ_WIDE_LANES = UJ_LANES / 2 }; /* of 16 bits */

typedef uint8_t uj_u8 __attribute__((vector_size(UJ_LANES)));
typedef int8_t uj_i8 __attribute__((vector_size(UJ_LANES)));
typedef uint16_t uj_u16 __attribute__((vector_size(UJ_LANES)));
typedef int16_t uj_i16 __attribute__((vector_size(UJ_LANES)));
typedef uint32_t uj_u32 __attribute__((vector_size(UJ_LANES)));
typedef int32_t uj_i32 __attribute__((vector_size(UJ_LANES)));
typedef uint64_t uj_u64 __attribute__((vector_size(UJ_LANES)));

#define UJ_DEFINE_ACCESS(type)                                                                     \
    UJ_INLINE uj_##type uj_load_##type(const void *at)                                             \
    {                                                                                              \
        uj_##type vector;                                                                          \
        uj_copy(&vector, at, sizeof vector);                                                       \
        return vector;                                                                             \
    }                                                                                              \
    UJ_INLINE void uj_store_##type(void *at, uj_##type vector)                                     \
    {                                                                                              \
        uj_copy(at, &vector, sizeof vector);                                                       \
    }
UJ_DEFINE_ACCESS(u8)
UJ_DEFINE_ACCESS(u16)
UJ_DEFINE_ACCESS(i16)
UJ_DEFINE_ACCESS(u64)

UJ_INLINE uj_u8 uj_splat_u8(uint32_t value)
{
    return (uj_u8){0} + (uint8_t)value;
}

UJ_INLINE uj_u16 uj_splat_u16(uint32_t value)
{
    return (uj_u16){0} + (uint16_t)value;
}

UJ_INLINE uj_i16 uj_splat_i16(int16_t value)
{
    return (uj_i16){0} + value;
}

/* Lanes of `mask` are all ones, for a, or all zeros, for b. */
UJ_INLINE uj_u16 uj_select_u16(uj_u16 mask, uj_u16 a, uj_u16 b)
{
    return (a & mask) | (b & ~mask);
}

#define UJ_DEFINE_BINARY(name, type, native_type, intrinsic)                                       \
    UJ_INLINE uj_##type uj_##name##_##type(uj_##type a, uj_##type b)                               \
    {                                                                                              \
        return (uj_##type)intrinsic((native_type)a, (native_type)b);                               \
    }

#if defined(__AVX2__)
#include "x86.h"
#else
#include "neon.h"
#endif

/* uj_lanes_of a row of bits, from pixel x. */
UJ_INLINE uj_u8 uj_lanes_of_bits(const uintptr_t *row, size_t x)
{
    uint32_t bits = 0;
    uj_copy(&bits, (const uint8_t *)row + x / 8, UJ_LANES / 8);
    return uj_lanes_of(bits);
}

UJ_INLINE uj_i16 uj_clamp_lanes(uj_i16 lanes, int16_t least, int16_t most)
{
    return uj_min_i16(uj_max_i16(lanes, uj_splat_i16(least)), uj_splat_i16(most));
}

/* Each lane's number. */
UJ_INLINE uj_u16 uj_lane_numbers(void)
{
    static const uint16_t numbers[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return uj_load_u16(numbers);
}

/* Each lane takes its entry of a table of 16 bytes. */
UJ_INLINE uj_u8 uj_look_up(const uint8_t table[16], uj_u8 index)
{
    return uj_shuffle_u8(uj_load_table(table), index);
}

/* A bit for each lane that is not 0. */
UJ_INLINE uint64_t uj_nonzero_u16(uj_u16 lanes)
{
    return uj_at_least_u16(lanes, uj_splat_u16(1));
}

/* Writes a bit for each lane into a row of bits, from pixel x. */
UJ_INLINE void uj_store_bits_u8(uintptr_t *row, size_t x, uint64_t bits)
{
    uj_copy((uint8_t *)row + x / 8, &bits, UJ_LANES / 8);
}

UJ_INLINE void uj_store_bits_u16(uintptr_t *row, size_t x, uint64_t bits)
{
    uj_copy((uint8_t *)row + x / 8, &bits, UJ_LANES / 16);
}

/* uj_divide, for a whole below 2^15. */
UJ_INLINE uj_u16 uj_divide_lanes(uj_u16 part, uj_u16 whole, unsigned bits)
{
    uj_u16 quotient = {0};
#pragma GCC unroll 16
    for (unsigned bit = 0; bit < bits; bit++) {
        part += part;
        const uj_u16 rest = uj_min_u16(part, part - whole);
        quotient += quotient + (uj_u16)(rest == part); /* -1 for each bit that is 0 */
        part = rest;
    }
    return quotient + (uint16_t)((1U << bits) - 1);
}

/* A factor that the compiler cannot see, since it would spend several shifts to save one multiply.
 */
UJ_INLINE uj_u16 uj_factor_u16(uint32_t value)
{
    uj_u16 factor = uj_splat_u16(value);
    __asm__("" : "+" UJ_VECTOR_REGISTER(factor));
    return factor;
}

/* Keeps a value in a scalar register, where the compiler would build a vector lane by lane. */
UJ_INLINE uint16_t uj_scalar_u16(uint16_t value)
{
    __asm__("" : "+r"(value));
    return value;
}

#endif
