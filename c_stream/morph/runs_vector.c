/* Runs on the vector paths. The lengths of the vertical arms are counted for whole rows at once.
 * Then each edge costs a few loads and no branch, since a table of spans holds all the arithmetic
 * that depends on those lengths. */
#include "c_stream/simd/simd.h"
#include "list.h"
#include "vectors.h"

/* What a loop has to do beside the plain run. Each is compiled for the usual sets of these. */
enum { LENGTHS = 1, SPLITS = 2, GAINS = 4 };

static unsigned extras_of(const uj_morph *morph)
{
    return (uj_runs_compete(morph->rules.blend) ? LENGTHS : 0U) | (morph->splitting ? SPLITS : 0U) |
           (morph->solved_heights ? GAINS : 0U);
}

#define FOR_EXTRAS(extras, function, ...)                                                          \
    if ((extras) == 0)                                                                             \
        function(__VA_ARGS__, 0);                                                                  \
    else if ((extras) == LENGTHS)                                                                  \
        function(__VA_ARGS__, LENGTHS);                                                            \
    else if ((extras) == (SPLITS | GAINS))                                                         \
        function(__VA_ARGS__, SPLITS | GAINS);                                                     \
    else                                                                                           \
        function(__VA_ARGS__, extras)

/* The gains of the two crossings at each of a run's ends, in the order of uj_shape's bits. */
UJ_INLINE uint32_t load_gains(const uint8_t *back, const uint8_t *forth)
{
    uint16_t pairs[2];
    uj_copy(&pairs[0], back, sizeof *pairs);
    uj_copy(&pairs[1], forth, sizeof *pairs);
    return pairs[0] | (uint32_t)pairs[1] << 16;
}

/* uj_run_shares. `gains` is 0 without solved heights. */
UJ_INLINE void weigh(const uj_shape *shapes, const uj_span *span, uint32_t back_code,
                     uint32_t forth_code, uint32_t gains, uint16_t *before, uint16_t *after)
{
    static const uint32_t bytes_of_bits[16] = {0x00000000, 0x000000ff, 0x0000ff00, 0x0000ffff,
                                               0x00ff0000, 0x00ff00ff, 0x00ffff00, 0x00ffffff,
                                               0xff000000, 0xff0000ff, 0xff00ff00, 0xff00ffff,
                                               0xffff0000, 0xffff00ff, 0xffffff00, 0xffffffff};
    const uj_shape *shape = &shapes[uj_shape_index(3, back_code, forth_code) & span->index_mask];
    const uint32_t area = span->area[shape->round_u];
    const uint32_t counted = gains & bytes_of_bits[shape->solved], sum = counted + (counted >> 16);
    const uint32_t gain_before = shape->gain[0] + (sum & 255),
                   gain_after = shape->gain[1] + (sum >> 8 & 255);
    *before = uj_scalar_u16((uint16_t)uj_gained_share(area, gain_before));
    *after = (uint16_t)uj_gained_share(area, gain_after);
}

/* An unaligned load, shifted to a pixel, holds this many bits beside that pixel's. */
enum { WINDOW = UJ_WORD_BITS - 8 };

UJ_INLINE uj_word load_word(const void *row, ptrdiff_t byte)
{
    uj_word word;
    uj_copy(&word, (const uint8_t *)row + byte, sizeof word);
    return word;
}

UJ_INLINE void weigh_row_edges(const uj_morph *morph, const uj_list *list, bool within_window,
                               unsigned extras)
{
    const uj_word *joined = morph->joined_along;
    const uint8_t *codes = morph->codes, *gains = morph->row_gains;
    const uj_span *spans = morph->vectors->row_spans;
    const uj_shape *shapes = morph->vectors->shapes;
    uint8_t *lengths = morph->lengths_below;
    uint16_t *down = morph->down, *next_up = morph->next_up;
    const uint32_t reach = (uint32_t)morph->reach_x;
    /* A false gap one past the reach bounds each count. */
    const uj_word forth_bound = within_window ? (uj_word)1 << (reach + 1) : 0;
    const uj_word back_bound = within_window ? (uj_word)1 << (UJ_WORD_BITS - 2 - reach) : 0;
    for (const uint16_t *at = list->x, *end = at + list->count; at < end; at++) {
        const size_t x = *at;
        size_t back, forth;
        if (within_window) {
            back =
                uj_high_zeros(~load_word(joined, (ptrdiff_t)(x / 8) - 7) << (~x & 7) | back_bound);
            forth =
                uj_low_zeros(~load_word(joined, (ptrdiff_t)(x / 8)) >> 1 >> (x & 7) | forth_bound);
        } else {
            back = uj_min(uj_ones_up_to(joined, (ptrdiff_t)x, reach), reach + 1);
            forth = uj_min(uj_ones_after(joined, (ptrdiff_t)x, reach), reach + 1);
        }
        const uj_span *span = &spans[back * (reach + 2) + forth];
        const size_t first = x - back, last = x + forth + 1;
        weigh(shapes, span, codes[first], codes[last],
              extras & GAINS ? load_gains(&gains[2 * first], &gains[2 * last]) : 0, &down[x],
              &next_up[x]);
        if (extras & LENGTHS)
            lengths[x] = span->length;
    }
}

void UJ_ON_PATH(uj_weigh_rows)(uj_morph *morph)
{
    uj_bits_without(morph->scratch, uj_top_edges(morph, 0), morph->diagonal, morph->words);
    const unsigned extras = extras_of(morph);
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);) {
        if (morph->reach_x < WINDOW) {
            FOR_EXTRAS(extras, weigh_row_edges, morph, &list, true);
        } else {
            FOR_EXTRAS(extras, weigh_row_edges, morph, &list, false);
        }
    }
}

