/* PlayStation Edge MLAA. */
#define UJ_TOP      UNJAG_MLAA_EDGE
#define UJ_TOP_NAME unjag_hls_mlaa_edge
#include "morph.h"
