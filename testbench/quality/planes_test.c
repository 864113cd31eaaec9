/* The renderer's planes and samples against the scenes' geometry. Each test runs with the window's
 * y both ways up, so that both settings of the GLSL pieces are held. */
#include "testbench/support/runner.h"
#include "trace.h"
#include "vectors/renderer/renderer.h"

#include <math.h>
#include <stdlib.h>

enum { WIDTH = 97, HEIGHT = 54, PIXELS = WIDTH * HEIGHT, SIDES = 4, WINDOWS = 2 };

/* How far the rasterizer's rounding may move an edge, in pixels. */
static const double slack = 1.0 / 64;

static const vec3 sides[SIDES] = {{-1, 0, 0}, {1, 0, 0}, {0, -1, 0}, {0, 1, 0}};

static footage footage_of(const char *name)
{
    return (footage){scene_named(name), 2, WIDTH, HEIGHT, {0.3, -0.7, 0}};
}

static renderer *open_at(const footage *what, uint32_t frame_number, int test)
{
    renderer *r = renderer_open(what, test % WINDOWS);
    renderer_seek(r, frame_number);
    return r;
}

/* A pixel of the planes, with what the geometry puts there. */
typedef struct {
    const plane_set *planes;
    const scene *now, *before;
    uint32_t x, y;
    vec3 point;
    const vertex *triangle;
} probe;

static unsigned stored(const probe *p, plane_kind kind, unsigned channel)
{
    return plane_at(p->planes, kind, p->x, p->y, channel);
}

static void expect(const probe *p, plane_kind kind, double found, double wanted, double tolerance)
{
    if (!(fabs(found - wanted) <= tolerance))
        ck_abort_msg("%s at %u, %u is %g, not %g", plane_formats[kind].name, p->x, p->y, found,
                     wanted);
}

static void check_background(const probe *p)
{
    const double velocity[] = {32768 - 256 * p->now->pan.x, 32768 - 256 * p->now->pan.y};
    const double wanted[RENDERED_PLANES][SIDES] = {{65535},
                                                   {128, 128, 0},
                                                   {0},
                                                   {255, 255, 255, 255},
                                                   {255},
                                                   {65535},
                                                   {velocity[0], velocity[1]}};
    for (plane_kind kind = 0; kind < RENDERED_PLANES; kind++)
        for (unsigned c = 0; c < plane_formats[kind].channels; c++)
            expect(p, kind, stored(p, kind, c), wanted[kind][c], 0.5);
}

static void check_surface(const probe *p)
{
    const scene *s = p->now;
    const bool flat = s->farthest == 0;
    double weights[3], depth = 0;
    corner_weights(s, p->triangle, p->point, weights);
    for (int i = 0; i < 3; i++)
        depth += weights[i] * p->triangle[i].clip[3] / s->farthest;
    if (flat)
        depth = 1 - (double)p->triangle->shape / s->shapes;
    expect(p, PLANE_DEPTH, stored(p, PLANE_DEPTH, 0), 65535 * depth, 1 + 65535 * depth / 1000);

    const vec3 n = flat ? (vec3){0, 0, -1} : view_normal(s, p->triangle);
    const double normal[] = {n.x, n.y, n.z};
    for (unsigned c = 0; c < 3; c++)
        expect(p, PLANE_NORMAL, stored(p, PLANE_NORMAL, c), 255 * (normal[c] + 1) / 2, 0.6);

    const double golden_turn = fmod(p->triangle->shape * (sqrt(5) - 1) / 2, 1);
    expect(p, PLANE_ID, stored(p, PLANE_ID, 0), 0.5 + 255 * golden_turn, 0.51);

    const vertex *earlier = p->before->vertices + (p->triangle - s->vertices);
    const vec3 back = minus(projected(p->before, earlier, weights), p->point);
    expect(p, PLANE_VELOCITY, stored(p, PLANE_VELOCITY, 0), 32768 + 256 * back.x, 1);
    expect(p, PLANE_VELOCITY, stored(p, PLANE_VELOCITY, 1), 32768 + 256 * back.y, 1);
}

static void check_distances(const probe *p)
{
    for (unsigned side = 0; side < SIDES; side++) {
        double nearest = INFINITY;
        for (int corner = 0; corner < 3; corner++) {
            const double t = steps_to_edge(p->now, p->triangle, corner, p->point, sides[side]);
            nearest = t > 0 ? fmin(nearest, t) : nearest;
        }
        expect(p, PLANE_DISTANCES, stored(p, PLANE_DISTANCES, side), 255 * fmin(nearest, 1), 1.5);
        if (fabs(nearest - 1) > slack)
            expect(p, PLANE_PACKED, stored(p, PLANE_PACKED, 0) >> 2 * side & 3,
                   nearest < 1 ? fmin(3 * nearest, 2) : 3, 0.5 + slack);
    }
}

