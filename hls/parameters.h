/* The parameters of the tops, as those of the cores. Each top defines UJ_TOP as its unjag_filter,
 * and the defaults are that filter's. */
#ifndef UNJAG_HLS_PARAMETERS_H
#define UNJAG_HLS_PARAMETERS_H

#include "c_stream/unjag.h"

#define UJ_TOP_IS_SMAA                                                                             \
    (UJ_TOP == UNJAG_SMAA || (UJ_TOP >= UNJAG_SMAA_T2X && UJ_TOP <= UNJAG_SMAA_4X))

#ifndef UNJAG_MAX_WIDTH
#define UNJAG_MAX_WIDTH 1920
#endif
#ifndef UNJAG_EDGES
#define UNJAG_EDGES                                                                                \
    (UJ_TOP_IS_SMAA                ? UNJAG_EDGES_COLOR                                             \
     : UJ_TOP == UNJAG_MLAA_BIRI   ? UNJAG_EDGES_LAB                                               \
     : UJ_TOP == UNJAG_MLAA_EDGE   ? UNJAG_EDGES_RELATIVE                                          \
     : UJ_TOP == UNJAG_MLAA_HYBRID ? UNJAG_EDGES_LINEAR                                            \
                                   : UNJAG_EDGES_LUMA)
#endif
#ifndef UNJAG_LOCAL_CONTRAST
#define UNJAG_LOCAL_CONTRAST UJ_TOP_IS_SMAA
#endif
#ifndef UNJAG_SPLITTING
#define UNJAG_SPLITTING (UJ_TOP == UNJAG_MLAA_EDGE)
#endif
#ifndef UNJAG_SOLVED_HEIGHTS
#define UNJAG_SOLVED_HEIGHTS (UJ_TOP == UNJAG_MLAA_EDGE)
#endif
#ifndef UNJAG_REACH_X
#define UNJAG_REACH_X (UJ_TOP == UNJAG_MLAA_JIMENEZ ? 16 : UJ_TOP == UNJAG_SPUAA ? 63 : 32)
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
#ifndef UNJAG_PACKED
#define UNJAG_PACKED 0
#endif
/* Of the planes that a morphological top reads. It picks the top's name and ports, which the
 * preprocessor cannot work out from the names in UNJAG_EDGES. */
#ifndef UNJAG_PLANE_BYTES
#define UNJAG_PLANE_BYTES 0
#endif
#ifndef UNJAG_DEPTH_THRESHOLD
#define UNJAG_DEPTH_THRESHOLD UNJAG_Q16(0.01)
#endif
#ifndef UNJAG_RELATIVE_DEPTH
#define UNJAG_RELATIVE_DEPTH 0
#endif
#ifndef UNJAG_NORMAL_THRESHOLD
#define UNJAG_NORMAL_THRESHOLD UNJAG_Q16(0.1)
#endif
#ifndef UNJAG_PREDICATION
#define UNJAG_PREDICATION UNJAG_PREDICATION_OFF
#endif
#ifndef UNJAG_PREDICATE_THRESHOLD
#define UNJAG_PREDICATE_THRESHOLD UNJAG_Q16(0.01)
#endif
#ifndef UNJAG_PREDICATION_SCALE
#define UNJAG_PREDICATION_SCALE UNJAG_Q16(2)
#endif
#ifndef UNJAG_PREDICATION_STRENGTH
#define UNJAG_PREDICATION_STRENGTH UNJAG_Q16(0.4)
#endif
#ifndef UNJAG_METRIC
#define UNJAG_METRIC UNJAG_METRIC_NORMAL
#endif
#ifndef UNJAG_FALLOFF
#define UNJAG_FALLOFF 128
#endif
#ifndef UNJAG_DEPTH_GAIN
#define UNJAG_DEPTH_GAIN 16
#endif
#ifndef UNJAG_GAUSSIAN
#define UNJAG_GAUSSIAN 0
#endif
#ifndef UNJAG_VIEW_TANGENT
#define UNJAG_VIEW_TANGENT UNJAG_Q16(0.57735)
#endif
#ifndef UNJAG_NEAR_DEPTH
#define UNJAG_NEAR_DEPTH 0
#endif
#ifndef UNJAG_SAMPLES
#define UNJAG_SAMPLES 4
#endif
#ifndef UNJAG_RESIDUAL
#define UNJAG_RESIDUAL UNJAG_Q16(0.24)
#endif
#ifndef UNJAG_MOTION_LIMIT
#define UNJAG_MOTION_LIMIT 8
#endif
#ifndef UNJAG_REJECT
#define UNJAG_REJECT UNJAG_REJECT_SPEED
#endif
#ifndef UNJAG_SPEED_GAIN
#define UNJAG_SPEED_GAIN UNJAG_Q16(1)
#endif
#ifndef UNJAG_QUINCUNX
#define UNJAG_QUINCUNX 0
#endif
#ifndef UNJAG_THRESHOLD_MIN
#define UNJAG_THRESHOLD_MIN                                                                        \
    (UJ_TOP == UNJAG_FXAA           ? UNJAG_Q16(0.0833)                                            \
     : UJ_TOP == UNJAG_FXAA_CONSOLE ? UNJAG_Q16(0.05)                                              \
                                    : UNJAG_Q16(0.0625))
#endif

/* The ranges of the whole numbers, as in the cores. */
#define UJ_REQUIRE(name, least, most)                                                              \
    _Static_assert((name) >= (least) && (name) <= (most), #name " is from " #least " to " #most)
UJ_REQUIRE(UNJAG_MAX_WIDTH, 16, 65535);
UJ_REQUIRE(UNJAG_REACH_Y, 1, 64);
UJ_REQUIRE(UNJAG_DIAGONAL_REACH, 0, 16);
UJ_REQUIRE(UNJAG_GAIN, 1, 8);
UJ_REQUIRE(UNJAG_FALLOFF, 1, 255);
UJ_REQUIRE(UNJAG_DEPTH_GAIN, 1, 255);

_Static_assert((1ULL << 10 | 1ULL << 12 | 1ULL << 29 | 1ULL << 39) >> UNJAG_SEARCH & 1,
               "UNJAG_SEARCH is 10, 12, 29 or 39");
_Static_assert((1 << 2 | 1 << 4 | 1 << 8) >> UNJAG_SHARPNESS & 1, "UNJAG_SHARPNESS is 2, 4 or 8");
_Static_assert((1 << 4 | 1 << 8) >> UNJAG_SAMPLES & 1, "UNJAG_SAMPLES is 4 or 8");

#endif
