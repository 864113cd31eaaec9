/* The vector blend. Few pixels have shares, and gather instructions are slower than plain loads on
 * many processors, so scalar code collects those pixels' light into full vectors and puts the
 * results back. The arithmetic between is kernels/blend.h, lane by lane. */
#include "c_stream/simd/pixels.h"
#include "list.h"
#include "morph.h"

enum { LANES = UJ_LANES / 2, ROOM = UJ_LIST_ROOM + LANES };

/* Marks a share as being of the pixel on the left or right. */
enum { SIDEWAYS = 1 << 15 };

/* uj_blends_sideways. Leaves the chosen axis's shares in `up` and `down`, marks the pixels that
 * have any in `changed`, and clears `sideways`. */
static void choose_axes(const uj_morph *morph, uj_word *changed)
{
    uint16_t *ups = morph->up, *downs = morph->down, *sides = morph->sideways + 1;
    for (size_t x = 0, end = (size_t)morph->words * UJ_WORD_BITS; x < end; x += LANES) {
        uj_u16 side[2];
        uj_load_pairs(sides + 2 * x, side);
        uj_store_u16(sides + 2 * x, (uj_u16){0});
        uj_store_u16(sides + 2 * x + LANES, (uj_u16){0});
        const uj_u16 up = uj_load_u16(ups + x), down = uj_load_u16(downs + x);
        const uj_u16 across = uj_max_u16(side[0], side[1]), along = uj_max_u16(up, down);
        const uj_u16 sideways = (uj_u16)((uj_i16)across > (uj_i16)along);
        uj_store_u16(ups + x, uj_select_u16(sideways, side[0] | SIDEWAYS, up));
        uj_store_u16(downs + x, uj_select_u16(sideways, side[1], down));
        const uint64_t bits = uj_at_least_u16(across | along, (uj_u16){0} + 1);
        uj_copy((uint8_t *)changed + x / 8, &bits, LANES / 8);
    }
}

enum { OWN, BEFORE, AFTER, PIXELS };

typedef struct {
    uint16_t share_before[ROOM], share_after[ROOM];
    uint16_t light[PIXELS][UJ_COLORS]
                  [ROOM]; /* OWN is replaced by the result's encode index or level */
} batch;

typedef struct {
    const uint8_t *above, *own, *below;
    uint8_t *out;
    uint16_t *before_shares, *after_shares;
} rows;

/* Fills the batch from the list, from which it drops the translucent pixels, blending them itself.
 */
UJ_INLINE void collect(const rows *r, uj_list *list, batch *b, bool linear, unjag_format format)
{
    const ptrdiff_t size = (ptrdiff_t)uj_pixel_size(format);
    const ptrdiff_t steps[2][2] = {{r->above - r->own, r->below - r->own}, {-size, size}};
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        const ptrdiff_t x = list->x[i];
        const uint16_t before = r->before_shares[x], after = r->after_shares[x];
        const ptrdiff_t *step = steps[before / SIDEWAYS];
        const uint8_t *own = r->own + x * size, *const at[PIXELS] = {own, own + step[0],
                                                                     own + step[1]};
        r->before_shares[x] = r->after_shares[x] = 0;
        if (!uj_mixes_as_opaque(own, at[BEFORE], at[AFTER], format)) {
            uj_blend_translucent(r->out + x * size, own, at[BEFORE], at[AFTER],
                                 uj_weights_of(before % SIDEWAYS, after),
                                 uj_is_premultiplied(format), linear);
            continue;
        }
        if (uj_has_alpha(format))
            list->x[kept] = (uint16_t)x;
        b->share_before[kept] = before;
        b->share_after[kept] = after;
#pragma GCC unroll 3
        for (unsigned p = 0; p < PIXELS; p++) {
            const uj_pixel pixel = uj_load_pixel(at[p], format);
#pragma GCC unroll 3
            for (unsigned c = 0; c < UJ_COLORS; c++)
                b->light[p][c][kept] = (uint16_t)uj_light_of(pixel.level[c], linear);
        }
        kept++;
    }
    list->count = kept;
}

