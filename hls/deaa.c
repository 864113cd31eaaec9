/* Malan's DEAA. */
#define UJ_TOP      UNJAG_DEAA
#define UJ_TOP_NAME unjag_hls_deaa
#include "geometry.h"
