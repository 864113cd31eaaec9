/* The AArch64 part of simd.h. */
#include <arm_neon.h>

UJ_DEFINE_BINARY(max, u8, uint8x16_t, vmaxq_u8)
UJ_DEFINE_BINARY(max, u16, uint16x8_t, vmaxq_u16)
UJ_DEFINE_BINARY(min, u8, uint8x16_t, vminq_u8)
UJ_DEFINE_BINARY(min, u16, uint16x8_t, vminq_u16)
UJ_DEFINE_BINARY(max, i16, int16x8_t, vmaxq_s16)
UJ_DEFINE_BINARY(min, i16, int16x8_t, vminq_s16)
UJ_DEFINE_BINARY(abs_diff, u8, uint8x16_t, vabdq_u8)
UJ_DEFINE_BINARY(abs_diff, u16, uint16x8_t, vabdq_u16)
UJ_DEFINE_BINARY(mean, u8, uint8x16_t, vrhaddq_u8)
UJ_DEFINE_BINARY(sub_sat, u16, uint16x8_t, vqsubq_u16)
UJ_DEFINE_BINARY(mul_round, i16, int16x8_t, vqrdmulhq_s16)
UJ_DEFINE_BINARY(shuffle, u8, uint8x16_t, vqtbl1q_u8)

UJ_INLINE uj_u8 uj_halve_up_u8(uj_u8 a)
{
    return vrshrq_n_u8(a, 1);
}

UJ_INLINE uj_u16 uj_halve_up_u16(uj_u16 a)
{
    return vrshrq_n_u16(a, 1);
}

#define UJ_EIGHT_BITS 1, 2, 4, 8, 16, 32, 64, 128

UJ_INLINE uint64_t uj_at_least_u8(uj_u8 a, uj_u8 b)
{
    const uj_u8 bits = vcgeq_u8(a, b) & (uj_u8){UJ_EIGHT_BITS, UJ_EIGHT_BITS};
    return vaddvq_u16((uj_u16)vzip1q_u8(bits, vextq_u8(bits, bits, 8)));
}

UJ_INLINE uint64_t uj_at_least_u16(uj_u16 a, uj_u16 b)
{
    return vaddvq_u16(vcgeq_u16(a, b) & (uj_u16){UJ_EIGHT_BITS});
}

UJ_INLINE uint64_t uj_bits_of_pair(uj_i16 first, uj_i16 second)
{
    const uj_u16 bits = {UJ_EIGHT_BITS};
    return vaddvq_u16(((uj_u16)first & bits) | ((uj_u16)second & bits << 8));
}

UJ_INLINE uj_u8 uj_lanes_of(uint32_t bits)
{
    const uj_u8 own_byte = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1};
    return vtstq_u8(vqtbl1q_u8((uj_u8)vdupq_n_u16((uint16_t)bits), own_byte),
                    (uj_u8){UJ_EIGHT_BITS, UJ_EIGHT_BITS});
}

UJ_INLINE uj_u8 uj_load_table(const uint8_t *at)
{
    return vld1q_u8(at);
}

#define UJ_LOOKS_UP_BYTES

UJ_INLINE uj_u8 uj_look_up_byte(const uint8_t table[256], uj_u8 index)
{
    uj_u8 found = vqtbl4q_u8(vld1q_u8_x4(table), index);
#pragma GCC unroll 3
    for (uint8_t first = 192; first > 0; first -= 64)
        found = vqtbx4q_u8(found, vld1q_u8_x4(table + first), index ^ first);
    return found;
}

UJ_INLINE uj_u8 uj_zip_order(uj_u8 bytes)
{
    return bytes;
}

UJ_INLINE uj_u16 uj_zip_u8(uj_u8 low, uj_u8 high, unsigned half)
{
    return (uj_u16)(half ? vzip2q_u8(low, high) : vzip1q_u8(low, high));
}

UJ_INLINE uj_u16 uj_widen(const uint8_t *at)
{
    return vmovl_u8(vld1_u8(at));
}

UJ_INLINE uj_u16 uj_widen_half(uj_u8 bytes, unsigned half)
{
    return half ? vmovl_high_u8(bytes) : vmovl_u8(vget_low_u8(bytes));
}

UJ_INLINE uj_u8 uj_narrow(uj_i16 low, uj_i16 high)
{
    return vqmovun_high_s16(vqmovun_s16(low), high);
}

UJ_INLINE uj_i16 uj_abs_i16(uj_i16 a)
{
    return vabsq_s16(a);
}

UJ_INLINE uj_u16 uj_mul_high_u16(uj_u16 a, uj_u16 b)
{
    return vuzp2q_u16((uj_u16)vmull_u16(vget_low_u16(a), vget_low_u16(b)),
                      (uj_u16)vmull_high_u16(a, b));
}

UJ_INLINE uint64_t uj_squares_at_least(uj_i16 a, uj_i16 b, uj_i16 c, int32_t limit)
{
    const int16x4_t low[] = {vget_low_s16(a), vget_low_s16(b), vget_low_s16(c)};
    const int32x4_t first =
        vmlal_s16(vmlal_s16(vmull_s16(low[0], low[0]), low[1], low[1]), low[2], low[2]);
    const int32x4_t second = vmlal_high_s16(vmlal_high_s16(vmull_high_s16(a, a), b, b), c, c);
    const int32x4_t least = vdupq_n_s32(limit);
    return vaddvq_u16(
        vuzp1q_u16((uj_u16)vcgeq_s32(first, least), (uj_u16)vcgeq_s32(second, least)) &
        (uj_u16){UJ_EIGHT_BITS});
}

UJ_INLINE uj_u8 uj_select_u8(uj_u8 mask, uj_u8 a, uj_u8 b)
{
    return vbslq_u8(mask, a, b);
}

UJ_INLINE uj_u8 uj_load_pieces(const uint8_t *at, size_t pitch)
{
    (void)pitch;
    return vld1q_u8(at);
}

UJ_INLINE void uj_load_deinterleaved(const uint8_t *at, unsigned count, uj_u8 planes[4])
{
    if (count == 4) {
        const uint8x16x4_t loaded = vld4q_u8(at);
        uj_copy(planes, &loaded, sizeof loaded);
    } else if (count == 3) {
        const uint8x16x3_t loaded = vld3q_u8(at);
        uj_copy(planes, &loaded, sizeof loaded);
    } else if (count == 2) {
        const uint8x16x2_t loaded = vld2q_u8(at);
        uj_copy(planes, &loaded, sizeof loaded);
    } else {
        planes[0] = vld1q_u8(at);
    }
}

UJ_INLINE void uj_store_interleaved(uint8_t *at, unsigned count, const uj_u8 planes[4])
{
    if (count == 4)
        vst4q_u8(at, ((uint8x16x4_t){{planes[0], planes[1], planes[2], planes[3]}}));
    else if (count == 3)
        vst3q_u8(at, ((uint8x16x3_t){{planes[0], planes[1], planes[2]}}));
    else if (count == 2)
        vst2q_u8(at, ((uint8x16x2_t){{planes[0], planes[1]}}));
    else
        vst1q_u8(at, planes[0]);
}

UJ_INLINE bool uj_any_u16(uj_u16 a)
{
    return vmaxvq_u16(a) != 0;
}

UJ_INLINE void uj_load_pairs(const uint16_t *at, uj_u16 halves[2])
{
    const uint16x8x2_t loaded = vld2q_u16(at);
    halves[0] = loaded.val[0];
    halves[1] = loaded.val[1];
}

#define UJ_VECTOR_REGISTER "w"
