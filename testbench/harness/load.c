#include "load.h"

#include "c_stream/kernels/edges.h"
#include "c_stream/pictures/plane_reader.h"
#include "convert.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void load_named_plane(frame *f, const variant *v, unjag_plane plane, const char *prefix)
{
    const char *name = plane_name(plane);
    char variable[32];
    snprintf(variable, sizeof variable, "%s%s%.0u", prefix, name, plane_sample(plane));
    for (char *c = variable; *c; c++)
        *c = (char)toupper(*c);
    const char *path = getenv(variable);
    if ((!path || !*path) && plane == UNJAG_PLANE_MASK) {
        frame_add_plane(f, &v->config, plane);
        blank_mask(f);
        return;
    }
    if (!path || !*path) {
        fprintf(stderr, "This filter needs the %s plane: give %s=FILE\n", name, variable);
        exit(EXIT_FAILURE);
    }
    frame_load_plane(f, &v->config, &v->conventions, plane, path);
}

static frame load_opaque(const char *path)
{
    frame loaded = frame_load(path);
    for (size_t i = 3; loaded.format == UNJAG_RGBA && i < frame_size(&loaded); i += 4) {
        if (loaded.bytes[i] != UINT8_MAX) {
            fprintf(stderr, "%s: the picture has transparency, and the cores take none\n", path);
            exit(EXIT_FAILURE);
        }
    }
    frame rgb = frame_converted(&loaded, UNJAG_RGB888);
    frame_free(&loaded);
    return rgb;
}

static frame load_picture(const char *path, core_format format, uint32_t max_width)
{
    const frame f = is_deep(format) ? load_samples(path, format) : load_opaque(path);
    if (f.width < UJ_LEAST_SIZE || f.height < UJ_LEAST_SIZE || f.width > max_width) {
        fprintf(stderr,
                "%s: the picture is %ux%u, and the core takes 16x16 or more, up to %u wide\n", path,
                f.width, f.height, max_width);
        exit(EXIT_FAILURE);
    }
    if (f.width % format.lanes) {
        fprintf(stderr, "%s: the width is %u, and must be a multiple of --pixels-per-clock %u\n",
                path, f.width, format.lanes);
        exit(EXIT_FAILURE);
    }
    return f;
}

static frame load_with_planes(const char *path, const variant *v, uint32_t max_width,
                              const char *prefix)
{
    frame f = load_picture(path, v->format, max_width);
    for (unjag_plane plane = 0; plane < (unjag_plane)UJ_PLANES; plane++)
        if (plane_is_needed(&v->config, plane))
            load_named_plane(&f, v, plane, prefix);
    return f;
}

/* The frame is the second of two, or else the first of a sequence. */
static void add_history(frame *f, const variant *v)
{
    const unjag_config *config = &v->config;
    const char *path = getenv("PREVIOUS");
    f->resets_history = !path || !*path;
    if (f->resets_history)
        return;
    frame previous = load_with_planes(path, v, UNJAG_MAX_SIZE, "PREVIOUS_");
    if (previous.width != f->width || previous.height != f->height) {
        fprintf(stderr, "%s: the previous frame is %ux%u, and the picture %ux%u\n", path,
                previous.width, previous.height, f->width, f->height);
        exit(EXIT_FAILURE);
    }
    previous.resets_history = true;
    traced_frame traced = frame_traced(&previous, *config);
    f->number = 1;
    memcpy(frame_add_plane(f, config, UNJAG_PLANE_HISTORY), traced.history.bytes, frame_size(f));
    memcpy(frame_add_plane(f, config, UNJAG_PLANE_HISTORY_TAG),
           traced.history.planes[UNJAG_PLANE_HISTORY_TAG], sizeof(uint16_t) * f->width * f->height);
    traced_free(&traced);
    frame_free(&previous);
}

/* As the program takes it, and then within the frame. */
static void add_rectangle(frame *f, const char *path)
{
    char *const words[] = {"--keep", getenv("KEEP")};
    options parsed;
    if (!words[1] || !*words[1])
        return;
    if (!parse_options(2, words, &parsed) || !keeps_meet(&parsed, f->width, f->height, path))
        exit(EXIT_FAILURE);
    f->keep = parsed.keeps[0];
    f->keep.right = uj_min(f->keep.right, f->width);
    f->keep.bottom = uj_min(f->keep.bottom, f->height);
}

frame load_for_cores(const char *path, const variant *v, uint32_t max_width)
{
    const unjag_config *config = &v->config;
    const char *seed = getenv("RANDOM_PLANES");
    seed = seed && *seed ? seed : NULL;
    frame f =
        seed ? load_picture(path, v->format, max_width) : load_with_planes(path, v, max_width, "");
    if (seed)
        add_random_planes(&(rng){strtoull(seed, NULL, 10)}, &f, config);
    else if (is_temporal(config))
        add_history(&f, v);
    add_rectangle(&f, path);
    return f;
}
