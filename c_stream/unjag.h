/* unjag: post-process anti-aliasing for streams of rows.
 *
 * The library is freestanding: it has no heap, no floating point and no state outside the workspace
 * that the caller lends it. A stream belongs to one thread at a time; streams are independent.
 *
 * SPDX-License-Identifier: MIT */
#ifndef UNJAG_H
#define UNJAG_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define UNJAG_VERSION      "0.1.0"
#define UNJAG_MAX_SIZE     65535 /* of width and height, in pixels */
#define UNJAG_SHARE_ONE    4096  /* a whole share in UNJAG_PLANE_WEIGHTS */
#define UNJAG_MESSAGE_SIZE 256   /* the room for a message of unjag_configure */

/* A non-negative constant in Q16.16, which is libfixmath's fix16_t. */
#define UNJAG_Q16(constant) (((int32_t)((constant)*131072.0) + 1) / 2)

typedef enum {
    UNJAG_OK,
    UNJAG_AGAIN, /* no error: unjag_pull needs more input first */
    UNJAG_ERROR_NULL,
    UNJAG_ERROR_CONFIG,
    UNJAG_ERROR_FILTER,
    UNJAG_ERROR_PRESET,
    UNJAG_ERROR_FORMAT,
    UNJAG_ERROR_SIZE,
    UNJAG_ERROR_CPU,
    UNJAG_ERROR_EDGES,
    UNJAG_ERROR_THRESHOLD,
    UNJAG_ERROR_REACH,
    UNJAG_ERROR_DIAGONAL_REACH,
    UNJAG_ERROR_BLEND,
    UNJAG_ERROR_WORKSPACE,
    UNJAG_ERROR_PLANE,
    UNJAG_ERROR_ORDER,
    UNJAG_ERROR_STRIDE,
    UNJAG_ERROR_BAND,
    UNJAG_ERROR_FRACTION,
    UNJAG_ERROR_SEARCH,
    UNJAG_ERROR_SHARPNESS,
    UNJAG_ERROR_GAIN,
    UNJAG_ERROR_PASS,
    UNJAG_ERROR_MISSING_PLANE,
    UNJAG_ERROR_PLANE_THRESHOLD,
    UNJAG_ERROR_PREDICATION,
    UNJAG_ERROR_METRIC,
    UNJAG_ERROR_VIEW,
    UNJAG_ERROR_SAMPLES,
    UNJAG_ERROR_MOTION_LIMIT,
    UNJAG_ERROR_REJECT,
    UNJAG_ERROR_OPTION,
    UNJAG_ERROR_BITS,
    UNJAG_ERROR_DEEP,
    UNJAG_ERROR_PLANAR,
} unjag_status;

/* A sentence, without a full stop, that says what a status means. */
const char *unjag_message(unjag_status status);

/* ---- Configuration ---- */

typedef enum {
    UNJAG_BYPASS,
    UNJAG_SMAA,
    UNJAG_MLAA,
    UNJAG_MLAA_JIMENEZ,
    UNJAG_MLAA_BIRI,
    UNJAG_MLAA_EDGE,
    UNJAG_MLAA_HYBRID,
    UNJAG_SPUAA,
    UNJAG_FXAA,
    UNJAG_FXAA_CONSOLE,
    UNJAG_DLAA,
    UNJAG_DEAA,
    UNJAG_GBAA,
    UNJAG_SRAA,
    UNJAG_DIRECTIONAL,
    UNJAG_TAA,
    UNJAG_SMAA_T2X,
    UNJAG_SMAA_S2X,
    UNJAG_SMAA_4X,
    UNJAG_LUTAA,
    UNJAG_LUTAA_3X3,
    UNJAG_LUTAA_UI,
} unjag_filter;

/* Names give the order of bytes in memory. Colour is sRGB-encoded, and premultiplied colour is the
 * encoded value times alpha. RGB565 has red in the top bits of a word, and its low byte first on
 * every host; RGB565BE has the high byte first. An X comes out as it went in.
 *
 * With more than 8 bits, each byte of RGB888, RGBA, GRAY8 and the formats of YCbCr becomes a word
 * of two, with its low byte first and the sample in its low bits. */
