/* Regions. The engine filters every pixel, and the row driver then puts the kept ones back from its
 * line buffer. So no engine knows of them, and no other pixel changes. */
#include "compare.h"
#include "stream.h"

unjag_status unjag_set_keep(unjag_stream *stream, const unjag_rectangle *area)
{
    if (!stream)
        return UNJAG_ERROR_NULL;
#if UNJAG_REGIONS
    const unjag_rectangle given = area ? *area : (unjag_rectangle){0, 0, 0, 0};
    stream->keep.right = (uint16_t)uj_min(given.right, stream->width);
    stream->keep.bottom = (uint16_t)uj_min(given.bottom, stream->height);
    stream->keep.left = (uint16_t)uj_min(given.left, stream->keep.right);
    stream->keep.top = (uint16_t)uj_min(given.top, stream->keep.bottom);
    return UNJAG_OK;
#else
    return area && area->left < area->right && area->top < area->bottom ? UNJAG_ERROR_PLANE
                                                                        : UNJAG_OK;
#endif
}

#if UNJAG_REGIONS
UJ_INLINE bool has_zero_byte(uint32_t word)
{
    return ((word - 0x01010101) & ~word & 0x80808080) != 0;
}

/* Takes the mask four pixels at a time. Only a run's ends are copied pixel by pixel. */
UJ_INLINE void restore_masked(uint8_t *row, const uint8_t *line, const uint8_t *mask, size_t width,
                              size_t size)
{
    for (size_t x = 0; x < width;) {
        while (x + 4 < width && !has_zero_byte(uj_word_of(mask + x)))
            x += 4;
        const size_t first = x;
        while (x + 4 < width && uj_word_of(mask + x) == 0)
            x += 4;
        if (x > first)
            uj_copy(row + first * size, line + first * size, (x - first) * size);
        for (const size_t end = x + 4 < width ? x + 4 : width; x < end; x++)
            if (mask[x] == 0)
                uj_copy(row + x * size, line + x * size, size);
    }
}

UJ_INLINE void restore_in(uint8_t *row, const uint8_t *line, const uint8_t *mask, size_t width,
                          unjag_format format)
{
    restore_masked(row, line, mask, width, uj_pixel_size(format));
}

void uj_restore_kept(const unjag_stream *stream, uint8_t *row, const uint8_t *line, size_t size,
                     int32_t y)
{
    const int32_t frame_y = stream->top_row + y;
    if (frame_y >= stream->keep.top && frame_y < stream->keep.bottom) {
        const size_t start = stream->keep.left * size;
        uj_copy(row + start, line + start, stream->keep.right * size - start);
    }
    const uj_line_buffer *mask = uj_plane_lines(stream, UNJAG_PLANE_MASK);
    if (mask && UNJAG_VIDEO && size != uj_pixel_size(stream->format))
        restore_masked(row, line, uj_line_at(mask, y), stream->width, size);
    else if (mask)
        UJ_FOR_FORMAT(stream->format, restore_in, row, line, uj_line_at(mask, y), stream->width)
}
#endif
