/* A top with the mask, for subset.sh. */
#define UNJAG_MASKED 1
#include "hls/mlaa_edge.c" /* NOLINT(bugprone-suspicious-include) */
