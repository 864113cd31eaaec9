#include "scene.h"

#include "c_stream/pictures/frame.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

double between(scene *s, double least, double most)
{
    return least + (most - least) * (random_bits(&s->random) / 4294967296.0);
}

static double srgb_to_linear(double value)
{
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

color any_color(scene *s, double least, double most)
{
    color c;
    c.x = srgb_to_linear(between(s, least, most));
    c.y = srgb_to_linear(between(s, least, most));
    c.z = srgb_to_linear(between(s, least, most));
    return c;
}

/* What a triangle's corners share. */
typedef struct {
    color paint;
    vec3 normal;
} facet;

static void add_vertex(scene *s, vec3 clip, double w, double depth, facet f, vec3 texel)
{
    if (s->count == s->room) {
        vertex *larger = allocate(s->room = 2 * s->room + 1024, sizeof *larger);
        if (s->count)
            memcpy(larger, s->vertices, s->count * sizeof *larger);
        free(s->vertices);
        s->vertices = larger;
    }
    clip.x += 2 * s->pan.x * s->time / s->width * w;
    clip.y += 2 * s->pan.y * s->time / s->height * w;
    s->vertices[s->count++] =
        (vertex){.clip = {(float)clip.x, (float)clip.y, (float)clip.z, (float)w},
                 .color = {(float)f.paint.x, (float)f.paint.y, (float)f.paint.z},
                 .texel = {(float)texel.x, (float)texel.y, (float)texel.z},
                 .normal = {(float)f.normal.x, (float)f.normal.y, (float)f.normal.z},
                 .depth = (float)depth,
                 .shape = (float)s->shapes};
}

static bool last_painted(const scene *s, color paint)
{
    const float *last = s->count ? s->vertices[s->count - 1].color : NULL;
    return last && last[0] == (float)paint.x && last[1] == (float)paint.y &&
           last[2] == (float)paint.z;
}

/* Depth runs from 0 at the background down to minus the number of shapes. */
static void add_flat_triangle(scene *s, const vec3 corners[3], color paint, vec3 texel)
{
    s->shapes += !last_painted(s, paint);
    s->nearest = -(double)s->shapes;
    for (int i = 0; i < 3; i++)
        add_vertex(s, (vec3){2 * corners[i].x / s->width - 1, 2 * corners[i].y / s->height - 1, 0},
                   1, s->nearest, (facet){paint, {0, 0, 1}}, texel);
}

void flat_triangle(scene *s, vec3 a, vec3 b, vec3 c, color paint)
{
    add_flat_triangle(s, (vec3[]){a, b, c}, paint, (vec3){0, 0, PLAIN});
}

void flat_pane(scene *s, vec3 a, vec3 b, vec3 c, color paint, double opacity)
{
    add_flat_triangle(s, (vec3[]){a, b, c}, paint, (vec3){opacity, 0, GLASS});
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

void look(scene *s, vec3 eye, vec3 target, double roll, double farthest)
{
    s->farthest = farthest;
    s->eye = eye;
    s->forward = unit(minus(target, eye));
    s->right = unit(cross((vec3){sin(roll), cos(roll), 0}, s->forward));
    s->up = cross(s->forward, s->right);
    s->sun = unit((vec3){0.6, 0.7, -0.35});
}

static void add_solid_vertex(scene *s, vec3 at, facet f, double u, double v, material surface)
{
    const double near = 0.25, far = 2000, texture_metres = 2.5;
    const vec3 ray = minus(at, s->eye);
    const double depth = dot(ray, s->forward);
    const vec3 clip = {FOCAL_LENGTH * dot(ray, s->right) * s->height / s->width,
                       -FOCAL_LENGTH * dot(ray, s->up),
                       ((far + near) * depth - 2 * far * near) / (far - near)};
    add_vertex(s, clip, depth, depth, f, (vec3){u / texture_metres, v / texture_metres, surface});
}

/* Lights the side that the eye sees. */
static facet lit(const scene *s, vec3 corner, vec3 across, vec3 upward, color paint, double gloss)
{
    const vec3 either = unit(cross(across, upward)), to_eye = minus(s->eye, corner);
    const vec3 normal = times(either, dot(either, to_eye) > 0 ? 1 : -1);
    const double shine = gloss * pow(fmax(dot(normal, unit(plus(unit(to_eye), s->sun))), 0), 40);
    return (facet){plus(times(paint, 0.25 + 0.85 * fmax(dot(normal, s->sun), 0)),
                        (color){shine, shine, shine}),
                   {dot(normal, s->right), dot(normal, s->up), -dot(normal, s->forward)}};
}

static facet begin_solid(scene *s, vec3 corner, vec3 across, vec3 upward, color paint)
{
    s->shapes++;
    return lit(s, corner, across, upward, paint, 0);
}

void solid_triangle(scene *s, vec3 a, vec3 b, vec3 c, color paint, material surface)
{
    const vec3 corners[] = {a, b, c}, along = unit(minus(b, a));
    const facet f = begin_solid(s, a, minus(b, a), minus(c, a), paint);
    for (int i = 0; i < 3; i++) {
        const vec3 from_a = minus(corners[i], a);
        add_solid_vertex(s, corners[i], f, dot(from_a, along), length(cross(from_a, along)),
                         surface);
    }
}

static const int quad_corners[6][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};

void solid_face(scene *s, vec3 corner, vec3 across, vec3 upward, color paint, material surface)
{
    const facet f = begin_solid(s, corner, across, upward, paint);
    for (int i = 0; i < 6; i++) {
        const vec3 u = times(across, quad_corners[i][0]), v = times(upward, quad_corners[i][1]);
        add_solid_vertex(s, plus(corner, plus(u, v)), f, length(u), length(v), surface);
    }
}

void solid_prism(scene *s, vec3 corner, vec3 a, vec3 b, vec3 c, color paint, material surface)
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

void solid_mesh(scene *s, const mesh *m, color paint, material surface)
{
    const double step = 1e-3, gloss = 0.6;
    s->shapes++;
    for (int i = 0; i < 6 * m->columns * m->rows; i++) {
        const int column = i / 6 % m->columns + quad_corners[i % 6][0],
                  row = i / 6 / m->columns + quad_corners[i % 6][1];
        const double u = (double)column / m->columns, v = (double)row / m->rows;
        const vec3 at = m->point(m->shape, u, v);
        const facet f = lit(s, at, minus(m->point(m->shape, u + step, v), at),
                            minus(m->point(m->shape, u, v + step), at), paint, gloss);
        add_solid_vertex(s, at, f, u * m->metres, v * m->metres, surface);
    }
}
