/* Runs on the vector paths. The lengths of the vertical arms are counted for whole rows at once.
 * Then each edge costs a few loads and no branch, since a table of spans holds all the arithmetic
 * that depends on those lengths. */
#include "c_stream/simd/simd.h"
#include "c_stream/stream/list.h"
#include "vectors.h"

/* What a loop has to do beside the plain run. Each is compiled for the usual sets of these. */
enum { LENGTHS = 1, SPLITS = 2, GAINS = 4, SHIFT = 8, FIT = 16 };

static unsigned extras_of(const uj_morph *morph)
{
    if (uj_is_shifted(morph))
        return SHIFT;
    if (uj_is_fitted(morph))
        return FIT;
    return (uj_runs_compete(morph->rules.blend) ? LENGTHS : 0U) | (morph->solved_heights ? GAINS
                                                                   : morph->splitting    ? SPLITS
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
    else if ((extras) == FIT)                                                                      \
        function(__VA_ARGS__, FIT);                                                                \
    else                                                                                           \
        function(__VA_ARGS__, (extras) & (LENGTHS | SPLITS | GAINS))

/* uj_gained_share for both sides at once: the share before, and above it the share after. */
UJ_INLINE uint64_t gained_shares(uint32_t area, uint64_t gain_before, uint64_t gain_after)
{
    const uint64_t halves = (1 | (uint64_t)1 << 32) << (UJ_GAINED_AREA_SHIFT - 1);
    return (gain_before + (gain_after << 32)) * area + halves;
}

UJ_INLINE void store_shares(uint64_t shares, uint16_t *before, uint16_t *after)
{
    *before = uj_scalar_u16((uint16_t)(shares >> UJ_GAINED_AREA_SHIFT));
    *after = (uint16_t)(shares >> (32 + UJ_GAINED_AREA_SHIFT));
}

/* uj_run_shares, from the codes of the two ends. */
UJ_INLINE uint64_t weigh(const uj_shape *shapes, const uj_span *span, uint32_t back, uint32_t forth)
{
    const uj_shape *shape = &shapes[uj_shape_index(3, back, forth) & span->index];
    uint32_t area;
    uj_copy(&area, (const uint8_t *)span + shape->area_offset, sizeof area);
    return gained_shares(area, shape->gain[0], shape->gain[1]);
}

/* Likewise from the two bytes of gains and flags at each. */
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
    return gained_shares(span->area, gains & 255, gains >> 8 & 255);
}

/* A sample off the centre has shares on both sides of a Z, which no span holds. They are slow to
 * work out, but a picture repeats a few runs. */
UJ_INLINE void weigh_shifted(uj_known_run *known_runs, uj_arm back, uj_arm forth, int32_t offset,
                             uint16_t *before, uint16_t *after)
{
    const uint32_t key =
        (uint32_t)offset << 24 | back.steps << 16 | forth.steps << 8 | back.code << 4 | forth.code;
    uj_known_run *known = &known_runs[key * 0x9e3779b1U >> (32 - UJ_KNOWN_RUN_BITS)];
    if (known->key != key) {
        const uj_edge_shares shares = uj_shifted_run_shares(back, forth, offset);
        *known = (uj_known_run){key, (uint16_t)shares.before, (uint16_t)shares.after};
    }
    *before = known->before;
    *after = known->after;
}

/* An end's code, and in its lowest bits the three edges past its crossing. */
typedef struct {
    size_t code, onward;
} fitted_end;

/* uj_fitted_shares, but as 16 bits and short of its limit, which the blend applies. */
UJ_INLINE void weigh_fitted(const uj_morph_vectors *v, const uj_span *span, fitted_end back,
                            fitted_end forth, uint16_t *before, uint16_t *after)
{
    const uj_fitted_shape *shape =
        &v->fitted_shapes[uj_shape_index(3, (uint32_t)back.code, (uint32_t)forth.code) &
                          span->index];
    const size_t states =
        (size_t)v->end_states[span->states_at[0] + 8 * back.code + (back.onward & 7)] +
        v->end_states[span->states_at[1] + 8 * forth.code + (forth.onward & 7)];
    const uint32_t stairs = uj_stair_table[states] & shape->counts, area = span->area;
    const int32_t of_before = uj_unlimited_share(shape->gain[0], area, (int8_t)stairs),
                  of_after = uj_unlimited_share(shape->gain[1], area, (int8_t)(stairs >> 8));
    *before = uj_scalar_u16((uint16_t)of_before);
    *after = (uint16_t)of_after;
}

/* An unaligned load, shifted to a pixel, holds this many bits beside that pixel's. */
enum { WINDOW = UJ_WORD_BITS - 8 };

UJ_INLINE uj_word load_word(const void *row, ptrdiff_t byte)
{
    uj_word word;
    uj_copy(&word, (const uint8_t *)row + byte, sizeof word);
    return word;
}

/* `tops` are the rows of top edges above and below the centre. */
UJ_INLINE fitted_end row_end(const uj_word *const tops[2], size_t code, ptrdiff_t onward_x)
{
    return (fitted_end){code, load_word(tops[code / UJ_CROSSING_AFTER % 2], onward_x >> 3) >>
                                  (onward_x & 7)};
}

UJ_INLINE void weigh_row_edges(const uj_morph *morph, const uj_list *list, bool within_window,
                               unsigned extras)
{
    const uj_word *joined = morph->joined_along;
    const uint8_t *codes = morph->codes, *gains = morph->row_gains;
    const uj_morph_vectors v = *morph->vectors;
    const uj_word *const tops[] = {uj_top_edges(morph, -1), uj_top_edges(morph, 1)};
    uint8_t *lengths = morph->lengths_below;
    uint16_t *down = morph->down, *next_up = morph->next_up;
    const uint32_t reach = (uint32_t)morph->reach_x;
    /* A false gap one past the reach bounds each count. */
    const uj_word forth_bound = within_window ? (uj_word)1 << (reach + 1) : 0;
    const uj_word back_bound = within_window ? (uj_word)1 << (UJ_WORD_BITS - 2 - reach) : 0;
    for (const uint16_t *at = list->x, *end = at + list->count; at < end; at++) {
        const size_t x = *at;
        size_t back, forth;
        if (within_window) {
            back =
                uj_high_zeros(~load_word(joined, (ptrdiff_t)(x / 8) - 7) << (~x & 7) | back_bound);
            forth =
                uj_low_zeros(~load_word(joined, (ptrdiff_t)(x / 8)) >> 1 >> (x & 7) | forth_bound);
        } else {
            back = uj_min(uj_ones_up_to(joined, (ptrdiff_t)x, reach), reach + 1);
            forth = uj_min(uj_ones_after(joined, (ptrdiff_t)x, reach), reach + 1);
        }
        const size_t first = x - back, last = x + forth + 1;
        if (extras & SHIFT) {
            weigh_shifted(v.known_runs,
                          uj_arm_within((uint32_t)back, codes[first] & morph->code_mask, reach),
                          uj_arm_within((uint32_t)forth, codes[last] & morph->code_mask, reach),
                          morph->offset.y, &down[x], &next_up[x]);
            continue;
        }
        const uj_span *span = &v.row_spans[back * (reach + 2) + forth];
        if (extras & FIT) {
            weigh_fitted(&v, span,
                         row_end(tops, codes[first], (ptrdiff_t)first - UJ_LONGEST_ONWARD),
                         row_end(tops, codes[last], (ptrdiff_t)last), &down[x], &next_up[x]);
            continue;
        }
        store_shares(extras & GAINS
                         ? weigh_solved(v.solved_shapes, span, &gains[2 * first], &gains[2 * last])
                         : weigh(v.shapes, span, codes[first], codes[last]),
                     &down[x], &next_up[x]);
        if (extras & LENGTHS)
            lengths[x] = span->length;
    }
}

void UJ_ON_PATH(uj_weigh_rows)(uj_morph *morph)
{
    uj_bits_without(morph->scratch, uj_top_edges(morph, 0), morph->diagonal, morph->words);
    const unsigned extras = extras_of(morph);
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);) {
        if (morph->reach_x < WINDOW) {
            FOR_EXTRAS(extras, weigh_row_edges, morph, &list, true);
        } else {
            FOR_EXTRAS(extras, weigh_row_edges, morph, &list, false);
        }
    }
}