static void count_up_steps(const uj_morph *morph)
{
    const uj_word *joined = uj_joined(morph, -1);
    uint8_t *steps = morph->vectors->up_steps;
    const uj_u8 reach = (uj_u8){0} + (uint8_t)morph->reach_y;
    for (size_t x = 0, width = morph->width; x < width; x += UJ_LANES)
        uj_store_u8(steps + x,
                    (uj_min_u8(uj_load_u8(steps + x), reach) + 1) & uj_lanes_of_bits(joined, x));
}

/* Bits that hold a length of one past the reach: enough for the default, and for any. */
enum { USUAL_BITS = 5, MOST_BITS = 7 };

/* Counts with one bit a pixel, 8 * UJ_LANES pixels at a time. If alive[k] says that an arm has at
 * least k steps, bit j of its length is the parity of alive[k] over the multiples k of 2^j. */
UJ_INLINE void count_down_steps(const uj_morph *morph, size_t bits)
{
    enum { PIXELS = 8 * UJ_LANES };
    const size_t longest = (size_t)morph->reach_y + 1, width = morph->width;
    for (size_t first = 0; first < width; first += PIXELS) {
        uj_u8 alive[UJ_MAX_REACH + 2], still = ~(uj_u8){0};
#pragma GCC unroll 4
        for (size_t k = 1; k <= longest; k++)
            alive[k] = still &= uj_load_u8(uj_joined(morph, (int32_t)k - 1) + first / UJ_WORD_BITS);

        uj_word lengths[MOST_BITS][PIXELS / UJ_WORD_BITS];
        for (size_t j = 0; j < bits; j++) {
            uj_u8 parity = {0};
            for (size_t k = (size_t)1 << j; k <= longest; k += (size_t)1 << j)
                parity ^= alive[k];
            uj_store_u8(lengths[j], parity);
        }
        uint8_t *out = morph->vectors->down_steps + first;
        for (size_t x = 0; x < PIXELS && first + x < width; x += UJ_LANES) {
            uj_u8 steps = {0};
            for (size_t j = bits; j-- > 0;)
                steps += steps - uj_lanes_of_bits(lengths[j], x);
            uj_store_u8(out + x, steps);
        }
    }
}

/* The top edges of the row at the end of an arm of each length. */
typedef struct {
    const uj_word *up[UJ_MAX_REACH + 2], *down[UJ_MAX_REACH + 2];
} arm_ends;

/* `splits` is the distance in bytes from a row of top edges to its splits. */
UJ_INLINE uint32_t column_code(const uj_word *tops, ptrdiff_t x, ptrdiff_t splits, unsigned extras)
{
    const uint32_t code = load_word(tops, (x - 2) >> 3) >> ((x - 2) & 7) & UJ_EDGE_CODE;
    if (!(extras & SPLITS))
        return code;
    return code + (((const uint8_t *)tops)[splits + (x >> 3)] >> (x & 7) & 1) * UJ_SPLIT;
}

UJ_INLINE void weigh_column_edges(const uj_morph *morph, const uj_list *list, const arm_ends *ends,
                                  unsigned extras)
{
    const uj_morph_vectors v = *morph->vectors;
    const size_t lengths_an_arm = (size_t)morph->reach_y + 2;
    const ptrdiff_t pitch = (ptrdiff_t)((morph->words + 1) * sizeof(uj_word));
    const ptrdiff_t splits = (UJ_SPLITS - UJ_TOPS) * pitch,
                    gains = (UJ_TOP_GAINS - UJ_TOPS) * pitch;
    uint16_t *sideways = morph->sideways;
    uint8_t *lengths = morph->lengths_left;
    for (const uint16_t *at = list->x, *end = at + list->count; at < end; at++) {
        const ptrdiff_t x = *at;
        const size_t up = v.up_steps[x], down = v.down_steps[x];
        const uj_word *first = ends->up[up], *last = ends->down[down];
        const uj_span *span = &v.column_spans[up * lengths_an_arm + down];
        weigh(v.shapes, span, column_code(first, x, splits, extras),
              column_code(last, x, splits, extras),
              extras & GAINS ? load_gains((const uint8_t *)first + gains + x - 1,
                                          (const uint8_t *)last + gains + x - 1)
                             : 0,
              &sideways[2 * x], &sideways[2 * x + 1]);
        if (extras & LENGTHS)
            lengths[x] = span->length;
    }
}

void UJ_ON_PATH(uj_weigh_columns)(uj_morph *morph)
{
    count_up_steps(morph);
    if (morph->reach_y + 1 < 1 << USUAL_BITS)
        count_down_steps(morph, USUAL_BITS);
    else
        count_down_steps(morph, MOST_BITS);

    const int32_t reach = morph->reach_y;
    arm_ends ends;
    for (int32_t steps = 0; steps <= reach; steps++) {
        ends.up[steps] = uj_top_edges(morph, -1 - steps);
        ends.down[steps] = uj_top_edges(morph, steps);
    }
    /* Past the reach, any row will do. */
    ends.up[reach + 1] = ends.down[reach + 1] = uj_top_edges(morph, 0);

    const unsigned extras = extras_of(morph);
    uj_bits_without(morph->scratch, uj_left_edges(morph, -1), morph->diagonal_above, morph->words);
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);) {
        FOR_EXTRAS(extras, weigh_column_edges, morph, &list, &ends);
    }
}
