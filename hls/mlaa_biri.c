/* Biri's MLAA. */
#define UJ_TOP      UNJAG_MLAA_BIRI
#define UJ_TOP_NAME unjag_hls_mlaa_biri
#include "morph.h"
