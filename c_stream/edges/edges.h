/* Edges and runs: the front end of the morphological filters and of lutaa.
 *
 * An edge is the boundary between two pixels that differ, and each pixel owns the one on its left
 * and the one on its top. A run is a straight line of edges. From an edge, two arms reach along its
 * run, back and forth, to the ends, where other edges may cross:
 *
 *     .   .   .   .   .   .   . | #      The top edge of pixel x has a back arm of 3 steps,
 *       +-----------------------+        whose end has a crossing below, and a forth arm of 2,
 *     . | #   #   #   x   #   #   #      whose end has a crossing above.
 *
 * Edges are found for every pixel and kept as bits, so that later stages visit only the pixels that
 * have one. With input row n the newest, and R the vertical reach:
 *
 *   n - 1       gets its edges
 *   n - 1 - R   is the centre row, whose horizontal runs are known
 *   n - 2 - R   is the output row, whose vertical runs are known too
 *
 * A filter reads the arms by runs.h or runs_vector.h, and fills in `shares` by its own rule. */
#ifndef UJ_EDGES_EDGES_H
#define UJ_EDGES_EDGES_H

#include "c_stream/kernels/blend.h"
#include "c_stream/kernels/edges.h"
#include "c_stream/kernels/runs.h"
#include "c_stream/stream/bits.h"
#include "c_stream/stream/stream.h"

typedef struct uj_edges uj_edges;

/* Works on the newest row of edges, which is row y. */
typedef void uj_edge_stage(uj_edges *edges, const uj_line_buffer *lines, int32_t y);

/* The stages on one CPU path, in their order. */
typedef struct {
    uj_edge_stage *detect_edges;      /* writes the left and top edges, from colour */
    uj_edge_stage *predicate_edges;   /* see sources.h */
    uj_edge_stage *add_surface_edges; /* likewise */
    uj_edge_stage *find_signs;        /* with splitting: marks the edges that rise */
    /* Fills in the newest row's joins and splits, the centre row's `joined_along` and `codes`, and
     * on a vector path what vectors.h has of the vertical runs. */
    void (*find_runs)(uj_edges *edges);
} uj_edge_stages;

UJ_DECLARE_PATHS(uj_edge_stages, uj_edge_stages);

uj_edge_stage UJ_ON_PATH(uj_detect_edges), UJ_ON_PATH(uj_predicate_edges),
    UJ_ON_PATH(uj_add_surface_edges), UJ_ON_PATH(uj_find_signs);
void UJ_ON_PATH(uj_find_runs)(uj_edges *edges);

/* What the pixels on either side of each edge take from each other. The output row's are 0 except
 * between the filter's weighing and its blend, which clears them. */
typedef struct {
    uint16_t *up, *down;
    uint16_t *sideways; /* the edge left of pixel x has two at [2x]: pixel x - 1's, then x's own */
    uint16_t *next_up;  /* `up` of the centre row */
} uj_shares;

/* A column's vertical run, as the last row with a left edge there saw it. */
typedef struct {
    uint8_t up_steps, up_code, down_steps;
} uj_column;

struct uj_edges {
    /* The filter sets these before uj_edges_init. */
    int32_t reach_x, reach_y;
    int32_t rows_behind; /* the rows of edges above the centre that it reads; at least 1 */
    uj_edge_test test;
    uint8_t code_mask; /* the bits of an end's code that it wants */
    bool local_contrast, splitting, stops_at_crossings;
    uint8_t short_arm; /* on a vector path: the limit for arms.h, up to reach_y + 1; or 0 */
    bool has_bytes;    /* each row of edges has a byte a pixel for the filter's own use */

    unjag_format format;
    uint32_t width, words;
    const uj_edge_stages *stages;
    const struct uj_sources *sources; /* NULL unless edges depend on planes */

    uj_word **rows; /* rows[dy] is the row dy below the centre, from -rows_behind to reach_y */
    uj_word *joined_along; /* the centre row's top edges that continue the run on their left */
    uj_word *scratch;      /* a row of bits for any stage to use */
    uint8_t *codes; /* for each column: the code of a run of the centre row that ends there */
    uj_shares shares;
    union {
        uj_column *columns;              /* on the portable path */
        struct uj_edge_vectors *vectors; /* on the others; see vectors.h */
    };
};