/* The stored offset must be as short as any, and lead to an edge that lies across its axis. */
static void check_offset(const probe *p)
{
    const unsigned word = stored(p, PLANE_OFFSETS, 0), magnitude = word & 0xfff;
    const double found = (word >> 12 & 1 ? -1.0 : 1.0) * magnitude / 4096;
    const unsigned axis = word >> 13 & 1;
    double nearest = 1, miss = INFINITY;
    for (int corner = 0; corner < 3; corner++) {
        const double t[] = {steps_to_edge(p->now, p->triangle, corner, p->point, (vec3){1, 0, 0}),
                            steps_to_edge(p->now, p->triangle, corner, p->point, (vec3){0, 1, 0})};
        nearest = fmin(nearest, fmin(fabs(t[0]), fabs(t[1])));
        miss = fmin(miss, fabs(t[axis] - found));
    }
    expect(p, PLANE_OFFSETS, fabs(found), nearest, 1.0 / 512);
    if (magnitude < 4095)
        expect(p, PLANE_OFFSETS, miss, 0, 1.0 / 512);
}

/* Returns false, having checked nothing, if rounding could decide which triangle is seen. */
static bool check_pixel(probe *p)
{
    p->triangle = trace(p->now, p->point);
    for (int side = 0; side < SIDES; side++)
        if (trace(p->now, plus(p->point, times(sides[side], slack))) != p->triangle)
            return false;
    if (p->triangle) {
        check_surface(p);
        check_distances(p);
        check_offset(p);
    } else {
        check_background(p);
    }
    return true;
}

static const struct {
    const char *scene;
    uint32_t frame;
    sampling sample;
    vec3 offset; /* where the formats say that it lies */
} views[] = {
    {"triangles", 1, {.jitter = JITTER_NONE}, {0, 0, 0}},
    {"carousel", 40, {.jitter = JITTER_NONE}, {0, 0, 0}},
    {"slabs", 1, {.x = 0.375, .y = -0.125, .shaded_at_centre = true}, {0.375, -0.125, 0}},
    {"slabs", 2, {.jitter = JITTER_TAA}, {0.25, -0.25, 0}},
    {"shards", 3, {.jitter = JITTER_TAA}, {-0.25, 0.25, 0}},
    {"shards", 2, {.jitter = JITTER_T2X}, {0.25, 0.25, 0}},
    {"carousel", 3, {.jitter = JITTER_T2X}, {-0.25, -0.25, 0}},
    {"triangles", 2, {.x = 0.25, .y = 0.25, .jitter = JITTER_4X}, {0.375, 0.125, 0}},
    {"triangles", 3, {.x = -0.25, .y = -0.25, .jitter = JITTER_4X}, {-0.375, -0.125, 0}},
};
enum { VIEWS = sizeof views / sizeof *views };

START_TEST(every_plane_agrees_with_the_geometry)
{
    enum { EVERY = 3 }; /* tracing is slow */
    const int v = _i / WINDOWS;
    const footage what = footage_of(views[v].scene);
    renderer *r = open_at(&what, views[v].frame, _i);
    plane_set planes = render_planes(r, views[v].sample);
    scene now = scene_at(&what, views[v].frame), before = scene_at(&what, views[v].frame - 1);
    int checked = 0;
    for (uint32_t y = 0; y < HEIGHT; y++) {
        for (uint32_t x = y % EVERY; x < WIDTH; x += EVERY) {
            const vec3 point = plus((vec3){x + 0.5, y + 0.5, 0}, views[v].offset);
            checked += check_pixel(&(probe){&planes, &now, &before, x, y, point, NULL});
        }
    }
    ck_assert_int_gt(checked, PIXELS / EVERY * 9 / 10);
    scene_free(&now);
    scene_free(&before);
    planes_free(&planes);
    renderer_close(r);
}
END_TEST

/* Alpha is not linear, so a distance to a cut-out's edge is an estimate, and only most must hold.
 */
