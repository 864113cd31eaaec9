#include "frame.h"

#include "c_stream/stream/format.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

frame frame_converted(const frame *f, unjag_format format)
{
    const frame result = frame_new(f->width, f->height, format);
    for (uint32_t y = 0; y < f->height; y++) {
        for (uint32_t x = 0; x < f->width; x++) {
            const uj_pixel pixel = uj_load_pixel(frame_at(f, x, y), f->format);
            uj_store_pixel(frame_at(&result, x, y),
                           uj_is_premultiplied(format) ? uj_premultiplied(pixel) : pixel, format);
        }
    }
    return result;
}

uint64_t frame_hash(const frame *f)
{
    uint64_t hash = 0xcbf29ce484222325U;
    for (size_t i = 0, size = frame_size(f); i < size; i++)
        hash = (hash ^ f->bytes[i]) * 0x100000001b3U;
    return hash;
}

differences frame_compare(const frame *a, const frame *b)
{
    differences found = {0};
    if (memcmp(a->bytes, b->bytes, frame_size(a)) == 0)
        return found;
    for (uint32_t y = 0; y < a->height; y++)
        for (uint32_t x = 0; x < a->width; x++)
            if (memcmp(frame_at(a, x, y), frame_at(b, x, y), uj_pixel_size(a->format)) != 0 &&
                found.count++ == 0)
                found.x = x, found.y = y;
    return found;
}

void require_ok(unjag_status status)
{
    if (status != UNJAG_OK) {
        fprintf(stderr, "the library refused: %s\n", unjag_message(status));
        exit(EXIT_FAILURE);
    }
}

bool is_temporal(const unjag_config *config)
{
    return unjag_input_size(config, UNJAG_PLANE_VELOCITY) != 0;
}

bool reads_planes(const unjag_config *config)
{
    for (unjag_plane plane = 0; plane < (unjag_plane)UJ_PLANES; plane++)
        if (unjag_input_size(config, plane))
            return true;
    return false;
}

void attach_planes(unjag_stream *stream, const frame *f, const unjag_config *config, uint32_t first)
{
    for (int plane = 0; plane < UJ_PLANES; plane++) {
        const size_t stride = f->width * frame_plane_size(f, config, (unjag_plane)plane);
        if (stride && f->planes[plane])
            require_ok(unjag_set_input_plane(stream, (unjag_plane)plane,
                                             f->planes[plane] + first * stride, (ptrdiff_t)stride));
    }
}

opened open_for(const frame *f, unjag_config config)
{
    config.width = f->width;
    config.height = f->height;
    config.format = f->format;
    size_t size;
    require_ok(unjag_workspace_size(&config, &size));
    opened o = {.workspace = allocate(size, 1)};
    memset(o.workspace, 0xa5, size); /* the library may assume nothing of it */
    require_ok(unjag_open(&config, o.workspace, size, &o.stream));
    attach_planes(o.stream, f, &config, 0);
    require_ok(unjag_set_frame(o.stream, f->number, f->resets_history));
    require_ok(unjag_set_keep(o.stream, &f->keep));
    return o;
}

static frame filtered_by(opened o, const frame *f)
{
    const frame result = frame_like(f);
    const ptrdiff_t stride = (ptrdiff_t)frame_stride(f);
    require_ok(unjag_frame(o.stream, f->bytes, stride, result.bytes, stride));
    free(o.workspace);
    return result;
}

int filter_count(void)
{
    return UJ_FILTER_COUNT;
}

unjag_config defaults_of(unjag_filter filter, const char *preset)
{
    unjag_config config;
    require_ok(unjag_defaults(&config, filter, preset));
    return config;
}

uint32_t delay_of(unjag_config config)
{
    const opened o = open_for(&(frame){.width = 1, .height = 1}, config);
    const uint32_t delay = unjag_delay(o.stream);
    free(o.workspace);
    return delay;
}

bool next_path(unjag_config *config)
{
    while (++config->cpu <= UNJAG_CPU_NEON)
        if (unjag_resolve_cpu((unjag_cpu)config->cpu) == config->cpu)
            return true;
    return false;
}

frame frame_filtered(const frame *f, unjag_config config)
{
    return filtered_by(open_for(f, config), f);
}

size_t changed_by(const frame *in, unjag_config config)
{
    frame out = frame_filtered(in, config);
    const size_t count = frame_compare(&out, in).count;
    frame_free(&out);
    return count;
}

traced_frame frame_traced(const frame *f, unjag_config config)
{
    const opened o = open_for(f, config);
    traced_frame t = {0};
    if (unjag_describe((unjag_filter)config.filter)->planes >> UNJAG_PLANE_EDGES & 1) {
        t.edges = allocate((size_t)f->width * f->height, 1);
        t.weights = allocate((size_t)f->width * f->height, sizeof *t.weights);
        require_ok(
            unjag_set_output_plane(o.stream, UNJAG_PLANE_EDGES, t.edges, (ptrdiff_t)f->width));
        require_ok(unjag_set_output_plane(o.stream, UNJAG_PLANE_WEIGHTS, t.weights,
                                          (ptrdiff_t)(f->width * sizeof *t.weights)));
    }
    if (is_temporal(&config)) {
        t.history = frame_like(f);
        require_ok(unjag_set_output_plane(o.stream, UNJAG_PLANE_HISTORY, t.history.bytes,
                                          (ptrdiff_t)frame_stride(f)));
        require_ok(
            unjag_set_output_plane(o.stream, UNJAG_PLANE_HISTORY_TAG,
                                   frame_add_plane(&t.history, &config, UNJAG_PLANE_HISTORY_TAG),
                                   (ptrdiff_t)(f->width * sizeof(uint16_t))));
    }
    t.out = filtered_by(o, f);
    return t;
}

void traced_free(traced_frame *t)
{
    frame_free(&t->out);
    free(t->edges);
    free(t->weights);
    frame_free(&t->history);
}

frame frame_filtered_after(frame *history, const frame *f, unjag_config config)
{
    if (!is_temporal(&config))
        return frame_filtered(f, config);
    frame in = *f;
    in.resets_history |= !history->bytes;
    in.planes[UNJAG_PLANE_HISTORY] = history->bytes;
    in.planes[UNJAG_PLANE_HISTORY_TAG] = history->planes[UNJAG_PLANE_HISTORY_TAG];
    const traced_frame t = frame_traced(&in, config);
    frame_free(history);
    *history = t.history;
    return t.out;
}
