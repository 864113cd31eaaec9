/* lutaa-ui. */
#define UJ_TOP      UNJAG_LUTAA_UI
#define UJ_TOP_NAME unjag_hls_lutaa_ui
#include "lutaa_steps.h"
#include "lutaa_top.h"
