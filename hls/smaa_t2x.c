/* SMAA over two frames. */
#define UJ_TOP      UNJAG_SMAA_T2X
#define UJ_TOP_NAME unjag_hls_smaa_t2x
#include "samples.h"
#include "temporal.h"
