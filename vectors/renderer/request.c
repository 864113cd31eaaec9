#include "request.h"

#include "c_stream/pictures/output.h"
#include "c_stream/unjag.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The words of a call, sorted but not yet read. */
enum { SCENE, SEED, SIZE, FRAME_PATH, TRUTH_PATH, PLACES };
typedef struct {
    const char *placed[PLACES];
    const char *frame, *pan, *jitter, *samples, *shading, *screen, *fonts;
} words;

static bool usage(void)
{
    fputs("usage: render [OPTIONS] SCENE SEED WIDTHxHEIGHT FRAME.png [TRUTH.png]\n"
          "  --frame N               of the sequence, from 0\n"
          "  --pan X,Y               slides the picture by so many pixels a frame\n"
          "  --jitter taa|t2x|4x     alternates with N; 4x takes --samples 2\n"
          "  --samples 2|4|8         FRAME is their mean; it and each plane get a file a\n"
          "                          sample, as FRAME.0.png\n"
          "  --shading pixel|sample  once a pixel a triangle (default), or at each sample\n"
          "  --screen NAME           lays text or widgets over the scene\n"
          "  --fonts unseen|fitted   those that `make fit` is kept from (default), or sees\n"
          "  --PLANE FILE.png       ",
          stderr);
    for (plane_kind kind = 0; kind < RENDERED_PLANES; kind++)
        fprintf(stderr, " %s", plane_formats[kind].name);
    fputs("\nThe scenes:\n", stderr);
    for (const scene_kind *kind = scene_kinds; kind->name; kind++)
        fprintf(stderr, "  %-12s %s\n", kind->name, kind->summary);
    fputs("The screens:\n", stderr);
    for (const screen_kind *kind = screen_kinds; kind->name; kind++)
        fprintf(stderr, "  %-12s %s\n", kind->name, kind->summary);
    return false;
}

static bool refuse(const char *word, const char *reason)
{
    fprintf(stderr, "render: %s: %s\n", word, reason);
    return false;
}

/* Where an option's value goes, or NULL. */
static const char **slot_of(const char *name, words *w, request *r)
{
    const struct {
        const char *name, **slot;
    } options[] = {{"frame", &w->frame},     {"pan", &w->pan},         {"jitter", &w->jitter},
                   {"samples", &w->samples}, {"shading", &w->shading}, {"screen", &w->screen},
                   {"fonts", &w->fonts}};
    for (size_t i = 0; i < sizeof options / sizeof *options; i++)
        if (strcmp(name, options[i].name) == 0)
            return options[i].slot;
    for (plane_kind kind = 0; kind < RENDERED_PLANES; kind++)
        if (strcmp(name, plane_formats[kind].name) == 0)
            return &r->plane_paths[kind];
    return NULL;
}

static bool sort_words(int argc, char **argv, words *w, request *r)
{
    int placed = 0;
    for (int i = 1; i < argc; i++) {
        const char **slot = strncmp(argv[i], "--", 2) == 0 ? slot_of(argv[i++] + 2, w, r)
                            : placed < PLACES              ? &w->placed[placed++]
                                                           : NULL;
        if (!slot || i == argc)
            return false;
        *slot = argv[i];
    }
    return placed > FRAME_PATH;
}

/* Reads a number up to `most` that is followed by `ending`, and returns what comes after that. */
static const char *whole_number(const char *text, char ending, uint64_t most, uint64_t *value)
{
    char *end;
    errno = 0;
    *value = strtoull(text, &end, 10);
    return isdigit((unsigned char)*text) && !errno && *end == ending && *value <= most ? end + 1
                                                                                       : NULL;
}

static bool read_size(const char *text, footage *what)
{
    uint64_t width, height;
    const char *rest = whole_number(text, 'x', UNJAG_MAX_SIZE, &width);
    if (!rest || !whole_number(rest, 0, UNJAG_MAX_SIZE, &height) || !width || !height)
        return refuse(text, "a size is WIDTHxHEIGHT, each from 1 to 65535");
    what->width = (uint32_t)width;
    what->height = (uint32_t)height;
    return true;
}

