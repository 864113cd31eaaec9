/* The top of lutaa or lutaa-ui, one pixel a step: edges and runs, their shares, and then the keys.
 * Its file names the filter and the top, and includes the filter's shares along runs. */
#include "keep.h"
#include "lutaa_keys.h"
#include "runs.h"

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = sink mode = axis
#endif
void UJ_TOP_NAME(const uint32_t UJ_STREAM(source), uint32_t UJ_STREAM(sink), uint16_t width,
                 uint16_t height, uint16_t threshold)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(sink)
    static uint32_t share_line[UNJAG_MAX_WIDTH]; /* the centre line's own shares wait a line */
    UJ_LINE_BUFFER(share_line)
    UJ_TABLES
    if (!uj_size_fits(width, height))
        return;

    const uj_position size = {width, height};
    uj_position input = {0, 0}, edges_at = {-EDGES_LAG, 0}, output = {-OUTPUT_LAG, -OUTPUT_LINES};
    uint32_t slot = 0, vertical = 0, left_share = 0, lefts = 0;
    key_state keys = {0};
    uj_edge_window window = {0}; /* not static, or Bambu would keep it in a memory */
    UJ_REGISTERS(window.columns)
    UJ_REGISTERS(window.starts_line)
    uj_keep_delay keep = uj_start_keep_delay(output, width);
    for (bool ends = false; !ends;) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(output, width, height);
        const uint32_t word = input.y < height ? UJ_NEXT(source) : 0,
                       pixel = word & UNJAG_HLS_PIXEL;
        const bool kept = uj_output_is_kept(&keep, word);
        const uint32_t own = keys.window.middle.own;
        const found_edges found = find_edges(pixel, NO_PLANES, input, height, threshold);
        const run_arms arms = find_runs(&window, found.edges, edges_at, input.x);
        const uint32_t top_edge = uj_weigh_run(&window, false, arms.left, arms.right);
        const uint32_t left_edge = uj_weigh_run(&window, true, arms.up, arms.down);
        const run_shares runs = {vertical, uj_pair(left_share, uj_first(left_edge)), lefts};
        const uint32_t mixed = weigh_and_blend(&keys, delay_color(found.pixel, slot), runs, input.x,
                                               output, size, threshold);
        if (output.y >= 0)
            UJ_NEXT(sink) = uj_beat_of(kept ? own : mixed, output, width);

        vertical = uj_pair(share_line[input.x], uj_first(top_edge));
        share_line[input.x] = uj_second(top_edge);
        left_share = uj_second(left_edge);
        lefts = uj_lefts_about(&window);
        slot = uj_next_slot(slot, ring_length(width));
        input = uj_next_position(input, width);
        edges_at = uj_next_position(edges_at, width);
        output = uj_next_position(output, width);
    }
}