/* uj_weights_of. */
UJ_INLINE void find_weights(uj_u16 before, uj_u16 after, uj_i16 weights[2])
{
    const uj_u16 lesser = uj_min_u16(before, after), whole = before + after;
    uj_u16 rest = lesser, part = {0};
#pragma GCC unroll 16
    for (unsigned bit = 0; bit < UJ_PART_BITS; bit++) {
        rest += rest;
        part += part + (uj_u16)((uj_i16)whole > (uj_i16)rest); /* -1 for each bit that is 0 */
        rest = uj_min_u16(rest, rest - whole);
    }
    part += (1 << UJ_PART_BITS) - 1;
    /* The two shifts make up the 8 bits by which uj_mul_round_i16 shifts too far. */
    const uj_i16 common = uj_mul_round_i16((uj_i16)(lesser << 3), (uj_i16)(part << 5));
    weights[0] = common + (uj_i16)((before - lesser) << UJ_SHARE_TO_WEIGHT);
    weights[1] = common + (uj_i16)((after - lesser) << UJ_SHARE_TO_WEIGHT);
}

/* uj_mix, and uj_level_of short of its table. */
static void mix(batch *b, size_t count, bool linear)
{
    for (size_t i = 0; i < count; i += LANES) {
        uj_i16 weights[2];
        find_weights(uj_load_u16(b->share_before + i) & (SIDEWAYS - 1),
                     uj_load_u16(b->share_after + i), weights);
        for (unsigned c = 0; c < UJ_COLORS; c++) {
            const uj_u16 own = uj_load_u16(b->light[OWN][c] + i);
            const uj_i16 before = (uj_i16)(uj_load_u16(b->light[BEFORE][c] + i) - own);
            const uj_i16 after = (uj_i16)(uj_load_u16(b->light[AFTER][c] + i) - own);
            const uj_u16 light = own + (uj_u16)uj_mul_round_i16(before, weights[0]) +
                                 (uj_u16)uj_mul_round_i16(after, weights[1]);
            const uj_u16 index =
                uj_select_u16((uj_u16)((uj_i16)light < UJ_DARK_LIGHT), light >> UJ_DARK_SHIFT,
                              UJ_BRIGHT_BASE + (light >> UJ_BRIGHT_SHIFT));
            uj_store_u16(b->light[OWN][c] + i,
                         linear ? index : (light + (1 << (UJ_GAMMA_SHIFT - 1))) >> UJ_GAMMA_SHIFT);
        }
    }
}

UJ_INLINE void put_back(uint8_t *out, const uj_list *list, const batch *b, bool linear,
                        unjag_format format)
{
    for (size_t i = 0, count = list->count; i < count; i++) {
        uj_pixel pixel = {.level[UJ_ALPHA] = UJ_LEVEL_MAX};
#pragma GCC unroll 3
        for (unsigned c = 0; c < UJ_COLORS; c++)
            pixel.level[c] = linear ? uj_encode_table[b->light[OWN][c][i]] : b->light[OWN][c][i];
        uj_store_pixel(out + list->x[i] * uj_pixel_size(format), pixel, format);
    }
}

UJ_INLINE void blend_list(const rows *r, uj_list *list, bool linear, unjag_format format)
{
    batch b;
    collect(r, list, &b, linear, format);
    mix(&b, list->count, linear);
    put_back(r->out, list, &b, linear, format);
}

void UJ_ON_PATH(uj_blend)(uj_morph *morph, const uj_lines *lines, int32_t y, uint8_t *out)
{
    const rows r = {uj_line_at(lines, y - 1),
                    uj_line_at(lines, y),
                    uj_line_at(lines, y + 1),
                    out,
                    morph->up,
                    morph->down};
    choose_axes(morph, morph->scratch);
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);) {
        if (morph->linear) {
            UJ_FOR_FORMAT(morph->format, blend_list, &r, &list, true);
        } else {
            UJ_FOR_FORMAT(morph->format, blend_list, &r, &list, false);
        }
    }
}
