/* The fitted filters' reference, with the committed tables. */
#include "c_stream/tables/fitted.h"
#include "float_filters.h"
#include "testbench/reference/lutaa.h"

#include <math.h>
#include <stdlib.h>

static void take_table(double *entries, const int8_t *table, size_t count, double unit)
{
    for (size_t i = 0; i < count; i++)
        entries[i] = table[i] / unit;
}

void float_lutaa(const ref_image *in, const unjag_config *config, ref_pixel *out, bool *close_calls)
{
    const double threshold = core_threshold(config);
    const ref_image seen = in_whole_levels(in, config->format);
    double entries[REF_ENTRIES];
    ref_edge *edges = NULL;
    if (config->filter == UNJAG_LUTAA) {
        const ref_settings settings = ref_lutaa_settings(threshold);
        edges = allocate((size_t)in->width * (size_t)in->height, sizeof *edges);
        ref_find_edges(&seen, &settings, edges);
        take_table(entries, fitted_keys, sizeof fitted_keys, 256);
        take_table(entries + REF_RAMPS_AT, fitted_ramps, sizeof fitted_ramps, 64);
        take_table(entries + REF_STAIRS_AT, fitted_stairs, sizeof fitted_stairs, 256);
    } else {
        take_table(entries, fitted_3x3_keys, sizeof fitted_3x3_keys, 64);
    }
    for (int y = 0; y < in->height; y++) {
        for (int x = 0; x < in->width; x++) {
            ref_lookup lookups[REF_SIDES];
            double w[REF_SIDES] = {0}, total = 0;
            if (ref_lutaa_look_up(&seen, edges, threshold, x, y, lookups))
                total = ref_lutaa_weights(entries, lookups, w);
            *close_calls++ = edges && fabs(total - REF_MOST_TAKEN) * UNJAG_SHARE_ONE < REF_SIDES;
            *out++ = ref_add_shares(
                in, (ref_shares){.up = w[0], .right = w[1], .down = w[2], .left = w[3]}, true, x,
                y);
        }
    }
    free(edges);
    free(seen.pixels);
}