typedef enum {
    UNJAG_RGB888,
    UNJAG_RGBA,
    UNJAG_BGRA,
    UNJAG_RGBA_PREMULTIPLIED,
    UNJAG_BGRA_PREMULTIPLIED,
    UNJAG_RGB565,
    UNJAG_GRAY8,
    UNJAG_RGB565BE,
    UNJAG_BGR888,
    UNJAG_RGBX,
    UNJAG_BGRX,

    UNJAG_X2RGB10 = 16, /* a word of four bytes, the low one first, with blue in its lowest bits */
    UNJAG_YCBCR,        /* 4:4:4 */
    UNJAG_UYVY,         /* 4:2:2, as Cb, Y, Cr, Y */
    UNJAG_YUYV,

    /* These take the planar calls alone. */
    UNJAG_YCBCR444P,
    UNJAG_YCBCR422P,
    UNJAG_YCBCR420P,
    UNJAG_NV12, /* 4:2:0, with Cb and Cr in turn in one plane */
} unjag_format;

/* In limited range black is 16 and white 235, times 4 for 10 bits, and so on. */
typedef enum {
    UNJAG_RANGE_USUAL, /* limited for YCbCr, and else full */
    UNJAG_RANGE_FULL,
    UNJAG_RANGE_LIMITED,
} unjag_range;

/* Every path gives the same bytes. */
typedef enum {
    UNJAG_CPU_AUTO,
    UNJAG_CPU_PORTABLE,
    UNJAG_CPU_AVX2,
    UNJAG_CPU_AVX512,
    UNJAG_CPU_NEON,
} unjag_cpu;

/* Bit flags, so that sources can be combined. At most one may be a source of colour edges. Each of
 * the last three has the filter read that plane, which its unjag_filter_info must list. */
typedef enum {
    UNJAG_EDGES_COLOR = 1 << 0,    /* the largest difference of a channel */
    UNJAG_EDGES_LUMA = 1 << 1,     /* the difference of luma */
    UNJAG_EDGES_RELATIVE = 1 << 2, /* as COLOR, with the threshold scaled by the darker pixel */
    UNJAG_EDGES_LAB = 1 << 3,      /* the distance in CIE Lab, over 100 */
    UNJAG_EDGES_LINEAR = 1 << 4,   /* the difference of linear light, over the brighter pixel's */
    UNJAG_EDGES_DEPTH = 1 << 5,    /* the difference of depth */
    UNJAG_EDGES_NORMAL = 1 << 6,   /* 1 less the product of the normals */
    UNJAG_EDGES_ID = 1 << 7,       /* any difference of id */
} unjag_edges;

/* Where UNJAG_PLANE_PREDICATE lowers the threshold of colour edges. */
typedef enum {
    UNJAG_PREDICATION_OFF,
    UNJAG_PREDICATION_STEPS,       /* where it changes by predicate_threshold */
    UNJAG_PREDICATION_RELATIVE,    /* likewise, with that threshold scaled by the lesser value */
    UNJAG_PREDICATION_BY_STRENGTH, /* everywhere, by its value: it is a picture of edges */
} unjag_predication;

/* How SRAA tells that two samples lie on one surface, and so which planes it reads. */
typedef enum {
    UNJAG_METRIC_NORMAL, /* depth and normal */
    UNJAG_METRIC_DEPTH,
    UNJAG_METRIC_PLANE, /* each one's distance to the other's plane, from depth and normal */
    UNJAG_METRIC_ID,
} unjag_metric;

/* The change that has TAA drop the previous frame's sample. */
typedef enum { UNJAG_REJECT_SPEED, UNJAG_REJECT_DEPTH, UNJAG_REJECT_COLOR } unjag_reject;

typedef enum { UNJAG_BLEND_LINEAR, UNJAG_BLEND_GAMMA } unjag_blend;

/* Always start from unjag_defaults. Later releases add fields at the end, and give them their
 * defaults for a program that does not know them. */
