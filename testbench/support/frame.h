/* Compares whole frames, and runs the library on them. A refusal by it ends the process. */
#ifndef UNJAG_SUPPORT_FRAME_H
#define UNJAG_SUPPORT_FRAME_H

#include "c_stream/pictures/frame.h"

void require_ok(unjag_status status);

frame frame_converted(const frame *f, unjag_format format); /* from straight colour */

bool reads_planes(const unjag_config *config);
bool is_temporal(const unjag_config *config);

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
