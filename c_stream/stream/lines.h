/* A line buffer: a ring of the latest rows of the colour or of a plane, in the source's format. */
#ifndef UJ_STREAM_LINES_H
#define UJ_STREAM_LINES_H

#include "contents.h"

#include <stdbool.h>

/* Vector code takes rows in blocks of this many pixels. On its paths every buffer is padded to
 * whole blocks, with a margin of as many bytes on either side. */
enum { UJ_BLOCK = 64 };

typedef struct uj_deep uj_deep;

/* The caller's rows that the driver will read and write next. They are often in main memory, so
 * a vector path prefetches them from inside a loop that has other work. */
typedef struct {
    const uint8_t *in, *out;
} uj_prefetch_colors;

/* Likewise the next row of each plane. */
enum { UJ_MAX_PREFETCH_ROWS = 6 };
typedef struct {
    const uint8_t *rows[UJ_MAX_PREFETCH_ROWS];
    size_t count;
} uj_prefetch_rows;

/* No smaller processor has a vector path. */
#define UJ_MAY_HAVE_VECTORS (UINTPTR_MAX > UINT32_MAX)

typedef struct {
    uint8_t *ring;
    size_t pitch;
    int32_t slots;
    int32_t newest_slot;
    int32_t newest; /* the row in that slot; past the frame while its last rows drain */
    int32_t height;
#if UNJAG_VIDEO
    const uj_deep *deep; /* NULL unless these rows only stand for others, which are to be blended */
#endif
#if UJ_MAY_HAVE_VECTORS
    uj_prefetch_colors prefetch; /* NULL if they are not known */
    /* Unless this is NULL, it is the caller's row 0. Every row but the first and the last is then
     * read where it lies, and has its neighbours in place of padding. */
    const uint8_t *frame;
    ptrdiff_t stride;
#endif
} uj_line_buffer;

static inline bool uj_is_read_in_place(const uj_line_buffer *lines, int32_t y)
{
#if UJ_MAY_HAVE_VECTORS
    return lines->frame && y > 0 && y < lines->height - 1;
#else
    return (void)lines, (void)y, false;
#endif
}

/* Row y, clamped to the frame. It must be one of the latest `slots` rows. */
static inline uint8_t *uj_line_at(const uj_line_buffer *lines, int32_t y)
{
    y = y < 0 ? 0 : y >= lines->height ? lines->height - 1 : y;
#if UJ_MAY_HAVE_VECTORS
    if (uj_is_read_in_place(lines, y))
        return (uint8_t *)lines->frame + y * lines->stride;
#endif
    const int32_t slot = lines->newest_slot - (lines->newest - y);
    return lines->ring + (size_t)(slot < 0 ? slot + lines->slots : slot) * lines->pitch;
}

#if UJ_MAY_HAVE_VECTORS
static inline uj_prefetch_colors uj_colors_to_prefetch(const uj_line_buffer *lines)
{
    return lines->prefetch.in ? lines->prefetch : (uj_prefetch_colors){lines->ring, lines->ring};
}
#endif

/* A row and those beside it, clamped to the frame. */
typedef struct {
    const uint8_t *above, *own, *below;
} uj_three_rows;

static inline uj_three_rows uj_rows_around(const uj_line_buffer *lines, int32_t y)
{
    return (uj_three_rows){uj_line_at(lines, y - 1), uj_line_at(lines, y),
                           uj_line_at(lines, y + 1)};
}

static inline void uj_advance_lines(uj_line_buffer *lines, int32_t newest)
{
    lines->newest = newest;
    lines->newest_slot = lines->newest_slot + 1 < lines->slots ? lines->newest_slot + 1 : 0;
}

/* Makes room for the next row, and gives its slot. */
static inline uint8_t *uj_next_line(uj_line_buffer *lines)
{
    uj_advance_lines(lines, lines->newest + 1);
    return lines->ring + (size_t)lines->newest_slot * lines->pitch;
}

#endif
