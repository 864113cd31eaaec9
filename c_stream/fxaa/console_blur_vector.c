/* FXAA Console's vector work on the marked pixels. Their taps are placed with a pixel in each lane.
 * They are then read with a pixel in each piece, where one load brings a tap's square. */
#include "c_stream/stream/list.h"
#include "console_lanes.h"

enum { NEAR, FAR, PAIRS, SQUARES = 2 * PAIRS };
enum { PIECE_LANES = UJ_WIDE_LANES / UJ_PIECES };

/* A route says where a pixel's taps lie: the far tap's steps along its axis, and these flags. */
enum { STEEP = UJ_CONSOLE_REACH, RISING = 2 * STEEP, ROUTES = 2 * RISING };

/* For each route and pair, the squares of pixel 0: that on the right, then its mirror image. */
typedef struct {
    const uint8_t *squares[ROUTES * SQUARES];
} route_table;

/* The plan for UJ_WIDE_LANES pixels. */
typedef struct {
    /* For the upper and the lower row of a square, the weights of its two pixels side by side, as
     * by uj_piece_zip. */
    uj_i32 weights[PAIRS][2][2];
    uj_i16 low, high;
    uint16_t routes[UJ_WIDE_LANES]; /* as places in the table */
} plan;

typedef struct {
    uint16_t top[2 * UJ_LIST_CAPACITY], bottom[2 * UJ_LIST_CAPACITY]; /* corners, left and right */
    int16_t lumas[UJ_LIST_CAPACITY];                                  /* only for detail */
} batch;

static void collect(const uj_console *console, const uj_list *list, batch *restrict b)
{
    const int16_t *top = console->corners[0], *bottom = console->corners[1];
    for (size_t first = 0; first < list->count; first += UJ_WIDE_LANES) {
#pragma GCC unroll 16
        for (size_t i = first; i < first + UJ_WIDE_LANES; i++) {
            const size_t x = list->x[i];
            uj_copy(b->top + 2 * i, top + x, 2 * sizeof *top);
            uj_copy(b->bottom + 2 * i, bottom + x, 2 * sizeof *bottom);
        }
    }
    for (size_t i = 0; i < list->count && console->detail; i++)
        b->lumas[i] = console->lumas[1][list->x[i]];
}

/* A step of uj_divide. The quotient gains -1 for a bit of 0, and 0 for a bit of 1. */
UJ_INLINE void divide_step(uj_u16 *rest, uj_u16 *quotient, uj_u16 whole, uj_u16 next_bit)
{
    const uj_u16 doubled = *rest + *rest + next_bit, trial = doubled - whole;
    *rest = uj_min_u16(doubled, trial);
    *quotient += *quotient + (uj_u16)((uj_i16)trial >> 15);
}

typedef struct {
    uj_u16 slope, stretch;
} quotients;

/* The divisions of uj_near_tap and uj_far_tap, side by side so that each hides the other's latency.
 * The second's divisor would not fit the lanes, so its dividend is shifted instead, and the bits
 * that fall off are brought back one by one. */
UJ_INLINE quotients divide(uj_u16 along, uj_u16 across, unsigned sharpness_bits)
{
    enum { MOST_SHIFT = 4 };
    const unsigned shift = sharpness_bits + 1;
    const uj_u16 fallen = along << (16 - shift);
    uj_u16 slope_rest = across, stretch_rest = along >> shift;
    const uj_u16 within_reach = (uj_u16)((uj_i16)across > (uj_i16)stretch_rest);
    quotients q = {{0}, {0}};
#pragma GCC unroll 16
    for (unsigned bit = 0; bit < UJ_STRETCH_BITS; bit++) {
        divide_step(&stretch_rest, &q.stretch, across,
                    bit < MOST_SHIFT ? fallen << bit >> 15 : (uj_u16){0});
        if (bit < UJ_SLOPE_BITS)
            divide_step(&slope_rest, &q.slope, along, (uj_u16){0});
    }
    q.slope += (1 << UJ_SLOPE_BITS) - 1;
    q.stretch = (q.stretch & within_reach) + UJ_STRETCH_MAX;
    return q;
}

