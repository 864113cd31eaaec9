#include "testbench/reference/dlaa.h"

#include "testbench/reference/image.h"
#include "testbench/reference/numbers.h"

#include <stdlib.h>

enum { LONG_REACH = 8 };

/* A pixel, and the unit step along an axis. */
typedef struct {
    const ref_image *image;
    int x, y, dx, dy;
} line;

static line across(line l)
{
    return (line){l.image, l.x, l.y, l.dy, l.dx};
}

/* Premultiplied colour, with transparency in place of alpha. */
static ref_pixel color_at(line l, int steps)
{
    ref_pixel pixel =
        ref_premultiplied(ref_pixel_at(l.image, l.x + steps * l.dx, l.y + steps * l.dy));
    pixel.c[ALPHA] = 1 - pixel.c[ALPHA];
    return pixel;
}

/* Transparency outweighs the three colours together, so no shape is as intense as a clear ground.
 */
static double intensity(ref_pixel p)
{
    return 0.33 * (fabs(p.c[RED]) + fabs(p.c[GREEN]) + fabs(p.c[BLUE]) + 4 * fabs(p.c[ALPHA]));
}

/* The mean of the pixels within `reach` on either side, without the pixel itself. */
static ref_pixel mean_around(line l, int reach)
{
    ref_pixel mean = {{0}};
    for (int steps = -reach; steps <= reach; steps++)
        if (steps != 0)
            mean = ref_plus(mean, 0.5 / reach, color_at(l, steps));
    return mean;
}

static ref_pixel high_pass(line l, int reach)
{
    return ref_plus(mean_around(l, reach), -1, color_at(l, 0));
}

/* Four neighbours and the pixel twice, over 6. */
static ref_pixel blur(line l)
{
    return ref_mixed(color_at(l, 0), mean_around(l, 2), 4.0 / 6);
}

/* The two high passes sum to half of left + right + up + down - 4C. */
static double edge_strength(line l)
{
    return saturate(8 * intensity(ref_plus(high_pass(l, 1), 1, high_pass(across(l), 1))));
}

/* An edge is blurred along its length, so it is found across the blur. */
static double blur_weight(line l, const ref_dlaa_settings *settings)
{
    const double edge = intensity(high_pass(across(l), settings->soft ? 2 : 1));
    const double excess = settings->gain * edge - settings->threshold;
    const double brightness = intensity(blur(l));
    return exceeds(brightness, 0) ? saturate(excess / brightness) : exceeds(excess, 0);
}

static double long_edge_weight(line l, const double *strengths)
{
    const int width = l.image->width, height = l.image->height;
    double sum = 0;
    for (int steps = -LONG_REACH; steps <= LONG_REACH; steps++)
        if (steps != 0)
            sum += strengths[plane_index(width, clamp_coordinate(l.x + steps * l.dx, width),
                                         clamp_coordinate(l.y + steps * l.dy, height))];
    return saturate(2 * sum / (2 * LONG_REACH) - 1);
}

/* The mix of a neighbour across the line with the pixel that is as intense as the long blur. */
static double kept_against(line l, int side)
{
    const double neighbor = intensity(color_at(across(l), side));
    const double contrast = intensity(color_at(l, 0)) - neighbor;
    if (!exceeds(fabs(contrast), 0))
        return 1;
    const double kept = saturate((intensity(mean_around(l, LONG_REACH)) - neighbor) / contrast);
    return exceeds(kept, 0) ? kept : 1;
}

static void follow_long_edge(ref_dlaa_axis *axis, line l, double weight)
{
    axis->long_edge = weight;
    axis->kept_before = kept_against(l, -1);
    axis->kept_after = kept_against(l, 1);
}

static ref_dlaa_weights weights_at(line row, const ref_dlaa_settings *settings,
                                   const double *strengths)
{
    const line column = across(row);
    ref_dlaa_weights weights = {
        .x.blur = blur_weight(row, settings),
        .y.blur = blur_weight(column, settings) * (settings->soft ? 1 : 0.5),
    };
    const double along_x = long_edge_weight(row, strengths);
    const double along_y = long_edge_weight(column, strengths);
    if (settings->long_edges && exceeds(fabs(along_x - along_y), settings->long_threshold)) {
        follow_long_edge(&weights.x, row, along_x);
        follow_long_edge(&weights.y, column, along_y);
    }
    return weights;
}

bool ref_dlaa_find_weights(const ref_image *in, const ref_dlaa_settings *settings,
                           ref_dlaa_weights *weights)
{
    double *strengths = calloc(plane_index(in->width, 0, in->height), sizeof *strengths);
    if (!strengths)
        return false;
    for (int y = 0; y < in->height; y++)
        for (int x = 0; x < in->width; x++)
            strengths[plane_index(in->width, x, y)] = edge_strength((line){in, x, y, 1, 0});
    for (int y = 0; y < in->height; y++)
        for (int x = 0; x < in->width; x++)
            weights[plane_index(in->width, x, y)] =
                weights_at((line){in, x, y, 1, 0}, settings, strengths);
    free(strengths);
    return true;
}

static ref_pixel long_edge_estimate(line l, ref_dlaa_axis axis)
{
    const ref_pixel before = color_at(across(l), -1), after = color_at(across(l), 1);
    return ref_mixed(after, ref_mixed(before, color_at(l, 0), axis.kept_before), axis.kept_after);
}

static ref_pixel blend_pixel(line row, ref_dlaa_weights weights)
{
    const line column = across(row);
    ref_pixel mixed = ref_mixed(color_at(row, 0), blur(row), weights.x.blur);
    mixed = ref_mixed(mixed, blur(column), weights.y.blur);
    mixed = ref_mixed(mixed, long_edge_estimate(column, weights.y), weights.y.long_edge);
    mixed = ref_mixed(mixed, long_edge_estimate(row, weights.x), weights.x.long_edge);

    ref_pixel result = ref_pixel_at(row.image, row.x, row.y);
    result.c[ALPHA] = saturate(1 - mixed.c[ALPHA]);
    for (int i = RED; i <= BLUE && exceeds(result.c[ALPHA], 0); i++)
        result.c[i] = saturate(mixed.c[i] / result.c[ALPHA]);
    return result;
}

void ref_dlaa_blend(const ref_image *in, const ref_dlaa_weights *weights, ref_pixel *out)
{
    for (int y = 0; y < in->height; y++) {
        for (int x = 0; x < in->width; x++) {
            const size_t index = plane_index(in->width, x, y);
            out[index] = blend_pixel((line){in, x, y, 1, 0}, weights[index]);
        }
    }
}
