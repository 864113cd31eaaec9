/* From keys to weights on the vector paths, a strip at a time, for blend/dense.h. Vectors do all
 * the arithmetic, wherever one of their pixels has a key, and a scalar loop reads the keys'
 * entries. */
#include "c_stream/stream/list.h"
#include "key_lanes.h"

#define BLEND UJ_ON_PATH(uj_dense_stages)

/* Marks the strip's pixels that are not faint, and writes their keys. */
UJ_INLINE void find_keys(const uj_keys *shared, size_t width, uj_strip *s, uint16_t *keys,
                         unsigned channels)
{
    const uj_planar_window w = shared->window; /* which no store can alias */
    const uj_u8 least = (uj_u8){0} + shared->least;
    const size_t first = s->first, size = uj_strip_size(s, width);
    uj_clear(s->marks, sizeof s->marks);
    for (size_t i = 0; i < size; i += UJ_LANES) {
        uj_u8 differences[UJ_NEIGHBORS];
        const uj_u8 greatest = uj_difference_lanes(&w, first + i, channels, differences);
        const uint64_t marks = uj_at_least_u8(greatest, least);
        uj_store_bits_u8(s->marks, i, marks);
        if (marks)
            uj_store_keys(keys + i, differences, greatest, (uj_u8){0});
    }
    s->marks[(size - 1) / UJ_WORD_BITS] &= ~(uj_word)0 >> -size % UJ_WORD_BITS;
}

static void read_entries(const uj_strip *s, const uint16_t *keys, const uint32_t *table,
                         uint32_t *entries)
{
    uj_list list;
    for (uj_list_start(&list, s->marks, UJ_STRIP_WORDS); uj_list_next(&list);)
#pragma GCC unroll 4
        for (const uint16_t *at = list.x, *end = at + list.count; at < end; at++)
            entries[*at] = table[keys[*at]];
}

/* uj_fitted_weights, with the limit that runs_vector.c leaves out. */
UJ_INLINE void weigh(uj_strip *s, const uint32_t *entries, const uj_shares *runs)
{
    const size_t first = s->first;
    for (uint64_t left = uj_marked_groups(s->marks); left; left &= left - 1) {
        const size_t i = uj_ctz(left) * UJ_GROUP_PIXELS;
        uj_i16 sums[UJ_SIDES];
        uj_load_entries(entries + i, sums);
        if (runs) {
            uj_u16 shares[UJ_SIDES];
            uj_load_shares(runs, first + i, shares);
            for (unsigned side = 0; side < UJ_SIDES; side++)
                sums[side] +=
                    uj_clamp_lanes((uj_i16)shares[side], -UJ_HALF_SHARE, UJ_HALF_SHARE - 1);
        }
        uj_store_weights(s, i, sums);
    }
}

static void filter_row(uj_keys *keys, const uj_shares *shares, const uj_blend_row *row, int32_t y)
{
    const uj_shares runs = shares ? *shares : (uj_shares){0}; /* which no store can alias */
    uint16_t strip_keys[UJ_STRIP];
    uint32_t entries[UJ_STRIP];
    uj_strip s;
    BLEND.move_window(&keys->window, row, y);
    for (s.first = 0; s.first < row->width; s.first += UJ_STRIP) {
        UJ_FOR_CHANNELS(row->format, find_keys, keys, row->width, &s, strip_keys);
        read_entries(&s, strip_keys, keys->entries, entries);
        if (shares)
            weigh(&s, entries, &runs);
        else
            weigh(&s, entries, NULL);
        BLEND.blend_strip(&keys->window, row, &s);
    }
}

const uj_key_stages UJ_ON_PATH(uj_key_stages) = {filter_row};
