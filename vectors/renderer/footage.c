/* The list of scenes, and a scene at a time. */
#include "scene.h"

#include <stdlib.h>
#include <string.h>

const scene_kind scene_kinds[] = {
    {"triangles", "large and tiny triangles", draw_triangles},
    {"dark", "dark and low-contrast edges", draw_dark},
    {"gauges", "dials, needles and text", draw_gauges},
    {"wires", "wires and fences, down to less than a pixel wide", draw_wires},
    {"town", "textured houses along a street", draw_town},
    {"slabs", "large textured triangles that never meet", draw_slabs},
    {"shards", "surfaces that pass through each other", draw_shards},
    {"garden", "alpha-tested leaves and a lattice", draw_garden},
    {"carousel", "moving objects, seen from a moving camera", draw_carousel},
    {"panes", "glass, drawn as a checkerboard", draw_panes},
    {"strokes", "line art: discs, curves, bars and small text", draw_strokes},
    {"pottery", "curved, glossy meshes with fine textures", draw_pottery},
    {"knots", "knotted tubes, likewise", draw_knots},
    {"hills", "a landscape of flat facets", draw_hills},
    {"blank", "one colour, for a screen alone", draw_blank},
    {0},
};

const scene_kind *scene_named(const char *name)
{
    for (const scene_kind *kind = scene_kinds; kind->name; kind++)
        if (strcmp(kind->name, name) == 0)
            return kind;
    return NULL;
}

static scene drawn(const footage *what, double time)
{
    scene s = {.width = what->width,
               .height = what->height,
               .time = time,
               .pan = what->pan,
               .random = {what->seed}};
    what->kind->draw(&s);
    return s;
}

scene scene_at(const footage *what, uint32_t frame_number)
{
    const scene now = drawn(what, frame_number);
    scene before = drawn(what, frame_number - 1.0);
    for (size_t i = 0; i < now.count; i++)
        memcpy(now.vertices[i].clip_before, before.vertices[i].clip, sizeof now.vertices->clip);
    scene_free(&before);
    return now;
}

void scene_free(scene *s)
{
    free(s->vertices);
    s->vertices = NULL;
}