/* The weights that uj_sum_of_taps comes to. */
UJ_INLINE void weigh_square(uj_i32 weights[2][2], uj_u16 along, uj_u16 across, uj_u16 steep,
                            uj_u16 rising)
{
    enum { SHIFT = (16 - UJ_OFFSET_BITS) / 2 };
    const uj_u16 both = uj_mul_high_u16(along << SHIFT, across << SHIFT);
    const uj_u16 swap = (along ^ across) & steep, x = along ^ swap, y = across ^ swap;
    const uj_u16 lower = uj_select_u16(rising, UJ_OFFSET_ONE - y, y);
    const uj_u16 lower_right = uj_select_u16(rising, x - both, both);
    const uj_u16 lower_left = lower - lower_right;
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; half++) {
        weights[0][half] = uj_piece_zip(UJ_OFFSET_ONE - x - lower_left, x - lower_right, half);
        weights[1][half] = uj_piece_zip(lower_left, lower_right, half);
    }
}

/* uj_direction_of, uj_near_tap and uj_far_tap. */
UJ_INLINE void make_plan(const uj_console *console, const batch *b, size_t first, plan *p)
{
    uj_u16 top[2], bottom[2];
    uj_load_pairs(b->top + 2 * first, top);
    uj_load_pairs(b->bottom + 2 * first, bottom);
    const corner_lanes c = {(uj_i16)top[0], (uj_i16)top[1] + UJ_CONSOLE_BIAS, (uj_i16)bottom[0],
                            (uj_i16)bottom[1]};
    const contrast_lanes contrast =
        contrast_of(c, console->detail ? uj_load_i16(b->lumas + first) : (uj_i16){0});
    p->low = contrast.low - UJ_CORNER_ERROR;
    p->high = contrast.high + UJ_CORNER_ERROR;

    const uj_i16 u = c.sw - c.ne, v = c.se - c.nw, run = uj_abs_i16(u + v),
                 rise = uj_abs_i16(u - v);
    const uj_u16 steep = (uj_u16)(rise > run), rising = (uj_u16)(((u + v) ^ (u - v)) >> 15);
    const quotients q = divide((uj_u16)uj_max_i16(run, rise), (uj_u16)uj_min_i16(run, rise),
                               console->sharpness_bits);

    const uj_u16 slope = (2 * q.slope + 1) << (15 - UJ_SLOPE_BITS);
    const uj_u16 near =
        UJ_OFFSET_ONE / 2 - uj_mul_high_u16(uj_mul_high_u16(slope, slope), UJ_SHORTENING - q.slope);
    const uj_u16 widening =
        console->detail ? (uj_u16)contrast.detail >> UJ_DETAIL_SHIFT : (uj_u16){0};
    weigh_square(p->weights[NEAR], near + widening, uj_mul_high_u16(near, slope) + widening, steep,
                 rising);

    const uj_u16 far = q.stretch << UJ_STRETCH_TO_OFFSET;
    const uj_u16 to_reach = (uj_u16)(q.stretch == UJ_STRETCH_MAX) & (1 << UJ_STRETCH_TO_OFFSET);
    weigh_square(p->weights[FAR], (far & (UJ_OFFSET_ONE - 1)) + to_reach,
                 uj_splat_u16(2 * UJ_OFFSET_ONE >> console->sharpness_bits), steep, rising);
    uj_store_u16(p->routes,
                 SQUARES * (far >> UJ_OFFSET_BITS | (steep & STEEP) | (rising & RISING)));
}

#define SIDE_BY_SIDE(a, b, c) 4 * (a) + (c), UJ_NO_BYTE, 4 * (b) + (c), UJ_NO_BYTE

/* Pixels a and b of each piece, widened, with each channel of one beside that of the other. */
#define TWO_PIXELS(pixels, a, b)                                                                   \
    (uj_i16)                                                                                       \
        uj_shuffle_u8(pixels, (uj_u8)UJ_EACH_PIECE(SIDE_BY_SIDE(a, b, 0), SIDE_BY_SIDE(a, b, 1),   \
                                                   SIDE_BY_SIDE(a, b, 2), SIDE_BY_SIDE(a, b, 3)))

/* The pair of weights for the pixels in `lane` of each piece, for every channel. */
UJ_INLINE uj_i16 spread(const uj_i32 weights[2], unsigned lane)
{
    const uj_u8 places = (uj_u8)((uj_i32){0} + 0x03020100) + (uint8_t)(4 * (lane % 4));
    return (uj_i16)uj_shuffle_u8((uj_u8)weights[lane / 4], places);
}

