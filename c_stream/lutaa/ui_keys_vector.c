/* From lutaa-ui's shares to weights on the vector paths, as keys_vector.c does it, but only where
 * there is a share. */
#include "c_stream/stream/list.h"
#include "key_lanes.h"
#include "ui.h"

#define BLEND UJ_ON_PATH(uj_dense_stages)

/* What the tables give each pixel of a strip. */
typedef struct {
    uint16_t keys[UJ_STRIP]; /* uj_contrast_key, and then uj_share_of_byte of uj_busy_entry */
    uint32_t entries[UJ_STRIP];
} looked_up;

/* Marks the strip's pixels that have a share, and writes their keys. */
UJ_INLINE void find_keys(const uj_ui *ui, uj_strip *s, uint16_t *keys, unsigned channels)
{
    const uj_planar_window w = ui->window; /* these two, which no store can alias */
    const uj_shares runs = ui->edges.shares;
    const size_t first = s->first, size = uj_strip_size(s, ui->edges.width);
    uj_clear(s->marks, sizeof s->marks);
    for (size_t i = 0; i < size; i += UJ_LANES) {
        uint64_t marks = 0;
        for (size_t group = 0; group < UJ_LANES; group += UJ_GROUP_PIXELS) {
            uj_u16 shares[UJ_SIDES];
            uj_load_shares(&runs, first + i + group, shares);
            marks |= uj_nonzero_u16(shares[0] | shares[1] | shares[2] | shares[3]) << group;
        }
        if (!marks)
            continue;
        uj_u8 differences[UJ_NEIGHBORS];
        const uj_u8 greatest = uj_difference_lanes(&w, first + i, channels, differences);
        uj_store_keys(keys + i, differences, greatest, greatest >> 6);
        uj_store_bits_u8(s->marks, i, marks);
    }
}

static void read_entries(const uj_word *lefts, const uj_strip *s, looked_up *found)
{
    const size_t first = s->first;
    uj_list list;
    for (uj_list_start(&list, s->marks, UJ_STRIP_WORDS); uj_list_next(&list);) {
        for (const uint16_t *at = list.x, *end = at + list.count; at < end; at++) {
            const size_t i = *at;
            const ptrdiff_t from = (ptrdiff_t)(first + i) - (UJ_BUSY_REACH - 1);
            const uint32_t key = found->keys[i],
                           about = (uint32_t)(uj_load_word(lefts, from >> 3) >> (from & 7));
            found->entries[i] = uj_ui_key_table[key % UJ_KEY_ENTRIES];
            found->keys[i] = (uint16_t)uj_share_of_byte(uj_busy_entry(key, about));
        }
    }
}

/* uj_step_weights. */
static void weigh(uj_strip *s, const looked_up *found, uj_shares runs)
{
    const size_t first = s->first;
    for (uint64_t left = uj_marked_groups(s->marks); left; left &= left - 1) {
        const size_t i = uj_ctz(left) * UJ_GROUP_PIXELS;
        const uj_i16 busy = uj_load_i16(found->keys + i) - UJ_HALF_SHARE;
        uj_i16 sums[UJ_SIDES];
        uj_u16 shares[UJ_SIDES];
        uj_load_entries(found->entries + i, sums);
        uj_load_shares(&runs, first + i, shares);
        for (unsigned side = 0; side < UJ_SIDES; side++)
            sums[side] = (sums[side] + busy + (uj_i16)shares[side]) & ((uj_i16)shares[side] > 0);
        uj_store_weights(s, i, sums);
    }
}

void UJ_ON_PATH(uj_ui_filter_row)(uj_ui *ui, const uj_blend_row *row, int32_t y)
{
    looked_up found;
    uj_strip s;
    BLEND.move_window(&ui->window, row, y);
    for (s.first = 0; s.first < row->width; s.first += UJ_STRIP) {
        UJ_FOR_CHANNELS(row->format, find_keys, ui, &s, found.keys);
        read_entries(uj_left_edges(&ui->edges, -1), &s, &found);
        weigh(&s, &found, ui->edges.shares);
        BLEND.blend_strip(&ui->window, row, &s);
    }
}
