/* Portable runs: finds the horizontal and vertical runs, and weighs each edge along them. */
#include "c_stream/kernels/runs.h"
#include "list.h"
#include "morph.h"

void uj_weigh_rows_portable(uj_morph *morph)
{
    uj_bits_without(morph->scratch, uj_top_edges(morph, 0), morph->diagonal, morph->words);
    const uj_word *joined = morph->joined_along;
    const uint8_t *codes = morph->codes;
    uint16_t *down = morph->down, *next_up = morph->next_up;
    const uint32_t reach = (uint32_t)morph->reach_x, mask = morph->code_mask;
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const size_t x = list.x[i];
            const uint32_t back = uj_ones_up_to(joined, (ptrdiff_t)x, reach);
            const uint32_t forth = uj_ones_after(joined, (ptrdiff_t)x, reach);
            const uj_edge_shares shares =
                uj_run_shares(uj_arm_within(back, codes[x - back] & mask, reach),
                              uj_arm_within(forth, codes[x + forth + 1] & mask, reach));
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
void uj_weigh_columns_portable(uj_morph *morph)
{
    const uint32_t reach = (uint32_t)morph->reach_y;
    uj_list list;
    for (uj_list_start(&list, uj_left_edges(morph, -1), morph->words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const ptrdiff_t x = list.x[i];
            uj_column *column = &morph->columns[x];
            const uint32_t joined = -uj_bit_at(uj_joined(morph, -1), x);
            const uj_arm up = uj_arm_within(
                (column->up_steps + 1U) & joined,
                (column->up_code & joined) | (column_code(morph, x, -1) & ~joined), reach);
            uint32_t steps = (column->down_steps - 1U) & joined;
            while (steps <= reach && uj_bit_at(uj_joined(morph, (int32_t)steps), x))
                steps++;
            const uj_arm down =
                uj_arm_within(steps, column_code(morph, x, (int32_t)uj_min(steps, reach)), reach);
            *column = (uj_column){(uint8_t)up.steps, (uint8_t)up.code, (uint8_t)down.steps};

            const uj_edge_shares shares = uj_run_shares(up, down);
            const uint32_t straight = uj_bit_at(morph->diagonal_above, x) - 1;
            morph->sideways[2 * x] = (uint16_t)(shares.before & straight);
            morph->sideways[2 * x + 1] = (uint16_t)(shares.after & straight);
        }
    }
}
