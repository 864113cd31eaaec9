/* Runs on the vector paths: short ones as arms.h describes, and any edge's two arms with a few
 * loads and no branch. Steps go up to one past the reach, where the arm is cut off and any code
 * will do. */
#ifndef UJ_EDGES_RUNS_VECTOR_H
#define UJ_EDGES_RUNS_VECTOR_H

#include "c_stream/simd/pieces.h"
#include "c_stream/stream/list.h"
#include "c_stream/stream/words.h"
#include "vectors.h"

/* An unaligned load, shifted to a pixel, holds this many bits beside that pixel's. */
enum { UJ_LOAD_REACH = UJ_WORD_BITS - 8 };

UJ_INLINE uj_word uj_load_word(const void *row, ptrdiff_t byte)
{
    uj_word word;
    uj_copy(&word, (const uint8_t *)row + byte, sizeof word);
    return word;
}

/* uj_bits_from, as far as that. */
UJ_INLINE uj_word uj_load_bits(const void *row, ptrdiff_t x)
{
    return uj_load_word(row, x >> 3) >> (x & 7);
}

/* ---- Along the centre row ---- */

typedef struct {
    size_t back, forth;
} uj_steps;

/* Through the top edge of pixel x. The codes of its ends are then those of columns x - back and
 * x + forth + 1. `one_load` says that the reach is below UJ_LOAD_REACH. */
UJ_INLINE uj_steps uj_row_steps(const uj_word *joined_along, size_t x, uint32_t reach,
                                bool one_load)
{
    if (!one_load)
        return (uj_steps){uj_min(uj_ones_up_to(joined_along, (ptrdiff_t)x, reach), reach + 1),
                          uj_min(uj_ones_after(joined_along, (ptrdiff_t)x, reach), reach + 1)};
    /* A false gap one past the reach bounds each count. */
    const uj_word back_bound = (uj_word)1 << (UJ_WORD_BITS - 2 - reach),
                  forth_bound = (uj_word)1 << (reach + 1);
    return (uj_steps){
        uj_clz(~uj_load_word(joined_along, (ptrdiff_t)(x / 8) - 7) << (~x & 7) | back_bound),
        uj_ctz(~uj_load_word(joined_along, (ptrdiff_t)(x / 8)) >> 1 >> (x & 7) | forth_bound)};
}

/* The steps from a run's first pixel to its last, or UJ_SHORT_RUN if it is not short. */
UJ_INLINE size_t uj_steps_if_short(const uj_word *joined_along, size_t first)
{
    return uj_ctz(~(uj_load_bits(joined_along, (ptrdiff_t)first) >> 1) | 1U << UJ_SHORT_RUN);
}

/* A uj_short_run in vectors. */
enum { UJ_RUN_VECTORS = sizeof(uj_short_run) / UJ_LANES };

UJ_INLINE uj_i16 uj_run_lanes(const uj_short_run *run, size_t part)
{
    return uj_load_i16((const uint8_t *)run + part * UJ_LANES);
}

UJ_INLINE uj_i16 uj_ramp_lanes(const uj_run_gains *gains, const uj_short_ramp *ramp, size_t part)
{
    const uj_u8 picked = uj_shuffle_u8((uj_u8)((uj_u64){0} + uj_load_word(gains, 0)),
                                       (uj_u8)uj_run_lanes(&ramp->picks, part));
    return uj_mul_round_i16(uj_mul_round_i16((uj_i16)picked, uj_run_lanes(&ramp->multiples, part)),
                            uj_run_lanes(&ramp->entries, part));
}

/* Runs must be put from the left, since each writes zeros past its end. */
UJ_INLINE void uj_put_run_lanes(const uj_shares *s, size_t first, uj_i16 lanes, size_t part)
{
    uint16_t *const sides[] = {s->down + first, s->next_up + first};
    uj_store_pieces(sides + part * UJ_PIECES, (uj_u16)lanes);
}

/* ---- Down the columns ---- */

/* A loop over the first column of each vector, in the words where either row has a left edge. */
#define UJ_FOR_COLUMNS(edges, dy, other_dy, x)                                                     \
    for (const uj_word *const lefts_ = uj_left_edges(edges, dy),                                   \
                              *const end_ = lefts_ + (edges)->words, *word_ = lefts_,              \
                              *other_ = uj_left_edges(edges, other_dy);                            \
         word_ < end_; word_++, other_++)                                                          \
        if (*word_ | *other_)                                                                      \
            for (size_t(x) = (size_t)(word_ - lefts_) * UJ_WORD_BITS,                              \
                left_ = UJ_WORD_BITS / UJ_LANES;                                                   \
                 left_; left_--, (x) += UJ_LANES)

/* The last step of find_runs. */
void UJ_ON_PATH(uj_track_columns)(const uj_edges *edges);

/* Fills in `down_steps` for at least the columns that are wanted. */
void UJ_ON_PATH(uj_count_down_steps)(const uj_edges *edges, const uj_word *wanted);

typedef struct {
    uj_u8 up, down;
} uj_arm_lanes;

