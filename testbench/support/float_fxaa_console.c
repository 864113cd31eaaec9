/* FXAA Console's close calls. Its direction is a ratio of differences of luma, so where those are
 * small, luma's rounding turns it. A call is close if the reference itself moves when it is given
 * the library's lumas, or if one of its two tests is nearly a tie. */
#include "c_stream/kernels/fxaa_console.h"
#include "c_stream/stream/format.h"
#include "float_filters.h"
#include "testbench/reference/fxaa_console.h"
#include "testbench/reference/image.h"
#include "testbench/reference/numbers.h"

#include <math.h>

/* In levels. */
#define CONTRAST_SLACK 0.08 /* the rounding of the thresholds */
#define RANGE_SLACK    0.35 /* the error of the four taps' luma */
#define COLOR_SLACK    0.4  /* what is left of a level after the error of the taps' weights */

static ref_console_lumas stored_lumas(const ref_image *in, int x, int y, unjag_format format)
{
    double corners[2][2] = {{0, UJ_CONSOLE_BIAS}, {0, 0}};
    for (int corner = 0; corner < 4; corner++)
        for (int i = 0; i < 4; i++)
            corners[corner / 2][corner % 2] += stored_luma(
                ref_pixel_at(in, x - 1 + corner % 2 + i % 2, y - 1 + corner / 2 + i / 2), format);
    return (ref_console_lumas){corners[0][0] / UJ_CORNER_ONE, corners[0][1] / UJ_CORNER_ONE,
                               corners[1][0] / UJ_CORNER_ONE, corners[1][1] / UJ_CORNER_ONE,
                               (double)stored_luma(ref_pixel_at(in, x, y), format) / UJ_DELTA_MAX};
}

static bool may_differ(double lead, double other_lead, double slack)
{
    return (lead < 0) != (other_lead < 0) || fabs(other_lead) * UJ_LEVEL_MAX < slack;
}

static bool moved(ref_pixel a, ref_pixel b)
{
    bool any = false;
    for (int i = 0; i < CHANNELS; i++)
        any |= fabs(a.c[i] - b.c[i]) * UJ_LEVEL_MAX > COLOR_SLACK;
    return any;
}

static bool is_close(ref_console_choice exact, ref_console_choice stored, double stored_slack)
{
    if (may_differ(exact.contrast_lead, stored.contrast_lead, CONTRAST_SLACK))
        return true;
    if (exceeds(0, exact.contrast_lead))
        return false;
    const ref_pixel blur = at_least(exact.range_lead, 0) ? exact.four_taps : exact.two_taps;
    if (may_differ(exact.range_lead, stored.range_lead, RANGE_SLACK + stored_slack))
        return moved(blur, stored.two_taps) || moved(blur, stored.four_taps);
    return moved(blur, exact.range_lead < 0 ? stored.two_taps : stored.four_taps);
}

void float_fxaa_console(const ref_image *in, const unjag_config *config, ref_pixel *out,
                        bool *close_calls)
{
    const ref_console_settings settings = {config->threshold / 65536.0,
                                           config->threshold_min / 65536.0, config->sharpness,
                                           config->detail != 0};
    const unjag_format format = (unjag_format)config->format;
    /* Premultiplying a pixel, or widening its fields, rounds the colours that the taps read. */
    const double stored_slack = uj_is_straight(format) || format == UNJAG_RGB565 ? 0.5 : 0;
    ref_fxaa_console(in, &settings, out);
    for (int y = 0; y < in->height; y++) {
        for (int x = 0; x < in->width; x++) {
            const ref_console_lumas stored = stored_lumas(in, x, y, format);
            const bool no_direction = stored.sw == stored.ne && stored.se == stored.nw;
            close_calls[plane_index(in->width, x, y)] =
                no_direction ||
                is_close(ref_console_choice_at(in, x, y, ref_console_lumas_at(in, x, y), &settings),
                         ref_console_choice_at(in, x, y, stored, &settings), stored_slack);
        }
    }
}
