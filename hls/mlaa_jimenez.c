/* Jimenez's practical MLAA. */
#define UJ_TOP      UNJAG_MLAA_JIMENEZ
#define UJ_TOP_NAME unjag_hls_mlaa_jimenez
#include "morph.h"
