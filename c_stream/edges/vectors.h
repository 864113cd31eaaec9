/* What the vector paths keep beside a uj_edges. */
#ifndef UJ_EDGES_VECTORS_H
#define UJ_EDGES_VECTORS_H

#include "arms.h"

/* The 16-bit planes that hold a row's uj_feature for Lab and linear edges. Linear ones have their
 * limit in the second. */
enum { UJ_FEATURE_PLANES = UJ_CHANNELS };

typedef struct uj_edge_vectors {
    /* Each of bytes or of 16-bit deltas: the last row split into planes, the deltas at the left of
     * its pixels, and those at the top of it and of the row above. */
    uint8_t *planes, *left_deltas, *top_deltas[2];
    /* For even and odd rows: relative limits, features, and uj_channel_sum. */
    uint8_t *limits[2];
    uint16_t *features[2], *sums[2];
    uj_column_arms arms; /* whose ends are their codes */
    /* If the reach is longer than those: the steps of the output row's arms, up to one past it. */
    uint8_t *up_steps, *down_steps;
} uj_edge_vectors;

UJ_INLINE bool uj_compares_light(const uj_edges *edges)
{
    return edges->test.source == UNJAG_EDGES_LAB || edges->test.source == UNJAG_EDGES_LINEAR;
}

/* The bytes in each row of planes, deltas or features. */
UJ_INLINE size_t uj_plane_pitch(const uj_edges *edges)
{
    const bool wide = edges->test.source == UNJAG_EDGES_LUMA || uj_compares_light(edges);
    return uj_padded_width(edges, true) * (wide ? 2 : 1) + UJ_BLOCK;
}

/* For Lab and linear edges: without local contrast, and with it. */
uj_edge_stage UJ_ON_PATH(uj_detect_light_edges), uj_detect_edges_portable;

#endif
