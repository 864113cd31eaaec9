/* The morphological pipeline, one pixel a step. The stages here only move line memories and
 * windows, reading and writing each memory once; morph_kernels.h does the arithmetic. Each filter's
 * file includes this one, with UJ_TOP and UJ_TOP_NAME defined.
 *
 * Every line memory is addressed by the input's column, which makes it a delay of exactly one line
 * however many steps late its stage is. */
#include "morph_edges.h"
#include "morph_window.h"

/* How late each stage is, in steps. The output is also UNJAG_REACH_Y + 2 lines late. */
enum {
    EDGES_LAG = 1 + UJ_SOLVED,
    SHARES_LAG = EDGES_LAG + UJ_AHEAD,
    OUTPUT_LAG = SHARES_LAG + 1,
};

/* Gives the previous step's edges with their gains. A column holds three lines of a sum and edges,
 * the newest lowest. */
UJ_INLINE uint32_t solve_heights(uint32_t edges, uint32_t sum, int32_t column)
{
    enum { BITS = 16, SUM_AT = 4 };
    static uint32_t step_line[UNJAG_MAX_WIDTH];
    static uint64_t left, own;
    UJ_LINE_MEMORY(step_line)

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

typedef struct {
    uint32_t vertical;  /* the pixel's shares (up, down) */
    uint32_t left_edge; /* the shares across its left edge */
    uint32_t lengths;   /* a byte each for the runs above, below and on the left */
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

UJ_INLINE pixel_shares find_shares(uj_edge_window *w, uint32_t edges, uj_place at, int32_t column)
{
    static uint32_t arm_line[UNJAG_MAX_WIDTH], share_line[UNJAG_MAX_WIDTH];
    static uint32_t left_arm;
    UJ_LINE_MEMORY(arm_line)
    UJ_LINE_MEMORY(share_line)

    move_window(w, edges, at, column);
    left_arm = uj_back_arm(w, false, UNJAG_REACH_X, left_arm);
    const uint32_t up_arm = uj_back_arm(w, true, UNJAG_REACH_Y, arm_line[column]);
    arm_line[column] = up_arm;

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
    share_line[column] = top_edge >> UJ_SHARE_BITS;
    const bool straight = uj_run_edge(w, true, 0) && !(UJ_STAIR_REACH != 0 && uj_second(waited));
    const pixel_shares shares = {
        uj_pair(uj_first(waited), uj_first(top_edge)), straight ? vertical_run : 0,
        uj_second(waited) | top_edge >> UJ_LENGTH_AT << 8 | vertical_run >> UJ_LENGTH_AT << 16};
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
    static uint64_t own, up, down, left;
    static uint32_t vertical_shares, left_share, lengths;
    UJ_LINE_MEMORY(ring)
    UJ_LINE_MEMORY(own_line)
    UJ_LINE_MEMORY(up_line)

    const uint32_t lowest = ring[slot], middle = own_line[column], highest = up_line[column];
    ring[slot] = second_line;
    own_line[column] = lowest;
    up_line[column] = middle;

    const uint64_t next_up = uj_lights_kernel(highest), next_down = uj_lights_kernel(lowest);
    const uint64_t right =
        UJ_RULES.blend == UJ_BLEND_TWO_PASSES
            ? uj_pair_kernel(uj_lights_kernel(middle), next_up, next_down, shares.vertical)
            : uj_lights_kernel(middle);
    const uint32_t blended = uj_blend_kernel(own, up, down, left, right, vertical_shares,
                                             uj_pair(left_share, uj_first(shares.left_edge)),
                                             lengths | shares.lengths >> 16 << 24);
    left = own, own = right, up = next_up, down = next_down;
    lengths = shares.lengths;
    vertical_shares = shares.vertical;
    left_share = uj_second(shares.left_edge);
    return blended;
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
void UJ_WITH_PLANES(UJ_TOP_NAME)(const uint32_t *source, const uint64_t *planes0,
                                 const uint64_t *planes1, const uint64_t *planes2, uint32_t *sink,
                                 uint16_t width, uint16_t height, uint16_t threshold)
{
    UJ_STREAM_PORT(planes0)
    UJ_STREAM_PORT(planes1)
    UJ_STREAM_PORT(planes2)
    (void)planes1, (void)planes2;
#else
void UJ_TOP_NAME(const uint32_t *source, uint32_t *sink, uint16_t width, uint16_t height,
                 uint16_t threshold)
{
#endif
    _Static_assert(UJ_PLANES_ARE_OFFERED, "the filter does not take these planes");
    _Static_assert(8 * UNJAG_PLANE_BYTES == UJ_PLANE_WORD_BITS,
                   "UNJAG_PLANE_BYTES must be 2 for depth, 3 for normals, 1 for ids and 1 for a "
                   "predicate, added up");
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(sink)
    if (!uj_size_fits(width, height))
        return;

    uj_place input = {0, 0}, edges_at = {-EDGES_LAG, 0},
             output = {-OUTPUT_LAG, -(UNJAG_REACH_Y + 2)};
    uint32_t slot = 0;
    uj_edge_window window = {0}; /* not static, or Bambu would keep it in a memory */
    UJ_REGISTERS(window.columns)
    UJ_REGISTERS(window.starts_line)
    while (output.y < height) {
        UJ_PIPELINE_LOOP
        const uint32_t pixel = input.y < height ? *source++ & UNJAG_HLS_PIXEL : 0;
#if UNJAG_PLANE_BYTES
        const plane_sides planes = compare_planes(input.y < height ? *planes0++ : 0, input.x);
#else
        const plane_sides planes = {0, 0};
#endif
        const found_edges found = find_edges(pixel, planes, input, height, threshold);
        const uint32_t edges =
            UJ_SOLVED ? solve_heights(found.edges, found.sum, input.x) : found.edges;
        const uint32_t blended =
            blend(found.pixel, find_shares(&window, edges, edges_at, input.x), input.x, slot);
        if (output.y >= 0)
            *sink++ = uj_marked(blended, output, width);

        slot = slot + 1 == ring_length(width) ? 0 : slot + 1;
        input = uj_next_place(input, width);
        edges_at = uj_next_place(edges_at, width);
        output = uj_next_place(output, width);
    }
}
