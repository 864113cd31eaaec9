/* The tables were fitted to one choice of stages, which takes the place of parameters.h's. */
#ifndef UNJAG_HLS_LUTAA_PARAMETERS_H
#define UNJAG_HLS_LUTAA_PARAMETERS_H

#include "c_stream/kernels/fitted_runs.h"
#include "parameters.h"

#undef UNJAG_EDGES
#undef UNJAG_LOCAL_CONTRAST
#undef UNJAG_SPLITTING
#undef UNJAG_PREDICATION
#undef UNJAG_REACH_X
#undef UNJAG_REACH_Y
#undef UNJAG_BLEND
#define UNJAG_EDGES          UNJAG_EDGES_COLOR
#define UNJAG_LOCAL_CONTRAST 1
#define UNJAG_SPLITTING      0
#define UNJAG_PREDICATION    UNJAG_PREDICATION_OFF
#define UNJAG_REACH_X        ((int)UJ_LUTAA_REACH_X)
#define UNJAG_REACH_Y        ((int)UJ_LUTAA_REACH_Y)
#define UNJAG_BLEND          UNJAG_BLEND_LINEAR

#endif
