/* From runs to lutaa's shares on the vector paths. They are short of their limit, which
 * keys_vector.c applies. */
#include "end_lanes.h"
#include "runs.h"

UJ_NOINLINE void weigh_long_run(const uj_edges *e, size_t first)
{
    uj_weigh_fitted_run(e, first);
}

static void weigh_rows(uj_lutaa *lutaa)
{
    const uj_edges e = lutaa->edges; /* which no store can alias */
    const uj_lutaa_vectors *v = lutaa->vectors;
    const uj_word *tops[UJ_ENDS];
    for (uint32_t code = 0; code < UJ_ENDS; code++)
        tops[code] = uj_top_edges(&e, uj_turn_of(code));
    uj_list starts;
    for (uj_list_row_runs(&starts, &e); uj_list_next(&starts);) {
        uint16_t *long_start = starts.x; /* the list keeps only those */
        for (const uint16_t *at = starts.x, *list_end = at + starts.count; at < list_end; at++) {
            const size_t first = *at, last = uj_steps_if_short(e.joined_along, first),
                         end = first + last + 1;
            const size_t back = e.codes[first], forth = e.codes[end];
            const size_t kinds =
                v->back_kinds[back][uj_load_bits(tops[back], (ptrdiff_t)first - UJ_LONGEST_ONWARD) %
                                    UJ_ONWARD_SETS] |
                v->forth_kinds[forth][uj_load_bits(tops[forth], (ptrdiff_t)end) % UJ_ONWARD_SETS] |
                (v->squares[back] & v->squares[forth]);
            for (size_t part = 0; part < UJ_RUN_VECTORS; part++) {
                const uj_i16 stairs =
                    (uj_i16)(uj_widen(v->row_stairs[kinds][last] + part * UJ_WIDE_LANES) << 8) >>
                    (16 - UJ_SHARE_BITS);
                uj_put_run_lanes(
                    &e.shares, first,
                    uj_ramp_lanes(&v->row_gains[back][forth], &v->row_ramps[last], part) + stairs,
                    part);
            }
            *long_start = (uint16_t)first;
            long_start += last / UJ_SHORT_RUN;
        }
        for (const uint16_t *at = starts.x; at < long_start; at++)
            weigh_long_run(&lutaa->edges, *at);
    }
}

UJ_INLINE uj_u8 kinds_of(const uj_end_kinds *k, uj_u8 codes, uj_u8 onward)
{
    return uj_unless_joined(
        uj_look_up(k->bare_kinds, codes) + (onward & uj_look_up(k->lone, codes)), codes);
}

static void track_edges(uj_lutaa *lutaa)
{
    enum { DY = UJ_NEAR_STEPS - 1 };
    const uj_edges *e = &lutaa->edges;
    const uint8_t *const lefts = uj_track_lefts(&lutaa->vectors->kinds, e, UJ_STAIR_AHEAD),
                         *const ends = e->vectors->arms.ends.rows[DY + 1];
    uint8_t *const kinds = uj_next_byte_row(&lutaa->vectors->kinds.arms.ends);
    const uj_end_kinds k = lutaa->vectors->kinds;
    UJ_FOR_COLUMNS(e, DY - 1, DY, x)
    {
        const uj_u8 codes = uj_load_u8(ends + x);
        uj_store_u8(
            kinds + x,
            kinds_of(&k, codes, uj_look_up(k.going_down, uj_lefts_at_tip(lefts, x, codes) >> 4)));
    }
}

static void find_indices(const uj_edges *e, const uj_lutaa_vectors *v)
{
    const uj_column_arms a = e->vectors->arms; /* these two, which no store can alias */
    const uj_end_kinds k = v->kinds;
    const uj_u8 squares = uj_load_table(v->squares);
    UJ_FOR_COLUMNS(e, -1, -1, x)
    {
        const uj_u8 codes = uj_load_u8(a.ends.rows[0] + x),
                    above = uj_lefts_at_tip(k.lefts.rows[0], x, codes) & 15;
        const uj_arm_lanes ramp = uj_find_arms(&a, x, codes, UJ_FITTED_ARM, false);
        uj_arm_lanes stair = uj_find_arms(
            &k.arms, x, kinds_of(&k, codes, uj_look_up(k.going_up, above)), UJ_NEAR_STEPS, false);
        stair.down |= uj_shuffle_u8(squares, ramp.up % UJ_ARM_STEP) &
                      uj_shuffle_u8(squares, ramp.down % UJ_ARM_STEP);
        const uj_u8 near = uj_min_u8(ramp.up, ramp.down), far = uj_max_u8(ramp.up, ramp.down);
        uj_store_indices(&a, x, (near & 0xf0) | far / UJ_ARM_STEP,
                         uj_high_nibble(near) | far % UJ_ARM_STEP, 256);
        uj_store_indices(&k.arms, x, stair.up, stair.down, UJ_STAIR_PITCH);
    }
}

static void weigh_columns(uj_lutaa *lutaa)
{
    const uj_edges *e = &lutaa->edges;
    const uj_lutaa_vectors *v = lutaa->vectors;
    const uint16_t *ramps = e->vectors->arms.indices, *stairs = v->kinds.arms.indices;
    uint16_t *const sideways = e->shares.sideways;
    find_indices(e, v);
    uj_list list;
    for (uj_list_start(&list, uj_left_edges(e, -1), e->words); uj_list_next(&list);) {
        UJ_FOR_LISTED(&list, x)
        {
            const size_t ramp = ramps[x];
            const uint64_t products =
                v->column_gains[ramp & 255] * v->column_areas[ramp >> 8] +
                (UJ_RAMP_BIAS + (1 << (UJ_RAMP_SHIFT - 1))) * ((uint64_t)1 << 32 | 1);
            const uj_share_pair stair = v->column_stairs[stairs[x]];
            sideways[2 * x] = uj_scalar_u16((uint16_t)((products >> UJ_RAMP_SHIFT) + stair));
            sideways[2 * x + 1] = (uint16_t)((products >> (32 + UJ_RAMP_SHIFT)) + (stair >> 16));
        }
    }
}

const uj_lutaa_stages UJ_ON_PATH(uj_lutaa_stages) = {track_edges, weigh_rows, weigh_columns};
