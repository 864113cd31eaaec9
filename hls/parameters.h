/* The parameters of the tops, as those of the cores. Each top defines UJ_TOP as its unjag_filter,
 * and the defaults are that filter's. */
#ifndef UNJAG_HLS_PARAMETERS_H
#define UNJAG_HLS_PARAMETERS_H

#include "description/sets.h"

#ifndef UNJAG_MAX_WIDTH
#define UNJAG_MAX_WIDTH ((int)UJ_DEFAULT_MAX_WIDTH)
#endif
_Static_assert((UNJAG_MAX_WIDTH) >= UJ_LEAST_SIZE && (UNJAG_MAX_WIDTH) <= UNJAG_MAX_SIZE,
               "UNJAG_MAX_WIDTH is from 16 to 65535");

/* Of the planes that a morphological top reads. It picks the top's name and ports, which the
 * preprocessor cannot work out from the names in UNJAG_EDGES. */
#ifndef UNJAG_PLANE_BYTES
#define UNJAG_PLANE_BYTES 0
#endif

/* Non-zero has a top of colour, or a morphological one, heed UNJAG_HLS_KEEP. */
#ifndef UNJAG_MASKED
#define UNJAG_MASKED 0
#endif

/* Fractions are in Q16.16, as UNJAG_Q16 gives them. */
/* clang-format off */
/* BEGIN GENERATED hls_parameters */
#ifndef UNJAG_EDGES /* the difference that makes an edge, or several: color,depth */
#define UNJAG_EDGES (UJ_TOP == UNJAG_SMAA ? UNJAG_EDGES_COLOR : \
    UJ_TOP == UNJAG_MLAA_BIRI ? UNJAG_EDGES_LAB : \
    UJ_TOP == UNJAG_MLAA_EDGE ? UNJAG_EDGES_RELATIVE : \
    UJ_TOP == UNJAG_MLAA_HYBRID ? UNJAG_EDGES_LINEAR : \
    UJ_TOP == UNJAG_SMAA_T2X ? UNJAG_EDGES_COLOR : \
    UJ_TOP == UNJAG_SMAA_S2X ? UNJAG_EDGES_COLOR : \
    UJ_TOP == UNJAG_SMAA_4X ? UNJAG_EDGES_COLOR : \
    UNJAG_EDGES_LUMA)
#endif
#ifndef UNJAG_LOCAL_CONTRAST /* drop an edge beside one over twice as strong */
#define UNJAG_LOCAL_CONTRAST (UJ_TOP == UNJAG_SMAA ? 1 : \
    UJ_TOP == UNJAG_SMAA_T2X ? 1 : \
    UJ_TOP == UNJAG_SMAA_S2X ? 1 : \
    UJ_TOP == UNJAG_SMAA_4X ? 1 : \
    0)
#endif
#ifndef UNJAG_REACH_X /* pixels searched left and right */
#define UNJAG_REACH_X (UJ_TOP == UNJAG_MLAA_JIMENEZ ? 16 : \
    UJ_TOP == UNJAG_SPUAA ? 63 : \
    32)
#endif
_Static_assert((UNJAG_REACH_X) >= 1 && (UNJAG_REACH_X) <= 64, "UNJAG_REACH_X is from 1 to 64");
#ifndef UNJAG_REACH_Y /* pixels searched up and down, at a line buffer each */
#define UNJAG_REACH_Y (16)
#endif
_Static_assert((UNJAG_REACH_Y) >= 1 && (UNJAG_REACH_Y) <= 64, "UNJAG_REACH_Y is from 1 to 64");
#ifndef UNJAG_DIAGONAL_REACH /* pixels searched along diagonals, within the vertical reach */
#define UNJAG_DIAGONAL_REACH (8)
#endif
_Static_assert((UNJAG_DIAGONAL_REACH) >= 0 && (UNJAG_DIAGONAL_REACH) <= 16, "UNJAG_DIAGONAL_REACH is from 0 to 16");
#ifndef UNJAG_CORNERS /* keep corners sharp */
#define UNJAG_CORNERS (1)
#endif
#ifndef UNJAG_BLEND /* mix in linear light, or as stored */
#define UNJAG_BLEND (UNJAG_BLEND_LINEAR)
#endif
#ifndef UNJAG_THRESHOLD_MIN /* the floor under a threshold that follows brightness */
#define UNJAG_THRESHOLD_MIN (UJ_TOP == UNJAG_FXAA ? UNJAG_Q16(0.0833) : \
    UJ_TOP == UNJAG_FXAA_CONSOLE ? UNJAG_Q16(0.05) : \
    UNJAG_Q16(0.0625))
#endif
#ifndef UNJAG_SPLITTING /* end a run where its contrast changes sign */
#define UNJAG_SPLITTING (UJ_TOP == UNJAG_MLAA_EDGE ? 1 : \
    0)
#endif
#ifndef UNJAG_SOLVED_HEIGHTS /* place the silhouette by the colours at each step */
#define UNJAG_SOLVED_HEIGHTS (UJ_TOP == UNJAG_MLAA_EDGE ? 1 : \
    0)
