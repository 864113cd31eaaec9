#include "testbench/reference/lutaa.h"

#include "c_stream/tables/fitted.h"

#include <stdlib.h>

enum { NEIGHBOURS = 8, NEAR_STEPS = 3, LONGEST_ONWARD = 3 };

/* Where a pixel's weights add up to more than this, each is cut to a quarter of it. */
#define MOST_TAKEN 0.875

/* The threshold is rounded down, which on whole levels changes no decision. */
ref_edge *ref_edges_for(const ref_reader *reader, const ref_image *in, double threshold)
{
    if (!reader->has_runs)
        return NULL;
    ref_edge *edges = allocate(pixel_count(in), sizeof *edges);
    unjag_config smaa = defaults_of(UNJAG_SMAA, NULL);
    smaa.edges = UNJAG_EDGES_COLOR;
    smaa.local_contrast = reader->local_contrast;
    smaa.threshold = (int32_t)(threshold * 65536);
    ref_find_edges(in, NULL, &smaa, edges);
    return edges;
}

/* ---- The 3x3 pixels ---- */

double ref_find_keys(const ref_image *in, int x, int y, int keys[REF_SIDES])
{
    static const int ring[NEIGHBOURS][2] = {{0, -1}, {1, -1}, {1, 0},  {1, 1},
                                            {0, 1},  {-1, 1}, {-1, 0}, {-1, -1}};
    double deltas[NEIGHBOURS], greatest = 0;
    for (int n = 0; n < NEIGHBOURS; n++) {
        deltas[n] = ref_color_difference(ref_pixel_at(in, x, y),
                                         ref_pixel_at(in, x + ring[n][0], y + ring[n][1]));
        greatest = fmax(greatest, deltas[n]);
    }
    for (int side = 0; side < REF_SIDES; side++) {
        keys[side] = 0;
        for (int n = 0; n < NEIGHBOURS; n++) {
            const double difference = deltas[(2 * side + n) % NEIGHBOURS];
            if (exceeds(difference, greatest / 2))
                keys[side] |= 1 << n;
            if (exceeds(difference, greatest / 8) && exceeds(0.75 * greatest, difference))
                keys[side] |= REF_SMOOTH_KEY;
        }
    }
    return greatest;
}

/* ---- The run on one side ---- */

straight_run ref_lutaa_run(const edge_view *view, int x, int y)
{
    static const ref_morph runs = {.config = {.reach_x = 32, .reach_y = 8},
                                   .rules.stop_at_crossings = true};
    return ref_find_run(view, &runs, x, y);
}

void ref_look_up_run(ref_lookup *lookup, straight_run run, const int codes[2], const int states[2])
{
    const int nearer = run.left.steps < run.right.steps ? 0 : 1;
    lookup->ramp = (uint16_t)(REF_RAMPS_AT + codes[nearer] * REF_END_CODES + codes[1 - nearer]);
    lookup->stair = (uint16_t)(REF_STAIRS_AT + states[0] * REF_END_STATES + states[1]);
    lookup->area = abs(run.left.steps - run.right.steps) / (2.0 * run.length);
}

void ref_look_along_sides(const ref_image *in, const ref_edge *edges, int x, int y,
                          ref_run_reader *look, ref_lookup lookups[REF_SIDES])
{
    const edge_view upright = {edges, in, false}, transposed = {edges, in, true};
    const int places[REF_SIDES][2] = {{x, y}, {y, x + 1}, {x, y + 1}, {y, x}};
    for (int side = 0; side < REF_SIDES; side++) {
        const edge_view *view = side % 2 ? &transposed : &upright;
        if (has_top(view, places[side][0], places[side][1]))
            look(view, places[side][0], places[side][1], side == 0 || side == 3, &lookups[side]);
    }
}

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

static void look_along_run(const edge_view *view, int x, int y, bool from_below, ref_lookup *lookup)
{
    const straight_run run = ref_lutaa_run(view, x, y);
    const seen_end left = see_end(view, run.left, from_below);
    const seen_end right = see_end(view, run.right, from_below);
    if (!is_square(left) || !is_square(right))
        ref_look_up_run(lookup, run, (int[]){code_of(left), code_of(right)},
                        (int[]){state_of(left), state_of(right)});
}

