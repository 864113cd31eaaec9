/* From keys to weights on the vector paths, a strip at a time, for blend/dense.h. A group is worked
 * through whole wherever one of its pixels has a key. */
#include "key_lanes.h"

/* Marks the strip's pixels that are not faint, and writes their keys. */
UJ_NOINLINE void find_keys(const uj_keys *shared, size_t width, uj_strip *s, uint16_t *keys)
{
    const uj_key_window w = shared->window; /* which no store can alias */
    const uj_u8 least = uj_splat_u8(shared->least);
    const size_t first = s->first, size = uj_strip_size(s, width);
    uj_clear(s->marks, sizeof s->marks);
    for (size_t i = 0; i < size; i += UJ_LANES) {
        uj_u8 differences[UJ_NEIGHBORS];
        const uj_u8 greatest = uj_difference_lanes(&w, first + i, differences);
        const uint64_t marks = uj_at_least_u8(greatest, least);
        uj_store_bits_u8(s->marks, i, marks);
        if (marks)
            uj_store_keys(keys + i, differences, greatest);
    }
    s->marks[(size - 1) / UJ_WORD_BITS] &= ~(uj_word)0 >> -size % UJ_WORD_BITS;
}

UJ_NOINLINE void read_weights(uj_strip *s, const uint16_t *keys, const uint64_t *entries)
{
    for (uint64_t left = uj_marked_groups(s->marks); left; left &= left - 1) {
        const size_t i = uj_ctz(left) * UJ_GROUP_PIXELS;
        uj_i16 weights[UJ_SIDES];
        uj_load_entries(entries, keys + i, weights);
        uj_put_weights(s, i, weights, weights[0] | weights[1] | weights[2] | weights[3]);
    }
}

/* uj_fitted_weights, with the limit that runs_vector.c leaves out. A pixel with a share has an
 * edge, so it is not faint. */
UJ_NOINLINE void weigh(uj_strip *s, const uint16_t *keys, const uint64_t *entries,
                       const uj_shares *shared)
{
    const uj_shares runs = *shared; /* which no store can alias */
    const size_t first = s->first;
    for (uint64_t left = uj_marked_groups(s->marks); left; left &= left - 1) {
        const size_t i = uj_ctz(left) * UJ_GROUP_PIXELS;
        uj_i16 sums[UJ_SIDES];
        uj_u16 shares[UJ_SIDES];
        uj_load_entries(entries, keys + i, sums);
        uj_take_shares(&runs, first + i, shares);
        for (unsigned side = 0; side < UJ_SIDES; side++)
            sums[side] += uj_clamp_lanes((uj_i16)shares[side], -UJ_HALF_SHARE, UJ_HALF_SHARE - 1);
        uj_store_weights(s, i, sums);
    }
}

static void filter_row(uj_keys *keys, const uj_shares *shares, const uj_blend_row *row, int32_t y)
{
    uint16_t strip_keys[UJ_STRIP];
    uj_strip s;
    uj_move_key_window(&keys->window, row, y);
    for (s.first = 0; s.first < row->width; s.first += UJ_STRIP) {
        find_keys(keys, row->width, &s, strip_keys);
        if (shares)
            weigh(&s, strip_keys, keys->window.entries, shares);
        else
            read_weights(&s, strip_keys, keys->window.entries);
        UJ_ON_PATH(uj_dense_stages).blend_strip(&keys->window.planes, row, &s);
    }
}

const uj_key_stages UJ_ON_PATH(uj_key_stages) = {filter_row};
