/* Splits each new row into planes, finds the strengths of the row above it, and moves the sums down
 * the columns. */
#include "lanes.h"

static void pad_wide_plane(uint16_t *plane, size_t width)
{
    const uint16_t first = plane[0], last = plane[width - 1];
    for (size_t i = 0; i < UJ_DLAA_LONG_REACH; i++) {
        (plane - UJ_DLAA_LONG_REACH)[i] = first;
        plane[width + i] = last;
    }
}

/* uj_dlaa_intensity, and uj_dlaa_strength of uj_dlaa_edge. */
UJ_INLINE void measure_planes(const uj_dlaa *dlaa, int32_t y, unsigned count)
{
    const size_t width = dlaa->width, pitch = dlaa->pitch;
    const uint8_t *above = uj_line_at(&dlaa->split, y - 1), *row = uj_line_at(&dlaa->split, y),
                  *below = uj_line_at(&dlaa->split, y + 1);
    uint16_t *intensities = uj_dlaa_intensities(dlaa, y), *strengths = uj_dlaa_strengths(dlaa, y);
    for (size_t x = 0; x < width; x += UJ_WIDE_LANES) {
        uj_u16 own[UJ_CHANNELS], high_pass[UJ_CHANNELS];
#pragma GCC unroll 4
        for (unsigned c = 0; c < count; c++) {
            const size_t at = c * pitch + x;
            const uj_u16 around = uj_widen(above + at) + uj_widen(below + at) +
                                  uj_widen(row + at - 1) + uj_widen(row + at + 1);
            own[c] = uj_widen(row + at);
            high_pass[c] = (uj_u16)uj_abs_i16((uj_i16)(around - 4 * own[c]));
        }
        const uj_u16 edge =
            uj_min_u16(uj_dlaa_weigh_planes(high_pass, count), uj_splat_u16(UJ_DLAA_EDGE_MAX));
        uj_store_u16(intensities + x, uj_dlaa_weigh_planes(own, count));
        uj_store_u16(strengths + x,
                     uj_min_u16(edge * UJ_DLAA_STRENGTH_STEP, uj_splat_u16(UJ_DLAA_STRENGTH_ONE)));
    }
    pad_wide_plane(intensities, width);
    pad_wide_plane(strengths, width);
}

static void measure_row(const uj_dlaa *dlaa, int32_t y)
{
    const unsigned count = uj_channel_count(dlaa->format);
    if (count == 1)
        measure_planes(dlaa, y, 1);
    else if (count == UJ_COLORS)
        measure_planes(dlaa, y, UJ_COLORS);
    else
        measure_planes(dlaa, y, UJ_CHANNELS);
}

/* The frame's first row stands for all those above it. */
static void move_sums(uint16_t *sums, const uint16_t *entering, const uint16_t *leaving,
                      size_t width, bool first)
{
    for (size_t x = 0; x < width; x += UJ_WIDE_LANES) {
        const uj_u16 added = uj_load_u16(entering + x);
        uj_store_u16(sums + x, first ? added * UJ_DLAA_COLUMN_ROWS
                                     : uj_load_u16(sums + x) + added - uj_load_u16(leaving + x));
    }
}

void UJ_ON_PATH(uj_dlaa_take_row)(uj_dlaa *dlaa, const uj_line_buffer *lines)
{
    uj_line_buffer *split = &dlaa->split;
    split->height = lines->height;
    uj_advance_lines(split, lines->newest);
    if (lines->newest < lines->height) {
        UJ_FOR_FORMAT(dlaa->format, uj_split_row, uj_line_at(split, lines->newest), dlaa->pitch,
                      uj_line_at(lines, lines->newest), dlaa->width, uj_colors_to_prefetch(lines),
                      true);
    }

    const int32_t y = lines->newest - 1, leaving = y - UJ_DLAA_COLUMN_ROWS;
    if (!dlaa->long_edges || y < 0)
        return;
    if (y < lines->height)
        measure_row(dlaa, y);
    move_sums(dlaa->column_strengths, uj_dlaa_strengths(dlaa, y), uj_dlaa_strengths(dlaa, leaving),
              dlaa->width, y == 0);
    move_sums(dlaa->column_intensities, uj_dlaa_intensities(dlaa, y),
              uj_dlaa_intensities(dlaa, leaving), dlaa->width, y == 0);
}
