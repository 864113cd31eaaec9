/* The last stage of lutaa and lutaa-ui, and all of lutaa-3x3: from a window of 3x3 pixels to
 * weights for the blend. */
#ifndef UNJAG_HLS_LUTAA_KEYS_H
#define UNJAG_HLS_LUTAA_KEYS_H

#include "lutaa_kernels.h"

/* Registers. A top keeps them in a variable that is not static. */
typedef struct {
    uj_window_state window;
    uj_light_state lights;
} key_state;

/* What the runs give a pixel: its pairs of shares, and the edges for uj_busy_entry. */
typedef struct {
    uint32_t vertical, horizontal, lefts;
} run_shares;

/* Takes the pixel a line and a step after the output, and the output pixel's shares. */
UJ_INLINE uint32_t weigh_and_blend(key_state *s, uint32_t pixel, run_shares runs, int32_t column,
                                   uj_position out, uj_position size, uint32_t threshold)
{
    static uj_line_pair color_lines[UNJAG_MAX_WIDTH];
    UJ_STRUCT_LINE_BUFFER(color_lines)

    const uj_pixel_window w = uj_move_window(&s->window, &color_lines[column], pixel, out, size);
    const uint32_t first_four =
        uj_differences_kernel(w.middle.own, w.middle.up, w.right.up, w.right.own, w.right.down);
    const uint32_t last_four =
        uj_differences_kernel(w.middle.own, w.middle.down, w.left.down, w.left.own, w.left.up);
    const unjag_filter filter = UJ_TOP;
    const uint64_t weights =
        filter == UNJAG_LUTAA_UI
            ? uj_ui_weights_kernel(first_four, last_four, runs.lefts, runs.vertical,
                                   runs.horizontal)
            : uj_weights_kernel(uj_entry_kernel(first_four, last_four, threshold), runs.vertical,
                                runs.horizontal);
    const uj_light_cross c =
        uj_move_lights(&s->lights, uj_decode_column(s->window.middle), out.x + 1 == size.x);
    return uj_levels_kernel(uj_blend_sides_kernel(c.own, c.up, c.down, c.left, c.right, weights));
}

#endif
