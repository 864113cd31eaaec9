#include "float_filters.h"
#include "testbench/reference/dlaa.h"

#include <stdlib.h>

/* DLAA's weights are ratios of small differences, which jump where one changes sign. So they are
 * defined on whole levels, where the library takes each decision exactly and no call is close. */
void float_dlaa(const ref_image *in, const unjag_config *config, ref_pixel *out, bool *close_calls)
{
    (void)close_calls;
    const ref_dlaa_settings settings = {
        .threshold = config->threshold / 65536.0,
        .gain = config->gain,
        .long_threshold = config->long_threshold / 65536.0,
        .soft = config->soft,
        .long_edges = config->long_edges,
    };
    const size_t count = (size_t)in->width * (size_t)in->height;
    const ref_image seen = in_whole_levels(in, config->format);
    ref_dlaa_weights *weights = allocate(count, sizeof *weights);
    if (!ref_dlaa_find_weights(&seen, &settings, weights))
        abort();
    ref_dlaa_blend(in, weights, out);
    free(weights);
    free(seen.pixels);
}
