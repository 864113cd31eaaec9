/* Runs on the vector paths. The lengths of the vertical arms are counted for whole rows at once.
 * Then each edge costs a few loads and no branch, since a table of spans holds all the arithmetic
 * that depends on those lengths. */
#include "c_stream/kernels/runs.h"
#include "c_stream/simd/simd.h"
#include "list.h"
#include "morph.h"

/* uj_run_shares, with both shares worked out in one word. */
UJ_INLINE void weigh(const uj_span *span, uint32_t back_code, uint32_t forth_code, uint16_t *before,
                     uint16_t *after)
{
    const uint64_t both = 1 | (uint64_t)1 << 32;
    const uint32_t any_end = uj_pattern_index((uj_nearer)3, 0, 0);
    const uint64_t pattern =
        uj_pattern_table[(any_end + 16 * back_code + forth_code) & span->index_mask];
    const uint64_t gains = (pattern | pattern << (32 - UJ_GAIN_BITS)) & UJ_GAIN_MASK * both;
    const uint64_t shares =
        gains * span->area[pattern / UJ_PATTERN_U] + (both << (UJ_GAINED_AREA_SHIFT - 1));
    *before = (uint16_t)((uint32_t)shares >> UJ_GAINED_AREA_SHIFT);
    *after = (uint16_t)(shares >> (32 + UJ_GAINED_AREA_SHIFT));
}

/* An unaligned load, shifted to a pixel, holds this many bits beside that pixel's. */
enum { WINDOW = UJ_WORD_BITS - 8 };

UJ_INLINE uj_word load_word(const void *row, ptrdiff_t byte)
{
    uj_word word;
    uj_copy(&word, (const uint8_t *)row + byte, sizeof word);
    return word;
}

UJ_INLINE void weigh_row_edges(const uj_morph *morph, const uj_list *list, bool within_window)
{
    const uj_word *joined = morph->joined_along;
    const uint8_t *codes = morph->codes;
    const uj_span *spans = morph->row_spans;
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
        weigh(&spans[back * (reach + 2) + forth], codes[x - back], codes[x + forth + 1], &down[x],
              &next_up[x]);
    }
}

void UJ_ON_PATH(uj_weigh_rows)(uj_morph *morph)
{
    uj_bits_without(morph->scratch, uj_top_edges(morph, 0), morph->diagonal, morph->words);
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);) {
        if (morph->reach_x < WINDOW)
            weigh_row_edges(morph, &list, true);
        else
            weigh_row_edges(morph, &list, false);
    }
}

static void count_up_steps(const uj_morph *morph)
{
    const uj_word *joined = uj_joined(morph, -1);
    uint8_t *steps = morph->up_steps;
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
        uint8_t *out = morph->down_steps + first;
        for (size_t x = 0; x < PIXELS && first + x < width; x += UJ_LANES) {
            uj_u8 steps = {0};
            for (size_t j = bits; j-- > 0;)
                steps += steps - uj_lanes_of_bits(lengths[j], x);
            uj_store_u8(out + x, steps);
        }
    }
}

void UJ_ON_PATH(uj_weigh_columns)(uj_morph *morph)
{
    count_up_steps(morph);
    if (morph->reach_y + 1 < 1 << USUAL_BITS)
        count_down_steps(morph, USUAL_BITS);
    else
        count_down_steps(morph, MOST_BITS);

    /* The top edges at the end of an arm of each length. Past the reach, any row will do. */
    const int32_t reach = morph->reach_y;
    const uj_word *up_ends[UJ_MAX_REACH + 2], *down_ends[UJ_MAX_REACH + 2];
    for (int32_t steps = 0; steps <= reach; steps++) {
        up_ends[steps] = uj_top_edges(morph, -1 - steps);
        down_ends[steps] = uj_top_edges(morph, steps);
    }
    up_ends[reach + 1] = down_ends[reach + 1] = uj_top_edges(morph, 0);

    const uint8_t *up_steps = morph->up_steps, *down_steps = morph->down_steps;
    const uj_span *spans = morph->column_spans;
    uint16_t *sideways = morph->sideways;
    uj_bits_without(morph->scratch, uj_left_edges(morph, -1), morph->diagonal_above, morph->words);
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);) {
        for (const uint16_t *at = list.x, *end = at + list.count; at < end; at++) {
            const size_t x = *at, up = up_steps[x], down = down_steps[x];
            const ptrdiff_t first = (ptrdiff_t)x - 2;
            weigh(&spans[up * (size_t)(reach + 2) + down],
                  load_word(up_ends[up], first >> 3) >> (first & 7) & UJ_WHOLE_CODE,
                  load_word(down_ends[down], first >> 3) >> (first & 7) & UJ_WHOLE_CODE,
                  &sideways[2 * x], &sideways[2 * x + 1]);
        }
    }
}
