/* DLAA on rows. With long edges and input row n the newest, row n - 1 gets its edge strengths,
 * which join a running sum down each column, and row n - 9 is the output row. */
#ifndef UJ_DLAA_DLAA_H
#define UJ_DLAA_DLAA_H

#include "c_stream/kernels/dlaa.h"
#include "c_stream/stream/format.h"
#include "c_stream/stream/lines.h"
#include "c_stream/stream/path.h"
#include "c_stream/unjag.h"

/* From a pixel to one of the others along an axis. */
UJ_INLINE int uj_dlaa_step(unsigned pixel)
{
    static const int8_t steps[UJ_ARM_PIXELS] = {-2, -1, 1, 2};
    return steps[pixel];
}

typedef struct uj_dlaa uj_dlaa;

/* The stages on one CPU path. */
typedef struct {
    /* Takes the newest row into the sums down the columns. */
    void (*take_row)(uj_dlaa *dlaa, const uj_line_buffer *lines);
    /* Changes the pixels of `out`, which is row y, that have weights. */
    void (*filter_row)(const uj_dlaa *dlaa, const uj_line_buffer *lines, int32_t y, uint8_t *out);
} uj_dlaa_stages;

UJ_DECLARE_PATHS(uj_dlaa_stages, uj_dlaa_stages);

void UJ_ON_PATH(uj_dlaa_take_row)(uj_dlaa *dlaa, const uj_line_buffer *lines);
void UJ_ON_PATH(uj_dlaa_filter_row)(const uj_dlaa *dlaa, const uj_line_buffer *lines, int32_t y,
                                    uint8_t *out);

struct uj_dlaa {
    const uj_dlaa_stages *stages;
    unjag_format format;
    uint32_t width;
    uint32_t gain, floor, lead; /* as the kernels take them */
    bool soft, long_edges;

    /* For each column, the sum over the output row and the long reach above and below it. */
    uint16_t *column_strengths;

    /* The portable path keeps no other row of edges than this, the output row's. It finds a row's
     * edges anew as the row enters the sums, is filtered, and leaves them. */
    uint8_t *edges;

    /* Vector paths only. Each row of `split` is a byte plane for each channel and, with long edges,
     * 16-bit planes of intensity and strength. A plane has `pitch` numbers, and repeats its first
     * and last pixels into the margins. */
    uj_line_buffer split;
    size_t pitch;
    uint16_t *column_intensities;
    uint16_t *fours; /* the output row's strengths, summed over pixels x to x + 3 */
};

/* The rows in a sum down a column. */
enum { UJ_DLAA_COLUMN_ROWS = UJ_DLAA_LONG_PIXELS + 1 };

UJ_INLINE uint16_t *uj_dlaa_intensities(const uj_dlaa *dlaa, int32_t y)
{
    return (void *)(uj_line_at(&dlaa->split, y) + uj_channel_count(dlaa->format) * dlaa->pitch);
}

UJ_INLINE uint16_t *uj_dlaa_strengths(const uj_dlaa *dlaa, int32_t y)
{
    return uj_dlaa_intensities(dlaa, y) + dlaa->pitch;
}

/* Column x + dx, clamped to the row. */
UJ_INLINE size_t uj_dlaa_column(const uj_dlaa *dlaa, size_t x, int32_t dx)
{
    const int32_t column = (int32_t)x + dx;
    return column < 0 ? 0 : uj_min((uint32_t)column, dlaa->width - 1);
}

/* Blends pixel (x, y), of a format with alpha, into the row `out`. It is for a pixel that is not
 * opaque, or has one that is not among its arms. */
void uj_dlaa_blend_translucent(const uj_dlaa *dlaa, const uj_line_buffer *lines, size_t x,
                               int32_t y, const uj_dlaa_weights *weights, uint8_t *out);

#endif