/* Of a vector of the output row's columns, given the ends at its top as an arm up sees them. It
 * must be called once a row for every left edge, since an arm up grows from the one above it. With
 * `remembers`, one at the limit keeps its end. */
UJ_INLINE uj_arm_lanes uj_find_arms(const uj_column_arms *a, size_t x, uj_u8 upper_ends,
                                    uint32_t limit, bool remembers)
{
    const uj_u8 step = uj_splat_u8(UJ_ARM_STEP), above = uj_load_u8(a->up + x);
    const uj_u8 most =
        uj_splat_u8(limit * UJ_ARM_STEP) | (remembers ? above % UJ_ARM_STEP : (uj_u8){0});
    uj_arm_lanes arms = {uj_min_u8(uj_min_u8(above + step, most), upper_ends), step};
    uj_store_u8(a->up + x, arms.up);
#pragma GCC unroll 9
    for (uint32_t row = limit; row > 0; row--)
        arms.down =
            uj_min_u8(arms.down, uj_load_u8(a->ends.rows[row] + x)) + (row > 1 ? step : (uj_u8){0});
    return arms;
}

/* high * pitch + low. */
UJ_INLINE void uj_store_indices(const uj_column_arms *a, size_t x, uj_u8 high, uj_u8 low,
                                uint16_t pitch)
{
#pragma GCC unroll 2
    for (size_t half = 0; half < 2; half++) {
        const uj_u16 both = uj_zip_u8(uj_zip_order(low), uj_zip_order(high), half != 0);
        uj_store_u16(a->indices + x + half * UJ_WIDE_LANES,
                     pitch == 256 ? both : both - (both >> 8) * uj_factor_u16(256U - pitch));
    }
}

/* Gives each marked column the entry of a table at its index. */
UJ_INLINE void uj_look_up_columns(const uj_edges *e, const uj_word *marks, const uint16_t *indices,
                                  const uj_share_pair *table)
{
    uint16_t *const sideways = e->shares.sideways;
    uj_list list;
    for (uj_list_start(&list, marks, e->words); uj_list_next(&list);)
#pragma GCC unroll 4
        for (const uint16_t *at = list.x, *end = at + list.count; at < end; at++)
            uj_copy(sideways + 2 * (size_t)*at, &table[indices[*at]], sizeof *table);
}

/* A byte's low four bits, as its high four. */
UJ_INLINE uj_u8 uj_high_nibble(uj_u8 bytes)
{
    return (uj_u8)((uj_u16)bytes << 4) & 0xf0;
}

/* For a vertical arm of each length, the row at its end. With short arms, those above are not kept.
 */
typedef struct {
    const uint8_t *up[UJ_MAX_REACH + 2], *down[UJ_MAX_REACH + 2];
} uj_end_rows;

/* `kind` is UJ_TOPS or UJ_EDGE_BYTES. */
UJ_INLINE void uj_find_end_rows(const uj_edges *edges, size_t kind, uj_end_rows *ends)
{
    const int32_t reach = edges->reach_y;
    for (int32_t steps = 0; steps <= reach; steps++) {
        ends->up[steps] =
            (const uint8_t *)uj_edge_bits(edges, edges->short_arm ? 0 : -1 - steps, kind);
        ends->down[steps] = (const uint8_t *)uj_edge_bits(edges, steps, kind);
    }
    ends->up[reach + 1] = ends->down[reach + 1] = (const uint8_t *)uj_edge_bits(edges, 0, kind);
}

/* The four edges of the code of a vertical run left of column x, from such a row of top edges. */
UJ_INLINE uint32_t uj_end_edges(const uint8_t *tops, ptrdiff_t x)
{
    return uj_load_bits(tops, x - 2) & UJ_EDGE_CODE;
}

/* uj_shares_at, for a vector of pixels. */
UJ_INLINE void uj_load_shares(const uj_shares *s, size_t x, uj_u16 shares[UJ_SIDES])
{
    shares[UJ_UP] = uj_load_u16(s->up + x);
    shares[UJ_DOWN] = uj_load_u16(s->down + x);
    uj_load_pairs(s->sideways + 1 + 2 * x, shares + UJ_LEFT);
}

UJ_INLINE void uj_clear_vertical_shares(const uj_shares *s, size_t x)
{
    uj_store_u16(s->up + x, (uj_u16){0});
    uj_store_u16(s->down + x, (uj_u16){0});
}

UJ_INLINE void uj_clear_sideways_shares(const uj_shares *s, size_t x)
{
    uj_store_u16(s->sideways + 1 + 2 * x, (uj_u16){0});
    uj_store_u16(s->sideways + 1 + 2 * x + UJ_WIDE_LANES, (uj_u16){0});
}

/* uj_load_shares, and then sets them back to 0. */
UJ_INLINE void uj_take_shares(const uj_shares *s, size_t x, uj_u16 shares[UJ_SIDES])
{
    uj_load_shares(s, x, shares);
    uj_clear_vertical_shares(s, x);
    uj_clear_sideways_shares(s, x);
}

#endif
