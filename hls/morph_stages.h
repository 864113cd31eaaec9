/* The morphological stages after edges and runs: shares, and then weights for the blend. As in
 * runs.h, they have no guard. */
#include "morph_diagonals.h"
#include "runs.h"

#ifndef UNJAG_HLS_MORPH_STAGES_H
#define UNJAG_HLS_MORPH_STAGES_H

typedef struct {
    uint32_t vertical;  /* the pixel's shares (up, down) */
    uint32_t left_edge; /* the shares across its left edge */
    uint32_t lengths;   /* a byte each for the runs above, below and on the left */
} pixel_shares;

/* Registers. A top keeps them in a variable that is not static, and names that to
 * MORPH_REGISTERS. */
typedef struct {
    uj_edge_window window;
    uj_light_state lights;
    pixel_shares shares; /* of the output pixel */
    uint32_t pixel;      /* that pixel, as it went in */
} morph_state;

/* NOLINTBEGIN(bugprone-macro-parentheses): a pragma takes a name, not an expression. */
#define MORPH_REGISTERS(state)                                                                     \
    UJ_REGISTERS(state.window.columns)                                                             \
    UJ_REGISTERS(state.window.starts_line)
/* NOLINTEND(bugprone-macro-parentheses) */

#endif

/* Gives those of the pixel a step after the output. */
UJ_INLINE pixel_shares find_shares(uj_edge_window *w, uint32_t edges, uj_position at,
                                   int32_t column, uint32_t sample)
{
    static uint32_t share_line[UNJAG_MAX_WIDTH];
    UJ_LINE_BUFFER(share_line)

    const run_arms arms = find_runs(w, edges, at, column);
    const uint32_t row = uj_run_kernel(arms.left, arms.right, sample, false);
    const uint32_t vertical_run = uj_run_kernel(arms.up, arms.down, sample, true);
    const uint32_t diagonal = UJ_DIAGONAL_REACH
                                  ? uj_diagonal_kernel(uj_down_arm(w, -1), uj_up_arm(w, -1),
                                                       uj_down_arm(w, 1), uj_up_arm(w, 1), sample)
                                  : 0;

    /* The centre line's own share waits a line, with the mark of a diagonal above it. */
    const uint32_t top_edge = uj_top_edge_kernel(uj_run_edge(w, false, 0), row, diagonal);
    const uint32_t waited = share_line[column];
    share_line[column] = top_edge >> UJ_SHARE_BITS;
    const bool straight = uj_run_edge(w, true, 0) && !(UJ_DIAGONAL_REACH != 0 && uj_second(waited));
    const pixel_shares shares = {
        uj_pair(uj_first(waited), uj_first(top_edge)), straight ? vertical_run : 0,
        uj_second(waited) | top_edge >> UJ_LENGTH_AT << 8 | vertical_run >> UJ_LENGTH_AT << 16};
    return shares;
}

/* From a pixel of the line above the input, and what find_shares gave, to the output's lights. */
UJ_INLINE uint64_t weigh_and_blend(morph_state *s, uint32_t pixel, pixel_shares next,
                                   int32_t column, uint32_t slot)
{
    static uj_line_pair color_lines[UNJAG_MAX_WIDTH];
    UJ_STRUCT_LINE_BUFFER(color_lines)

    const uj_pixel_column pixels = uj_next_column(&color_lines[column], delay_color(pixel, slot));
    uj_light_column c = uj_decode_column(pixels);
    if (UJ_RULES.blend == UJ_BLEND_TWO_PASSES)
        c.own =
            uj_blend_axis_kernel(c.own, c.up, c.down, 0, 0, uj_pair_kernel(next.vertical, false));
    const uint64_t weights = uj_weights_kernel(
        s->shares.vertical, uj_pair(uj_second(s->shares.left_edge), uj_first(next.left_edge)),
        s->shares.lengths | next.lengths >> 16 << 24);
    s->shares = next;
    s->pixel = pixels.own;
    return uj_blend_by_rule(uj_move_lights(&s->lights, c, false), weights);
}
