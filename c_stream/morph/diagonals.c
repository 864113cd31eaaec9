/* Walks each stair on the portable path. */
#include "diagonals.h"
#include "c_stream/stream/list.h"

UJ_INLINE uint32_t top_at(const uj_morph *morph, ptrdiff_t x, int32_t dy)
{
    return uj_bit_at(uj_top_edges(&morph->edges, dy), x);
}

UJ_INLINE uint32_t left_at(const uj_morph *morph, ptrdiff_t x, int32_t dy)
{
    return uj_bit_at(uj_left_edges(&morph->edges, dy), x);
}

/* Walks down from pixel x. A last top edge without a riser still counts. */
UJ_INLINE uj_arm walk_down(const uj_morph *morph, ptrdiff_t x, int dx)
{
    int32_t steps = 0;
    while (left_at(morph, uj_riser_of(x, dx), steps)) {
        if (steps == morph->diagonal_reach)
            return (uj_arm){(uint32_t)steps, 0};
        if (!top_at(morph, x + dx, steps + 1))
            break;
        x += dx, steps++;
    }
    return (uj_arm){(uint32_t)steps,
                    2 * top_at(morph, x + dx, steps) + left_at(morph, uj_riser_of(x, dx), steps)};
}

UJ_INLINE uj_arm walk_up(const uj_morph *morph, ptrdiff_t x, int dx)
{
    int32_t steps = 0;
    uint32_t riser;
    while ((riser = left_at(morph, uj_riser_of(x - dx, dx), -steps - 1)) &
           top_at(morph, x - dx, -steps - 1)) {
        if (steps + 1 == morph->diagonal_reach)
            return (uj_arm){(uint32_t)steps, 0};
        x -= dx, steps++;
    }
    return (uj_arm){(uint32_t)steps, 2 * top_at(morph, x - dx, -steps) + riser};
}

/* Those that are marked in `scratch`. Both directions share this code, to save flash. */
UJ_NOINLINE void weigh_stairs(const uj_morph *morph, bool falling)
{
    const int dx = falling ? 1 : -1;
    uj_list list;
    for (uj_list_start(&list, morph->edges.scratch, morph->edges.words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const size_t x = list.x[i];
            const uj_arm down = walk_down(morph, (ptrdiff_t)x, dx),
                         up = walk_up(morph, (ptrdiff_t)x, dx);
            if (!uj_is_diagonal(down.steps, up.steps))
                continue;
            uj_word *const word = &morph->diagonal[x / UJ_WORD_BITS],
                           bit = (uj_word)1 << x % UJ_WORD_BITS;
            uj_put_stair_shares(&morph->edges.shares, x, uj_stair_shares(morph, up, down, falling),
                                falling && *word & bit);
            *word |= bit;
        }
    }
}

void uj_weigh_diagonals_portable(uj_morph *morph)
{
    const uj_morph copy = *morph; /* which no store can alias */
    uj_clear(copy.diagonal, copy.edges.words * sizeof(uj_word));
    uj_find_stairs(&copy, -1);
    weigh_stairs(&copy, false);
    uj_find_stairs(&copy, 1);
    weigh_stairs(&copy, true);
}
