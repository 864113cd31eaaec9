/* The parameters of the tops, as those of the cores. Each top defines UJ_TOP as its unjag_filter,
 * and the defaults are that filter's. */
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
#ifndef UNJAG_SEARCH
#define UNJAG_SEARCH 12
#endif
#ifndef UNJAG_SUBPIXEL
#define UNJAG_SUBPIXEL UNJAG_Q16(0.75)
#endif
#ifndef UNJAG_SHARPNESS
#define UNJAG_SHARPNESS 8
#endif
#ifndef UNJAG_DETAIL
#define UNJAG_DETAIL 0
#endif
#ifndef UNJAG_SOFT
#define UNJAG_SOFT 0
#endif
#ifndef UNJAG_GAIN
#define UNJAG_GAIN 3
#endif
#ifndef UNJAG_LONG_EDGES
#define UNJAG_LONG_EDGES 1
#endif
#ifndef UNJAG_LONG_THRESHOLD
#define UNJAG_LONG_THRESHOLD UNJAG_Q16(0.2)
#endif
#ifndef UNJAG_THRESHOLD_MIN
#define UNJAG_THRESHOLD_MIN                                                                        \
    (UJ_TOP == UNJAG_FXAA           ? UNJAG_Q16(0.0833)                                            \
     : UJ_TOP == UNJAG_FXAA_CONSOLE ? UNJAG_Q16(0.05)                                              \
                                    : UNJAG_Q16(0.0625))
#endif

#endif
