/* A pixel's differences from its eight neighbours, on the portable path. */
#ifndef UJ_LUTAA_KEYS_H
#define UJ_LUTAA_KEYS_H

#include "c_stream/stream/compare.h"
#include "lutaa.h"

UJ_INLINE void uj_find_differences(const uj_blend_row *row, size_t x,
                                   uint32_t differences[UJ_NEIGHBORS], unjag_format format)
{
    const uj_three_rows *rows = &row->in;
    const size_t size = uj_pixel_size(format), at = x * size;
    const size_t left = x > 0 ? at - size : at, right = x + 1 < row->width ? at + size : at;
    const uint8_t *const ring[UJ_NEIGHBORS] = {
        rows->above + at, rows->above + right, rows->own + right, rows->below + right,
        rows->below + at, rows->below + left,  rows->own + left,  rows->above + left};
    const uj_pixel own = uj_load_premultiplied(rows->own + at, format);
    const uint32_t own_bytes = uj_bytes_of(rows->own + at, format);
#pragma GCC unroll 8
    for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
        differences[n] = uj_bytes_of(ring[n], format) == own_bytes
                             ? 0
                             : uj_largest_difference(own, uj_load_premultiplied(ring[n], format));
}

#endif
