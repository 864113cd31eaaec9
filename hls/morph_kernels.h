/* The morphological filters' choice of stages, and the arithmetic of their weights: the library's
 * kernels, as functions from words to a word. They have no state, so a tool can pipeline each
 * alone. */
#ifndef UNJAG_HLS_MORPH_KERNELS_H
#define UNJAG_HLS_MORPH_KERNELS_H

#include "blend.h"
#include "c_stream/kernels/samples.h"
#include "c_stream/kernels/weights.h"

#define UJ_RULES              uj_rules_of(UJ_TOP)
#define UJ_STOPS_AT_CROSSINGS UJ_RULES.stops_at_crossings

/* The parameters, less those that the filter does not have.
 * NOLINTBEGIN(misc-redundant-expression): a default is itself a test of UJ_TOP. */
enum {
    UJ_SOURCE = (UNJAG_EDGES)&UJ_COLOR_EDGES,
    UJ_SURFACES = (UNJAG_EDGES)&UJ_SURFACE_EDGES,
    UJ_PREDICATED = UNJAG_PREDICATION != UNJAG_PREDICATION_OFF,
    UJ_LOCAL_CONTRAST = UNJAG_LOCAL_CONTRAST != 0,
    UJ_SPLITTING = UNJAG_SPLITTING != 0,
    UJ_HAS_GAINS = UJ_TOP_HAS(SOLVED_HEIGHTS) && UNJAG_SOLVED_HEIGHTS,
    UJ_CORNERS = UJ_TOP_HAS(CORNERS) && UNJAG_CORNERS,
    UJ_REACH_X = UNJAG_REACH_X,
    UJ_REACH_Y = UNJAG_REACH_Y,
    UJ_CAPPED_REACH = UNJAG_DIAGONAL_REACH < UJ_REACH_Y ? UNJAG_DIAGONAL_REACH : UJ_REACH_Y,
    UJ_DIAGONAL_REACH = UJ_TOP_HAS(DIAGONAL_REACH) && UJ_CAPPED_REACH > 1 ? UJ_CAPPED_REACH : 0,
    UJ_ABOVE = UJ_DIAGONAL_REACH > 2 ? UJ_DIAGONAL_REACH : 2,
    UJ_BESIDE = UJ_DIAGONAL_REACH,

    UJ_PLANES_ARE_OFFERED = (UJ_TOP_TAKES(DEPTH) || !(UJ_SURFACES & UNJAG_EDGES_DEPTH)) &&
                            (UJ_TOP_TAKES(NORMAL) || !(UJ_SURFACES & UNJAG_EDGES_NORMAL)) &&
                            (UJ_TOP_TAKES(ID) || !(UJ_SURFACES & UNJAG_EDGES_ID)) &&
                            ((UJ_TOP_TAKES(PREDICATE) && UJ_SOURCE != 0) || !UJ_PREDICATED),
};
/* NOLINTEND(misc-redundant-expression) */

#include "edge_kernels.h"

/* ---- Heights ---- */

/* The pixel on either side of a crossing comes as three sums: its previous neighbour's across the
 * runs, its own, and its next neighbour's. */
UJ_INLINE uint32_t uj_three_sums(uint32_t previous, uint32_t own, uint32_t next)
{
    return previous | own << UJ_SUM_BITS | next << 2 * UJ_SUM_BITS;
}

/* The gain of a crossing, xor UJ_PLAIN_GAIN. */
UJ_INLINE uint32_t uj_gain_kernel(uint32_t before, uint32_t after, bool falls, bool rises)
{
    const uint32_t inner = falls ? after : before, outer = falls ? before : after;
    const uint32_t gain =
        uj_step_gain(uj_sum_in(inner >> UJ_SUM_BITS), uj_sum_in(inner >> 2 * UJ_SUM_BITS),
                     uj_sum_in(outer), uj_sum_in(outer >> UJ_SUM_BITS));
    return falls != rises ? gain ^ UJ_PLAIN_GAIN : 0;
}

/* ---- Shares ---- */

/* Above the pair of shares across an edge lies the run's length, if runs compete. */
enum { UJ_LENGTH_AT = 24 };

/* The bits that say which sample this is, to a filter that has any off the centre. */
enum { UJ_SECOND_SAMPLE = 1, UJ_ODD_FRAME = 2 };

UJ_INLINE uj_subsample uj_offset_in(uint32_t sample)
{
    return uj_offset_of_sample(UJ_TOP, sample & UJ_SECOND_SAMPLE, sample & UJ_ODD_FRAME);
}

