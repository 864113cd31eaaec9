/* The planes of edges and of weights, to and from the pipeline's own rows. */
#include "morph.h"

/* The row of bits behind each bit of the edge plane. */
static const uint8_t kinds[] = {UJ_LEFTS, UJ_TOPS, UJ_LEFT_SIGNS, UJ_TOP_SIGNS};

static unsigned plane_bits(const uj_edges *e)
{
    return e->splitting ? 4 : 2;
}

void uj_write_edge_plane(const uj_edges *e, int32_t dy, uint8_t *plane)
{
    uj_clear(plane, e->width);
    for (unsigned bit = 0; bit < plane_bits(e); bit++) {
        const uj_word *row = uj_edge_bits(e, dy, kinds[bit]),
                      *edges = uj_edge_bits(e, dy, kinds[bit % 2]);
        for (size_t i = 0; i < e->words; i++)
            for (uj_word word = row[i] & edges[i]; word; word &= word - 1)
                plane[i * UJ_WORD_BITS + uj_ctz(word)] |= (uint8_t)(1 << bit);
    }
}

void uj_read_edge_plane(uj_edges *e, int32_t dy, const uint8_t *plane, bool top)
{
    for (unsigned bit = 0; bit < plane_bits(e); bit++) {
        uj_word *row = uj_edge_bits(e, dy, kinds[bit]);
        uj_clear(row, e->words * sizeof *row);
        if (top && kinds[bit] == UJ_TOPS)
            continue;
        for (size_t x = kinds[bit] == UJ_LEFTS; x < e->width; x++)
            row[x / UJ_WORD_BITS] |= (uj_word)(plane[x] >> bit & 1) << x % UJ_WORD_BITS;
    }
}

void uj_write_weight_plane(const uj_edges *e, uint8_t *plane)
{
    for (size_t x = 0; x < e->width; x++) {
        const uj_sides of_x = uj_shares_at(&e->shares, x);
        const uint16_t shares[UJ_SIDES] = {(uint16_t)of_x.of[0], (uint16_t)of_x.of[1],
                                           (uint16_t)of_x.of[2], (uint16_t)of_x.of[3]};
        uj_copy(plane + x * sizeof shares, shares, sizeof shares);
    }
}

/* Also marks each pixel that has a share as having a top edge, so that the blend visits it. */
void uj_read_weight_plane(uj_edges *e, const uint8_t *plane, bool top, bool bottom)
{
    uj_word *marks = uj_top_edges(e, 0);
    uj_clear(marks, e->words * sizeof *marks);
    for (size_t x = 0; x < e->width; x++) {
        uint16_t shares[UJ_SIDES];
        uj_copy(shares, plane + x * sizeof shares, sizeof shares);
        uint16_t *const places[UJ_SIDES] = {&e->shares.up[x], &e->shares.down[x],
                                            &e->shares.sideways[2 * x + 1],
                                            &e->shares.sideways[2 * x + 2]};
        const bool outside[UJ_SIDES] = {top, bottom, x == 0, x + 1 == e->width};
        for (unsigned side = 0; side < UJ_SIDES; side++) {
            *places[side] = outside[side] ? 0 : (uint16_t)uj_min(shares[side], UJ_HALF_SHARE - 1);
            marks[x / UJ_WORD_BITS] |= (uj_word)(*places[side] != 0) << x % UJ_WORD_BITS;
        }
    }
}
