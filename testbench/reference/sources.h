/* Edges from what a renderer knows, and predication, in floating point. Planes are laid out as in
 * reference.h. */
#ifndef TESTBENCH_REFERENCE_SOURCES_H
#define TESTBENCH_REFERENCE_SOURCES_H

#include <stddef.h>

#include "testbench/reference/reference.h"

/* A plane of numbers in [0,1], and the least difference between two of them that counts. */
typedef struct {
    const double *values;
    double threshold;
    bool relative; /* the difference must instead exceed that part of the lesser number */
} ref_scalar_plane;

typedef struct {
    double x, y, z;
} ref_normal;

/* A plane that is NULL is not read. */
typedef struct {
    bool color; /* ref_settings names a source, and its modifiers apply to that one alone */
    ref_scalar_plane depth;
    const ref_normal *normals;
    double normal_threshold; /* the least 1 - n.n' that is an edge */
    const int *ids;

    ref_scalar_plane predicate;
    bool predicate_is_strength; /* it is a picture of edges, and needs no threshold */
    double scale, strength;
} ref_sources;

/* Whether depth, normal or id gives an edge between the pixels with these two indexes. */
bool ref_surfaces_differ(const ref_sources *sources, size_t p, size_t q);

/* What predication multiplies the colour threshold by between them. */
double ref_predication_factor(const ref_sources *sources, size_t p, size_t q);

/* ref_find_edges, with an edge wherever any source has one. */
void ref_find_edges_from(const ref_sources *sources, const ref_image *in,
                         const ref_settings *settings, ref_edge *edges);

#endif
