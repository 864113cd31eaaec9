/* The weights of kernels/temporal.h, lane by lane. Squares need 32 bits, so they are taken in
 * halves, which uj_piece_zip parts and uj_piece_pack_i32 puts back in order. */
#ifndef UJ_TEMPORAL_WEIGHT_LANES_H
#define UJ_TEMPORAL_WEIGHT_LANES_H

#include "c_stream/kernels/temporal.h"
#include "c_stream/simd/pieces.h"

/* For numbers below 2^31. */
UJ_INLINE uj_u32 uj_capped(uj_u32 value, uint32_t most)
{
    const uj_u32 over = (uj_u32)((uj_i32)value > (int32_t)most);
    return (value & ~over) | (most & over);
}

/* For numbers up to UJ_FULL_CONFIDENCE, which a signed lane holds only negated. */
UJ_INLINE uj_u16 uj_packed(uj_u32 low, uj_u32 high)
{
    return -(uj_u16)uj_piece_pack_i32(-(uj_i32)low, -(uj_i32)high);
}

UJ_INLINE uj_u32 uj_squares(uj_u16 x, uj_u16 y, unsigned half)
{
    const uj_i16 pairs = (uj_i16)uj_piece_zip(x, y, half);
    return (uj_u32)uj_piece_dot(pairs, pairs);
}

typedef struct {
    uj_i16 root, rest;
} uj_partial_sqrt;

/* Brings down `count` more pairs of the square's bits, each of which gives a bit of the root. */
UJ_INLINE uj_partial_sqrt uj_sqrt_further(uj_partial_sqrt r, uj_i16 pairs, int count)
{
    r.root <<= 2 * count;
    r.rest = r.rest << 2 * count | pairs;
#pragma GCC unroll 6
    for (int place = count; place-- > 0;) {
        const int16_t bit = (int16_t)(1 << 2 * place);
        const uj_i16 trial = r.root | bit, misses = trial > r.rest;
        r.rest -= trial & ~misses;
        r.root = r.root >> 1 | (~misses & bit);
    }
    return r;
}

/* uj_sqrt, of up to UJ_SQUARE_MAX. In three parts, what is left over keeps to 15 bits. */
UJ_INLINE uj_u16 uj_sqrt_lanes(const uj_u32 squares[2])
{
    const uj_i16 high = uj_piece_pack_i32((uj_i32)(squares[0] >> 12), (uj_i32)(squares[1] >> 12)),
                 low = uj_piece_pack_i32((uj_i32)(squares[0] & 4095), (uj_i32)(squares[1] & 4095));
    const uj_partial_sqrt top = uj_sqrt_further((uj_partial_sqrt){{0}, {0}}, high, 6);
    return (uj_u16)uj_sqrt_further(uj_sqrt_further(top, low >> 4, 4), low & 15, 2).root;
}

UJ_INLINE uj_u16 uj_scaled_motion(uj_u16 magnitude, uint32_t scale, uint32_t limit)
{
    const uj_u16 scaled = scale == UJ_FULL_CONFIDENCE
                              ? magnitude
                              : uj_mul_high_u16(magnitude, uj_splat_u16(2 * scale));
    return uj_min_u16(scaled >> uj_speed_shift(limit), uj_splat_u16(UJ_TAG_MAX));
}

/* These two take the magnitudes of the velocities. */
UJ_INLINE uj_u16 uj_speed_lanes(uj_u16 x, uj_u16 y, const uj_time_rules *rules)
{
    x = uj_scaled_motion(x, rules->scale_x, rules->limit);
    y = uj_scaled_motion(y, rules->scale_y, rules->limit);
    const uj_u32 squares[] = {uj_capped(uj_squares(x, y, 0), UJ_SQUARE_MAX),
                              uj_capped(uj_squares(x, y, 1), UJ_SQUARE_MAX)};
    return uj_sqrt_lanes(squares);
}

UJ_INLINE uj_u16 uj_speed_confidence_lanes(uj_u16 x, uj_u16 y, const uj_time_rules *rules)
{
    const int32_t most = (int32_t)(rules->limit * rules->limit << 2 * UJ_VELOCITY_FRACTION);
    uj_u32 speed_confidence[2];
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; half++) {
        const uj_u32 square = uj_squares(uj_min_u16(x, uj_splat_u16(UJ_FAR)),
                                         uj_min_u16(y, uj_splat_u16(UJ_FAR)), half);
        const uj_u32 loss =
            (square >> uj_square_shift(rules->limit)) * rules->square_gain >> UJ_SQUARE_GAIN_BITS;
        speed_confidence[half] = (UJ_FULL_CONFIDENCE - uj_capped(loss, UJ_FULL_CONFIDENCE)) &
                                 (uj_u32)((uj_i32)square <= most);
    }
    return uj_packed(speed_confidence[0], speed_confidence[1]);
}

UJ_INLINE uj_u16 uj_losses(uj_u16 change, const uj_time_rules *rules)
{
    uj_u32 products[2], lost[2];
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; half++) {
        const uj_u32 wide = (uj_u32)uj_piece_zip(change, (uj_u16){0}, half),
                     product = wide * rules->gain;
        lost[half] =
            rules->reject == UNJAG_REJECT_SPEED
                ? uj_capped(product >> (5 - uj_speed_shift(rules->limit)), UJ_FULL_CONFIDENCE)
                : UJ_FULL_CONFIDENCE & (uj_u32)((wide * (rules->gain >> UJ_TAG_BITS) > UJ_TAG_MAX) |
                                                (product > UJ_SQUARE_MAX));
        products[half] = product & UJ_SQUARE_MAX;
    }
    const uj_u16 losses = uj_packed(lost[0], lost[1]);
    return rules->reject == UNJAG_REJECT_SPEED ? losses
                                               : uj_max_u16(losses, uj_sqrt_lanes(products) << 3);
}

UJ_INLINE uj_u16 uj_any_change_confidence(uj_u16 change, const uj_time_rules *rules)
{
    if (rules->reject == UNJAG_REJECT_DEPTH)
        return (uj_u16)((uj_i16)change < (int16_t)uj_least_change(*rules)) & UJ_FULL_CONFIDENCE;
    return UJ_FULL_CONFIDENCE - uj_losses(change, rules);
}

/* Most changes are so small that one shuffle finds them in this table. */
UJ_INLINE uj_u16 uj_change_confidence_table(const uj_time_rules *rules)
{
    return uj_any_change_confidence((uj_u16)UJ_EACH_PIECE(0, 1, 2, 3, 4, 5, 6, 7), rules);
}

UJ_INLINE uj_u16 uj_change_confidence_lanes(uj_u16 change, uj_u16 table, const uj_time_rules *rules)
{
    if (uj_any_u16(change >> 3))
        return uj_any_change_confidence(change, rules);
    return (uj_u16)uj_shuffle_u8((uj_u8)table, (uj_u8)(change * 0x0202 + 0x0100));
}

#endif
