/* From runs to lutaa-ui's shares on the portable path. A vertical run's upper end is sorted when it
 * starts. */
#include "ui_rows.h"

static void weigh_rows(uj_ui *ui)
{
    const uj_edges e = ui->edges; /* which no store can alias */
    uj_list starts;
    for (uj_list_row_runs(&starts, &e); uj_list_next(&starts);)
        for (size_t i = 0; i < starts.count; i++)
            uj_weigh_stepped_run(&e, starts.x[i]);
}

/* Of an end whose first row past it is `dy`, going up (-1) or down (1). */
UJ_INLINE uint32_t column_end_kind(const uj_edges *e, ptrdiff_t x, uint32_t code, int32_t dy,
                                   int32_t way)
{
    if (!uj_crossing_is_lone(code))
        return uj_end_kind(code, false, 0);
    const ptrdiff_t tip = x + uj_turn_of(code);
    uint32_t onward = 0;
    for (int32_t y = dy; onward < UJ_ONWARD_Y && y <= UJ_LUTAA_REACH_Y; y += way, onward++)
        if (!uj_bit_at(uj_left_edges(e, y), tip))
            break;
    return uj_end_kind(code, uj_bit_at(uj_left_edges(e, dy), x), onward);
}

UJ_INLINE uj_arm seen_down_column(uj_arm arm)
{
    return uj_seen_arm(arm, uj_step_reach(arm.code, true));
}

static void weigh_columns(uj_ui *ui)
{
    const uj_edges e = ui->edges; /* which no store can alias */
    uint8_t *const upper_kinds = ui->upper_kinds;
    uj_list list;
    for (uj_list_start(&list, uj_left_edges(&e, -1), e.words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const ptrdiff_t x = list.x[i];
            uj_run run = uj_column_run(&e, x);
            if (run.back.steps == 0)
                upper_kinds[x] = (uint8_t)column_end_kind(&e, x, run.back.code, -2, -1);
            run.back.code = upper_kinds[x];
            run = uj_run_within(run, UJ_LUTAA_REACH_Y);
            run.forth.code = column_end_kind(&e, x, run.forth.code, (int32_t)run.forth.steps, 1);
            uj_put_column_shares(
                &e, x, uj_step_shares(seen_down_column(run.back), seen_down_column(run.forth)));
        }
    }
}

const uj_ui_stages uj_ui_stages_portable = {NULL, weigh_rows, weigh_columns,
                                            uj_ui_filter_row_portable};
