#include "plane.h"

#include "c_stream/program/output.h"
#include "c_stream/program/writer.h"
#include "testbench/support/frame.h"

#include <stdlib.h>

const plane_format plane_formats[RENDERED_PLANES] = {
    [PLANE_DEPTH] = {"depth", 1, 2},
    [PLANE_NORMAL] = {"normal", 3, 1},
    [PLANE_ID] = {"id", 1, 1},
    [PLANE_DISTANCES] = {"distances", 4, 1},
    [PLANE_PACKED] = {"packed", 1, 1},
    [PLANE_OFFSETS] = {"offsets", 1, 2},
    [PLANE_VELOCITY] = {"velocity", 2, 2},
};

plane_set planes_new(uint32_t width, uint32_t height)
{
    plane_set planes = {.width = width, .height = height};
    for (plane_kind kind = 0; kind < RENDERED_PLANES; kind++)
        planes.rows[kind] = allocate(height, plane_stride(&planes, kind));
    return planes;
}

void planes_free(plane_set *planes)
{
    for (plane_kind kind = 0; kind < RENDERED_PLANES; kind++) {
        free(planes->rows[kind]);
        planes->rows[kind] = NULL;
    }
}

size_t plane_stride(const plane_set *planes, plane_kind kind)
{
    return (size_t)planes->width * plane_formats[kind].channels * plane_formats[kind].channel_size;
}

unsigned plane_at(const plane_set *planes, plane_kind kind, uint32_t x, uint32_t y,
                  unsigned channel)
{
    const size_t i = ((size_t)y * planes->width + x) * plane_formats[kind].channels + channel;
    return plane_formats[kind].channel_size == 2 ? ((const uint16_t *)planes->rows[kind])[i]
                                                 : ((const uint8_t *)planes->rows[kind])[i];
}

static void row_as_stored(const plane_set *planes, plane_kind kind, uint32_t y, uint8_t *out)
{
    const plane_format *format = &plane_formats[kind];
    for (uint32_t x = 0; x < planes->width; x++) {
        for (unsigned c = 0; c < format->channels; c++) {
            const unsigned value = plane_at(planes, kind, x, y, c);
            if (format->channel_size == 2)
                *out++ = (uint8_t)(value >> 8);
            *out++ = (uint8_t)value;
        }
    }
}

/* Goes straight to the PNG writer, since no format of pixels has two channels of 16 bits. */
void plane_save(const plane_set *planes, plane_kind kind, const char *path)
{
    writer w = {.path = path,
                .name = path,
                .file = output_open(path),
                .picture = {.width = planes->width,
                            .height = planes->height,
                            .deep = plane_formats[kind].channel_size == 2},
                .channels = plane_formats[kind].channels};
    uint8_t *row = allocate(plane_stride(planes, kind), 1);
    bool good = w.file && png_begin_writing(&w);
    for (uint32_t y = 0; good && y < planes->height; y++) {
        row_as_stored(planes, kind, y, row);
        good = png_write_one_row(&w, row, y + 1 == planes->height);
    }
    free(row);
    if (!good || !output_commit_all()) {
        output_discard_all();
        exit(EXIT_FAILURE);
    }
}
