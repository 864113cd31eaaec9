/* Most screens are a grid of cells, each with its own colours and contents. As in flat_scenes.c, no
 * statement draws two random numbers. */
#include "screens.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

struct screen {
    canvas canvas;
    font_set fonts;
    rng random;
    bool over_scene;
    /* Of the cell that is being drawn. */
    ink ground, pen, accent;
    bool smooth;
};

typedef void cell_painter(screen *s, box cell);

static int any(screen *s, int least, int most)
{
    return least + (int)random_in(&s->random, 0, (uint32_t)(most > least ? most - least : 0));
}

/* Half of them are grey. */
static ink any_ink(screen *s, int least, int most)
{
    const bool grey = random_chance(&s->random, 50);
    ink paint = {.opacity = 1};
    for (int c = 0; c < 3; c++)
        paint.level[c] = grey && c > 0 ? paint.level[0] : any(s, least, most);
    return paint;
}

static void choose_colors(screen *s)
{
    const int range = random_chance(&s->random, 30) ? 0 : any(s, 20, 90);
    const ink light = any_ink(s, 255 - range, 255), dark = any_ink(s, 0, range);
    const bool on_dark = random_chance(&s->random, 50);
    s->accent = any_ink(s, 0, 255);
    s->ground = on_dark ? dark : light;
    s->pen = random_chance(&s->random, 20) ? s->accent : on_dark ? light : dark;
}

static void draw_cells(screen *s, int size, cell_painter *paint)
{
    const int width = (int)s->canvas.width, height = (int)s->canvas.height;
    for (box cell = {0}; cell.top < height; cell.top = cell.bottom) {
        cell.bottom = cell.top + any(s, size / 2, size);
        for (cell.left = 0; cell.left < width; cell.left = cell.right) {
            cell.right = cell.left + any(s, size, 2 * size);
            choose_colors(s);
            if (s->over_scene && random_chance(&s->random, 40))
                continue;
            s->canvas.clip = cell;
            ink panel = s->ground;
            panel.opacity = s->over_scene ? any(s, 0, 3) / 3.0 : 1;
            canvas_fill(&s->canvas, cell, panel);
            paint(s, box_inset(cell, 3));
        }
    }
}

/* ---- Text ---- */

static int write_word(screen *s, const font *f, int x, int y)
{
    static const char *const words[] = {
        "Volume", "brightness", "Network", "READY",  "Jog wheel", "quality", "ZOOM",  "Exit menu",
        "kHz",    "gateway",    "Player",  "OUTPUT", "fix (3D)",  "Backup",  "A/V",   "Copy to...",
        "WARN!",  "de-jitter",  "MAX",     "Help?",  "Sync & go", "FRAMES",  "x = y", "[OK]"};
    char word[32];
    if (random_chance(&s->random, 30))
        snprintf(word, sizeof word, "%d%% ", any(s, 0, 9999));
    else
        snprintf(word, sizeof word, "%s ", words[any(s, 0, sizeof words / sizeof *words - 1)]);
    return font_write(f, &s->canvas, word, x, y, s->pen);
}

static void write_lines(screen *s, box cell)
{
    font *f = font_open(s->fonts, s->smooth, &s->random);
    const int height = font_height(f), gap = random_chance(&s->random, 40) ? 32 : 0; /* labels */
    for (int y = cell.top; y + height <= cell.bottom; y += height + 1)
        for (int x = cell.left; x < cell.right - 2 * height; x += gap)
            x = write_word(s, f, x, y);
    font_close(f);
}

/* ---- Widgets ---- */

static void draw_button(screen *s, box b)
{
    const double radius = any(s, 0, 10), pen = any(s, 0, 2);
    canvas_rounded(&s->canvas, b, radius, pen, s->smooth, pen > 0 ? s->pen : s->accent);
    write_lines(s, box_inset(b, 4));
}

static void draw_slider(screen *s, box b)
{
    const int middle = (b.top + b.bottom) / 2, half = any(s, 2, 8);
    const int value = any(s, b.left + 8, b.right - 8), radius = any(s, 0, half);
    const box track = {b.left, middle - half, b.right, middle + half};
    box bar = box_inset(track, half > 3 ? any(s, 1, 2) : 1);
    bar.right = value;
    canvas_rounded(&s->canvas, track, radius, 1, s->smooth, s->pen);
    canvas_rounded(&s->canvas, bar, radius > 1 ? radius - 1 : 0, 0, s->smooth, s->accent);
    if (s->smooth)
        canvas_rounded(&s->canvas, box_inset((box){value, middle, value, middle}, -half - 3), 99, 0,
                       true, s->pen);
}

static void draw_grid(screen *s, box b)
{
    const int across = any(s, 3, 24), down = any(s, 3, 16), pen = across > 5 ? any(s, 1, 2) : 1;
    for (int x = b.left; x < b.right; x += across)
        canvas_fill(&s->canvas, (box){x, b.top, x + pen, b.bottom}, s->pen);
    for (int y = b.top; y < b.bottom; y += down)
        canvas_fill(&s->canvas, (box){b.left, y, b.right, y + 1}, s->pen);
}