typedef struct {
    uint32_t config_size; /* set by unjag_defaults */
    uint32_t filter;      /* an unjag_filter, set by unjag_defaults */
    uint32_t width;       /* 1 to UNJAG_MAX_SIZE; no default */
    uint32_t height;      /* likewise */
    uint32_t format;      /* an unjag_format; RGB888 by default */
    uint32_t cpu;         /* an unjag_cpu; the fastest by default */

    /* A filter ignores those of the following that its unjag_filter_info does not list. */
    uint32_t edges;          /* unjag_edges */
    int32_t threshold;       /* the least difference that is an edge: Q16.16, above 0, at most 1 */
    uint32_t local_contrast; /* non-zero drops an edge beside one over twice as strong */
    uint32_t reach_x;        /* pixels searched each way along a horizontal edge, 1 to 64 */
    uint32_t reach_y;        /* likewise along a vertical edge; each costs a line of memory */
    uint32_t diagonal_reach; /* 0 (off) to 16; capped by reach_y */
    uint32_t corners;        /* non-zero keeps corners sharp */
    uint32_t blend;          /* an unjag_blend */

    /* Every int32_t is Q16.16. */
    int32_t threshold_min;   /* the floor under a threshold that follows brightness, 0 to 1 */
    uint32_t splitting;      /* non-zero ends a run where its contrast changes sign */
    uint32_t solved_heights; /* non-zero places the silhouette by the colours at each step */
    uint32_t search;         /* FXAA's steps along an edge, by its preset: 10, 12, 29 or 39 */
    int32_t subpixel;        /* how far FXAA softens detail of a single pixel, 0 to 1 */
    uint32_t sharpness;      /* FXAA Console's: 2 (soft), 4 or 8 */
    uint32_t detail;         /* non-zero has FXAA Console soften single pixels too */
    uint32_t soft;           /* non-zero is DLAA's softer variant */
    uint32_t gain;           /* of DLAA's short edges, 1 to 8 */
    uint32_t long_edges;     /* non-zero runs DLAA's pass for long edges */
    int32_t long_threshold;  /* how far one axis must lead the other in that pass, 0 to 1 */
    uint32_t packed;         /* non-zero has DEAA read distances of 2 bits, not 8 */

    int32_t depth_threshold;      /* the least difference of depth that is an edge, up to 1 */
    uint32_t relative_depth;      /* non-zero scales it by the nearer depth */
    int32_t normal_threshold;     /* likewise of normals, up to 1 */
    uint32_t predication;         /* an unjag_predication */
    int32_t predicate_threshold;  /* the least step of the predicate, up to 1 */
    int32_t predication_scale;    /* multiplies the threshold of colour edges, 1 to 5 */
    int32_t predication_strength; /* the part of that which a step takes off, 0 to 1 */
    uint32_t metric;              /* an unjag_metric */
    uint32_t falloff;             /* how fast SRAA's weights fall with the metric, 1 to 255 */
    uint32_t depth_gain;          /* what depth counts for in that metric, 1 to 255 */
    uint32_t gaussian;            /* non-zero has SRAA resolve by a narrow Gaussian, not a box */
    int32_t view_tangent;         /* of half the vertical field of view, up to 2 */
    int32_t near_depth;           /* from the eye to a depth of 0, in the unit of depth, 0 to 1 */
    uint32_t samples;             /* colour samples a pixel for the directional resolve, 4 or 8 */
    int32_t residual;             /* above this misfit of a ramp it keeps the box resolve, 0 to 1 */
    uint32_t motion_limit;        /* in pixels a frame, 1 to 16; SMAA caps it at reach_y + 2 */
    uint32_t reject;              /* an unjag_reject */
    int32_t speed_gain;           /* TAA's loss for each pixel of change in speed, 0 to 16 */
    uint32_t quincunx;            /* non-zero has TAA weigh five samples, not two */

    uint32_t masked; /* non-zero has any filter read UNJAG_PLANE_MASK */

    /* The morphological filters of one frame and the fitted ones find their weights in the top 8
     * bits, and blend at full depth. The others take only 8 bits, and filter luma as grey. */
    uint32_t bits;  /* of a sample, 8 to 16; 0 is 8, or 10 for X2RGB10 */
    uint32_t range; /* an unjag_range, for the formats that may be deep */
} unjag_config;

/* Fills in a filter's defaults, with the named preset, or its default one if `preset` is NULL. */
#define unjag_defaults(config, filter, preset)                                                     \
    unjag_defaults_sized(config, sizeof(unjag_config), filter, preset)
unjag_status unjag_defaults_sized(unjag_config *config, size_t config_size, unjag_filter filter,
                                  const char *preset);

/* Fills in a configuration from the program's options, by the program's rules. They come as a name
 * and a value in turn, in any order, and end with NULL:
 *
 *     {"filter", "smaa", "reach-y", "4", "raw", "rgb565be", "size", "320x240", NULL}
 *
 * A name may start with "--", and have _ for -. That of a plane, such as "depth", says that the
 * plane will be attached; its value is ignored, as that of "premultiplied" is. A failure leaves the
 * configuration as it was, and names the option and the cause in `message`, unless that is NULL.
 *
 * For a binding that lacks the struct, any larger buffer that is aligned to 4 bytes will do. */
