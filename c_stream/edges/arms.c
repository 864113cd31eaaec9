#include "arms.h"

uj_byte_rows uj_allocate_byte_rows(const uj_edges *edges, uint32_t count, size_t margin,
                                   uj_arena *arena)
{
    uj_byte_rows ring = {.count = count};
    for (uint32_t i = 0; i < count; i++)
        ring.rows[i] = uj_allocate(arena, margin, uj_padded_width(edges, true) + margin);
    return ring;
}

uj_column_arms uj_allocate_column_arms(const uj_edges *edges, uint32_t limit, uint16_t *indices,
                                       uj_arena *arena)
{
    uj_column_arms arms = {.ends = uj_allocate_byte_rows(edges, limit + 1, 0, arena),
                           .indices = indices};
    arms.up = uj_allocate(arena, 0, uj_padded_width(edges, true));
    return arms;
}

void uj_set_short_ramp(uj_short_ramp ramps[UJ_SHORT_RUN + 1], uint32_t back_steps,
                       uint32_t forth_steps, uint32_t multiple, uint32_t entry)
{
    enum { NO_BYTE = 128 };
    uj_short_ramp *const ramp = &ramps[back_steps + forth_steps];
    const uint32_t n = back_steps, gain = 2 * (uint32_t)uj_nearer_end(back_steps, forth_steps);
    /* Only a whole and a half are too large for a signed lane. */
    for (; entry > INT16_MAX; multiple *= 2)
        entry = uj_round_shift(entry, 1);
    ramp->picks.before[n] = (uint16_t)(NO_BYTE | gain << 8);
    ramp->picks.after[n] = (uint16_t)(NO_BYTE | (gain + 1) << 8);
    ramp->multiples.before[n] = ramp->multiples.after[n] = (uint16_t)(multiple << 10);
    ramp->entries.before[n] = ramp->entries.after[n] = (uint16_t)entry;
}
