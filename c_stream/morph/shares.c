/* From runs to shares on the portable path. */
#include "c_stream/edges/runs.h"
#include "c_stream/stream/list.h"
#include "morph.h"

static uj_edge_shares weigh(const uj_morph *morph, uj_arm back, uj_arm forth, int32_t offset,
                            uint8_t *lengths, size_t x)
{
    if (uj_is_shifted(morph))
        return uj_shifted_run_shares(back, forth, offset);
    if (uj_runs_compete(uj_rules_in(morph).blend))
        lengths[x] = (uint8_t)(back.steps + forth.steps + 1);
    return uj_run_shares(uj_rules_in(morph), back, forth);
}

/* The part of a code that two neighbouring gains make. */
UJ_INLINE uint32_t code_of_pair(const uint8_t *gains)
{
    return uj_code_of_gains(gains[0], gains[1]);
}

/* A pixel that neither end reaches has no share. */
void uj_weigh_rows_portable(uj_morph *morph)
{
    const uj_edges *e = &morph->edges;
    const uint32_t reach = (uint32_t)e->reach_x;
    uj_list list;
    for (uj_list_row_runs(&list, e); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const size_t first = list.x[i];
            const uint32_t last = uj_steps_along(e, first);
            uint32_t back = e->codes[first] & e->code_mask,
                     forth = e->codes[first + last + 1] & e->code_mask;
            if (uj_solves_heights(morph)) {
                back |= code_of_pair(morph->row_gains + 2 * first);
                forth |= code_of_pair(morph->row_gains + 2 * (first + last + 1));
            }
            for (uint32_t n = 0; n <= last; n = uj_next_near_end(n, last, reach + 1, reach + 1))
                uj_put_row_shares(e, first + n,
                                  weigh(morph, uj_arm_within(n, back, reach),
                                        uj_arm_within(last - n, forth, reach), morph->offset.y,
                                        morph->lengths_below, first + n));
        }
    }
}

/* The gains at a run's upper end are kept from the row where it starts. */
UJ_INLINE uj_run with_column_gains(const uj_morph *morph, ptrdiff_t x, uj_run run)
{
    const int32_t last = (int32_t)uj_min(run.forth.steps, (uint32_t)morph->edges.reach_y);
    if (run.back.steps == 0)
        morph->column_gains[x] =
            (uint8_t)(code_of_pair(uj_top_gains(morph, -1) + x - 1) >> UJ_SHAPE_BITS);
    run.back.code |= (uint32_t)morph->column_gains[x] << UJ_SHAPE_BITS;
    run.forth.code |= code_of_pair(uj_top_gains(morph, last) + x - 1);
    return run;
}

void uj_weigh_columns_portable(uj_morph *morph)
{
    const uj_edges *e = &morph->edges;
    uj_list list;
    for (uj_list_start(&list, uj_left_edges(e, -1), e->words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const ptrdiff_t x = list.x[i];
            uj_run run = uj_column_run(e, x);
            if (uj_solves_heights(morph))
                run = with_column_gains(morph, x, run);
            if (uj_bit_at(morph->diagonal_above, x))
                continue;
            run = uj_run_within(run, e->reach_y);
            uj_put_column_shares(
                e, x,
                weigh(morph, run.back, run.forth, morph->offset.x, morph->lengths_left, (size_t)x));
        }
    }
}
