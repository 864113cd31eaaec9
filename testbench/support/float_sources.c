/* The reference's edges, from a frame's planes. Their formats are stated here afresh, so that the
 * library's unpacking is under test too. */
#include "float_filters.h"
#include "testbench/reference/sources.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    double *depths, *predicates;
    ref_normal *normals;
    int *ids;
} planes;

/* Room for a plane, or NULL if the filter does not read it. */
static void *room_for(const frame *f, const unjag_config *config, unjag_plane plane, size_t size)
{
    return unjag_input_size(config, plane) ? allocate((size_t)f->width * f->height, size) : NULL;
}

static planes planes_of(const frame *f, const unjag_config *config)
{
    const planes p = {room_for(f, config, UNJAG_PLANE_DEPTH, sizeof *p.depths),
                      room_for(f, config, UNJAG_PLANE_PREDICATE, sizeof *p.predicates),
                      room_for(f, config, UNJAG_PLANE_NORMAL, sizeof *p.normals),
                      room_for(f, config, UNJAG_PLANE_ID, sizeof *p.ids)};
    for (size_t i = 0; i < (size_t)f->width * f->height; i++) {
        if (p.depths) {
            uint16_t word;
            memcpy(&word, f->planes[UNJAG_PLANE_DEPTH] + i * sizeof word, sizeof word);
            p.depths[i] = word / 65535.0;
        }
        if (p.predicates)
            p.predicates[i] = f->planes[UNJAG_PLANE_PREDICATE][i] / 255.0;
        if (p.normals) {
            const uint8_t *n = f->planes[UNJAG_PLANE_NORMAL] + 3 * i;
            p.normals[i] = (ref_normal){n[0] / 127.5 - 1, n[1] / 127.5 - 1, n[2] / 127.5 - 1};
        }
        if (p.ids)
            p.ids[i] = f->planes[UNJAG_PLANE_ID][i];
    }
    return p;
}

void float_edges(const ref_image *in, const frame *f, const unjag_config *config,
                 const ref_settings *settings, ref_edge *edges)
{
    const planes p = planes_of(f, config);
    const ref_sources sources = {
        .color = config->edges % UNJAG_EDGES_DEPTH != 0,
        .depth = {p.depths, config->depth_threshold / 65536.0, config->relative_depth},
        .normals = p.normals,
        .normal_threshold = config->normal_threshold / 65536.0,
        .ids = p.ids,
        .predicate = {p.predicates, config->predicate_threshold / 65536.0,
                      config->predication == UNJAG_PREDICATION_RELATIVE},
        .predicate_is_strength = config->predication == UNJAG_PREDICATION_BY_STRENGTH,
        .scale = config->predication_scale / 65536.0,
        .strength = config->predication_strength / 65536.0,
    };
    ref_find_edges_from(&sources, in, settings, edges);
    free(p.depths);
    free(p.predicates);
    free(p.normals);
    free(p.ids);
}
