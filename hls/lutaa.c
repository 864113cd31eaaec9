/* lutaa. */
#define UJ_TOP      UNJAG_LUTAA
#define UJ_TOP_NAME unjag_hls_lutaa
#include "lutaa_runs.h"
#include "lutaa_top.h"
