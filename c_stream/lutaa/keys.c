/* From keys to weights on the portable path. It keeps nothing between rows, and skips what is flat
 * or faint. */
#include "keys.h"

/* The 3x3 pixels about column x, each as a word with ten bits for each colour. */
typedef struct {
    size_t next_x; /* the one after, if they were faint */
    uint32_t words[3][3];
} window;

enum { EACH_COLOR = 1 | 1 << 10 | 1 << 20, TOP_BIT = 1 << 9 };

UJ_INLINE void move_window(window *w, const uj_three_rows *rows, size_t x, unjag_format format)
{
    const uint8_t *const lines[] = {rows->above, rows->own, rows->below};
#pragma GCC unroll 3
    for (unsigned row = 0; row < 3; row++) {
        const uj_pixel p = uj_load_pixel(lines[row] + x * uj_pixel_size(format), format);
        w->words[row][0] = w->words[row][1];
        w->words[row][1] = w->words[row][2];
        w->words[row][2] = p.level[UJ_RED] | p.level[UJ_GREEN] << 10 | p.level[UJ_BLUE] << 20;
    }
}

/* Most pixels of a texture are faint, and this tells it for all three colours at once. */
UJ_INLINE bool is_faint(window *w, const uj_keys *keys, const uj_blend_row *row, size_t x,
                        unjag_format format)
{
    const uj_three_rows *rows = &row->in;
    if (w->next_x != x) {
        move_window(w, rows, x > 0 ? x - 1 : x, format);
        move_window(w, rows, x, format);
    }
    move_window(w, rows, x + 1 < row->width ? x + 1 : x, format);
    const uint32_t own = w->words[1][1], bias = (TOP_BIT - keys->least) * (uint32_t)EACH_COLOR;
    uint32_t reached = 0;
#pragma GCC unroll 3
    for (unsigned line = 0; line < 3; line++)
#pragma GCC unroll 3
        for (unsigned column = 0; column < 3; column++)
            reached |=
                (bias + own - w->words[line][column]) | (bias - own + w->words[line][column]);
    if (reached & TOP_BIT * (uint32_t)EACH_COLOR)
        return false;
    w->next_x = x + 1;
    return true;
}

UJ_INLINE void filter_pixel(window *w, const uj_keys *keys, const uj_shares *shares,
                            const uj_blend_row *row, size_t x, unjag_format format)
{
    const uj_ring ring = uj_ring_at(row, x, format);
    uj_found_key found;
    if (w->next_x == x || !uj_key_of_two_colors(&ring, &found, format)) {
        if (!uj_has_alpha(format) && is_faint(w, keys, row, x, format))
            return;
        found = uj_key_of_any_colors(&ring, format);
    }
    if (found.greatest < keys->least)
        return;
    const uj_sides weights = uj_fitted_weights(
        keys->entries[found.key],
        UJ_HAS_FILTERS(UJ_BIT(LUTAA)) && shares ? uj_shares_at(shares, x) : (uj_sides){{0}});
    if (weights.of[0] | weights.of[1] | weights.of[2] | weights.of[3])
        uj_blend_sides(row, x, weights);
}

UJ_INLINE bool column_is(const uj_three_rows *rows, size_t at, uint32_t bytes, unjag_format format)
{
    return uj_bytes_of(rows->own + at, format) == bytes &&
           uj_bytes_of(rows->above + at, format) == bytes &&
           uj_bytes_of(rows->below + at, format) == bytes;
}

/* Looks at column x, and then filters the pixel before it unless three columns are of one colour.
 */
UJ_INLINE void filter_row_as(const uj_keys *keys, const uj_shares *shares, const uj_blend_row *row,
                             unjag_format format)
{
    const uj_three_rows *rows = &row->in;
    const size_t size = uj_pixel_size(format), width = row->width;
    uint32_t color = 0;
    window w = {.next_x = width};
    for (size_t x = 0, flat_columns = 0; x <= width;) {
        const size_t at = (x < width ? x : x - 1) * size;
        const uint32_t own = uj_bytes_of(rows->own + at, format);
        flat_columns = !column_is(rows, at, own, format) ? 0 : own == color ? flat_columns + 1 : 1;
        color = own;
        if (flat_columns < 3 && x > 0)
            filter_pixel(&w, keys, shares, row, x - 1, format);
        if (++x % 4 == 0 && flat_columns >= 4)
            x = uj_end_of_flat_run(rows->own, rows->above, rows->below, x, width, format);
    }
}

static void filter_row(uj_keys *keys, const uj_shares *shares, const uj_blend_row *row, int32_t y)
{
    (void)y;
    UJ_FOR_FORMAT(row->format, filter_row_as, keys, shares, row);
}

const uj_key_stages uj_key_stages_portable = {filter_row};
