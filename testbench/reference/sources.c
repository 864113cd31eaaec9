/* What the planes say of the boundary between two pixels. */
#include "testbench/reference/sources.h"

#include "testbench/reference/numbers.h"

static bool jumps(const ref_scalar_plane *plane, size_t p, size_t q)
{
    double a = plane->values[p], b = plane->values[q];
    return plane->relative ? exceeds(fabs(a - b), plane->threshold * fmin(a, b))
                           : at_least(fabs(a - b), plane->threshold);
}

/* For unit vectors, 1 - n.n' is half the square of their distance. Stored normals are rounded, and
 * only in this form do two equal ones still give 0. */
static double turn(ref_normal a, ref_normal b)
{
    return (pow(a.x - b.x, 2) + pow(a.y - b.y, 2) + pow(a.z - b.z, 2)) / 2;
}

bool ref_surfaces_differ(const ref_sources *sources, size_t p, size_t q)
{
    return (sources->depth.values && jumps(&sources->depth, p, q)) ||
           (sources->normals &&
            at_least(turn(sources->normals[p], sources->normals[q]), sources->normal_threshold)) ||
           (sources->ids && sources->ids[p] != sources->ids[q]);
}

/* Berghoff, Perthuis and Scapuzzi. Of two strengths, the boundary takes the greater. */
double ref_predication_factor(const ref_sources *sources, size_t p, size_t q)
{
    const double *values = sources->predicate.values;
    if (!values)
        return 1;
    double edge = sources->predicate_is_strength ? fmax(values[p], values[q])
                                                 : jumps(&sources->predicate, p, q);
    return sources->scale * (1 - sources->strength * edge);
}
