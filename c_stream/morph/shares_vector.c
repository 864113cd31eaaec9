/* From runs to shares on the vector paths. A short run along a row is weighed whole. In the
 * others each edge costs a few loads and no branch, since spans and shapes hold the arithmetic. */
#include "c_stream/edges/runs.h"
#include "c_stream/edges/runs_vector.h"
#include "vectors.h"

/* What a loop has to do beside the plain run. Each is compiled for the usual sets of these. */
enum { LENGTHS = 1, SPLITS = 2, GAINS = 4, SHIFT = 8, SHORT_ARMS = 16 };

static unsigned extras_of(const uj_morph *morph)
{
    if (uj_is_shifted(morph))
        return SHIFT;
    return (uj_runs_compete(morph->rules.blend) ? LENGTHS : 0U) | (uj_solves_heights(morph) ? GAINS
                                                                   : morph->edges.splitting ? SPLITS
                                                                                            : 0U);
}

#define FOR_EXTRAS(extras, function, ...)                                                          \
    if ((extras) == 0)                                                                             \
        function(__VA_ARGS__, 0);                                                                  \
    else if ((extras) == LENGTHS)                                                                  \
        function(__VA_ARGS__, LENGTHS);                                                            \
    else if ((extras) == GAINS)                                                                    \
        function(__VA_ARGS__, GAINS);                                                              \
    else if ((extras) == SHIFT)                                                                    \
        function(__VA_ARGS__, SHIFT);                                                              \
    else                                                                                           \
        function(__VA_ARGS__, (extras) & (LENGTHS | SPLITS | GAINS))

UJ_INLINE void store_shares(uint64_t shares, uint16_t *before, uint16_t *after)
{
    *before = uj_scalar_u16((uint16_t)(shares >> UJ_GAINED_AREA_SHIFT));
    *after = (uint16_t)(shares >> (32 + UJ_GAINED_AREA_SHIFT));
}

/* uj_weigh_span, from the two bytes of gains and flags at each end. */
UJ_INLINE uint64_t weigh_solved(const uj_solved_shape *shapes, const uj_span *span,
                                const uint8_t *back, const uint8_t *forth)
{
    uint16_t pairs[2];
    uj_copy(&pairs[0], back, sizeof *pairs);
    uj_copy(&pairs[1], forth, sizeof *pairs);
    const uint32_t ends = pairs[0] | (uint32_t)pairs[1] << 16;
    const uj_solved_shape *shape = &shapes[span->index + uj_flag_set(ends & span->flag_mask)];
    const uint32_t counted = ends & shape->counted,
                   gains = counted + (counted >> 16) + shape->plain;
    return uj_gained_shares(span->area, gains & 255, gains >> 8 & 255);
}

/* A sample off the centre has shares on both sides of a Z, which no span holds. They are slow to
 * work out, but a picture repeats a few runs. */
UJ_INLINE void weigh_shifted(uj_cached_run *run_cache, uj_arm back, uj_arm forth, int32_t offset,
                             uint16_t *before, uint16_t *after)
{
    const uint32_t key =
        (uint32_t)offset << 24 | back.steps << 16 | forth.steps << 8 | back.code << 4 | forth.code;
    uj_cached_run *known = &run_cache[key * 0x9e3779b1U >> (32 - UJ_RUN_CACHE_BITS)];
    if (known->key != key) {
        const uj_edge_shares shares = uj_shifted_run_shares(back, forth, offset);
        *known = (uj_cached_run){key, (uint16_t)shares.before, (uint16_t)shares.after};
    }
    *before = known->before;
    *after = known->after;
}

/* A copy of what the loops along a row need, which their stores cannot alias. */
typedef struct {
    uj_morph_vectors v;
    uj_shares shares;
    const uj_word *joined;
    const uint8_t *codes, *gains;
    uint8_t *lengths;
    uint32_t reach, mask;
    int32_t offset;
} centre_row;

