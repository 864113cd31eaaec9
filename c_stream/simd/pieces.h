/* Work on whole pixels, for code that reads them from scattered places. A vector is made of pieces
 * of 16 bytes, and each operation here keeps to the same piece of its operands:
 *
 *   uj_pieces_at          a piece from each of UJ_PIECES addresses
 *   uj_store_pieces       the reverse
 *   uj_piece_dot          the sums of neighbouring products, as 32-bit lanes
 *   uj_piece_add_pairs    the sums of neighbouring lanes, of a and then of b
 *   uj_piece_pack_i32     a and then b, in lanes half as wide, which must hold them
 *   uj_piece_pack_u16     likewise
 *   uj_piece_zip          the low (0) or high (1) halves of a and b, lane by lane in turn
 *
 * These work across whole vectors:
 *
 *   uj_min_i32, uj_max_i32
 *   uj_pack_i32           as uj_piece_pack_i32
 *   uj_store_zipped       writes a and b, lane by lane in turn */
#ifndef UJ_SIMD_PIECES_H
#define UJ_SIMD_PIECES_H

#include "simd.h"

enum { UJ_PIECE = 16, UJ_PIECES = UJ_LANES / UJ_PIECE, UJ_NO_BYTE = 128 };

#if defined(__AVX2__)

UJ_DEFINE_BINARY(min, i32, __m256i, _mm256_min_epi32)
UJ_DEFINE_BINARY(max, i32, __m256i, _mm256_max_epi32)

/* An initializer, from that of one piece. */
#define UJ_EACH_PIECE(...)                                                                         \
    {                                                                                              \
        __VA_ARGS__, __VA_ARGS__                                                                   \
    }

UJ_INLINE uj_u8 uj_pieces_at(const uint8_t *const at[UJ_PIECES])
{
    return (uj_u8)_mm256_set_m128i(uj_load_piece(at[1]), uj_load_piece(at[0]));
}

UJ_INLINE void uj_store_pieces(uint16_t *const at[UJ_PIECES], uj_u16 pieces)
{
    _mm256_storeu2_m128i((void *)at[1], (void *)at[0], (__m256i)pieces);
}

UJ_INLINE uj_i32 uj_piece_dot(uj_i16 a, uj_i16 b)
{
    return (uj_i32)_mm256_madd_epi16((__m256i)a, (__m256i)b);
}

UJ_INLINE uj_i32 uj_piece_add_pairs(uj_i32 a, uj_i32 b)
{
    return (uj_i32)_mm256_hadd_epi32((__m256i)a, (__m256i)b);
}

UJ_INLINE uj_i16 uj_piece_pack_i32(uj_i32 a, uj_i32 b)
{
    return (uj_i16)_mm256_packs_epi32((__m256i)a, (__m256i)b);
}

UJ_INLINE uj_u8 uj_piece_pack_u16(uj_u16 a, uj_u16 b)
{
    return (uj_u8)_mm256_packus_epi16((__m256i)a, (__m256i)b);
}

UJ_INLINE uj_i32 uj_piece_zip(uj_u16 a, uj_u16 b, unsigned half)
{
    return (uj_i32)(half ? _mm256_unpackhi_epi16((__m256i)a, (__m256i)b)
                         : _mm256_unpacklo_epi16((__m256i)a, (__m256i)b));
}

UJ_INLINE uj_i16 uj_pack_i32(uj_i32 a, uj_i32 b)
{
    return (uj_i16)_mm256_permute4x64_epi64((__m256i)uj_piece_pack_i32(a, b), 0xd8);
}

UJ_INLINE void uj_store_zipped(uint8_t *at, uj_i32 a, uj_i32 b)
{
    const __m256i low = _mm256_unpacklo_epi32((__m256i)a, (__m256i)b);
    const __m256i high = _mm256_unpackhi_epi32((__m256i)a, (__m256i)b);
    uj_store_u8(at, (uj_u8)_mm256_permute2x128_si256(low, high, 0x20));
    uj_store_u8(at + UJ_LANES, (uj_u8)_mm256_permute2x128_si256(low, high, 0x31));
}

#else

UJ_DEFINE_BINARY(min, i32, int32x4_t, vminq_s32)
UJ_DEFINE_BINARY(max, i32, int32x4_t, vmaxq_s32)

#define UJ_EACH_PIECE(...)                                                                         \
    {                                                                                              \
        __VA_ARGS__                                                                                \
    }

UJ_INLINE uj_u8 uj_pieces_at(const uint8_t *const at[UJ_PIECES])
{
    return vld1q_u8(at[0]);
}

UJ_INLINE void uj_store_pieces(uint16_t *const at[UJ_PIECES], uj_u16 pieces)
{
    vst1q_u16(at[0], pieces);
}

UJ_INLINE uj_i32 uj_piece_dot(uj_i16 a, uj_i16 b)
{
    return vpaddq_s32(vmull_s16(vget_low_s16(a), vget_low_s16(b)), vmull_high_s16(a, b));
}

UJ_INLINE uj_i32 uj_piece_add_pairs(uj_i32 a, uj_i32 b)
{
    return vpaddq_s32(a, b);
}

UJ_INLINE uj_i16 uj_piece_pack_i32(uj_i32 a, uj_i32 b)
{
    return vuzp1q_s16((uj_i16)a, (uj_i16)b);
}

UJ_INLINE uj_u8 uj_piece_pack_u16(uj_u16 a, uj_u16 b)
{
    return vuzp1q_u8((uj_u8)a, (uj_u8)b);
}

UJ_INLINE uj_i32 uj_piece_zip(uj_u16 a, uj_u16 b, unsigned half)
{
    return (uj_i32)(half ? vzip2q_u16(a, b) : vzip1q_u16(a, b));
}

UJ_INLINE uj_i16 uj_pack_i32(uj_i32 a, uj_i32 b)
{
    return uj_piece_pack_i32(a, b);
}

UJ_INLINE void uj_store_zipped(uint8_t *at, uj_i32 a, uj_i32 b)
{
    uj_store_u8(at, (uj_u8)vzip1q_s32(a, b));
    uj_store_u8(at + UJ_LANES, (uj_u8)vzip2q_s32(a, b));
}

#endif

UJ_INLINE uj_i32 uj_abs_i32(uj_i32 a)
{
    return uj_max_i32(a, -a);
}

#endif
