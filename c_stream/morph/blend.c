/* The portable blend. */
#include "c_stream/stream/format.h"
#include "list.h"
#include "morph.h"

typedef struct {
    const uint8_t *above, *own, *below;
    uint8_t *out;
} rows;

UJ_INLINE void blend_pixel(const rows *r, size_t x, uj_shares shares, bool linear,
                           unjag_format format)
{
    const size_t size = uj_pixel_size(format), at = x * size;
    const uint8_t *own = r->own + at, *before = r->above + at, *after = r->below + at;
    const bool sideways = uj_blends_sideways(shares);
    if (sideways) {
        before = shares.left ? own - size : own;
        after = shares.right ? own + size : own;
    }
    const uj_weights weights =
        uj_weights_of(sideways ? shares.left : shares.up, sideways ? shares.right : shares.down);
    if (uj_has_alpha(format))
        uj_blend_translucent(r->out + at, own, before, after, weights, uj_is_premultiplied(format),
                             linear);
    else
        uj_store_pixel(r->out + at,
                       uj_mix_colors(uj_load_pixel(own, format), uj_load_pixel(before, format),
                                     uj_load_pixel(after, format), weights, linear),
                       format);
}

UJ_INLINE void blend_row(const uj_morph *morph, const rows *r, unjag_format format)
{
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const size_t x = list.x[i];
            uint16_t *sideways = &morph->sideways[2 * x + 1];
            const uj_shares shares = {morph->up[x], morph->down[x], sideways[0], sideways[1]};
            if ((shares.up | shares.down | shares.left | shares.right) == 0)
                continue;
            morph->up[x] = morph->down[x] = sideways[0] = sideways[1] = 0;
            blend_pixel(r, x, shares, morph->linear, format);
        }
    }
}

void uj_blend_portable(uj_morph *morph, const uj_lines *lines, int32_t y, uint8_t *out)
{
    /* Only a pixel with an edge on one of its sides can have a share. */
    const uj_word *left = uj_left_edges(morph, -1);
    for (size_t i = 0; i < morph->words; i++)
        morph->scratch[i] = left[i] | uj_word_at(left, i, 1) | uj_top_edges(morph, -1)[i] |
                            uj_top_edges(morph, 0)[i];

    const rows r = {uj_line_at(lines, y - 1), uj_line_at(lines, y), uj_line_at(lines, y + 1), out};
    UJ_FOR_FORMAT(morph->format, blend_row, morph, &r);
}
