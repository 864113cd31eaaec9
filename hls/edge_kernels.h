/* The arithmetic of edges and runs, as functions of words without state.
 *
 * Edges and runs are the front end of the morphological tops and of lutaa. A filter chooses what
 * they do by defining these constants before it includes any part of them:
 *
 *   UJ_SOURCE, UJ_SURFACES        the unjag_edges of colour, and those of planes
 *   UJ_PREDICATED, UJ_LOCAL_CONTRAST, UJ_SPLITTING
 *   UJ_HAS_GAINS                  each edge carries a gain, from solved heights
 *   UJ_CORNERS                    an end's code has its corners, and not only its crossings
 *   UJ_STOPS_AT_CROSSINGS         a run ends at any crossing
 *   UJ_REACH_X, UJ_REACH_Y
 *   UJ_ABOVE                      the lines above the centre that the filter looks at; at least 2
 *   UJ_BESIDE                     likewise the columns to its right */
#ifndef UNJAG_HLS_EDGE_KERNELS_H
#define UNJAG_HLS_EDGE_KERNELS_H

#include "c_stream/kernels/edges.h"
#include "c_stream/kernels/runs.h"
#include "raster.h"

UJ_INLINE uint32_t uj_arm_word(uint32_t steps, uint32_t code)
{
    return steps | code << 7;
}

UJ_INLINE uj_arm uj_arm_of(uint32_t word)
{
    const unsigned bits = UJ_HAS_GAINS ? UJ_CODE_BITS : UJ_SPLITTING ? UJ_SHAPE_BITS : 4;
    const uj_arm arm = {word & 127, word >> 7 & ((1U << bits) - 1)};
    return arm;
}

/* The arm that ends at the first of `stops`, or else at the reach, which is below 64. Bit n of each
 * word is for the place n steps away, and `codes` has a word for each bit of an end's code. */
UJ_INLINE uint32_t uj_arm_to_stop(uint64_t stops, uint32_t reach, const uint64_t *codes,
                                  unsigned code_bits)
{
    const uint64_t last = (uint64_t)1 << reach, ends = (stops & (last - 1)) | last;
    const uint64_t end = ends & (0 - ends) & (2 * last - 1);
    uint64_t places = UINT64_MAX; /* those whose number has the bit clear */
    uint32_t steps = 0, code = 0;
    UJ_UNROLL
    for (int bit = 5; bit >= 0; bit--) {
        places = bit == 5 ? UINT32_MAX : places ^ places << (1 << bit);
        steps |= (uint32_t)((end & ~places) != 0) << bit;
    }
    UJ_UNROLL
    for (unsigned bit = 0; bit < code_bits; bit++)
        code |= (uint32_t)((end & stops & codes[bit]) != 0) << bit;
    return uj_arm_word(steps, code);
}

/* A feature's word holds the channel sum, the values, and the limit if that varies. */
enum {
    UJ_SUM_BITS = 10,
    UJ_VALUES = UJ_SOURCE & (UNJAG_EDGES_LUMA | UNJAG_EDGES_LINEAR) ? 1 : UJ_COLORS,
    UJ_VALUE_BITS = UJ_SOURCE & (UNJAG_EDGES_COLOR | UNJAG_EDGES_RELATIVE) ? 8 : 15,
    UJ_OWN_LIMIT = UJ_SOURCE & (UNJAG_EDGES_RELATIVE | UNJAG_EDGES_LINEAR),
    UJ_LIMIT_AT = UJ_SUM_BITS + UJ_VALUES * UJ_VALUE_BITS,
};

UJ_INLINE uj_edge_test uj_test_of(uint32_t threshold)
{
    return uj_edge_test_of(UJ_SOURCE, uj_max(threshold, 1), UNJAG_THRESHOLD_MIN);
}

UJ_INLINE uint32_t uj_sum_in(uint64_t feature)
{
    return (uint32_t)feature & ((1U << UJ_SUM_BITS) - 1);
}

UJ_INLINE uint64_t uj_feature_kernel(uint32_t pixel, uint32_t threshold)
{
    const uj_feature f = uj_feature_of(uj_unpack(pixel), uj_test_of(threshold));
    uint64_t word = uj_channel_sum(uj_unpack(pixel));
    for (unsigned c = 0; c < UJ_VALUES; c++)
        word |= (uint64_t)f.value[c] << (UJ_SUM_BITS + c * UJ_VALUE_BITS);
    return word | (UJ_OWN_LIMIT ? (uint64_t)f.limit << UJ_LIMIT_AT : 0);
}

UJ_INLINE uj_feature uj_feature_in(uint64_t word, uj_edge_test test)
{
    uj_feature f = {{0, 0, 0},
                    UJ_LEVEL_MAX,
                    UJ_OWN_LIMIT ? (uint32_t)(word >> UJ_LIMIT_AT) & 0xffff : uj_fixed_limit(test)};
    for (unsigned c = 0; c < UJ_VALUES; c++)
        f.value[c] =
            (uint32_t)(word >> (UJ_SUM_BITS + c * UJ_VALUE_BITS)) & ((1U << UJ_VALUE_BITS) - 1);
    return f;
}

/* A side's word holds UJ_EDGE_LEFT and UJ_LEFT_RISES, whichever side it is, and then its contrast.
 */
enum { UJ_CONTRAST_AT = 4 };

UJ_INLINE uint32_t uj_side_kernel(uint64_t before, uint64_t after, uint32_t threshold)
{
    const uj_edge_test test = uj_test_of(threshold);
    const uj_feature a = uj_feature_in(before, test), b = uj_feature_in(after, test);
    return (uj_is_edge(a, b, test) ? UJ_EDGE_LEFT : 0U) |
           (UJ_SPLITTING && uj_sum_in(after) > uj_sum_in(before) ? UJ_LEFT_RISES : 0U) |
           (UJ_LOCAL_CONTRAST ? uj_edge_contrast(a, b, test) << UJ_CONTRAST_AT : 0U);
}

/* From the words of the six sides to a pixel's edges and their signs. */
UJ_INLINE uint32_t uj_edges_kernel(uint32_t left, uint32_t top, uint32_t right, uint32_t bottom,
                                   uint32_t far_left, uint32_t far_top)
{
    const uj_contrasts around = {left >> UJ_CONTRAST_AT,     top >> UJ_CONTRAST_AT,
                                 right >> UJ_CONTRAST_AT,    bottom >> UJ_CONTRAST_AT,
                                 far_left >> UJ_CONTRAST_AT, far_top >> UJ_CONTRAST_AT};
    const uint32_t kept = uj_strong_sides(around, UJ_SOURCE); /* both, if every contrast is 0 */
    const uint32_t side = UJ_EDGE_LEFT | UJ_LEFT_RISES;
    return ((left & side) | (top & side) << 1) & (kept | UJ_LEFT_RISES | UJ_TOP_RISES);
}

#endif
