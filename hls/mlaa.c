/* Reshetov's MLAA. */
#define UJ_TOP      UNJAG_MLAA
#define UJ_TOP_NAME unjag_hls_mlaa
#include "morph.h"
