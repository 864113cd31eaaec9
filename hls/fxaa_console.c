/* FXAA Console, one pixel a step. The code here only moves the line buffer and the window, and
 * picks pixels from it; fxaa_console_kernels.h does the arithmetic. */
#define UJ_TOP UNJAG_FXAA_CONSOLE

#include "fxaa_console_kernels.h"
#include "keep.h"

enum { REACH = UJ_CONSOLE_REACH, SPAN = 2 * REACH + 1 };

/* Columns from the left, each from the top. Only a cross three pixels thick is ever read. */
static uint32_t window[SPAN * SPAN];

UJ_INLINE uint32_t pixel_at(int dx, int dy)
{
    return window[(REACH + dx) * SPAN + REACH + dy];
}

/* The frame's first and last lines stand for those beyond them. */
UJ_INLINE void move_window(uint32_t pixel, uj_position in, int32_t height)
{
    static struct {
        uint32_t pixels[SPAN - 1];
    } column_line[UNJAG_MAX_WIDTH];
    UJ_STRUCT_LINE_BUFFER(column_line)
    UJ_REGISTERS(window)

    UJ_UNROLL
    for (int i = 0; i < (SPAN - 1) * SPAN; i++)
        window[i] = window[i + SPAN];

    uint32_t *const newest = &window[(SPAN - 1) * SPAN], *const stored = column_line[in.x].pixels;
    UJ_UNROLL
    for (int i = 0; i < SPAN - 1; i++) {
        const uint32_t older = stored[i];
        newest[i] = in.y == 0 ? pixel : older;
    }
    newest[SPAN - 1] = in.y < height ? pixel : newest[SPAN - 2];
    UJ_UNROLL
    for (int i = 0; i < SPAN - 1; i++)
        stored[i] = newest[i + 1];
}

/* The pixels of the frame to the left and right of the window's centre. */
typedef struct {
    int32_t left, right;
} margins;

/* A pixel on the axis of a route, and the one beside it. */
typedef struct {
    uint32_t on, beside;
} rung;

/* `side` is 1 for right or down, and -1 for left or up. */
UJ_INLINE rung rung_at(int side, int steps, uint32_t route, margins m)
{
    const int d = side * steps;
    const uint32_t on_column = pixel_at(0, d), left = pixel_at(-1, d), right = pixel_at(1, d);
    const uint32_t on_row = pixel_at(d, 0), above = pixel_at(d, -1), below = pixel_at(d, 1);
    const bool steep = route & UJ_STEEP, forwards = (side > 0) != ((route & UJ_RISING) != 0);
    const uint32_t by_column =
        forwards ? (m.right ? right : on_column) : (m.left ? left : on_column);
    const rung r = {steep ? on_column : on_row, steep ? by_column : forwards ? below : above};
    return r;
}

typedef struct {
    rung start, next;
} square;

/* The frame's first and last columns stand for those beyond them. */
UJ_INLINE square square_at(int side, int32_t steps, uint32_t route, margins m)
{
    const int32_t room = route & UJ_STEEP ? REACH : side > 0 ? m.right : m.left;
    square s = {rung_at(side, 0, route, m), rung_at(side, 0, route, m)};
    UJ_UNROLL
    for (int n = 1; n <= REACH; n++) {
        const rung r = rung_at(side, n, route, m);
        const bool for_start = n <= room && n <= steps, for_next = n <= room && n <= steps + 1;
        s.start.on = for_start ? r.on : s.start.on;
        s.start.beside = for_start ? r.beside : s.start.beside;
        s.next.on = for_next ? r.on : s.next.on;
        s.next.beside = for_next ? r.beside : s.next.beside;
    }
    return s;
}

UJ_INLINE uint32_t channel_of(square s, unsigned c)
{
    return uj_unpack(s.start.on).level[c] | uj_unpack(s.next.on).level[c] << 8 |
           uj_unpack(s.start.beside).level[c] << 16 | uj_unpack(s.next.beside).level[c] << 24;
}

UJ_INLINE uj_pixel sum_taps(int32_t steps, uint32_t offsets, uint32_t route, margins m)
{
    const square forth = square_at(1, steps, route, m), back = square_at(-1, steps, route, m);
    uj_pixel sums = {{0}};
    UJ_UNROLL
    for (unsigned c = 0; c < UJ_COLORS; c++)
        sums.level[c] = uj_taps_kernel(channel_of(forth, c), channel_of(back, c), offsets);
    return sums;
}

UJ_INLINE uint32_t filter_centre(margins m, uint32_t threshold)
{
    static uint32_t left_halves, halves;
    const uint32_t right_halves = uj_halves_kernel(pixel_at(1, -1), pixel_at(1, 0), pixel_at(1, 1));
    const uint32_t west = halves + (m.left ? left_halves : halves);
    const uint32_t east = halves + (m.right ? right_halves : halves);
    left_halves = halves;
    halves = right_halves;

    const uint32_t own = pixel_at(0, 0), contrast = uj_contrast_kernel(west, east, own, threshold);
    const uint32_t route = uj_far_kernel(west, east);
    const uj_pixel near = sum_taps(0, uj_near_kernel(west, east, own), route, m);
    const uj_pixel far = sum_taps((int32_t)(route >> UJ_STEPS_SHIFT), route, route, m);
    const uint32_t blurred =
        uj_blur_kernel(near.level[UJ_RED], near.level[UJ_GREEN], near.level[UJ_BLUE],
                       far.level[UJ_RED], far.level[UJ_GREEN], far.level[UJ_BLUE], contrast);
    return contrast & UJ_FILTERS ? blurred : own;
}

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = sink mode = axis
#endif
void unjag_hls_fxaa_console(const uint32_t UJ_STREAM(source), uint32_t UJ_STREAM(sink),
                            uint16_t width, uint16_t height, uint16_t threshold)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(sink)
    UJ_TABLES
    if (!uj_size_fits(width, height))
        return;

    uj_position input = {0, 0}, output = {-REACH, -REACH};
    uj_keep_delay keep = uj_start_keep_delay(output, width);
    for (bool ends = false; !ends;) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(output, width, height);
        const uint32_t word = input.y < height ? UJ_NEXT(source) : 0;
        const bool kept = uj_output_is_kept(&keep, word);
        move_window(word & UNJAG_HLS_PIXEL, input, height);
        const margins m = {output.x, width - 1 - output.x};
        const uint32_t filtered = filter_centre(m, threshold);
        if (output.y >= 0)
            UJ_NEXT(sink) = uj_beat_of(kept ? pixel_at(0, 0) : filtered, output, width);

        input = uj_next_position(input, width);
        output = uj_next_position(output, width);
    }
}
