/* The arithmetic of keys and weights, on vectors. */
#ifndef UJ_LUTAA_KEY_LANES_H
#define UJ_LUTAA_KEY_LANES_H

#include "c_stream/edges/runs_vector.h"
#include "c_stream/simd/pieces.h"
#include "c_stream/simd/pixels.h"
#include "lutaa.h"

/* From the row of planes `lower` to the one above it, and along that one into `right`. */
UJ_INLINE void uj_find_row_differences(const uj_key_window *w, unsigned lower, size_t width,
                                       unsigned channels)
{
    const uj_row_differences d = w->lower; /* which no store can alias */
    const uint8_t *const above = w->planes.rows[lower - 1].levels;
    const uint8_t *const own = w->planes.rows[lower].levels;
    uint8_t *const right = w->right;
    for (size_t x = 0, pitch = w->planes.pitch; x < width; x += UJ_LANES) {
        uj_u8 greatest[4] = {{0}};
#pragma GCC unroll 4
        for (size_t c = 0; c < channels; c++) {
            const size_t at = x + c * pitch;
            const uj_u8 level = uj_load_u8(own + at), up = uj_load_u8(above + at),
                        up_right = uj_load_u8(above + at + 1);
            greatest[0] = uj_max_u8(greatest[0], uj_abs_diff_u8(level, uj_load_u8(above + at - 1)));
            greatest[1] = uj_max_u8(greatest[1], uj_abs_diff_u8(level, up));
            greatest[2] = uj_max_u8(greatest[2], uj_abs_diff_u8(level, up_right));
            greatest[3] = uj_max_u8(greatest[3], uj_abs_diff_u8(up, up_right));
        }
        uj_store_u8(d.above_left + x, greatest[0]);
        uj_store_u8(d.above + x, greatest[1]);
        uj_store_u8(d.above_right + x, greatest[2]);
        uj_store_u8(right + x, greatest[3]);
    }
    d.above_right[-1] = d.above[0];
    d.above_left[width] = d.above[width - 1];
}

/* Centres the window on `row`, which is row y. */
UJ_INLINE void uj_move_key_window(uj_key_window *w, const uj_blend_row *row, int32_t y)
{
    const unsigned first = y == w->planes.next_y ? UJ_ROW_BELOW : UJ_ROW_OWN;
    UJ_ON_PATH(uj_dense_stages).move_window(&w->planes, row, y);
    for (unsigned lower = first; lower < UJ_WINDOW_ROWS; lower++) {
        const uj_row_differences oldest = w->upper;
        w->upper = w->lower;
        w->lower = oldest;
        UJ_FOR_CHANNELS(row->format, uj_find_row_differences, w, lower, row->width);
    }
}

/* Of the vector of pixels from x. Returns the greatest. */
UJ_INLINE uj_u8 uj_difference_lanes(const uj_key_window *w, size_t x,
                                    uj_u8 differences[UJ_NEIGHBORS])
{
    const uint8_t *const ring[UJ_NEIGHBORS] = {
        w->upper.above, w->upper.above_right,     w->right,     w->lower.above_left + 1,
        w->lower.above, w->lower.above_right - 1, w->right - 1, w->upper.above_left};
    uj_u8 greatest = {0};
#pragma GCC unroll 8
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
        greatest = uj_max_u8(greatest, differences[n] = uj_load_u8(ring[n] + x));
    return greatest;
}

/* uj_key_of, for a greatest difference above 0. */
UJ_INLINE void uj_store_keys(uint16_t *keys, const uj_u8 differences[UJ_NEIGHBORS], uj_u8 greatest)
{
    const uj_u8 over_half = (greatest >> 1) + 1, lowest = (greatest >> 3) + 1,
                span = greatest - (greatest >> 2) - lowest;
    uj_u8 unlike = {0}, least_excess = ~unlike;
#pragma GCC unroll 8
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++) {
        /* The mean shifts a bit in at the top. */
        unlike =
            uj_mean_u8(unlike, (uj_u8)(uj_max_u8(differences[n], over_half) == differences[n]));
        least_excess = uj_min_u8(least_excess, differences[n] - lowest); /* wraps if below */
    }
    uj_store_interleaved((uint8_t *)keys, sizeof *keys,
                         (uj_u8[4]){unlike, -(uj_u8)(least_excess < span)});
}

/* Each side of the entries of a group's keys. */
UJ_INLINE void uj_load_entries(const uint64_t *entries, const uint16_t *keys,
                               uj_i16 sides[UJ_SIDES])
{
    uj_u16 v[UJ_SIDES];
#pragma GCC unroll 4
    for (size_t n = 0; n < UJ_SIDES; n++) {
        uj_u64 pixels = {0};
#pragma GCC unroll 4
        for (size_t lane = 0; lane < UJ_LANES / sizeof *entries; lane++)
            pixels[lane] = entries[keys[lane / 2 * 8 + 2 * n + lane % 2]];
        v[n] = (uj_u16)pixels;
    }
#pragma GCC unroll 3
    for (unsigned round = 0; round < 3; round++) {
        const uj_u16 old[] = {v[0], v[1], v[2], v[3]};
#pragma GCC unroll 4
        for (unsigned n = 0; n < UJ_SIDES; n++)
            v[n] = (uj_u16)uj_piece_zip(old[n / 2], old[n / 2 + 2], n % 2);
    }
    for (unsigned side = 0; side < UJ_SIDES; side++)
        sides[side] = (uj_i16)v[side];
}

/* For the group from the strip's ith pixel. Unmarks the pixels whose `total` is 0. */
UJ_INLINE void uj_put_weights(uj_strip *s, size_t i, const uj_i16 weights[UJ_SIDES], uj_i16 total)
{
    for (unsigned side = 0; side < UJ_SIDES; side++)
        uj_store_i16(s->weights[side] + i, weights[side]);
    uj_store_bits_u16(s->marks, i, uj_group_marks(s->marks, i) & uj_nonzero_u16((uj_u16)total));
}

/* Likewise from sums of shares, by uj_limited_weights. */
UJ_INLINE void uj_store_weights(uj_strip *s, size_t i, uj_i16 sums[UJ_SIDES])
{
    uj_i16 total = {0};
    for (unsigned side = 0; side < UJ_SIDES; side++)
        total += sums[side] = uj_clamp_lanes(sums[side], 0, UJ_HALF_SHARE);
    const uj_i16 most =
        UJ_HALF_SHARE - ((total > UJ_MOST_TAKEN) & (UJ_HALF_SHARE - UJ_MOST_TAKEN / UJ_SIDES));
    for (unsigned side = 0; side < UJ_SIDES; side++)
        sums[side] = uj_min_i16(sums[side], most) << UJ_SHARE_TO_WEIGHT;
    uj_put_weights(s, i, sums, total);
}

#endif
