#include "testbench/reference/directional.h"

#include "testbench/reference/image.h"
#include "testbench/reference/numbers.h"

/* In sixteenths of a pixel. */
static const double four[][2] = {{-2, -6}, {6, -2}, {-6, 2}, {2, 6}};
static const double eight[][2] = {{1, -3}, {-1, 3},  {5, 1}, {-3, -5},
                                  {-5, 5}, {-7, -1}, {3, 7}, {7, -7}};

static double dot(ref_pixel a, ref_pixel b)
{
    double sum = 0;
    for (int c = 0; c < CHANNELS; c++)
        sum += a.c[c] * b.c[c];
    return sum;
}

bool ref_samples_differ(ref_samples stored, double threshold, int x, int y)
{
    for (int c = 0; c < CHANNELS; c++) {
        double least = INFINITY, most = -INFINITY;
        for (int s = 0; s < stored.count; s++) {
            const double value = ref_pixel_at(&stored.images[s], x, y).c[c];
            least = fmin(least, value);
            most = fmax(most, value);
        }
        if (at_least(most - least, threshold))
            return true;
    }
    return false;
}

ref_pixel ref_box_resolve(ref_samples samples, int x, int y)
{
    ref_pixel mean = {{0}};
    for (int s = 0; s < samples.count; s++)
        mean = ref_plus(mean, 1.0 / samples.count, ref_pixel_at(&samples.images[s], x, y));
    return mean;
}

ref_ramp ref_fit_ramp(ref_samples stored, int x, int y)
{
    ref_pixel f[3][3], a = {{0}}, b = {{0}}, mean = {{0}};
    for (int j = -1; j <= 1; j++) {
        for (int i = -1; i <= 1; i++) {
            const ref_pixel resolved = f[j + 1][i + 1] = ref_box_resolve(stored, x + i, y + j);
            a = ref_plus(a, i / 6.0, resolved);
            b = ref_plus(b, j / 6.0, resolved);
            mean = ref_plus(mean, 1 / 9.0, resolved);
        }
    }
    double variance = 0;
    for (int n = 0; n < 9; n++) {
        const ref_pixel difference = ref_plus(f[n / 3][n % 3], -1, mean);
        variance += dot(difference, difference);
    }

    const double p = dot(a, a), q = dot(b, b), r = dot(a, b);
    const double root = hypot((p - q) / 2, r), mu = (p + q) / 2 + root;
    if (!exceeds(root, 0))
        return (ref_ramp){0, 0, variance, 1};
    const double residual = 1 - 6 * mu / variance;
    return p >= q ? (ref_ramp){mu - q, r, variance, residual}
                  : (ref_ramp){r, mu - p, variance, residual};
}

/* In proportion to the length, inside the pixel, of the isoline through an offset from its centre.
 */
static double isoline_weight(ref_ramp ramp, double dx, double dy)
{
    const double alpha = fmax(fabs(ramp.x), fabs(ramp.y)), beta = fmin(fabs(ramp.x), fabs(ramp.y));
    const double distance = fabs(ramp.x * dx + ramp.y * dy);
    return beta > 0 ? saturate(((alpha + beta) / 2 - distance) / beta) : distance < alpha / 2;
}

ref_pixel ref_resolve_along(ref_samples samples, ref_ramp ramp, int x, int y)
{
    ref_pixel sum = {{0}};
    double total = 0;
    for (int j = -1; j <= 1; j++) {
        for (int i = -1; i <= 1; i++) {
            for (int s = 0; s < samples.count; s++) {
                const double *at = samples.count == 4 ? four[s] : eight[s];
                const double weight = isoline_weight(ramp, i + at[0] / 16, j + at[1] / 16);
                sum = ref_plus(sum, weight, ref_pixel_at(&samples.images[s], x + i, y + j));
                total += weight;
            }
        }
    }
    return ref_plus((ref_pixel){{0}}, 1 / total, sum);
}
