/* The lines of the previous frame that are within the motion limit. They are kept in four memories,
 * by the parity of line and column, so that each gives one of a fetch's four taps. */
#ifndef UNJAG_HLS_HISTORY_H
#define UNJAG_HLS_HISTORY_H

#include "temporal_kernels.h"

/* The writer is far enough ahead that no word is read within 16 steps of being written. */
enum {
    UJ_HISTORY_LINES_AHEAD = UJ_LIMIT + 1,
    UJ_HISTORY_STEPS_AHEAD = UJ_LEAST_SIZE,
    UJ_SLOTS = 2 * UJ_LIMIT + 4, /* in the ring of lines; a slot has its line's parity */
    UJ_BANK_WIDTH = (UNJAG_MAX_WIDTH + 1) / 2,
    UJ_BANK_WORDS = UJ_SLOTS / 2 * UJ_BANK_WIDTH,
};

/* A place in the ring. */
typedef struct {
    uint32_t column, slot;
} uj_spot;

typedef struct {
    uint64_t top_left, top_right, bottom_left, bottom_right, nearest;
} uj_texels;

UJ_INLINE uint32_t uj_slot_below(uint32_t slot, int32_t lines)
{
    const int32_t sum = (int32_t)slot + lines;
    return (uint32_t)(sum < 0 ? sum + UJ_SLOTS : sum >= UJ_SLOTS ? sum - UJ_SLOTS : sum);
}

UJ_INLINE uint32_t uj_with_parity(uint32_t parity, uint32_t a, uint32_t b)
{
    return a % 2 == parity ? a : b;
}

UJ_INLINE uint64_t uj_bank_step(uint64_t *bank, uj_spot parity, bool writes, uj_spot to,
                                uint64_t word, uj_spot low, uj_spot high)
{
    const uint64_t stored =
        bank[uj_with_parity(parity.slot, low.slot, high.slot) / 2 * UJ_BANK_WIDTH +
             uj_with_parity(parity.column, low.column, high.column) / 2];
    if (writes && to.slot % 2 == parity.slot && to.column % 2 == parity.column)
        bank[to.slot / 2 * UJ_BANK_WIDTH + to.column / 2] = word;
    return stored;
}

UJ_INLINE uint64_t uj_from_bank(uj_texels banks, uint32_t column, uint32_t slot)
{
    const uint64_t even = column % 2 ? banks.top_right : banks.top_left,
                   odd = column % 2 ? banks.bottom_right : banks.bottom_left;
    return slot % 2 ? odd : even;
}

/* Stores a word if it `writes`, and gives the square from `low` to `high`, which holds `nearest`.
 */
UJ_INLINE uj_texels uj_history_step(bool writes, uj_spot to, uint64_t word, uj_spot low,
                                    uj_spot high, uj_spot nearest)
{
    static uint64_t bank0[UJ_BANK_WORDS], bank1[UJ_BANK_WORDS], bank2[UJ_BANK_WORDS],
        bank3[UJ_BANK_WORDS];
    UJ_LINE_MEMORY(bank0)
    UJ_LINE_MEMORY(bank1)
    UJ_LINE_MEMORY(bank2)
    UJ_LINE_MEMORY(bank3)
    const uj_texels banks = {uj_bank_step(bank0, (uj_spot){0, 0}, writes, to, word, low, high),
                             uj_bank_step(bank1, (uj_spot){1, 0}, writes, to, word, low, high),
                             uj_bank_step(bank2, (uj_spot){0, 1}, writes, to, word, low, high),
                             uj_bank_step(bank3, (uj_spot){1, 1}, writes, to, word, low, high), 0};
    const uj_texels texels = {
        uj_from_bank(banks, low.column, low.slot), uj_from_bank(banks, high.column, low.slot),
        uj_from_bank(banks, low.column, high.slot), uj_from_bank(banks, high.column, high.slot),
        uj_from_bank(banks, nearest.column, nearest.slot)};
    return texels;
}

#endif
