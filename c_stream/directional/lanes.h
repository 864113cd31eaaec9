/* kernels/directional.h for a group of pixels, each in a lane of 32 bits or a pair of 16. */
#ifndef UJ_DIRECTIONAL_LANES_H
#define UJ_DIRECTIONAL_LANES_H

#include "c_stream/simd/pieces.h"
#include "directional.h"

enum { UJ_GROUP = UJ_LANES / 4 };

/* uj_divide, for a whole below 2^30. */
UJ_INLINE uj_i32 uj_divide_group(uj_i32 part, uj_i32 whole, unsigned bits)
{
    uj_i32 quotient = {0};
#pragma GCC unroll 16
    for (unsigned bit = 0; bit < bits; bit++) {
        part += part;
        const uj_i32 too_large = whole > part;
        part -= whole & ~too_large;
        quotient += quotient + too_large; /* -1 for each bit that is 0 */
    }
    return quotient + (int32_t)((1U << bits) - 1);
}

/* uj_sqrt, of 31 bits. */
UJ_INLINE uj_i32 uj_sqrt_group(uj_i32 square)
{
    uj_i32 root = {0};
#pragma GCC unroll 16
    for (int32_t bit = 1 << 30; bit; bit >>= 2) {
        const uj_i32 trial = root | bit, too_large = trial > square;
        square -= trial & ~too_large;
        root = root >> 1 | (bit & ~too_large);
    }
    return root;
}

/* The pairs of three rows, at a group's first pixel. */
typedef struct {
    const uint32_t *rows[3];
    size_t pitch;
} uj_pair_window;

UJ_INLINE uj_i16 uj_pairs_at(const uj_pair_window *w, unsigned place, size_t pair_row)
{
    return uj_load_i16(w->rows[uj_place_row(place)] + pair_row * w->pitch + uj_place_column(place) -
                       1);
}

typedef struct {
    uj_i32 xx, yy, xy, variance;
} uj_moments_group;

UJ_INLINE uj_moments_group uj_group_moments(const uj_pair_window *w)
{
    uj_moments_group m = {{0}, {0}, {0}, {0}};
#pragma GCC unroll 2
    for (unsigned pair = 0; pair < UJ_SUM_PAIRS; pair++) {
        uj_i16 a = {0}, b = {0}, total = {0};
        uj_i32 squares = {0};
#pragma GCC unroll 9
        for (unsigned place = 0; place < UJ_PLACES; place++) {
            const uj_i16 sums = uj_pairs_at(w, place, pair);
            a += (int16_t)(uj_place_column(place) - 1) * sums;
            b += (int16_t)(uj_place_row(place) - 1) * sums;
            total += sums;
            squares += uj_piece_dot(sums, sums);
        }
        m.xx += uj_piece_dot(a, a);
        m.yy += uj_piece_dot(b, b);
        m.xy += uj_piece_dot(a, b);
        m.variance += UJ_PLACES * squares - uj_piece_dot(total, total);
    }
    return m;
}

UJ_INLINE uj_i32 uj_group_headroom(uj_i32 number)
{
    uj_i32 shift = {0};
#pragma GCC unroll 5
    for (int32_t step = 16; step; step >>= 1) {
        const int32_t limit = 1 << (UJ_MOMENT_BITS - step);
        shift += (number << shift < limit) & step;
    }
    return shift;
}

/* Each component is in both halves of its lane. */
typedef struct {
    uj_i32 fits;
    uj_i16 x, y;
} uj_gradient_group;

UJ_INLINE uj_i16 uj_twice(uj_i32 halves)
{
    const uj_u8 low_halves = UJ_EACH_PIECE(0, 1, 0, 1, 4, 5, 4, 5, 8, 9, 8, 9, 12, 13, 12, 13);
    return (uj_i16)uj_shuffle_u8((uj_u8)halves, low_halves);
}

