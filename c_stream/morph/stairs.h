/* lutaa's runs on the portable path. Where an end is near, they also look past it, at the next step
 * of the stair. */
#ifndef UJ_MORPH_STAIRS_H
#define UJ_MORPH_STAIRS_H

#include "c_stream/kernels/fitted_runs.h"
#include "morph.h"

/* Across the top edge of the centre row's pixel x. */
UJ_INLINE uj_edge_shares uj_fitted_row_shares(const uj_morph *morph, ptrdiff_t x, uj_arm back,
                                              uj_arm forth)
{
    const uj_word behind = uj_bits_from(uj_top_edges(morph, uj_turn_of(back.code)),
                                        x - (ptrdiff_t)back.steps - UJ_LONGEST_ONWARD);
    const uj_word ahead =
        uj_bits_from(uj_top_edges(morph, uj_turn_of(forth.code)), x + (ptrdiff_t)forth.steps + 1);
    return uj_fitted_shares(back, forth, uj_end_state(back, uj_onward_back((uint32_t)behind)),
                            uj_end_state(forth, uj_onward_forth((uint32_t)ahead)));
}

/* Of an arm that goes up (-1) or down (1) from the output row. */
UJ_INLINE uint32_t uj_column_end_state(const uj_morph *morph, ptrdiff_t x, uj_arm arm, int32_t way)
{
    const int32_t last = -1 + way * (int32_t)uj_min(arm.steps, UJ_NEAR_STEPS - 1);
    uint32_t onward = 0, unbroken = 1;
#pragma GCC unroll 3
    for (int32_t n = 1; n <= UJ_LONGEST_ONWARD; n++)
        onward += unbroken &=
            uj_bit_at(uj_left_edges(morph, last + n * way), x + uj_turn_of(arm.code));
    return uj_end_state(arm, onward);
}

/* Across the left edge of the output row's pixel x. */
UJ_INLINE uj_edge_shares uj_fitted_column_shares(const uj_morph *morph, ptrdiff_t x, uj_arm up,
                                                 uj_arm down)
{
    return uj_fitted_shares(up, down, uj_column_end_state(morph, x, up, -1),
                            uj_column_end_state(morph, x, down, 1));
}

#endif
