/* Whole frames in memory. Running out of memory, or a refusal by the library, ends the process. */
#ifndef UNJAG_SUPPORT_FRAME_H
#define UNJAG_SUPPORT_FRAME_H

#include "c_stream/program/options.h"
#include "c_stream/unjag.h"

#include <stdbool.h>

typedef struct {
    uint32_t width, height;
    unjag_format format;
    uint8_t *bytes;               /* rows with no gaps */
    uint8_t *planes[PLANE_KINDS]; /* likewise, for a filter to read; no copy of a frame has them */
    uint32_t number;              /* these two as for unjag_set_frame */
    bool resets_history;
} frame;

void *allocate(size_t count, size_t size); /* zeroed */

frame frame_new(uint32_t width, uint32_t height, unjag_format format);
frame frame_like(const frame *f);
frame frame_converted(const frame *f, unjag_format format); /* from straight colour */
void frame_free(frame *f);

size_t frame_stride(const frame *f);
size_t frame_size(const frame *f);
uint8_t *frame_at(const frame *f, uint32_t x, uint32_t y);

bool reads_planes(const unjag_config *config);
bool is_temporal(const unjag_config *config);

/* unjag_input_size, in the frame's format. */
size_t frame_plane_size(const frame *f, const unjag_config *config, unjag_plane plane);

/* Gives the frame a zeroed plane in place of any that it has, and returns it. Returns NULL, and
 * gives it none, if a filter so configured does not read that plane. */
uint8_t *frame_add_plane(frame *f, const unjag_config *config, unjag_plane plane);

/* Attaches the frame's planes, from row `first`. */
void attach_planes(unjag_stream *stream, const frame *f, const unjag_config *config,
                   uint32_t first);

/* FNV-1a, of the bytes. */
uint64_t frame_hash(const frame *f);

/* The pixels that differ between two frames of one shape, and the first of them. */
typedef struct {
    size_t count;
    uint32_t x, y;
} differences;
differences frame_compare(const frame *a, const frame *b);

/* A stream for frames like `f`, whose size and format replace those in `config`. It has the
 * planes of `f` attached. */
typedef struct {
    unjag_stream *stream;
    void *workspace; /* for the caller to free */
} opened;
opened open_for(const frame *f, unjag_config config);

int filter_count(void);
unjag_config defaults_of(unjag_filter filter, const char *preset); /* unjag_defaults */
uint32_t delay_of(unjag_config config);                            /* unjag_delay */

/* Moves config->cpu on to the next path that can run here, or returns false. After UNJAG_CPU_AUTO
 * comes the portable one. */
bool next_path(unjag_config *config);

frame frame_filtered(const frame *f, unjag_config config);
size_t changed_by(const frame *in, unjag_config config); /* in pixels */

/* The output with the planes that led to it, which are NULL if the filter has none. */
typedef struct {
    uint16_t up, down, left, right;
} pixel_weights;
typedef struct {
    frame out;
    uint8_t *edges;
    pixel_weights *weights;
    frame history; /* the unblended frame, whose planes[UNJAG_PLANE_HISTORY_TAG] has its tags */
} traced_frame;
traced_frame frame_traced(const frame *f, unjag_config config);
void traced_free(traced_frame *t);

/* Filters the next frame of a sequence, by any filter. `history` starts as zeros, which resets it,
 * and is replaced by this frame's. */
frame frame_filtered_after(frame *history, const frame *f, unjag_config config);

#endif
