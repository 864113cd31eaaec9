/* The steps that lutaa and lutaa-ui share in finding uj_end_kinds. */
#ifndef UJ_LUTAA_END_LANES_H
#define UJ_LUTAA_END_LANES_H

#include "c_stream/edges/runs_vector.h"
#include "vectors.h"

/* Moves `lefts` down to the row dy, and returns its newest row. */
UJ_INLINE const uint8_t *uj_track_lefts(uj_end_kinds *kinds, const uj_edges *e, int32_t dy)
{
    const uj_word *edges = uj_left_edges(e, dy);
    const uint8_t *const older = kinds->lefts.rows[kinds->lefts.count - 1];
    uint8_t *const newer = uj_next_byte_row(&kinds->lefts);
    for (size_t x = 0, width = e->width; x < width; x += UJ_LANES)
        uj_store_u8(newer + x,
                    uj_mean_u8(uj_load_u8(older + x) & 0xfe, uj_lanes_of_bits(edges, x)));
    return newer;
}

/* Those of the column that each end's crossing turns to, as in uj_turn_of. */
UJ_INLINE uj_u8 uj_lefts_at_tip(const uint8_t *lefts, size_t x, uj_u8 codes)
{
    return uj_select_u8((uj_u8)((codes & UJ_CROSSING_AFTER) == UJ_CROSSING_AFTER),
                        uj_load_u8(lefts + x + 1), uj_load_u8(lefts + x - 1));
}

/* Where the run goes on, the tables give 0 and this gives UJ_GOES_ON. */
UJ_INLINE uj_u8 uj_unless_joined(uj_u8 kinds, uj_u8 codes)
{
    return kinds | (uj_u8)(codes == UJ_GOES_ON);
}

#endif
