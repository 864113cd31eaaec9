/* From runs to lutaa-ui's shares. A horizontal run's ends are sorted once for all its pixels, and a
 * vertical run's upper end when it starts. */
#include "c_stream/stream/list.h"
#include "ui.h"

#if defined(UJ_VECTOR)
#include "c_stream/edges/vectors.h"
#endif
#include "c_stream/edges/runs.h"

/* ---- Along rows ---- */

typedef struct {
    uint32_t kind, step_reach;
} row_end;

/* The top edges of a line that lie past the end at column x. The nearest is the lowest bit going
 * forth, and the highest going back. */
UJ_INLINE uj_word edges_past(const uj_edges *e, int32_t dy, ptrdiff_t x, bool forth)
{
    return uj_bits_from(uj_top_edges(e, dy), forth ? x : x - UJ_WORD_BITS);
}

/* The places before the first of those, or `most`, which is below the bits of a word. */
UJ_INLINE uint32_t places_before(uj_word edges, uint32_t most, bool forth)
{
    return forth ? uj_ctz(edges | (uj_word)1 << most)
                 : uj_clz(edges | (uj_word)1 << (UJ_WORD_BITS - 1 - most));
}

UJ_INLINE row_end row_end_at(const uj_edges *e, ptrdiff_t x, bool forth)
{
    const uint32_t code = e->codes[x];
    const int32_t tip = uj_turn_of(code);
    const uj_word own = edges_past(e, 0, x, forth), beside = edges_past(e, tip, x, forth);
    const uint32_t kind = uj_end_kind(code, (forth ? own : own >> (UJ_WORD_BITS - 1)) & 1,
                                      places_before(~beside, UJ_ONWARD_X, forth));
    if (kind / 2 == UJ_TIP / 2 && (own | beside)) {
        const uint32_t gap = places_before(own | beside, UJ_LUTAA_REACH_X - 1, forth);
        const ptrdiff_t next = forth ? x + (ptrdiff_t)gap : x - 1 - (ptrdiff_t)gap;
        uint32_t edges = 0;
#pragma GCC unroll 4
        for (int32_t line = 0; line < 4; line++)
            edges |= uj_bit_at(uj_top_edges(e, (line - 1) * tip), next) << line;
        if (uj_is_next_dash(edges))
            return (row_end){UJ_STEP_8 + kind % 2, UJ_LUTAA_REACH_X - gap};
    }
    return (row_end){kind, uj_step_reach(kind, false)};
}

UJ_INLINE uj_arm arm_to(row_end end, uint32_t steps)
{
    const uj_arm seen = uj_seen_arm((uj_arm){steps, end.kind}, end.step_reach);
    return uj_arm_within(steps, seen.code, UJ_LUTAA_REACH_X);
}

/* The pixels from each end that can have a share by it. */
UJ_INLINE uint32_t extent_of(row_end end)
{
    return end.kind >= UJ_STEP_1 ? end.step_reach : UJ_NEAR_END;
}

static void weigh_rows(uj_ui *ui)
{
    const uj_edges e = ui->edges; /* which no store can alias */
    uj_list starts;
    uj_bits_without(e.scratch, uj_top_edges(&e, 0), e.joined_along, e.words);
    for (uj_list_start(&starts, e.scratch, e.words); uj_list_next(&starts);) {
        for (size_t i = 0; i < starts.count; i++) {
            const ptrdiff_t first = starts.x[i];
            const uint32_t last = uj_ones_after(e.joined_along, first, UINT32_MAX);
            const row_end back = row_end_at(&e, first, false),
                          forth = row_end_at(&e, first + (ptrdiff_t)last + 1, true);
            const uint32_t pause = extent_of(back),
                           resume = last + 1 - uj_min(extent_of(forth), last + 1);
            for (uint32_t n = 0; n <= last; n = n + 1 == pause ? uj_max(pause, resume) : n + 1)
                uj_put_row_shares(&e, (size_t)first + n,
                                  uj_step_shares(arm_to(back, n), arm_to(forth, last - n)));
        }
    }
}

/* ---- Down columns ---- */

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

UJ_INLINE uj_run column_run(const uj_edges *e, ptrdiff_t x)
{
#if defined(UJ_VECTOR)
    const uint32_t up = e->vectors->up_steps[x], down = e->vectors->down_steps[x];
    return (uj_run){{up, uj_column_code(e, x, -1)},
                    {down, uj_column_code(e, x, (int32_t)uj_min(down, UJ_LUTAA_REACH_Y))}};
#else
    return uj_column_run(e, x);
#endif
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
            uj_run run = column_run(&e, x);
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

const uj_ui_stages UJ_ON_PATH(uj_ui_stages) = {weigh_rows, weigh_columns,
                                               UJ_ON_PATH(uj_ui_filter_row)};
