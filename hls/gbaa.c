/* Persson's GBAA. */
#define UJ_TOP      UNJAG_GBAA
#define UJ_TOP_NAME unjag_hls_gbaa
#include "geometry.h"
