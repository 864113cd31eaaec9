/* Whether the boundary between two pixels is an edge. */
#ifndef UJ_KERNELS_EDGES_H
#define UJ_KERNELS_EDGES_H

#include "color.h"

/* The difference between two premultiplied pixels: of luma, or the largest of a channel. */
UJ_INLINE uint32_t uj_delta(uj_pixel a, uj_pixel b, bool luma)
{
    uint32_t largest = uj_distance(a.level[UJ_ALPHA], b.level[UJ_ALPHA]);
    if (luma)
        return uj_max(largest << UJ_DELTA_FRACTION,
                      uj_distance(uj_luma(a, UJ_REC_709), uj_luma(b, UJ_REC_709)));
    largest = uj_max(largest, uj_distance(a.level[UJ_RED], b.level[UJ_RED]));
    largest = uj_max(largest, uj_distance(a.level[UJ_GREEN], b.level[UJ_GREEN]));
    largest = uj_max(largest, uj_distance(a.level[UJ_BLUE], b.level[UJ_BLUE]));
    return largest << UJ_DELTA_FRACTION;
}

/* The deltas across a pixel's four sides, its left neighbour's left side and its upper neighbour's
 * top side. Those on and outside the frame's border are 0. */
typedef struct {
    uint32_t left, top, right, bottom, far_left, far_top;
} uj_deltas;

enum { UJ_EDGE_LEFT = 1, UJ_EDGE_TOP = 2 };

/* Local contrast (Jimenez et al.) keeps an edge only if it is half as strong as any around it. */
UJ_INLINE unsigned uj_edges_of(uj_deltas d, uint32_t threshold, bool local_contrast)
{
    const uint32_t strongest = uj_max(uj_max(uj_max(d.left, d.top), uj_max(d.right, d.bottom)),
                                      uj_max(d.far_left, d.far_top));
    const uint32_t least = local_contrast ? uj_max(threshold, (strongest + 1) >> 1) : threshold;
    return (d.left >= least ? UJ_EDGE_LEFT : 0U) | (d.top >= least ? UJ_EDGE_TOP : 0U);
}

#endif
