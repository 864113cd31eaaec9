/* The top of DEAA and of GBAA: one pixel a step, with its four neighbours. The file that includes
 * this defines UJ_TOP and UJ_TOP_NAME. */
#ifndef UNJAG_HLS_GEOMETRY_H
#define UNJAG_HLS_GEOMETRY_H

#include "geometry_kernels.h"

/* A window's middle, and then the words above, below, left and right. */
#define CROSS(w) (w).middle.own, (w).middle.up, (w).middle.down, (w).left.own, (w).right.own

UJ_INLINE uint32_t find_weights(uj_pixel_window colors, uj_pixel_window plane, uint32_t threshold)
{
    const unjag_filter filter = UJ_TOP;
    if (filter == UNJAG_GBAA)
        return uj_offsets_kernel(CROSS(plane));
    return uj_distances_kernel(CROSS(plane), uj_differs_kernel(CROSS(colors), threshold));
}

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = plane mode = axis
#pragma HLS interface port = sink mode = axis
#endif
void UJ_TOP_NAME(const uint32_t UJ_STREAM(source), const uint32_t UJ_STREAM(plane),
                 uint32_t UJ_STREAM(sink), uint16_t width, uint16_t height, uint16_t threshold)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(plane)
    UJ_STREAM_PORT(sink)
    static uj_line_pair color_lines[UNJAG_MAX_WIDTH], plane_lines[UNJAG_MAX_WIDTH];
    UJ_STRUCT_LINE_BUFFER(color_lines)
    UJ_STRUCT_LINE_BUFFER(plane_lines)
    UJ_TABLES
    if (!uj_size_fits(width, height))
        return;

    const uj_position size = {width, height};
    uj_window_state color_state = {0}, plane_state = {0};
    uj_position input = {0, 0}, output = {-1, -1};
    for (bool ends = false; !ends;) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(output, width, height);
        uint32_t pixel = 0, word = 0;
        if (input.y < height) {
            pixel = UJ_NEXT(source) & UNJAG_HLS_PIXEL;
            word = UJ_NEXT(plane);
        }
        const uj_pixel_window colors =
            uj_move_window(&color_state, &color_lines[input.x], pixel, output, size);
        const uj_pixel_window words =
            uj_move_window(&plane_state, &plane_lines[input.x], word, output, size);
        const uint32_t mixed =
            uj_blend_pixels_kernel(CROSS(colors), find_weights(colors, words, threshold));
        if (output.y >= 0)
            UJ_NEXT(sink) = uj_beat_of(mixed, output, width);

        input = uj_next_position(input, width);
        output = uj_next_position(output, width);
    }
}

#endif