#define unjag_configure(config, options, message)                                                  \
    unjag_configure_sized(config, sizeof(unjag_config), options, message)
unjag_status unjag_configure_sized(unjag_config *config, size_t config_size,
                                   const char *const *options, char message[UNJAG_MESSAGE_SIZE]);

/* Bytes in a pixel, which samples of two bytes double. It is 0 for a format that is planar, unknown
 * or left out of the build. */
size_t unjag_pixel_size(unjag_format format);

/* The path that a request gives on this machine, or UNJAG_CPU_AUTO if it cannot run here. */
unjag_cpu unjag_resolve_cpu(unjag_cpu request);

/* ---- The filters ---- */

typedef enum {
    UNJAG_SETTING_EDGES,
    UNJAG_SETTING_THRESHOLD,
    UNJAG_SETTING_LOCAL_CONTRAST,
    UNJAG_SETTING_REACH_X,
    UNJAG_SETTING_REACH_Y,
    UNJAG_SETTING_DIAGONAL_REACH,
    UNJAG_SETTING_CORNERS,
    UNJAG_SETTING_BLEND,
    UNJAG_SETTING_THRESHOLD_MIN,
    UNJAG_SETTING_SPLITTING,
    UNJAG_SETTING_SOLVED_HEIGHTS,
    UNJAG_SETTING_SEARCH,
    UNJAG_SETTING_SUBPIXEL,
    UNJAG_SETTING_SHARPNESS,
    UNJAG_SETTING_DETAIL,
    UNJAG_SETTING_SOFT,
    UNJAG_SETTING_GAIN,
    UNJAG_SETTING_LONG_EDGES,
    UNJAG_SETTING_LONG_THRESHOLD,
    UNJAG_SETTING_PACKED,
    UNJAG_SETTING_DEPTH_THRESHOLD,
    UNJAG_SETTING_RELATIVE_DEPTH,
    UNJAG_SETTING_NORMAL_THRESHOLD,
    UNJAG_SETTING_PREDICATION,
    UNJAG_SETTING_PREDICATE_THRESHOLD,
    UNJAG_SETTING_PREDICATION_SCALE,
    UNJAG_SETTING_PREDICATION_STRENGTH,
    UNJAG_SETTING_METRIC,
    UNJAG_SETTING_FALLOFF,
    UNJAG_SETTING_DEPTH_GAIN,
    UNJAG_SETTING_GAUSSIAN,
    UNJAG_SETTING_VIEW_TANGENT,
    UNJAG_SETTING_NEAR_DEPTH,
    UNJAG_SETTING_SAMPLES,
    UNJAG_SETTING_RESIDUAL,
    UNJAG_SETTING_MOTION_LIMIT,
    UNJAG_SETTING_REJECT,
    UNJAG_SETTING_SPEED_GAIN,
    UNJAG_SETTING_QUINCUNX,
} unjag_setting;

