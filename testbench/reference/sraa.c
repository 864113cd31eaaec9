#include "testbench/reference/sraa.h"

#include "testbench/reference/image.h"
#include "testbench/reference/numbers.h"

/* Direct3D's pattern, from the pixel's centre. */
static const struct {
    double x, y;
} pattern[REF_SRAA_SAMPLES] = {
    {-2 / 16.0, -6 / 16.0}, {6 / 16.0, -2 / 16.0}, {-6 / 16.0, 2 / 16.0}, {2 / 16.0, 6 / 16.0}};

/* The variance that gives a third of the shaded sample's weight to the two nearest to it. */
#define GAUSSIAN_VARIANCE (5 / (32 * log(3)))

static ref_surface surface_at(const ref_image *in, const ref_sraa *sraa, ref_site site)
{
    return sraa->samples[site.sample][plane_index(in->width, site.x, site.y)];
}

/* The shaded samples are a square lattice, and the nearest are the corners of one square. */
void ref_sraa_nearest(const ref_image *in, ref_site site, ref_site nearest[REF_SRAA_NEAREST])
{
    const double left = floor(site.x + pattern[site.sample].x - pattern[0].x);
    const double top = floor(site.y + pattern[site.sample].y - pattern[0].y);
    for (int row = 0; row < 2; row++)
        for (int column = 0; column < 2; column++)
            *nearest++ = (ref_site){clamp_coordinate((int)left + column, in->width),
                                    clamp_coordinate((int)top + row, in->height), 0};
}

static void view_position(const ref_image *in, const ref_sraa *sraa, ref_site site, double at[3])
{
    const double focal_length = in->height / (2 * sraa->view_tangent); /* in pixels */
    at[2] = sraa->near_depth + surface_at(in, sraa, site).depth;
    at[0] = at[2] * (site.x + pattern[site.sample].x - (in->width - 1) / 2.0) / focal_length;
    at[1] = at[2] * (site.y + pattern[site.sample].y - (in->height - 1) / 2.0) / focal_length;
}

static double distance_to_plane(const ref_image *in, const ref_sraa *sraa, ref_site on_it,
                                ref_site other)
{
    double from[3], to[3], along_normal = 0;
    view_position(in, sraa, on_it, from);
    view_position(in, sraa, other, to);
    for (int i = 0; i < 3; i++)
        along_normal += surface_at(in, sraa, on_it).normal[i] * (to[i] - from[i]);
    return fabs(along_normal);
}

/* For unit vectors this is 1 less their product. Unlike that, it is 0 for two equal normals whose
 * length has suffered from rounding. */
static double turn_between(const double a[3], const double b[3])
{
    return (pow(a[0] - b[0], 2) + pow(a[1] - b[1], 2) + pow(a[2] - b[2], 2)) / 2;
}

double ref_sraa_distance(const ref_image *in, const ref_sraa *sraa, ref_site a, ref_site b)
{
    const ref_surface p = surface_at(in, sraa, a), q = surface_at(in, sraa, b);
    const double by_depth = sraa->depth_gain * fabs(p.depth - q.depth);
    switch (sraa->metric) {
    case REF_METRIC_NORMAL:
        return fmax(turn_between(p.normal, q.normal), by_depth);
    case REF_METRIC_DEPTH:
        return by_depth;
    case REF_METRIC_PLANE:
        return sraa->depth_gain *
               fmax(distance_to_plane(in, sraa, a, b), distance_to_plane(in, sraa, b, a));
    default:
        return p.id == q.id ? 0 : INFINITY;
    }
}

static ref_pixel shade_of(const ref_image *in, const ref_sraa *sraa, ref_site site)
{
    return ref_to_blend_space(ref_pixel_at(in, site.x, site.y), sraa->linear_light);
}

typedef struct {
    ref_pixel sum;
    double weight;
} mean;

static void add_to(mean *m, ref_pixel pixel, double weight)
{
    m->sum = ref_plus(m->sum, weight, pixel);
    m->weight += weight;
}

static ref_pixel value_of(mean m)
{
    for (int c = 0; c < CHANNELS; c++)
        m.sum.c[c] /= m.weight;
    return m.sum;
}

static ref_pixel reconstruct(const ref_image *in, const ref_sraa *sraa, ref_site site)
{
    ref_site nearest[REF_SRAA_NEAREST];
    double distances[REF_SRAA_NEAREST], least = INFINITY;
    ref_sraa_nearest(in, site, nearest);
    for (int i = 0; i < REF_SRAA_NEAREST; i++)
        least = fmin(least, distances[i] = ref_sraa_distance(in, sraa, site, nearest[i]));
    if (isinf(least))
        return shade_of(in, sraa, site);
    mean m = {0};
    for (int i = 0; i < REF_SRAA_NEAREST; i++)
        add_to(&m, shade_of(in, sraa, nearest[i]), exp(-sraa->falloff * (distances[i] - least)));
    return value_of(m);
}

/* All four samples are equally far from the pixel's centre, where a Gaussian would be the box. So
 * it is centred on the shaded one. */
static double resolve_weight(const ref_sraa *sraa, int sample)
{
    const double apart = hypot(pattern[sample].x - pattern[0].x, pattern[sample].y - pattern[0].y);
    return sraa->gaussian ? exp(-apart * apart / (2 * GAUSSIAN_VARIANCE)) : 1;
}

ref_pixel ref_sraa_pixel(const ref_image *in, const ref_sraa *sraa, int x, int y)
{
    const ref_site shaded = {x, y, 0};
    ref_pixel original = ref_pixel_at(in, x, y);
    double furthest = 0;
    for (int s = 1; s < REF_SRAA_SAMPLES; s++)
        furthest = fmax(furthest, ref_sraa_distance(in, sraa, shaded, (ref_site){x, y, s}));
    if (at_least(sraa->threshold, furthest))
        return original;

    mean m = {0};
    add_to(&m, shade_of(in, sraa, shaded), resolve_weight(sraa, 0));
    for (int s = 1; s < REF_SRAA_SAMPLES; s++)
        add_to(&m, reconstruct(in, sraa, (ref_site){x, y, s}), resolve_weight(sraa, s));
    if (exceeds(m.sum.c[ALPHA], 0))
        return ref_from_blend_space(value_of(m), sraa->linear_light);
    original.c[ALPHA] = 0;
    return original;
}
