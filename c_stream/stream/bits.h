/* Rows with a bit a pixel. Pixel x is bit x % UJ_WORD_BITS of word x / UJ_WORD_BITS. Bits past the
 * width are 0, as is a word on either side of the row. */
#ifndef UJ_STREAM_BITS_H
#define UJ_STREAM_BITS_H

#include "c_stream/kernels/fixed.h"
#include "c_stream/stream/memory.h"

typedef uintptr_t uj_word;

enum {
    UJ_WORD_BITS = 8 * sizeof(uj_word),
    UJ_BLOCK_WORDS = 4, /* in the widest vector */
};

/* A row with its word of zeros on either side. */
UJ_INLINE uj_word *uj_allocate_bits(uj_arena *arena, size_t words)
{
    return uj_allocate(arena, sizeof(uj_word), (words + 1) * sizeof(uj_word));
}

/* Zeros below the lowest set bit, and above the highest, of a word that is not 0. */
UJ_INLINE uint32_t uj_ctz(uj_word word)
{
#if defined(__GNUC__)
    return (uint32_t)(UJ_WORD_BITS > 32 ? __builtin_ctzll(word) : __builtin_ctz((unsigned)word));
#else
    uint32_t count = 0;
    while (!(word >> count & 1))
        count++;
    return count;
#endif
}

UJ_INLINE uint32_t uj_clz(uj_word word)
{
#if defined(__GNUC__)
    return (uint32_t)(UJ_WORD_BITS > 32 ? __builtin_clzll(word) : __builtin_clz((unsigned)word));
#else
    uint32_t count = 0;
    while (!(word << count >> (UJ_WORD_BITS - 1)))
        count++;
    return count;
#endif
}

/* Pixel x may lie up to a word outside the row. */
UJ_INLINE uint32_t uj_bit_at(const uj_word *row, ptrdiff_t x)
{
    const size_t place = (size_t)(x + UJ_WORD_BITS);
    return (row - 1)[place / UJ_WORD_BITS] >> place % UJ_WORD_BITS & 1;
}

/* The word whose lowest bit is pixel x. */
UJ_INLINE uj_word uj_bits_from(const uj_word *row, ptrdiff_t x)
{
    const size_t place = (size_t)(x + UJ_WORD_BITS), shift = place % UJ_WORD_BITS;
    const uj_word *at = row - 1 + place / UJ_WORD_BITS;
    return at[0] >> shift | at[1] << 1 << (UJ_WORD_BITS - 1 - shift);
}

/* Word `index` of the row, with each pixel replaced by the one `dx` to its right. */
UJ_INLINE uj_word uj_word_at(const uj_word *row, size_t index, int dx)
{
    const uj_word *at = row + index;
    return dx == 0  ? at[0]
           : dx > 0 ? at[0] >> dx | at[1] << (UJ_WORD_BITS - dx)
                    : at[0] << -dx | at[-1] >> (UJ_WORD_BITS + dx);
}

/* The set bits that follow pixel x without a gap, counted no further than a word past `limit`. */
UJ_INLINE uint32_t uj_ones_after(const uj_word *row, ptrdiff_t x, uint32_t limit)
{
    uint32_t count = 0;
    uj_word gaps;
    while ((gaps = ~uj_bits_from(row, x + 1 + (ptrdiff_t)count)) == 0 && count <= limit)
        count += UJ_WORD_BITS;
    return gaps ? count + uj_ctz(gaps) : count;
}

/* Likewise from pixel x itself, leftwards. */
UJ_INLINE uint32_t uj_ones_up_to(const uj_word *row, ptrdiff_t x, uint32_t limit)
{
    uint32_t count = 0;
    uj_word gaps;
    while ((gaps = ~uj_bits_from(row, x + 1 - UJ_WORD_BITS - (ptrdiff_t)count)) == 0 &&
           count <= limit)
        count += UJ_WORD_BITS;
    return gaps ? count + uj_clz(gaps) : count;
}

#endif
