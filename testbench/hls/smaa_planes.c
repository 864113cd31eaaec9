/* For subset.sh: SMAA's top with every plane that it takes. */
#define UNJAG_EDGES          (UNJAG_EDGES_RELATIVE | UNJAG_EDGES_DEPTH)
#define UNJAG_RELATIVE_DEPTH 1
#define UNJAG_PREDICATION    UNJAG_PREDICATION_BY_STRENGTH
#define UNJAG_PLANE_BYTES    3
#include "hls/smaa.c" /* NOLINT(bugprone-suspicious-include) */
