#include "words.h"

#include "c_stream/kernels/edges.h"
#include "c_stream/pictures/plane_reader.h"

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