static bool look_up(const ref_image *in, const ref_edge *edges, double threshold, int x, int y,
                    ref_lookup lookups[REF_SIDES])
{
    int keys[REF_SIDES];
    if (!at_least(ref_find_keys(in, x, y, keys), threshold))
        return false;
    for (int side = 0; side < REF_SIDES; side++)
        lookups[side] = (ref_lookup){.key = (uint16_t)keys[side]};
    if (edges)
        ref_look_along_sides(in, edges, x, y, look_along_run, lookups);
    return true;
}

const ref_reader ref_lutaa_reader = {look_up, .has_runs = true, .local_contrast = true};
const ref_reader ref_3x3_reader = {.look_up = look_up};

/* ---- The weights ---- */

double ref_lutaa_sum(const double entries[REF_ENTRIES], ref_lookup lookup)
{
    const double of_run =
        lookup.ramp ? entries[lookup.ramp] * lookup.area + entries[lookup.stair] : 0;
    return entries[lookup.key] + (lookup.busy ? entries[lookup.busy] : 0) +
           fmin(fmax(of_run, -0.5), 0.5);
}

double ref_lutaa_weights(const double entries[REF_ENTRIES], const ref_lookup lookups[REF_SIDES],
                         double weights[REF_SIDES])
{
    double total = 0;
    for (int side = 0; side < REF_SIDES; side++)
        total += weights[side] = fmin(fmax(ref_lutaa_sum(entries, lookups[side]), 0), 0.5);
    for (int side = 0; exceeds(total, MOST_TAKEN) && side < REF_SIDES; side++)
        weights[side] = fmin(weights[side], MOST_TAKEN / REF_SIDES);
    return total;
}

int ref_mirrored_entry(int entry)
{
    if (entry >= REF_BUSY_AT)
        return entry;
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

/* ---- The filters, with the committed tables ---- */

static void take_table(double *entries, const int8_t *table, size_t count, double unit)
{
    for (size_t i = 0; i < count; i++)
        entries[i] = table[i] / unit;
}

void ref_take_tables(double entries[REF_ENTRIES], const int8_t *keys, const int8_t *ramps,
                     const int8_t *stairs)
{
    take_table(entries, keys, REF_KEYS, 256);
    take_table(entries + REF_RAMPS_AT, ramps, REF_STAIRS_AT - REF_RAMPS_AT, 64);
    take_table(entries + REF_STAIRS_AT, stairs, REF_BUSY_AT - REF_STAIRS_AT, 256);
}

void ref_mix_by_tables(ref_job *job, const ref_reader *reader, const double entries[REF_ENTRIES],
                       bool linear)
{
    const double threshold = ref_core_threshold(job->config);
    ref_edge *edges = ref_edges_for(reader, &job->stored, threshold);
    for (int y = 0; y < job->in.height; y++) {
        for (int x = 0; x < job->in.width; x++) {
            const size_t i = plane_index(job->in.width, x, y);
            ref_lookup lookups[REF_SIDES];
            double w[REF_SIDES];
            if (!reader->look_up(&job->stored, edges, threshold, x, y, lookups))
                continue;
            const double total = ref_lutaa_weights(entries, lookups, w);
            const ref_weights weights = {.up = w[0], .right = w[1], .down = w[2], .left = w[3]};
            job->out[i] = ref_mix_neighbours(&job->in, weights, linear, x, y);
            job->close_calls[i] = edges && fabs(total - MOST_TAKEN) * UNJAG_SHARE_ONE < REF_SIDES;
        }
    }
    free(edges);
}

static void lutaa(ref_job *job)
{
    double entries[REF_ENTRIES];
    ref_take_tables(entries, fitted_keys, fitted_ramps, fitted_stairs);
    ref_mix_by_tables(job, &ref_lutaa_reader, entries, true);
}

static void lutaa_3x3(ref_job *job)
{
    double entries[REF_ENTRIES];
    take_table(entries, fitted_3x3_keys, sizeof fitted_3x3_keys, 64);
    ref_mix_by_tables(job, &ref_3x3_reader, entries, true);
}

const ref_filter ref_lutaa = {lutaa, .most_close_calls = 0.0001, .least_gain = 5.85};
const ref_filter ref_lutaa_3x3 = {lutaa_3x3, .least_gain = 3.85};
