/* The vector paths take a row in groups of as many pixels as a vector has 16-bit lanes, and pass by
 * those that have nothing marked. */
#ifndef UJ_STREAM_GROUPS_H
#define UJ_STREAM_GROUPS_H

#include "c_stream/simd/simd.h"
#include "c_stream/unjag.h"
#include "list.h"

enum { UJ_GROUP_PIXELS = UJ_WIDE_LANES, UJ_GROUPS_A_LOAD = 8 * UJ_LANES / UJ_GROUP_PIXELS };

/* A bit for each group that has a marked pixel, of those in one vector of marks. */
UJ_INLINE uint64_t uj_groups_in(uj_u8 marks)
{
    return UJ_GROUP_PIXELS == 8 ? uj_at_least_u8(marks, uj_splat_u8(1))
                                : uj_nonzero_u16((uj_u16)marks);
}

/* The marks of the group from pixel x. */
UJ_INLINE uint64_t uj_group_marks(const uj_word *marks, size_t x)
{
    uint16_t bits = 0;
    uj_copy(&bits, (const uint8_t *)marks + x / 8, UJ_GROUP_PIXELS / 8);
    return bits;
}

/* A list of the numbers of a row's marked groups, or of its pairs of groups by the first's number.
 */
typedef struct {
    uj_word bits[(UNJAG_MAX_SIZE + 1) / UJ_GROUP_PIXELS / UJ_WORD_BITS];
    uj_list list;
} uj_groups;

UJ_INLINE uj_list *uj_list_groups(uj_groups *g, const uj_word *marks, size_t words, bool in_pairs)
{
    const size_t count = words * (UJ_WORD_BITS / UJ_GROUP_PIXELS);
    uj_word word = 0;
    size_t filled = 0;
    for (size_t first = 0; first < count; first += UJ_GROUPS_A_LOAD) {
        word = (first % UJ_WORD_BITS ? word : 0) |
               uj_groups_in(uj_load_u8((const uint8_t *)marks + first * UJ_GROUP_PIXELS / 8))
                   << first % UJ_WORD_BITS;
        filled = first / UJ_WORD_BITS + 1;
        g->bits[filled - 1] = in_pairs ? (word | word >> 1) & UINT64_MAX / 3 : word;
    }
    uj_list_start(&g->list, g->bits, filled);
    return &g->list;
}

/* A loop over the first pixel of each. */
#define UJ_FOR_GROUPS(groups, marks, words, in_pairs, first)                                       \
    for (uj_list *const list_ = uj_list_groups(groups, marks, words, in_pairs);                    \
         uj_list_next(list_);)                                                                     \
        for (size_t i_ = 0, count_ = list_->count, (first);                                        \
             i_ < count_ && ((first) = list_->x[i_] * (size_t)UJ_GROUP_PIXELS, true); i_++)

#endif