/* uj_sum_of_taps, for the pixels in `lane` of each piece. */
UJ_INLINE uj_i32 sum_taps(const route_table *table, const uint16_t *x, const plan *p, unsigned pair,
                          unsigned lane)
{
    const uint8_t *at[2][UJ_PIECES];
#pragma GCC unroll 2
    for (unsigned piece = 0; piece < UJ_PIECES; piece++) {
        const size_t i = piece * PIECE_LANES + lane, offset = (size_t)x[i] * UJ_STACK_SIZE;
        const uint8_t *const *squares = table->squares + p->routes[i];
        at[0][piece] = squares[2 * pair] + offset;
        at[1][piece] = squares[2 * pair + 1] + offset;
    }
    const uj_u8 right = uj_pieces_at(at[0]), left = uj_pieces_at(at[1]);
    return uj_piece_dot(TWO_PIXELS(right, 0, 2) + TWO_PIXELS(left, 3, 1),
                        spread(p->weights[pair][0], lane)) +
           uj_piece_dot(TWO_PIXELS(right, 1, 3) + TWO_PIXELS(left, 2, 0),
                        spread(p->weights[pair][1], lane));
}

/* The blurs of two taps and of four, each for the pixels in one lane of every piece. */
typedef struct {
    uj_i32 two[PIECE_LANES], four[PIECE_LANES];
} blurs;

/* Two lanes' blurs, with UJ_FINE_BITS fraction bits. */
UJ_INLINE uj_i16 fine_levels(const uj_i32 blur[2])
{
    return uj_piece_pack_i32(blur[0] >> UJ_BLUR_TO_FINE, blur[1] >> UJ_BLUR_TO_FINE);
}

/* The test of uj_console_blur: ones in the lanes whose far taps have strayed. */
UJ_INLINE uj_u16 find_strays(const blurs *b, const plan *p, uj_i16 coefficients)
{
    uj_i32 halves[2];
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; half++) {
        const uj_i32 sums =
            uj_piece_add_pairs(uj_piece_dot(fine_levels(b->four + 4 * half), coefficients),
                               uj_piece_dot(fine_levels(b->four + 4 * half + 2), coefficients));
        halves[half] = (sums + (1 << (UJ_FINE_LUMA_TO_CORNER - 1))) >> UJ_FINE_LUMA_TO_CORNER;
    }
    const uj_i16 luma = uj_piece_pack_i32(halves[0], halves[1]) - UJ_CORNER_ONE / 2;
    return (uj_u16)((luma < p->low) | (luma > p->high));
}

/* uj_levels_of_blur, for four lanes. */
UJ_INLINE uj_u16 levels_of(const uj_i32 blur[4])
{
    const uj_i16 scale = uj_splat_i16(1 << (15 - UJ_FINE_BITS));
    return (uj_u16)uj_piece_pack_u16((uj_u16)uj_mul_round_i16(fine_levels(blur), scale),
                                     (uj_u16)uj_mul_round_i16(fine_levels(blur + 2), scale));
}

typedef uint8_t four_bytes[UJ_CHANNELS];

UJ_INLINE void choose_levels(const blurs *b, uj_u16 strays, four_bytes levels[UJ_WIDE_LANES])
{
#pragma GCC unroll 2
    for (size_t half = 0; half < 2; half++) {
        const uj_u16 chosen =
            uj_select_u16((uj_u16)uj_piece_zip(strays, strays, half != 0),
                          levels_of(b->two + 4 * half), levels_of(b->four + 4 * half));
        for (size_t piece = 0; piece < UJ_PIECES; piece++)
            uj_copy(levels[piece * PIECE_LANES + 4 * half],
                    (const uint8_t *)&chosen + piece * UJ_PIECE, UJ_PIECE);
    }
}

/* Replaces the levels of pixels that are not opaque. Red and blue need not be told apart. */
static void straighten(const blurs *b, uj_u16 strays, const uint16_t *x, const uint8_t *out,
                       four_bytes levels[UJ_WIDE_LANES])
{
    for (size_t i = 0; i < UJ_WIDE_LANES; i++) {
        uj_pixel blur;
        uj_copy(&blur,
                (const uint8_t *)&(strays[i] ? b->two : b->four)[i % PIECE_LANES] +
                    i / PIECE_LANES * UJ_PIECE,
                sizeof blur);
        if (blur.level[UJ_ALPHA] == UJ_LEVEL_MAX << UJ_BLUR_BITS)
            continue;
        const uj_pixel own = uj_load_pixel(out + (size_t)x[i] * UJ_CHANNELS, UNJAG_RGBA);
        uj_store_pixel(levels[i], uj_straight_levels_of_blur(blur, own), UNJAG_RGBA);
    }
}

