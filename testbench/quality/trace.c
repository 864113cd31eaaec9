/* Works in homogeneous coordinates (x, y, w), where the eye is the origin and a point of the
 * picture is a ray, so that a triangle which reaches behind the eye needs no clipping. */
#include "trace.h"

#include <math.h>

static vec3 corner_of(const vertex *triangle, int corner)
{
    const float *clip = triangle[corner % 3].clip;
    return (vec3){clip[0], clip[1], clip[3]};
}

static vec3 ray_through(const scene *s, vec3 point)
{
    return (vec3){2 * point.x / s->width - 1, 2 * point.y / s->height - 1, 1};
}

/* The normal of the plane through the eye and the edge opposite a corner. */
static vec3 edge_plane(const vertex *triangle, int corner)
{
    return cross(corner_of(triangle, corner + 1), corner_of(triangle, corner + 2));
}

void corner_weights(const scene *s, const vertex *triangle, vec3 point, double weights[3])
{
    double sum = 0;
    for (int i = 0; i < 3; i++) {
        weights[i] = dot(edge_plane(triangle, i), ray_through(s, point));
        sum += weights[i];
    }
    for (int i = 0; i < 3; i++)
        weights[i] /= sum;
}

static double clip_at(const vertex *triangle, const double weights[3], int axis)
{
    return weights[0] * triangle[0].clip[axis] + weights[1] * triangle[1].clip[axis] +
           weights[2] * triangle[2].clip[axis];
}

const vertex *trace(const scene *s, vec3 point)
{
    const vertex *seen = NULL;
    double nearest = 1;
    for (const vertex *triangle = s->vertices; triangle < s->vertices + s->count; triangle += 3) {
        double weights[3];
        corner_weights(s, triangle, point, weights);
        if (!(weights[0] >= 0 && weights[1] >= 0 && weights[2] >= 0))
            continue;
        const double z = clip_at(triangle, weights, 2), w = clip_at(triangle, weights, 3);
        if (fabs(z) < w && z / w <= nearest) {
            nearest = z / w;
            seen = triangle;
        }
    }
    return seen;
}

double steps_to_edge(const scene *s, const vertex *triangle, int corner, vec3 point, vec3 step)
{
    const double here = dot(edge_plane(triangle, corner), ray_through(s, point));
    const double there = dot(edge_plane(triangle, corner), ray_through(s, plus(point, step)));
    return here == there ? INFINITY : here / (here - there);
}

vec3 projected(const scene *s, const vertex *triangle, const double weights[3])
{
    const double w = clip_at(triangle, weights, 3);
    return (vec3){(clip_at(triangle, weights, 0) / w + 1) * s->width / 2,
                  (clip_at(triangle, weights, 1) / w + 1) * s->height / 2, 0};
}

vec3 view_normal(const scene *s, const vertex *triangle)
{
    vec3 at[3];
    for (int i = 0; i < 3; i++) {
        const vec3 c = corner_of(triangle, i);
        const double x = c.x - 2 * s->pan.x * s->time / s->width * c.z;
        const double y = c.y - 2 * s->pan.y * s->time / s->height * c.z;
        at[i] = (vec3){x * s->width / s->height / FOCAL_LENGTH, y / FOCAL_LENGTH, c.z};
    }
    const vec3 normal = unit(cross(minus(at[1], at[0]), minus(at[2], at[0])));
    return times(normal, dot(normal, at[0]) < 0 ? 1 : -1);
}
