#include "video.h"

#include "description/tables.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool video_format_named(const char *name, video_format *found)
{
    char raw[32];
    const size_t length = strcspn(name, ":");
    snprintf(raw, sizeof raw, "%.*s", (int)length, name);
    unjag_config config;
    if (unjag_configure(&config, ((const char *[]){"raw", raw, NULL}), NULL) != UNJAG_OK)
        return false;
    const uint32_t bits = name[length] ? (uint32_t)strtoul(name + length + 1, NULL, 10) : 0;
    *found = (video_format){(unjag_format)config.format,
                            bits          ? bits
                            : config.bits ? config.bits
                                          : 8,
                            strstr(name, ":limited") ||
                                (config.format >= UNJAG_YCBCR && !strstr(name, ":full"))};
    return true;
}

bool video_is_ycbcr(const video_frame *v)
{
    return v->as.format >= UNJAG_YCBCR;
}

static bool is_planar(const video_frame *v)
{
    return v->as.format >= UNJAG_YCBCR444P;
}

unsigned video_channels(const video_frame *v)
{
    const unjag_format f = v->as.format;
    return f == UNJAG_RGBA ? 4
           : f == UNJAG_RGB888 || f == UNJAG_X2RGB10 || f == UNJAG_YCBCR || f == UNJAG_YCBCR444P
               ? 3
               : 1;
}

static size_t sample_size_of(const video_frame *v)
{
    return v->as.format == UNJAG_X2RGB10 ? 4 : v->as.bits > 8 ? 2 : 1;
}

static size_t stride_of(const video_frame *v, unsigned plane)
{
    const unjag_format f = v->as.format;
    const size_t size = sample_size_of(v), width = v->width, half = (width + 1) / 2;
    if (!is_planar(v))
        return plane > 0                            ? 0
               : f == UNJAG_UYVY || f == UNJAG_YUYV ? 2 * width * size
               : f == UNJAG_X2RGB10                 ? width * size
                                                    : video_channels(v) * width * size;
    if (plane == 0 || f == UNJAG_YCBCR444P)
        return width * size;
    return f != UNJAG_NV12 ? half * size : plane == 1 ? 2 * half * size : 0;
}

static size_t rows_of(const video_frame *v, unsigned plane, uint32_t rows)
{
    const bool halved = v->as.format == UNJAG_YCBCR420P || v->as.format == UNJAG_NV12;
    return plane > 0 && halved ? (rows + 1) / 2 : rows;
}

unjag_planar video_rows(const video_frame *v, uint32_t first)
{
    unjag_planar planes;
    uint8_t *start = v->bytes;
    for (unsigned n = 0; n < 3; n++) {
        planes.rows[n] = start + rows_of(v, n, first) * stride_of(v, n);
        planes.strides[n] = (ptrdiff_t)stride_of(v, n);
        start += rows_of(v, n, v->height) * stride_of(v, n);
    }
    return planes;
}

/* The word that holds a sample, and how far up in it that lies. */
static uint8_t *place_of(const video_frame *v, uint32_t x, uint32_t y, unsigned channel,
                         unsigned *shift)
{
    const unjag_format f = v->as.format;
    const size_t index = (size_t)y * v->width + x;
    *shift = f == UNJAG_X2RGB10 ? 20 - 10 * channel : 0;
    return v->bytes + sample_size_of(v) * (is_planar(v)
                                               ? channel * (size_t)v->width * v->height + index
                                           : f == UNJAG_X2RGB10 ? index
                                           : f == UNJAG_UYVY    ? 2 * index + 1
                                           : f == UNJAG_YUYV    ? 2 * index
                                                             : video_channels(v) * index + channel);
}

static uint32_t word_at(const video_frame *v, const uint8_t *at)
{
    uint32_t word = 0;
    for (size_t i = sample_size_of(v); i-- > 0;)
        word = word << 8 | at[i];
    return word;
}

static uint32_t mask_of(const video_frame *v)
{
    return v->as.format == UNJAG_X2RGB10 ? 1023 : UINT16_MAX;
}

uint32_t video_sample(const video_frame *v, uint32_t x, uint32_t y, unsigned channel)
{
    unsigned shift;
    const uint8_t *at = place_of(v, x, y, channel, &shift);
    return word_at(v, at) >> shift & mask_of(v);
}

void video_set_sample(const video_frame *v, uint32_t x, uint32_t y, unsigned channel,
                      uint32_t sample)
{
    unsigned shift;
    uint8_t *at = place_of(v, x, y, channel, &shift);
    const uint32_t word = (word_at(v, at) & ~(mask_of(v) << shift)) | sample << shift;
    for (size_t i = 0; i < sample_size_of(v); i++)
        at[i] = (uint8_t)(word >> 8 * i);
}

video_frame video_new(uint32_t width, uint32_t height, video_format as)
{
    video_frame v = {width, height, as, NULL, 0};
    for (unsigned n = 0; n < 3; n++)
        v.size += rows_of(&v, n, v.height) * stride_of(&v, n);
    v.bytes = allocate(v.size, 1);
    return v;
}

video_frame video_copy(const video_frame *v)
{
    video_frame copy = *v;
    copy.bytes = memcpy(allocate(v->size, 1), v->bytes, v->size);
    return copy;
}

frame video_tops(const video_frame *v, unjag_format format)
{
    const frame f = frame_new(v->width, v->height, format);
    for (uint32_t y = 0; y < v->height; y++)
        for (uint32_t x = 0; x < v->width; x++)
            for (unsigned c = 0; c < unjag_pixel_size(format); c++)
                frame_at(&f, x, y)[c] = (uint8_t)(video_sample(v, x, y, c) >> (v->as.bits - 8));
    return f;
}

unjag_format video_seen_format(const video_frame *v, const unjag_config *config)
{
    const bool has_source = has_setting((unjag_filter)config->filter, UNJAG_SETTING_EDGES);
    if (video_channels(v) == 1 ||
        (video_is_ycbcr(v) && has_source && !(config->edges & UNJAG_EDGES_COLOR)))
        return UNJAG_GRAY8;
    return video_channels(v) == 4 ? UNJAG_RGBA : UNJAG_RGB888;
}

opened video_open(const video_frame *v, unjag_config config)
{
    config.bits = v->as.bits;
    config.range = v->as.limited ? UNJAG_RANGE_LIMITED : UNJAG_RANGE_FULL;
    return open_for(&(frame){.width = v->width, .height = v->height, .format = v->as.format},
                    config);
}

void video_band(unjag_stream *stream, const video_frame *in, const video_frame *out, uint32_t first,
                uint32_t count)
{
    const unjag_planar from = video_rows(in, first), to = video_rows(out, first);
    require_ok(is_planar(in) ? unjag_planar_band(stream, first, count, &from, &to)
                             : unjag_band(stream, first, count, *from.rows, *from.strides, *to.rows,
                                          *to.strides));
}

video_frame video_filtered(const video_frame *v, unjag_config config)
{
    video_frame out = *v;
    out.bytes = allocate(v->size, 1);
    const opened o = video_open(v, config);
    video_band(o.stream, v, &out, 0, v->height);
    free(o.workspace);
    return out;
}
