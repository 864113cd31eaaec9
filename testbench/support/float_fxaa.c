/* To find the close calls, the reference chooses twice: from exact luma, and from luma as the
 * library rounds it. Only the first choice makes the output. */
#include "c_stream/stream/format.h"
#include "float_filters.h"
#include "frame.h"
#include "testbench/reference/fxaa.h"
#include "testbench/reference/image.h"

#include <math.h>
#include <stdlib.h>

static const double luma_step = 1.0 / UJ_DELTA_MAX;

int32_t stored_luma(ref_pixel pixel, unjag_format format)
{
    const ref_pixel exact = ref_premultiplied(pixel);
    uj_pixel levels;
    for (unsigned c = 0; c < UJ_CHANNELS; c++) {
        const unsigned bits = format != UNJAG_RGB565 || c == UJ_ALPHA ? 8 : c == UJ_GREEN ? 6 : 5;
        levels.level[c] = uj_widen_field((uint32_t)lround(exact.c[c] * (exp2(bits) - 1)), bits);
    }
    return uj_fxaa_luma(levels);
}

/* The share is a ratio of lumas, so it is in doubt too where colours differ far more than their
 * lumas do. The library's own rounding of that ratio is worth a third of a step over the range. */
static bool is_close_call(const ref_image *in, int x, int y, ref_fxaa_choice exact,
                          ref_fxaa_choice rounded)
{
    if (exact.dx != rounded.dx || exact.dy != rounded.dy)
        return true;
    if (rounded.range == 0)
        return false;
    const double contrast =
        UJ_LEVEL_MAX *
        ref_color_difference(ref_pixel_at(in, x, y), ref_pixel_at(in, x + exact.dx, y + exact.dy));
    const double doubt = fabs(exact.share - rounded.share) + luma_step / 3 / rounded.range;
    return fabs(rounded.range - rounded.least_range) < 2 * luma_step || doubt * contrast > 0.4;
}

void float_fxaa(const ref_image *in, const unjag_config *config, ref_pixel *out, bool *close_calls)
{
    const ref_fxaa_settings settings = {config->threshold / 65536.0,
                                        config->threshold_min / 65536.0, config->subpixel / 65536.0,
                                        (int)config->search};
    const size_t count = plane_index(in->width, 0, in->height);
    const ref_luma_plane exact = {in->width, in->height, allocate(count, sizeof(double))};
    const ref_luma_plane rounded = {in->width, in->height, allocate(count, sizeof(double))};
    for (size_t i = 0; i < count; i++) {
        exact.values[i] = ref_fxaa_luma(ref_premultiplied(in->pixels[i]));
        rounded.values[i] = stored_luma(in->pixels[i], (unjag_format)config->format) * luma_step;
    }
    for (int y = 0; y < in->height; y++) {
        for (int x = 0; x < in->width; x++) {
            const size_t i = plane_index(in->width, x, y);
            const ref_fxaa_choice choice = ref_fxaa_choose(&exact, x, y, &settings);
            out[i] = ref_fxaa_mix(in, x, y, choice);
            close_calls[i] =
                is_close_call(in, x, y, choice, ref_fxaa_choose(&rounded, x, y, &settings));
        }
    }
    free(rounded.values);
    free(exact.values);
}