UJ_INLINE uj_gradient_group uj_group_gradient(uj_moments_group m, int32_t demand, unsigned samples)
{
    const uj_i32 low = m.variance & ((1 << UJ_DEMAND_BITS) - 1);
    const uj_i32 due = (m.variance >> UJ_DEMAND_BITS) * demand + (low * demand >> UJ_DEMAND_BITS);
    const uj_i32 need = due - uj_min_i32(due, m.xx + m.yy);
    const uj_i32 lead = uj_abs_i32(m.xx - m.yy), cross = 2 * uj_abs_i32(m.xy);

    const uj_i32 up = uj_group_headroom(need | lead | cross);
    const int down = UJ_MOMENT_BITS - UJ_LEG_BITS;
    const uj_i32 fine_cross = cross << up >> (down - UJ_CROSS_BITS), leg = lead << up >> down;
    const uj_i16 legs = (uj_i16)(leg | fine_cross >> UJ_CROSS_BITS << 16);
    const uj_i32 hypotenuse = uj_sqrt_group(uj_piece_dot(legs, legs));

    const uj_i32 whole = fine_cross << (uj_steepness_shift(samples) - UJ_CROSS_BITS);
    const uj_i32 greater =
        uj_divide_group(uj_min_i32(leg + hypotenuse, whole), whole, UJ_STEEPNESS_BITS);
    const uj_i32 lesser = ((m.xy < 0) | 1) * uj_gradient_unit(samples);
    const uj_i32 swap = (greater ^ lesser) & (m.xx < m.yy);
    return (uj_gradient_group){(hypotenuse >= need << up >> down) & (hypotenuse > 0),
                               uj_twice(greater ^ swap), uj_twice(lesser ^ swap)};
}

UJ_INLINE uj_i16 uj_each_pair(int32_t first, int32_t second)
{
    return (uj_i16)((uj_i32){0} + (second * 65536 + (first & 0xffff)));
}

/* uj_rise_over, for an even sample and the next. */
UJ_INLINE uj_u16 uj_pair_rise(uj_i16 component, unsigned samples, unsigned sample, unsigned axis)
{
    const uj_i16 offsets = uj_each_pair(uj_sample_offset(samples, sample, axis),
                                        uj_sample_offset(samples, sample + 1, axis));
    const uj_i16 negative = offsets < 0, sixteenths = (offsets ^ negative) - negative;
    return (uj_u16)((uj_mul_round_i16(component, sixteenths << 11) ^ negative) - negative);
}

/* The mean lights by uj_sample_weight, for a gradient that fits. A rise can overflow its lane, but
 * never wraps so far as to give a weight. */
UJ_INLINE void uj_group_means(const uj_pair_window *w, uj_gradient_group g, unsigned samples,
                              uj_i32 lights[UJ_COLORS])
{
    const uj_u16 unit = uj_splat_u16((uint32_t)uj_gradient_unit(samples));
    const uj_u16 corner = uj_halve_up_u16((uj_u16)uj_abs_i16(g.x) + (uj_u16)uj_abs_i16(g.y));
    uj_i32 sums[UJ_COLORS] = {{0}};
    uj_u16 totals = {0};
#pragma GCC unroll 4
    for (unsigned s = 0; s < samples; s += 2) {
        const uj_u16 own = uj_pair_rise(g.x, samples, s, 0) + uj_pair_rise(g.y, samples, s, 1);
#pragma GCC unroll 9
        for (unsigned place = 0; place < UJ_PLACES; place++) {
            const uj_u16 rise = own + (uint16_t)(uj_place_column(place) - 1) * (uj_u16)g.x +
                                (uint16_t)(uj_place_row(place) - 1) * (uj_u16)g.y;
            const uj_u16 weights =
                uj_min_u16(uj_sub_sat_u16(corner, (uj_u16)uj_abs_i16((uj_i16)rise)), unit);
            totals += weights;
#pragma GCC unroll 3
            for (unsigned c = 0; c < UJ_COLORS; c++)
                sums[c] += uj_piece_dot(
                    (uj_i16)weights, uj_pairs_at(w, place, UJ_SUM_PAIRS + s / 2 * UJ_COLORS + c));
        }
    }
    const uj_i32 total = uj_piece_dot((uj_i16)totals, uj_splat_i16(1));
    const uj_i32 scale = uj_divide_group((uj_i32){0} + (1 << UJ_BOX_BITS), total, UJ_SCALE_BITS);
#pragma GCC unroll 3
    for (unsigned c = 0; c < UJ_COLORS; c++)
        lights[c] =
            ((sums[c] >> UJ_BOX_BITS) * scale + (1 << (UJ_SCALE_BITS - 1))) >> UJ_SCALE_BITS;
}

#endif
