/* lutaa's shares along a run, in place of uj_run_shares. They are signed, and kept as 12 bits of
 * two's complement. docs/lutaa.md defines them. */
#ifndef UJ_KERNELS_FITTED_RUNS_H
#define UJ_KERNELS_FITTED_RUNS_H

#include "lutaa.h"
#include "runs.h"

enum {
    UJ_LUTAA_REACH_X = 32,
    UJ_LUTAA_REACH_Y = 8,

    UJ_NEAR_STEPS = 3,     /* an end fewer steps away than this has a state of its own */
    UJ_LONGEST_ONWARD = 3, /* of the next step of the stair */
    UJ_END_STATES = 32,
    UJ_PLAIN_STATES = 8 * UJ_NEAR_STEPS, /* the first of those without a lone crossing */
    UJ_AFTER_STATE = 4,
};

UJ_INLINE bool uj_crossing_is_lone(uint32_t code)
{
    return ((code ^ code >> 1) & UJ_CROSSING_BEFORE) != 0;
}

/* Which way an end's crossing leaves the run: -1 for the side before, and 1 for the side after. */
UJ_INLINE int32_t uj_turn_of(uint32_t code)
{
    return (int32_t)(code & UJ_CROSSING_AFTER) / 2 - 1;
}

/* The length of the next step, from the three edges past an end, in the order of their pixels. The
 * constants hold two bits for each such three. */
UJ_INLINE uint32_t uj_onward_back(uint32_t edges)
{
    return 0xe500U >> 2 * (edges & 7) & 3;
}

UJ_INLINE uint32_t uj_onward_forth(uint32_t edges)
{
    return 0xc484U >> 2 * (edges & 7) & 3;
}

/* `onward` counts the edges that go on from the far tip of the end's crossing, if it has just one.
 */
UJ_INLINE uint32_t uj_end_state(uj_arm arm, uint32_t onward)
{
    const uint32_t after = arm.code & UJ_CROSSING_AFTER ? UJ_AFTER_STATE : 0;
    const bool lone = uj_crossing_is_lone(arm.code);
    const uint32_t near = after + (lone ? 8 * arm.steps + onward : UJ_PLAIN_STATES + arm.steps);
    return arm.steps < UJ_NEAR_STEPS ? near : UJ_END_STATES - 1;
}

/* Whether an end could be that of an upright rectangle's side: it has no crossing, or one that goes
 * on as a corner. */
UJ_INLINE bool uj_end_is_square(uint32_t code)
{
    enum { SQUARE_CODES = 0x3b0b };
    return SQUARE_CODES >> code & 1;
}

/* All ones, unless the run could be an upright rectangle's side, which is left sharp. */
UJ_INLINE uint32_t uj_run_counts(uint32_t back_code, uint32_t forth_code)
{
    return uj_end_is_square(back_code) && uj_end_is_square(forth_code) ? 0 : UINT32_MAX;
}

UJ_INLINE uint32_t uj_ramp_index(bool back_nearer, uint32_t back_code, uint32_t forth_code)
{
    return back_nearer ? back_code << 4 | forth_code : forth_code << 4 | back_code;
}

UJ_INLINE uint32_t uj_ramp_gains(bool back_nearer, uint32_t back_code, uint32_t forth_code)
{
    return uj_ramp_table[uj_ramp_index(back_nearer, back_code, forth_code)];
}

/* |back - forth| / 2n in Q0.17: uj_run_area, but 0 in the middle, where neither end is nearer. */
UJ_INLINE uint32_t uj_ramp_area(uint32_t back_steps, uint32_t forth_steps)
{
    return uj_abs_diff(back_steps, forth_steps) * uj_area_table[back_steps + forth_steps + 1];
}

/* gain * area + stair, with the gain in 64ths and the stair in 256ths. */
UJ_INLINE int32_t uj_unlimited_share(int32_t gain, uint32_t area, int32_t stair)
{
    enum { DROPPED = 17 + 6 - UJ_SHARE_BITS };
    return ((gain * (int32_t)area + (1 << (DROPPED - 1))) >> DROPPED) +
           stair * (1 << (UJ_SHARE_BITS - 8));
}

/* The share of one side, whose gain and stair are the lowest bytes of `gains` and `stairs`. */
UJ_INLINE uint32_t uj_fitted_share(uint32_t gains, uint32_t area, uint32_t stairs)
{
    const int32_t share =
        uj_unlimited_share(uj_sign_extend(gains, 8), area, uj_sign_extend(stairs, 8));
    const int32_t most = UJ_HALF_SHARE - 1;
    return (uint32_t)(share < ~most ? ~most : share > most ? most : share) & UJ_SHARE_MAX;
}

UJ_INLINE uj_edge_shares uj_fitted_shares(uj_arm back, uj_arm forth, uint32_t back_state,
                                          uint32_t forth_state)
{
    const uint32_t counts = uj_run_counts(back.code, forth.code);
    const uint32_t gains = uj_ramp_gains(back.steps < forth.steps, back.code, forth.code) & counts;
    const uint32_t stairs = uj_stair_table[back_state * UJ_END_STATES + forth_state] & counts;
    const uint32_t area = uj_ramp_area(back.steps, forth.steps);
    const uj_edge_shares shares = {uj_fitted_share(gains, area, stairs),
                                   uj_fitted_share(gains >> 8, area, stairs >> 8)};
    return shares;
}

#endif
