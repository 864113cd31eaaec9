/* The morphological pipeline: edges, runs, weights, blend.
 *
 * Edges are found for every pixel and kept as bits. The later stages visit only the pixels that
 * those bits name. With input row n the newest, and R the vertical reach:
 *
 *   n - 1       gets its edges
 *   n - 1 - R   is the "centre" row: its diagonals and horizontal runs are weighed
 *   n - 2 - R   is the output row: its vertical runs are weighed, and it is blended */
#ifndef UJ_MORPH_MORPH_H
#define UJ_MORPH_MORPH_H

#include "c_stream/kernels/blend.h"
#include "c_stream/kernels/edges.h"
#include "c_stream/kernels/samples.h"
#include "c_stream/stream/bits.h"
#include "c_stream/stream/contents.h"
#include "c_stream/stream/lines.h"
#include "c_stream/stream/path.h"

/* The vertical run that a column was last in, as seen from the row before. */
typedef struct {
    uint8_t up_steps, up_code, down_steps;
} uj_column;

typedef struct uj_morph uj_morph;
typedef struct uj_morph_vectors uj_morph_vectors; /* in vectors.h */

/* The stages on one CPU path. */
typedef struct {
    /* Write the left and top edges of row y, the newest, and then which of them rise. */
    void (*find_edges)(uj_morph *morph, const uj_lines *lines, int32_t y);
    void (*find_signs)(uj_morph *morph, const uj_lines *lines, int32_t y);
    /* Fills in the newest row's joins and splits, and the centre row's joins and `codes`. */
    void (*link_edges)(uj_morph *morph);
    /* Fills in the newest row's top gains, and `row_gains`. */
    void (*solve_heights)(uj_morph *morph, const uj_lines *lines, int32_t y);
    void (*weigh_diagonals)(uj_morph *morph);
    void (*weigh_rows)(uj_morph *morph);
    void (*weigh_columns)(uj_morph *morph);
    /* Changes the pixels of `out` that have shares, and sets those shares back to 0. */
    void (*blend)(uj_morph *morph, const uj_lines *lines, int32_t y, uint8_t *out);
    /* Likewise for two samples, whose mean it gives. `out` holds the first. */
    void (*blend_samples)(uj_morph *morphs, const uj_lines *const lines[2], int32_t y,
                          uint8_t *out);
} uj_morph_stages;

UJ_DECLARE_PATHS(uj_morph_stages, uj_morph_stages);

/* Each *_path.c and *_vector.c file defines the stages that it is named for. */
void UJ_ON_PATH(uj_find_edges)(uj_morph *morph, const uj_lines *lines, int32_t y);
void UJ_ON_PATH(uj_find_signs)(uj_morph *morph, const uj_lines *lines, int32_t y);
void UJ_ON_PATH(uj_link_edges)(uj_morph *morph);
void UJ_ON_PATH(uj_solve_heights)(uj_morph *morph, const uj_lines *lines, int32_t y);
void UJ_ON_PATH(uj_weigh_diagonals)(uj_morph *morph);
void UJ_ON_PATH(uj_weigh_rows)(uj_morph *morph);
void UJ_ON_PATH(uj_weigh_columns)(uj_morph *morph);
void UJ_ON_PATH(uj_blend)(uj_morph *morph, const uj_lines *lines, int32_t y, uint8_t *out);
void UJ_ON_PATH(uj_blend_samples)(uj_morph *morphs, const uj_lines *const lines[2], int32_t y,
                                  uint8_t *out);

struct uj_morph {
    const uj_morph_stages *stages;
    unjag_format format;
    uint32_t width, words;
    int32_t reach_x, reach_y, diagonal_reach;
    uj_edge_test test;
    uj_rules rules;
    uj_subsample offset;
    uint8_t code_mask; /* hides the corner edges when corners are off */
    bool local_contrast, splitting, solved_heights, linear, fitted;

    /* edge_rows[dy] is the row dy below the centre, from -rows_behind to reach_y. */
    int32_t rows_behind;
    uj_word **edge_rows;
    /* The pixels that are on a diagonal, in the centre row and in the output row. */
    uj_word *diagonal, *diagonal_above;
    /* The pixels of the centre row whose top edge continues the run on their left. */
    uj_word *joined_along;
    uj_word *scratch;
    uj_word *falling; /* with solved heights: the steps that fall, of those being solved */

    /* For each column: the code of a run of the centre row that ends there, and with solved heights
     * the gains of its two crossings. */
    uint8_t *codes, *row_gains;

    /* The output row's shares, 0 except between weighing and blending. The edge left of pixel x
     * has the two at sideways[2x]: the share of the pixel before it, then pixel x's own. */
    uint16_t *up, *down, *sideways;
    uint16_t *next_up; /* the centre row's */
    /* If runs compete: the lengths of those above, below and left of the output row's pixels. They
     * are stale where there is no share. */
    uint8_t *lengths_above, *lengths_below, *lengths_left;

    /* The portable path only: each column's run, and the gains at its upper end. */
    uj_column *columns;
    uint8_t *column_gains;
    uj_morph_vectors *vectors; /* the vector paths only */
};

/* The rows of bits in a row of edges. A pixel is joined if its left edge continues the vertical run
 * of the pixel above, and split if it would but for its sign. With splitting or solved heights the
 * ends of runs are "detailed": only then are there the last three, and after them a byte for each
 * top edge with its gain. */
