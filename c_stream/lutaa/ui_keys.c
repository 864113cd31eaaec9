/* From lutaa-ui's shares to weights on the portable path. It visits only pixels with an edge. */
#include "c_stream/edges/runs.h"
#include "keys.h"
#include "ui.h"

UJ_INLINE void filter_pixel(const uj_word *lefts, uj_sides shares, const uj_blend_row *row,
                            size_t x, unjag_format format)
{
    const uj_ring ring = uj_ring_at(row, x, format);
    uj_found_key found;
    if (!uj_key_of_two_colors(&ring, &found, format))
        found = uj_key_of_any_colors(&ring, format);
    const uint32_t busy =
        uj_busy_entry(uj_contrast_key(found.key, found.greatest), uj_lefts_about(lefts, x));
    const uj_sides weights = uj_step_weights(uj_ui_key_table[found.key], busy, shares);
    if (weights.of[0] | weights.of[1] | weights.of[2] | weights.of[3])
        uj_blend_sides(row, x, weights);
}

UJ_INLINE void filter_row_as(const uj_edges *e, const uj_word *edged, const uj_blend_row *row,
                             unjag_format format)
{
    const uj_word *lefts = uj_left_edges(e, -1);
    for (size_t i = 0; i < e->words; i++) {
        for (uj_word left = edged[i]; left; left &= left - 1) {
            const size_t x = i * UJ_WORD_BITS + uj_ctz(left);
            const uj_sides shares = uj_shares_at(&e->shares, x);
            if (shares.of[0] | shares.of[1] | shares.of[2] | shares.of[3])
                filter_pixel(lefts, shares, row, x, format);
        }
    }
}

void uj_ui_filter_row_portable(uj_ui *ui, const uj_blend_row *row, int32_t y)
{
    (void)y;
    const uj_word *edged = uj_mark_edged_pixels(&ui->edges);
    UJ_FOR_FORMAT(row->format, filter_row_as, &ui->edges, edged, row);
    uj_edges_clear_marked_shares(&ui->edges, edged);
}
