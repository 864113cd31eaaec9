/* The morphological filters' weights. They take edges/ as their front end and blend/ as their back
 * end, and between them have two steps:
 *
 *   shares    A line is drawn through each run, from the middle of a crossing at one end to that at
 *             the other. The area that it cuts off a pixel is the pixel's share of its neighbour.
 *
 *                 .     .     .    1/8   3/8 |  #      these take from the pixel below,
 *                    +-----------------------+
 *                 .  | 3/8   1/8    #     #     #      and these from the pixel above
 *
 *   weights   The filter's uj_blend_rule turns a pixel's four shares into weights. */
#ifndef UJ_MORPH_MORPH_H
#define UJ_MORPH_MORPH_H

#include "c_stream/blend/blend.h"
#include "c_stream/edges/edges.h"
#include "c_stream/kernels/samples.h"

typedef struct uj_morph uj_morph;

/* Turns the output row's shares into weights, has them blended, and sets the shares back to 0. */
typedef void uj_morph_blend(uj_morph *morph, const uj_blend_row *row);

/* The stages on one CPU path, in their order. */
typedef struct {
    /* Fills in the gains of the top edges of row y, the newest, and `row_gains`. */
    void (*solve_heights)(uj_morph *morph, const uj_line_buffer *lines, int32_t y);
    /* These fill in the shares across the centre row's top edges, and then across the output row's
     * left edges. */
    void (*weigh_rows)(uj_morph *morph);
    void (*weigh_diagonals)(uj_morph *morph);
    void (*weigh_columns)(uj_morph *morph);
    uj_morph_blend *blend;
    uj_morph_blend *blend_samples; /* takes two of each, and gives their mean */
} uj_morph_stages;

UJ_DECLARE_PATHS(uj_morph_stages, uj_morph_stages);

void UJ_ON_PATH(uj_solve_heights)(uj_morph *morph, const uj_line_buffer *lines, int32_t y);
void UJ_ON_PATH(uj_weigh_rows)(uj_morph *morph);
void UJ_ON_PATH(uj_weigh_diagonals)(uj_morph *morph);
void UJ_ON_PATH(uj_weigh_columns)(uj_morph *morph);
uj_morph_blend UJ_ON_PATH(uj_morph_blend), UJ_ON_PATH(uj_morph_blend_samples);

struct uj_morph {
    uj_edges edges;
    const uj_morph_stages *stages;
    uj_rules rules;
    uj_subsample offset;
    uint8_t diagonal_reach;
    bool linear;

    /* The pixels that are on a diagonal, in the centre row and in the output row. */
    uj_word *diagonal, *diagonal_above;
    /* With solved heights: the steps that fall, of those being solved; and for each column the
     * gains of the two crossings of a run of the centre row that ends there. */
    uj_word *falling;
    uint8_t *row_gains;
    /* If runs compete: the lengths of those above, below and left of the output row's pixels. They
     * are stale where there is no share. */
    uint8_t *lengths_above, *lengths_below, *lengths_left;
    union {
        uint8_t *column_gains;            /* on the portable path: those at each run's upper end */
        struct uj_morph_vectors *vectors; /* on the others; see vectors.h */
    };
};

/* The next three give constants in a build whose filters leave no choice. */

#define UJ_HAS_HEIGHTS UJ_HAS_FILTERS(UJ_BIT(MLAA) | UJ_BIT(MLAA_EDGE))

UJ_INLINE bool uj_solves_heights(const uj_morph *morph)
{
    return UJ_HAS_HEIGHTS && morph->edges.has_bytes;
}

UJ_INLINE bool uj_is_shifted(const uj_morph *morph)
{
    return UJ_HAS_FILTERS(UJ_SHIFTED_FILTERS) && morph->offset.x != 0;
}

UJ_INLINE uj_rules uj_rules_in(const uj_morph *morph)
{
    return UJ_HAS_FILTERS(UJ_MLAA_FILTERS) ? morph->rules : uj_rules_of(UNJAG_SMAA);
}

/* With solved heights, the gain of each top edge of the row dy. */
UJ_INLINE uint8_t *uj_top_gains(const uj_morph *morph, int32_t dy)
{
    return (uint8_t *)uj_edge_bits(&morph->edges, dy, UJ_EDGE_BYTES);
}

UJ_INLINE uj_blend_row uj_morph_row(const uj_morph *morph, const uj_line_buffer *lines, int32_t y,
                                    uint8_t *out)
{
    return uj_row_to_blend(lines, y, out, morph->edges.width, morph->edges.format, morph->linear);
}

/* engine.c: the steps that passes.c and samples.c take too. */
void uj_morph_init(uj_morph *morph, const unjag_config *config, uj_arena *arena);
void uj_morph_start_frame(uj_morph *morph);
void uj_morph_take_row(uj_morph *morph, const uj_line_buffer *lines, int32_t first_out);

/* planes.c: between a row of UNJAG_PLANE_EDGES and the row of edges at dy, and between a row of
 * UNJAG_PLANE_WEIGHTS and the output row's shares. `top` and `bottom` mark the frame's border. */
void uj_write_edge_plane(const uj_edges *e, int32_t dy, uint8_t *plane);
void uj_read_edge_plane(uj_edges *e, int32_t dy, const uint8_t *plane, bool top);
void uj_write_weight_plane(const uj_edges *e, uint8_t *plane);
void uj_read_weight_plane(uj_edges *e, const uint8_t *plane, bool top, bool bottom);

#endif
