/* Straight runs of top edges: their ends, the tuned patterns, short U shapes and corners. */
#include "testbench/reference/numbers.h"
#include "testbench/reference/shares.h"

/* A U shape this long or longer gets the plain ramp. */
#define LONG_U_LENGTH 32.0

enum { LEFTWARDS = -1, RIGHTWARDS = 1 };

typedef enum { CROSSING_NONE, CROSSING_UP, CROSSING_DOWN, CROSSING_BOTH } crossing;

/* One end, in column c, of a run of T(.,y). */
typedef struct {
    int steps; /* from the pixel to the last one of the run */
    crossing crossing;
    bool corner_above; /* L(c,y-2) */
    bool corner_below; /* L(c,y+1) */
} run_end;

double ref_ramp_area(int place, int length)
{
    if (2 * place + 2 <= length)
        return 0.5 * (1 - (2.0 * place + 1) / length);
    if (2 * place + 1 == length)
        return 1 / (8.0 * length);
    return 0;
}

static crossing crossing_at(const edge_view *view, int column, int y)
{
    bool up = has_left(view, column, y - 1);
    bool down = has_left(view, column, y);
    if (up)
        return down ? CROSSING_BOTH : CROSSING_UP;
    return down ? CROSSING_DOWN : CROSSING_NONE;
}

/* An end is cut off only if the walk would have gone on past the reach, and is then bare: it has no
 * crossing and no corner edge. A run that ends after exactly `reach` steps keeps both. */
static run_end find_end(const edge_view *view, int x, int y, int direction, int reach)
{
    for (int steps = 0; steps <= reach; steps++) {
        int here = x + direction * steps;
        int column = direction == LEFTWARDS ? here : here + 1;
        crossing found = crossing_at(view, column, y);
        if (found != CROSSING_NONE || !has_top(view, here + direction, y))
            return (run_end){
                .steps = steps,
                .crossing = found,
                .corner_above = has_left(view, column, y - 2),
                .corner_below = has_left(view, column, y + 1),
            };
    }
    return (run_end){.steps = reach, .crossing = CROSSING_NONE};
}

/* The tuned patterns: an end with both crossings completes a Z if it can, and else adds nothing. */
static crossing counts_as(crossing own, crossing other)
{
    if (own != CROSSING_BOTH)
        return own;
    if (other == CROSSING_UP)
        return CROSSING_DOWN;
    if (other == CROSSING_DOWN)
        return CROSSING_UP;
    return CROSSING_NONE;
}

/* The shorter a U, the more it is rounded off. */
static double short_u_area(double area, int length)
{
    return mix(sqrt(area / 2), area, fmin(length / LONG_U_LENGTH, 1));
}

/* What one end of the run gives. */
static share_pair end_shares(run_end own, run_end other)
{
    int length = own.steps + other.steps + 1;
    crossing side = counts_as(own.crossing, other.crossing);
    double area = ref_ramp_area(own.steps, length);

    if (side == counts_as(other.crossing, own.crossing))
        area = short_u_area(area, length);
    return (share_pair){
        .lower = side == CROSSING_DOWN ? area : 0,
        .upper = side == CROSSING_UP ? area : 0,
    };
}

/* The part of a share that a corner at this end takes away. Only the nearer end has a say. */
static double corner_strength(run_end own, run_end other, double corner_rounding)
{
    if (own.steps > other.steps)
        return 0;
    return own.steps == other.steps ? (1 - corner_rounding) / 2 : 1 - corner_rounding;
}

share_pair ref_run_shares(const edge_view *view, int x, int y, int reach, double corner_rounding)
{
    run_end left = find_end(view, x, y, LEFTWARDS, reach);
    run_end right = find_end(view, x, y, RIGHTWARDS, reach);
    share_pair from_left = end_shares(left, right);
    share_pair from_right = end_shares(right, left);

    double s0 = corner_strength(left, right, corner_rounding);
    double s1 = corner_strength(right, left, corner_rounding);
    double lower_keeps = saturate(1 - s0 * left.corner_below - s1 * right.corner_below);
    double upper_keeps = saturate(1 - s0 * left.corner_above - s1 * right.corner_above);

    return (share_pair){
        .lower = (from_left.lower + from_right.lower) * lower_keeps,
        .upper = (from_left.upper + from_right.upper) * upper_keeps,
    };
}
