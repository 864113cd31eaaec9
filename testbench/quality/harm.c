#include "harm.h"

#include "testbench/reference/compare.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 480, HEIGHT = 270, SEEDS = 3 };

static renderer *open_scene(const char *name, uint64_t seed)
{
    return renderer_open(&(footage){scene_named(name), seed, WIDTH, HEIGHT, {0, 0, 0}}, false);
}

void measure_screen(const char *name, font_set fonts, const int *entrants, size_t count,
                    double *changes)
{
    for (size_t i = 0; i < count; i++)
        changes[i] = 0;
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        renderer *r = open_scene("blank", seed);
        renderer_show(r, screen_named(name), fonts);
        frame in = render_frame(r, &(sampling){0}, 1);
        for (size_t i = 0; i < count; i++) {
            frame out = entrant_still(entrants[i], r);
            for (size_t at = 0, size = frame_size(&in); at < size; at++)
                changes[i] += pow(out.bytes[at] - in.bytes[at], 2) / (double)size / SEEDS;
            frame_free(&out);
        }
        frame_free(&in);
        renderer_close(r);
    }
    for (size_t i = 0; i < count; i++)
        changes[i] = sqrt(changes[i]);
}

/* The brightest level on the black bars of a letterbox. The town itself has no black. */
static void measure_letterbox(const int *entrants, size_t count, double *levels)
{
    renderer *r = open_scene("town", 1);
    renderer_show(r, screen_named("letterbox"), UNSEEN_FONTS);
    frame in = render_frame(r, &(sampling){0}, 1);
    for (size_t i = 0; i < count; i++) {
        frame out = entrant_still(entrants[i], r);
        for (size_t at = 0, size = frame_size(&in); at < size; at++)
            if (in.bytes[at] == 0)
                levels[i] = fmax(levels[i], out.bytes[at]);
        frame_free(&out);
    }
    frame_free(&in);
    renderer_close(r);
}

static bool filters_color_alone(int entrant)
{
    const unjag_config config = defaults_of((unjag_filter)entrant, NULL);
    return !reads_planes(&config);
}

/* The gain on frames that were resolved from four samples, in dB. */
static void measure_multisampled(const int *entrants, size_t count, double *gains)
{
    static const char *const scenes[] = {"shards", "carousel", "knots"};
    enum { SCENES = sizeof scenes / sizeof *scenes };
    for (size_t n = 0; n < SCENES; n++) {
        renderer *r = open_scene(scenes[n], 1);
        frame in = render_multisampled(r, 4), truth = render_truth(r);
        for (size_t i = 0; i < count; i++)
            gains[i] +=
                !filters_color_alone(entrants[i])
                    ? NAN
                    : (psnr_after(&in, defaults_of((unjag_filter)entrants[i], NULL), &truth) -
                       frame_psnr(&in, &truth)) /
                          SCENES;
        frame_free(&truth);
        frame_free(&in);
        renderer_close(r);
    }
}

void print_harm(void)
{
    static const char *const screens[] = {"smooth-text", "hinted-text", "widgets", "dither"};
    enum { MEANT = 3, SCREENS = 4, LETTERBOX = SCREENS, MULTISAMPLED, COLUMNS };
    const size_t count = (size_t)filter_count();
    int *entrants = allocate(count, sizeof *entrants);
    double *figures = allocate(COLUMNS * count, sizeof *figures);
    for (size_t i = 0; i < count; i++)
        entrants[i] = (int)i;
    for (size_t n = 0; n < SCREENS; n++)
        measure_screen(screens[n], UNSEEN_FONTS, entrants, count, figures + n * count);
    measure_letterbox(entrants, count, figures + LETTERBOX * count);
    measure_multisampled(entrants, count, figures + MULTISAMPLED * count);

    puts(
        "\nHarm: the RMS change to a screen, in levels, with the mean of the first three; the "
        "brightest level on a letterbox; and the gain in dB on multisampled frames.\n\n"
        "| Filter | Smooth text | Hinted text | Widgets | Harm | Dither | Letterbox | Multisampled "
        "|\n|---|---|---|---|---|---|---|---|");
    for (size_t i = UNJAG_BYPASS + 1; i < count; i++) {
        const double *own = figures + i;
        double mean = 0;
        printf("| `%s` |", entrant_name((int)i));
        for (size_t n = 0; n < MEANT; n++) {
            printf(" %.1f |", own[n * count]);
            mean += own[n * count] / MEANT;
        }
        printf(" %.1f | %.1f | %.0f |", mean, own[MEANT * count], own[LETTERBOX * count]);
        if (isnan(own[MULTISAMPLED * count]))
            puts(" |");
        else
            printf(" %+.1f |\n", own[MULTISAMPLED * count]);
    }
    free(figures);
    free(entrants);
}