#endif
#ifndef UNJAG_SEARCH /* the preset of FXAA's search along an edge */
#define UNJAG_SEARCH (12)
#endif
_Static_assert((UNJAG_SEARCH) == 10 || (UNJAG_SEARCH) == 12 || (UNJAG_SEARCH) == 29 || (UNJAG_SEARCH) == 39, "UNJAG_SEARCH is 10, 12, 29 or 39");
#ifndef UNJAG_SUBPIXEL /* how far single pixels are softened */
#define UNJAG_SUBPIXEL (UNJAG_Q16(0.75))
#endif
#ifndef UNJAG_SHARPNESS /* how closely the blur follows an edge */
#define UNJAG_SHARPNESS (8)
#endif
_Static_assert((UNJAG_SHARPNESS) == 2 || (UNJAG_SHARPNESS) == 4 || (UNJAG_SHARPNESS) == 8, "UNJAG_SHARPNESS is 2, 4 or 8");
#ifndef UNJAG_DETAIL /* soften single pixels too */
#define UNJAG_DETAIL (0)
#endif
#ifndef UNJAG_SOFT /* DLAA's softer variant */
#define UNJAG_SOFT (0)
#endif
#ifndef UNJAG_GAIN /* how strongly a short edge is blurred */
#define UNJAG_GAIN (3)
#endif
_Static_assert((UNJAG_GAIN) >= 1 && (UNJAG_GAIN) <= 8, "UNJAG_GAIN is from 1 to 8");
#ifndef UNJAG_LONG_EDGES /* run the pass for long edges */
#define UNJAG_LONG_EDGES (1)
#endif
#ifndef UNJAG_LONG_THRESHOLD /* how far one axis must lead for a long edge */
#define UNJAG_LONG_THRESHOLD (UNJAG_Q16(0.2))
#endif
#ifndef UNJAG_PACKED /* the distances have 2 bits each, in one channel */
#define UNJAG_PACKED (0)
#endif
#ifndef UNJAG_DEPTH_THRESHOLD /* the least step of depth that is an edge */
#define UNJAG_DEPTH_THRESHOLD (UNJAG_Q16(0.01))
#endif
#ifndef UNJAG_RELATIVE_DEPTH /* scale the threshold of depth by the nearer depth */
#define UNJAG_RELATIVE_DEPTH (0)
#endif
#ifndef UNJAG_NORMAL_THRESHOLD /* the least turn of the normal that is an edge */
#define UNJAG_NORMAL_THRESHOLD (UNJAG_Q16(0.1))
#endif
#ifndef UNJAG_PREDICATION /* how the predicate plane is read */
#define UNJAG_PREDICATION (UNJAG_PREDICATION_OFF)
#endif
#ifndef UNJAG_PREDICATE_THRESHOLD /* the least step of the predicate that counts */
#define UNJAG_PREDICATE_THRESHOLD (UNJAG_Q16(0.01))
#endif
#ifndef UNJAG_PREDICATION_SCALE /* multiplies the threshold under predication */
#define UNJAG_PREDICATION_SCALE (UNJAG_Q16(2))
#endif
#ifndef UNJAG_PREDICATION_STRENGTH /* the part of that threshold which a step takes off */
#define UNJAG_PREDICATION_STRENGTH (UNJAG_Q16(0.4))
#endif
#ifndef UNJAG_METRIC /* how samples are found to be on one surface */
#define UNJAG_METRIC (UNJAG_METRIC_NORMAL)
#endif
#ifndef UNJAG_FALLOFF /* how fast weights fall with the metric */
#define UNJAG_FALLOFF (128)
#endif
_Static_assert((UNJAG_FALLOFF) >= 1 && (UNJAG_FALLOFF) <= 255, "UNJAG_FALLOFF is from 1 to 255");
#ifndef UNJAG_DEPTH_GAIN /* what depth counts for in the metric */
#define UNJAG_DEPTH_GAIN (16)
#endif
_Static_assert((UNJAG_DEPTH_GAIN) >= 1 && (UNJAG_DEPTH_GAIN) <= 255, "UNJAG_DEPTH_GAIN is from 1 to 255");
#ifndef UNJAG_GAUSSIAN /* resolve by a narrow Gaussian, not a box */
#define UNJAG_GAUSSIAN (0)
#endif
#ifndef UNJAG_VIEW_TANGENT /* the tangent of half the vertical field of view */
#define UNJAG_VIEW_TANGENT (UNJAG_Q16(0.57735))
#endif
#ifndef UNJAG_NEAR_DEPTH /* from the eye to a depth of 0, in the unit of depth */
#define UNJAG_NEAR_DEPTH (UNJAG_Q16(0))
#endif
#ifndef UNJAG_SAMPLES /* colour samples a pixel */
#define UNJAG_SAMPLES (4)
#endif
_Static_assert((UNJAG_SAMPLES) == 4 || (UNJAG_SAMPLES) == 8, "UNJAG_SAMPLES is 4 or 8");
#ifndef UNJAG_RESIDUAL /* the misfit of a ramp above which a box is kept */
#define UNJAG_RESIDUAL (UNJAG_Q16(0.24))
#endif
#ifndef UNJAG_MOTION_LIMIT /* pixels a frame that are followed */
#define UNJAG_MOTION_LIMIT (8)
#endif
_Static_assert((UNJAG_MOTION_LIMIT) >= 1 && (UNJAG_MOTION_LIMIT) <= 16, "UNJAG_MOTION_LIMIT is from 1 to 16");
#ifndef UNJAG_REJECT /* the change that drops the previous sample */
#define UNJAG_REJECT (UNJAG_REJECT_SPEED)
#endif
#ifndef UNJAG_SPEED_GAIN /* the loss for each pixel of change in speed */
#define UNJAG_SPEED_GAIN (UNJAG_Q16(1))
#endif
#ifndef UNJAG_QUINCUNX /* weigh five samples, not two */
#define UNJAG_QUINCUNX (0)
#endif
/* END GENERATED */
/* clang-format on */

#endif
