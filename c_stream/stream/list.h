/* Turns a row of bits into lists of the pixels that are set, so that a stage is one loop whose exit
 * the processor mispredicts once a list, not once a word. */
#ifndef UJ_STREAM_LIST_H
#define UJ_STREAM_LIST_H

#include "bits.h"
#include "c_stream/kernels/tables.h"

/* Lists live on the stack, so the portable ones are short. */
#if defined(UJ_VECTOR)
#include "c_stream/simd/simd.h"
enum { UJ_LIST_CAPACITY = 512, UJ_LIST_PADDING = 8 };
#else
enum { UJ_LIST_CAPACITY = UJ_WORD_BITS, UJ_LIST_PADDING = 0 };
#endif

typedef struct {
    const uj_word *row;
    size_t next_word, words;
    size_t count;
    uint16_t x[UJ_LIST_CAPACITY + UJ_LIST_PADDING];
} uj_list;

UJ_INLINE void uj_list_start(uj_list *list, const uj_word *row, size_t words)
{
    list->row = row;
    list->next_word = 0;
    list->words = words;
}

UJ_INLINE size_t uj_list_word(uint16_t *x, size_t count, uj_word word, size_t first)
{
#if defined(UJ_VECTOR)
    typedef uint16_t places __attribute__((vector_size(16), aligned(2), may_alias));
    places base = (places){0} + (uint16_t)first;
#pragma GCC unroll 8
    for (unsigned shift = 0; shift < UJ_WORD_BITS; shift += 8, base += 8) {
        __asm__("" : "+" UJ_VECTOR_REGISTER(base)); /* or GCC makes each base anew */
        const size_t entry = (word >> shift & 255) * sizeof(places);
        *(places *)(x + count) =
            base + *(const places *)((const uint8_t *)uj_set_bits_table + entry);
        count += (size_t)__builtin_popcountll(entry);
    }
#else
    for (; word; word &= word - 1)
        x[count++] = (uint16_t)(first + uj_ctz(word));
#endif
    return count;
}

/* Lists the next pixels, from the left, and at most `room` of them. False once there are no more.
 */
UJ_INLINE bool uj_list_some(uj_list *list, size_t room)
{
    size_t count = 0, index = list->next_word;
    for (; index < list->words && count + UJ_WORD_BITS <= room; index++)
        if (list->row[index])
            count = uj_list_word(list->x, count, list->row[index], index * UJ_WORD_BITS);
    list->next_word = index;
    list->count = count;
    return count != 0;
}

UJ_INLINE bool uj_list_next(uj_list *list)
{
    return uj_list_some(list, UJ_LIST_CAPACITY);
}

#if defined(UJ_VECTOR)
/* Four of a list's pixels, in 16 bits each, and the next four. */
typedef struct {
    const uint16_t *at, *end;
    uint64_t own, next;
} uj_fours;

UJ_INLINE uj_fours uj_start_fours(uj_list *list)
{
    uj_fours fours = {list->x, list->x + list->count, 0, 0};
    const uint64_t lasts = fours.end[-1] * (UINT64_MAX / UINT16_MAX);
    uj_copy(list->x + list->count, &lasts, sizeof lasts);
    uj_copy(&fours.next, fours.at, sizeof fours.next);
    return fours;
}

UJ_INLINE bool uj_next_four(uj_fours *fours)
{
    if (fours->at >= fours->end)
        return false;
    fours->own = fours->next;
    fours->at += 4;
    uj_copy(&fours->next, fours->at, sizeof fours->next);
    return true;
}

/* A loop over the pixels of a list that is not empty, for a short body that loads and stores at
 * each. It reads four at once and a round early, so no store's address waits for a load. The last
 * pixel may come up to four times. */
#define UJ_FOR_LISTED(list, x)                                                                     \
    for (uj_fours fours_ = uj_start_fours(list); uj_next_four(&fours_);)                           \
    _Pragma("GCC unroll 4") for (size_t shift_ = 0, (x) = (uint16_t)fours_.own; shift_ < 64;       \
                                 shift_ += 16, (x) = (uint16_t)(fours_.own >> shift_ % 64))
#endif

#endif