UJ_INLINE centre_row centre_row_of(const uj_morph *morph)
{
    const uj_edges *e = &morph->edges;
    return (centre_row){*morph->vectors,      e->shares,
                        e->joined_along,      e->codes,
                        morph->row_gains,     morph->lengths_below,
                        (uint32_t)e->reach_x, e->code_mask,
                        morph->offset.y};
}

UJ_INLINE void weigh_row_edge(const centre_row *r, size_t x, uj_steps steps, unsigned extras)
{
    const size_t first = x - steps.back, last = x + steps.forth + 1;
    uint16_t *const before = &r->shares.down[x], *const after = &r->shares.next_up[x];
    if (extras & SHIFT) {
        weigh_shifted(r->v.run_cache,
                      uj_arm_within((uint32_t)steps.back, r->codes[first] & r->mask, r->reach),
                      uj_arm_within((uint32_t)steps.forth, r->codes[last] & r->mask, r->reach),
                      r->offset, before, after);
        return;
    }
    const uj_span *span = &r->v.row_spans[steps.back * (r->reach + 2) + steps.forth];
    store_shares(
        extras & GAINS
            ? weigh_solved(r->v.solved_shapes, span, &r->gains[2 * first], &r->gains[2 * last])
            : uj_weigh_span(r->v.shapes, span, r->codes[first], r->codes[last], extras & SPLITS),
        before, after);
    if (extras & LENGTHS)
        r->lengths[x] = span->length;
}

UJ_INLINE void weigh_row_edges(const uj_morph *morph, const uj_list *list, bool one_load,
                               unsigned extras)
{
    const centre_row r = centre_row_of(morph);
    for (const uint16_t *at = list->x, *end = at + list->count; at < end; at++)
        weigh_row_edge(&r, *at, uj_row_steps(r.joined, *at, r.reach, one_load), extras);
}

/* A pixel that neither end reaches has no share. */
UJ_INLINE void weigh_long_run(const centre_row *r, const uj_edges *e, size_t first, unsigned extras)
{
    const uint32_t last = uj_steps_along(e, first), beyond = r->reach + 1;
    for (uint32_t n = 0; n <= last; n = uj_next_near_end(n, last, beyond, beyond))
        weigh_row_edge(r, first + n, (uj_steps){uj_min(n, beyond), uj_min(last - n, beyond)},
                       extras);
}

UJ_INLINE void weigh_row_runs(const uj_morph *morph, unsigned extras)
{
    const centre_row r = centre_row_of(morph);
    const uj_short_rows *const rows = r.v.short_rows;
    uj_list starts;
    for (uj_list_row_runs(&starts, &morph->edges); uj_list_next(&starts);) {
        uint16_t *long_start = starts.x; /* the list keeps only those */
        for (const uint16_t *at = starts.x, *end = at + starts.count; at < end; at++) {
            const size_t first = *at, last = uj_steps_if_short(r.joined, first);
            const uj_run_gains *gains = &rows->gains[r.codes[first]][r.codes[first + last + 1]];
            const uj_short_ramp *ramps =
                (const void *)((const uint8_t *)rows->ramps + gains->ramps_offset);
            for (size_t part = 0; part < UJ_RUN_VECTORS; part++)
                uj_put_run_lanes(&r.shares, first, uj_ramp_lanes(gains, &ramps[last], part), part);
            if (extras & LENGTHS)
                uj_fill(r.lengths + first, (int)last + 1, UJ_SHORT_RUN);
            *long_start = (uint16_t)first;
            long_start += last / UJ_SHORT_RUN;
        }
        for (const uint16_t *at = starts.x; at < long_start; at++)
            weigh_long_run(&r, &morph->edges, *at, extras);
    }
}

