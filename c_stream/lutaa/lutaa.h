/* The fitted filters' weights, which docs/lutaa.md defines. In lutaa-3x3 a pixel's 3x3
 * neighbourhood makes a key, and the key's entry in a table is its weights. lutaa also takes edges/
 * as a front end, reads the shares along each run from two more tables, and adds those to the
 * weights. */
#ifndef UJ_LUTAA_LUTAA_H
#define UJ_LUTAA_LUTAA_H

#include "c_stream/blend/dense.h"
#include "c_stream/edges/edges.h"
#include "c_stream/kernels/fitted_runs.h"

/* ---- Keys: all of lutaa-3x3 ---- */

typedef struct uj_keys uj_keys;

/* Between a row and the one above it: each lower pixel's uj_largest_difference from the pixel above
 * it and from that one's two neighbours. */
typedef struct {
    uint8_t *above_left, *above, *above_right;
} uj_row_differences;

/* What the vector paths keep for the keys. Each difference is worked out once, for both its pixels.
 */
typedef struct {
    uj_planar_window planes;
    uj_row_differences upper, lower; /* those of the middle row, and of the row below */
    uint8_t *right;                  /* the middle row's from the pixels on their right */
    uint64_t *entries; /* the keys', with 16 bits for each side: a share, or a weight if no run adds
                          to it */
} uj_key_window;

void uj_key_window_init(uj_key_window *window, const unjag_config *config, const uint32_t *entries,
                        bool as_weights, uj_arena *arena);

typedef struct {
    /* Finds the weights of `row`, which is row y, and has it blended. `shares` may be NULL. */
    void (*filter_row)(uj_keys *keys, const uj_shares *shares, const uj_blend_row *row, int32_t y);
} uj_key_stages;

UJ_DECLARE_PATHS(uj_key_stages, uj_key_stages);

struct uj_keys {
    const uj_key_stages *stages;
    const uint32_t *entries;
    uint8_t least;        /* uj_least_levels */
    uj_key_window window; /* the vector paths only */
};

/* ---- Runs ---- */

/* For uj_edges_init. The tables were fitted to these, so only the threshold is the caller's. */
UJ_INLINE uj_edges uj_fitted_edges(const unjag_config *config, int32_t rows_behind)
{
    return (uj_edges){
        .reach_x = UJ_LUTAA_REACH_X,
        .reach_y = UJ_LUTAA_REACH_Y,
        .rows_behind = rows_behind,
        .test =
            uj_edge_test_of(UNJAG_EDGES_COLOR, uj_threshold_delta((uint32_t)config->threshold), 0),
        .code_mask = UJ_EDGE_CODE,
        .local_contrast = config->filter == UNJAG_LUTAA,
        .stops_at_crossings = true,
        .short_arm = UJ_LUTAA_REACH_Y + 1,
    };
}

typedef struct uj_lutaa uj_lutaa;

typedef struct {
    void (*track_edges)(uj_lutaa *lutaa); /* moves the vector paths' ends down a row; may be NULL */
    /* The shares across the centre row's top edges, and across the output row's left edges. */
    void (*weigh_rows)(uj_lutaa *lutaa);
    void (*weigh_columns)(uj_lutaa *lutaa);
} uj_lutaa_stages;

UJ_DECLARE_PATHS(uj_lutaa_stages, uj_lutaa_stages);

struct uj_lutaa {
    uj_keys keys;
    uj_edges edges;
    const uj_lutaa_stages *stages;
    struct uj_lutaa_vectors *vectors; /* the vector paths only; see vectors.h */
};

#endif
