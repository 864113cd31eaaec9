/* Fits the tables of c_stream/tables/fitted.h or fitted_ui.h, and writes that to standard output.
 *
 * It lessens the squared error in stored levels, through the filters' own limits and their blend in
 * linear light, by stochastic gradient descent with a step for each entry (AdaGrad: Duchi, Hazan
 * and Singer). An entry and its mirror image are one unknown. */
#include "examples.h"
#include "testbench/support/frame.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    bool has_runs;
    double entries[REF_ENTRIES];
    bool held[REF_ENTRIES];      /* at 0 */
    double squares[REF_ENTRIES]; /* of every gradient so far */
} model;

/* Added to the squares, it keeps an entry near 0 until many examples agree. */
static const double caution = 1e5;

/* Near black, sRGB is so steep that a few pixels would settle an entry alone. */
static const double steepest = 8;

static void descend(model *m, int entry, double gradient, double rate)
{
    if (m->held[entry])
        return;
    const int twin = ref_mirrored_entry(entry);
    m->squares[twin] = m->squares[entry] += gradient * gradient;
    m->entries[twin] = m->entries[entry] -= rate * gradient / sqrt(m->squares[entry] + caution);
}

/* What the square of an error's change between two frames counts for, beside its own square. */
static const double steadiness = 2;

/* One colour of a pixel, blended. */
typedef struct {
    double error;            /* in levels */
    double slope;            /* of sRGB there */
    double pulls[REF_SIDES]; /* from its light to each neighbour's */
} outcome;

static outcome blend(const example_pixel *p, int c, const double light_of[256],
                     const double weights[REF_SIDES])
{
    const double step = 1e-4;
    outcome o;
    double light = light_of[p->own[c]];
    for (int side = 0; side < REF_SIDES; side++) {
        o.pulls[side] = light_of[p->others[side][c]] - light_of[p->own[c]];
        light += weights[side] * o.pulls[side];
    }
    const double value = ref_linear_to_srgb(light);
    o.slope = fmin((ref_linear_to_srgb(light + step) - value) / step, steepest);
    o.error = 255 * value - p->truth[c];
    return o;
}

/* Of half the example's squared errors, by each weight. */
static void find_gradients(const model *m, const example *e, const double light_of[256],
                           const double weights[REF_SIDES], double gradients[REF_SIDES])
{
    double next_weights[REF_SIDES];
    if (e->next)
        ref_lutaa_weights(m->entries, e->next->lookups, next_weights);
    for (int c = 0; c < 3; c++) {
        outcome o = blend(&e->now, c, light_of, weights);
        if (e->next)
            o.error += steadiness * (o.error - blend(e->next, c, light_of, next_weights).error);
        for (int side = 0; side < REF_SIDES; side++)
            gradients[side] += e->importance * o.error * 255 * o.slope * o.pulls[side];
    }
}

static void learn(model *m, example e, const double light_of[256], double rate)
{
    double weights[REF_SIDES], gradients[REF_SIDES] = {0};
    for (int side = 0; side < REF_SIDES && !m->has_runs; side++)
        e.now.lookups[side].ramp = 0;
    ref_lutaa_weights(m->entries, e.now.lookups, weights);
    find_gradients(m, &e, light_of, weights, gradients);
    for (int side = 0; side < REF_SIDES; side++) {
        const ref_lookup lookup = e.now.lookups[side];
        /* A weight at a limit is only ever drawn back from it. */
        if ((ref_lutaa_sum(m->entries, lookup) - weights[side]) * gradients[side] < 0)
            continue;
        descend(m, lookup.key, gradients[side], rate);
        if (lookup.busy)
            descend(m, lookup.busy, gradients[side], rate);
        if (lookup.ramp) {
            /* Areas are at most a half, so gains have further to go. */
            descend(m, lookup.ramp, gradients[side] * lookup.area * 4, 4 * rate);
            descend(m, lookup.stair, gradients[side], rate);
        }
    }
}

static void fit(model *m, const example_set *examples)
{
    static const double rates[] = {0.15, 0.1, 0.05, 0.02};
    double light_of[256];
    for (int level = 0; level < 256; level++)
        light_of[level] = ref_srgb_to_linear(level / 255.0);
    fprintf(stderr, "Fitting to %zu pixels.\n", examples->count);
    for (size_t pass = 0; pass < sizeof rates / sizeof *rates; pass++)
        for (size_t i = 0; i < examples->count; i++)
            learn(m, examples->all[i], light_of, rates[pass]);
}

static void write_table(const char *name, const double *entries, int count, int unit, int least,
                        int most)
{
    printf("\n/* In %dths. */\nstatic const int8_t %s[%d] = {", unit, name, count);
    for (int i = 0; i < count; i++)
        printf("%s%4d,", i % 16 ? "" : "\n   ",
               (int)fmin(fmax(round(entries[i] * unit), least), most));
    puts("\n};");
}

static void start_header(const char *guard)
{
    printf("/* Written by `make fit`. docs/lutaa.md says how they are read. */\n"
           "#ifndef %s\n#define %s\n\n#include <stdint.h>\n\n/* clang-format off */\n",
           guard, guard);
}

static void write_run_tables(const model *m, const char *keys, const char *ramps,
                             const char *stairs, int least_stair)
{
    write_table(keys, m->entries, REF_KEYS, 256, INT8_MIN, INT8_MAX);
    write_table(ramps, m->entries + REF_RAMPS_AT, REF_STAIRS_AT - REF_RAMPS_AT, 64, INT8_MIN,
                INT8_MAX);
    write_table(stairs, m->entries + REF_STAIRS_AT, REF_BUSY_AT - REF_STAIRS_AT, 256, least_stair,
                INT8_MAX);
}

static void fit_lutaa(void)
{
    static model small, full = {.has_runs = true};
    const example_set examples = render_examples();
    /* Holding the corners too would cost lutaa-3x3 0.2 dB, since it has no runs to make up. */
    mark_keys_of_squares(false, small.held);
    mark_keys_of_squares(true, full.held);
    fit(&small, &examples);
    fit(&full, &examples);
    free_examples(&examples);

    start_header("UJ_TABLES_FITTED_H");
    write_table("fitted_3x3_keys", small.entries, REF_KEYS, 64, 0, 31);
    write_run_tables(&full, "fitted_keys", "fitted_ramps", "fitted_stairs", INT8_MIN);
}

static void fit_ui(void)
{
    static model ui = {.has_runs = true, .held[REF_SHUT] = true};
    const example_set examples = render_ui_examples();
    fit(&ui, &examples);
    free_examples(&examples);

    start_header("UJ_TABLES_FITTED_UI_H");
    /* The least byte stands for a side that is shut. */
    write_run_tables(&ui, "fitted_ui_keys", "fitted_ui_ramps", "fitted_ui_stairs", INT8_MIN + 1);
    write_table("fitted_ui_busy", ui.entries + REF_BUSY_AT, REF_SHUT - REF_BUSY_AT, 256, INT8_MIN,
                INT8_MAX);
}

int main(int argc, char **argv)
{
    const bool ui = argc == 2 && strcmp(argv[1], "fitted_ui.h") == 0;
    if (!ui && (argc != 2 || strcmp(argv[1], "fitted.h") != 0)) {
        fputs("usage: fit fitted.h|fitted_ui.h\n", stderr);
        return 2;
    }
    (ui ? fit_ui : fit_lutaa)();
    puts("/* clang-format on */\n\n#endif");
    return fflush(stdout) != 0 || ferror(stdout);
}
