/* A scene: coloured triangles, ready for the rasterizer, and the tools to draw them. */
#ifndef UNJAG_RENDERER_SCENE_H
#define UNJAG_RENDERER_SCENE_H

#include "materials.h"
#include "vec3.h"
#include "vectors/random.h"

#include <stddef.h>

/* Of the solid scenes: the cotangent of half the vertical field of view. */
#define FOCAL_LENGTH 1.7

typedef vec3 color; /* linear light */

typedef struct {
    float clip[4];        /* with y down */
    float clip_before[4]; /* in the previous frame */
    float color[3];
    float texel[3];  /* u, v and the material */
    float normal[3]; /* of the side that the eye sees, in OpenGL's view space */
    float depth;
    float shape; /* counted from 1 */
} vertex;

typedef struct {
    double width, height; /* in pixels */
    double time;          /* the frame's number */
    vec3 pan;
    rng random;
    color background;
    vec3 eye, right, up, forward, sun;
    double nearest, farthest; /* the ends of the depth plane */
    unsigned shapes;
    vertex *vertices;
    size_t count, room;
} scene;

typedef struct {
    const char *name, *summary;
    void (*draw)(scene *s); /* the same triangles in the same order, whatever the time */
} scene_kind;

/* Ends with a NULL name. */
extern const scene_kind scene_kinds[];

/* NULL if there is none. */
const scene_kind *scene_named(const char *name);

/* Settles every frame of a sequence. */
typedef struct {
    const scene_kind *kind;
    uint64_t seed;
    uint32_t width, height;
    vec3 pan; /* how far the picture slides each frame, in pixels with y down */
} footage;

scene scene_at(const footage *what, uint32_t frame_number);
void scene_free(scene *s);

void draw_triangles(scene *s);
void draw_dark(scene *s);
void draw_gauges(scene *s);
void draw_wires(scene *s);
void draw_town(scene *s);
void draw_slabs(scene *s);
void draw_shards(scene *s);
void draw_garden(scene *s);
void draw_carousel(scene *s);
void draw_panes(scene *s);
void draw_strokes(scene *s);
void draw_pottery(scene *s);
void draw_knots(scene *s);
void draw_hills(scene *s);
void draw_blank(scene *s);

double between(scene *s, double least, double most);
color any_color(scene *s, double least, double most); /* with sRGB-encoded channels in that range */

/* Flat drawing, in pixels with y down and z ignored. Later shapes cover earlier ones, and are
 * a step nearer in the depth plane. Triangles in a row of one colour are one shape. */
void flat_triangle(scene *s, vec3 a, vec3 b, vec3 c, color paint);
void flat_pane(scene *s, vec3 a, vec3 b, vec3 c, color paint, double opacity);
void flat_line(scene *s, vec3 from, vec3 to, double thickness, color paint);
void flat_arc(scene *s, vec3 centre, double inner, double outer, double from, double to,
              color paint);
vec3 around(vec3 centre, double radius, double angle);

/* Digits, and the capitals that text.c has, `size` pixels tall, from the top left corner `at`. */
void flat_text(scene *s, const char *text, vec3 at, double size, double angle, color paint);

/* Solid drawing, in metres with y up, lit by the sun. Each triangle or face is a shape. */
void look(scene *s, vec3 eye, vec3 target, double roll, double farthest);
void solid_triangle(scene *s, vec3 a, vec3 b, vec3 c, color paint, material surface);
void solid_face(scene *s, vec3 corner, vec3 across, vec3 upward, color paint, material surface);
void solid_prism(scene *s, vec3 corner, vec3 a, vec3 b, vec3 c, color paint, material surface);
void solid_box(scene *s, vec3 corner, vec3 size, color paint, material surface);
void solid_rod(scene *s, vec3 from, vec3 to, double thickness, color paint);

/* A curved surface, for u and v from 0 to 1. */
typedef vec3 surface_point(const void *shape, double u, double v);

typedef struct {
    surface_point *point;
    const void *shape;
    int columns, rows;
    double metres; /* that its texture spans each way */
} mesh;

/* It is one shape, glossy, and lit at each vertex. */
void solid_mesh(scene *s, const mesh *m, color paint, material surface);

#endif
