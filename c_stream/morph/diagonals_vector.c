/* Walks the stairs of a vector of pixels together, a bit for each, so that a row full of diagonals
 * costs little more than one with a few. The steps are counted in lanes. */
#include "c_stream/edges/runs_vector.h"
#include "c_stream/stream/groups.h"
#include "diagonals.h"
#include "vectors.h"

typedef struct {
    uint32_t alive;                /* the stairs that go on */
    uint32_t horizontal, vertical; /* the two bits of the others' codes */
    uj_u8 steps;
} walk;

UJ_INLINE uint32_t tops_from(const uj_edges *e, ptrdiff_t x, int32_t dy)
{
    return (uint32_t)uj_load_bits(uj_top_edges(e, dy), x);
}

UJ_INLINE uint32_t risers_from(const uj_edges *e, ptrdiff_t x, int32_t dy, int dx)
{
    return (uint32_t)uj_load_bits(uj_left_edges(e, dy), uj_riser_of(x, dx));
}

/* Ends the stairs that do not go on, with those edges past their ends. */
UJ_INLINE void stop(walk *w, uint32_t go_on, uint32_t horizontal, uint32_t vertical)
{
    w->horizontal |= w->alive & ~go_on & horizontal;
    w->vertical |= w->alive & ~go_on & vertical;
    w->alive &= go_on;
}

/* As in UJ_NARROW_ARMS. */
UJ_INLINE uj_u8 arms_of(const walk *w)
{
    return 4 * w->steps + (uj_lanes_of(w->horizontal) & 2) - uj_lanes_of(w->vertical);
}

UJ_INLINE uj_u8 walk_down(const uj_edges *e, ptrdiff_t x, uint32_t stairs, int32_t reach, int dx)
{
    walk w = {stairs, 0, 0, {0}};
    for (int32_t dy = 0;; dy++, x += dx) {
        const uint32_t risers = risers_from(e, x, dy, dx);
        stop(&w, dy == reach ? risers : risers & tops_from(e, x + dx, dy + 1),
             tops_from(e, x + dx, dy), risers);
        if (!w.alive || dy == reach)
            return arms_of(&w);
        w.steps -= uj_lanes_of(w.alive);
    }
}

UJ_INLINE uj_u8 walk_up(const uj_edges *e, ptrdiff_t x, uint32_t stairs, int32_t reach, int dx)
{
    walk w = {stairs, 0, 0, {0}};
    for (int32_t dy = -1;; dy--) {
        x -= dx;
        const uint32_t risers = risers_from(e, x, dy, dx);
        stop(&w, risers & tops_from(e, x, dy), tops_from(e, x, dy + 1), risers);
        if (!w.alive || dy == -reach)
            return arms_of(&w);
        w.steps -= uj_lanes_of(w.alive);
    }
}

UJ_INLINE void weigh_vector(const uj_morph *morph, size_t first, uint32_t stairs, bool falling)
{
    const uj_edges *e = &morph->edges;
    const int dx = falling ? 1 : -1;
    const uj_u8 ups = walk_up(e, (ptrdiff_t)first, stairs, morph->diagonal_reach, dx),
                downs = walk_down(e, (ptrdiff_t)first, stairs, morph->diagonal_reach, dx);
    const uint64_t diagonals = stairs & uj_at_least_u8((ups >> 2) + (downs >> 2), uj_splat_u8(3)),
                   before = falling ? uj_load_bits(morph->diagonal, (ptrdiff_t)first) : 0;
    uj_store_bits_u8(morph->diagonal, first, before | diagonals);

    uint8_t up[UJ_LANES], down[UJ_LANES];
    uj_store_u8(up, ups);
    uj_store_u8(down, downs);
    const uj_share_pair *const table = morph->vectors->stair_shares;
    const size_t pitch = UJ_NARROW_ARMS(morph->diagonal_reach);
    for (uint64_t left = diagonals; left; left &= left - 1) {
        const size_t lane = uj_ctz(left);
        uj_edge_shares shares;
        if (table) {
            const uj_share_pair pair =
                table[falling ? up[lane] * pitch + down[lane] : down[lane] * pitch + up[lane]];
            shares = falling ? (uj_edge_shares){pair & UINT16_MAX, pair >> 16}
                             : (uj_edge_shares){pair >> 16, pair & UINT16_MAX};
        } else {
            shares =
                uj_stair_shares(morph, uj_narrow_arm(up[lane]), uj_narrow_arm(down[lane]), falling);
        }
        uj_put_stair_shares(&e->shares, first + lane, shares, before >> lane & 1);
    }
}

UJ_INLINE void weigh_direction(const uj_morph *morph, bool falling)
{
    uj_groups groups;
    uj_find_stairs(morph, falling ? 1 : -1);
    UJ_FOR_GROUPS(&groups, morph->edges.scratch, morph->edges.words, true, x)
    {
        uint32_t stairs = 0;
        uj_copy(&stairs, (const uint8_t *)morph->edges.scratch + x / 8, UJ_LANES / 8);
        weigh_vector(morph, x, stairs, falling);
    }
}

void UJ_ON_PATH(uj_weigh_diagonals)(uj_morph *morph)
{
    const uj_morph copy = *morph; /* which no store can alias */
    uj_clear(copy.diagonal, copy.edges.words * sizeof(uj_word));
    weigh_direction(&copy, false);
    weigh_direction(&copy, true);
}
