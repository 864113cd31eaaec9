/* The shares along a horizontal or vertical run of edges, by SMAA's patterns (Jimenez, Echevarria,
 * Sousa and Gutierrez).
 *
 * A run lies between a line of pixels "before" it (above or left) and one "after" it. Each of its
 * ends has a code: four bits for the perpendicular edges at that end, from the line two before to
 * the line two after. An end that the reach cuts off has code 0. */
#ifndef UJ_KERNELS_RUNS_H
#define UJ_KERNELS_RUNS_H

#include "fixed.h"
#include "tables.h"

enum {
    UJ_CORNER_BEFORE = 1,
    UJ_CROSSING_BEFORE = 2,
    UJ_CROSSING_AFTER = 4,
    UJ_CORNER_AFTER = 8,
    UJ_CROSSINGS = UJ_CROSSING_BEFORE | UJ_CROSSING_AFTER,
    UJ_WHOLE_CODE = 15,
};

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

/* A pattern packs each side's gain, in eighths of the area, and whether the run is a U. */
enum { UJ_GAIN_BITS = 5, UJ_GAIN_MASK = 31, UJ_PATTERN_U = 1 << (2 * UJ_GAIN_BITS) };

/* The crossing that an end counts as: one with both counts as the opposite of the other end. */
UJ_INLINE unsigned uj_counted_crossing(unsigned code, unsigned other_code)
{
    const unsigned own = code & UJ_CROSSINGS, other = other_code & UJ_CROSSINGS;
    if (own != UJ_CROSSINGS)
        return own;
    return other ? other ^ UJ_CROSSINGS : 0;
}

/* Only the nearer end gives area, or both in a tie. A corner edge at the nearer end leaves a
 * quarter of it; in a tie, each takes off half as much. */
UJ_INLINE unsigned uj_side_gain(uj_nearer nearer, bool back_counts, bool forth_counts,
                                bool back_corner, bool forth_corner)
{
    if (nearer == UJ_BACK_NEARER)
        return back_counts ? (back_corner ? 2 : 8) : 0;
    if (nearer == UJ_FORTH_NEARER)
        return forth_counts ? (forth_corner ? 2 : 8) : 0;
    return (unsigned)((back_counts + forth_counts) * (8 - 3 * (back_corner + forth_corner)));
}

UJ_INLINE uint32_t uj_run_pattern(uj_nearer nearer, unsigned back_code, unsigned forth_code)
{
    const unsigned back = uj_counted_crossing(back_code, forth_code);
    const unsigned forth = uj_counted_crossing(forth_code, back_code);
    const unsigned before =
        uj_side_gain(nearer, back == UJ_CROSSING_BEFORE, forth == UJ_CROSSING_BEFORE,
                     back_code & UJ_CORNER_BEFORE, forth_code & UJ_CORNER_BEFORE);
    const unsigned after =
        uj_side_gain(nearer, back == UJ_CROSSING_AFTER, forth == UJ_CROSSING_AFTER,
                     back_code & UJ_CORNER_AFTER, forth_code & UJ_CORNER_AFTER);
    return before | after << UJ_GAIN_BITS | (back && back == forth ? UJ_PATTERN_U : 0U);
}

UJ_INLINE uint32_t uj_pattern_index(uj_nearer nearer, unsigned back_code, unsigned forth_code)
{
    return (uint32_t)nearer << 8 | back_code << 4 | forth_code;
}

UJ_INLINE uint32_t uj_short_u_index(uint32_t near_steps, uint32_t far_steps)
{
    return UJ_SHORT_U_BASE + near_steps * UJ_SHORT_U_LENGTH + far_steps;
}

enum { UJ_AREA_BITS = 19 };

/* The area, in Q0.19, that the nearer end gives: |back - forth| / 2n, or 1 / 8n in the middle of a
 * run of n pixels. */
UJ_INLINE uint32_t uj_run_area(uint32_t back_steps, uint32_t forth_steps, bool u_shape)
{
    const uint32_t length = back_steps + forth_steps + 1;
    const uint32_t near = uj_min(back_steps, forth_steps), far = uj_max(back_steps, forth_steps);
    const bool short_u = u_shape && length < UJ_SHORT_U_LENGTH;
    const uint32_t eighths = short_u ? 8 : uj_max(4 * (far - near), 1);
    return eighths * uj_area_table[short_u ? uj_short_u_index(near, far) : length];
}

enum { UJ_GAINED_AREA_SHIFT = UJ_AREA_BITS + 3 - UJ_SHARE_BITS };

UJ_INLINE uj_edge_shares uj_pattern_shares(uint32_t pattern, uint32_t area)
{
    const uj_edge_shares shares = {
        uj_round_off(area * (pattern & UJ_GAIN_MASK), UJ_GAINED_AREA_SHIFT),
        uj_round_off(area * (pattern >> UJ_GAIN_BITS & UJ_GAIN_MASK), UJ_GAINED_AREA_SHIFT),
    };
    return shares;
}

UJ_INLINE uj_edge_shares uj_run_shares(uj_arm back, uj_arm forth)
{
    const uj_nearer nearer = uj_nearer_end(back.steps, forth.steps);
    const uint32_t pattern = uj_pattern_table[uj_pattern_index(nearer, back.code, forth.code)];
    return uj_pattern_shares(pattern, uj_run_area(back.steps, forth.steps, pattern & UJ_PATTERN_U));
}

#endif
