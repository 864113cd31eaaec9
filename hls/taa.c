/* Sousa's temporal filter. */
#define UJ_TOP      UNJAG_TAA
#define UJ_TOP_NAME unjag_hls_taa
#include "temporal.h"
