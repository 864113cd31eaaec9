/* From runs to lutaa's shares on the portable path. */
#include "runs.h"

static void weigh_rows(uj_lutaa *lutaa)
{
    uj_list starts;
    for (uj_list_row_runs(&starts, &lutaa->edges); uj_list_next(&starts);)
        for (size_t i = 0; i < starts.count; i++)
            uj_weigh_fitted_run(&lutaa->edges, starts.x[i]);
}

/* Of an arm that goes up (-1) or down (1) from the output row. */
UJ_INLINE uint32_t column_end_state(const uj_edges *e, ptrdiff_t x, uj_arm arm, int32_t way)
{
    const int32_t last = -1 + way * (int32_t)uj_min(arm.steps, UJ_NEAR_STEPS - 1);
    uint32_t onward = 0, unbroken = 1;
#pragma GCC unroll 3
    for (int32_t n = 1; n <= UJ_LONGEST_ONWARD; n++)
        onward += unbroken &= uj_bit_at(uj_left_edges(e, last + n * way), x + uj_turn_of(arm.code));
    return uj_end_state(arm, onward);
}

static void weigh_columns(uj_lutaa *lutaa)
{
    const uj_edges *e = &lutaa->edges;
    uj_list list;
    for (uj_list_start(&list, uj_left_edges(e, -1), e->words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const ptrdiff_t x = list.x[i];
            const uj_run run = uj_run_within(uj_column_run(e, x), UJ_LUTAA_REACH_Y);
            uj_put_column_shares(e, x,
                                 uj_fitted_shares(run.back, run.forth,
                                                  column_end_state(e, x, run.back, -1),
                                                  column_end_state(e, x, run.forth, 1)));
        }
    }
}

const uj_lutaa_stages uj_lutaa_stages_portable = {NULL, weigh_rows, weigh_columns};
