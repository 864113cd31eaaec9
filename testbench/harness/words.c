#include "words.h"

#include "c_stream/kernels/edges.h"
#include "c_stream/program/plane_reader.h"
#include "testbench/support/frame_file.h"
#include "testbench/support/paint.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LEAST_SIZE = 16 };

static void load_named_plane(frame *f, const unjag_config *config, unjag_plane plane)
{
    const char *name = plane_name(plane);
    char variable[32] = "";
    for (size_t i = 0; name[i]; i++)
        variable[i] = (char)toupper(name[i]);
    if (plane_sample(plane))
        variable[strlen(name)] = (char)('0' + plane_sample(plane));
    const char *path = getenv(variable);
    if (!path || !*path) {
        fprintf(stderr, "This filter needs the %s plane: give %s=FILE\n", name, variable);
        exit(EXIT_FAILURE);
    }
    frame_load_plane(f, config, plane, path);
}

frame load_for_cores(const char *path, const unjag_config *config, uint32_t max_width)
{
    frame loaded = frame_load(path);
    if (loaded.width < LEAST_SIZE || loaded.height < LEAST_SIZE || loaded.width > max_width) {
        fprintf(stderr,
                "%s: the picture is %ux%u, and the core takes 16x16 or more, up to %u wide\n", path,
                loaded.width, loaded.height, max_width);
        exit(EXIT_FAILURE);
    }
    for (size_t i = 3; loaded.format == UNJAG_RGBA && i < frame_size(&loaded); i += 4) {
        if (loaded.bytes[i] != UINT8_MAX) {
            fprintf(stderr,
                    "%s: the picture has transparency, and the cores take only opaque RGB\n", path);
            exit(EXIT_FAILURE);
        }
    }
    frame rgb = frame_converted(&loaded, UNJAG_RGB888);
    frame_free(&loaded);
    const char *seed = getenv("RANDOM_PLANES");
    if (seed)
        add_random_planes(&(rng){strtoull(seed, NULL, 10)}, &rgb, config);
    for (unjag_plane plane = 0; !seed && plane < (unjag_plane)PLANE_KINDS; plane++)
        if (unjag_input_size(config, plane))
            load_named_plane(&rgb, config, plane);
    return rgb;
}

static uint32_t marks_at(size_t index, uint32_t width)
{
    return (index == 0 ? UNJAG_HLS_USER : 0U) | ((index + 1) % width == 0 ? UNJAG_HLS_LAST : 0U);
}

static uint32_t word_of(const uint8_t *rgb)
{
    return (uint32_t)rgb[0] << 16 | (uint32_t)rgb[2] << 8 | rgb[1];
}

uint32_t *words_of(const frame *f)
{
    const size_t count = (size_t)f->width * f->height;
    uint32_t *words = allocate(count, sizeof *words);
    for (size_t i = 0; i < count; i++)
        words[i] = word_of(f->bytes + 3 * i) | marks_at(i, f->width);
    return words;
}

plane_data *plane_words_of(const frame *f, const unjag_config *config)
{
    const size_t count = (size_t)f->width * f->height;
    plane_data *words = plane_word_size(config) ? allocate(count, sizeof *words) : NULL;
    size_t used = 0;
    for (unjag_plane plane = 0; words && plane < UNJAG_PLANE_VELOCITY; plane++) {
        const size_t size = unjag_input_size(config, plane);
        for (size_t i = 0; size && i < count; i++) {
            const uint8_t *pixel = f->planes[plane] + i * size;
            const uint32_t color = plane >= UNJAG_PLANE_SAMPLE ? word_of(pixel) : 0;
            /* On a little-endian host. */
            memcpy((uint8_t *)&words[i] + used,
                   plane >= UNJAG_PLANE_SAMPLE ? (const void *)&color : pixel, size);
        }
        used += size;
    }
    return words;
}

frame frame_of_words(const uint32_t *words, uint32_t width, uint32_t height, bool *marks_right)
{
    const frame f = frame_new(width, height, UNJAG_RGB888);
    *marks_right = true;
    for (size_t i = 0; i < (size_t)width * height; i++) {
        const uint8_t rgb[] = {(uint8_t)(words[i] >> 16), (uint8_t)words[i],
                               (uint8_t)(words[i] >> 8)};
        memcpy(f.bytes + 3 * i, rgb, sizeof rgb);
        *marks_right &= (words[i] & ~(uint32_t)UNJAG_HLS_PIXEL) == marks_at(i, width);
    }
    return f;
}

core_settings settings_for(const frame *f, const unjag_config *config)
{
    return (core_settings){.width = (uint16_t)f->width,
                           .height = (uint16_t)f->height,
                           .threshold = (uint16_t)uj_threshold_delta((uint32_t)config->threshold)};
}

frame expected_output(const frame *f, unjag_config config, const core_settings *s)
{
    /* The Q16.16 threshold that is nearest to the core's, which the library rounds back to it. */
    config.threshold =
        (int32_t)uj_max(((uint32_t)s->threshold * 65536 + UJ_DELTA_MAX / 2) / UJ_DELTA_MAX, 1);
    const frame result = frame_filtered(f, config);
    for (uint32_t y = 0; y < f->height; y++)
        for (uint32_t x = 0; x < f->width; x++)
            if (s->bypass ||
                (x >= s->keep_left && x < s->keep_right && y >= s->keep_top && y < s->keep_bottom))
                memcpy(frame_at(&result, x, y), frame_at(f, x, y), 3);
    return result;
}
