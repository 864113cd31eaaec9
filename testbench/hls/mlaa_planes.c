/* For subset.sh: MLAA's top with every plane that it takes, and no colour edges. */
#define UNJAG_EDGES       (UNJAG_EDGES_DEPTH | UNJAG_EDGES_NORMAL | UNJAG_EDGES_ID)
#define UNJAG_PLANE_BYTES 6
#include "hls/mlaa.c" /* NOLINT(bugprone-suspicious-include) */