enum { UJ_LEFTS, UJ_TOPS, UJ_JOINS, UJ_SPLITS, UJ_LEFT_SIGNS, UJ_TOP_SIGNS, UJ_TOP_GAINS };

/* The next five give constants in a build whose filters leave no choice. */

#define UJ_HAS_HEIGHTS UJ_HAS_FILTERS(UJ_BIT(MLAA) | UJ_BIT(MLAA_EDGE))

UJ_INLINE bool uj_solves_heights(const uj_morph *morph)
{
    return UJ_HAS_HEIGHTS && morph->solved_heights;
}

UJ_INLINE bool uj_is_shifted(const uj_morph *morph)
{
    return UJ_HAS_FILTERS(UJ_SHIFTED_FILTERS) && morph->offset.x != 0;
}

UJ_INLINE bool uj_is_fitted(const uj_morph *morph)
{
    return UJ_HAS_FILTERS(UJ_BIT(LUTAA)) && (!UJ_HAS_FILTERS(~UJ_BIT(LUTAA)) || morph->fitted);
}

UJ_INLINE uj_rules uj_rules_in(const uj_morph *morph)
{
    return UJ_HAS_FILTERS(UJ_MLAA_FILTERS) ? morph->rules : uj_rules_of(UNJAG_SMAA);
}

UJ_INLINE uj_edge_test uj_test_in(const uj_morph *morph)
{
    uj_edge_test test = morph->test;
    test.source =
        UJ_BUILT_EDGES & (UJ_BUILT_EDGES - 1) ? test.source & UJ_BUILT_EDGES : UJ_BUILT_EDGES;
    return test;
}

UJ_INLINE bool uj_has_detailed_ends(const uj_morph *morph)
{
    return morph->splitting || uj_solves_heights(morph);
}

UJ_INLINE uj_word *uj_edge_bits(const uj_morph *morph, int32_t dy, size_t kind)
{
    return morph->edge_rows[dy] + kind * (morph->words + 1);
}

UJ_INLINE uj_word *uj_left_edges(const uj_morph *morph, int32_t dy)
{
    return uj_edge_bits(morph, dy, UJ_LEFTS);
}

UJ_INLINE uj_word *uj_top_edges(const uj_morph *morph, int32_t dy)
{
    return uj_edge_bits(morph, dy, UJ_TOPS);
}

UJ_INLINE uj_word *uj_joined(const uj_morph *morph, int32_t dy)
{
    return uj_edge_bits(morph, dy, UJ_JOINS);
}

UJ_INLINE uint8_t *uj_top_gains(const uj_morph *morph, int32_t dy)
{
    return (uint8_t *)uj_edge_bits(morph, dy, UJ_TOP_GAINS);
}

/* Of the output row's pixel x. */
UJ_INLINE uj_sides uj_shares_at(const uj_morph *morph, size_t x)
{
    return (uj_sides){
        {morph->up[x], morph->down[x], morph->sideways[2 * x + 1], morph->sideways[2 * x + 2]}};
}

/* These two are of the newest row's left and top edges. Vectors leave bits past the width. */
UJ_INLINE void uj_clear_new_edges(const uj_morph *morph)
{
    uj_clear(uj_left_edges(morph, morph->reach_y), morph->words * sizeof(uj_word));
    uj_clear(uj_top_edges(morph, morph->reach_y), morph->words * sizeof(uj_word));
}

UJ_INLINE void uj_trim_new_edges(const uj_morph *morph)
{
    const uj_word inside = ~(uj_word)0 >> (-morph->width % UJ_WORD_BITS);
    uj_left_edges(morph, morph->reach_y)[morph->words - 1] &= inside;
    uj_top_edges(morph, morph->reach_y)[morph->words - 1] &= inside;
}

/* The words in a row of edges. A word of zeros follows each row of bits, and the gains. */
UJ_INLINE size_t uj_edge_row_words(const uj_morph *morph)
{
    const size_t pitch = morph->words + 1;
    if (!uj_has_detailed_ends(morph))
        return UJ_SPLITS * pitch;
    return UJ_TOP_GAINS * pitch + (morph->solved_heights ? 8 * (size_t)morph->words + 1 : 0);
}

/* layout.c: takes the settings, and carves the buffers. */
void uj_morph_lay_out(uj_morph *morph, const unjag_config *config, uj_arena *arena);

/* engine.c: the steps that passes.c, samples.c and lutaa take too. */
void uj_morph_take_row(uj_morph *morph, const uj_lines *lines, int32_t next_out);
void uj_morph_start(uj_morph *morph);
void uj_morph_move_down(uj_morph *morph);
void uj_morph_find_edges(uj_morph *morph, const uj_lines *lines, int32_t y);
void uj_morph_clear_shares(uj_morph *morph);

/* planes.c: between a row of UNJAG_PLANE_EDGES and the row of edges at dy, and between a row of
 * UNJAG_PLANE_WEIGHTS and the output row's shares. `top` and `bottom` mark the frame's border. */
void uj_write_edge_plane(const uj_morph *morph, int32_t dy, uint8_t *plane);
void uj_read_edge_plane(uj_morph *morph, int32_t dy, const uint8_t *plane, bool top);
void uj_write_weight_plane(const uj_morph *morph, uint8_t *plane);
void uj_read_weight_plane(uj_morph *morph, const uint8_t *plane, bool top, bool bottom);

#endif
