/* The AVX2 and AVX-512 part of simd.h.
 *
 * The AVX-512 path keeps to 256 bits and gains from mask registers and three-input logic. At 512
 * bits the clock drops, which costs the scalar stages more than the vector stages gain. */
#include <immintrin.h>

UJ_DEFINE_BINARY(max, u8, __m256i, _mm256_max_epu8)
UJ_DEFINE_BINARY(max, u16, __m256i, _mm256_max_epu16)
UJ_DEFINE_BINARY(min, u8, __m256i, _mm256_min_epu8)
UJ_DEFINE_BINARY(min, u16, __m256i, _mm256_min_epu16)
UJ_DEFINE_BINARY(max, i16, __m256i, _mm256_max_epi16)
UJ_DEFINE_BINARY(min, i16, __m256i, _mm256_min_epi16)
UJ_DEFINE_BINARY(mul_high, u16, __m256i, _mm256_mulhi_epu16)
UJ_DEFINE_BINARY(sub_sat, u8, __m256i, _mm256_subs_epu8)
UJ_DEFINE_BINARY(sub_sat, u16, __m256i, _mm256_subs_epu16)
UJ_DEFINE_BINARY(mean, u8, __m256i, _mm256_avg_epu8)
UJ_DEFINE_BINARY(mean, u16, __m256i, _mm256_avg_epu16)
UJ_DEFINE_BINARY(mul_round, i16, __m256i, _mm256_mulhrs_epi16)
UJ_DEFINE_BINARY(shuffle, u8, __m256i, _mm256_shuffle_epi8)

UJ_INLINE uj_u8 uj_abs_diff_u8(uj_u8 a, uj_u8 b)
{
    __asm__("" : "+x"(a), "+x"(b)); /* or GCC loads each of them twice */
    return uj_sub_sat_u8(a, b) | uj_sub_sat_u8(b, a);
}

UJ_INLINE uj_u16 uj_abs_diff_u16(uj_u16 a, uj_u16 b)
{
    return uj_sub_sat_u16(a, b) | uj_sub_sat_u16(b, a);
}

UJ_INLINE uj_u8 uj_halve_up_u8(uj_u8 a)
{
    return uj_mean_u8(a, (uj_u8){0});
}

UJ_INLINE uj_u16 uj_halve_up_u16(uj_u16 a)
{
    return uj_mean_u16(a, (uj_u16){0});
}

#define UJ_SIXTEEN 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15

UJ_INLINE __m128i uj_load_piece(const uint8_t *at)
{
    return _mm_loadu_si128((const __m128i *)at);
}

UJ_INLINE uj_u8 uj_load_table(const uint8_t *at)
{
    return (uj_u8)_mm256_broadcastsi128_si256(uj_load_piece(at));
}

#if defined(__AVX512VL__)
/* GCC 12 fuses a comparison with the widening of its mask, and may then spill the narrow mask and
 * read back 64 bits (its bug 117159). This keeps the two apart. */
#define UJ_KEEP_NARROW(mask) __asm__("" : "+k"(mask))

UJ_INLINE uint64_t uj_at_least_u8(uj_u8 a, uj_u8 b)
{
    __mmask32 mask = _mm256_cmpge_epu8_mask((__m256i)a, (__m256i)b);
    UJ_KEEP_NARROW(mask);
    return mask;
}

UJ_INLINE uint64_t uj_at_least_u16(uj_u16 a, uj_u16 b)
{
    __mmask16 mask = _mm256_cmpge_epu16_mask((__m256i)a, (__m256i)b);
    UJ_KEEP_NARROW(mask);
    return mask;
}

UJ_INLINE uj_u8 uj_lanes_of(uint32_t bits)
{
    return (uj_u8)_mm256_movm_epi8(bits);
}
#else
UJ_INLINE uint64_t uj_at_least_u8(uj_u8 a, uj_u8 b)
{
    return (uint32_t)_mm256_movemask_epi8((__m256i)(uj_max_u8(a, b) == a));
}

UJ_INLINE uint64_t uj_at_least_u16(uj_u16 a, uj_u16 b)
{
    const __m256i lanes = (__m256i)(uj_max_u16(a, b) == a);
    return (uint32_t)_mm_movemask_epi8(
        _mm_packs_epi16(_mm256_castsi256_si128(lanes), _mm256_extracti128_si256(lanes, 1)));
}

UJ_INLINE uj_u8 uj_lanes_of(uint32_t bits)
{
    const uj_u8 own_byte =
        (uj_u8)_mm256_set_epi64x(0x0303030303030303, 0x0202020202020202, 0x0101010101010101, 0);
    const uj_u8 own_bit = (uj_u8)_mm256_set1_epi64x((long long)0x8040201008040201U);
    return (uj_u8)((uj_shuffle_u8((uj_u8)_mm256_set1_epi32((int)bits), own_byte) & own_bit) ==
                   own_bit);
}
#endif

UJ_INLINE uint64_t uj_bits_of_pair(uj_i16 first, uj_i16 second)
{
    return (uint32_t)_mm256_movemask_epi8(
        _mm256_permute4x64_epi64(_mm256_packs_epi16((__m256i)first, (__m256i)second), 0xd8));
}

UJ_INLINE uj_u16 uj_widen(const uint8_t *at)
{
    return (uj_u16)_mm256_cvtepu8_epi16(uj_load_piece(at));
}

UJ_INLINE uj_u16 uj_widen_half(uj_u8 bytes, unsigned half)
{
    return (uj_u16)_mm256_cvtepu8_epi16(half ? _mm256_extracti128_si256((__m256i)bytes, 1)
                                             : _mm256_castsi256_si128((__m256i)bytes));
}

