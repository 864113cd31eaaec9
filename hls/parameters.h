/* The parameters of the tops, as those of the cores. The defaults are SMAA's preset "high". */
#ifndef UNJAG_HLS_PARAMETERS_H
#define UNJAG_HLS_PARAMETERS_H

#include "c_stream/unjag.h"

#ifndef UNJAG_MAX_WIDTH
#define UNJAG_MAX_WIDTH 1920
#endif
#ifndef UNJAG_EDGES
#define UNJAG_EDGES UNJAG_EDGES_COLOR
#endif
#ifndef UNJAG_LOCAL_CONTRAST
#define UNJAG_LOCAL_CONTRAST 1
#endif
#ifndef UNJAG_REACH_X
#define UNJAG_REACH_X 32
#endif
#ifndef UNJAG_REACH_Y
#define UNJAG_REACH_Y 16
#endif
#ifndef UNJAG_DIAGONAL_REACH
#define UNJAG_DIAGONAL_REACH 8
#endif
#ifndef UNJAG_CORNERS
#define UNJAG_CORNERS 1
#endif
#ifndef UNJAG_BLEND
#define UNJAG_BLEND UNJAG_BLEND_LINEAR
#endif

#endif