static void count_up_steps(const uj_morph *morph)
{
    const uj_word *joined = uj_joined(morph, -1);
    uint8_t *steps = morph->vectors->up_steps;
    const uj_u8 reach = (uj_u8){0} + (uint8_t)morph->reach_y;
    for (size_t x = 0, width = morph->width; x < width; x += UJ_LANES)
        uj_store_u8(steps + x,
                    (uj_min_u8(uj_load_u8(steps + x), reach) + 1) & uj_lanes_of_bits(joined, x));
}

/* Bits that hold a length of one past the reach: enough for the default, and for any. */
enum { USUAL_BITS = 5, MOST_BITS = 7 };

/* Counts with one bit a pixel, 8 * UJ_LANES pixels at a time. If alive[k] says that an arm has at
 * least k steps, bit j of its length is the parity of alive[k] over the multiples k of 2^j. */
UJ_INLINE void count_down_steps(const uj_morph *morph, size_t bits)
{
    enum { PIXELS = 8 * UJ_LANES };
    const size_t longest = (size_t)morph->reach_y + 1, width = morph->width;
    for (size_t first = 0; first < width; first += PIXELS) {
        uj_u8 alive[UJ_MAX_REACH + 2], still = ~(uj_u8){0};
#pragma GCC unroll 4
        for (size_t k = 1; k <= longest; k++)
            alive[k] = still &= uj_load_u8(uj_joined(morph, (int32_t)k - 1) + first / UJ_WORD_BITS);

        uj_word lengths[MOST_BITS][PIXELS / UJ_WORD_BITS];
        for (size_t j = 0; j < bits; j++) {
            uj_u8 parity = {0};
            for (size_t k = (size_t)1 << j; k <= longest; k += (size_t)1 << j)
                parity ^= alive[k];
            uj_store_u8(lengths[j], parity);
        }
        uint8_t *out = morph->vectors->down_steps + first;
        for (size_t x = 0; x < PIXELS && first + x < width; x += UJ_LANES) {
            uj_u8 steps = {0};
            for (size_t j = bits; j-- > 0;)
                steps += steps - uj_lanes_of_bits(lengths[j], x);
            uj_store_u8(out + x, steps);
        }
    }
}

