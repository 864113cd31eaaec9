#include "float_filters.h"
#include "testbench/reference/directional.h"
#include "testbench/reference/image.h"
#include "testbench/reference/numbers.h"

#include <stdlib.h>

enum { MOST_SAMPLES = 8 };

/* Makes a sample's picture into what decisions are taken on, and what is blended. */
static void prepare(const ref_image *sample, const unjag_config *config, ref_image *stored,
                    ref_image *blended)
{
    const size_t count = (size_t)sample->width * (size_t)sample->height;
    *stored = in_whole_levels(sample, config->format);
    *blended = (ref_image){sample->width, sample->height, allocate(count, sizeof(ref_pixel))};
    for (size_t i = 0; i < count; i++) {
        stored->pixels[i] = ref_premultiplied(stored->pixels[i]);
        blended->pixels[i] =
            ref_to_blend_space(sample->pixels[i], config->blend == UNJAG_BLEND_LINEAR);
    }
}

static bool is_candidate(const bool *differs, int width, int height, int x, int y)
{
    for (int row = y - (y > 0); row <= y + 1 && row < height; row++)
        for (int column = x - (x > 0); column <= x + 1 && column < width; column++)
            if (differs[plane_index(width, column, row)])
                return true;
    return false;
}

/* The library holds the limit to 12 bits, and the variance to a ninth of the square of the step
 * between two box resolves. */
static bool is_close_call(ref_ramp ramp, double limit, int samples)
{
    const double step = 1.0 / (255 * samples);
    return fabs(ramp.residual - limit) < 1.0 / 2048 + step * step / 9 / ramp.variance;
}

/* The threshold is rounded as the cores take it. */
void float_directional(const ref_image *in, const frame *f, const unjag_config *config,
                       ref_pixel *out, bool *close_calls)
{
    const int count = (int)config->samples, width = in->width, height = in->height;
    const double threshold = core_threshold(config);
    const double limit = config->residual / 65536.0;
    ref_image stored_images[MOST_SAMPLES], blended_images[MOST_SAMPLES];
    prepare(in, config, stored_images, blended_images);
    for (int s = 1; s < count; s++) {
        const ref_image further = image_of_plane(f, (unjag_plane)(UNJAG_PLANE_SAMPLE + s - 1));
        prepare(&further, config, &stored_images[s], &blended_images[s]);
        free(further.pixels);
    }
    const ref_samples stored = {stored_images, count}, blended = {blended_images, count};

    bool *differs = allocate((size_t)width * (size_t)height, sizeof *differs);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            differs[plane_index(width, x, y)] = ref_samples_differ(stored, threshold, x, y);

    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const size_t i = plane_index(width, x, y);
            const ref_ramp ramp = is_candidate(differs, width, height, x, y)
                                      ? ref_fit_ramp(stored, x, y)
                                      : (ref_ramp){0};
            const bool directed = ramp.x != 0 || ramp.y != 0;
            close_calls[i] = directed && is_close_call(ramp, limit, count);
            const ref_pixel mean = directed && at_least(limit, ramp.residual)
                                       ? ref_resolve_along(blended, ramp, x, y)
                                       : ref_box_resolve(blended, x, y);
            out[i] = mean.c[ALPHA] > 0
                         ? ref_from_blend_space(mean, config->blend == UNJAG_BLEND_LINEAR)
                         : in->pixels[i];
            out[i].c[ALPHA] = mean.c[ALPHA];
        }
    }
    free(differs);
    for (int s = 0; s < count; s++) {
        free(stored_images[s].pixels);
        free(blended_images[s].pixels);
    }
}