/* Pictures beside the colour, of the same size, that a filter reads or writes. */
typedef enum {
    /* Output, a byte a pixel: bit 0 for an edge on its left, bit 1 for an edge above it. With
     * splitting, bits 2 and 3 are set for those of them across which R + G + B rises. */
    UNJAG_PLANE_EDGES,
    /* Output, four uint16_t a pixel: its shares of the pixels above, below, left and right. */
    UNJAG_PLANE_WEIGHTS,
    /* Input, four bytes a pixel: how far its triangle's edge lies to the left, right, above and
     * below, in 255ths of a pixel; 255 is one or more. If packed, one byte: two bits each, from the
     * lowest, in thirds. */
    UNJAG_PLANE_DISTANCES,
    /* Input, a uint16_t a pixel: how far its triangle's nearest edge lies along one axis. Bits 11:0
     * are in 4096ths of a pixel; 4095 is one or more. Bit 12 is set for left or up, and bit 13 for
     * the vertical axis. */
    UNJAG_PLANE_OFFSETS,

    /* The next three are inputs with four numbers each. SRAA reads them all, for its samples in
     * turn, and other filters only the first. */

    /* A uint16_t a pixel: linear depth in the view, from 0, near, to 65535, far. */
    UNJAG_PLANE_DEPTH,
    /* Three bytes a pixel: (n + 1) / 2 in view space, with x right, y down and z from the eye. */
    UNJAG_PLANE_NORMAL = UNJAG_PLANE_DEPTH + 4,
    /* A byte a pixel: the number of an object or a primitive, hashed. */
    UNJAG_PLANE_ID = UNJAG_PLANE_NORMAL + 4,
    /* Input, a byte a pixel: anything that changes at true edges, or the strength of an edge. */
    UNJAG_PLANE_PREDICATE = UNJAG_PLANE_ID + 4,
    /* Input, in the stream's format, with seven numbers: the second colour sample, the third, and
     * so on. The first is the picture that is pushed. */
    UNJAG_PLANE_SAMPLE,
    /* Input, two uint16_t a pixel: x and y from it to where it was in the previous frame, without
     * jitter, in 256ths of a pixel, plus 32768. */
    UNJAG_PLANE_VELOCITY = UNJAG_PLANE_SAMPLE + 7,
    /* Output of one frame and input of the next: the picture before it is blended in time, in the
     * stream's format, and a uint16_t a pixel for its speed or depth. */
    UNJAG_PLANE_HISTORY,
    UNJAG_PLANE_HISTORY_TAG,
    /* Input, a byte a pixel: 0 keeps the pixel, as unjag_set_keep does. Any filter reads it if its
     * configuration is masked, so no unjag_filter_info lists it. */
    UNJAG_PLANE_MASK,
} unjag_plane;

/* Bytes in a pixel of a plane that a filter so configured reads. It is 0 for any other plane, and
 * for a configuration that is not from unjag_defaults. */
size_t unjag_input_size(const unjag_config *config, unjag_plane plane);

typedef struct {
    const char *name;
    const char *summary;
    const char *const *presets; /* their names, ending with NULL */
    uint64_t settings;          /* bit n is set if the filter reads unjag_setting n */
    uint64_t planes;            /* bit n is set if it takes unjag_plane n */
} unjag_filter_info;

/* Filters are numbered from 0 without gaps. Returns NULL past the last, and for one that a
 * build for firmware leaves out. */
const unjag_filter_info *unjag_describe(unjag_filter filter);

/* ---- Streams ---- */

typedef struct unjag_stream unjag_stream;

/* Checks a configuration and gives the bytes of workspace that it needs, whatever its height.
 * That can differ between releases. */
unjag_status unjag_workspace_size(const unjag_config *config, size_t *size);

/* Makes a stream inside `workspace`, which may have any alignment and must stay where it is.
 * There is nothing to close. */
unjag_status unjag_open(const unjag_config *config, void *workspace, size_t size,
                        unjag_stream **stream);

/* Output row y is ready once input row y + unjag_delay, or the last, has been pushed. */
uint32_t unjag_delay(const unjag_stream *stream);

/* Attaches a plane for the filter to write, or detaches it if `rows` is NULL. Its row for the nth
 * row of a frame or band is at rows + n * stride bytes; with a stride of 0, one buffer serves each
 * row in turn. */
unjag_status unjag_set_output_plane(unjag_stream *stream, unjag_plane plane, void *rows,
                                    ptrdiff_t stride);

/* Likewise for a plane that the filter reads, at any alignment. Each must be attached before a row
 * is filtered. Its rows are copied when those of the colour are, so a band reads its margins too.
 */
unjag_status unjag_set_input_plane(unjag_stream *stream, unjag_plane plane, const void *rows,
                                   ptrdiff_t stride);

/* For a temporal filter, before each frame or band: the frame's number, whose parity gives its
 * jitter, and whether the history is to be reset, as at the first frame and at a cut. Such a frame
 * comes out unblended, and needs no history attached. Other filters ignore both. */
unjag_status unjag_set_frame(unjag_stream *stream, uint32_t number, int resets_history);

/* Right and bottom are the first column and row outside it. */
typedef struct {
    uint32_t left, top, right, bottom;
} unjag_rectangle;

/* Keeps the pixels of a rectangle, in every row that comes out from now on. A kept pixel comes out
 * as it went in, or as its first sample did. Other pixels and the output planes, history included,
 * are as if none were kept. The rectangle may leave the frame; NULL or an empty one keeps none.
 * A build for firmware that leaves regions out refuses any other, and the mask, with
 * UNJAG_ERROR_PLANE. */
