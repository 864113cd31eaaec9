/* Scenes drawn in the plane. Each draw of a random number is a statement of its own, since C leaves
 * the order of arguments open and a seed must give the same scene with any compiler. */
#include "scene.h"

#include <math.h>
#include <stdio.h>

static vec3 any_point(scene *s)
{
    vec3 point = {0};
    point.x = between(s, 0, s->width);
    point.y = between(s, 0, s->height);
    return point;
}

/* Each doubling is as likely as the next. */
static double any_size(scene *s, double least, double most)
{
    return least * pow(most / least, between(s, 0, 1));
}

static void scatter_triangles(scene *s, int count, double least, double most, double darkest,
                              double brightest)
{
    for (int i = 0; i < count; i++) {
        const vec3 centre = any_point(s);
        const double radius = any_size(s, least, most);
        vec3 corners[3];
        for (int k = 0; k < 3; k++)
            corners[k] = around(centre, radius, between(s, 0, 2 * PI));
        flat_triangle(s, corners[0], corners[1], corners[2], any_color(s, darkest, brightest));
    }
}

void draw_blank(scene *s)
{
    s->background = any_color(s, 0, 1);
}

void draw_triangles(scene *s)
{
    s->background = any_color(s, 0.2, 0.9);
    scatter_triangles(s, 30, s->height / 6, s->height, 0, 1);
    scatter_triangles(s, (int)(s->width * s->height / 250), 0.8, 9, 0, 1);
}

void draw_dark(scene *s)
{
    s->background = any_color(s, 0, 0.05);
    scatter_triangles(s, 40, s->height / 8, s->height, 0, 0.3);
    scatter_triangles(s, 25, s->height / 10, s->height / 2, 0.42, 0.58);
}

void draw_strokes(scene *s)
{
    s->background = any_color(s, 0, 1);
    for (int i = 0; i < (int)(s->width * s->height / 1500); i++) {
        const vec3 at = any_point(s);
        const double size = any_size(s, 4, s->height / 2), pen = any_size(s, 0.6, 8);
        const double angle = between(s, 0, 2 * PI), tilt = between(s, -0.15, 0.15);
        const color paint = any_color(s, 0, 1);
        switch (random_in(&s->random, 0, 4)) {
        case 0:
            flat_arc(s, at, 0, size / 2, 0, 2 * PI, paint);
            break;
        case 1:
            flat_arc(s, at, size, size + pen, angle, angle + 2, paint);
            break;
        case 2:
            flat_line(s, at, around(at, 2 * size, angle), pen, paint);
            break;
        case 3:
            flat_line(s, at, around(at, size / 2, tilt), size / 2, paint);
            break;
        default:
            flat_text(s, "SAMPLE 2468", at, 3 * pen + 5, tilt, paint);
        }
    }
}

void draw_panes(scene *s)
{
    enum { PANES = 4 };
    s->background = any_color(s, 0.2, 0.9);
    scatter_triangles(s, 12, s->height / 3, s->height, 0, 1);
    for (int i = 0; i < PANES; i++) {
        const double left = s->width * i / PANES, right = s->width * (i + 0.9) / PANES;
        const vec3 tip = {between(s, left, right), 0.1 * s->height, 0};
        flat_pane(s, tip, (vec3){left, 0.9 * s->height, 0}, (vec3){right, 0.8 * s->height, 0},
                  any_color(s, 0, 1), (i + 0.5) / PANES);
    }
}

static void draw_gauge(scene *s, vec3 centre, double radius, const char *label)
{
    enum { TICKS = 40, TICKS_A_NUMBER = 5 };
    const double start = 0.75 * PI, sweep = 1.5 * PI, size = fmax(radius / 8, 5);
    const bool light = random_chance(&s->random, 35);
    const color face = any_color(s, light ? 0.85 : 0, light ? 1 : 0.15);
    const color ink = any_color(s, light ? 0 : 0.8, light ? 0.2 : 1), accent = {0.9, 0.06, 0.02};
    flat_arc(s, centre, 0, radius, 0, 2 * PI, any_color(s, 0.45, 0.75));
    flat_arc(s, centre, 0, 0.94 * radius, 0, 2 * PI, face);
    flat_arc(s, centre, 0.84 * radius, 0.9 * radius, start + 0.8 * sweep, start + sweep, accent);
    for (int tick = 0; tick <= TICKS; tick++) {
        const double angle = start + sweep * tick / TICKS;
        const bool numbered = tick % TICKS_A_NUMBER == 0;
        flat_line(s, around(centre, (numbered ? 0.76 : 0.83) * radius, angle),
                  around(centre, 0.89 * radius, angle), radius * (numbered ? 0.028 : 0.013), ink);
        char number[16];
        snprintf(number, sizeof number, "%d", 2 * tick);
        if (numbered)
            flat_text(s, number,
                      plus(around(centre, 0.59 * radius, angle), (vec3){-0.8 * size, -size / 2, 0}),
                      size, 0, ink);
    }
    flat_text(s, label, plus(centre, (vec3){-1.8 * size, 0.62 * radius, 0}), size, 0, ink);
    const double needle = start + sweep * between(s, 0, 1);
    flat_triangle(s, around(centre, 0.82 * radius, needle),
                  around(centre, 0.2 * radius, needle + 2.9),
                  around(centre, 0.2 * radius, needle - 2.9), accent);
    flat_arc(s, centre, 0, 0.08 * radius, 0, 2 * PI, ink);
}

void draw_gauges(scene *s)
{
    static const char *const labels[] = {"KM/H", "FUEL", "VOLT", "TEMP"};
    s->background = any_color(s, 0.05, 0.3);
    const int count = (int)fmin(fmax(round(s->width / s->height / 0.8), 1), 8);
    const double radius = 0.95 * fmin(s->width / count / 2, 0.4 * s->height);
    for (int i = 0; i < count; i++) {
        const vec3 centre = {s->width * (i + 0.5) / count + between(s, -1, 1), 0.4 * s->height, 0};
        draw_gauge(s, centre, radius, labels[random_in(&s->random, 0, 3)]);
    }
    const double tilt = between(s, -0.03, 0.03);
    flat_text(s, "TRIP 0123456789 KM", (vec3){0.05 * s->width, 0.82 * s->height, 0}, s->height / 16,
              0, any_color(s, 0.7, 1));
    flat_text(s, "OIL PRESSURE 3/4 FULL", (vec3){0.05 * s->width, 0.925 * s->height, 0},
              s->height / 26, tilt, any_color(s, 0.7, 1));
}
