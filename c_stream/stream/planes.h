/* Which planes a filter reads and writes, and the size of their pixels. */
#ifndef UJ_STREAM_PLANES_H
#define UJ_STREAM_PLANES_H

#include "c_stream/unjag.h"

enum {
    UJ_PLANES = UNJAG_PLANE_HISTORY_TAG + 1,
    UJ_OUTPUTS = 2, /* a filter writes edges and weights, or the history and its tags */
};

/* A bit for each of `count` planes, as in unjag_filter_info. */
#define UJ_PLANE_BITS(name, count) ((((uint64_t)1 << (count)) - 1) << UNJAG_PLANE_##name)
#define UJ_OUTPUT_PLANES           (UJ_PLANE_BITS(EDGES, 2) | UJ_PLANE_BITS(HISTORY, 2))

/* Where a stream keeps a plane that is written. */
static inline unsigned uj_output_slot(unjag_plane plane)
{
    return plane >= UNJAG_PLANE_HISTORY ? (unsigned)plane - UNJAG_PLANE_HISTORY : plane;
}

uint64_t uj_planes_of_edges(uint32_t edges);

/* Bytes in a pixel, unless they are packed distances. */
size_t uj_plane_size(unjag_plane plane, unjag_format format);

#endif
