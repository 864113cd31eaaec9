/* SMAA 1x. */
#define UJ_TOP      UNJAG_SMAA
#define UJ_TOP_NAME unjag_hls_smaa
#include "morph.h"
