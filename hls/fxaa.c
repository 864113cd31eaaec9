/* FXAA Quality, one pixel a step. The stages here only move line buffers and windows, reading and
 * writing each memory once; fxaa_kernels.h does the arithmetic.
 *
 * The output is REACH lines and REACH steps late. The search along a row needs three lines that far
 * ahead, and takes their lumas from the colour. The search along a column needs every line, but
 * only one step ahead, so its memory is fed late. */
#define UJ_TOP UNJAG_FXAA
#include "fxaa_kernels.h"
#include "keep.h"

enum {
    REACH = UJ_TOP_LATENCY,
    PLACES = 2 * REACH + 1,
    LUMAS_A_WORD = 5,
    COLUMN_WORDS = (PLACES + LUMAS_A_WORD - 1) / LUMAS_A_WORD,
};

/* Moves a window of `count` places leftwards by a step. */
#define MOVE(window, count, newest)                                                                \
    UJ_UNROLL                                                                                      \
    for (int i = 0; i < (count)-1; i++)                                                            \
        (window)[i] = (window)[i + 1];                                                             \
    (window)[(count)-1] = (newest)

/* ---- Three rows, of colour and of luma ---- */

typedef struct {
    uint32_t above, own, below;
} triple;

/* Holds the colour back until it is the row below. `slot` goes round this many places. */
UJ_INLINE uint32_t ring_length(uint32_t width)
{
    return (REACH - 1) * width;
}

/* The pixel that is REACH lines above the input's, and those above and below it. */
UJ_INLINE triple delay_colors(uint32_t pixel, uj_position in, int32_t height, uint32_t slot)
{
    static uint32_t ring[(REACH - 1) * UNJAG_MAX_WIDTH];
    static uint32_t own_line[UNJAG_MAX_WIDTH], above_line[UNJAG_MAX_WIDTH];
    UJ_LINE_BUFFER(ring)
    UJ_LINE_BUFFER(own_line)
    UJ_LINE_BUFFER(above_line)

    const uint32_t below = ring[slot], own = own_line[in.x], above = above_line[in.x];
    ring[slot] = pixel;
    own_line[in.x] = below;
    above_line[in.x] = own;
    const triple colors = {in.y > REACH ? above : own, own,
                           in.y + 1 < height + REACH ? below : own};
    return colors;
}

/* The three lumas around each place of the output's row, 12 bits each from the one above. */
typedef struct {
    uint64_t places[PLACES];
} row_window;

/* Place dx from the output, where a line's first and last pixels repeat outwards. */
UJ_INLINE uint64_t row_place(const row_window *w, int dx, int32_t x, int32_t width)
{
    uint64_t lumas = w->places[REACH];
    UJ_UNROLL
    for (int n = 1; n <= REACH; n++) {
        const uint64_t next = w->places[dx < 0 ? REACH - n : REACH + n];
        lumas = (dx < 0 ? n <= -dx && n <= x : n <= dx && x + n < width) ? next : lumas;
    }
    return lumas;
}

/* The pair of lumas on either side of a horizontal boundary. */
UJ_INLINE uint32_t pair_across(uint64_t place, bool below)
{
    return (uint32_t)(below ? place >> 12 : place) & 0xffffff;
}

/* ---- Three columns of luma ---- */

/* The newest line lowest. */
typedef struct {
    uint64_t words[COLUMN_WORDS];
} luma_column;

typedef struct {
    luma_column left, own, right;
} column_window;

UJ_INLINE uint32_t luma_in(const luma_column *column, int dy)
{
    const int line = REACH - dy;
    return (uint32_t)(column->words[line / LUMAS_A_WORD] >> 12 * (line % LUMAS_A_WORD)) & 0xfff;
}

/* Takes the luma of the pixel at `at`. The frame's first and last lines repeat outwards. */
UJ_INLINE void move_columns(column_window *w, uint32_t luma, uj_position at, int32_t height,
                            int32_t address)
{
    static luma_column luma_lines[UNJAG_MAX_WIDTH];
    UJ_STRUCT_LINE_BUFFER(luma_lines)

    const uint64_t doubled = (uint64_t)luma << 12 | luma;
    const uint64_t repeated = doubled << 36 | doubled << 12 | luma;
    uint64_t carried = luma;
    UJ_UNROLL
    for (int i = 0; i < COLUMN_WORDS; i++) {
        const uint64_t stored = luma_lines[address].words[i], word = at.y == 0 ? repeated : stored;
        const uint64_t pushed =
            word << 16 >> 4 | (i == 0 && at.y >= height ? word & 0xfff : carried);
        carried = word >> 48;
        luma_lines[address].words[i] = pushed;
        w->left.words[i] = w->own.words[i];
        w->own.words[i] = w->right.words[i];
        w->right.words[i] = pushed;
    }
}

/* The pair of lumas on either side of a vertical boundary. Only the left can be outside the frame.
 */
UJ_INLINE uint32_t pair_beside(const column_window *w, int dy, bool right, int32_t x)
{
    const uint32_t own = luma_in(&w->own, dy), left = luma_in(&w->left, dy);
    const uint32_t after = luma_in(&w->right, dy);
    return uj_pair(own, right ? after : x > 0 ? left : own);
}

/* ---- The output pixel ---- */

typedef struct {
    const row_window *row;
    const column_window *columns;
    int32_t x, width;
} surroundings;

