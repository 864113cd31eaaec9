/* Links edges into runs: marks where each run goes on, and how it ends. */
#include "c_stream/stream/list.h"
#include "c_stream/stream/words.h"
#include "edges.h"

#if defined(UJ_VECTOR)
#include "runs_vector.h"

/* Drops each code's oldest edge, and adds the newest from a row of left edges. */
static void shift_codes(uint8_t *codes, const uj_word *left, size_t width)
{
    for (size_t x = 0; x < width; x += UJ_LANES) {
        const uj_u8 older = (uj_u8)(uj_load_u16(codes + x) >> 1) & (UJ_CORNER_AFTER - 1);
        uj_store_u8(codes + x, older | (uj_lanes_of_bits(left, x) & UJ_CORNER_AFTER));
    }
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
UJ_INLINE void split_runs(uj_word *split, uj_word *joined, const uj_word *edges,
                          const uj_word *signs, const uj_word *edges_before,
                          const uj_word *signs_before, int dx, size_t words)
{
    for (size_t i = 0; i < words; i += UJ_WORDS) {
        const uj_words splits = uj_words_at(edges, i, 0) & uj_words_at(edges_before, i, dx) &
                                (uj_words_at(signs, i, 0) ^ uj_words_at(signs_before, i, dx));
        uj_put_words(split, i, splits);
        uj_put_words(joined, i, uj_words_at(joined, i, 0) & ~splits);
    }
}

static void link_columns(const uj_edges *e, uj_word stops)
{
    const int32_t dy = e->reach_y;
    const uj_word *left = uj_left_edges(e, dy), *top = uj_top_edges(e, dy);
    const uj_word *left_above = uj_left_edges(e, dy - 1);
    uj_word *joined = uj_joined(e, dy);
    for (size_t i = 0, words = e->words; i < words; i += UJ_WORDS)
        uj_put_words(joined, i,
                     uj_words_at(left, i, 0) & uj_words_at(left_above, i, 0) &
                         ~(stops & (uj_words_at(top, i, 0) | uj_words_at(top, i, -1))));
    if (e->splitting)
        split_runs(uj_edge_bits(e, dy, UJ_SPLITS), joined, left, uj_edge_bits(e, dy, UJ_LEFT_SIGNS),
                   left_above, uj_edge_bits(e, dy - 1, UJ_LEFT_SIGNS), 0, e->words);
}

static void link_row(const uj_edges *e, uj_word stops)
{
    const uj_word *left = uj_left_edges(e, 0), *top = uj_top_edges(e, 0);
    const uj_word *left_above = uj_left_edges(e, -1);
    uj_word *joined = e->joined_along;
    for (size_t i = 0, words = e->words; i < words; i += UJ_WORDS)
        uj_put_words(joined, i,
                     uj_words_at(top, i, 0) & uj_words_at(top, i, -1) &
                         ~(stops & (uj_words_at(left, i, 0) | uj_words_at(left_above, i, 0))));
    shift_codes(e->codes, uj_left_edges(e, 1), e->width);
    if (!e->splitting)
        return;

    const uj_word *signs = uj_edge_bits(e, 0, UJ_TOP_SIGNS);
    split_runs(e->scratch, joined, top, signs, top, signs, -1, e->words);
    uint8_t *codes = e->codes;
    uj_list list;
    for (uj_list_start(&list, e->scratch, e->words); uj_list_next(&list);)
        for (size_t i = 0, count = list.count; i < count; i++)
            codes[list.x[i]] |= UJ_SPLIT;
}

void UJ_ON_PATH(uj_find_runs)(uj_edges *e)
{
    const uj_word stops = e->stops_at_crossings ? ~(uj_word)0 : 0;
    link_columns(e, stops);
    link_row(e, stops);
#if defined(UJ_VECTOR)
    UJ_ON_PATH(uj_track_columns)(e);
#endif
}
