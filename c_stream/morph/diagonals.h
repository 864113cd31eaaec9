/* Finds the diagonals through the centre row, and weighs them. A diagonal is a stair whose every
 * step is one pixel long:
 *
 *     .   . | #
 *       +---+        Each step is a top edge, and a riser: the vertical edge at its lower end.
 *     . | #   #
 *   +---+
 *     #   #   #
 *
 * This is what the portable walk and the vector walk share. `dx` is the way that a stair goes down.
 */
#ifndef UJ_MORPH_DIAGONALS_H
#define UJ_MORPH_DIAGONALS_H

#include "c_stream/stream/words.h"
#include "morph.h"

/* A step's riser is on the pixel's left if the stair rises, and on its right if it falls. */
UJ_INLINE ptrdiff_t uj_riser_of(ptrdiff_t x, int dx)
{
    return dx > 0 ? x + 1 : x;
}

/* Marks in `scratch` the top edges whose arms would add up to more than 2 with no limit of reach.
 * Only those are walked. */
UJ_INLINE void uj_find_stairs(const uj_morph *morph, int dx)
{
    const int32_t third = morph->diagonal_reach < 3 ? 2 : 3; /* a row that is kept; adds no miss */
    const uj_word *top[7], *left[7];
    for (int32_t k = -3; k <= 3; k++) {
        const int32_t dy = k == 3 ? third : k == -3 ? -third : k;
        top[k + 3] = uj_top_edges(&morph->edges, dy);
        left[k + 3] = uj_left_edges(&morph->edges, dy);
    }
#define TOP(k)   uj_words_at(top[(k) + 3], i, (k)*dx)
#define RISER(k) uj_words_at(left[(k) + 3], i, (k)*dx + (dx > 0))
    for (size_t i = 0, words = morph->edges.words; i < words; i += UJ_WORDS) {
        const uj_words down1 = RISER(0) & TOP(1), up1 = RISER(-1) & TOP(-1);
        const uj_words down2 = down1 & RISER(1) & TOP(2), up2 = up1 & RISER(-2) & TOP(-2);
        const uj_words down3 = down2 & RISER(2) & TOP(3), up3 = up2 & RISER(-3) & TOP(-3);
        uj_put_words(morph->edges.scratch, i,
                     TOP(0) & (down3 | (down2 & up1) | (down1 & up2) | up3));
    }
#undef TOP
#undef RISER
}

UJ_INLINE uj_edge_shares uj_stair_shares(const uj_morph *morph, uj_arm up, uj_arm down,
                                         bool falling)
{
    return uj_shifted_diagonal_shares(
        falling ? up : down, falling ? down : up, falling,
        uj_is_shifted(morph) ? uj_diagonal_shift(morph->offset, falling) : 0);
}

/* A diagonal's shares replace those of the horizontal run, but a falling one's add to a rising
 * one's. */
UJ_INLINE void uj_put_stair_shares(const uj_shares *s, size_t x, uj_edge_shares shares, bool adds)
{
    s->down[x] = (uint16_t)uj_add_shares(s->down[x] * (uint32_t)adds, shares.before);
    s->next_up[x] = (uint16_t)uj_add_shares(s->next_up[x] * (uint32_t)adds, shares.after);
}

#endif
