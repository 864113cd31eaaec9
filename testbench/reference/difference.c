/* How much two pixels differ, by the measure of each edge source. */
#include <math.h>

#include "testbench/reference/image.h"
#include "testbench/reference/reference.h"

/* The rows of the matrix that takes linear sRGB to CIE XYZ. The Y row also weighs Rec. 709 luma. */
static const double x_row[] = {0.4124, 0.3576, 0.1805};
static const double y_row[] = {0.2126, 0.7152, 0.0722};
static const double z_row[] = {0.0193, 0.1192, 0.9505};

typedef struct {
    double l, a, b;
} lab_color;

/* Scaled so that white, which is D65, gives 1. */
static double weighted_mean(const double row[], ref_pixel pixel)
{
    double sum = 0, white = 0;
    for (int i = RED; i <= BLUE; i++) {
        sum += row[i] * pixel.c[i];
        white += row[i];
    }
    return sum / white;
}

static ref_pixel decoded(ref_pixel pixel)
{
    for (int i = RED; i <= BLUE; i++)
        pixel.c[i] = ref_srgb_to_linear(pixel.c[i]);
    return pixel;
}

/* A cube root, continued by its tangent near black. */
static double lab_curve(double value)
{
    const double knee = 6.0 / 29;
    return value > knee * knee * knee ? cbrt(value) : value / (3 * knee * knee) + 4.0 / 29;
}

static lab_color lab_of(ref_pixel pixel)
{
    ref_pixel light = decoded(pixel);
    double x = lab_curve(weighted_mean(x_row, light));
    double y = lab_curve(weighted_mean(y_row, light));
    double z = lab_curve(weighted_mean(z_row, light));
    return (lab_color){.l = 116 * y - 16, .a = 500 * (x - y), .b = 200 * (y - z)};
}

static double lab_distance(lab_color p, lab_color q)
{
    return hypot(p.l - q.l, hypot(p.a - q.a, p.b - q.b));
}

static double intensity_contrast(ref_pixel p, ref_pixel q, double least_divisor)
{
    double of_p = weighted_mean(y_row, decoded(p));
    double of_q = weighted_mean(y_row, decoded(q));
    return fabs(of_p - of_q) / fmax(fmax(of_p, of_q), least_divisor);
}

static double largest_channel_difference(ref_pixel p, ref_pixel q)
{
    double largest = 0;
    for (int i = RED; i <= BLUE; i++)
        largest = fmax(largest, fabs(p.c[i] - q.c[i]));
    return largest;
}

static double color_difference(ref_pixel p, ref_pixel q, const ref_settings *settings)
{
    switch (settings->edges) {
    case REF_EDGES_LUMA:
        return fabs(weighted_mean(y_row, p) - weighted_mean(y_row, q));
    case REF_EDGES_LAB:
        return lab_distance(lab_of(p), lab_of(q)) / 100;
    case REF_EDGES_LINEAR:
        return intensity_contrast(p, q, settings->threshold_min);
    case REF_EDGES_COLOR:
    case REF_EDGES_RELATIVE:
        break;
    }
    return largest_channel_difference(p, q);
}

double ref_difference(ref_pixel p, ref_pixel q, const ref_settings *settings)
{
    return fmax(color_difference(ref_premultiplied(p), ref_premultiplied(q), settings),
                fabs(p.c[ALPHA] - q.c[ALPHA]));
}

double ref_color_difference(ref_pixel p, ref_pixel q)
{
    return ref_difference(p, q, &(ref_settings){.edges = REF_EDGES_COLOR});
}
