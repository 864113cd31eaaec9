/* The first stage of a morphological filter that reads planes.
 *
 * Colour edges are found as ever, at the lowest threshold that predication can give. Each is then
 * tested again at its own, and last the edges between surfaces are added. */
#ifndef UJ_MORPH_SOURCES_H
#define UJ_MORPH_SOURCES_H

#include "c_stream/kernels/predication.h"
#include "morph.h"

/* A plane is read in the row that gets its edges and in the one above, while the next comes in. */
enum { UJ_SOURCE_ROWS = 3 };

typedef struct {
    /* The path's, with uj_find_plane_edges first. The pipeline's pointer to them leads here too, so
     * a filter without planes pays nothing. */
    uj_morph_stages stages;
    const uj_lines *depth, *normal, *id, *predicate; /* NULL if not read */
    uj_jump_test depth_test;
    uint32_t normal_limit;
    uj_edge_test test; /* of colour, before it is scaled */
    uj_predicator predicator;
} uj_sources;

UJ_INLINE const uj_sources *uj_sources_of(const uj_morph *morph)
{
    return (const uj_sources *)(const void *)morph->stages;
}

/* sources.c: uj_morph_lay_out for a stream's own pipeline, with whatever planes it reads. */
void uj_morph_lay_out_sources(unjag_stream *stream, const unjag_config *config, uj_arena *arena);

/* The stage, and its two parts. Each works on the newest row of edges, which is row y. */
typedef void uj_edge_stage(uj_morph *morph, const uj_lines *lines, int32_t y);
uj_edge_stage uj_find_plane_edges_portable, uj_find_plane_edges_avx2, uj_find_plane_edges_avx512,
    uj_find_plane_edges_neon;
uj_edge_stage UJ_ON_PATH(uj_predicate_edges);
void UJ_ON_PATH(uj_add_surface_edges)(uj_morph *morph, int32_t y);

#endif
