#include "float_filters.h"
#include "frame.h"
#include "testbench/reference/dlaa.h"

#include <math.h>
#include <stdlib.h>

/* DLAA's weights are ratios of small differences, which jump where one changes sign. So they are
 * defined on premultiplied colour in whole levels, as a texture would hold it. */
static ref_pixel in_whole_levels(ref_pixel pixel, uint32_t format)
{
    const double alpha = 255 * pixel.c[3];
    for (unsigned c = 0; c < 3 && alpha > 0; c++) {
        if (format == UNJAG_RGB565) {
            /* A field is widened by repeating its top bits. */
            const double steps = c == 1 ? 64 : 32, field = round(pixel.c[c] * (steps - 1));
            pixel.c[c] = floor(field * (1 + 1 / steps) * 256 / steps) / 255;
        } else {
            pixel.c[c] = round(pixel.c[c] * alpha) / alpha;
        }
    }
    return pixel;
}

/* The library takes each of DLAA's decisions on exact integers, so no call is close. */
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
    const ref_image seen = {in->width, in->height, allocate(count, sizeof(ref_pixel))};
    ref_dlaa_weights *weights = allocate(count, sizeof *weights);
    for (size_t i = 0; i < count; i++)
        seen.pixels[i] = in_whole_levels(in->pixels[i], config->format);
    if (!ref_dlaa_find_weights(&seen, &settings, weights))
        abort();
    ref_dlaa_blend(in, weights, out);
    free(weights);
    free(seen.pixels);
}