UJ_INLINE uj_u8 uj_zip_order(uj_u8 bytes)
{
    return (uj_u8)_mm256_permute4x64_epi64((__m256i)bytes, 0xd8);
}

UJ_INLINE uj_u16 uj_zip_u8(uj_u8 low, uj_u8 high, unsigned half)
{
    return (uj_u16)(half ? _mm256_unpackhi_epi8((__m256i)low, (__m256i)high)
                         : _mm256_unpacklo_epi8((__m256i)low, (__m256i)high));
}

UJ_INLINE uj_u8 uj_narrow(uj_i16 low, uj_i16 high)
{
    return (uj_u8)_mm256_permute4x64_epi64(_mm256_packus_epi16((__m256i)low, (__m256i)high), 0xd8);
}

UJ_INLINE uj_i16 uj_abs_i16(uj_i16 a)
{
    return (uj_i16)_mm256_abs_epi16((__m256i)a);
}

UJ_INLINE uint64_t uj_squares_at_least(uj_i16 a, uj_i16 b, uj_i16 c, int32_t limit)
{
    const __m256i zero = _mm256_setzero_si256(), below = _mm256_set1_epi32(limit - 1);
    const __m256i pairs[2][2] = {
        {_mm256_unpacklo_epi16((__m256i)a, (__m256i)b), _mm256_unpacklo_epi16((__m256i)c, zero)},
        {_mm256_unpackhi_epi16((__m256i)a, (__m256i)b), _mm256_unpackhi_epi16((__m256i)c, zero)}};
    __m256i margins[2];
    for (unsigned i = 0; i < 2; i++)
        margins[i] =
            _mm256_sub_epi32(_mm256_sub_epi32(below, _mm256_madd_epi16(pairs[i][0], pairs[i][0])),
                             _mm256_madd_epi16(pairs[i][1], pairs[i][1]));
    return uj_at_least_u16((uj_u16)_mm256_packs_epi32(margins[0], margins[1]),
                           uj_splat_u16(0x8000));
}

UJ_INLINE uj_u8 uj_select_u8(uj_u8 mask, uj_u8 a, uj_u8 b)
{
#if defined(__AVX512VL__)
    return (uj_u8)_mm256_ternarylogic_epi32((__m256i)mask, (__m256i)a, (__m256i)b, 0xca);
#else
    return (uj_u8)_mm256_blendv_epi8((__m256i)b, (__m256i)a, (__m256i)mask);
#endif
}

/* Two 16-byte pieces that lie `pitch` bytes apart. */
UJ_INLINE uj_u8 uj_load_pieces(const uint8_t *at, size_t pitch)
{
    return (uj_u8)_mm256_set_m128i(uj_load_piece(at + pitch), uj_load_piece(at));
}

/* Shuffles stay inside 16-byte pieces, so each piece of a plane is gathered from `count` pieces in
 * a row. Lane n takes the byte at `wanted[n]` among them. */
UJ_INLINE uj_u8 uj_pick_bytes(const uint8_t *at, unsigned count, uj_u8 wanted)
{
    uj_u8 picked = {0};
#pragma GCC unroll 4
    for (unsigned piece = 0; piece < count; piece++) {
        const uj_u8 place = wanted - (uint8_t)(16 * piece);
        picked |= uj_shuffle_u8(uj_load_pieces(at + (size_t)16 * piece, (size_t)16 * count),
                                place | (uj_u8)(place > 15));
    }
    return picked;
}

UJ_INLINE void uj_load_deinterleaved(const uint8_t *at, unsigned count, uj_u8 planes[4])
{
    const uj_u8 places = {UJ_SIXTEEN, UJ_SIXTEEN};
#pragma GCC unroll 4
    for (unsigned plane = 0; plane < count; plane++)
        planes[plane] = count == 1
                            ? uj_load_u8(at)
                            : uj_pick_bytes(at, count, places * (uint8_t)count + (uint8_t)plane);
}

UJ_INLINE void uj_store_interleaved(uint8_t *at, unsigned count, const uj_u8 planes[4])
{
    const uj_u8 places = {UJ_SIXTEEN, UJ_SIXTEEN};
    if (count == 2) {
        for (size_t half = 0; half < 2; half++)
            uj_store_u16(at + half * UJ_LANES,
                         uj_zip_u8(uj_zip_order(planes[0]), uj_zip_order(planes[1]), half != 0));
        return;
    }
#pragma GCC unroll 4
    for (unsigned piece = 0; piece < count; piece++) {
        const uj_u8 byte = places + (uint8_t)(16 * piece);
        uj_u8 picked = {0};
#pragma GCC unroll 4
        for (unsigned plane = 0; plane < count; plane++)
            picked |=
                uj_shuffle_u8(planes[plane], byte / (uint8_t)count |
                                                 (uj_u8)(byte % (uint8_t)count != (uint8_t)plane));
        _mm256_storeu2_m128i((__m128i *)at + count + piece, (__m128i *)at + piece, (__m256i)picked);
    }
}

UJ_INLINE bool uj_any_u16(uj_u16 a)
{
    return !_mm256_testz_si256((__m256i)a, (__m256i)a);
}

UJ_INLINE void uj_load_pairs(const uint16_t *at, uj_u16 halves[2])
{
    const uj_u8 order = {0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15,
                         0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15};
    const __m256i a = (__m256i)uj_shuffle_u8(uj_load_pieces((const uint8_t *)at, 32), order);
    const __m256i b = (__m256i)uj_shuffle_u8(uj_load_pieces((const uint8_t *)at + 16, 32), order);
    halves[0] = (uj_u16)_mm256_unpacklo_epi64(a, b);
    halves[1] = (uj_u16)_mm256_unpackhi_epi64(a, b);
}

#define UJ_VECTOR_REGISTER "x"
