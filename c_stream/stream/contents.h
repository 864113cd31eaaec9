/* What this build holds. Firmware may define these as sets of bits, such as (1 << UNJAG_SMAA). Code
 * for the rest then has constant conditions, and the compiler and the linker drop it. */
#ifndef UJ_STREAM_CONTENTS_H
#define UJ_STREAM_CONTENTS_H

#include "c_stream/unjag.h"

#ifndef UNJAG_FILTERS
#define UNJAG_FILTERS UINT32_MAX
#undef UNJAG_ALL_EDGES
#define UNJAG_ALL_EDGES 1
#endif

/* Without it, there are only the sources of edges that the chosen filters have by default, and no
 * predication. */
#ifndef UNJAG_ALL_EDGES
#define UNJAG_ALL_EDGES 0
#endif

#ifndef UNJAG_FORMATS
#define UNJAG_FORMATS UINT32_MAX
#elif defined(UJ_VECTOR)
#error "The vector paths need every format: they let one stand in for another."
#endif

#define UJ_BIT(name) ((uint32_t)1 << UNJAG_##name)

/* Whether the build has any of a set. */
#define UJ_HAS_FILTERS(set) (((uint32_t)(UNJAG_FILTERS) & (set)) != 0)
#define UJ_HAS_FORMATS(set) (((uint32_t)(UNJAG_FORMATS) & (set)) != 0)

#define UJ_SHIFTED_FILTERS (UJ_BIT(SMAA_T2X) | UJ_BIT(SMAA_S2X) | UJ_BIT(SMAA_4X))
#define UJ_SMAA_FILTERS    (UJ_BIT(SMAA) | UJ_SHIFTED_FILTERS)
#define UJ_MLAA_FILTERS    (2 * UJ_BIT(SPUAA) - UJ_BIT(MLAA))

#define UJ_SOURCE_FOR(filters, source) (UJ_HAS_FILTERS(filters) ? UNJAG_EDGES_##source : 0)

enum {
    UJ_BUILT_EDGES =
        UNJAG_ALL_EDGES
            ? 2 * UNJAG_EDGES_ID - 1
            : UJ_SOURCE_FOR(UJ_SMAA_FILTERS | UJ_BIT(LUTAA), COLOR) |
                  UJ_SOURCE_FOR(UJ_BIT(MLAA) | UJ_BIT(MLAA_JIMENEZ) | UJ_BIT(SPUAA), LUMA) |
                  UJ_SOURCE_FOR(UJ_BIT(MLAA_EDGE), RELATIVE) |
                  UJ_SOURCE_FOR(UJ_BIT(MLAA_BIRI), LAB) | UJ_SOURCE_FOR(UJ_BIT(MLAA_HYBRID), LINEAR)
};

#endif
