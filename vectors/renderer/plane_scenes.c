/* Scenes in perspective, each for one strength or weakness of the filters that read planes. As in
 * flat_scenes.c, no statement draws two random numbers. */
#include "scene.h"

#include <math.h>

static const color sky = {0.42, 0.6, 0.88};

/* A point on a level circle. */
static vec3 about(vec3 centre, double radius, double angle)
{
    return plus(centre, (vec3){radius * cos(angle), 0, radius * sin(angle)});
}

/* Of a roughly equal-sided triangle that faces along z, each up to `tilt` out of that plane. */
static void pick_corners(scene *s, vec3 centre, double radius, double tilt, vec3 corners[3])
{
    const double turn = between(s, 0, 2 * PI);
    for (int k = 0; k < 3; k++) {
        corners[k] = around(centre, radius, turn + 2 * PI * k / 3 + between(s, -0.5, 0.5));
        corners[k].z += between(s, -tilt, tilt);
    }
}

/* Each keeps to a layer of depth of its own. */
void draw_slabs(scene *s)
{
    enum { SLABS = 14 };
    const double layer = 0.15, nearest = 1.2;
    s->background = sky;
    look(s, (vec3){0}, (vec3){0, 0, 1}, 0, 4);
    for (int i = 0; i < SLABS; i++) {
        vec3 centre = {0, 0, nearest + layer * i}, corners[3];
        const double half_height = centre.z / FOCAL_LENGTH;
        centre.x = between(s, -1, 1) * half_height * s->width / s->height;
        centre.y = between(s, -1, 1) * half_height;
        pick_corners(s, centre, between(s, 0.6, 1.2) * half_height, 0.45 * layer, corners);
        solid_triangle(s, corners[0], corners[1], corners[2], any_color(s, 0.25, 1),
                       (material)(BRICKS + i % 3));
    }
}

static void lay_ground(scene *s, color paint, material surface)
{
    s->background = sky;
    solid_face(s, (vec3){-30, 0, -20}, (vec3){60, 0, 0}, (vec3){0, 0, 45}, paint, surface);
}

void draw_shards(scene *s)
{
    look(s, (vec3){between(s, -1, 1), 2.5, -4.5}, (vec3){0, 1.4, 0}, 0.04, 40);
    lay_ground(s, (color){0.5, 0.5, 0.45}, PLAIN);
    for (int i = 0; i < 16; i++) {
        vec3 centre = {0}, corners[3];
        centre.x = between(s, -4.5, 4.5);
        centre.y = between(s, 0, 2.5);
        pick_corners(s, centre, between(s, 2.5, 4), 1, corners);
        solid_triangle(s, corners[0], corners[1], corners[2], any_color(s, 0.1, 1), PLAIN);
    }
}

void draw_garden(scene *s)
{
    look(s, (vec3){between(s, -0.5, 0.5), 1.7, -4.5}, (vec3){0, 1.7, 0}, -0.03, 40);
    lay_ground(s, (color){0.35, 0.25, 0.15}, GRAVEL);
    solid_face(s, (vec3){-9, 0, 0.5}, (vec3){18, 0, 4}, (vec3){0, 2.5, 0}, (color){1, 0.95, 0.85},
               MESH);
    for (int i = 0; i < 7; i++) {
        vec3 corner = {0, 0, -0.5 + 0.7 * i};
        corner.x = between(s, -8, 5);
        corner.y = between(s, 1, 4);
        const double angle = between(s, -0.8, 0.8);
        solid_face(s, corner, around((vec3){0}, 2.5, angle), around((vec3){0}, 2.5, angle + PI / 2),
                   (color){0.1, between(s, 0.25, 0.7), 0.05}, LEAVES);
    }
}

static void turn_carousel(scene *s, double turn)
{
    enum { CARS = 6 };
    const vec3 hub = {0, 3.2, 0};
    solid_rod(s, (vec3){0}, hub, 0.3, (color){0.8, 0.1, 0.05});
    for (int i = 0; i < CARS; i++) {
        const double angle = turn + 2 * PI * i / CARS;
        const vec3 tip = about(hub, 3, angle);
        const vec3 outward = about((vec3){0}, 0.8, angle);
        const vec3 onward = about((vec3){0}, 1.2, angle + PI / 2);
        const vec3 seat = {tip.x, 1.3 + 0.4 * sin(3 * angle), tip.z};
        solid_rod(s, hub, tip, 0.12, (color){0.9, 0.9, 0.85});
        solid_rod(s, tip, seat, 0.06, (color){0.02, 0.02, 0.02});
        solid_prism(s, plus(seat, times(plus(outward, onward), -0.5)), onward, (vec3){0, -0.7, 0},
                    outward, any_color(s, 0.3, 1), PLANKS);
    }
}

/* The camera circles, bobs and rolls inside four walls, which give every pixel a velocity. */
void draw_carousel(scene *s)
{
    const double orbit = between(s, 0, 2 * PI) + 0.004 * s->time, half = 14;
    look(s, about((vec3){0, 2.6 + 0.3 * sin(0.05 * s->time), 0}, 7.5, orbit), (vec3){0, 1.6, 0},
         0.05 * sin(0.04 * s->time), 32);
    solid_box(s, (vec3){-half, 0, -half}, (vec3){2 * half, 20, 2 * half}, (color){0.7, 0.6, 0.5},
              BRICKS);
    for (int i = 0; i < 12; i++) {
        const vec3 foot = about((vec3){0}, 11, 2 * PI * i / 12);
        solid_rod(s, foot, plus(foot, (vec3){0, 7, 0}), 0.5, any_color(s, 0.2, 1));
    }
    turn_carousel(s, -0.02 * s->time);
}
