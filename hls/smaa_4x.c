/* SMAA over two samples and two frames. */
#define UJ_TOP      UNJAG_SMAA_4X
#define UJ_TOP_NAME unjag_hls_smaa_4x
#include "samples.h"
#include "temporal.h"
