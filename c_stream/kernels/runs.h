/* The shares along a horizontal or vertical run of edges.
 *
 * A run lies between a line of pixels "before" it (above or left) and one "after" it. Each of its
 * ends has a code: four bits for the perpendicular edges at that end, from the line two before to
 * the line two after, and then what the options add. An end that the reach cuts off has code 0.
 *
 *                    |   UJ_CORNER_BEFORE
 *          before    |   UJ_CROSSING_BEFORE
 *     ---- the run --+
 *          after     |   UJ_CROSSING_AFTER
 *                    |   UJ_CORNER_AFTER
 */
#ifndef UJ_KERNELS_RUNS_H
#define UJ_KERNELS_RUNS_H

#include "heights.h"
#include "rules.h"
#include "tables.h"

enum {
    UJ_CORNER_BEFORE = 1,
    UJ_CROSSING_BEFORE = 2,
    UJ_CROSSING_AFTER = 4,
    UJ_CORNER_AFTER = 8,
    UJ_CROSSINGS = UJ_CROSSING_BEFORE | UJ_CROSSING_AFTER,
    UJ_EDGE_CODE = 15,
    UJ_SPLIT = 16, /* the edges go on, with the other sign */
    UJ_SHAPE_BITS = 5,
    UJ_HEIGHT_BITS = 4,
    UJ_CODE_BITS = UJ_SHAPE_BITS + 2 * UJ_HEIGHT_BITS,
};

/* The part of a code that holds the gains of its two crossings. It is 0 for plain ones. */
UJ_INLINE uint32_t uj_code_of_gains(uint32_t before, uint32_t after)
{
    return ((before ^ UJ_PLAIN_GAIN) | (after ^ UJ_PLAIN_GAIN) << UJ_HEIGHT_BITS) << UJ_SHAPE_BITS;
}

/* One way along a run from a pixel: the steps to its last pixel, and the code of the end there. */
typedef struct {
    uint32_t steps, code;
} uj_arm;

UJ_INLINE uj_arm uj_arm_within(uint32_t steps, uint32_t code, uint32_t reach)
{
    const uj_arm arm = {uj_min(steps, reach), steps > reach ? 0 : code};
    return arm;
}

/* What the pixels on either side of an edge take from each other. */
typedef struct {
    uint32_t before, after;
} uj_edge_shares;

typedef enum { UJ_BACK_NEARER, UJ_ENDS_TIED, UJ_FORTH_NEARER } uj_nearer;

UJ_INLINE uj_nearer uj_nearer_end(uint32_t back_steps, uint32_t forth_steps)
{
    return (uj_nearer)((back_steps >= forth_steps) + (back_steps > forth_steps));
}

/* Which of an end's crossings the silhouette is drawn from: the rule settles an end with two. */
UJ_INLINE unsigned uj_counted_sides(unsigned rule, uint32_t code, uint32_t other_code, bool back)
{
    const unsigned own = code & UJ_CROSSINGS;
    const unsigned other = other_code & UJ_SPLIT ? 0 : other_code & UJ_CROSSINGS;
    if (code & UJ_SPLIT)
        return UJ_CROSSINGS;
    if (own != UJ_CROSSINGS || rule == UJ_ENDS_EACH)
        return own;
    if (other == UJ_CROSSINGS && rule == UJ_ENDS_SHAPES)
        return back ? UJ_CROSSING_AFTER : UJ_CROSSING_BEFORE;
    return other ? other ^ UJ_CROSSINGS : 0;
}

/* The gain, in eighths, from an end to side 0 (before) or 1 (after). */
UJ_INLINE uint32_t uj_end_gain(unsigned sides, uint32_t code, unsigned side)
{
    const uint32_t solved = code >> (UJ_SHAPE_BITS + side * UJ_HEIGHT_BITS) & 15;
    if (!(sides & (side ? UJ_CROSSING_AFTER : UJ_CROSSING_BEFORE)))
        return 0;
    return code & UJ_SPLIT ? UJ_PLAIN_GAIN : solved ^ UJ_PLAIN_GAIN;
}

