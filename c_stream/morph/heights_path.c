/* Finds the crossings at which one run steps over to the next, and gives each its gain: see
 * kernels/heights.h. */
#include "c_stream/stream/format.h"
#include "c_stream/stream/list.h"
#include "vectors.h"

#if defined(UJ_VECTOR)
#include "c_stream/simd/simd.h"
#endif

/* The crossings of one row. Each lies between a pixel `before` and one `after`; `next` and
 * `previous` are their neighbours across the runs. All are given for the crossing at x = 0. */
typedef struct {
    const uint8_t *pixel, *next, *previous;
} side;

typedef struct {
    side before, after;
    uint8_t *gains;
    size_t pitch; /* of the gains */
} crossings;

UJ_INLINE uint32_t sum_at(const uint8_t *row, size_t x, unjag_format format)
{
    return uj_channel_sum(uj_load_premultiplied(row + x * uj_pixel_size(format), format));
}

#if defined(UJ_VECTOR)
/* uj_step_gain, for the steps from the ith, into sums[0]. */
UJ_INLINE void find_gains(uint16_t sums[4][UJ_LIST_CAPACITY], size_t i)
{
    const uj_i16 under_inner = uj_load_i16(sums[1] + i), over_outer = uj_load_i16(sums[2] + i);
    const uj_i16 later = uj_load_i16(sums[0] + i) - under_inner,
                 earlier = over_outer - uj_load_i16(sums[3] + i);
    const uj_i16 negative = later < 0, whole = uj_abs_i16(later + earlier);
    const uj_i16 part = ((over_outer - under_inner) ^ negative) - negative;
    const uj_i16 alike = (later != 0) & ((earlier ^ negative) - negative > 0);
    const uj_u16 one = uj_splat_u16(1),
                 sixteenths = (uj_divide_lanes((uj_u16)part, (uj_u16)whole, 5) + 1) >> 1;
    uj_store_u16(sums[0] + i, uj_select_u16((uj_u16)(alike & (part > 0) & (part < whole)),
                                            16 - uj_min_u16(uj_max_u16(sixteenths, one), one * 15),
                                            one * UJ_PLAIN_GAIN));
}

/* Gives the newest row's top edges plain gains, and their flags. */
static void start_top_gains(const uj_morph *morph, uint8_t *gains)
{
    const uj_word *tops = uj_top_edges(&morph->edges, morph->edges.reach_y),
                  *splits = uj_edge_bits(&morph->edges, morph->edges.reach_y, UJ_SPLITS);
    for (size_t x = 0, width = morph->edges.width; x < width; x += UJ_LANES)
        uj_store_u8(gains + x, UJ_PLAIN_GAIN | (uj_lanes_of_bits(tops, x) & UJ_EDGE_FLAG) |
                                   (uj_lanes_of_bits(splits, x) & UJ_SPLIT_FLAG));
}

/* Moves the gains of the centre row's left edges up, and starts those of the new one. */
static void start_row_gains(const uj_morph *morph, uint8_t *gains)
{
    const uint8_t *codes = morph->edges.codes;
    for (size_t x = 0, width = morph->edges.width; x < width; x += UJ_WIDE_LANES) {
        const uj_u16 code = uj_widen(codes + x);
        const uj_u16 flags = (code & UJ_CROSSING_AFTER) * (UJ_EDGE_FLAG / UJ_CROSSING_AFTER) |
                             (code & UJ_SPLIT) * (UJ_SPLIT_FLAG / UJ_SPLIT);
        uj_store_u16(gains + 2 * x, uj_load_u16(gains + 2 * x) >> 8 | (UJ_PLAIN_GAIN | flags) << 8);
    }
}
#else
enum { UJ_WIDE_LANES = 1 };

UJ_INLINE void find_gains(uint16_t sums[4][UJ_LIST_CAPACITY], size_t i)
{
    sums[0][i] = (uint16_t)uj_step_gain(sums[0][i], sums[1][i], sums[2][i], sums[3][i]);
}

static void start_top_gains(const uj_morph *morph, uint8_t *gains)
{
    uj_fill(gains, UJ_PLAIN_GAIN, morph->edges.width);
}

static void start_row_gains(const uj_morph *morph, uint8_t *gains)
{
    for (size_t x = 0; x < morph->edges.width; x++) {
        gains[2 * x] = gains[2 * x + 1];
        gains[2 * x + 1] = UJ_PLAIN_GAIN;
    }
}
#endif

