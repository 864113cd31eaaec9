/* Logic on whole rows of bits, as many words at a time as the path can take. On a vector path the
 * rows are padded to a multiple of UJ_BLOCK_WORDS. */
#ifndef UJ_STREAM_WORDS_H
#define UJ_STREAM_WORDS_H

#include "bits.h"

#if defined(UJ_VECTOR)
#include "c_stream/simd/simd.h"

typedef uj_u64 uj_words;
enum { UJ_WORDS = UJ_LANES / sizeof(uj_word) };

/* uj_word_at, for the words from `index`. */
UJ_INLINE uj_words uj_words_at(const uj_word *row, size_t index, int dx)
{
    const uj_word *at = row + index;
    const uj_words own = uj_load_u64(at);
    return dx == 0  ? own
           : dx > 0 ? own >> dx | uj_load_u64(at + 1) << (UJ_WORD_BITS - dx)
                    : own << -dx | uj_load_u64(at - 1) >> (UJ_WORD_BITS + dx);
}

UJ_INLINE void uj_put_words(uj_word *row, size_t index, uj_words words)
{
    uj_store_u64(row + index, words);
}
#else
typedef uj_word uj_words;
enum { UJ_WORDS = 1 };

#define uj_words_at uj_word_at

UJ_INLINE void uj_put_words(uj_word *row, size_t index, uj_words words)
{
    row[index] = words;
}
#endif

/* Clears in `row` the bits that `taken` has, writing to `rest`. */
UJ_INLINE void uj_bits_without(uj_word *rest, const uj_word *row, const uj_word *taken,
                               size_t words)
{
    for (size_t i = 0; i < words; i += UJ_WORDS)
        uj_put_words(rest, i, uj_words_at(row, i, 0) & ~uj_words_at(taken, i, 0));
}

#endif
