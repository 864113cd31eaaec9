#include "testbench/reference/fxaa_console.h"

#include "testbench/reference/fxaa.h"
#include "testbench/reference/image.h"
#include "testbench/reference/numbers.h"

#define BIAS        (1.0 / 384)
#define FARTHEST    2.0       /* of each component of f; the far taps are at twice f */
#define DETAIL_GAIN (1.0 / 8) /* pixels that a near tap moves, for a detail of 1 */

/* Bilinear, and premultiplied. */
static ref_pixel color_at(const ref_image *in, double x, double y)
{
    const int left = (int)floor(x), top = (int)floor(y);
    ref_pixel rows[2];
    for (int i = 0; i < 2; i++)
        rows[i] = ref_mixed(ref_premultiplied(ref_pixel_at(in, left, top + i)),
                            ref_premultiplied(ref_pixel_at(in, left + 1, top + i)), x - left);
    return ref_mixed(rows[0], rows[1], y - top);
}

static ref_pixel mean_of_taps(const ref_image *in, int x, int y, double dx, double dy)
{
    return ref_mixed(color_at(in, x - dx, y - dy), color_at(in, x + dx, y + dy), 0.5);
}

ref_console_lumas ref_console_lumas_at(const ref_image *in, int x, int y)
{
    return (ref_console_lumas){
        .nw = ref_fxaa_luma(color_at(in, x - 0.5, y - 0.5)),
        .ne = ref_fxaa_luma(color_at(in, x + 0.5, y - 0.5)) + BIAS,
        .sw = ref_fxaa_luma(color_at(in, x - 0.5, y + 0.5)),
        .se = ref_fxaa_luma(color_at(in, x + 0.5, y + 0.5)),
        .middle = ref_fxaa_luma(color_at(in, x, y)),
    };
}

/* 0 counts as positive. */
static double signed_as(double length, double sign)
{
    return at_least(sign, 0) ? length : -length;
}

/* A direction with no length is taken to be the diagonal. */
static void find_direction(ref_console_lumas l, double *dx, double *dy)
{
    const double u = l.sw - l.ne, v = l.se - l.nw;
    const bool any = exceeds(hypot(u, v), 0);
    *dx = any ? u + v : 1;
    *dy = any ? u - v : 1;
}

/* A component of f. On an axis, it is the limit as the lesser component falls to 0. */
static double stretched(double component, double lesser, double sharpness)
{
    const double ratio = fabs(component) == lesser ? 1 : fabs(component) / lesser;
    return signed_as(fmin(ratio / sharpness, FARTHEST), component);
}

ref_console_choice ref_console_choice_at(const ref_image *in, int x, int y, ref_console_lumas lumas,
                                         const ref_console_settings *settings)
{
    const double low = fmin(fmin(lumas.nw, lumas.ne), fmin(lumas.sw, lumas.se));
    const double high = fmax(fmax(lumas.nw, lumas.ne), fmax(lumas.sw, lumas.se));
    const double contrast = fmax(high, lumas.middle) - fmin(low, lumas.middle);
    const double widening = settings->detail ? DETAIL_GAIN * (contrast - (high - low)) : 0;

    double dx, dy;
    find_direction(lumas, &dx, &dy);
    const double length = hypot(dx, dy), lesser = fmin(fabs(dx), fabs(dy));
    const ref_pixel near = mean_of_taps(in, x, y, dx / length / 2 + signed_as(widening, dx),
                                        dy / length / 2 + signed_as(widening, dy));
    const ref_pixel far = mean_of_taps(in, x, y, 2 * stretched(dx, lesser, settings->sharpness),
                                       2 * stretched(dy, lesser, settings->sharpness));
    const ref_pixel all = ref_mixed(near, far, 0.5);
    return (ref_console_choice){
        .two_taps = near,
        .four_taps = all,
        .contrast_lead = contrast - fmax(settings->threshold_min, settings->threshold * high),
        .range_lead = fmin(ref_fxaa_luma(all) - low, high - ref_fxaa_luma(all)),
    };
}

static ref_pixel filtered(const ref_image *in, int x, int y, const ref_console_settings *settings)
{
    const ref_console_choice choice =
        ref_console_choice_at(in, x, y, ref_console_lumas_at(in, x, y), settings);
    ref_pixel pixel = ref_pixel_at(in, x, y);
    if (!at_least(choice.contrast_lead, 0))
        return pixel;
    const ref_pixel blur = at_least(choice.range_lead, 0) ? choice.four_taps : choice.two_taps;
    pixel.c[ALPHA] = blur.c[ALPHA];
    for (int i = RED; i <= BLUE && exceeds(blur.c[ALPHA], 0); i++)
        pixel.c[i] = saturate(blur.c[i] / blur.c[ALPHA]);
    return pixel;
}

void ref_fxaa_console(const ref_image *in, const ref_console_settings *settings, ref_pixel *out)
{
    for (int y = 0; y < in->height; y++)
        for (int x = 0; x < in->width; x++)
            out[plane_index(in->width, x, y)] = filtered(in, x, y, settings);
}
