/* The Saboteur's SPU filter. */
#define UJ_TOP      UNJAG_SPUAA
#define UJ_TOP_NAME unjag_hls_spuaa
#include "morph.h"