UJ_INLINE uint32_t pair_at(surroundings s, uint32_t side, int steps)
{
    const uint32_t beside = pair_beside(s.columns, steps, side & UJ_FXAA_AFTER, s.x);
    const uint32_t across =
        pair_across(row_place(s.row, steps, s.x, s.width), side & UJ_FXAA_AFTER);
    return side & UJ_FXAA_SIDEWAYS ? beside : across;
}

UJ_INLINE uint32_t find_end(surroundings s, uint32_t side, int direction)
{
    const uint32_t pair = pair_at(s, side, 0);
    const uint32_t lumas = side == 0 ? uj_pair(uj_second(pair), uj_first(pair)) : pair;
    uint32_t end = uj_fxaa_end_beyond(UNJAG_SEARCH);
    UJ_UNROLL
    for (int probe = (int)uj_fxaa_probes(UNJAG_SEARCH) - 1; probe >= 0; probe--) {
        const uint32_t distance = uj_fxaa_distance(UNJAG_SEARCH, (unsigned)probe);
        end = uj_probe_kernel(lumas, pair_at(s, side, direction * (int)(distance >> 1)),
                              pair_at(s, side, direction * (int)((distance + 1) >> 1)), distance,
                              end);
    }
    return end;
}

/* The pair of lumas above and below a place. */
UJ_INLINE uint32_t pair_around(uint64_t place)
{
    return uj_pair(uj_first((uint32_t)place), uj_first((uint32_t)(place >> 24)));
}

/* The pair (share, side). */
UJ_INLINE uint32_t choose(surroundings s, uint32_t threshold)
{
    const uint64_t west = row_place(s.row, -1, s.x, s.width), middle = s.row->places[REACH];
    const uint64_t east = row_place(s.row, 1, s.x, s.width);
    const uint32_t own = uj_second((uint32_t)middle), column = pair_around(middle);
    const uint32_t row = uj_pair(uj_second((uint32_t)west), uj_second((uint32_t)east));
    const uint32_t left = pair_around(west), right = pair_around(east);

    const uint32_t edge = uj_side_kernel(own, column, row, left, right, threshold);
    const uint32_t range = uj_first(edge), side = uj_second(edge);
    const uint32_t share =
        uj_share_kernel(find_end(s, side, -1), find_end(s, side, 1),
                        uj_subpixel_kernel(own, column, row, left, right, range));
    return uj_pair(range ? share : 0, side);
}

/* Takes the input's luma, and the colours of the output's row at the input's column. */
UJ_INLINE uint32_t filter(uint32_t luma, triple colors, uj_position column_at, int32_t address,
                          int32_t x, uj_position size, uint32_t threshold, bool kept)
{
    static row_window row;
    static column_window columns;
    static uint32_t lumas[REACH], aboves[REACH + 1], owns[REACH + 2], belows[REACH + 1];
    UJ_REGISTERS(row.places)
    UJ_REGISTERS(columns)
    UJ_REGISTERS(lumas)
    UJ_REGISTERS(aboves)
    UJ_REGISTERS(owns)
    UJ_REGISTERS(belows)

    MOVE(row.places, PLACES,
         uj_pair(uj_luma_kernel(colors.above), uj_luma_kernel(colors.own)) |
             (uint64_t)uj_luma_kernel(colors.below) << 24);
    MOVE(lumas, REACH, luma);
    MOVE(aboves, REACH + 1, colors.above);
    MOVE(owns, REACH + 2, colors.own);
    MOVE(belows, REACH + 1, colors.below);
    move_columns(&columns, lumas[0], column_at, size.y, address);

    const surroundings s = {&row, &columns, x, size.x};
    const uint32_t choice = choose(s, threshold), side = uj_second(choice);
    const uint32_t above = aboves[0], below = belows[0];
    const uint32_t left = owns[0], own = owns[1], right = owns[2];
    const uint32_t before = !(side & UJ_FXAA_SIDEWAYS) ? above : x > 0 ? left : own;
    const uint32_t after = side & UJ_FXAA_SIDEWAYS ? right : below;
    return kept ? own : uj_mix_kernel(own, side & UJ_FXAA_AFTER ? after : before, choice);
}

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = sink mode = axis
#endif
void unjag_hls_fxaa(const uint32_t UJ_STREAM(source), uint32_t UJ_STREAM(sink), uint16_t width,
                    uint16_t height, uint16_t threshold)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(sink)
    UJ_TABLES
    if (!uj_size_fits(width, height))
        return;

    const uj_position size = {width, height};
    uj_position input = {0, 0}, column_at = {1 - REACH, 0}, output = {-REACH, -REACH};
    uint32_t slot = 0;
    uj_keep_delay keep = uj_start_keep_delay(output, width);
    for (bool ends = false; !ends;) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(output, width, height);
        const uint32_t word = input.y < height ? UJ_NEXT(source) : 0,
                       pixel = word & UNJAG_HLS_PIXEL;
        const bool kept = uj_output_is_kept(&keep, word);
        const uint32_t mixed =
            filter(uj_luma_kernel(pixel), delay_colors(pixel, input, height, slot), column_at,
                   input.x, output.x, size, threshold, kept);
        if (output.y >= 0)
            UJ_NEXT(sink) = uj_beat_of(mixed, output, width);

        slot = uj_next_slot(slot, ring_length(width));
        input = uj_next_position(input, width);
        column_at = uj_next_position(column_at, width);
        output = uj_next_position(output, width);
    }
}
