/* Marks where runs go on, and how they end. SMAA's runs stop at any crossing edge. */
#include "c_stream/kernels/runs.h"
#include "morph.h"

#if defined(UJ_VECTOR)
#include "c_stream/simd/simd.h"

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
    for (size_t x = 0; x < width; x += 4) {
        uint32_t four;
        uj_copy(&four, codes + x, sizeof four);
        four =
            (four >> 1 & 0x07070707) | newest[left[x / UJ_WORD_BITS] >> x % UJ_WORD_BITS & 15].word;
        uj_copy(codes + x, &four, sizeof four);
    }
}
#endif

void UJ_ON_PATH(uj_link_edges)(uj_morph *morph)
{
    const int32_t newest = morph->reach_y;
    const uj_word *left = uj_left_edges(morph, newest), *top = uj_top_edges(morph, newest);
    const uj_word *left_above = uj_left_edges(morph, newest - 1);
    uj_word *restrict joined = uj_joined(morph, newest);
    for (size_t i = 0, words = morph->words; i < words; i++)
        joined[i] = left[i] & left_above[i] & ~(top[i] | uj_word_at(top, i, -1));
    shift_codes(morph->codes, uj_left_edges(morph, 1), morph->width);

    left = uj_left_edges(morph, 0), top = uj_top_edges(morph, 0),
    left_above = uj_left_edges(morph, -1);
    uj_word *restrict along = morph->joined_along;
    for (size_t i = 0, words = morph->words; i < words; i++)
        along[i] = top[i] & uj_word_at(top, i, -1) & ~(left[i] | left_above[i]);
}
