/* From runs to lutaa-ui's shares on the vector paths. */
#include "end_lanes.h"
#include "ui_rows.h"

/* ---- Along rows ---- */

UJ_NOINLINE void weigh_any_run(const uj_edges *e, size_t first)
{
    uj_weigh_stepped_run(e, first);
}

/* For the ends whose crossing turns one way: the top edges of the line at its tip, and the columns
 * where uj_is_next_dash holds. */
typedef struct {
    const uj_word *beside, *dashes;
} turn;

/* uj_edges_past, as far as one load holds them. */
UJ_INLINE uj_word edges_past(const uj_word *row, size_t x, bool forth)
{
    return forth ? uj_load_bits(row, (ptrdiff_t)x)
                 : uj_load_word(row, (ptrdiff_t)(x / 8) - 7) << (8 - x % 8);
}

/* uj_row_end_at with no branch. Its step_reach is only that of a dash, and else any that is long.
 */
UJ_INLINE uj_row_end row_end_at(const uj_ui_vectors *v, const uj_word *tops, const turn turns[2],
                                size_t code, size_t x, bool forth)
{
    const size_t after = code / UJ_CROSSING_AFTER % 2;
    const uj_word own = edges_past(tops, x, forth),
                  beside = edges_past(turns[after].beside, x, forth),
                  dashes = edges_past(turns[after].dashes, x, forth);
    const uint32_t kind = v->row_kinds[code][(forth ? own : own >> (UJ_WORD_BITS - 1)) & 1]
                                      [uj_places_before(~beside, UJ_ONWARD_X, forth)];
    const uint32_t gap = uj_places_before(own | beside, UJ_LUTAA_REACH_X - 1, forth);
    const uint32_t dash =
        -((kind / 2 == UJ_TIP / 2) &
          (uint32_t)(forth ? dashes >> gap : dashes << gap >> (UJ_WORD_BITS - 1)));
    return (uj_row_end){kind + (dash & (UJ_STEP_8 - UJ_TIP)), UJ_LUTAA_REACH_X - (dash & gap)};
}

static void find_dashes(const uj_edges *e, uj_word *dashes, int32_t tip)
{
    const uj_word *lines[4];
    for (int32_t line = 0; line < 4; line++)
        lines[line] = uj_top_edges(e, (line - 1) * tip);
    for (size_t i = 0, words = e->words; i < words; i += UJ_WORDS) {
        const uj_words own = uj_words_at(lines[1], i, 0), beside = uj_words_at(lines[2], i, 0);
        uj_put_words(dashes, i,
                     (own ^ beside) & ~(uj_words_at(lines[0], i, 0) ^ own) &
                         ~(uj_words_at(lines[3], i, 0) ^ beside));
    }
}

static void weigh_rows(uj_ui *ui)
{
    const uj_edges e = ui->edges; /* which no store can alias */
    const uj_ui_vectors *v = ui->vectors;
    const uj_word *const tops = uj_top_edges(&e, 0);
    turn turns[2];
    for (int32_t after = 0; after < 2; after++) {
        find_dashes(&e, v->dashes[after], 2 * after - 1);
        turns[after] = (turn){uj_top_edges(&e, 2 * after - 1), v->dashes[after]};
    }
    uj_list starts;
    uint16_t indices[UJ_LIST_CAPACITY], long_starts[UJ_LIST_CAPACITY];
    for (uj_list_row_runs(&starts, &e); uj_list_next(&starts);) {
        const size_t count = starts.count;
        size_t long_count = 0;
        for (size_t i = 0; i < count; i++) {
            const size_t first = starts.x[i], last = uj_steps_if_short(e.joined_along, first),
                         end = first + last + 1;
            const uj_row_end back = row_end_at(v, tops, turns, e.codes[first], first, false),
                             forth = row_end_at(v, tops, turns, e.codes[end], end, true);
            const bool is_short =
                last < uj_min(uj_min(back.step_reach, forth.step_reach), UJ_SHORT_RUN);
            indices[i] =
                (uint16_t)uj_short_run_index(is_short ? last : UJ_SHORT_RUN, back.kind, forth.kind);
            long_starts[long_count] = (uint16_t)first;
            long_count += !is_short;
        }
        /* The table is large, so its reads are in a loop of their own, where they overlap. */
#pragma GCC unroll 4
        for (size_t i = 0; i < count; i++)
            for (size_t part = 0; part < UJ_RUN_VECTORS; part++)
                uj_put_run_lanes(&e.shares, starts.x[i], uj_run_lanes(&v->rows[indices[i]], part),
                                 part);
        for (size_t i = 0; i < long_count; i++)
            weigh_any_run(&ui->edges, long_starts[i]);
    }
}

