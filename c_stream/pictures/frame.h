/* A whole picture in memory, with its planes. This is for tools and tests: a failure, or running
 * out of memory, is reported and ends the process. */
#ifndef UNJAG_PICTURES_FRAME_H
#define UNJAG_PICTURES_FRAME_H

#include "planes.h"

typedef struct {
    uint32_t width, height;
    unjag_format format;
    uint8_t *bytes;             /* rows with no gaps */
    uint8_t *planes[UJ_PLANES]; /* likewise, for a filter to read; no copy of a frame has them */
    uint32_t number;            /* these two as for unjag_set_frame */
    bool resets_history;
    unjag_rectangle keep; /* as for unjag_set_keep */
} frame;

void *allocate(size_t count, size_t size); /* zeroed */

frame frame_new(uint32_t width, uint32_t height, unjag_format format);
frame frame_like(const frame *f);
void frame_free(frame *f);

size_t frame_stride(const frame *f);
size_t frame_size(const frame *f);
uint8_t *frame_at(const frame *f, uint32_t x, uint32_t y);

/* unjag_input_size, in the frame's format. */
size_t frame_plane_size(const frame *f, const unjag_config *config, unjag_plane plane);

/* Gives the frame a zeroed plane in place of any that it has, and returns it. Returns NULL, and
 * gives it none, if a filter so configured does not read that plane. */
uint8_t *frame_add_plane(frame *f, const unjag_config *config, unjag_plane plane);

/* ---- Files. These are in frame_file.c, so that the rest needs neither libpng nor POSIX ---- */

frame frame_load(const char *path);
void frame_load_plane(frame *f, const unjag_config *config, const plane_conventions *conventions,
                      unjag_plane plane, const char *path);

/* Loads each plane that the filter reads from PREFIX.NAME.png, where NAME is the plane's, or is
 * "packed" for packed distances. */
void frame_load_planes(frame *f, const unjag_config *config, const char *prefix);

void frame_save(const frame *f, const char *path_format, ...) __attribute__((format(printf, 2, 3)));

#endif