/* The rows of bits in a row of edges. A pixel is joined if its left edge continues the vertical run
 * of the pixel above, and split if it would but for its sign. Those from UJ_SPLITS on are there
 * only with `splitting` or `has_bytes`, and the bytes come last. */
enum { UJ_LEFTS, UJ_TOPS, UJ_JOINS, UJ_SPLITS, UJ_LEFT_SIGNS, UJ_TOP_SIGNS, UJ_EDGE_BYTES };

UJ_INLINE uj_word *uj_edge_bits(const uj_edges *edges, int32_t dy, size_t kind)
{
    return edges->rows[dy] + kind * (edges->words + 1);
}

UJ_INLINE uj_word *uj_left_edges(const uj_edges *edges, int32_t dy)
{
    return uj_edge_bits(edges, dy, UJ_LEFTS);
}

UJ_INLINE uj_word *uj_top_edges(const uj_edges *edges, int32_t dy)
{
    return uj_edge_bits(edges, dy, UJ_TOPS);
}

UJ_INLINE uj_word *uj_joined(const uj_edges *edges, int32_t dy)
{
    return uj_edge_bits(edges, dy, UJ_JOINS);
}

/* Its source is a constant in a build whose filters leave no choice. */
UJ_INLINE uj_edge_test uj_test_in(const uj_edges *edges)
{
    uj_edge_test test = edges->test;
    test.source =
        UJ_BUILT_EDGES & (UJ_BUILT_EDGES - 1) ? test.source & UJ_BUILT_EDGES : UJ_BUILT_EDGES;
    return test;
}

/* These two are of the newest row's left and top edges. Vectors leave bits past the width. */
UJ_INLINE void uj_clear_new_edges(const uj_edges *edges)
{
    uj_clear(uj_left_edges(edges, edges->reach_y), edges->words * sizeof(uj_word));
    uj_clear(uj_top_edges(edges, edges->reach_y), edges->words * sizeof(uj_word));
}

UJ_INLINE void uj_trim_new_edges(const uj_edges *edges)
{
    const uj_word inside = ~(uj_word)0 >> (-edges->width % UJ_WORD_BITS);
    const size_t last = (edges->width - 1) / UJ_WORD_BITS;
    uj_left_edges(edges, edges->reach_y)[last] &= inside;
    uj_top_edges(edges, edges->reach_y)[last] &= inside;
}

/* The length of a row of bytes or shares. */
UJ_INLINE size_t uj_padded_width(const uj_edges *edges, bool vector)
{
    return uj_round_up(edges->width, vector ? UJ_BLOCK : 4);
}

/* Of the output row's pixel x. */
UJ_INLINE uj_sides uj_shares_at(const uj_shares *s, size_t x)
{
    return (uj_sides){{s->up[x], s->down[x], s->sideways[2 * x + 1], s->sideways[2 * x + 2]}};
}

/* Allocates the buffers. Of `config` it takes only the width, the format and the CPU. */
void uj_edges_init(uj_edges *edges, const unjag_config *config, uj_arena *arena);
void uj_edges_start_frame(uj_edges *edges);

/* Which runs the filter must weigh after a new row. Above a band, the rows' runs are of no use. */
typedef struct {
    bool rows, columns;
} uj_runs_due;

/* Finds the edges and runs that the newest row of `lines` completes. The filter gives no row above
 * `first_out`, so the shares of those are dropped. */
uj_runs_due uj_edges_take_row(uj_edges *edges, const uj_line_buffer *lines, int32_t first_out);

/* Two of its steps. The oldest row of edges becomes the newest, and the centre row the output row;
 * and the newest is filled in from row y, which may be past the frame. */
void uj_edges_move_down(uj_edges *edges);
void uj_edges_detect(uj_edges *edges, const uj_line_buffer *lines, int32_t y);

/* Sets the output row's shares back to 0. */
void uj_edges_clear_shares(const uj_edges *edges);

/* Likewise, given what uj_mark_edged_pixels returned. A small processor does that sooner. */
void uj_edges_clear_marked_shares(const uj_edges *edges, const uj_word *edged);

#endif
