/* Scenes in perspective. As in flat_scenes.c, no statement draws two random numbers. */
#include "scene.h"

#include <math.h>

static void set_out(scene *s, color ground)
{
    s->background = (color){0.42, 0.6, 0.88};
    vec3 eye = {0}, target = {0, 2.6, 20};
    eye.x = between(s, -1, 1);
    eye.y = between(s, 1.4, 2.6);
    target.x = between(s, -5, 5);
    look(s, eye, target, between(s, -0.06, 0.06), 640);
    solid_face(s, (vec3){-300, 0, -5}, (vec3){600, 0, 0}, (vec3){0, 0, 600}, ground, GRAVEL);
}

static void hang_wire(scene *s, vec3 from, vec3 to, double thickness)
{
    enum { PIECES = 20 };
    const double sag = between(s, 0.2, 0.9);
    vec3 previous = from;
    for (int i = 1; i <= PIECES; i++) {
        const double t = (double)i / PIECES;
        const vec3 next =
            plus(plus(times(from, 1 - t), times(to, t)), (vec3){0, -4 * sag * t * (1 - t), 0});
        solid_rod(s, previous, next, thickness, (color){0.02, 0.02, 0.02});
        previous = next;
    }
}

static void raise_power_line(scene *s, double x)
{
    const double span = 14, height = between(s, 6, 8);
    const color wood = {0.16, 0.09, 0.04};
    for (int pole = 0; pole < 8; pole++) {
        const double z = span * pole;
        solid_rod(s, (vec3){x, 0, z}, (vec3){x, height + 0.5, z}, 0.2, wood);
        solid_rod(s, (vec3){x - 1, height, z}, (vec3){x + 1, height, z}, 0.12, wood);
        for (int wire = -1; wire <= 1; wire++)
            hang_wire(s, (vec3){x + 0.9 * wire, height, z},
                      (vec3){x + 0.9 * wire, height, z + span}, 0.05);
    }
}

/* Of pickets, or with a lean, of crossed laths. */
static void raise_fence(scene *s, vec3 from, vec3 step, int count, double lean, color paint)
{
    const vec3 top = {0, between(s, 1, 1.5), 0}, whole = times(step, count);
    for (int i = 0; i < count; i++) {
        const vec3 foot = plus(from, times(step, i));
        solid_rod(s, foot, plus(plus(foot, top), times(step, lean)), 0.05, paint);
        if (lean != 0)
            solid_rod(s, plus(foot, top), plus(foot, times(step, lean)), 0.05, paint);
    }
    const vec3 rail = plus(from, times(top, 0.8));
    solid_rod(s, rail, plus(rail, whole), 0.07, paint);
}

void draw_wires(scene *s)
{
    set_out(s, (color){0.12, 0.25, 0.06});
    raise_power_line(s, between(s, 2, 5));
    raise_power_line(s, between(s, -9, -5));
    raise_fence(s, (vec3){-3, 0, 2}, (vec3){0.02, 0, 0.35}, 120, 0, (color){0.9, 0.9, 0.85});
    raise_fence(s, (vec3){4, 0, 3}, (vec3){-0.02, 0, 0.45}, 70, 3, any_color(s, 0.1, 0.9));
    for (int i = 0; i < 5; i++) {
        const double left = between(s, 2, 12), right = between(s, 2, 12), z = between(s, 10, 30);
        hang_wire(s, (vec3){-30, left, z}, (vec3){30, right, z}, between(s, 0.02, 0.15));
    }
}

/* `side` is -1 on the left of the street and 1 on the right. */
static void build_house(scene *s, double side, double z, double length)
{
    const double front = side * between(s, 6, 7.5), depth = side * 7, height = between(s, 4, 9);
    const color wall = any_color(s, 0.6, 1), roof = any_color(s, 0.25, 0.6);
    const color glass = {0.02, 0.04, 0.07}, trim = {0.95, 0.95, 0.9};
    solid_box(s, (vec3){front, 0, z}, (vec3){depth, height, length}, wall,
              random_chance(&s->random, 60) ? BRICKS : PLANKS);

    const vec3 eave = {front - side * 0.3, height - 0.3, z - 0.3},
               ridge = {front + depth / 2, height + between(s, 1.5, 3.5), eave.z};
    solid_face(s, eave, (vec3){0, 0, length + 0.6}, minus(ridge, eave), roof, PLANKS);
    solid_triangle(s, eave, ridge, (vec3){front + depth, eave.y, eave.z}, wall, PLAIN);
    for (int floor = 0; 2.6 * floor + 3 < height; floor++) {
        for (int bay = 0; 2.2 * bay + 2.2 < length; bay++) {
            const vec3 at = {front, 2.6 * floor + 1.1, z + 2.2 * bay + 0.8};
            solid_box(s, plus(at, (vec3){0, -0.12, -0.12}), (vec3){-side * 0.05, 1.64, 1.34}, trim,
                      PLAIN);
            solid_box(s, at, (vec3){-side * 0.07, 1.4, 1.1}, glass, PLAIN);
        }
    }
}

void draw_town(scene *s)
{
    set_out(s, (color){0.3, 0.28, 0.25});
    for (int side = -1; side <= 1; side += 2) {
        for (int plot = 0; plot < 9; plot++)
            build_house(s, side, 6 + 11.0 * plot, between(s, 6, 9.5));
        solid_box(s, (vec3){side * 4.0, 0, -2}, (vec3){side * 2.0, 0.15, 120},
                  (color){0.6, 0.58, 0.52}, BRICKS);
    }
    for (int dash = 0; dash < 25; dash++)
        solid_box(s, (vec3){-0.1, 0, 4.0 * dash}, (vec3){0.2, 0.02, 2}, (color){1, 0.85, 0.3},
                  PLAIN);
    raise_power_line(s, 4.4);
    raise_fence(s, (vec3){-4.4, 0.15, 3}, (vec3){0, 0, 0.4}, 60, 0, (color){0.9, 0.9, 0.85});
}