UJ_INLINE uint32_t uj_run_kernel(uint32_t back_arm, uint32_t forth_arm, uint32_t sample,
                                 bool vertical)
{
    const uj_arm back = uj_arm_of(back_arm), forth = uj_arm_of(forth_arm);
    const int32_t offset = vertical ? uj_offset_in(sample).x : uj_offset_in(sample).y;
    const uj_edge_shares shares = uj_is_subsampled(UJ_TOP)
                                      ? uj_shifted_run_shares(back, forth, offset)
                                      : uj_run_shares(UJ_RULES, back, forth);
    const uint32_t length = uj_runs_compete(UJ_RULES.blend) ? back.steps + forth.steps + 1 : 0;
    return uj_pair(shares.before, shares.after) | length << UJ_LENGTH_AT;
}

/* In SMAA that place marks a pixel that is on a diagonal. */
enum { UJ_ON_DIAGONAL = 1 << UJ_LENGTH_AT };

/* One way along a stair, a bit for each step and the nearest lowest: its riser, the top edge that
 * goes on from that, and the top edge that lies past the step's end instead. */
typedef struct {
    uint64_t risers, tops, besides;
} uj_stair;

/* Downwards, a last top edge without a riser still counts. */
UJ_INLINE uint32_t uj_stair_arm(uj_stair stair, bool down)
{
    const uint32_t reach = down ? UJ_DIAGONAL_REACH : uj_max(UJ_DIAGONAL_REACH, 1) - 1;
    const uint64_t codes[] = {stair.risers, stair.besides};
    return uj_arm_to_stop(~(stair.risers & (stair.tops | (uint64_t)down << reach)), reach, codes,
                          2);
}

UJ_INLINE uint32_t uj_one_diagonal(uj_arm left, uj_arm right, bool falling, uint32_t sample)
{
    const uj_edge_shares shares = uj_shifted_diagonal_shares(
        left, right, falling, uj_diagonal_shift(uj_offset_in(sample), falling));
    return uj_is_diagonal(left.steps, right.steps)
               ? uj_pair(shares.before, shares.after) | UJ_ON_DIAGONAL
               : 0;
}

/* The shares across a top edge from the stairs through it. */
UJ_INLINE uint32_t uj_diagonal_kernel(uint32_t rising_down, uint32_t rising_up,
                                      uint32_t falling_down, uint32_t falling_up, uint32_t sample)
{
    const uint32_t rising =
        uj_one_diagonal(uj_arm_of(rising_down), uj_arm_of(rising_up), false, sample);
    const uint32_t falling =
        uj_one_diagonal(uj_arm_of(falling_up), uj_arm_of(falling_down), true, sample);
    return uj_pair(uj_add_shares(uj_first(rising), uj_first(falling)),
                   uj_add_shares(uj_second(rising), uj_second(falling))) |
           ((rising | falling) & UJ_ON_DIAGONAL);
}

/* A diagonal replaces both of its pixel's runs. */
UJ_INLINE uint32_t uj_top_edge_kernel(bool present, uint32_t row, uint32_t diagonal)
{
    return !present ? 0 : diagonal & UJ_ON_DIAGONAL ? diagonal : row;
}

/* ---- Weights ---- */

/* From a pair of shares on one axis. */
UJ_INLINE uint32_t uj_pair_kernel(uint32_t shares, bool sideways)
{
    const uj_weights weights = uj_weights_of(uj_first(shares), uj_second(shares));
    return uj_axis_word(sideways, weights.before, weights.after);
}

/* From the pairs of shares (up, down) and (left, right), and a byte for each run's length. Gives
 * the word of all sides if the rule takes them, and else that of an axis: of two passes, the
 * second's. */
UJ_INLINE uint64_t uj_weights_kernel(uint32_t vertical, uint32_t horizontal, uint32_t lengths)
{
    const unsigned rule = UJ_RULES.blend;
    const uj_sides shares = uj_sides_of_pairs(vertical, horizontal);
    if (uj_takes_all_sides(rule))
        return uj_sides_word(uj_voted_weights(shares, rule == UJ_BLEND_CUBED));
    if (rule == UJ_BLEND_TWO_PASSES)
        return uj_pair_kernel(horizontal, true);
    const uj_axis axis = uj_choose_axis(
        rule, shares,
        (uj_sides){{lengths & 255, lengths >> 8 & 255, lengths >> 16 & 255, lengths >> 24}});
    return uj_pair_kernel(uj_pair(axis.before, axis.after), axis.sideways);
}

/* The blend that takes such a word. */
UJ_INLINE uint64_t uj_blend_by_rule(uj_light_cross c, uint64_t weights)
{
    return uj_takes_all_sides(UJ_RULES.blend)
               ? uj_blend_sides_kernel(c.own, c.up, c.down, c.left, c.right, weights)
               : uj_blend_axis_kernel(c.own, c.up, c.down, c.left, c.right, (uint32_t)weights);
}

#endif
