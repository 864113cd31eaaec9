/* Portable runs: finds the horizontal and vertical runs, and weighs each edge along them. */
#include "c_stream/stream/list.h"
#include "stairs.h"

static uj_edge_shares weigh(const uj_morph *morph, uj_arm back, uj_arm forth, int32_t offset,
                            uint8_t *lengths, size_t x)
{
    if (uj_is_shifted(morph))
        return uj_shifted_run_shares(back, forth, offset);
    if (uj_runs_compete(uj_rules_in(morph).blend))
        lengths[x] = (uint8_t)(back.steps + forth.steps + 1);
    return uj_run_shares(uj_rules_in(morph), back, forth);
}

/* The code of a run of the centre row that ends left of column x. */
UJ_INLINE uint32_t row_code(const uj_morph *morph, size_t x)
{
    const uint8_t *gains = morph->row_gains;
    return (morph->codes[x] & morph->code_mask) |
           (uj_solves_heights(morph) ? uj_code_of_gains(gains[2 * x], gains[2 * x + 1]) : 0);
}

void uj_weigh_rows_portable(uj_morph *morph)
{
    uj_bits_without(morph->scratch, uj_top_edges(morph, 0), morph->diagonal, morph->words);
    const uj_word *joined = morph->joined_along;
    const uint32_t reach = (uint32_t)morph->reach_x;
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const size_t x = list.x[i];
            const uint32_t back = uj_ones_up_to(joined, (ptrdiff_t)x, reach);
            const uint32_t forth = uj_ones_after(joined, (ptrdiff_t)x, reach);
            const uj_arm left = uj_arm_within(back, row_code(morph, x - back), reach),
                         right = uj_arm_within(forth, row_code(morph, x + forth + 1), reach);
            const uj_edge_shares shares =
                uj_is_fitted(morph)
                    ? uj_fitted_row_shares(morph, (ptrdiff_t)x, left, right)
                    : weigh(morph, left, right, morph->offset.y, morph->lengths_below, x);
            morph->down[x] = (uint16_t)shares.before;
            morph->next_up[x] = (uint16_t)shares.after;
        }
    }
}

/* The code of a vertical run left of column x that ends at the top of the row dy. */
UJ_INLINE uint32_t column_code(const uj_morph *morph, ptrdiff_t x, int32_t dy)
{
    uint32_t code =
        (uint32_t)uj_bits_from(uj_top_edges(morph, dy), x - 2) & morph->code_mask & UJ_EDGE_CODE;
    if (morph->splitting)
        code |= uj_bit_at(uj_edge_bits(morph, dy, UJ_SPLITS), x) * UJ_SPLIT;
    if (uj_solves_heights(morph))
        code |= uj_code_of_gains(uj_top_gains(morph, dy)[x - 1], uj_top_gains(morph, dy)[x]);
    return code;
}

/* Each column resumes from where the row above left it, so a run is walked once however long. */
void uj_weigh_columns_portable(uj_morph *morph)
{
    const uint32_t reach = (uint32_t)morph->reach_y;
    uint8_t *gains = uj_solves_heights(morph) ? morph->column_gains : NULL;
    uj_list list;
    for (uj_list_start(&list, uj_left_edges(morph, -1), morph->words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const ptrdiff_t x = list.x[i];
            uj_column *column = &morph->columns[x];
            const bool joined = uj_bit_at(uj_joined(morph, -1), x);
            const uint32_t kept_code =
                column->up_code | (gains ? (uint32_t)gains[x] << UJ_SHAPE_BITS : 0);
            const uj_arm up = joined ? uj_arm_within(column->up_steps + 1U, kept_code, reach)
                                     : (uj_arm){0, column_code(morph, x, -1)};
            uint32_t steps = joined ? column->down_steps - 1U : 0;
            while (steps <= reach && uj_bit_at(uj_joined(morph, (int32_t)steps), x))
                steps++;
            const uj_arm down =
                uj_arm_within(steps, column_code(morph, x, (int32_t)uj_min(steps, reach)), reach);
            *column =
                (uj_column){(uint8_t)up.steps, up.code % (1 << UJ_SHAPE_BITS), (uint8_t)down.steps};
            if (gains)
                gains[x] = (uint8_t)(up.code >> UJ_SHAPE_BITS);

            if (uj_bit_at(morph->diagonal_above, x))
                continue;
            const uj_edge_shares shares =
                uj_is_fitted(morph)
                    ? uj_fitted_column_shares(morph, x, up, down)
                    : weigh(morph, up, down, morph->offset.x, morph->lengths_left, (size_t)x);
            morph->sideways[2 * x] = (uint16_t)shares.before;
            morph->sideways[2 * x + 1] = (uint16_t)shares.after;
        }
    }
}