/* The levels of UJ_WIDE_LANES pixels. */
UJ_INLINE void blur_pixels(const route_table *routes, const uint16_t *x, const plan *p,
                           uj_i16 coefficients, const uint8_t *straight_row, four_bytes *levels)
{
    blurs b;
#pragma GCC unroll 8
    for (unsigned lane = 0; lane < PIECE_LANES; lane++) {
        const uj_i32 near = sum_taps(routes, x, p, NEAR, lane);
        b.two[lane] = near + near;
        b.four[lane] = near + sum_taps(routes, x, p, FAR, lane);
    }
    const uj_u16 strays = find_strays(&b, p, coefficients);
    choose_levels(&b, strays, levels);
    if (straight_row)
        straighten(&b, strays, x, straight_row, levels);
}

UJ_INLINE void scatter(uint8_t *restrict out, const uj_list *list, four_bytes *levels,
                       unjag_format format)
{
    for (size_t first = 0, count = list->count; first < count; first += 4) {
        uint8_t *at[4];
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++)
            at[i] = out + list->x[first + i] * uj_pixel_size(format);
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++) {
            if (format == UNJAG_RGB565)
                uj_store_pixel(at[i], uj_load_pixel(levels[first + i], UNJAG_RGB888), format);
            else
                uj_copy(at[i], levels[first + i], uj_pixel_size(format));
        }
    }
}

/* Each pass runs through the whole list, so that the processor can overlap its vectors. */
static void blur_list(const uj_console *console, const route_table *routes, const uj_list *list,
                      uint8_t *out)
{
    const unjag_format format = console->format;
    const int16_t k[] = {luma_coefficient(0, format), luma_coefficient(1, format),
                         luma_coefficient(2, format), luma_coefficient(3, format)};
    const uj_i16 coefficients = UJ_EACH_PIECE(k[0], k[1], k[2], k[3], k[0], k[1], k[2], k[3]);
    const size_t vectors = list->count / UJ_WIDE_LANES;
    batch corners;
    plan plans[UJ_LIST_CAPACITY / UJ_WIDE_LANES];
    four_bytes levels[UJ_LIST_CAPACITY];

    collect(console, list, &corners);
    for (size_t i = 0; i < vectors; i++)
        make_plan(console, &corners, i * UJ_WIDE_LANES, &plans[i]);
    if (uj_is_straight(format))
        for (size_t i = 0; i < vectors; i++)
            blur_pixels(routes, list->x + i * UJ_WIDE_LANES, &plans[i], coefficients, out,
                        levels + i * UJ_WIDE_LANES);
    else
        for (size_t i = 0; i < vectors; i++)
            blur_pixels(routes, list->x + i * UJ_WIDE_LANES, &plans[i], coefficients, NULL,
                        levels + i * UJ_WIDE_LANES);
    UJ_FOR_FORMAT(format, scatter, out, list, levels);
}

static void find_routes(const uj_console *console, route_table *table)
{
#pragma GCC unroll 32
    for (int i = 0; i < PAIRS * ROUTES; i++) {
        const int pair = i / ROUTES, route = i % ROUTES, steps = pair == FAR ? route % STEEP : 0;
        const int dx = route & STEEP ? 0 : steps, down = steps - dx;
        const int dy = route & RISING ? -1 - down : down;
        table->squares[route * SQUARES + 2 * pair] =
            uj_console_stacks(console, dy) + dx * UJ_STACK_SIZE;
        table->squares[route * SQUARES + 2 * pair + 1] =
            uj_console_stacks(console, -1 - dy) - (1 + dx) * UJ_STACK_SIZE;
    }
}

void UJ_ON_PATH(uj_console_blur_row)(const uj_console *console, uint8_t *out)
{
    route_table routes;
    find_routes(console, &routes);
    uj_list list;
    uj_list_start(&list, console->marks, (console->width + UJ_WORD_BITS - 1) / UJ_WORD_BITS);
    while (uj_list_next(&list)) {
        /* The last pixel fills up its vector, and is written as often. */
        for (; list.count % UJ_WIDE_LANES != 0; list.count++)
            list.x[list.count] = list.x[list.count - 1];
        blur_list(console, &routes, &list, out);
    }
}
