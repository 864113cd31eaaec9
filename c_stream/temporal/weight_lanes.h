/* The weights of kernels/temporal.h, lane by lane. Squares need 32 bits, so they are taken in
 * halves, which uj_piece_zip parts and uj_piece_pack_i32 puts back in order. */
#ifndef UJ_TEMPORAL_WEIGHT_LANES_H
#define UJ_TEMPORAL_WEIGHT_LANES_H

#include "c_stream/kernels/temporal.h"
#include "c_stream/simd/pieces.h"

typedef uint32_t uj_u32 __attribute__((vector_size(UJ_LANES)));

UJ_INLINE uj_u16 uj_all_u16(uint32_t value)
{
    return (uj_u16){0} + (uint16_t)value;
}

/* For numbers below 2^31. */
UJ_INLINE uj_u32 uj_capped(uj_u32 value, uint32_t most)
{
    const uj_u32 over = (uj_u32)((uj_i32)value > (int32_t)most);
    return (value & ~over) | (most & over);
}

/* For numbers up to UJ_TRUST_ONE, which a signed lane holds only negated. */
UJ_INLINE uj_u16 uj_packed(uj_u32 low, uj_u32 high)
{
    return -(uj_u16)uj_piece_pack_i32(-(uj_i32)low, -(uj_i32)high);
}

UJ_INLINE uj_u32 uj_squares(uj_u16 x, uj_u16 y, unsigned half)
{
    const uj_i16 pairs = (uj_i16)uj_piece_zip(x, y, half);
    return (uj_u32)uj_piece_dot(pairs, pairs);
}

/* uj_root, of up to UJ_SQUARE_MAX. */
UJ_INLINE uj_u32 uj_roots(uj_u32 square)
{
    uj_u32 root = {0};
#pragma GCC unroll 12
    for (unsigned place = UJ_TAG_BITS; place-- > 0;) {
        const uj_u32 trial = root | 1U << 2 * place,
                     misses = (uj_u32)((uj_i32)trial > (uj_i32)square);
        square -= trial & ~misses;
        root = root >> 1 | (~misses & 1U << 2 * place);
    }
    return root;
}

UJ_INLINE uj_u16 uj_scaled_motion(uj_u16 magnitude, uint32_t scale, uint32_t limit)
{
    const uj_u16 scaled =
        scale == UJ_TRUST_ONE ? magnitude : uj_mul_high_u16(magnitude, uj_all_u16(2 * scale));
    return uj_min_u16(scaled >> uj_speed_shift(limit), uj_all_u16(UJ_TAG_MAX));
}

/* These two take the magnitudes of the velocities. */
UJ_INLINE uj_u16 uj_speed_lanes(uj_u16 x, uj_u16 y, const uj_time_rules *rules)
{
    x = uj_scaled_motion(x, rules->scale_x, rules->limit);
    y = uj_scaled_motion(y, rules->scale_y, rules->limit);
    return uj_packed(uj_roots(uj_capped(uj_squares(x, y, 0), UJ_SQUARE_MAX)),
                     uj_roots(uj_capped(uj_squares(x, y, 1), UJ_SQUARE_MAX)));
}

UJ_INLINE uj_u16 uj_calm_lanes(uj_u16 x, uj_u16 y, const uj_time_rules *rules)
{
    const int32_t most = (int32_t)(rules->limit * rules->limit << 2 * UJ_VELOCITY_FRACTION);
    uj_u32 calm[2];
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; half++) {
        const uj_u32 square =
            uj_squares(uj_min_u16(x, uj_all_u16(UJ_FAR)), uj_min_u16(y, uj_all_u16(UJ_FAR)), half);
        const uj_u32 loss =
            (square >> uj_calm_shift(rules->limit)) * rules->calm_gain >> UJ_CALM_BITS;
        calm[half] =
            (UJ_TRUST_ONE - uj_capped(loss, UJ_TRUST_ONE)) & (uj_u32)((uj_i32)square <= most);
    }
    return uj_packed(calm[0], calm[1]);
}

UJ_INLINE uj_u32 uj_losses(uj_u32 change, const uj_time_rules *rules)
{
    const uj_u32 product = change * rules->gain;
    if (rules->reject == UNJAG_REJECT_SPEED)
        return uj_capped(product >> (5 - uj_speed_shift(rules->limit)), UJ_TRUST_ONE);
    const uj_u32 lost =
        (uj_u32)((change * (rules->gain >> UJ_TAG_BITS) > UJ_TAG_MAX) | (product > UJ_SQUARE_MAX));
    return (uj_roots(product & UJ_SQUARE_MAX) << 3 & ~lost) | (UJ_TRUST_ONE & lost);
}

UJ_INLINE uj_u16 uj_steadiness_lanes(uj_u16 change, const uj_time_rules *rules)
{
    if (!uj_any_u16(change))
        return uj_all_u16(UJ_TRUST_ONE);
    if (rules->reject == UNJAG_REJECT_DEPTH)
        return (uj_u16)((uj_i16)change < (int16_t)uj_least_change(*rules)) & UJ_TRUST_ONE;
    return UJ_TRUST_ONE - uj_packed(uj_losses((uj_u32)uj_piece_zip(change, (uj_u16){0}, 0), rules),
                                    uj_losses((uj_u32)uj_piece_zip(change, (uj_u16){0}, 1), rules));
}

#endif
