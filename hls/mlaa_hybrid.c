/* Hybrid MLAA. */
#define UJ_TOP      UNJAG_MLAA_HYBRID
#define UJ_TOP_NAME unjag_hls_mlaa_hybrid
#include "morph.h"
