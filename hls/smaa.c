/* SMAA, one pixel a step. The stages here only move line memories and windows, reading and writing
 * each memory once; morph_kernels.h does the arithmetic.
 *
 * Every line memory is addressed by the input's column, which makes it a delay of exactly one line
 * however many steps late its stage is. */
#include "morph_window.h"

/* How late each stage is, in steps. The output is also UNJAG_REACH_Y + 2 lines late. */
enum { EDGES_LAG = 1, SHARES_LAG = EDGES_LAG + UJ_AHEAD, OUTPUT_LAG = SHARES_LAG + 1 };

/* Gives the edges of the previous step's pixel in the line above the input, and that line's pixel.
 */
UJ_INLINE uint32_t find_edges(uint32_t pixel, uj_place in, int32_t height, uint32_t threshold,
                              uint32_t *second_line)
{
    static uint32_t pixel_line[UNJAG_MAX_WIDTH], delta_line[UNJAG_MAX_WIDTH];
    static uint32_t previous_pixel, own_deltas, deltas_above, far_left;
    UJ_LINE_MEMORY(pixel_line)
    UJ_LINE_MEMORY(delta_line)

    const uint32_t second = pixel_line[in.x], stored = delta_line[in.x];
    const uint32_t deltas = uj_deltas_kernel(second, previous_pixel, pixel);
    const uint32_t left = in.x > 0 && in.y > 0 && in.y <= height ? uj_first(deltas) : 0;
    const uint32_t bottom = in.y > 0 && in.y < height ? uj_second(deltas) : 0;
    const uint32_t above = in.y > 0 ? stored : 0;
    pixel_line[in.x] = pixel;
    delta_line[in.x] = uj_pair(bottom, uj_first(above));

    const uint32_t edges =
        uj_edges_kernel(own_deltas, deltas_above, uj_pair(far_left, left), threshold);
    far_left = in.x > 0 ? uj_first(own_deltas) : 0;
    own_deltas = uj_pair(left, bottom);
    deltas_above = above;
    *second_line = previous_pixel = second;
    return edges;
}

typedef struct {
    uint32_t vertical;  /* the pixel's shares (up, down) */
    uint32_t left_edge; /* the shares across its left edge */
} pixel_shares;

UJ_INLINE void move_window(uj_edge_window *w, uint32_t edges, uj_place at, int32_t column)
{
    static uj_edge_column edge_line[UNJAG_MAX_WIDTH];
    UJ_LINE_MEMORY(edge_line)

    const uj_edge_column newest = uj_pushed_down(edge_line[column], edges, at.y == 0);
    edge_line[column] = newest;
    UJ_UNROLL
    for (int i = 0; i < UJ_PLACES - 1; i++) {
        w->columns[i] = w->columns[i + 1];
        w->starts_line[i] = w->starts_line[i + 1];
    }
    w->columns[UJ_PLACES - 1] = newest;
    w->starts_line[UJ_PLACES - 1] = at.x == 0;
}

UJ_INLINE pixel_shares find_shares(uint32_t edges, uj_place at, int32_t column)
{
    static uint16_t arm_line[UNJAG_MAX_WIDTH], share_line[UNJAG_MAX_WIDTH];
    static uj_edge_window window;
    static uint32_t left_arm;
    UJ_LINE_MEMORY(arm_line)
    UJ_LINE_MEMORY(share_line)
    UJ_REGISTERS(window.columns)
    UJ_REGISTERS(window.starts_line)

    const uj_edge_window *w = &window;
    move_window(&window, edges, at, column);
    left_arm = uj_back_arm(w, false, UNJAG_REACH_X, left_arm);
    const uint32_t up_arm = uj_back_arm(w, true, UNJAG_REACH_Y, arm_line[column]);
    arm_line[column] = (uint16_t)up_arm;

    const uint32_t row = uj_run_kernel(left_arm, uj_forth_arm(w, false, UNJAG_REACH_X));
    const uint32_t vertical_run = uj_run_kernel(up_arm, uj_forth_arm(w, true, UNJAG_REACH_Y));
    const uint32_t stairs = UJ_STAIR_REACH
                                ? uj_diagonal_kernel(uj_down_arm(w, -1), uj_up_arm(w, -1),
                                                     uj_down_arm(w, 1), uj_up_arm(w, 1))
                                : 0;

    /* A diagonal replaces both of its pixel's runs. The centre line's own share waits a line, with
     * the mark of a diagonal above it. */
    const uint32_t top_edge = !uj_run_edge(w, false, 0) ? 0
                              : stairs & UJ_ON_DIAGONAL ? stairs
                                                        : row;
    const uint32_t waited = share_line[column];
    share_line[column] = (uint16_t)(top_edge >> UJ_SHARE_BITS);
    const pixel_shares shares = {uj_pair(uj_first(waited), uj_first(top_edge)),
                                 uj_run_edge(w, true, 0) && !uj_second(waited) ? vertical_run : 0};
    return shares;
}

/* Holds the colour back until it meets its shares. `slot` goes round this many places. */
UJ_INLINE uint32_t ring_length(uint32_t width)
{
    return UNJAG_REACH_Y * width + SHARES_LAG;
}

UJ_INLINE uint32_t blend(uint32_t second_line, pixel_shares shares, int32_t column, uint32_t slot)
{
    static uint32_t ring[UNJAG_REACH_Y * UNJAG_MAX_WIDTH + SHARES_LAG];
    static uint32_t own_line[UNJAG_MAX_WIDTH], up_line[UNJAG_MAX_WIDTH];
    static uint32_t own, up, down, left, vertical_shares, left_share;
    UJ_LINE_MEMORY(ring)
    UJ_LINE_MEMORY(own_line)
    UJ_LINE_MEMORY(up_line)

    const uint32_t next_down = ring[slot], right = own_line[column], next_up = up_line[column];
    ring[slot] = second_line;
    own_line[column] = next_down;
    up_line[column] = right;

    const uint32_t blended = uj_blend_kernel(own, up, down, left, right, vertical_shares,
                                             uj_pair(left_share, uj_first(shares.left_edge)));
    left = own, own = right, up = next_up, down = next_down;
    vertical_shares = shares.vertical;
    left_share = uj_second(shares.left_edge);
    return blended;
}

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = sink mode = axis
#endif
void unjag_hls_smaa(const uint32_t *source, uint32_t *sink, uint16_t width, uint16_t height,
                    uint16_t threshold)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(sink)
    if (!uj_size_fits(width, height))
        return;

    uj_place input = {0, 0}, edges_at = {-EDGES_LAG, 0},
             output = {-OUTPUT_LAG, -(UNJAG_REACH_Y + 2)};
    uint32_t slot = 0;
    while (output.y < height) {
        UJ_PIPELINE_LOOP
        const uint32_t pixel = input.y < height ? *source++ & UNJAG_HLS_PIXEL : 0;
        uint32_t second_line;
        const uint32_t edges = find_edges(pixel, input, height, threshold, &second_line);
        const uint32_t blended =
            blend(second_line, find_shares(edges, edges_at, input.x), input.x, slot);
        if (output.y >= 0)
            *sink++ = uj_marked(blended, output, width);

        slot = slot + 1 == ring_length(width) ? 0 : slot + 1;
        input = uj_next_place(input, width);
        edges_at = uj_next_place(edges_at, width);
        output = uj_next_place(output, width);
    }
}
