/* Vector signs: which boundaries rise, whether they are edges or not. */
#include "c_stream/simd/pixels.h"
#include "vectors.h"

UJ_INLINE void add_channels(uint16_t *sums, const uint8_t *row, size_t width, unjag_format format)
{
    for (size_t x = 0; x < width; x += UJ_LANES) {
        uj_u8 planes[UJ_CHANNELS];
        uj_load_premultiplied_planes(row + x * uj_pixel_size(format), format, planes);
#pragma GCC unroll 2
        for (unsigned half = 0; half < 2; half++)
            uj_store_u16(sums + x + half * UJ_WIDE_LANES,
                         uj_widen_half(planes[UJ_RED], half) +
                             uj_widen_half(planes[UJ_GREEN], half) +
                             uj_widen_half(planes[UJ_BLUE], half));
    }
}

void UJ_ON_PATH(uj_find_signs)(uj_edges *e, const uj_line_buffer *lines, int32_t y)
{
    const size_t width = e->width;
    uint16_t *own = e->vectors->sums[y % 2];
    const uint16_t *above = e->vectors->sums[1 - y % 2];
    UJ_FOR_FORMAT(e->format, add_channels, own, uj_line_at(lines, y), width);

    uj_word *left = uj_edge_bits(e, e->reach_y, UJ_LEFT_SIGNS),
            *top = uj_edge_bits(e, e->reach_y, UJ_TOP_SIGNS);
    for (size_t x = 0; x < width; x += UJ_LANES) {
        const uint16_t *const at = own + x, *const next = at + UJ_WIDE_LANES;
        const uj_i16 first = uj_load_i16(at), second = uj_load_i16(next);
        uj_store_bits_u8(
            left, x, uj_bits_of_pair(first > uj_load_i16(at - 1), second > uj_load_i16(next - 1)));
        uj_store_bits_u8(top, x,
                         uj_bits_of_pair(first > uj_load_i16(above + x),
                                         second > uj_load_i16(above + x + UJ_WIDE_LANES)));
    }
}
