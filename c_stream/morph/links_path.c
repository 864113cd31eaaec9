/* Marks where runs go on, and how they end. */
#include "c_stream/stream/list.h"
#include "morph.h"

#if defined(UJ_VECTOR)
#include "vectors.h"

/* Drops each code's oldest edge, and adds the newest from a row of left edges. */
static void shift_codes(uint8_t *codes, const uj_word *left, size_t width)
{
    for (size_t x = 0; x < width; x += UJ_LANES) {
        const uj_u8 older = (uj_u8)(uj_load_u16(codes + x) >> 1) & (UJ_CORNER_AFTER - 1);
        uj_store_u8(codes + x, older | (uj_lanes_of_bits(left, x) & UJ_CORNER_AFTER));
    }
}

static void note_recent_lefts(const uj_morph *morph)
{
    const uj_word *lefts = uj_left_edges(morph, UJ_RECENT_AHEAD);
    uint16_t *recent = morph->vectors->recent_lefts;
    for (size_t x = 0, width = morph->width; x < width; x += UJ_LANES)
        for (unsigned half = 0; half < 2; half++, recent += UJ_LANES / 2)
            uj_store_u16(recent, uj_load_u16(recent) >> 1 |
                                     uj_widen_half(uj_lanes_of_bits(lefts, x), half) << 15);
}
#else
static void shift_codes(uint8_t *codes, const uj_word *left, size_t width)
{
    /* The bytes of four codes that a nibble of edges adds to. */
    static const union {
        uint8_t bytes[4];
        uint32_t word;
    } newest[16] = {
#define SPREAD(n)                                                                                  \
    {                                                                                              \
        {                                                                                          \
            (n) << 3 & 8, (n) << 2 & 8, (n) << 1 & 8, (n)&8                                        \
        }                                                                                          \
    }
#define SPREAD_4(n) SPREAD(n), SPREAD((n) + 1), SPREAD((n) + 2), SPREAD((n) + 3)
        SPREAD_4(0),
        SPREAD_4(4),
        SPREAD_4(8),
        SPREAD_4(12),
    };
    for (size_t x = 0; x < width;) {
        const size_t end = uj_min((uint32_t)(x + UJ_WORD_BITS), (uint32_t)width);
        for (uj_word edges = *left++; x < end; x += 4, edges >>= 4) {
            uint32_t four;
            uj_copy(&four, codes + x, sizeof four);
            four = (four >> 1 & 0x07070707) | newest[edges & 15].word;
            uj_copy(codes + x, &four, sizeof four);
        }
    }
}
#endif

/* Takes out of `joined` the pixels whose sign is not that of the edge before, into `split`. */
UJ_INLINE void split_runs(uj_word *restrict split, uj_word *restrict joined, const uj_word *edges,
                          const uj_word *signs, const uj_word *edges_before,
                          const uj_word *signs_before, int dx, size_t words)
{
    for (size_t i = 0; i < words; i++) {
        split[i] = edges[i] & uj_word_at(edges_before, i, dx) &
                   (signs[i] ^ uj_word_at(signs_before, i, dx));
        joined[i] &= ~split[i];
    }
}

static void link_columns(const uj_morph *morph, uj_word stops)
{
    const int32_t dy = morph->reach_y;
    const uj_word *left = uj_left_edges(morph, dy), *top = uj_top_edges(morph, dy);
    const uj_word *left_above = uj_left_edges(morph, dy - 1);
    uj_word *restrict joined = uj_joined(morph, dy);
    for (size_t i = 0, words = morph->words; i < words; i++)
        joined[i] = left[i] & left_above[i] & ~(stops & (top[i] | uj_word_at(top, i, -1)));
    if (morph->splitting)
        split_runs(uj_edge_bits(morph, dy, UJ_SPLITS), joined, left,
                   uj_edge_bits(morph, dy, UJ_LEFT_SIGNS), left_above,
                   uj_edge_bits(morph, dy - 1, UJ_LEFT_SIGNS), 0, morph->words);
}

static void link_row(const uj_morph *morph, uj_word stops)
{
    const uj_word *left = uj_left_edges(morph, 0), *top = uj_top_edges(morph, 0);
    const uj_word *left_above = uj_left_edges(morph, -1);
    uj_word *restrict joined = morph->joined_along;
    for (size_t i = 0, words = morph->words; i < words; i++)
        joined[i] = top[i] & uj_word_at(top, i, -1) & ~(stops & (left[i] | left_above[i]));
    shift_codes(morph->codes, uj_left_edges(morph, 1), morph->width);
    if (!morph->splitting)
        return;

    const uj_word *signs = uj_edge_bits(morph, 0, UJ_TOP_SIGNS);
    split_runs(morph->scratch, joined, top, signs, top, signs, -1, morph->words);
    uint8_t *codes = morph->codes;
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);)
        for (size_t i = 0, count = list.count; i < count; i++)
            codes[list.x[i]] |= UJ_SPLIT;
}

void UJ_ON_PATH(uj_link_edges)(uj_morph *morph)
{
    const uj_word stops = morph->rules.stops_at_crossings ? ~(uj_word)0 : 0;
    link_columns(morph, stops);
    link_row(morph, stops);
#if defined(UJ_VECTOR)
    if (uj_is_fitted(morph))
        note_recent_lefts(morph);
#endif
}
