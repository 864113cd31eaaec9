/* Finds the steps of stairs, and solves their heights. */
#include "c_stream/stream/format.h"
#include "list.h"
#include "morph.h"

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

UJ_INLINE void solve_list(const uj_list *list, const crossings *c, side inner, side outer,
                          unjag_format format)
{
    uint16_t sums[4][UJ_LIST_ROOM], gains[UJ_LIST_ROOM];
    const size_t count = list->count, pitch = c->pitch;
    for (size_t i = 0; i < count; i++) {
        const size_t x = list->x[i];
        sums[0][i] = (uint16_t)sum_at(inner.pixel, x, format);
        sums[1][i] = (uint16_t)sum_at(inner.next, x, format);
        sums[2][i] = (uint16_t)sum_at(outer.previous, x, format);
        sums[3][i] = (uint16_t)sum_at(outer.pixel, x, format);
    }
    /* A loop of its own, which the compiler turns into vector code. */
    for (size_t i = 0; i < count; i++)
        gains[i] = (uint16_t)uj_step_gain(sums[0][i], sums[1][i], sums[2][i], sums[3][i]);
    uint8_t *const out = c->gains;
    for (size_t i = 0; i < count; i++)
        out[list->x[i] * pitch] = (uint8_t)gains[i];
}

/* The edges of one kind along one row, as seen from the crossing at x. */
typedef struct {
    const uj_word *row;
    int dx;
} bits;

/* A stair falls if it has the next edge after the crossing and the previous edge before it, and
 * rises the other way round. Where it does both, no run ends. */
UJ_INLINE void solve(const uj_morph *morph, const crossings *c, const uj_word *crossing,
                     const bits falls[2], const bits rises[2])
{
    for (unsigned falling = 0; falling < 2; falling++) {
        for (size_t i = 0; i < morph->words; i++) {
            const uj_word fall =
                uj_word_at(falls[0].row, i, falls[0].dx) & uj_word_at(falls[1].row, i, falls[1].dx);
            const uj_word rise =
                uj_word_at(rises[0].row, i, rises[0].dx) & uj_word_at(rises[1].row, i, rises[1].dx);
            morph->scratch[i] = crossing[i] & (falling ? fall & ~rise : rise & ~fall);
        }
        uj_list list;
        for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);)
            UJ_FOR_FORMAT(morph->format, solve_list, &list, c, falling ? c->after : c->before,
                          falling ? c->before : c->after);
    }
}

/* The top edges of the newest row, y, cross vertical runs. */
static void solve_top_edges(const uj_morph *morph, const uj_lines *lines, int32_t y)
{
    const size_t size = uj_pixel_size(morph->format);
    const int32_t dy = morph->reach_y;
    const uint8_t *above = uj_line_at(lines, y - 1), *own = uj_line_at(lines, y);
    const uj_word *left = uj_left_edges(morph, dy), *left_above = uj_left_edges(morph, dy - 1);
    const crossings c = {{above, above + size, above - size},
                         {own, own + size, own - size},
                         uj_top_gains(morph, dy),
                         1};
    uj_fill(c.gains, UJ_PLAIN_GAIN, morph->width);
    solve(morph, &c, uj_top_edges(morph, dy), (const bits[]){{left, 1}, {left_above, 0}},
          (const bits[]){{left_above, 1}, {left, 0}});
}

/* The left edges of the centre row, y, cross horizontal runs. Those of the row above move up. */
static void solve_left_edges(const uj_morph *morph, const uj_lines *lines, int32_t y)
{
    uint8_t *gains = morph->row_gains;
    for (size_t i = 0, end = 2 * (size_t)morph->width; i < end; i += 2) {
        gains[i] = gains[i + 1];
        gains[i + 1] = UJ_PLAIN_GAIN;
    }
    if (y < 0 || y >= lines->height)
        return;
    const size_t size = uj_pixel_size(morph->format);
    const side after = {uj_line_at(lines, y), uj_line_at(lines, y + 1), uj_line_at(lines, y - 1)};
    const crossings c = {
        {after.pixel - size, after.next - size, after.previous - size}, after, gains + 1, 2};
    const uj_word *top = uj_top_edges(morph, 0), *bottom = uj_top_edges(morph, 1);
    solve(morph, &c, uj_left_edges(morph, 0), (const bits[]){{bottom, 0}, {top, -1}},
          (const bits[]){{bottom, -1}, {top, 0}});
}

void UJ_ON_PATH(uj_solve_heights)(uj_morph *morph, const uj_lines *lines, int32_t y)
{
    if (y < lines->height)
        solve_top_edges(morph, lines, y);
    solve_left_edges(morph, lines, y - morph->reach_y);
}
