/* What this build holds. Firmware may define these as sets of bits, such as (1 << UNJAG_SMAA). Code
 * for the rest then has constant conditions, and the compiler and the linker drop it. */
#ifndef UJ_STREAM_CONTENTS_H
#define UJ_STREAM_CONTENTS_H

#include "description/sets.h"

#ifndef UNJAG_FILTERS
#define UNJAG_FILTERS UINT32_MAX
#undef UNJAG_ALL_EDGES
#define UNJAG_ALL_EDGES 1
#ifndef UNJAG_REGIONS
#define UNJAG_REGIONS 1
#endif
#if !defined(UNJAG_VIDEO) && !defined(UNJAG_FORMATS)
#define UNJAG_VIDEO 1
#endif
#endif

/* Without it, there are only the sources of edges that the chosen filters have by default, and no
 * predication. */
#ifndef UNJAG_ALL_EDGES
#define UNJAG_ALL_EDGES 0
#endif

/* Without it, there is no kept rectangle and no mask. */
#ifndef UNJAG_REGIONS
#define UNJAG_REGIONS 0
#endif

/* Without it, there is no deep colour, limited range or YCbCr. */
#ifndef UNJAG_VIDEO
#define UNJAG_VIDEO 0
#endif

/* Code for pixels is built for the working formats of those that are offered. In a whole build it
 * knows them all, which picture files need. */
#ifndef UNJAG_FORMATS
#define UNJAG_FORMATS    UINT32_MAX
#define UJ_BUILT_FORMATS UINT32_MAX
#else
enum { UJ_BUILT_FORMATS = UJ_WORKING_FORMATS(UNJAG_FORMATS) };
#if defined(UJ_VECTOR)
#error "The vector paths need every format: they let one stand in for another."
#endif
#endif

/* Whether the build has any of a set. */
#define UJ_HAS_FILTERS(set) (((uint32_t)(UNJAG_FILTERS) & (set)) != 0)
#define UJ_HAS_FORMATS(set) (((uint32_t)UJ_BUILT_FORMATS & (set)) != 0)

/* clang-format off */
enum {
    UJ_BUILT_EDGES = (UNJAG_ALL_EDGES ? UJ_COLOR_EDGES | UJ_SURFACE_EDGES : 0)
#define EDGES(NAME, source) | (UJ_HAS_FILTERS(UJ_BIT(NAME)) ? UNJAG_EDGES_##source : 0)
#include "description/filters.def"
};
/* clang-format on */

#endif
