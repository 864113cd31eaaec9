/* lutaa-ui's shares along one run of the centre row. Its ends are sorted once for all its pixels.
 */
#ifndef UJ_LUTAA_UI_ROWS_H
#define UJ_LUTAA_UI_ROWS_H

#include "c_stream/edges/runs.h"
#include "ui.h"

typedef struct {
    uint32_t kind, step_reach;
} uj_row_end;

/* The top edges of a line that lie past the end at column x. The nearest is the lowest bit going
 * forth, and the highest going back. */
UJ_INLINE uj_word uj_edges_past(const uj_edges *e, int32_t dy, ptrdiff_t x, bool forth)
{
    return uj_bits_from(uj_top_edges(e, dy), forth ? x : x - UJ_WORD_BITS);
}

/* The places before the first of those, or `most`, which is below the bits of a word. */
UJ_INLINE uint32_t uj_places_before(uj_word edges, uint32_t most, bool forth)
{
    return forth ? uj_ctz(edges | (uj_word)1 << most)
                 : uj_clz(edges | (uj_word)1 << (UJ_WORD_BITS - 1 - most));
}

UJ_INLINE uj_row_end uj_row_end_at(const uj_edges *e, ptrdiff_t x, bool forth)
{
    const uint32_t code = e->codes[x];
    const int32_t tip = uj_turn_of(code);
    const uj_word own = uj_edges_past(e, 0, x, forth), beside = uj_edges_past(e, tip, x, forth);
    const uint32_t kind = uj_end_kind(code, (forth ? own : own >> (UJ_WORD_BITS - 1)) & 1,
                                      uj_places_before(~beside, UJ_ONWARD_X, forth));
    if (kind / 2 == UJ_TIP / 2 && (own | beside)) {
        const uint32_t gap = uj_places_before(own | beside, UJ_LUTAA_REACH_X - 1, forth);
        const ptrdiff_t next = forth ? x + (ptrdiff_t)gap : x - 1 - (ptrdiff_t)gap;
        uint32_t edges = 0;
#pragma GCC unroll 4
        for (int32_t line = 0; line < 4; line++)
            edges |= uj_bit_at(uj_top_edges(e, (line - 1) * tip), next) << line;
        if (uj_is_next_dash(edges))
            return (uj_row_end){UJ_STEP_8 + kind % 2, UJ_LUTAA_REACH_X - gap};
    }
    return (uj_row_end){kind, uj_step_reach(kind, false)};
}

UJ_INLINE uj_arm uj_arm_to(uj_row_end end, uint32_t steps)
{
    const uj_arm seen = uj_seen_arm((uj_arm){steps, end.kind}, end.step_reach);
    return uj_arm_within(steps, seen.code, UJ_LUTAA_REACH_X);
}

/* The pixels from each end that can have a share by it. */
UJ_INLINE uint32_t uj_extent_of(uj_row_end end)
{
    return end.kind >= UJ_STEP_1 ? end.step_reach : UJ_NEAR_END;
}

UJ_INLINE void uj_weigh_stepped_run(const uj_edges *e, size_t first)
{
    const uint32_t last = uj_steps_along(e, first);
    const uj_row_end back = uj_row_end_at(e, (ptrdiff_t)first, false),
                     forth = uj_row_end_at(e, (ptrdiff_t)(first + last) + 1, true);
    for (uint32_t n = 0; n <= last;
         n = uj_next_near_end(n, last, uj_extent_of(back), uj_extent_of(forth)))
        uj_put_row_shares(e, first + n,
                          uj_step_shares(uj_arm_to(back, n), uj_arm_to(forth, last - n)));
}

#endif
