/* Finds the horizontal and vertical runs, and weighs each edge along them. */
#include "c_stream/kernels/runs.h"
#include "list.h"
#include "morph.h"

#if defined(UJ_VECTOR)
#include "c_stream/simd/simd.h"

/* Drops each code's oldest edge, and adds the newest from a row of left edges. */
static void shift_codes(uint8_t *codes, const uj_word *left, size_t width)
{
    for (size_t x = 0; x < width; x += UJ_LANES) {
        const uj_u8 older = (uj_u8)(uj_load_u16(codes + x) >> 1) & (UJ_CORNER_AFTER - 1);
        uj_store_u8(codes + x, older | (uj_lanes_of_bits(left, x) & UJ_CORNER_AFTER));
    }
}
#else
static void shift_codes(uint8_t *codes, const uj_word *left, size_t width)
{
    /* The bytes of four codes that a nibble of edges adds to. */
    static const union {
        uint8_t bytes[4];
        uint32_t word;
    } newest[16] = {
#define SPREAD(n)                                                                                  \
    {                                                                                              \
        {                                                                                          \
            (n) << 3 & 8, (n) << 2 & 8, (n) << 1 & 8, (n)&8                                        \
        }                                                                                          \
    }
#define SPREAD_4(n) SPREAD(n), SPREAD((n) + 1), SPREAD((n) + 2), SPREAD((n) + 3)
        SPREAD_4(0),
        SPREAD_4(4),
        SPREAD_4(8),
        SPREAD_4(12),
    };
    for (size_t x = 0; x < width; x += 4) {
        uint32_t four;
        uj_copy(&four, codes + x, sizeof four);
        four =
            (four >> 1 & 0x07070707) | newest[left[x / UJ_WORD_BITS] >> x % UJ_WORD_BITS & 15].word;
        uj_copy(codes + x, &four, sizeof four);
    }
}
#endif

void UJ_ON_PATH(uj_link_edges)(uj_morph *morph)
{
    const int32_t newest = morph->reach_y;
    const uj_word *left = uj_left_edges(morph, newest), *top = uj_top_edges(morph, newest);
    const uj_word *left_above = uj_left_edges(morph, newest - 1);
    uj_word *restrict joined = uj_joined(morph, newest);
    for (size_t i = 0, words = morph->words; i < words; i++)
        joined[i] = left[i] & left_above[i] & ~(top[i] | uj_word_at(top, i, -1));
    shift_codes(morph->codes, uj_left_edges(morph, 1), morph->width);
}

/* The set bits that follow pixel x without a gap, counted no further than a word past `limit`. */
UJ_INLINE uint32_t ones_after(const uj_word *row, ptrdiff_t x, uint32_t limit)
{
    uint32_t count = 0;
    uj_word gaps;
    while ((gaps = ~uj_bits_from(row, x + 1 + (ptrdiff_t)count)) == 0 && count <= limit)
        count += UJ_WORD_BITS;
    return gaps ? count + uj_low_zeros(gaps) : count;
}

/* Likewise from pixel x itself, leftwards. */
UJ_INLINE uint32_t ones_up_to(const uj_word *row, ptrdiff_t x, uint32_t limit)
{
    uint32_t count = 0;
    uj_word gaps;
    while ((gaps = ~uj_bits_from(row, x + 1 - UJ_WORD_BITS - (ptrdiff_t)count)) == 0 &&
           count <= limit)
        count += UJ_WORD_BITS;
    return gaps ? count + uj_high_zeros(gaps) : count;
}

UJ_INLINE uj_arm within_reach(uint32_t steps, uint32_t code, uint32_t reach)
{
    return steps > reach ? (uj_arm){reach, 0} : (uj_arm){steps, code};
}

void UJ_ON_PATH(uj_weigh_rows)(uj_morph *morph)
{
    /* Here a pixel is joined if its top edge continues the run of the pixel on its left. */
    uj_word *restrict joined = morph->scratch[0], *restrict straight = morph->scratch[1];
    const uj_word *top = uj_top_edges(morph, 0), *diagonal = morph->diagonal;
    const uj_word *left = uj_left_edges(morph, 0), *left_above = uj_left_edges(morph, -1);
    for (size_t i = 0, words = morph->words; i < words; i++) {
        joined[i] = top[i] & uj_word_at(top, i, -1) & ~(left[i] | left_above[i]);
        straight[i] = top[i] & ~diagonal[i];
    }

    const uint8_t *codes = morph->codes;
    uint16_t *down = morph->down, *next_up = morph->next_up;
    const uint32_t reach = (uint32_t)morph->reach_x, mask = morph->code_mask;
    uj_list list;
    for (uj_list_start(&list, straight, morph->words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const size_t x = list.x[i];
            const uint32_t back = ones_up_to(joined, (ptrdiff_t)x, reach);
            const uint32_t forth = ones_after(joined, (ptrdiff_t)x, reach);
            const uj_edge_shares shares =
                uj_run_shares(within_reach(back, codes[x - back] & mask, reach),
                              within_reach(forth, codes[x + forth + 1] & mask, reach));
            down[x] = (uint16_t)shares.before;
            next_up[x] = (uint16_t)shares.after;
        }
    }
}

/* The code of a vertical run left of column x that ends at the top of the row dy. */
UJ_INLINE uint32_t column_code(const uj_morph *morph, ptrdiff_t x, int32_t dy)
{
    return (uint32_t)uj_bits_from(uj_top_edges(morph, dy), x - 2) & morph->code_mask;
}

/* Each column resumes from where the row above left it, so a run is walked once however long. */
void UJ_ON_PATH(uj_weigh_columns)(uj_morph *shared)
{
    const uj_morph copy = *shared, *morph = &copy; /* which no store below can alias */
    const uint32_t reach = (uint32_t)morph->reach_y;
    uj_list list;
    for (uj_list_start(&list, uj_left_edges(morph, -1), morph->words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const ptrdiff_t x = list.x[i];
            uj_column *column = &morph->columns[x];
            const uint32_t joined = -uj_bit_at(uj_joined(morph, -1), x);
            const uj_arm up = within_reach(
                (column->up_steps + 1U) & joined,
                (column->up_code & joined) | (column_code(morph, x, -1) & ~joined), reach);
            uint32_t steps = (column->down_steps - 1U) & joined;
            while (steps <= reach && uj_bit_at(uj_joined(morph, (int32_t)steps), x))
                steps++;
            const uj_arm down =
                within_reach(steps, column_code(morph, x, (int32_t)uj_min(steps, reach)), reach);
            *column = (uj_column){(uint8_t)up.steps, (uint8_t)up.code, (uint8_t)down.steps};

            const uj_edge_shares shares = uj_run_shares(up, down);
            const uint32_t straight = uj_bit_at(morph->diagonal_above, x) - 1;
            morph->sideways[2 * x] = (uint16_t)(shares.before & straight);
            morph->sideways[2 * x + 1] = (uint16_t)(shares.after & straight);
        }
    }
}
