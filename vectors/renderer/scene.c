#include "scene.h"

#include "testbench/reference/reference.h"
#include "testbench/support/frame.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const scene_kind scene_kinds[] = {
    {"triangles", "large and tiny triangles", draw_triangles},
    {"dark", "dark and low-contrast edges", draw_dark},
    {"gauges", "dials, needles and text", draw_gauges},
    {"wires", "wires and fences, down to less than a pixel wide", draw_wires},
    {"town", "textured houses along a street", draw_town},
    {0},
};

double between(scene *s, double least, double most)
{
    return least + (most - least) * (random_bits(&s->random) / 4294967296.0);
}

color any_color(scene *s, double least, double most)
{
    color c;
    c.x = ref_srgb_to_linear(between(s, least, most));
    c.y = ref_srgb_to_linear(between(s, least, most));
    c.z = ref_srgb_to_linear(between(s, least, most));
    return c;
}

vec3 plus(vec3 a, vec3 b)
{
    return (vec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

vec3 times(vec3 a, double factor)
{
    return (vec3){a.x * factor, a.y * factor, a.z * factor};
}

static vec3 minus(vec3 a, vec3 b)
{
    return plus(a, times(b, -1));
}

static double dot(vec3 a, vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static vec3 cross(vec3 a, vec3 b)
{
    return (vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static double length(vec3 a)
{
    return sqrt(dot(a, a));
}

static vec3 unit(vec3 a)
{
    return times(a, 1 / fmax(length(a), 1e-12));
}

static void add_vertex(scene *s, vec3 clip, double w, color paint, vec3 texel)
{
    if (s->count == s->room) {
        vertex *larger = allocate(s->room = 2 * s->room + 1024, sizeof *larger);
        if (s->count)
            memcpy(larger, s->vertices, s->count * sizeof *larger);
        free(s->vertices);
        s->vertices = larger;
    }
    s->vertices[s->count++] = (vertex){{(float)clip.x, (float)clip.y, (float)clip.z, (float)w},
                                       {(float)paint.x, (float)paint.y, (float)paint.z},
                                       {(float)texel.x, (float)texel.y, (float)texel.z}};
}

/* Clip space has y down here, so that OpenGL's first row is the picture's. */
void flat_triangle(scene *s, vec3 a, vec3 b, vec3 c, color paint)
{
    const vec3 corners[] = {a, b, c};
    for (int i = 0; i < 3; i++)
        add_vertex(s, (vec3){2 * corners[i].x / s->width - 1, 2 * corners[i].y / s->height - 1, 0},
                   1, paint, (vec3){0, 0, PLAIN});
}

static void flat_quad(scene *s, vec3 a, vec3 b, vec3 c, vec3 d, color paint)
{
    flat_triangle(s, a, b, c, paint);
    flat_triangle(s, a, c, d, paint);
}

void flat_line(scene *s, vec3 from, vec3 to, double thickness, color paint)
{
    const vec3 along = times(unit(minus(to, from)), thickness / 2), side = {-along.y, along.x, 0};
    const vec3 start = minus(from, along), end = plus(to, along);
    flat_quad(s, plus(start, side), plus(end, side), minus(end, side), minus(start, side), paint);
}

vec3 around(vec3 centre, double radius, double angle)
{
    return plus(centre, (vec3){radius * cos(angle), radius * sin(angle), 0});
}

void flat_arc(scene *s, vec3 centre, double inner, double outer, double from, double to,
              color paint)
{
    enum { PIECES = 96 };
    for (int i = 0; i < PIECES; i++) {
        const double a = from + (to - from) * i / PIECES, b = from + (to - from) * (i + 1) / PIECES;
        flat_quad(s, around(centre, inner, a), around(centre, outer, a), around(centre, outer, b),
                  around(centre, inner, b), paint);
    }
}

void look(scene *s, vec3 eye, vec3 target, double roll)
{
    s->eye = eye;
    s->forward = unit(minus(target, eye));
    s->right = unit(cross((vec3){sin(roll), cos(roll), 0}, s->forward));
    s->up = cross(s->forward, s->right);
    s->sun = unit((vec3){0.6, 0.7, -0.35});
}

static void add_solid_vertex(scene *s, vec3 at, color paint, vec3 texel)
{
    const double near = 0.25, far = 2000, focal = 1.7;
    const vec3 ray = minus(at, s->eye);
    const double depth = dot(ray, s->forward);
    const vec3 clip = {focal * dot(ray, s->right) * s->height / s->width, -focal * dot(ray, s->up),
                       ((far + near) * depth - 2 * far * near) / (far - near)};
    add_vertex(s, clip, depth, paint, texel);
}

/* Lights the side of the face that the eye sees. */
static color lit(const scene *s, vec3 corner, vec3 across, vec3 upward, color paint)
{
    const vec3 normal = unit(cross(across, upward));
    const double facing = dot(normal, minus(s->eye, corner)) > 0 ? 1 : -1;
    return times(paint, 0.25 + 0.85 * fmax(facing * dot(normal, s->sun), 0));
}

void solid_triangle(scene *s, vec3 a, vec3 b, vec3 c, color paint)
{
    const vec3 corners[] = {a, b, c};
    for (int i = 0; i < 3; i++)
        add_solid_vertex(s, corners[i], lit(s, a, minus(b, a), minus(c, a), paint),
                         (vec3){0, 0, PLAIN});
}

void solid_face(scene *s, vec3 corner, vec3 across, vec3 upward, color paint, material surface)
{
    static const int corners[6][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
    const double texture_metres = 2.5;
    const color shade = lit(s, corner, across, upward, paint);
    for (int i = 0; i < 6; i++) {
        const vec3 u = times(across, corners[i][0]), v = times(upward, corners[i][1]);
        add_solid_vertex(s, plus(corner, plus(u, v)), shade,
                         (vec3){length(u) / texture_metres, length(v) / texture_metres, surface});
    }
}

static void solid_prism(scene *s, vec3 corner, vec3 a, vec3 b, vec3 c, color paint,
                        material surface)
{
    for (int side = 0; side < 2; side++) {
        solid_face(s, plus(corner, times(c, side)), a, b, paint, surface);
        solid_face(s, plus(corner, times(a, side)), c, b, paint, surface);
        solid_face(s, plus(corner, times(b, side)), a, c, paint, surface);
    }
}

void solid_box(scene *s, vec3 corner, vec3 size, color paint, material surface)
{
    solid_prism(s, corner, (vec3){size.x, 0, 0}, (vec3){0, size.y, 0}, (vec3){0, 0, size.z}, paint,
                surface);
}

void solid_rod(scene *s, vec3 from, vec3 to, double thickness, color paint)
{
    const vec3 along = minus(to, from);
    const vec3 a = times(unit(cross(along, (vec3){0.31, 0.17, 0.93})), thickness);
    const vec3 b = times(unit(cross(along, a)), thickness);
    solid_prism(s, minus(from, times(plus(a, b), 0.5)), a, along, b, paint, PLAIN);
}
