#include "materials.h"

#include "vec3.h"
#include "vectors/random.h"

#include <math.h>

static double noise_at(int u, int v)
{
    rng r = {(uint64_t)u << 32 | (uint64_t)v};
    return random_bits(&r) / 4294967296.0;
}

/* A ramp across the edge, so that alpha's derivatives say how far away that is. */
static double alpha_of(double texels_inside)
{
    const double ramp = 12;
    return fmin(fmax(0.5 + texels_inside / ramp, 0), 1);
}

/* Each cell has a leaf, where two discs overlap, turned its own way. */
static double inside_leaf(int u, int v)
{
    enum { CELL = 64, RADIUS = 36, DISC_OFFSET = 20 };
    const double angle = 6 * noise_at(u / CELL, v / CELL);
    const double x = u % CELL - CELL / 2.0, y = v % CELL - CELL / 2.0;
    const double along = x * cos(angle) + y * sin(angle), across = y * cos(angle) - x * sin(angle);
    return RADIUS - hypot(along, fabs(across) + DISC_OFFSET);
}

static double inside_mesh(int u, int v)
{
    enum { PITCH = 64, HALF_WIDTH = 5 };
    const double nearest = fmin(fabs(remainder(u + v, PITCH)), fabs(remainder(u - v, PITCH)));
    return HALF_WIDTH - nearest / sqrt(2);
}

static double turn_of(int texels)
{
    return 2 * PI * texels / TEXELS;
}

double material_at(material surface, int u, int v)
{
    const int course = v / 16, along = (u + 16 * (course % 2)) % TEXELS;
    switch (surface) {
    case BRICKS:
        return v % 16 < 2 || along % 32 < 2
                   ? 0.3
                   : 0.55 + 0.3 * noise_at(along / 32, course) + 0.15 * noise_at(u, v);
    case PLANKS:
        return v % 16 < 2 ? 0.25 : 0.6 + 0.2 * noise_at(0, course) + 0.2 * noise_at(u / 16, v);
    case GRAVEL:
        return 0.45 + 0.3 * noise_at(u / 4, v / 4) + 0.25 * noise_at(u, v);
    case CLOTH:
        return ((u / 4 + v / 4) % 2 ? u : v) % 4 == 0 ? 0.25 : 0.75 + 0.25 * noise_at(u / 2, v / 2);
    case MARBLE:
        return 0.2 + 0.8 * sqrt(fabs(sin(3 * turn_of(u + v) + 2 * sin(2 * turn_of(u)) +
                                         sin(5 * turn_of(v)) + 0.5 * noise_at(u / 2, v / 2))));
    case TILES:
        return (u / 16 + v / 16) % 2 ? 0.15 : 0.9 + 0.1 * noise_at(u, v);
    case LEAVES:
        return alpha_of(inside_leaf(u, v));
    case MESH:
        return alpha_of(inside_mesh(u, v));
    default:
        return 1;
    }
}
