/* The arithmetic of the vector blend: kernels/weights.h and kernels/blend.h, lane by lane, on a
 * batch of pixels that scalar code has collected. */
#ifndef UJ_MORPH_BATCH_H
#define UJ_MORPH_BATCH_H

#include "c_stream/kernels/weights.h"
#include "c_stream/simd/pixels.h"
#include "c_stream/stream/list.h"

/* A batch lives on the stack, so it holds half a list. */
enum { UJ_BATCH_LANES = UJ_LANES / 2, UJ_BATCH_ROOM = UJ_LIST_ROOM / 2 };

/* A batch has two neighbours a pixel, or four. The top bit of a share is not part of it. */
typedef struct {
    uint16_t shares[UJ_SIDES][UJ_BATCH_ROOM];
    uint16_t own[UJ_COLORS][UJ_BATCH_ROOM], others[UJ_SIDES][UJ_COLORS][UJ_BATCH_ROOM]; /* light */
    uint16_t result[UJ_COLORS][UJ_BATCH_ROOM]; /* an encode index, or a level */
} uj_batch;

UJ_INLINE uj_i16 uj_scale_lanes(uj_u16 a, uj_u16 b)
{
    return uj_mul_round_i16((uj_i16)a, (uj_i16)b);
}

/* uj_weights_of. Lanes past the end of a batch hold anything, so the sums are unsigned. */
UJ_INLINE void uj_weights_of_lanes(const uj_u16 shares[2], uj_i16 weights[2])
{
    const uj_u16 lesser = uj_min_u16(shares[0], shares[1]);
    const uj_u16 part = uj_fraction_lanes(lesser, shares[0] + shares[1], UJ_PART_BITS);
    /* The two shifts make up the 8 bits by which the product is shifted too far. */
    const uj_u16 common = (uj_u16)uj_scale_lanes(lesser << 3, part << 5);
    for (unsigned side = 0; side < 2; side++)
        weights[side] = (uj_i16)(common + ((shares[side] - lesser) << UJ_SHARE_TO_WEIGHT));
}

/* uj_voted_weights. */
UJ_INLINE void uj_voted_weights_lanes(const uj_u16 shares[], uj_i16 weights[], unsigned sides,
                                      bool cubed)
{
    uj_u16 any = {0}, scale = any + 1, votes[UJ_SIDES], total = {0};
    for (unsigned side = 0; side < sides; side++)
        any |= shares[side];
#pragma GCC unroll 4
    for (unsigned step = 8; step > 0; step >>= 1) {
        const uj_u16 fits = (uj_u16)((uj_i16)any < (int16_t)(1 << (15 - step)));
        any = uj_max_u16(any, any << step & fits);
        scale = uj_max_u16(scale, scale << step & fits);
    }
    for (unsigned side = 0; side < sides; side++) {
        const uj_u16 n = shares[side] * scale;
        votes[side] = (cubed ? (uj_u16)uj_scale_lanes((uj_u16)uj_scale_lanes(n, n), n) : n) >> 2;
        total += votes[side];
    }
    const uj_u16 reciprocal =
        uj_fraction_lanes((uj_u16){0} + UJ_LEAST_VOTES, total, UJ_RECIPROCAL_BITS);
    for (unsigned side = 0; side < sides; side++)
        weights[side] = uj_scale_lanes(shares[side] << 4,
                                       (uj_u16)uj_scale_lanes(votes[side] << 2, reciprocal) << 2);
}

/* uj_mix into `own`, and from that into `result`. */
UJ_INLINE void uj_mix_batch(uj_batch *b, size_t count, unsigned sides, unsigned rule, bool linear)
{
    for (size_t i = 0; i < count; i += UJ_BATCH_LANES) {
        uj_u16 shares[UJ_SIDES];
        uj_i16 weights[UJ_SIDES];
        for (unsigned side = 0; side < sides; side++)
            shares[side] = uj_load_u16(b->shares[side] + i) & INT16_MAX;
        if (sides == UJ_SIDES || uj_takes_all_sides(rule))
            uj_voted_weights_lanes(shares, weights, sides, rule == UJ_BLEND_CUBED);
        else
            uj_weights_of_lanes(shares, weights);
        for (unsigned c = 0; c < UJ_COLORS; c++) {
            const uj_u16 own = uj_load_u16(b->own[c] + i);
            uj_u16 light = own;
            for (unsigned side = 0; side < sides; side++)
                light += uj_pull_lanes(own, uj_load_u16(b->others[side][c] + i), weights[side]);
            uj_store_u16(b->own[c] + i, light);
            uj_store_u16(b->result[c] + i, uj_result_lanes(light, linear));
        }
    }
}

#endif
