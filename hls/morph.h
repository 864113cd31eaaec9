/* The top of the morphological pipeline, one pixel a step. Each filter's file includes this one,
 * with UJ_TOP and UJ_TOP_NAME defined. */
#include "keep.h"
#include "morph_stages.h"

/* Gives the previous step's edges with their gains. A column holds three lines of a sum and edges,
 * the newest lowest. */
UJ_INLINE uint32_t solve_heights(uint32_t edges, uint32_t sum, int32_t column)
{
    enum { BITS = 16, SUM_AT = 4 };
    static uint32_t step_line[UNJAG_MAX_WIDTH];
    static uint64_t left, own;
    UJ_LINE_BUFFER(step_line)

    const uint64_t right = (uint64_t)step_line[column] << BITS | sum << SUM_AT | edges;
    step_line[column] = (uint32_t)right;
#define SUM(place, line)  uj_sum_in((place) >> ((line)*BITS + SUM_AT))
#define LEFT(place, line) ((place) >> (line)*BITS & UJ_EDGE_LEFT)
#define TOP(place, line)  ((place) >> (line)*BITS & UJ_EDGE_TOP)
    const uint32_t top_gain =
        uj_gain_kernel(uj_three_sums(SUM(left, 1), SUM(own, 1), SUM(right, 1)),
                       uj_three_sums(SUM(left, 0), SUM(own, 0), SUM(right, 0)),
                       LEFT(right, 0) && LEFT(own, 1), LEFT(right, 1) && LEFT(own, 0));
    const uint32_t left_gain =
        uj_gain_kernel(uj_three_sums(SUM(left, 2), SUM(left, 1), SUM(left, 0)),
                       uj_three_sums(SUM(own, 2), SUM(own, 1), SUM(own, 0)),
                       TOP(own, 0) && TOP(left, 1), TOP(left, 0) && TOP(own, 1));
    const uint32_t own_edges = (uint32_t)own & 15;
    left = own, own = right;
    return own_edges | top_gain << UJ_TOP_GAIN_AT | left_gain << UJ_LEFT_GAIN_AT;
}

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = sink mode = axis
#endif
#if UNJAG_PLANE_BYTES
#if defined(__BAMBU__)
#pragma HLS interface port = planes0 mode = axis
#pragma HLS interface port = planes1 mode = axis
#pragma HLS interface port = planes2 mode = axis
#endif
void UJ_WITH_PLANES(UJ_TOP_NAME)(const uint32_t UJ_STREAM(source),
                                 const uint64_t UJ_STREAM(planes0),
                                 const uint64_t UJ_STREAM(planes1),
                                 const uint64_t UJ_STREAM(planes2), uint32_t UJ_STREAM(sink),
                                 uint16_t width, uint16_t height, uint16_t threshold)
{
    UJ_STREAM_PORT(planes0)
    UJ_STREAM_PORT(planes1)
    UJ_STREAM_PORT(planes2)
    (void)planes1, (void)planes2;
#else
void UJ_TOP_NAME(const uint32_t UJ_STREAM(source), uint32_t UJ_STREAM(sink), uint16_t width,
                 uint16_t height, uint16_t threshold)
{
#endif
    _Static_assert(UJ_PLANES_ARE_OFFERED, "the filter does not take these planes");
    _Static_assert(8 * UNJAG_PLANE_BYTES == UJ_PLANE_WORD_BITS,
                   "UNJAG_PLANE_BYTES must be 2 for depth, 3 for normals, 1 for ids and 1 for a "
                   "predicate, added up");
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(sink)
    UJ_TABLES
    if (!uj_size_fits(width, height))
        return;

    uj_position input = {0, 0}, edges_at = {-EDGES_LAG, 0}, output = {-OUTPUT_LAG, -OUTPUT_LINES};
    uint32_t slot = 0;
    morph_state state = {0};
    MORPH_REGISTERS(state)
    uj_keep_delay keep = uj_start_keep_delay(output, width);
    for (bool ends = false; !ends;) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(output, width, height);
        const uint32_t word = input.y < height ? UJ_NEXT(source) : 0,
                       pixel = word & UNJAG_HLS_PIXEL;
        const bool kept = uj_output_is_kept(&keep, word);
        const uint32_t own = state.pixel;
#if UNJAG_PLANE_BYTES
        const plane_sides planes = compare_planes(input.y < height ? UJ_NEXT(planes0) : 0, input.x);
#else
        const plane_sides planes = NO_PLANES;
#endif
        const found_edges found = find_edges(pixel, planes, input, height, threshold);
        const uint32_t edges =
            UJ_HAS_GAINS ? solve_heights(found.edges, found.sum, input.x) : found.edges;
        const pixel_shares shares = find_shares(&state.window, edges, edges_at, input.x, 0);
        const uint64_t blended = weigh_and_blend(&state, found.pixel, shares, input.x, slot);
        if (output.y >= 0)
            UJ_NEXT(sink) = uj_beat_of(kept ? own : uj_levels_kernel(blended), output, width);

        slot = uj_next_slot(slot, ring_length(width));
        input = uj_next_position(input, width);
        edges_at = uj_next_position(edges_at, width);
        output = uj_next_position(output, width);
    }
}
