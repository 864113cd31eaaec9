/* Deep colour, limited range and YCbCr in the row driver. No filter knows of them.
 *
 *   caller's row --+--> its top 8 bits --> the line buffer --> the filter's weights
 *                  |                                                  v
 *                  '--> a second line buffer -------------------> deep blend --> output
 *
 * Luma of 8 bits in full range needs no deep blend, and a filter that has none takes any luma so:
 * it is filtered as grey, and put back beside the chroma. */
#ifndef UJ_STREAM_VIDEO_H
#define UJ_STREAM_VIDEO_H

#include "description/layouts.h"
#include "samples.h"
#include "stream.h"

typedef struct {
    /* Copies `count` samples or words of X2RGB10 to `line`, and gives each sample's top 8 bits. */
    void (*narrow)(uint8_t *restrict tops, uint8_t *restrict line, const uint8_t *restrict row,
                   size_t count, size_t size, unsigned bits);
    /* Takes the byte at `first` from each pixel of two or three. */
    void (*pick)(uint8_t *restrict picked, const uint8_t *restrict row, size_t width, unsigned size,
                 unsigned first);
    /* From three planes to a row of pixels, and back. */
    void (*interleave)(uint8_t *restrict row, const uint8_t *const planes[3], size_t width,
                       size_t size);
    void (*deinterleave)(uint8_t *const planes[3], const uint8_t *restrict row, size_t width,
                         size_t size);
} uj_video_stages;
UJ_DECLARE_PATHS(uj_video_stages, uj_video_stages);

#if UNJAG_VIDEO
struct uj_video {
    const uj_video_stages *stages;
    uint8_t format;
    uj_layout layout;
    bool takes_rows;      /* or else it is planar, and in none of its own calls */
    uj_deep deep;         /* the stream's line buffer names it if it is in use */
    uj_line_buffer lines; /* has no ring if the stream's own holds the caller's rows */
    uint8_t *scratch;     /* a byte for each sample of a row */
    uint8_t *interleaved; /* a row of planar 4:4:4 */
};

/* Refuses a format, a depth or a range that the filter or the build lacks. */
unjag_status uj_check_format(const unjag_config *config);

/* The format of 8 bits that stands for the caller's in the rest of the driver. */
unjag_format uj_narrow_format(const unjag_config *config);

/* In a row of the caller's. It is 0 for a planar format. */
size_t uj_callers_pixel_size(const unjag_config *config);

/* After the stream's own line buffer. Leaves stream->video NULL if there is nothing to do. */
void uj_video_init(unjag_stream *stream, const unjag_config *config, uj_arena *arena);

/* In place of uj_take_colors, and of all that fills in an output row. `row` is NULL past the frame.
 */
void uj_video_take_row(const unjag_stream *stream, uint8_t *line, const uint8_t *row);
void uj_video_give_row(unjag_stream *stream, uint8_t *row);

#define UJ_VIDEO_OF(stream)     ((stream)->video)
#define UJ_WANTS_PLANES(stream) ((stream)->video && !(stream)->video->takes_rows)
#else
static inline unjag_status uj_check_format(const unjag_config *config)
{
    return unjag_pixel_size((unjag_format)config->format) == 0 || config->bits > 8 ||
                   config->range > UNJAG_RANGE_FULL
               ? UNJAG_ERROR_FORMAT
               : UNJAG_OK;
}

#define uj_narrow_format(config)             ((unjag_format)(config)->format)
#define uj_callers_pixel_size(config)        unjag_pixel_size(uj_narrow_format(config))
#define uj_video_init(stream, config, arena) (void)0
#define uj_video_take_row(stream, line, row) (void)0
#define uj_video_give_row(stream, row)       (void)0
#define UJ_VIDEO_OF(stream)                  false
#define UJ_WANTS_PLANES(stream)              false
#endif

#endif
