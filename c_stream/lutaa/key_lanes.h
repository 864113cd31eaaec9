/* The arithmetic of keys and weights, on vectors. */
#ifndef UJ_LUTAA_KEY_LANES_H
#define UJ_LUTAA_KEY_LANES_H

#include "c_stream/edges/runs_vector.h"
#include "lutaa.h"

/* Of the vector of pixels from `at`. Returns the greatest. */
UJ_INLINE uj_u8 uj_difference_lanes(const uj_planar_window *w, size_t at, unsigned channels,
                                    uj_u8 differences[UJ_NEIGHBORS])
{
    enum { ABOVE = UJ_ROW_ABOVE, OWN = UJ_ROW_OWN, BELOW = UJ_ROW_BELOW };
    static const int ring[UJ_NEIGHBORS][2] = {{ABOVE, 0}, {ABOVE, 1},  {OWN, 1},  {BELOW, 1},
                                              {BELOW, 0}, {BELOW, -1}, {OWN, -1}, {ABOVE, -1}};
    uj_u8 greatest = {0};
#pragma GCC unroll 8
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
        differences[n] = greatest;
    for (size_t c = 0; c < channels; c++, at += w->pitch) {
        const uj_u8 own = uj_load_u8(w->rows[OWN].levels + at);
#pragma GCC unroll 8
        for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
            differences[n] = uj_max_u8(
                differences[n],
                uj_abs_diff_u8(own, uj_load_u8(w->rows[ring[n][0]].levels + at + ring[n][1])));
    }
#pragma GCC unroll 8
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
        greatest = uj_max_u8(greatest, differences[n]);
    return greatest;
}

/* uj_key_of, for a greatest difference above 0, with `more` in the bits above it. */
UJ_INLINE void uj_store_keys(uint16_t *keys, const uj_u8 differences[UJ_NEIGHBORS], uj_u8 greatest,
                             uj_u8 more)
{
    const uj_u8 half = greatest >> 1, lowest = (greatest >> 3) + 1,
                span = greatest - (greatest >> 2) - lowest;
    uj_u8 alike = {0}, least_excess = ~alike;
#pragma GCC unroll 8
    for (unsigned n = UJ_NEIGHBORS; n-- > 0;) {
        alike += alike - (uj_u8)(uj_min_u8(differences[n], half) == differences[n]);
        least_excess = uj_min_u8(least_excess, differences[n] - lowest); /* wraps if below */
    }
    uj_store_interleaved((uint8_t *)keys, sizeof *keys,
                         (uj_u8[4]){~alike, more + more - (uj_u8)(least_excess < span)});
}

/* The pixels of a strip. */
UJ_INLINE size_t uj_strip_size(const uj_strip *s, size_t width)
{
    return uj_min((uint32_t)(width - s->first), UJ_STRIP);
}

UJ_INLINE uj_i16 uj_clamp_lanes(uj_i16 lanes, int16_t least, int16_t most)
{
    return uj_min_i16(uj_max_i16(lanes, (uj_i16){0} + least), (uj_i16){0} + most);
}

/* uj_share_of_byte, of each side of a group's entries. */
UJ_INLINE void uj_load_entries(const uint32_t *entries, uj_i16 shares[UJ_SIDES])
{
    uj_u16 pairs[2];
    uj_load_pairs((const void *)entries, pairs);
    for (unsigned side = 0; side < UJ_SIDES; side++) {
        const uj_u16 byte_at_top = side % 2 ? pairs[side / 2] & 0xff00 : pairs[side / 2] << 8;
        shares[side] = (uj_i16)byte_at_top >> (16 - UJ_SHARE_BITS);
    }
}

/* uj_limited_weights, for the group from the strip's ith pixel. Unmarks the pixels that have none.
 */
UJ_INLINE void uj_store_weights(uj_strip *s, size_t i, uj_i16 sums[UJ_SIDES])
{
    uj_i16 total = {0};
    for (unsigned side = 0; side < UJ_SIDES; side++)
        total += sums[side] = uj_clamp_lanes(sums[side], 0, UJ_HALF_SHARE);
    const uj_u16 most =
        uj_select_u16((uj_u16)(total > UJ_MOST_TAKEN), uj_splat_u16(UJ_MOST_TAKEN / UJ_SIDES),
                      uj_splat_u16(UJ_HALF_SHARE));
    for (unsigned side = 0; side < UJ_SIDES; side++)
        uj_store_i16(s->weights[side] + i, uj_min_i16(sums[side], (uj_i16)most)
                                               << UJ_SHARE_TO_WEIGHT);
    uj_store_bits_u16(s->marks, i, uj_group_marks(s->marks, i) & uj_nonzero_u16((uj_u16)total));
}

/* Calls function(arguments..., channels) with the last as a constant. */
#define UJ_FOR_CHANNELS(format, function, ...)                                                     \
    (uj_has_alpha(format)      ? function(__VA_ARGS__, UJ_CHANNELS)                                \
     : (format) == UNJAG_GRAY8 ? function(__VA_ARGS__, 1)                                          \
                               : function(__VA_ARGS__, UJ_COLORS))

#endif