void UJ_ON_PATH(uj_weigh_rows)(uj_morph *morph)
{
    const uj_edges *e = &morph->edges;
    const unsigned extras = extras_of(morph);
    if (morph->vectors->short_rows) {
        if (extras & LENGTHS)
            weigh_row_runs(morph, LENGTHS);
        else
            weigh_row_runs(morph, 0);
        return;
    }
    uj_list list;
    for (uj_list_start(&list, uj_top_edges(e, 0), e->words); uj_list_next(&list);) {
        if (e->reach_x < UJ_LOAD_REACH) {
            FOR_EXTRAS(extras, weigh_row_edges, morph, &list, true);
        } else {
            FOR_EXTRAS(extras, weigh_row_edges, morph, &list, false);
        }
    }
}

/* `splits` is the distance in bytes from a row of top edges to its splits. */
UJ_INLINE uint32_t column_code(const uint8_t *tops, ptrdiff_t x, ptrdiff_t splits, unsigned extras)
{
    const uint32_t code = uj_end_edges(tops, x);
    return extras & SPLITS ? code + (tops[splits + (x >> 3)] >> (x & 7) & 1) * UJ_SPLIT : code;
}

UJ_INLINE void weigh_column_edges(const uj_morph *morph, const uj_list *list,
                                  const uj_end_rows *ends, unsigned extras)
{
    const uj_edges *e = &morph->edges;
    const uj_morph_vectors v = *morph->vectors;
    const uint8_t *up_steps = e->vectors->up_steps, *down_steps = e->vectors->down_steps,
                  *up_arms = e->vectors->arms.up;
    const uint32_t reach = (uint32_t)e->reach_y, mask = e->code_mask;
    const ptrdiff_t splits = (UJ_SPLITS - UJ_TOPS) * (ptrdiff_t)((e->words + 1) * sizeof(uj_word));
    uint16_t *sideways = e->shares.sideways;
    uint8_t *lengths = morph->lengths_left;
    for (const uint16_t *at = list->x, *end = at + list->count; at < end; at++) {
        const ptrdiff_t x = *at;
        const size_t up = up_steps[x], down = down_steps[x];
        const uint8_t *first = ends->up[up], *last = ends->down[down];
        if (extras & SHIFT) {
            weigh_shifted(v.run_cache,
                          uj_arm_within((uint32_t)up, uj_end_edges(first, x) & mask, reach),
                          uj_arm_within((uint32_t)down, uj_end_edges(last, x) & mask, reach),
                          morph->offset.x, &sideways[2 * x], &sideways[2 * x + 1]);
            continue;
        }
        const uj_span *span = &v.column_spans[up * (reach + 2) + down];
        store_shares(extras & GAINS
                         ? weigh_solved(v.solved_shapes, span, first + x - 1, last + x - 1)
                         : uj_weigh_span(v.shapes, span,
                                         extras & SHORT_ARMS
                                             ? up_arms[x] % UJ_ARM_STEP
                                             : column_code(first, x, splits, extras),
                                         column_code(last, x, splits, extras), extras & SPLITS),
                     &sideways[2 * x], &sideways[2 * x + 1]);
        if (extras & LENGTHS)
            lengths[x] = span->length;
    }
}

/* ---- Columns whose arms are both short ---- */

/* Of the vector of columns from x. It marks those that are short. */
UJ_INLINE uj_arm_lanes find_short_arms(const uj_column_arms *a, size_t x, uj_word *short_ones)
{
    const uj_arm_lanes arms =
        uj_find_arms(a, x, uj_load_u8(a->ends.rows[0] + x), UJ_SHORT_ARM, true);
    uj_store_bits_u8(
        short_ones, x,
        uj_at_least_u8(uj_splat_u8(UJ_SHORT_ARM * UJ_ARM_STEP - 1), uj_max_u8(arms.up, arms.down)));
    return arms;
}

/* As in UJ_NARROW_ARMS. */
UJ_INLINE uj_u8 without_corners(uj_u8 arms)
{
    const uj_u16 pairs = (uj_u16)arms;
    return (uj_u8)((pairs >> 2 & 0x3c3c) | (pairs >> 1 & 0x0303));
}

