/* lutaa-ui. It reads its tables as lutaa does, but sorts the ends of runs another way, shuts the
 * sides that have no step, and looks at how busy the line is. */
#include "c_stream/tables/fitted_ui.h"
#include "testbench/reference/lutaa.h"

/* What a lone crossing is part of. A step is named for the least length of the run after it. */
typedef enum { CORNER, TIP, JUNCTION, STEP_1, STEP_2, STEP_4, STEP_8 } shape;

enum { NEAR_STEPS = 2, DASH_REACH = 32, VERTICAL_STEP_REACH = 6, BUSY_REACH = 16 };

/* An end as one of the run's two pixels sees it: "across" is the other's side of the run. */
typedef struct {
    int steps;
    bool crosses_own, crosses_across;
    shape shape; /* with a lone crossing */
} seen_end;

/* Whether there is an edge so many places past an end, and lines below its run. */
static bool edge_past(const edge_view *view, run_end end, int places, int lines)
{
    return has_top(view, end.x + places * end.direction, end.y + lines);
}

/* Whether a thin line goes on after a gap, one line up or down. `tip` is the line of the crossing's
 * far tip, so the dash that ends here lies between lines 0 and `tip`. */
static bool dash_follows(const edge_view *view, run_end end, int tip)
{
    for (int places = 1; end.steps + places <= DASH_REACH; places++) {
        const bool own = edge_past(view, end, places, 0), other = edge_past(view, end, places, tip);
        if (own || other)
            return own != other && edge_past(view, end, places, -tip) == own &&
                   edge_past(view, end, places, 2 * tip) == other;
    }
    return false;
}

static shape shape_of(const edge_view *view, run_end end)
{
    const int tip = end.crossing == CROSSING_UP ? -1 : 1;
    if (edge_past(view, end, 1, 0))
        return JUNCTION;
    int onward = 0;
    while (onward < (view->transposed ? 4 : 8) && edge_past(view, end, onward + 1, tip))
        onward++;
    if (onward == 0 && (tip < 0 ? end.corner_above : end.corner_below))
        return CORNER;
    if (onward == 0)
        return !view->transposed && dash_follows(view, end, tip) ? STEP_8 : TIP;

    const int doublings = (int)log2(onward);
    const bool too_far = (onward < 8 && end.steps >= 3 << doublings) ||
                         (view->transposed && end.steps >= VERTICAL_STEP_REACH);
    return too_far ? TIP : (shape)(STEP_1 + doublings);
}

static seen_end see_end(const edge_view *view, run_end end, bool from_below)
{
    const bool up = end.crossing & CROSSING_UP, down = end.crossing & CROSSING_DOWN;
    return (seen_end){end.steps, from_below ? down : up, from_below ? up : down,
                      up != down ? shape_of(view, end) : CORNER};
}

static bool is_lone(seen_end end, shape least, shape most)
{
    return end.crosses_own != end.crosses_across && end.shape >= least && end.shape <= most;
}

static bool is_near(seen_end end)
{
    return end.steps < NEAR_STEPS;
}

/* A true step, or two pixels that touch at their corners. */
static bool is_step(seen_end end)
{
    return is_lone(end, STEP_1, STEP_8) || (end.crosses_own && end.crosses_across && is_near(end));
}

static bool is_square(seen_end end)
{
    return is_lone(end, CORNER, CORNER) || !(end.crosses_own || end.crosses_across);
}

static bool blends(seen_end left, seen_end right)
{
    const bool speck = is_near(left) && is_near(right) && !(is_square(left) && is_square(right));
    const bool borders = !left.crosses_own && !right.crosses_own &&
                         (is_lone(left, JUNCTION, JUNCTION) || is_lone(right, JUNCTION, JUNCTION));
    return (is_step(left) || is_step(right) || speck) && !borders;
}

static int code_of(seen_end end)
{
    return end.crosses_own + (end.crosses_own != end.crosses_across ? 2 + 2 * (int)end.shape : 0);
}

static int state_of(seen_end end)
{
    return code_of(end) + REF_END_CODES * is_near(end);
}

static void look_along_run(const edge_view *view, int x, int y, bool from_below, ref_lookup *lookup)
{
    const straight_run run = ref_lutaa_run(view, x, y);
    const seen_end left = see_end(view, run.left, from_below);
    const seen_end right = see_end(view, run.right, from_below);
    if (blends(left, right))
        ref_look_up_run(lookup, run, (int[]){code_of(left), code_of(right)},
                        (int[]){state_of(left), state_of(right)});
}

/* The edges between the pixels of the line, from BUSY_REACH left of this one to as many right. */
static int busyness(const edge_view *view, int x, int y)
{
    int count = 0;
    for (int dx = 1 - BUSY_REACH; dx <= BUSY_REACH; dx++)
        count += has_left(view, x + dx, y);
    return count < REF_BUSY_LEVELS ? count : REF_BUSY_LEVELS - 1;
}

static bool look_up(const ref_image *in, const ref_edge *edges, double threshold, int x, int y,
                    ref_lookup lookups[REF_SIDES])
{
    (void)threshold; /* a pixel with an edge is never faint */
    ref_lookup of_runs[REF_SIDES] = {{0}};
    ref_look_along_sides(in, edges, x, y, look_along_run, of_runs);
    if (!(of_runs[0].ramp || of_runs[1].ramp || of_runs[2].ramp || of_runs[3].ramp))
        return false;

    int keys[REF_SIDES];
    const int quarters = (int)lround(255 * ref_find_keys(in, x, y, keys)) / 64;
    const int contrast = (keys[0] >= REF_SMOOTH_KEY) + 2 * quarters;
    const int busy =
        REF_BUSY_AT + contrast * REF_BUSY_LEVELS + busyness(&(edge_view){edges, in, false}, x, y);
    for (int side = 0; side < REF_SIDES; side++) {
        lookups[side] = of_runs[side];
        lookups[side].key = (uint16_t)(of_runs[side].ramp ? keys[side] : REF_SHUT);
        lookups[side].busy = (uint16_t)(of_runs[side].ramp ? busy : 0);
    }
    return true;
}

static void lutaa_ui(ref_job *job)
{
    double entries[REF_ENTRIES] = {0};
    ref_take_tables(entries, fitted_ui_keys, fitted_ui_ramps, fitted_ui_stairs);
    for (size_t i = 0; i < sizeof fitted_ui_busy; i++)
        entries[REF_BUSY_AT + i] = fitted_ui_busy[i] / 256.0;
    ref_mix_by_tables(job, &ref_ui_reader, entries, blends_light(job->config));
}

const ref_reader ref_ui_reader = {look_up, .has_runs = true};

const ref_filter ref_lutaa_ui = {lutaa_ui, .most_close_calls = 0.0001, .least_gain = 4.75};