static bool read_pan(const char *text, vec3 *pan)
{
    const double most = 127; /* that the velocity plane holds */
    char *comma, *end = NULL;
    pan->x = strtod(text, &comma);
    if (comma != text && *comma == ',')
        pan->y = strtod(comma + 1, &end);
    return (end && end != comma + 1 && !*end && fabs(pan->x) <= most && fabs(pan->y) <= most) ||
           refuse(text, "--pan takes X,Y, each within 127 of 0");
}

static bool read_footage(const words *w, request *r)
{
    uint64_t frame_number = 0;
    r->what.kind = scene_named(w->placed[SCENE]);
    if (!r->what.kind)
        return refuse(w->placed[SCENE], "there is no such scene") || usage();
    if (!whole_number(w->placed[SEED], 0, UINT64_MAX, &r->what.seed))
        return refuse(w->placed[SEED], "a seed is a whole number");
    if (w->frame && !whole_number(w->frame, 0, UINT32_MAX, &frame_number))
        return refuse(w->frame, "--frame takes a whole number");
    r->frame_number = (uint32_t)frame_number;
    return read_size(w->placed[SIZE], &r->what) && (!w->pan || read_pan(w->pan, &r->what.pan));
}

static bool read_screen(const words *w, request *r)
{
    r->screen = w->screen ? screen_named(w->screen) : NULL;
    if (w->screen && !r->screen)
        return refuse(w->screen, "there is no such screen") || usage();
    if (!w->fonts)
        return true;
    r->fonts = strcmp(w->fonts, "fitted") == 0 ? FITTED_FONTS : UNSEEN_FONTS;
    if (r->fonts == UNSEEN_FONTS && strcmp(w->fonts, "unseen") != 0)
        return refuse(w->fonts, "--fonts takes unseen or fitted");
    return w->screen || refuse(w->fonts, "--fonts needs --screen");
}

static bool read_samples(const words *w, request *r)
{
    static const char *const jitters[JITTERS] = {"none", "taa", "t2x", "4x"};
    uint64_t count = 1;
    if ((w->samples && !whole_number(w->samples, 0, MOST_SAMPLES, &count)) ||
        !standard_samples((unsigned)count, r->samples))
        return refuse(w->samples, "--samples takes 1, 2, 4 or 8");
    jitter pattern = JITTER_NONE;
    while (w->jitter && strcmp(w->jitter, jitters[pattern]) != 0)
        if (++pattern == JITTERS)
            return refuse(w->jitter, "--jitter takes none, taa, t2x or 4x");
    if (pattern == JITTER_4X && count != 2)
        return refuse(w->jitter, "this jitter needs --samples 2");
    const bool at_centre = !w->shading || strcmp(w->shading, "pixel") == 0;
    if (!at_centre && strcmp(w->shading, "sample") != 0)
        return refuse(w->shading, "--shading takes pixel or sample");
    r->sample_count = (unsigned)count;
    for (unsigned i = 0; i < count; i++) {
        r->samples[i].jitter = pattern;
        r->samples[i].shaded_at_centre = at_centre;
    }
    return true;
}

static bool check_paths(const request *r)
{
    const char *paths[2 + RENDERED_PLANES] = {r->frame_path, r->truth_path};
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        const char *path = paths[i] = i < 2 ? paths[i] : r->plane_paths[i - 2];
        const char *extension = path ? strrchr(path, '.') : NULL;
        if (path && i >= 2 && (!extension || strcasecmp(extension, ".png") != 0))
            return refuse(path, "a plane's name must end in .png");
        for (size_t other = 0; path && other < i; other++)
            if (paths[other] && output_collides(path, paths[other], false))
                return refuse(path, "each picture needs a file of its own");
    }
    return true;
}

bool request_parse(request *r, int argc, char **argv)
{
    words w = {0};
    *r = (request){0};
    if (!sort_words(argc, argv, &w, r))
        return usage();
    r->frame_path = w.placed[FRAME_PATH];
    r->truth_path = w.placed[TRUTH_PATH];
    return read_footage(&w, r) && read_screen(&w, r) && read_samples(&w, r) && check_paths(r);
}
