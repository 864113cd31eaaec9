/* What the vector paths keep beside a uj_morph. uj_run_shares is split into two tables: a span has
 * what depends on the lengths of the arms, and a shape what depends on the ends' codes. Short runs
 * take the quicker ways of edges/arms.h. */
#ifndef UJ_MORPH_VECTORS_H
#define UJ_MORPH_VECTORS_H

#include "c_stream/blend/sparse.h"
#include "c_stream/edges/arms.h"
#include "morph.h"

/* All that a run's shares take from the lengths of its arms, which may be one past the reach. */
typedef struct {
    uint32_t area; /* uj_run_area */
    union {
        uint32_t round_area; /* that of a U to be rounded */
        uint32_t flag_mask;  /* with solved heights: the flags of the ends that are not cut off */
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

UJ_INLINE unsigned uj_code_bits(bool splitting)
{
    return splitting ? UJ_SHAPE_BITS : UJ_SHAPE_BITS - 1;
}

UJ_INLINE uint32_t uj_shape_index(uint32_t nearer, uint32_t back_code, uint32_t forth_code,
                                  bool splitting)
{
    return (((nearer << uj_code_bits(splitting)) + back_code) << uj_code_bits(splitting)) +
           forth_code;
}

/* uj_gained_share for both sides at once: the share before, and above it the share after. */
UJ_INLINE uint64_t uj_gained_shares(uint32_t area, uint64_t gain_before, uint64_t gain_after)
{
    const uint64_t halves = (1 | (uint64_t)1 << 32) << (UJ_GAINED_AREA_SHIFT - 1);
    return (gain_before + (gain_after << 32)) * area + halves;
}

UJ_INLINE uint64_t uj_weigh_shape(const uj_shape *shape, const uj_span *span)
{
    uint32_t area;
    uj_copy(&area, (const uint8_t *)span + shape->area_offset, sizeof area);
    return uj_gained_shares(area, shape->gain[0], shape->gain[1]);
}

/* uj_run_shares, from the codes of the two ends. */
UJ_INLINE uint64_t uj_weigh_span(const uj_shape *shapes, const uj_span *span, uint32_t back,
                                 uint32_t forth, bool splitting)
{
    return uj_weigh_shape(&shapes[uj_shape_index(3, back, forth, splitting) & span->index], span);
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

/* The shares of a run that was weighed lately, at a hash of its key. No key is 0. */
typedef struct {
    uint32_t key;
    uint16_t before, after;
} uj_cached_run;

enum { UJ_RUN_CACHE_BITS = 11 };

/* Whether a run's shares depend on no more than its length and the four edges at each end. */
UJ_INLINE bool uj_has_plain_runs(const uj_morph *morph)
{
    return !uj_is_shifted(morph) && !uj_solves_heights(morph) && !morph->edges.splitting;
}

/* A short column's index has that of its shape in the low bits, and above them that of its span. */
enum { UJ_SHORT_ARM = 6, UJ_SHORT_SHAPE_BITS = 10 };

typedef struct {
    uj_short_ramp ramps[2][UJ_SHORT_RUN + 1]; /* the second for a U to be rounded */
    uj_run_gains gains[UJ_ENDS][UJ_ENDS];
} uj_short_rows;

/* A diagonal's arm, or a run's with no corners, has a code of two bits. As a byte it is four times
 * its steps, plus that code. */
#define UJ_NARROW_ARMS(reach) (4 * ((size_t)(reach) + 1))

UJ_INLINE uj_arm uj_narrow_arm(uint32_t byte)
{
    return (uj_arm){byte / 4, byte % 4};
}

typedef struct uj_morph_vectors {
    /* Each is NULL if the runs are not plain, or the reach is shorter than they are. */
    uj_short_rows *short_rows;
    uj_span *short_spans;
    uj_share_pair *short_columns; /* by both arms, if there are no corners */
    /* Of a falling diagonal, at left arm * UJ_NARROW_ARMS + right arm. NULL for a shifted sample.
     */
    uj_share_pair *stair_shares;
    uj_span *row_spans, *column_spans; /* at back steps * (reach + 2) + forth steps */
    uj_shape *shapes;
    uj_solved_shape *solved_shapes;
    uj_cached_run *run_cache; /* instead of those four, for a sample off the centre */
    uj_word *marks;           /* a further row of bits */
    uj_pass_light *lights;    /* for two passes */
} uj_morph_vectors;

/* Allocates the buffers, and fills in the tables. */
uj_morph_vectors *uj_morph_init_vectors(const uj_morph *morph, uj_arena *arena);

/* The vector paths leave translucent rows of two passes or two samples to these. */
uj_morph_blend uj_morph_blend_portable, uj_morph_blend_samples_portable;

/* And to this, a deep pixel that takes both passes. */
void uj_morph_blend_twice(const uj_shares *shares, const uj_blend_row *row, size_t x);

#endif