/* With no corners, one table has the shares of every two arms. */
static void look_up_short_columns(const uj_morph *morph, uj_word *short_ones)
{
    const uj_edges *e = &morph->edges;
    const uj_column_arms a = e->vectors->arms;
    uint8_t *const lengths = extras_of(morph) & LENGTHS ? morph->lengths_left : NULL;
    UJ_FOR_COLUMNS(e, -1, -1, x)
    {
        const uj_arm_lanes arms = find_short_arms(&a, x, short_ones);
        uj_store_indices(&a, x, without_corners(arms.up), without_corners(arms.down),
                         UJ_NARROW_ARMS(UJ_SHORT_ARM));
        if (lengths)
            uj_store_u8(lengths + x, arms.up / UJ_ARM_STEP + arms.down / UJ_ARM_STEP + 1);
    }
    uj_look_up_columns(e, e->scratch, a.indices, morph->vectors->short_columns);
}

/* With them it would be too large, so an index names a span and a shape. */
static void weigh_short_columns(const uj_morph *morph, uj_word *short_ones)
{
    static const uint8_t spans_before[16] = {0, 28, 56, 84, 112, 140, 168};
    _Static_assert(4 * (UJ_SHORT_ARM + 1) == 28,
                   "the pitch of short_spans, in an index's high byte");
    const uj_edges *e = &morph->edges;
    const uj_column_arms a = e->vectors->arms;
    UJ_FOR_COLUMNS(e, -1, -1, x)
    {
        const uj_arm_lanes arms = find_short_arms(&a, x, short_ones);
        const uj_i8 up = (uj_i8)(arms.up / UJ_ARM_STEP), down = (uj_i8)(arms.down / UJ_ARM_STEP);
        const uj_u8 span = uj_look_up(spans_before, (uj_u8)up) + (uj_u8)(4 * down),
                    nearer = (uj_u8)(UJ_ENDS_TIED + (down > up) - (up > down));
        uj_store_indices(&a, x, span + nearer, uj_high_nibble(arms.up) | arms.down % UJ_ARM_STEP,
                         256);
    }

    const uj_morph_vectors v = *morph->vectors;
    uint16_t *const sideways = e->shares.sideways;
    uj_list list;
    for (uj_list_start(&list, e->scratch, e->words); uj_list_next(&list);) {
        for (const uint16_t *at = list.x, *end = at + list.count; at < end; at++) {
            const size_t x = *at, index = a.indices[x];
            store_shares(uj_weigh_shape(&v.shapes[index % (1 << UJ_SHORT_SHAPE_BITS)],
                                        &v.short_spans[index >> UJ_SHORT_SHAPE_BITS]),
                         &sideways[2 * x], &sideways[2 * x + 1]);
        }
    }
}

/* `scratch` has the left edges that are still to be weighed. */
void UJ_ON_PATH(uj_weigh_columns)(uj_morph *morph)
{
    const uj_edges *e = &morph->edges;
    const unsigned extras = extras_of(morph);
    uj_bits_without(e->scratch, uj_left_edges(e, -1), morph->diagonal_above, e->words);
    if (e->short_arm) {
        uj_word *const short_ones = morph->vectors->marks;
        if (morph->vectors->short_columns)
            look_up_short_columns(morph, short_ones);
        else
            weigh_short_columns(morph, short_ones);
        uj_bits_without(e->scratch, e->scratch, short_ones, e->words);
    }

    uj_end_rows ends;
    uj_find_end_rows(e, uj_solves_heights(morph) ? UJ_EDGE_BYTES : UJ_TOPS, &ends);
    UJ_ON_PATH(uj_count_down_steps)(e, e->scratch);
    uj_list list;
    for (uj_list_start(&list, e->scratch, e->words); uj_list_next(&list);) {
        if (e->short_arm)
            weigh_column_edges(morph, &list, &ends, (extras & LENGTHS) | SHORT_ARMS);
        else
            FOR_EXTRAS(extras, weigh_column_edges, morph, &list, &ends);
    }
}
