/* Runs, one edge at a time. An arm's steps go up to one past the reach, and their
 * codes are then of no use: uj_arm_within cuts them off. */
#ifndef UJ_EDGES_RUNS_H
#define UJ_EDGES_RUNS_H

#include "c_stream/stream/list.h"
#include "c_stream/stream/words.h"
#include "edges.h"

typedef struct {
    uj_arm back, forth;
} uj_run;

/* Starts a list of the first pixel of each run in the centre row. It takes `scratch`. */
UJ_INLINE void uj_list_row_runs(uj_list *list, const uj_edges *edges)
{
    uj_bits_without(edges->scratch, uj_top_edges(edges, 0), edges->joined_along, edges->words);
    uj_list_start(list, edges->scratch, edges->words);
}

/* The steps from that pixel to the run's last. */
UJ_INLINE uint32_t uj_steps_along(const uj_edges *edges, size_t first)
{
    return uj_ones_after(edges->joined_along, (ptrdiff_t)first, UINT32_MAX);
}

/* The pixel after the nth of such a run, among the `from_back` at its start and the `from_forth` at
 * its end. */
UJ_INLINE uint32_t uj_next_near_end(uint32_t n, uint32_t last, uint32_t from_back,
                                    uint32_t from_forth)
{
    return n + 1 == from_back && last >= from_back + from_forth ? last + 1 - from_forth : n + 1;
}

/* The code of a vertical run left of column x that ends at the top of the row dy. */
UJ_INLINE uint32_t uj_column_code(const uj_edges *edges, ptrdiff_t x, int32_t dy)
{
    const uint32_t code =
        (uint32_t)uj_bits_from(uj_top_edges(edges, dy), x - 2) & edges->code_mask & UJ_EDGE_CODE;
    return edges->splitting ? code | uj_bit_at(uj_edge_bits(edges, dy, UJ_SPLITS), x) * UJ_SPLIT
                            : code;
}

/* Through the left edge of the output row's pixel x. A column resumes from where the row above left
 * it, so a run is walked once however long, and this must be called for every left edge. */
UJ_INLINE uj_run uj_column_run(const uj_edges *edges, ptrdiff_t x)
{
    const uint32_t reach = (uint32_t)edges->reach_y;
    uj_column *column = &edges->columns[x];
    const bool joined = uj_bit_at(uj_joined(edges, -1), x);
    const uj_arm up = joined ? (uj_arm){uj_min(column->up_steps, reach) + 1, column->up_code}
                             : (uj_arm){0, uj_column_code(edges, x, -1)};
    uint32_t steps = joined ? column->down_steps - 1U : 0;
    while (steps <= reach && uj_bit_at(uj_joined(edges, (int32_t)steps), x))
        steps++;
    *column = (uj_column){(uint8_t)up.steps, (uint8_t)up.code, (uint8_t)steps};
    return (uj_run){up, {steps, uj_column_code(edges, x, (int32_t)uj_min(steps, reach))}};
}

UJ_INLINE uj_run uj_run_within(uj_run run, int32_t reach)
{
    return (uj_run){uj_arm_within(run.back.steps, run.back.code, (uint32_t)reach),
                    uj_arm_within(run.forth.steps, run.forth.code, (uint32_t)reach)};
}

/* Marks in `scratch` the output row's pixels with an edge on a side, and returns that row. Only
 * they can have a share. */
static inline const uj_word *uj_mark_edged_pixels(const uj_edges *e)
{
    const uj_word *left = uj_left_edges(e, -1), *top = uj_top_edges(e, -1),
                  *bottom = uj_top_edges(e, 0);
    uj_word *const marks = e->scratch;
    for (size_t i = 0, words = e->words; i < words; i += UJ_WORDS)
        uj_put_words(marks, i,
                     uj_words_at(left, i, 0) | uj_words_at(left, i, 1) | uj_words_at(top, i, 0) |
                         uj_words_at(bottom, i, 0));
    return marks;
}

UJ_INLINE void uj_put_row_shares(const uj_edges *edges, size_t x, uj_edge_shares shares)
{
    edges->shares.down[x] = (uint16_t)shares.before;
    edges->shares.next_up[x] = (uint16_t)shares.after;
}

UJ_INLINE void uj_put_column_shares(const uj_edges *edges, ptrdiff_t x, uj_edge_shares shares)
{
    edges->shares.sideways[2 * x] = (uint16_t)shares.before;
    edges->shares.sideways[2 * x + 1] = (uint16_t)shares.after;
}

#endif
