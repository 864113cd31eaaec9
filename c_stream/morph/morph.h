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

#include "bits.h"
#include "c_stream/kernels/tables.h"
#include "c_stream/stream/lines.h"
#include "c_stream/stream/path.h"
#include "c_stream/unjag.h"

/* The vertical run that a column was last in, as seen from the row before. */
typedef struct {
    uint8_t up_steps, up_code, down_steps;
} uj_column;

/* All that a run's shares take from the lengths of its arms, which may be one past the reach. */
typedef struct {
    uint32_t area[2];    /* uj_run_area, without and with a U shape */
    uint32_t index_mask; /* of a pattern's index: the nearer end, and the codes' bits that count */
} uj_span;

typedef struct uj_morph uj_morph;

/* The stages on one CPU path. */
typedef struct {
    /* Writes the left and top edges of row y. */
    void (*find_edges)(uj_morph *morph, const uj_lines *lines, int32_t y);
    /* Fills in `joined` for the newest row, and `joined_along` and `codes` for the centre row. */
    void (*link_edges)(uj_morph *morph);
    void (*weigh_diagonals)(uj_morph *morph);
    void (*weigh_rows)(uj_morph *morph);
    void (*weigh_columns)(uj_morph *morph);
    /* Changes the pixels of `out` that have shares, and sets those shares back to 0. */
    void (*blend)(uj_morph *morph, const uj_lines *lines, int32_t y, uint8_t *out);
} uj_morph_stages;

UJ_DECLARE_PATHS(uj_morph_stages, uj_morph_stages);

/* Each *_path.c and *_vector.c file defines the stages that it is named for. */
void UJ_ON_PATH(uj_find_edges)(uj_morph *morph, const uj_lines *lines, int32_t y);
void UJ_ON_PATH(uj_link_edges)(uj_morph *morph);
void UJ_ON_PATH(uj_weigh_diagonals)(uj_morph *morph);
void UJ_ON_PATH(uj_weigh_rows)(uj_morph *morph);
void UJ_ON_PATH(uj_weigh_columns)(uj_morph *morph);
void UJ_ON_PATH(uj_blend)(uj_morph *morph, const uj_lines *lines, int32_t y, uint8_t *out);

struct uj_morph {
    const uj_morph_stages *stages;
    unjag_format format;
    uint32_t width, words;
    uint32_t threshold; /* a delta */
    int32_t reach_x, reach_y, diagonal_reach;
    uint8_t code_mask; /* hides the corner edges when corners are off */
    bool luma, local_contrast, linear;

    /* edge_rows[dy] is the row dy below the centre, from -rows_behind to reach_y. */
    uj_word **edge_rows;
    int32_t rows_behind;
    /* The pixels that are on a diagonal, in the centre row and in the output row. */
    uj_word *diagonal, *diagonal_above;
    /* The pixels of the centre row whose top edge continues the run on their left. */
    uj_word *joined_along;
    uj_word *scratch;

    uint8_t *codes;     /* for each column, the code of a run of the centre row that ends there */
    uj_column *columns; /* the portable path only */

    /* The output row's shares, 0 except between weighing and blending. The edge left of pixel x
     * has the two at sideways[2x]: the share of the pixel before it, then pixel x's own. */
    uint16_t *up, *down, *sideways;
    uint16_t *next_up; /* the centre row's */

    /* Vector paths only, each of bytes or of 16-bit deltas: the last row split into planes, the
     * deltas at the left of its pixels, and those at the top of it and of the row above. */
    uint8_t *planes, *left_deltas, *top_deltas[2];
    /* Vector paths only: each column's arms in the output row, up to one past the reach, and the
     * spans of each axis, at back steps * (reach + 2) + forth steps. */
    uint8_t *up_steps, *down_steps;
    uj_span *row_spans, *column_spans;
};

/* The three rows of bits in a row of edges. A pixel is joined if its left edge continues the
 * vertical run of the pixel above. */
UJ_INLINE uj_word *uj_left_edges(const uj_morph *morph, int32_t dy)
{
    return morph->edge_rows[dy];
}

UJ_INLINE uj_word *uj_top_edges(const uj_morph *morph, int32_t dy)
{
    return morph->edge_rows[dy] + (morph->words + 1);
}

UJ_INLINE uj_word *uj_joined(const uj_morph *morph, int32_t dy)
{
    return morph->edge_rows[dy] + 2 * (size_t)(morph->words + 1);
}

enum { UJ_BIT_ROWS = 3 };

/* The bytes in each of the vector paths' rows of planes or deltas. */
UJ_INLINE size_t uj_plane_pitch(const uj_morph *morph)
{
    return (size_t)morph->words * UJ_WORD_BITS * (morph->luma ? 2 : 1) + UJ_BLOCK;
}

#endif
