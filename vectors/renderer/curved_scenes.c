/* Scenes of meshes, in perspective. As in flat_scenes.c, no statement draws two random numbers. */
#include "scene.h"

#include <math.h>

enum { WAVES = 4 };

/* A sum of waves over a surface, from about -1 to 1. */
typedef struct {
    double across[WAVES], along[WAVES], phase[WAVES];
} waves;

/* Each has a whole number of periods, so it closes on itself. */
static waves any_waves(scene *s, uint32_t most_periods)
{
    waves w;
    for (int i = 0; i < WAVES; i++) {
        w.across[i] = 2 * PI * random_in(&s->random, 0, most_periods);
        w.along[i] = 2 * PI * random_in(&s->random, 1, most_periods);
        w.phase[i] = between(s, 0, 2 * PI);
    }
    return w;
}

static double wave_at(const waves *w, double u, double v)
{
    double sum = 0;
    for (int i = 0; i < WAVES; i++)
        sum += sin(w->across[i] * u + w->along[i] * (i % 2 ? v : -v) + w->phase[i]);
    return sum / WAVES;
}

typedef struct {
    vec3 centre;
    double size;
    waves waves;
} form;

static vec3 on_circle(double radius, double turn, double height)
{
    return (vec3){radius * cos(2 * PI * turn), height, radius * sin(2 * PI * turn)};
}

static vec3 vase_point(const void *shape, double u, double v)
{
    const form *f = shape;
    const double radius = 0.45 + 0.35 * wave_at(&f->waves, 0, v / 2);
    return plus(f->centre, times(on_circle(radius, u, 2 * v - 1), f->size));
}

static vec3 pebble_point(const void *shape, double u, double v)
{
    const form *f = shape;
    const double radius = f->size * (0.8 + 0.35 * wave_at(&f->waves, u, v) * sin(PI * v));
    return plus(f->centre, times(on_circle(sin(PI * v), u, -cos(PI * v)), radius));
}

/* A tube that winds about an upright ring: a torus knot. */
static vec3 knot_point(const void *shape, double u, double v)
{
    const form *f = shape;
    const double wind = 6 * PI * v + f->waves.phase[0], tube = 0.13;
    const double radius = 0.7 + 0.25 * cos(wind) + tube * cos(2 * PI * u);
    const vec3 level = on_circle(radius, 2 * v, 0.25 * sin(wind) + tube * sin(2 * PI * u));
    return plus(f->centre, times((vec3){level.x, level.z, level.y}, f->size));
}

static void set_stage(scene *s)
{
    s->background = any_color(s, 0.1, 0.95);
    vec3 eye = {0, 0, -7};
    eye.y = between(s, 1.5, 4);
    look(s, eye, (vec3){0, 1, 0}, between(s, -0.1, 0.1), 40);
    const material paving = (material)random_in(&s->random, BRICKS, TILES);
    solid_face(s, (vec3){-30, 0, -8}, (vec3){60, 0, 6}, (vec3){-3, 0, 30}, any_color(s, 0.4, 1),
               paving);
}

static void set_out_forms(scene *s, int count, surface_point *point, int columns, int rows)
{
    for (int i = 0; i < count; i++) {
        form f = {.size = between(s, 0.5, 1.4)};
        f.centre = (vec3){between(s, -6, 6), f.size, 0};
        f.centre.z = between(s, -2.5, 6);
        f.waves = any_waves(s, 5);
        const color paint = any_color(s, 0.25, 1);
        const material surface =
            random_chance(&s->random, 40) ? PLAIN : (material)random_in(&s->random, GRAVEL, TILES);
        solid_mesh(s, &(mesh){point, &f, columns, rows, 5 * f.size}, paint, surface);
    }
}

void draw_pottery(scene *s)
{
    set_stage(s);
    set_out_forms(s, 7, vase_point, 24, 20);
    set_out_forms(s, 7, pebble_point, 28, 20);
}

void draw_knots(scene *s)
{
    set_stage(s);
    set_out_forms(s, 9, knot_point, 8, 96);
}

/* Its facets are flat, and many are seen nearly edge on. */
void draw_hills(scene *s)
{
    enum { CELLS = 44 };
    const double pitch = 1.5;
    const waves land = any_waves(s, 5);
    const color paints[] = {{0.1, 0.35, 0.08}, {0.4, 0.3, 0.15}, {0.8, 0.8, 0.85}};
    s->background = any_color(s, 0.5, 1);
    look(s, (vec3){0, 6, -2}, (vec3){0, 1, 20}, between(s, -0.1, 0.1), 80);
    vec3 points[CELLS + 1][CELLS + 1];
    for (int z = 0; z <= CELLS; z++)
        for (int x = 0; x <= CELLS; x++)
            points[z][x] = (vec3){pitch * (x - CELLS / 2.0),
                                  4 * wave_at(&land, (double)x / CELLS, (double)z / CELLS) +
                                      between(s, 0, 1.2),
                                  pitch * z};
    for (int i = 0; i < 2 * CELLS * CELLS; i++) {
        const int z = i / 2 / CELLS, x = i / 2 % CELLS, second = i % 2;
        const color paint = paints[random_in(&s->random, 0, points[z][x].y > 1 ? 2 : 1)];
        solid_triangle(s, points[z + second][x + second], points[z][x + 1], points[z + 1][x],
                       times(paint, between(s, 0.6, 1.1)), PLAIN);
    }
}