/* Each side's gain, in eighths of the area, and whether the run is a U to be rounded. */
typedef struct {
    uint32_t gain[2];
    bool round_u;
} uj_pattern;

/* Only the nearer end gives area, or both in a tie. A corner edge at the nearer end leaves a
 * quarter of it; in a tie, each takes off half as much. */
UJ_INLINE uj_pattern uj_run_pattern(uj_rules rules, uj_nearer nearer, uint32_t back_code,
                                    uint32_t forth_code)
{
    const unsigned back = uj_counted_sides(rules.ends, back_code, forth_code, true);
    const unsigned forth = uj_counted_sides(rules.ends, forth_code, back_code, false);
    const bool from_back = nearer != UJ_FORTH_NEARER, from_forth = nearer != UJ_BACK_NEARER;
    uj_pattern pattern;
    pattern.round_u = rules.rounds_short_u && back == forth && back && back != UJ_CROSSINGS;
    for (unsigned side = 0; side < 2; side++) {
        const unsigned corner = side ? UJ_CORNER_AFTER : UJ_CORNER_BEFORE;
        const unsigned corners =
            (unsigned)((from_back && (back_code & corner)) + (from_forth && (forth_code & corner)));
        const uint32_t gain = uj_end_gain(from_back ? back : 0, back_code, side) +
                              uj_end_gain(from_forth ? forth : 0, forth_code, side);
        pattern.gain[side] = gain * (8 - (nearer == UJ_ENDS_TIED ? 3 : 6) * corners) >> 3;
    }
    return pattern;
}

UJ_INLINE uint32_t uj_short_u_index(uint32_t near_steps, uint32_t far_steps)
{
    return UJ_SHORT_U_BASE + near_steps * UJ_SHORT_U_LENGTH + far_steps;
}

enum { UJ_AREA_BITS = 19 };

/* An area as a product. */
typedef struct {
    uint32_t eighths, entry; /* of uj_area_table */
} uj_area_factors;

UJ_INLINE uj_area_factors uj_run_area_factors(uint32_t back_steps, uint32_t forth_steps,
                                              bool u_shape)
{
    const uint32_t length = back_steps + forth_steps + 1;
    const uint32_t near = uj_min(back_steps, forth_steps), far = uj_max(back_steps, forth_steps);
    const bool short_u = u_shape && length < UJ_SHORT_U_LENGTH;
    const uj_area_factors factors = {short_u ? 8 : uj_max(4 * (far - near), 1),
                                     uj_area_table[short_u ? uj_short_u_index(near, far) : length]};
    return factors;
}

/* The area, in Q0.19, that the nearer end gives: |back - forth| / 2n, or 1 / 8n in the middle of a
 * run of n pixels. */
UJ_INLINE uint32_t uj_run_area(uint32_t back_steps, uint32_t forth_steps, bool u_shape)
{
    const uj_area_factors factors = uj_run_area_factors(back_steps, forth_steps, u_shape);
    return factors.eighths * factors.entry;
}

enum { UJ_GAINED_AREA_SHIFT = UJ_AREA_BITS + 3 - UJ_SHARE_BITS };

UJ_INLINE uint32_t uj_gained_share(uint32_t area, uint32_t gain)
{
    return uj_round_shift(area * gain, UJ_GAINED_AREA_SHIFT);
}

UJ_INLINE uj_edge_shares uj_run_shares(uj_rules rules, uj_arm back, uj_arm forth)
{
    const uj_pattern pattern =
        uj_run_pattern(rules, uj_nearer_end(back.steps, forth.steps), back.code, forth.code);
    const uint32_t area = uj_run_area(back.steps, forth.steps, pattern.round_u);
    const uj_edge_shares shares = {uj_gained_share(area, pattern.gain[0]),
                                   uj_gained_share(area, pattern.gain[1])};
    return shares;
}

#endif