unjag_status unjag_set_keep(unjag_stream *stream, const unjag_rectangle *area);

/* Takes a copy of the next row. Every row that is ready must have been pulled. Once a frame's last
 * row has been pulled, the next push starts another frame. */
unjag_status unjag_push(unjag_stream *stream, const void *row);

/* Writes the next filtered row, or returns UNJAG_AGAIN if none is ready. */
unjag_status unjag_pull(unjag_stream *stream, void *row);

/* Drops a frame that is under way, so that the next push starts a new one. */
void unjag_restart(unjag_stream *stream);

/* Filters a whole frame, dropping any that is under way. The pointers are to the top row; strides
 * are in bytes and may be negative. The frames are either the same, stride and all, or apart. */
unjag_status unjag_frame(unjag_stream *stream, const void *in, ptrdiff_t in_stride, void *out,
                         ptrdiff_t out_stride);

/* Filters `count` rows of a frame, from row `first`, to the same bytes as unjag_frame gives. The
 * pointers are to row `first`. It also reads up to unjag_delay + 1 rows of the frame on either side
 * of the band, so only a band that is the whole frame can be filtered in place. */
unjag_status unjag_band(unjag_stream *stream, uint32_t first, uint32_t count, const void *in,
                        ptrdiff_t in_stride, void *out, ptrdiff_t out_stride);

/* ---- Planar YCbCr ---- */

/* The top rows and the strides of Y, Cb and Cr. NV12 has only the first two. Subsampled chroma has
 * half the width or height, rounded up. */
typedef struct {
    void *rows[3];
    ptrdiff_t strides[3];
} unjag_planar;

/* As unjag_frame, plane by plane. The input is only read. Subsampled chroma is copied, unless its
 * planes are the same in both. For interlaced video, filter each field as a frame. */
unjag_status unjag_planar_frame(unjag_stream *stream, const unjag_planar *in,
                                const unjag_planar *out);

/* As unjag_band. In 4:2:0, `first` must be even. */
unjag_status unjag_planar_band(unjag_stream *stream, uint32_t first, uint32_t count,
                               const unjag_planar *in, const unjag_planar *out);

/* ---- Partial updates, for a configuration that reads no plane, and so has no mask ---- */

/* Grows a rectangle of the frame by as far as the filter spreads a change, up to the frame's
 * border. If only its pixels change in the input, only those of the grown one do in the output. */
unjag_status unjag_grow_rectangle(const unjag_config *config, unjag_rectangle *area);

/* Filters a rectangle of a frame to the same bytes as unjag_frame gives. The pointers are to its
 * top left pixel. It reads all of the grown rectangle around it, so the output must lie apart.
 *
 * It keeps nothing in the workspace, and ends any stream that was there. unjag_workspace_size and a
 * row of the frame are enough for any rectangle, and a narrow one needs less. */
unjag_status unjag_filter_rectangle(const unjag_config *config, void *workspace, size_t size,
                                    const unjag_rectangle *area, const void *in,
                                    ptrdiff_t in_stride, void *out, ptrdiff_t out_stride);

/* ---- The passes of mlaa-hybrid, one at a time ----
 *
 * Each takes a whole frame, dropping any that is under way, and keeps nothing: they may run on
 * three streams of one configuration, of 8 bits in full range and not YCbCr.
 * Between them lie UNJAG_PLANE_EDGES and UNJAG_PLANE_WEIGHTS,
 * at any alignment. Together they give the bytes of unjag_frame. */

/* Only this one reads the input planes, but for the mask. */
unjag_status unjag_edges_pass(unjag_stream *stream, const void *in, ptrdiff_t in_stride,
                              void *edges, ptrdiff_t edges_stride);

/* Ignores edges on the frame's border. */
unjag_status unjag_weights_pass(unjag_stream *stream, const void *edges, ptrdiff_t edges_stride,
                                void *weights, ptrdiff_t weights_stride);

/* Ignores shares of pixels outside the frame, and caps the others just below a half. The frames are
 * either the same, stride and all, or apart. Only this one keeps pixels, by the stream's rectangle
 * and mask. */
unjag_status unjag_blend_pass(unjag_stream *stream, const void *in, ptrdiff_t in_stride,
                              const void *weights, ptrdiff_t weights_stride, void *out,
                              ptrdiff_t out_stride);

#ifdef __cplusplus
}
#endif

#endif
