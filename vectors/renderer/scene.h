/* A scene: coloured triangles, ready for the rasterizer, and the tools to draw them. */
#ifndef UNJAG_RENDERER_SCENE_H
#define UNJAG_RENDERER_SCENE_H

#include "testbench/support/random.h"

#include <stddef.h>

#define PI 3.14159265358979323846

typedef struct {
    double x, y, z;
} vec3;

typedef vec3 color; /* linear light */

/* The layers of the texture, which multiplies the colour. */
typedef enum { PLAIN, BRICKS, PLANKS, GRAVEL, MATERIALS } material;

typedef struct {
    float clip[4];
    float color[3];
    float texel[3]; /* u, v and the material */
} vertex;

typedef struct {
    double width, height; /* in pixels */
    rng random;
    color background;
    vec3 eye, right, up, forward, sun;
    vertex *vertices;
    size_t count, room;
} scene;

typedef struct {
    const char *name, *summary;
    void (*draw)(scene *s);
} scene_kind;

/* Ends with a NULL name. */
extern const scene_kind scene_kinds[];

void draw_triangles(scene *s);
void draw_dark(scene *s);
void draw_gauges(scene *s);
void draw_wires(scene *s);
void draw_town(scene *s);

double between(scene *s, double least, double most);
color any_color(scene *s, double least, double most); /* with sRGB-encoded channels in that range */
vec3 plus(vec3 a, vec3 b);
vec3 times(vec3 a, double factor);

/* Flat drawing, in pixels with y down and z ignored. Later shapes cover earlier ones. */
void flat_triangle(scene *s, vec3 a, vec3 b, vec3 c, color paint);
void flat_line(scene *s, vec3 from, vec3 to, double thickness, color paint);
void flat_arc(scene *s, vec3 centre, double inner, double outer, double from, double to,
              color paint);
vec3 around(vec3 centre, double radius, double angle);

/* Capitals and digits, `size` pixels tall, from the top left corner `at`. */
void flat_text(scene *s, const char *text, vec3 at, double size, double angle, color paint);

/* Solid drawing, in metres with y up, lit by the sun. */
void look(scene *s, vec3 eye, vec3 target, double roll);
void solid_triangle(scene *s, vec3 a, vec3 b, vec3 c, color paint);
void solid_face(scene *s, vec3 corner, vec3 across, vec3 upward, color paint, material surface);
void solid_box(scene *s, vec3 corner, vec3 size, color paint, material surface);
void solid_rod(scene *s, vec3 from, vec3 to, double thickness, color paint);

#endif
