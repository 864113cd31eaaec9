/* The planes beside a frame's colour, in memory and as files. docs/planes.md has their formats. */
#ifndef UNJAG_RENDERER_PLANE_H
#define UNJAG_RENDERER_PLANE_H

#include <stddef.h>
#include <stdint.h>

typedef enum {
    PLANE_DEPTH,
    PLANE_NORMAL,
    PLANE_ID,
    PLANE_DISTANCES,
    PLANE_PACKED,
    PLANE_OFFSETS,
    PLANE_VELOCITY,
    RENDERED_PLANES
} plane_kind;

typedef struct {
    const char *name;
    unsigned channels;
    unsigned channel_size; /* a uint8_t or a native uint16_t */
} plane_format;

extern const plane_format plane_formats[RENDERED_PLANES];

typedef struct {
    uint32_t width, height;
    void *rows[RENDERED_PLANES]; /* from the top, with no gaps */
} plane_set;

plane_set planes_new(uint32_t width, uint32_t height);
void planes_free(plane_set *planes);

size_t plane_stride(const plane_set *planes, plane_kind kind); /* in bytes */
unsigned plane_at(const plane_set *planes, plane_kind kind, uint32_t x, uint32_t y,
                  unsigned channel);

/* Writes a PNG, or reports a failure and ends the process. */
void plane_save(const plane_set *planes, plane_kind kind, const char *path);

#endif
