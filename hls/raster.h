/* Positions in a frame, for tops that move one pixel a step. */
#ifndef UNJAG_HLS_RASTER_H
#define UNJAG_HLS_RASTER_H

#include "c_stream/kernels/color.h"
#include "pragmas.h"
#include "top.h"
#include "unjag_hls.h"

/* Where a stage is. One that is late starts above the frame, and left of it by its steps. */
typedef struct {
    int32_t x, y;
} uj_position;

UJ_INLINE uj_position uj_next_position(uj_position place, int32_t width)
{
    const bool wraps = place.x == width - 1;
    const uj_position next = {wraps ? 0 : place.x + 1, wraps ? place.y + 1 : place.y};
    return next;
}

/* A loop's exit must be known within a clock. This waits for no sum, as the next position would. */
UJ_INLINE bool uj_is_last(uj_position place, int32_t width, int32_t height)
{
    return place.x == width - 1 && place.y == height - 1;
}

UJ_INLINE uint32_t uj_next_slot(uint32_t slot, uint32_t ring_length)
{
    return slot + 1 == ring_length ? 0 : slot + 1;
}

UJ_INLINE bool uj_size_fits(int32_t width, int32_t height)
{
    return width >= UJ_LEAST_SIZE && width <= UNJAG_MAX_WIDTH && height >= UJ_LEAST_SIZE;
}

/* The word that goes out on the stream: a pixel with its TUSER and TLAST. */
UJ_INLINE uint32_t uj_beat_of(uint32_t pixel, uj_position place, int32_t width)
{
    return pixel | (place.x == 0 && place.y == 0 ? UNJAG_HLS_USER : 0U) |
           (place.x + 1 == width ? UNJAG_HLS_LAST : 0U);
}

/* Two numbers of 12 bits go in a word as a pair. */
UJ_INLINE uint32_t uj_pair(uint32_t first, uint32_t second)
{
    return first | second << 12;
}

UJ_INLINE uint32_t uj_first(uint32_t pair)
{
    return pair & 0xfff;
}

UJ_INLINE uint32_t uj_second(uint32_t pair)
{
    return pair >> 12 & 0xfff;
}

UJ_INLINE uj_pixel uj_unpack(uint32_t word)
{
    const uj_pixel pixel = {{word >> 16 & 255, word & 255, word >> 8 & 255, UJ_LEVEL_MAX}};
    return pixel;
}

UJ_INLINE uint32_t uj_pack(uj_pixel pixel)
{
    return pixel.level[UJ_RED] << 16 | pixel.level[UJ_BLUE] << 8 | pixel.level[UJ_GREEN];
}

#endif
