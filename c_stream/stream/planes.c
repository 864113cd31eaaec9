#include "stream.h"

#include "format.h"

uint64_t uj_planes_of_edges(uint32_t edges)
{
    return (edges & UNJAG_EDGES_DEPTH ? UJ_PLANE_BITS(DEPTH, 1) : 0) |
           (edges & UNJAG_EDGES_NORMAL ? UJ_PLANE_BITS(NORMAL, 1) : 0) |
           (edges & UNJAG_EDGES_ID ? UJ_PLANE_BITS(ID, 1) : 0);
}

size_t uj_plane_size(unjag_plane plane, unjag_format format)
{
    if (plane == UNJAG_PLANE_HISTORY ||
        (plane >= UNJAG_PLANE_SAMPLE && plane < UNJAG_PLANE_VELOCITY))
        return unjag_pixel_size(format);
    if (plane == UNJAG_PLANE_EDGES || (plane >= UNJAG_PLANE_ID && plane <= UNJAG_PLANE_PREDICATE))
        return 1;
    if (plane >= UNJAG_PLANE_NORMAL && plane < UNJAG_PLANE_ID)
        return 3;
    if (plane == UNJAG_PLANE_DISTANCES || plane == UNJAG_PLANE_VELOCITY)
        return 4;
    return (plane == UNJAG_PLANE_WEIGHTS ? UJ_SIDES : 1) * sizeof(uint16_t);
}

/* Of the planes that a filter can take, those that its settings leave unread. */
static uint64_t unread_planes(const unjag_config *config)
{
    const uint64_t geometry = UJ_PLANE_BITS(DEPTH, UNJAG_PLANE_PREDICATE - UNJAG_PLANE_DEPTH);
    switch (config->filter) {
    case UNJAG_SRAA:
        return config->metric == UNJAG_METRIC_ID      ? ~UJ_PLANE_BITS(ID, 4)
               : config->metric == UNJAG_METRIC_DEPTH ? ~UJ_PLANE_BITS(DEPTH, 4)
                                                      : UJ_PLANE_BITS(ID, 4);
    case UNJAG_DIRECTIONAL:
        return config->samples == 8 ? 0 : ~UJ_PLANE_BITS(SAMPLE, 3);
    case UNJAG_TAA:
        return config->reject == UNJAG_REJECT_DEPTH ? 0 : geometry;
    default:
        return UJ_PLANE_BITS(EDGES, 2) | (geometry & ~uj_planes_of_edges(config->edges)) |
               (config->predication ? 0 : UJ_PLANE_BITS(PREDICATE, 1));
    }
}

size_t unjag_input_size(const unjag_config *config, unjag_plane plane)
{
    unjag_config whole;
    if ((unsigned)plane >= UJ_PLANES || uj_complete_config(config, &whole) != UNJAG_OK ||
        !((uj_filter_at(whole.filter)->info.planes & ~unread_planes(&whole)) >> plane & 1))
        return 0;
    if (plane == UNJAG_PLANE_DISTANCES && whole.packed)
        return 1;
    return uj_plane_size(plane, (unjag_format)whole.format);
}
