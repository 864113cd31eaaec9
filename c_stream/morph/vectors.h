/* What the vector paths keep beside a uj_morph. */
#ifndef UJ_MORPH_VECTORS_H
#define UJ_MORPH_VECTORS_H

#include "c_stream/kernels/fitted_runs.h"
#include "morph.h"

/* All that a run's shares take from the lengths of its arms, which may be one past the reach. */
typedef struct {
    uint32_t area; /* uj_run_area, or in lutaa uj_ramp_area */
    union {
        uint32_t round_area;   /* that of a U to be rounded */
        uint16_t states_at[2]; /* in lutaa: where each end's part of `end_states` starts */
        uint32_t flag_mask;    /* with solved heights: the flags of the ends that are not cut off */
    };
    /* The index of a shape, with every bit set that the codes may set. With solved heights, the
     * index that its flags are added to. */
    uint16_t index;
    uint8_t length;
} uj_span;

/* uj_run_pattern for two codes. */
typedef struct {
    uint8_t gain[2];
    uint16_t area_offset; /* in a uj_span */
} uj_shape;

UJ_INLINE uint32_t uj_shape_index(uint32_t nearer, uint32_t back_code, uint32_t forth_code)
{
    return (nearer << 2 * UJ_SHAPE_BITS) + (back_code << UJ_SHAPE_BITS) + forth_code;
}

/* With solved heights, the byte that holds a crossing's gain also has flags: whether there is an
 * edge, and for a crossing after a run whether the run is split there. A run's ends are then all in
 * four bytes: back before, back after, forth before, forth after. */
enum { UJ_EDGE_FLAG = 16, UJ_SPLIT_FLAG = 32, UJ_END_FLAGS = 0x3010, UJ_FLAG_SETS = 64 };

/* Their six flags in that order, side by side: the product moves each to the top. */
UJ_INLINE uint32_t uj_flag_set(uint32_t flags)
{
    return flags * (1U << 22 | 1U << 15 | 1U << 9 | 1U << 2) >> 26;
}

/* uj_run_pattern for those bytes: it adds the ones that count, and a plain gain for a split end. */
typedef struct {
    uint32_t counted, plain;
} uj_solved_shape;

/* uj_ramp_gains and uj_run_counts for two codes. */
typedef struct {
    int8_t gain[2];
    uint16_t counts;
} uj_fitted_shape;

/* uj_end_state is at this index, plus eight times the end's code, plus the three edges past its
 * crossing in the order of their pixels. The state of a back end is stored times UJ_END_STATES. */
UJ_INLINE uint32_t uj_states_at(bool forth, uint32_t steps)
{
    return ((forth ? UJ_NEAR_STEPS + 1 : 0) + uj_min(steps, UJ_NEAR_STEPS)) * 8 *
           (UJ_EDGE_CODE + 1);
}

/* The 16-bit planes that hold a row's uj_feature for Lab and linear edges. Linear ones have their
 * limit in the second. */
enum { UJ_FEATURE_PLANES = UJ_CHANNELS };

/* The shares of a run that was weighed lately, at a hash of its key. No key is 0. */
typedef struct {
    uint32_t key;
    uint16_t before, after;
} uj_known_run;

enum { UJ_KNOWN_RUN_BITS = 11, UJ_RECENT_AHEAD = UJ_NEAR_STEPS + UJ_LONGEST_ONWARD - 2 };

struct uj_morph_vectors {
    /* Each of bytes or of 16-bit deltas: the last row split into planes, the deltas at the left of
     * its pixels, and those at the top of it and of the row above. */
    uint8_t *planes, *left_deltas, *top_deltas[2];
    /* For even and odd rows: relative limits, features, and uj_channel_sum. */
    uint8_t *limits[2];
    uint16_t *features[2], *sums[2];
    /* Each column's arms in the output row, up to one past the reach, and the spans of each axis,
     * at back steps * (reach + 2) + forth steps. */
    uint8_t *up_steps, *down_steps;
    uj_span *row_spans, *column_spans;
    uj_shape *shapes;
    uj_solved_shape *solved_shapes;
    uj_known_run *known_runs; /* instead of those four, for a sample off the centre */
    /* For lutaa, instead of the shapes. A column's `recent_lefts` end in the centre row's left edge
     * and those of the UJ_RECENT_AHEAD below it, the lowest in the top bit. */
    uj_fitted_shape *fitted_shapes;
    uint16_t *end_states, *recent_lefts;
    /* The blend's three further rows of bits, and each pixel's light between two passes. */
    uj_word *marks[3];
    uint16_t (*lights)[UJ_CHANNELS];
};

UJ_INLINE size_t uj_padded_width(const uj_morph *morph)
{
    return uj_round_up(morph->width, UJ_BLOCK);
}

UJ_INLINE bool uj_compares_light(const uj_morph *morph)
{
    return morph->test.source == UNJAG_EDGES_LAB || morph->test.source == UNJAG_EDGES_LINEAR;
}

/* The bytes in each row of planes, deltas or features. */
UJ_INLINE size_t uj_plane_pitch(const uj_morph *morph)
{
    const bool wide = morph->test.source == UNJAG_EDGES_LUMA || uj_compares_light(morph);
    return uj_padded_width(morph) * (wide ? 2 : 1) + UJ_BLOCK;
}

#if defined(UJ_VECTOR)
#include "c_stream/simd/simd.h"

/* uj_shares_at, for a vector of pixels. */
UJ_INLINE void uj_load_shares(const uj_morph *morph, size_t x, uj_u16 shares[UJ_SIDES])
{
    shares[UJ_UP] = uj_load_u16(morph->up + x);
    shares[UJ_DOWN] = uj_load_u16(morph->down + x);
    uj_load_pairs(morph->sideways + 1 + 2 * x, shares + UJ_LEFT);
}
#endif

/* vectors.c: carves the buffers and fills in the tables. */
uj_morph_vectors *uj_lay_out_vectors(const uj_morph *morph, uj_arena *arena);

/* light_edges_vector.c: find_edges for Lab and linear edges without local contrast. */
void UJ_ON_PATH(uj_find_light_edges)(uj_morph *morph, const uj_lines *lines, int32_t y);

/* What the vector paths leave to portable code. */
void uj_find_edges_portable(uj_morph *morph, const uj_lines *lines, int32_t y);
void uj_blend_portable(uj_morph *morph, const uj_lines *lines, int32_t y, uint8_t *out);
void uj_blend_samples_portable(uj_morph *morphs, const uj_lines *const lines[2], int32_t y,
                               uint8_t *out);

#endif