UJ_INLINE void solve_list(const uj_list *list, const crossings *c, const uj_word *falling,
                          unjag_format format)
{
    const uint8_t *const rows[2][4] = {
        {c->before.pixel, c->before.next, c->after.previous, c->after.pixel},
        {c->after.pixel, c->after.next, c->before.previous, c->before.pixel}};
    uint16_t sums[4][UJ_LIST_CAPACITY];
    const size_t count = list->count, pitch = c->pitch;
    for (size_t i = 0; i < count; i++) {
        const size_t x = list->x[i];
        const uint8_t *const *row = rows[falling[x / UJ_WORD_BITS] >> x % UJ_WORD_BITS & 1];
#pragma GCC unroll 4
        for (unsigned n = 0; n < 4; n++)
            sums[n][i] = (uint16_t)sum_at(row[n], x, format);
    }
    for (size_t i = count; i % UJ_WIDE_LANES; i++) /* or the last vector's sums could overflow */
        sums[0][i] = sums[1][i] = sums[2][i] = sums[3][i] = 0;
    for (size_t i = 0; i < count; i += UJ_WIDE_LANES)
        find_gains(sums, i);
    uint8_t *const gains = c->gains;
    for (size_t i = 0; i < count; i++)
        gains[list->x[i] * pitch] ^= (uint8_t)(sums[0][i] ^ UJ_PLAIN_GAIN);
}

/* The edges of one kind along one row, as seen from the crossing at x. */
typedef struct {
    const uj_word *row;
    int dx;
} bits;

UJ_INLINE uj_word both(const bits pair[2], size_t i)
{
    return uj_word_at(pair[0].row, i, pair[0].dx) & uj_word_at(pair[1].row, i, pair[1].dx);
}

/* A stair falls if it has the next edge after the crossing and the previous edge before it, and
 * rises the other way round. Where it does both, no run ends. */
UJ_INLINE void solve(const uj_morph *morph, const crossings *c, const uj_word *crossing,
                     const bits falls[2], const bits rises[2])
{
    uj_word *restrict steps = morph->edges.scratch, *restrict falling = morph->falling;
    for (size_t i = 0, words = morph->edges.words; i < words; i++) {
        falling[i] = both(falls, i);
        steps[i] = crossing[i] & (falling[i] ^ both(rises, i));
    }
    uj_list list;
    for (uj_list_start(&list, steps, morph->edges.words); uj_list_next(&list);)
        UJ_FOR_FORMAT(morph->edges.format, solve_list, &list, c, falling);
}

/* The top edges of the newest row, y, cross vertical runs. */
static void solve_top_edges(const uj_morph *morph, const uj_line_buffer *lines, int32_t y)
{
    const size_t size = uj_pixel_size(morph->edges.format);
    const int32_t dy = morph->edges.reach_y;
    const uint8_t *above = uj_line_at(lines, y - 1), *own = uj_line_at(lines, y);
    const uj_word *left = uj_left_edges(&morph->edges, dy),
                  *left_above = uj_left_edges(&morph->edges, dy - 1);
    const crossings c = {{above, above + size, above - size},
                         {own, own + size, own - size},
                         uj_top_gains(morph, dy),
                         1};
    start_top_gains(morph, c.gains);
    solve(morph, &c, uj_top_edges(&morph->edges, dy), (const bits[]){{left, 1}, {left_above, 0}},
          (const bits[]){{left_above, 1}, {left, 0}});
}

/* The left edges of the centre row, y, cross horizontal runs. */
static void solve_left_edges(const uj_morph *morph, const uj_line_buffer *lines, int32_t y)
{
    uint8_t *gains = morph->row_gains;
    start_row_gains(morph, gains);
    if (y < 0 || y >= lines->height)
        return;
    const size_t size = uj_pixel_size(morph->edges.format);
    const side after = {uj_line_at(lines, y), uj_line_at(lines, y + 1), uj_line_at(lines, y - 1)};
    const crossings c = {
        {after.pixel - size, after.next - size, after.previous - size}, after, gains + 1, 2};
    const uj_word *top = uj_top_edges(&morph->edges, 0), *bottom = uj_top_edges(&morph->edges, 1);
    solve(morph, &c, uj_left_edges(&morph->edges, 0), (const bits[]){{bottom, 0}, {top, -1}},
          (const bits[]){{bottom, -1}, {top, 0}});
}

void UJ_ON_PATH(uj_solve_heights)(uj_morph *morph, const uj_line_buffer *lines, int32_t y)
{
    if (y < lines->height)
        solve_top_edges(morph, lines, y);
    solve_left_edges(morph, lines, y - morph->edges.reach_y);
}
