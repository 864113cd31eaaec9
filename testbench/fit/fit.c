/* Fits the tables of lutaa and lutaa-3x3, and writes c_stream/tables/fitted.h to standard output.
 *
 * It lessens the squared error in stored levels, through the filters' own limits and their blend in
 * linear light, by stochastic gradient descent with a step for each entry (AdaGrad: Duchi, Hazan
 * and Singer). An entry and its mirror image are one unknown. */
#include "examples.h"
#include "testbench/support/frame.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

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

/* Of half the example's squared error, by each weight. */
static void find_gradients(const example *e, const double light_of[256],
                           const double weights[REF_SIDES], double gradients[REF_SIDES])
{
    const double step = 1e-4;
    for (int c = 0; c < 3; c++) {
        double pulls[REF_SIDES], light = light_of[e->own[c]];
        for (int side = 0; side < REF_SIDES; side++) {
            pulls[side] = light_of[e->others[side][c]] - light_of[e->own[c]];
            light += weights[side] * pulls[side];
        }
        const double value = ref_linear_to_srgb(light);
        const double slope = fmin((ref_linear_to_srgb(light + step) - value) / step, steepest);
        for (int side = 0; side < REF_SIDES; side++)
            gradients[side] +=
                e->importance * (255 * value - e->truth[c]) * 255 * slope * pulls[side];
    }
}

static void learn(model *m, example e, const double light_of[256], double rate)
{
    double weights[REF_SIDES], gradients[REF_SIDES] = {0};
    for (int side = 0; side < REF_SIDES && !m->has_runs; side++)
        e.lookups[side].ramp = 0;
    ref_lutaa_weights(m->entries, e.lookups, weights);
    find_gradients(&e, light_of, weights, gradients);
    for (int side = 0; side < REF_SIDES; side++) {
        const ref_lookup lookup = e.lookups[side];
        /* A weight at a limit is only ever drawn back from it. */
        if ((ref_lutaa_sum(m->entries, lookup) - weights[side]) * gradients[side] < 0)
            continue;
        descend(m, lookup.key, gradients[side], rate);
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
    /* Holding the corners too would cost lutaa-3x3 0.2 dB, since it has no runs to make up. */
    mark_keys_of_squares(m->has_runs, m->held);
    for (size_t pass = 0; pass < sizeof rates / sizeof *rates; pass++)
        for (size_t i = 0; i < examples->count; i++)
            learn(m, examples->all[i], light_of, rates[pass]);
}

static void write_table(const char *name, const double *entries, int count, int a_line, int unit,
                        int least, int most)
{
    printf("\n/* In %dths. */\nstatic const int8_t %s[%d] = {", unit, name, count);
    for (int i = 0; i < count; i++)
        printf("%s%4d,", i % a_line ? "" : "\n   ",
               (int)fmin(fmax(round(entries[i] * unit), least), most));
    puts("\n};");
}

int main(void)
{
    static model small, full = {.has_runs = true};
    const example_set examples = render_examples();
    fprintf(stderr, "Fitting to %zu pixels.\n", examples.count);
    fit(&small, &examples);
    fit(&full, &examples);
    free(examples.all);

    puts("/* Written by `make fit`. docs/lutaa.md says how they are read. */\n"
         "#ifndef UJ_TABLES_FITTED_H\n#define UJ_TABLES_FITTED_H\n\n#include <stdint.h>\n\n"
         "/* clang-format off */");
    write_table("fitted_3x3_keys", small.entries, REF_KEYS, 16, 64, 0, 31);
    write_table("fitted_keys", full.entries, REF_KEYS, 16, 256, INT8_MIN, INT8_MAX);
    write_table("fitted_ramps", full.entries + REF_RAMPS_AT, REF_STAIRS_AT - REF_RAMPS_AT, 16, 64,
                INT8_MIN, INT8_MAX);
    write_table("fitted_stairs", full.entries + REF_STAIRS_AT, REF_ENTRIES - REF_STAIRS_AT, 16, 256,
                INT8_MIN, INT8_MAX);
    puts("/* clang-format on */\n\n#endif");
    return fflush(stdout) != 0 || ferror(stdout);
}
