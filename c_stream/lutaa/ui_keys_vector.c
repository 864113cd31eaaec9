/* From lutaa-ui's shares to weights on the vector paths, as keys_vector.c does it, but only where
 * there is a share. */
#include "c_stream/stream/list.h"
#include "key_lanes.h"
#include "ui.h"

/* What the tables give each pixel of a strip. */
typedef struct {
    uint16_t keys[UJ_STRIP];
    uint8_t contrasts[UJ_STRIP]; /* the bits that uj_contrast_key adds */
    int16_t busy[UJ_STRIP];      /* uj_share_of_byte of uj_busy_entry */
} looked_up;

/* Marks the strip's pixels that have a share, and writes their keys. */
static void find_keys(const uj_ui *ui, uj_strip *s, looked_up *found)
{
    const uj_key_window w = ui->window; /* these two, which no store can alias */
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
        const uj_u8 greatest = uj_difference_lanes(&w, first + i, differences);
        uj_store_keys(found->keys + i, differences, greatest);
        uj_store_u8(found->contrasts + i, greatest >> 6);
        uj_store_bits_u8(s->marks, i, marks);
    }
}

static void read_busy(const uj_word *lefts, const uj_strip *s, looked_up *found)
{
    const ptrdiff_t from = (ptrdiff_t)s->first - (UJ_BUSY_REACH - 1);
    uj_list list;
    for (uj_list_start(&list, s->marks, UJ_STRIP_WORDS); uj_list_next(&list);) {
        for (const uint16_t *at = list.x, *end = at + list.count; at < end; at++) {
            const size_t i = *at,
                         key = found->keys[i] | (size_t)found->contrasts[i] << (UJ_NEIGHBORS + 1);
            const int edges =
                __builtin_popcount((uint32_t)uj_load_bits(lefts, from + (ptrdiff_t)i));
            found->busy[i] =
                (int16_t)uj_share_of_byte(uj_busy_entry_of_count((uint32_t)key, (uint32_t)edges));
        }
    }
}

/* uj_step_weights. The lanes of unmarked pixels hold anything, so the sums are unsigned. */
static void weigh(uj_strip *s, const looked_up *found, const uint64_t *entries, uj_shares runs)
{
    const size_t first = s->first;
    for (uint64_t left = uj_marked_groups(s->marks); left; left &= left - 1) {
        const size_t i = uj_ctz(left) * UJ_GROUP_PIXELS;
        const uj_u16 busy = uj_load_u16(found->busy + i) - UJ_HALF_SHARE;
        uj_i16 sums[UJ_SIDES];
        uj_u16 shares[UJ_SIDES];
        uj_load_entries(entries, found->keys + i, sums);
        uj_take_shares(&runs, first + i, shares);
        for (unsigned side = 0; side < UJ_SIDES; side++)
            sums[side] =
                (uj_i16)((uj_u16)sums[side] + busy + shares[side]) & ((uj_i16)shares[side] > 0);
        uj_store_weights(s, i, sums);
    }
}

void UJ_ON_PATH(uj_ui_filter_row)(uj_ui *ui, const uj_blend_row *row, int32_t y)
{
    looked_up found;
    uj_strip s;
    uj_move_key_window(&ui->window, row, y);
    for (s.first = 0; s.first < row->width; s.first += UJ_STRIP) {
        find_keys(ui, &s, &found);
        read_busy(uj_left_edges(&ui->edges, -1), &s, &found);
        weigh(&s, &found, ui->window.entries, ui->edges.shares);
        UJ_ON_PATH(uj_dense_stages).blend_strip(&ui->window.planes, row, &s);
    }
}
