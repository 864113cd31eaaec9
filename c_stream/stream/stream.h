/* The row driver's stream, and the engine by which a family of filters plugs into it. */
#ifndef UJ_STREAM_STREAM_H
#define UJ_STREAM_STREAM_H

#include "filters.h"
#include "lines.h"
#include "memory.h"
#include "path.h"
#include "planes.h"

static inline bool uj_rows_overlap(size_t row_size, ptrdiff_t stride)
{
    return stride > -(ptrdiff_t)row_size && stride < (ptrdiff_t)row_size;
}

static inline unjag_status uj_check_rows(const void *in, ptrdiff_t in_stride, const void *out,
                                         ptrdiff_t out_stride, size_t row_size, uint32_t height)
{
    if (!in || !out)
        return UNJAG_ERROR_NULL;
    return height > 1 &&
                   (uj_rows_overlap(row_size, in_stride) || uj_rows_overlap(row_size, out_stride) ||
                    (in == out && in_stride != out_stride))
               ? UNJAG_ERROR_STRIDE
               : UNJAG_OK;
}

typedef struct uj_video uj_video;

/* The code of a family of filters. The driver keeps the line buffers, from the filter's latency
 * below the output row to `rows_above` above it, and steps past the bottom of the frame until the
 * last row is out. All but `init` and `give_row` may be NULL. */
struct uj_engine {
    /* Allocates the engine's state and buffers, which start as zeros, and returns the state. It is
     * also called with an arena that only counts, and then returns NULL. The configuration has the
     * working format, which the public calls may not know. */
    void *(*init)(const unjag_stream *stream, const unjag_config *config, uj_arena *arena);
    void (*start_frame)(void *state, const unjag_stream *stream);
    /* Called for each new row, real or past the bottom. */
    void (*take_row)(void *state, const unjag_stream *stream);
    /* Called after take_row once row `next_out` is due, unless it lies outside a band. `out`
     * already holds it unfiltered. */
    void (*give_row)(void *state, const unjag_stream *stream, uint8_t *out);
    /* At most the latency plus 1. Without it, 1. */
    uint32_t (*rows_above)(const unjag_config *config);
    /* How many of a plane's latest rows it needs. Without it, as many as of the colour. */
    uint32_t (*plane_rows)(const unjag_stream *stream, const unjag_config *config,
                           unjag_plane plane);
};

/* A plane that is read, and its line buffer, which moves with the colour's. */
typedef struct uj_input {
    struct uj_input *next;
    unjag_plane plane;
    const uint8_t *rows;
    ptrdiff_t stride;
    size_t row_size;
    uj_line_buffer lines;
} uj_input;

struct unjag_stream {
    uint32_t width, height;
    uint8_t filter, cpu;
    uint8_t format, callers_format; /* the first is the working one */
    bool odd_frame, resets_history;
    uint16_t top_row; /* the row of the frame that was pushed first */
    uint16_t latency; /* in rows */
    const uj_engine *engine;
    uj_line_buffer lines;
    uint32_t row_size; /* in the caller's format */
    /* Rows are counted from the first one pushed, which for a band is above its first output. */
    int32_t first_out, next_out, end_out;
    struct {
        uint8_t *rows;
        ptrdiff_t stride;
    } planes[UJ_OUTPUTS];
    uj_input *inputs; /* in the order of their numbers */
    void *state;      /* the engine's */
#if UNJAG_REGIONS
    struct {
        uint16_t left, top, right, bottom;
    } keep; /* within the frame */
#endif
#if UNJAG_VIDEO
    uj_video *video; /* NULL for a plain format of 8 bits */
#endif
};

static inline uj_line_buffer uj_allocate_lines(const unjag_config *config, uj_arena *arena,
                                               int32_t slots, size_t pixel_size)
{
    const bool padded = UJ_IS_VECTOR(config->cpu);
    const size_t margin = padded ? UJ_BLOCK : 0;
    const size_t pitch = uj_round_up(config->width, padded ? UJ_BLOCK : 4) * pixel_size;
    return (uj_line_buffer){.ring = uj_allocate(arena, margin, (size_t)slots * pitch + margin),
                            .pitch = pitch,
                            .slots = slots};
}

static inline bool uj_is_band(const unjag_stream *stream, uint32_t first, uint32_t count,
                              bool in_place)
{
    const uint32_t height = stream->height;
    return count > 0 && first < height && count <= height - first && (!in_place || count == height);
}

bool uj_inputs_are_attached(const unjag_stream *stream);

/* Copies a caller's row of colour into a line of a buffer. */
void uj_take_colors(const unjag_stream *stream, uint8_t *line, const uint8_t *row);

/* Turns a filtered row back into the caller's format, in place. It came from row y. */
void uj_give_colors(const unjag_stream *stream, uint8_t *row, int32_t y);

/* Puts the kept pixels of row y back into the filtered row, from its line of pixels of that size.
 */
#if UNJAG_REGIONS
void uj_restore_kept(const unjag_stream *stream, uint8_t *row, const uint8_t *line, size_t size,
                     int32_t y);
#else
#define uj_restore_kept(stream, row, line, size, y) (void)0
#endif

/* Starts a band, and returns how many rows above it are to be pushed first. */
uint32_t uj_expect_band(unjag_stream *stream, uint32_t first, uint32_t count);

/* The line buffer of a plane. NULL if the filter does not read it, or while an arena only counts.
 */
const uj_line_buffer *uj_plane_lines(const unjag_stream *stream, unjag_plane plane);

/* While a row is given: where it goes in a plane that is written. NULL if that is not attached. */
uint8_t *uj_output_row(const unjag_stream *stream, unjag_plane plane);

/* While a row is given: the next row of each plane, in and out. */
uj_prefetch_rows uj_rows_to_prefetch(const unjag_stream *stream);

#endif
