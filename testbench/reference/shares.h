/* The parts of the second stage, which turns edges into shares. Each is stated for a top edge
 * T(x,y). The left edge L(x,y) is the top edge T(y,x) of the transposed view. */
#ifndef TESTBENCH_REFERENCE_SHARES_H
#define TESTBENCH_REFERENCE_SHARES_H

#include "testbench/reference/image.h"
#include "testbench/reference/reference.h"

typedef struct {
    const ref_edge *edges;
    int width, height; /* of the plane as it is stored */
    bool transposed;
} edge_view;

/* What the two pixels that meet at T(x,y) take from each other. */
typedef struct {
    double lower; /* the share of (x,y), from above */
    double upper; /* the share of (x,y-1), from below */
} share_pair;

/* On and outside the border there are no edges. */
static inline ref_edge stored_edge(const edge_view *view, int x, int y)
{
    if (x < 0 || y < 0 || x >= view->width || y >= view->height)
        return (ref_edge){false, false};
    ref_edge edge = view->edges[plane_index(view->width, x, y)];
    return (ref_edge){.left = edge.left && x > 0, .top = edge.top && y > 0};
}

/* L(x,y) */
static inline bool has_left(const edge_view *view, int x, int y)
{
    return view->transposed ? stored_edge(view, y, x).top : stored_edge(view, x, y).left;
}

/* T(x,y) */
static inline bool has_top(const edge_view *view, int x, int y)
{
    return view->transposed ? stored_edge(view, y, x).left : stored_edge(view, x, y).top;
}

/* The shares from the straight run through T(x,y). */
share_pair ref_run_shares(const edge_view *view, int x, int y, int reach, double corner_rounding);

/* The shares from the rising and the falling diagonal through T(x,y); none if `reach` is 0. */
share_pair ref_diagonal_shares(const edge_view *view, int x, int y, int reach);

#endif