START_TEST(distances_foretell_where_alpha_tested_surfaces_end)
{
    const footage what = {scene_named("garden"), 2, 4 * WIDTH, 4 * HEIGHT, {0, 0, 0}};
    renderer *r = open_at(&what, 0, _i);
    plane_set centre = render_planes(r, (sampling){0});
    for (unsigned side = 0; side < SIDES; side++) {
        plane_set moved =
            render_planes(r, (sampling){.x = sides[side].x / 2, .y = sides[side].y / 2});
        int ends = 0, distances = 0, offsets = 0;
        for (uint32_t y = 0; y < what.height; y++) {
            for (uint32_t x = 0; x < what.width; x++) {
                if (plane_at(&centre, PLANE_ID, x, y, 0) == 0 ||
                    plane_at(&moved, PLANE_ID, x, y, 0) != 0)
                    continue;
                ends++;
                distances += plane_at(&centre, PLANE_DISTANCES, x, y, side) < 255 * 0.6;
                offsets += (plane_at(&centre, PLANE_OFFSETS, x, y, 0) & 0xfff) < 4096 * 0.6;
            }
        }
        ck_assert_int_gt(ends, 200);
        ck_assert_int_gt(distances, ends * 85 / 100);
        ck_assert_int_gt(offsets, ends * 85 / 100);
        planes_free(&moved);
    }
    planes_free(&centre);
    renderer_close(r);
}
END_TEST

/* Counts the pixels whose sample is on the centre's shape, yet of another colour. */
static int reshaded_pixels(renderer *r, sampling sample)
{
    const sampling centre = {0};
    frame colors[] = {render_frame(r, &centre, 1), render_frame(r, &sample, 1)};
    plane_set planes[] = {render_planes(r, centre), render_planes(r, sample)};
    int count = 0;
    for (uint32_t y = 0; y < HEIGHT; y++)
        for (uint32_t x = 0; x < WIDTH; x++)
            count += plane_at(&planes[0], PLANE_ID, x, y, 0) ==
                         plane_at(&planes[1], PLANE_ID, x, y, 0) &&
                     abs(frame_at(&colors[0], x, y)[1] - frame_at(&colors[1], x, y)[1]) > 1;
    for (int i = 0; i < 2; i++) {
        frame_free(&colors[i]);
        planes_free(&planes[i]);
    }
    return count;
}

START_TEST(multisampling_shades_a_triangle_once_a_pixel)
{
    const footage what = footage_of("slabs");
    renderer *r = open_at(&what, 0, _i);
    sampling samples[4];
    ck_assert(standard_samples(4, samples));
    for (int i = 0; i < 4; i++) {
        ck_assert_int_gt(reshaded_pixels(r, samples[i]), PIXELS / 10);
        samples[i].shaded_at_centre = true;
        ck_assert_int_eq(reshaded_pixels(r, samples[i]), 0);
    }
    renderer_close(r);
}
END_TEST

static void draw_white_pane(scene *s)
{
    flat_pane(s, (vec3){-9, -9, 0}, (vec3){5 * s->width, -9, 0}, (vec3){-9, 5 * s->height, 0},
              (color){1, 1, 1}, 0.25);
}

START_TEST(glass_is_a_checkerboard_whose_distances_are_its_opacity)
{
    enum { QUARTER = 64, QUARTER_IN_SRGB = 137 };
    const footage what = {&(scene_kind){.draw = draw_white_pane}, 0, 8, 8, {0, 0, 0}};
    renderer *r = open_at(&what, 0, _i);
    frame colors = render_frame(r, &(sampling){0}, 1), truth = render_truth(r);
    plane_set planes = render_planes(r, (sampling){0});
    for (uint32_t y = 0; y < what.height; y++) {
        for (uint32_t x = 0; x < what.width; x++) {
            const bool kept = *frame_at(&colors, x, y) != 0;
            ck_assert(kept == ((x + y) % 2 == (*colors.bytes == 0)));
            ck_assert_uint_eq(*frame_at(&truth, x, y), QUARTER_IN_SRGB);
            for (unsigned side = 0; side < SIDES; side++)
                ck_assert_uint_eq(plane_at(&planes, PLANE_DISTANCES, x, y, side),
                                  kept ? QUARTER : UINT8_MAX);
        }
    }
    frame_free(&colors);
    frame_free(&truth);
    planes_free(&planes);
    renderer_close(r);
}
END_TEST

int main(void)
{
    TCase *cases;
    Suite *const suites[] = {suite_with_case("planes", &cases), NULL};
    tcase_add_loop_test(cases, every_plane_agrees_with_the_geometry, 0, VIEWS * WINDOWS);
    tcase_add_loop_test(cases, distances_foretell_where_alpha_tested_surfaces_end, 0, WINDOWS);
    tcase_add_loop_test(cases, multisampling_shades_a_triangle_once_a_pixel, 0, WINDOWS);
    tcase_add_loop_test(cases, glass_is_a_checkerboard_whose_distances_are_its_opacity, 0, WINDOWS);
    return run_suites(suites);
}
