/* Tops for high-level synthesis. Each filters one frame of RGB888 from a stream of words to
 * another.
 *
 * The choice of stages is fixed when a top is built, by the macros in parameters.h. */
#ifndef UNJAG_HLS_H
#define UNJAG_HLS_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A word is a pixel as in AXI4-Stream Video's TDATA (green 7:0, blue 15:8, red 23:16), and these
 * marks. The tops count pixels, so they ignore the first two on the way in, and set them on the way
 * out. */
enum {
    UNJAG_HLS_PIXEL = (1 << 24) - 1,
    UNJAG_HLS_USER = 1 << 24, /* a frame's first pixel */
    UNJAG_HLS_LAST = 1 << 25, /* a line's last */
    UNJAG_HLS_KEEP = 1 << 26, /* on the way in, with UNJAG_MASKED: leave it unfiltered */
};

/* Reads and writes width * height words, in order. The width is from 16 to UNJAG_MAX_WIDTH and the
 * height at least 16; at any other size nothing moves. The threshold is in 4080ths. */
typedef void unjag_hls_top(const uint32_t *source, uint32_t *sink, uint16_t width, uint16_t height,
                           uint16_t threshold);

/* Likewise, and reads as many words of a plane. Each has a pixel of it in its lowest bits, the
 * first channel lowest, and no marks. */
typedef void unjag_hls_plane_top(const uint32_t *source, const uint32_t *plane, uint32_t *sink,
                                 uint16_t width, uint16_t height, uint16_t threshold);

/* Likewise for wider planes. A pixel's are laid out as on a core's stream of planes, and cut into
 * words of 64 bits from the lowest. A top leaves unread the streams that it does not need. */
typedef void unjag_hls_wide_top(const uint32_t *source, const uint64_t *planes0,
                                const uint64_t *planes1, const uint64_t *planes2, uint32_t *sink,
                                uint16_t width, uint16_t height, uint16_t threshold);

/* A temporal top also reads a pixel's motion and writes its history, as on a core's streams, with
 * the history's marks moved up by UNJAG_HLS_HISTORY_SHIFT. `previous` is what it wrote there for
 * the frame before, and is not read if `frame` resets the history. Only SMAA 4x reads `plane`. */
enum { UNJAG_HLS_ODD_FRAME = 1, UNJAG_HLS_RESET_HISTORY = 2, UNJAG_HLS_HISTORY_SHIFT = 16 };
typedef void unjag_hls_temporal_top(const uint32_t *source, const uint32_t *plane,
                                    const uint64_t *motion, const uint64_t *previous,
                                    uint32_t *sink, uint64_t *history, uint16_t width,
                                    uint16_t height, uint16_t threshold, uint16_t frame);

/* A morphological top takes the name with _planes when its macros have it read a plane, and
 * UNJAG_PLANE_BYTES gives the size of their word. */
/* BEGIN GENERATED hls_tops */
unjag_hls_top unjag_hls_bypass;
unjag_hls_top unjag_hls_smaa;
unjag_hls_wide_top unjag_hls_smaa_planes;
unjag_hls_top unjag_hls_mlaa;
unjag_hls_wide_top unjag_hls_mlaa_planes;
unjag_hls_top unjag_hls_mlaa_jimenez;
unjag_hls_wide_top unjag_hls_mlaa_jimenez_planes;
unjag_hls_top unjag_hls_mlaa_biri;
unjag_hls_wide_top unjag_hls_mlaa_biri_planes;
unjag_hls_top unjag_hls_mlaa_edge;
unjag_hls_wide_top unjag_hls_mlaa_edge_planes;
unjag_hls_top unjag_hls_mlaa_hybrid;
unjag_hls_wide_top unjag_hls_mlaa_hybrid_planes;
unjag_hls_top unjag_hls_spuaa;
unjag_hls_top unjag_hls_fxaa;
unjag_hls_top unjag_hls_fxaa_console;
unjag_hls_top unjag_hls_dlaa;
unjag_hls_plane_top unjag_hls_deaa;
unjag_hls_plane_top unjag_hls_gbaa;
unjag_hls_wide_top unjag_hls_sraa;
unjag_hls_wide_top unjag_hls_directional;
unjag_hls_temporal_top unjag_hls_taa;
unjag_hls_temporal_top unjag_hls_smaa_t2x;
unjag_hls_wide_top unjag_hls_smaa_s2x;
unjag_hls_temporal_top unjag_hls_smaa_4x;
unjag_hls_top unjag_hls_lutaa;
unjag_hls_top unjag_hls_lutaa_3x3;
unjag_hls_top unjag_hls_lutaa_ui;
/* END GENERATED */

#ifdef __cplusplus
}
#endif

#endif