/* ---- Down columns ---- */

/* uj_end_kind. `goes_on` is the bit of `lefts` for the first row past the end. */
UJ_INLINE uj_u8 kinds_of(const uj_end_kinds *k, const uint8_t *lefts, size_t x, uj_u8 codes,
                         uint8_t goes_on, uj_u8 steps)
{
    const uj_u8 bare = uj_look_up(k->bare_kinds, codes),
                lone = uj_select_u8((uj_u8)((uj_load_u8(lefts + x) & goes_on) == goes_on),
                                    uj_splat_u8(UJ_JUNCTION), steps);
    return uj_unless_joined(uj_max_u8(bare, (lone + (bare & 1)) & uj_look_up(k->lone, codes)),
                            codes);
}

/* The lower ends at the top of the row dy, by the edges from there down to the newest row. */
UJ_INLINE void sort_lower_ends(const uj_edges *e, const uj_end_kinds *k, int32_t dy)
{
    const int32_t place = 7 - (UJ_LUTAA_REACH_Y - dy);
    const uint8_t *const lefts = k->lefts.rows[k->lefts.count - 1];
    const uint8_t *const ends = e->vectors->arms.ends.rows[dy + 1];
    uint8_t *const kinds = k->arms.ends.rows[dy + 1];
    UJ_FOR_COLUMNS(e, dy - 1, dy, x)
    {
        const uj_u8 codes = uj_load_u8(ends + x),
                    steps = uj_look_up(k->going_down, uj_lefts_at_tip(lefts, x, codes) >> place);
        uj_store_u8(kinds + x, kinds_of(k, lefts, x, codes, (uint8_t)(1 << place), steps));
    }
}

/* An end is sorted when it appears, and again when it is near enough for a step's length to count.
 */
static void track_edges(uj_ui *ui)
{
    uj_track_lefts(&ui->vectors->kinds, &ui->edges, UJ_LUTAA_REACH_Y);
    uj_next_byte_row(&ui->vectors->kinds.arms.ends);
    const uj_end_kinds k = ui->vectors->kinds; /* which no store can alias */
    sort_lower_ends(&ui->edges, &k, UJ_LUTAA_REACH_Y);
    sort_lower_ends(&ui->edges, &k, UJ_STEP_REACH_Y - 1);
}

static void weigh_columns(uj_ui *ui)
{
    const uj_edges *e = &ui->edges;
    const uj_end_kinds k = ui->vectors->kinds; /* which no store can alias */
    const uint8_t *const lefts = k.lefts.rows[0], *const ends = e->vectors->arms.ends.rows[0];
    UJ_FOR_COLUMNS(e, -1, -1, x)
    {
        const uj_u8 codes = uj_load_u8(ends + x),
                    steps = uj_look_up(k.going_up, uj_lefts_at_tip(lefts, x, codes) & 15);
        const uj_u8 upper_ends = kinds_of(&k, lefts, x, codes, 1 << (UJ_ONWARD_Y - 1), steps);
        const uj_arm_lanes arms = uj_find_arms(&k.arms, x, upper_ends, UJ_FITTED_ARM, false);
        uj_store_indices(&k.arms, x, arms.up, arms.down, UJ_FITTED_ARMS);
    }
    uj_look_up_columns(e, uj_left_edges(e, -1), k.arms.indices, ui->vectors->columns);
}

const uj_ui_stages UJ_ON_PATH(uj_ui_stages) = {track_edges, weigh_rows, weigh_columns,
                                               UJ_ON_PATH(uj_ui_filter_row)};
