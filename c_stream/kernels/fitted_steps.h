/* lutaa-ui: no step, no blend. It sorts the ends of runs into kinds, and reads lutaa's arithmetic
 * from tables of its own. docs/lutaa.md defines it.
 *
 *     . . . # #      . . . . .      . . . . .      . . . . .
 *     # # x # #      # # x . .      # # x . .      # # x o o
 *     # # # # #      # # # . .      . . . . .      # # # o o
 *     a step         a corner       a tip          a junction      (the right end of x's top edge)
 */
#ifndef UJ_KERNELS_FITTED_STEPS_H
#define UJ_KERNELS_FITTED_STEPS_H

#include "fitted_runs.h"

/* The kinds from UJ_CORNER on have a lone crossing, and 1 more if that is on the side after the
 * run. A step is named for the least length of the run that goes on from its crossing's tip. */
enum {
    UJ_NO_CROSSING,
    UJ_TWO_CROSSINGS,
    UJ_CORNER,
    UJ_TIP = 4,
    UJ_JUNCTION = 6,
    UJ_STEP_1 = 8,
    UJ_STEP_2 = 10,
    UJ_STEP_4 = 12,
    UJ_STEP_8 = 14,
    UJ_END_KINDS = 16,
};

enum {
    UJ_ONWARD_X = 8, /* the most edges of the next run that are counted */
    UJ_ONWARD_Y = 4,
    UJ_STEP_REACH_Y = 6, /* further down, those would lie past the newest line */
    UJ_NEAR_END = 2,     /* in fewer steps than this */
    UJ_SHUT = 0x80,      /* in place of a stair: the side has no weight */
    UJ_BUSY_REACH = 16,
    UJ_BUSY_LEVELS = 16,
};

/* `goes_on` says that the run's own line has an edge past the end, and `onward` counts those past
 * the tip of a lone crossing. */
UJ_INLINE uint32_t uj_end_kind(uint32_t code, bool goes_on, uint32_t onward)
{
    const uint32_t after = code & UJ_CROSSING_AFTER ? 1 : 0;
    const bool corner = code & (after ? UJ_CORNER_AFTER : UJ_CORNER_BEFORE);
    const uint32_t step = UJ_STEP_1 + 2 * (uint32_t)((onward >= 2) + (onward >= 4) + (onward >= 8));
    const uint32_t lone = goes_on ? UJ_JUNCTION : onward ? step : corner ? UJ_CORNER : UJ_TIP;
    return after + (uj_crossing_is_lone(code) ? lone : 0);
}

/* A wire thinner than a pixel breaks into dashes, each a line above or below the last. This tells
 * the next one by the first column after a tip that has an edge on the run's line or the tip's:
 * bits 1 and 2, with the lines beyond those in bits 0 and 3. Such a tip counts as a long step. */
UJ_INLINE bool uj_is_next_dash(uint32_t edges)
{
    return edges == 0x3 || edges == 0xc;
}

/* A step counts for the pixels within three times the length of the next run. So the corner of a
 * rounded box does not bend its side. */
UJ_INLINE uint32_t uj_step_reach(uint32_t kind, bool vertical)
{
    const uint32_t reach =
        kind < UJ_STEP_1 || kind >= UJ_STEP_8 ? UJ_LUTAA_REACH_X + 1 : 3U << (kind - UJ_STEP_1) / 2;
    return vertical && kind >= UJ_STEP_1 ? uj_min(reach, UJ_STEP_REACH_Y) : reach;
}

/* An arm whose code is its end's kind, as a pixel sees it. */
UJ_INLINE uj_arm uj_seen_arm(uj_arm arm, uint32_t step_reach)
{
    arm.code = arm.steps < step_reach ? arm.code : UJ_TIP + (arm.code & 1);
    return arm;
}

UJ_INLINE uint32_t uj_step_state(uj_arm arm)
{
    return arm.code + (arm.steps < UJ_NEAR_END ? UJ_END_KINDS : 0);
}

/* Each is UJ_HALF_SHARE more than the signed share, so that 0 can stand for no weight. */
UJ_INLINE uint32_t uj_step_share(uint32_t gains, uint32_t area, uint32_t stairs)
{
    return (stairs & 255) == UJ_SHUT ? 0 : uj_fitted_share(gains, area, stairs) ^ UJ_HALF_SHARE;
}

/* From two of uj_seen_arm. */
UJ_INLINE uj_edge_shares uj_step_shares(uj_arm back, uj_arm forth)
{
    const uint32_t gains =
        uj_ui_ramp_table[uj_ramp_index(back.steps < forth.steps, back.code, forth.code)];
    const uint32_t stairs =
        uj_ui_stair_table[uj_step_state(back) * UJ_END_STATES + uj_step_state(forth)];
    const uint32_t area = uj_ramp_area(back.steps, forth.steps);
    const uj_edge_shares shares = {uj_step_share(gains, area, stairs),
                                   uj_step_share(gains >> 8, area, stairs >> 8)};
    return shares;
}

/* Bits 8 to 10 of lutaa-ui's key: "already smooth", and the quarter that the greatest difference
 * lies in. */
UJ_INLINE uint32_t uj_contrast_key(uint32_t key, uint32_t greatest)
{
    return key | greatest >> 6 << (UJ_NEIGHBORS + 1);
}

UJ_INLINE uint32_t uj_busy_entry_of_count(uint32_t contrast_key, uint32_t count)
{
    return uj_ui_busy_table[(contrast_key >> UJ_NEIGHBORS) * UJ_BUSY_LEVELS +
                            uj_min(count, UJ_BUSY_LEVELS - 1)];
}

/* A signed byte of 256ths, for every side. `lefts` are the left edges of the line, from the pixel
 * UJ_BUSY_REACH - 1 before this one. Text has many. */
UJ_INLINE uint32_t uj_busy_entry(uint32_t contrast_key, uint32_t lefts)
{
    lefts -= lefts >> 1 & 0x55555555;
    lefts = (lefts & 0x33333333) + (lefts >> 2 & 0x33333333);
    return uj_busy_entry_of_count(contrast_key,
                                  ((lefts + (lefts >> 4)) & 0x0f0f0f0f) * 0x01010101 >> 24);
}

UJ_INLINE uj_sides uj_step_weights(uint32_t entry, uint32_t busy, uj_sides shares)
{
    int32_t sums[UJ_SIDES];
    UJ_UNROLLED
    for (unsigned side = 0; side < UJ_SIDES; side++)
        sums[side] = shares.of[side]
                         ? uj_share_of_byte(entry >> 8 * side) + uj_share_of_byte(busy) +
                               (int32_t)shares.of[side] - UJ_HALF_SHARE
                         : 0;
    return uj_limited_weights(sums);
}

#endif