static void draw_bar_chart(screen *s, box b)
{
    const int width = any(s, 2, 9), gap = any(s, 1, 3);
    for (int x = b.left + 3; x < b.right; x += width + gap)
        canvas_fill(&s->canvas, (box){x, any(s, b.top, b.bottom - 4), x + width, b.bottom - 1},
                    s->accent);
    canvas_fill(&s->canvas, (box){b.left, b.top, b.left + 1, b.bottom}, s->pen);
    canvas_fill(&s->canvas, (box){b.left, b.bottom - 1, b.right, b.bottom}, s->pen);
}

/* These last two are always smooth: with hard edges they would be jagged, and want filtering. */
static void draw_line_chart(screen *s, box b)
{
    const double pen = any(s, 2, 6) / 2.0;
    double from[2] = {b.left, any(s, b.top, b.bottom)};
    while (from[0] < b.right) {
        double to[2] = {from[0] + any(s, 6, 50)};
        to[1] = any(s, b.top, b.bottom);
        canvas_line(&s->canvas, from, to, pen, s->pen);
        memcpy(from, to, sizeof from);
    }
}

static void draw_rings(screen *s, box b)
{
    for (int size = b.bottom - b.top; size > 5 && b.left + size <= b.right; size = size * 3 / 4) {
        canvas_rounded(&s->canvas, (box){b.left, b.top, b.left + size, b.top + size}, size,
                       any(s, 0, 3), true, size % 2 ? s->pen : s->accent);
        b.left += size + 2;
    }
}

static void draw_widget(screen *s, box cell)
{
    static cell_painter *const widgets[] = {draw_button,    draw_button,     draw_slider, draw_grid,
                                            draw_bar_chart, draw_line_chart, draw_rings};
    s->smooth = random_chance(&s->random, 60);
    widgets[any(s, 0, sizeof widgets / sizeof *widgets - 1)](s, cell);
}

/* ---- Dither ---- */

/* From 0 to 1, in Bayer's ordered pattern of 2^bits pixels square. */
static double bayer_threshold(int x, int y, int bits)
{
    int rank = 0;
    for (int bit = 0; bit < bits; bit++)
        rank = 4 * rank + 2 * ((x ^ y) >> bit & 1) + (y >> bit & 1);
    return (rank + 0.5) / (1 << 2 * bits);
}

/* A ramp, or bands of even tones. */
static void draw_dither_ramp(screen *s, box b)
{
    const int bits = any(s, 1, 3), band = random_chance(&s->random, 50) ? 1 : any(s, 8, 24);
    const double first = any(s, 0, 100) / 100.0, last = any(s, 0, 100) / 100.0;
    for (int y = b.top; y < b.bottom; y++) {
        for (int x = b.left; x < b.right; x++) {
            const int start = (x - b.left) / band * band;
            const double tone = first + (last - first) * start / (b.right - b.left);
            canvas_dot(&s->canvas, x, y, s->pen, tone > bayer_threshold(x, y, bits));
        }
    }
}

/* ---- The screens ---- */

static void draw_smooth_text(screen *s)
{
    s->smooth = true;
    draw_cells(s, 80, write_lines);
}

static void draw_hinted_text(screen *s)
{
    draw_cells(s, 70, write_lines);
}

static void draw_widgets(screen *s)
{
    draw_cells(s, 56, draw_widget);
}

static void draw_dither(screen *s)
{
    draw_cells(s, 70, draw_dither_ramp);
}

/* Several pictures side by side, so that a frame has plenty of border. */
static void draw_letterbox(screen *s)
{
    const int width = (int)s->canvas.width, height = (int)s->canvas.height, bar = any(s, 4, 12);
    const ink black = {.opacity = 1};
    for (int y = 0; y < height; y += any(s, 30, 60))
        canvas_fill(&s->canvas, (box){0, y, width, y + bar}, black);
    for (int x = 0; x < width; x += any(s, 60, 120))
        canvas_fill(&s->canvas, (box){x, 0, x + bar, height}, black);
}

const screen_kind screen_kinds[] = {
    {"smooth-text", "text with grey or subpixel edges", draw_smooth_text},
    {"hinted-text", "text of two levels, hinted or from bitmap fonts", draw_hinted_text},
    {"widgets", "buttons, sliders, grids, charts and rings", draw_widgets},
    {"dither", "ramps and bands of ordered dither", draw_dither},
    {"letterbox", "black bars, across and down", draw_letterbox},
    {0},
};

const screen_kind *screen_named(const char *name)
{
    for (const screen_kind *kind = screen_kinds; kind->name; kind++)
        if (strcmp(kind->name, name) == 0)
            return kind;
    return NULL;
}

canvas draw_screen(const screen_kind *kind, font_set fonts, uint64_t seed, uint32_t width,
                   uint32_t height, bool over_scene)
{
    screen s = {.canvas = canvas_new(width, height),
                .fonts = fonts,
                .random = {~seed}, /* apart from the scene's numbers */
                .over_scene = over_scene};
    kind->draw(&s);
    return s.canvas;
}
