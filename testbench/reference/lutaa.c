#include "testbench/reference/lutaa.h"

#include "testbench/reference/numbers.h"
#include "testbench/reference/shares.h"

enum { NEIGHBOURS = 8, NEAR_STEPS = 3, LONGEST_ONWARD = 3 };

ref_settings ref_lutaa_settings(double threshold)
{
    return (ref_settings){.edges = REF_EDGES_COLOR,
                          .threshold = threshold,
                          .local_contrast = true,
                          .reach_x = 32,
                          .reach_y = 8,
                          .stop_at_crossings = true};
}

/* ---- The 3x3 pixels ---- */

/* Fills in each side's key, and returns the greatest difference. */
static double find_keys(const ref_image *in, const ref_settings *settings, int x, int y,
                        int keys[REF_SIDES])
{
    static const int ring[NEIGHBOURS][2] = {{0, -1}, {1, -1}, {1, 0},  {1, 1},
                                            {0, 1},  {-1, 1}, {-1, 0}, {-1, -1}};
    double differences[NEIGHBOURS], greatest = 0;
    for (int n = 0; n < NEIGHBOURS; n++) {
        differences[n] = ref_difference(ref_pixel_at(in, x, y),
                                        ref_pixel_at(in, x + ring[n][0], y + ring[n][1]), settings);
        greatest = fmax(greatest, differences[n]);
    }
    for (int side = 0; side < REF_SIDES; side++) {
        keys[side] = 0;
        for (int n = 0; n < NEIGHBOURS; n++) {
            const double difference = differences[(2 * side + n) % NEIGHBOURS];
            if (exceeds(difference, greatest / 2))
                keys[side] |= 1 << n;
            if (exceeds(difference, greatest / 8) && exceeds(0.75 * greatest, difference))
                keys[side] |= REF_SMOOTH_KEY;
        }
    }
    return greatest;
}

/* ---- The run on one side ---- */

/* An end as one of the run's two pixels sees it: "across" is the other's side of the run. */
typedef struct {
    int steps;
    bool corner_across, crossing_across, crossing_own, corner_own;
    int onward; /* the edges that go on from the far tip of a lone crossing */
} seen_end;

static seen_end see_end(const edge_view *view, run_end end, bool from_below)
{
    const bool up = end.crossing & CROSSING_UP, down = end.crossing & CROSSING_DOWN;
    seen_end seen = from_below
                        ? (seen_end){end.steps, end.corner_above, up, down, end.corner_below, 0}
                        : (seen_end){end.steps, end.corner_below, down, up, end.corner_above, 0};
    while (up != down && seen.onward < LONGEST_ONWARD &&
           has_top(view, end.x + (seen.onward + 1) * end.direction, end.y + (up ? -1 : 1)))
        seen.onward++;
    return seen;
}

/* Whether it could be the end of an upright rectangle's side. */
static bool is_square(seen_end end)
{
    if (end.crossing_across == end.crossing_own)
        return !end.crossing_own;
    return end.crossing_own ? end.corner_own : end.corner_across;
}

static int code_of(seen_end end)
{
    return end.corner_across + 2 * end.crossing_across + 4 * end.crossing_own + 8 * end.corner_own;
}

static int state_of(seen_end end)
{
    if (end.steps >= NEAR_STEPS)
        return REF_END_STATES - 1;
    if (end.crossing_across == end.crossing_own)
        return 8 * NEAR_STEPS + 4 * end.crossing_own + end.steps;
    return 8 * end.steps + 4 * end.crossing_own + end.onward;
}

/* For the pixel below T(x,y), or the one above it. */
static void look_along_run(const edge_view *view, const ref_settings *settings, int x, int y,
                           bool from_below, ref_lookup *lookup)
{
    if (!has_top(view, x, y))
        return;
    const straight_run run = ref_find_run(view, settings, x, y);
    const seen_end left = see_end(view, run.left, from_below);
    const seen_end right = see_end(view, run.right, from_below);
    if (is_square(left) && is_square(right))
        return;
    const seen_end near = left.steps < right.steps ? left : right;
    const seen_end far = left.steps < right.steps ? right : left;
    lookup->ramp = REF_RAMPS_AT + code_of(near) * REF_END_CODES + code_of(far);
    lookup->stair = REF_STAIRS_AT + state_of(left) * REF_END_STATES + state_of(right);
    lookup->area = (far.steps - near.steps) / (2.0 * run.length);
}

bool ref_lutaa_look_up(const ref_image *in, const ref_edge *edges, double threshold, int x, int y,
                       ref_lookup lookups[REF_SIDES])
{
    const ref_settings settings = ref_lutaa_settings(threshold);
    int keys[REF_SIDES];
    if (!at_least(find_keys(in, &settings, x, y, keys), threshold))
        return false;
    for (int side = 0; side < REF_SIDES; side++)
        lookups[side] = (ref_lookup){.key = keys[side]};
    if (edges) {
        const edge_view upright = {edges, in, false}, transposed = {edges, in, true};
        look_along_run(&upright, &settings, x, y, true, &lookups[0]);
        look_along_run(&transposed, &settings, y, x + 1, false, &lookups[1]);
        look_along_run(&upright, &settings, x, y + 1, false, &lookups[2]);
        look_along_run(&transposed, &settings, y, x, true, &lookups[3]);
    }
    return true;
}

/* ---- The weights ---- */

double ref_lutaa_sum(const double entries[REF_ENTRIES], ref_lookup lookup)
{
    const double of_run =
        lookup.ramp ? entries[lookup.ramp] * lookup.area + entries[lookup.stair] : 0;
    return entries[lookup.key] + fmin(fmax(of_run, -0.5), 0.5);
}

double ref_lutaa_limited(double sum)
{
    return fmin(fmax(sum, 0), 0.5);
}

double ref_lutaa_weights(const double entries[REF_ENTRIES], const ref_lookup lookups[REF_SIDES],
                         double weights[REF_SIDES])
{
    double total = 0;
    for (int side = 0; side < REF_SIDES; side++)
        total += weights[side] = ref_lutaa_limited(ref_lutaa_sum(entries, lookups[side]));
    for (int side = 0; exceeds(total, REF_MOST_TAKEN) && side < REF_SIDES; side++)
        weights[side] = fmin(weights[side], REF_MOST_TAKEN / REF_SIDES);
    return total;
}

int ref_mirrored_entry(int entry)
{
    if (entry >= REF_STAIRS_AT) {
        const int states = entry - REF_STAIRS_AT;
        return REF_STAIRS_AT + states % REF_END_STATES * REF_END_STATES + states / REF_END_STATES;
    }
    if (entry >= REF_RAMPS_AT)
        return entry;
    int mirrored = entry & REF_SMOOTH_KEY;
    for (int n = 0; n < NEIGHBOURS; n++)
        mirrored |= (entry >> n & 1) << (NEIGHBOURS - n) % NEIGHBOURS;
    return mirrored;
}
