#include "words.h"

#include "c_stream/kernels/edges.h"
#include "c_stream/pictures/plane_reader.h"
#include "convert.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool hls_is_masked(const unjag_config *config)
{
    const unjag_config usual = defaults_of((unjag_filter)config->filter, NULL);
    return config->masked && !reads_planes(&usual);
}

void blank_mask(const frame *f)
{
    if (f->planes[UNJAG_PLANE_MASK])
        memset(f->planes[UNJAG_PLANE_MASK], UINT8_MAX, (size_t)f->width * f->height);
}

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

static uint32_t word_of(const uint8_t *rgb)
{
    return (uint32_t)rgb[0] << 16 | (uint32_t)rgb[2] << 8 | rgb[1];
}

/* The planes of a side stream, from the lowest bits. */
static size_t planes_on(const unjag_config *config, size_t side, unjag_plane planes[UJ_PLANES])
{
    static const unjag_plane moving[] = {UNJAG_PLANE_VELOCITY, UNJAG_PLANE_DEPTH},
                             lasting[] = {UNJAG_PLANE_HISTORY, UNJAG_PLANE_HISTORY_TAG};
    if (side != SIDE_PLANE) {
        memcpy(planes, side == SIDE_MOTION ? moving : lasting, sizeof moving);
        return is_temporal(config) ? 2 : 0;
    }
    size_t count = 0;
    for (unjag_plane plane = 0; (int)plane < UJ_PLANES; plane++)
        if (UJ_IS_IN(plane, UJ_INPUT_PLANES) && plane != UNJAG_PLANE_MASK &&
            !(is_temporal(config) && (plane == moving[0] || plane == moving[1])))
            planes[count++] = plane;
    return count;
}

size_t side_word_size(const unjag_config *config, size_t side)
{
    unjag_plane planes[UJ_PLANES];
    size_t bytes = 0;
    for (size_t n = planes_on(config, side, planes); n-- > 0;)
        bytes += unjag_input_size(config, planes[n]);
    return bytes;
}

plane_data *side_words_of(const frame *f, const unjag_config *config, size_t side)
{
    if (!side_word_size(config, side))
        return NULL;
    const size_t count = (size_t)f->width * f->height;
    plane_data *words = allocate(count, sizeof *words);
    unjag_plane planes[UJ_PLANES];
    for (size_t n = 0, kinds = planes_on(config, side, planes), used = 0; n < kinds; n++) {
        const unjag_plane plane = planes[n];
        const size_t size = unjag_input_size(config, plane);
        const bool colored = plane_is_color(plane);
        for (size_t i = 0; size && f->planes[plane] && i < count; i++) {
            const uint8_t *pixel = f->planes[plane] + i * size;
            const uint32_t color = colored ? word_of(pixel) : 0;
            /* On a little-endian host. */
            memcpy((uint8_t *)&words[i] + used, colored ? (const void *)&color : pixel, size);
        }
        used += size;
    }
    return words;
}

core_settings settings_for(const frame *f, const unjag_config *config)
{
    return (core_settings){.width = (uint16_t)f->width,
                           .height = (uint16_t)f->height,
                           .threshold = (uint16_t)uj_threshold_delta((uint32_t)config->threshold),
                           .keep_left = (uint16_t)f->keep.left,
                           .keep_top = (uint16_t)f->keep.top,
                           .keep_right = (uint16_t)f->keep.right,
                           .keep_bottom = (uint16_t)f->keep.bottom,
                           .odd_frame = f->number % 2,
                           .resets_history = f->resets_history};
}

static beat *history_beats_of(const frame *history, core_format format)
{
    beat *beats = beats_of(history, format);
    for (size_t i = 0; i < beat_count(history, format); i++) {
        uint16_t tag;
        memcpy(&tag, history->planes[UNJAG_PLANE_HISTORY_TAG] + i * sizeof tag, sizeof tag);
        put_bits(beats[i].data, beat_bits(format), 16, tag);
    }
    return beats;
}

core_result expected_result(const frame *f, const variant *v, const core_settings *s)
{
    unjag_config config = v->config;
    /* The Q16.16 threshold that is nearest to the core's, which the library rounds back to it. */
    config.threshold =
        (int32_t)uj_max(((uint32_t)s->threshold * 65536 + UJ_DELTA_MAX / 2) / UJ_DELTA_MAX, 1);
    frame in = *f;
    in.keep = s->bypass
                  ? (unjag_rectangle){0, 0, f->width, f->height}
                  : (unjag_rectangle){s->keep_left, s->keep_top, s->keep_right, s->keep_bottom};
    core_result result = {samples_filtered(&in, config, v->format), NULL};
    if (is_temporal(&config)) {
        traced_frame traced = frame_traced(&in, config);
        if (s->bypass) /* which, unlike a region, stops the filter */
            memcpy(traced.history.bytes, f->bytes, frame_size(f));
        result.history = history_beats_of(&traced.history, v->format);
        traced_free(&traced);
    }
    return result;
}

void result_free(core_result *result)
{
    frame_free(&result->video);
    free(result->history);
}
