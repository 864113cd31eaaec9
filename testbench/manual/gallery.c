/* Draws the manual's pictures into a folder: the same crops through every entrant, and the README's
 * before and after. Prints the gallery's rows as Markdown. Usage: gallery FOLDER */
#include "testbench/quality/entrants.h"
#include "testbench/support/frame.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WIDTH = 320, HEIGHT = 180, SEED = 1, GAP = 4 };

typedef struct {
    const char *scene;
    uint32_t x, y;
    const char *screen; /* NULL for none */
} crop;

typedef struct {
    uint32_t width, height, zoom; /* of a crop */
} lens;

enum { CROPS = 6 };

typedef struct {
    const char *heading, *prefix; /* the second starts each file's name */
    crop crops[CROPS];
} sheet;

static const sheet sheets[] = {
    {"Edge, curve, dark edge, text, wires, texture",
     "",
     {{"slabs", 28, 36, NULL},
      {"strokes", 126, 120, NULL},
      {"dark", 124, 108, NULL},
      {"gauges", 30, 147, NULL},
      {"wires", 150, 20, NULL},
      {"carousel", 60, 150, NULL}}},
    {"Smooth text, hinted text, button, grid, dither, letterbox",
     "interface-",
     {{"blank", 68, 86, "widgets"},
      {"blank", 222, 3, "hinted-text"},
      {"blank", 166, 41, "widgets"},
      {"blank", 162, 79, "widgets"},
      {"blank", 40, 6, "dither"},
      {"town", 6, 94, "letterbox"}}},
};
static const lens small = {32, 28, 4};

static frame new_strip(lens l, uint32_t count)
{
    const frame f =
        frame_new(count * (l.width * l.zoom + GAP) - GAP, l.height * l.zoom, UNJAG_RGB888);
    memset(f.bytes, UINT8_MAX, frame_size(&f));
    return f;
}

/* Frees the source. */
static void magnify(const frame *strip, uint32_t place, frame source, crop c, lens l)
{
    for (uint32_t y = 0; y < strip->height; y++)
        for (uint32_t x = 0; x < l.width * l.zoom; x++)
            memcpy(frame_at(strip, place * (l.width * l.zoom + GAP) + x, y),
                   frame_at(&source, c.x + x / l.zoom, c.y + y / l.zoom), 3);
    frame_free(&source);
}

static renderer *open_scene(crop c)
{
    renderer *r =
        renderer_open(&(footage){scene_named(c.scene), SEED, WIDTH, HEIGHT, {0, 0, 0}}, false);
    renderer_show(r, c.screen ? screen_named(c.screen) : NULL, UNSEEN_FONTS);
    return r;
}

/* One past the entrants is the truth. */
static frame output_of(int entrant, renderer *r)
{
    return entrant == entrant_count() ? render_truth(r) : entrant_still(entrant, r);
}

static void draw_row(const char *folder, const sheet *s, int entrant)
{
    const char *name = entrant == entrant_count() ? "truth" : entrant_name(entrant);
    frame strip = new_strip(small, CROPS);
    for (uint32_t i = 0; i < CROPS; i++) {
        renderer *r = open_scene(s->crops[i]);
        magnify(&strip, i, output_of(entrant, r), s->crops[i], small);
        renderer_close(r);
    }
    char file[48];
    snprintf(file, sizeof file, "%s%s", s->prefix, name);
    for (char *space = file; (space = strchr(space, ' '));)
        *space = '-';
    frame_save(&strip, "%s/%s.png", folder, file);
    frame_free(&strip);
    const char *quote = entrant != UNJAG_BYPASS && entrant < filter_count() ? "`" : "";
    printf("| %s%s%s | ![%s](pictures/%s.png) |\n", quote, name, quote, name, file);
}

static void draw_before_and_after(const char *folder)
{
    const crop c = {"garden", 130, 44, NULL};
    const lens large = {84, 48, 5};
    frame strip = new_strip(large, 2);
    renderer *r = open_scene(c);
    magnify(&strip, 0, output_of(UNJAG_BYPASS, r), c, large);
    magnify(&strip, 1, output_of(UNJAG_LUTAA, r), c, large);
    renderer_close(r);
    frame_save(&strip, "%s/before-after.png", folder);
    frame_free(&strip);
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: gallery FOLDER\n", stderr);
        return 2;
    }
    draw_before_and_after(argv[1]);
    for (const sheet *s = sheets; s < sheets + sizeof sheets / sizeof *sheets; s++) {
        const bool of_screens = s->crops->screen != NULL;
        printf("%s| | %s |\n|---|---|\n", s > sheets ? "\n" : "", s->heading);
        if (!of_screens) /* a screen is its own truth, and has nothing to supersample */
            draw_row(argv[1], s, entrant_count());
        for (int entrant = 0; entrant < (of_screens ? filter_count() : entrant_count()); entrant++)
            draw_row(argv[1], s, entrant);
    }
    return EXIT_SUCCESS;
}