/* The row at the end of an arm of each length: its top edges, or with solved heights their gains
 * from the column before the first. */
typedef struct {
    const uint8_t *up[UJ_MAX_REACH + 2], *down[UJ_MAX_REACH + 2];
} arm_ends;

/* `splits` is the distance in bytes from a row of top edges to its splits. */
UJ_INLINE uint32_t column_code(const uint8_t *tops, ptrdiff_t x, ptrdiff_t splits, unsigned extras)
{
    const uint32_t code = load_word(tops, (x - 2) >> 3) >> ((x - 2) & 7) & UJ_EDGE_CODE;
    if (!(extras & SPLITS))
        return code;
    return code + (tops[splits + (x >> 3)] >> (x & 7) & 1) * UJ_SPLIT;
}

/* `onward_dy` is the row of the first of those edges. For a far end, any three will do. */
UJ_INLINE fitted_end column_end(const uint16_t *recent, const uint8_t *tops, ptrdiff_t x,
                                ptrdiff_t onward_dy)
{
    const uint32_t code = column_code(tops, x, 0, 0);
    return (fitted_end){code, (uint32_t)recent[x + uj_turn_of(code)] >>
                                  ((15 - UJ_RECENT_AHEAD + onward_dy) & 31)};
}

UJ_INLINE void weigh_column_edges(const uj_morph *morph, const uj_list *list, const arm_ends *ends,
                                  unsigned extras)
{
    const uj_morph_vectors v = *morph->vectors;
    const size_t lengths_an_arm = (size_t)morph->reach_y + 2;
    const ptrdiff_t splits =
        (UJ_SPLITS - UJ_TOPS) * (ptrdiff_t)((morph->words + 1) * sizeof(uj_word));
    uint16_t *sideways = morph->sideways;
    uint8_t *lengths = morph->lengths_left;
    for (const uint16_t *at = list->x, *end = at + list->count; at < end; at++) {
        const ptrdiff_t x = *at;
        const size_t up = v.up_steps[x], down = v.down_steps[x];
        const uint8_t *first = ends->up[up], *last = ends->down[down];
        if (extras & SHIFT) {
            const uint32_t mask = morph->code_mask, reach = (uint32_t)morph->reach_y;
            weigh_shifted(v.known_runs,
                          uj_arm_within((uint32_t)up, column_code(first, x, 0, 0) & mask, reach),
                          uj_arm_within((uint32_t)down, column_code(last, x, 0, 0) & mask, reach),
                          morph->offset.x, &sideways[2 * x], &sideways[2 * x + 1]);
            continue;
        }
        const uj_span *span = &v.column_spans[up * lengths_an_arm + down];
        if (extras & FIT) {
            weigh_fitted(
                &v, span,
                column_end(v.recent_lefts, first, x, -1 - (ptrdiff_t)up - UJ_LONGEST_ONWARD),
                column_end(v.recent_lefts, last, x, (ptrdiff_t)down), &sideways[2 * x],
                &sideways[2 * x + 1]);
            continue;
        }
        store_shares(extras & GAINS ? weigh_solved(v.solved_shapes, span, first + x, last + x)
                                    : weigh(v.shapes, span, column_code(first, x, splits, extras),
                                            column_code(last, x, splits, extras)),
                     &sideways[2 * x], &sideways[2 * x + 1]);
        if (extras & LENGTHS)
            lengths[x] = span->length;
    }
}

UJ_INLINE const uint8_t *end_row(const uj_morph *morph, int32_t dy)
{
    return morph->solved_heights ? uj_top_gains(morph, dy) - 1
                                 : (const uint8_t *)uj_top_edges(morph, dy);
}

void UJ_ON_PATH(uj_weigh_columns)(uj_morph *morph)
{
    count_up_steps(morph);
    if (morph->reach_y + 1 < 1 << USUAL_BITS)
        count_down_steps(morph, USUAL_BITS);
    else
        count_down_steps(morph, MOST_BITS);

    const int32_t reach = morph->reach_y;
    arm_ends ends;
    for (int32_t steps = 0; steps <= reach; steps++) {
        ends.up[steps] = end_row(morph, -1 - steps);
        ends.down[steps] = end_row(morph, steps);
    }
    /* Past the reach, any row will do. */
    ends.up[reach + 1] = ends.down[reach + 1] = end_row(morph, 0);

    const unsigned extras = extras_of(morph);
    uj_bits_without(morph->scratch, uj_left_edges(morph, -1), morph->diagonal_above, morph->words);
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);) {
        FOR_EXTRAS(extras, weigh_column_edges, morph, &list, &ends);
    }
}
