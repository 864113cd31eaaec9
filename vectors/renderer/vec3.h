/* Points, directions and colours. */
#ifndef UNJAG_RENDERER_VEC3_H
#define UNJAG_RENDERER_VEC3_H

#include <math.h>

#define PI 3.14159265358979323846

typedef struct {
    double x, y, z;
} vec3;

static inline __attribute__((unused)) vec3 plus(vec3 a, vec3 b)
{
    return (vec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline __attribute__((unused)) vec3 times(vec3 a, double factor)
{
    return (vec3){a.x * factor, a.y * factor, a.z * factor};
}

static inline __attribute__((unused)) vec3 minus(vec3 a, vec3 b)
{
    return plus(a, times(b, -1));
}

static inline __attribute__((unused)) double dot(vec3 a, vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline __attribute__((unused)) vec3 cross(vec3 a, vec3 b)
{
    return (vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline __attribute__((unused)) double length(vec3 a)
{
    return sqrt(dot(a, a));
}

static inline __attribute__((unused)) vec3 unit(vec3 a)
{
    return times(a, 1 / fmax(length(a), 1e-12));
}

#endif
