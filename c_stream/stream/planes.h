/* Which planes a filter reads and writes, and the size of their pixels. */
#ifndef UJ_STREAM_PLANES_H
#define UJ_STREAM_PLANES_H

#include "description/sets.h"

enum { UJ_OUTPUTS = 2 }; /* a filter writes edges and weights, or the history and its tags */

/* Where a stream keeps a plane that is written. */
static inline unsigned uj_output_slot(unjag_plane plane)
{
    return UJ_IS_IN(plane, UJ_HISTORY_PLANES) ? (unsigned)plane - UNJAG_PLANE_HISTORY : plane;
}

/* Bytes in a pixel, unless they are packed distances. */
size_t uj_plane_size(unjag_plane plane, unjag_format format);

/* unjag_input_size, of a configuration that is complete. */
size_t uj_input_size(const unjag_config *config, unjag_plane plane);

#endif
