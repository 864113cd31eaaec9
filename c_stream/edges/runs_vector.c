/* What the vector paths keep of the vertical runs: the ends that arms.h reads, and for the arms
 * that are too long for it, their steps. */
#include "runs_vector.h"

/* uj_end_edges for a vector of columns. Each 16-bit lane takes the five edges of its two codes. */
UJ_INLINE uj_u8 end_codes(const uj_word *tops, size_t x)
{
    static const uint16_t shifts[] = {2, 128, 32, 8, 2, 128, 32, 8, 2, 128, 32, 8, 2, 128, 32, 8};
    const uj_u16 first_byte = (uj_lane_numbers() + 3) >> 2;
    const uj_u8 bytes = (uj_u8)((uj_u64){0} + uj_load_word(tops, (ptrdiff_t)x / 8 - 1));
    const uj_u16 edges =
        (uj_u16)uj_shuffle_u8(bytes, (uj_u8)(first_byte * 0x0101 + 0x0100)) * uj_load_u16(shifts);
    return (uj_u8)((edges >> 7 & UJ_EDGE_CODE) | (edges & UJ_EDGE_CODE << 8));
}

static void find_ends(const uj_edges *e)
{
    const int32_t dy = e->short_arm - 1;
    const uj_word *tops = uj_top_edges(e, dy), *joined = uj_joined(e, dy);
    uint8_t *const ends = uj_next_byte_row(&e->vectors->arms.ends);
    UJ_FOR_COLUMNS(e, dy - 1, dy, x)
    uj_store_u8(ends + x, end_codes(tops, x) | uj_lanes_of_bits(joined, x));
}

static void count_up_steps(const uj_edges *e)
{
    const uj_word *joined = uj_joined(e, -1);
    uint8_t *steps = e->vectors->up_steps;
    const uj_u8 reach = uj_splat_u8((uint32_t)e->reach_y);
    UJ_FOR_COLUMNS(e, -1, -1, x)
    uj_store_u8(steps + x,
                (uj_min_u8(uj_load_u8(steps + x), reach) + 1) & uj_lanes_of_bits(joined, x));
}

void UJ_ON_PATH(uj_track_columns)(const uj_edges *e)
{
    if (e->short_arm)
        find_ends(e);
    if (e->short_arm <= e->reach_y)
        count_up_steps(e);
}

/* Bits that hold a length of one past the reach: enough for the default, and for any. */
enum { USUAL_BITS = 5, MOST_BITS = 7, BLOCK_PIXELS = 8 * UJ_LANES };

/* Counts a block with one bit a pixel. If alive[k] says that an arm has at least k steps, bit j of
 * its length is the parity of alive[k] over the multiples k of 2^j. */
UJ_INLINE void count_block(const uj_edges *e, size_t first, uint64_t wanted_bytes, size_t bits)
{
    const size_t longest = (size_t)e->reach_y + 1;
    uj_u8 alive[UJ_MAX_REACH + 2], still = ~(uj_u8){0};
#pragma GCC unroll 4
    for (size_t k = 1; k <= longest; k++)
        alive[k] = still &= uj_load_u8(uj_joined(e, (int32_t)k - 1) + first / UJ_WORD_BITS);

    uj_word lengths[MOST_BITS][BLOCK_PIXELS / UJ_WORD_BITS];
    for (size_t j = 0; j < bits; j++) {
        uj_u8 parity = {0};
        for (size_t k = (size_t)1 << j; k <= longest; k += (size_t)1 << j)
            parity ^= alive[k];
        uj_store_u8(lengths[j], parity);
    }
    uint8_t *out = e->vectors->down_steps + first;
    while (wanted_bytes) {
        const size_t x = 8 * (size_t)uj_ctz(wanted_bytes) / UJ_LANES * UJ_LANES;
        uj_u8 steps = {0};
        for (size_t j = bits; j-- > 0;)
            steps += steps - uj_lanes_of_bits(lengths[j], x);
        uj_store_u8(out + x, steps);
        wanted_bytes &= UINT64_MAX << (x + UJ_LANES) / 8;
    }
}

void UJ_ON_PATH(uj_count_down_steps)(const uj_edges *e, const uj_word *wanted)
{
    for (size_t first = 0, width = e->width; first < width; first += BLOCK_PIXELS) {
        const uint64_t bytes =
            uj_at_least_u8(uj_load_u8(wanted + first / UJ_WORD_BITS), uj_splat_u8(1));
        if (bytes && e->reach_y + 1 < 1 << USUAL_BITS)
            count_block(e, first, bytes, USUAL_BITS);
        else if (bytes)
            count_block(e, first, bytes, MOST_BITS);
    }
}
