/* One variant's simulated core and HLS top. model.cpp is built anew for each variant; the rest of
 * the harness is plain C, and the same for all. */
#ifndef UNJAG_HARNESS_MODEL_H
#define UNJAG_HARNESS_MODEL_H

#include "hls/unjag_hls.h"

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    uint16_t width, height, threshold;
    bool bypass;
    uint16_t keep_left, keep_top, keep_right, keep_bottom;
    bool odd_frame, resets_history;
} core_settings;

enum { PLANE_STREAMS = 3 }; /* of an unjag_hls_wide_top */

typedef struct {
    uint64_t part[PLANE_STREAMS];
} plane_data;

typedef struct {
    plane_data data;
    bool starts_frame, ends_line;
} plane_word;

/* A core's inputs beside the video. */
enum { SIDE_PLANE, SIDE_MOTION, SIDE_HISTORY, SIDES };

typedef struct {
    plane_word word;
    size_t size; /* in bytes */
    bool valid;
} side_input;

/* A clock's worth of the video, or of the history that comes out. It has no gaps, for memcmp. */
enum { MOST_TDATA_BYTES = 18 };
typedef struct {
    uint8_t data[MOST_TDATA_BYTES]; /* from TDATA's lowest byte */
    uint8_t keeps;                  /* the mask's bit for each lane, on the way in */
    bool starts_frame, ends_line;
} beat;

enum { OUT_VIDEO, OUT_HISTORY, OUTS };

typedef struct {
    bool reset, valid, ready[OUTS];
    beat word;
    core_settings settings;
    uint8_t clear_faults;
    side_input sides[SIDES];
} core_inputs;

typedef struct {
    bool ready, side_ready[SIDES], valid[OUTS];
    beat word[OUTS];
    uint8_t faults;
} core_outputs;

enum {
    FAULT_SHORT_LINE = 1,
    FAULT_LONG_LINE = 2,
    FAULT_SHORT_FRAME = 4,
    FAULT_LONG_FRAME = 8,
    FAULT_SIZE = 16,
    FAULT_BLANKING = 32,
    FAULT_PLANE = 32,
    FAULT_MOTION = 64,
    FAULT_HISTORY = 128,
};

typedef struct core core;

extern const char *const model_variant;
extern const uint32_t model_slowness; /* how many times longer than a core it may stay quiet */

/* The streams of every kind of top. Each takes those that it has. */
typedef struct {
    uint32_t *source, *plane;
    uint64_t *planes[PLANE_STREAMS], *motion, *previous;
    uint32_t *sink;
    uint64_t *history;
} hls_streams;

void model_hls_top(const hls_streams *streams, const core_settings *settings);

/* Every register and memory starts random. `waveform` names a VCD file, or is NULL. */
core *core_open(uint32_t seed, const char *waveform);
void core_close(core *c);

/* The outputs as they stand. They come from registers, so they cannot depend on this clock's
 * inputs; core_clock returns false if they did. */
core_outputs core_look(const core *c);
bool core_clock(core *c, const core_inputs *inputs);

#ifdef __cplusplus
}
#endif

#endif
