#include "hls_run.h"

#include <stdlib.h>

/* One of the 64-bit streams that a side's words are cut into. Zeros if the filter has none. */
static uint64_t *stream_of(const frame *in, const unjag_config *config, size_t side, size_t part)
{
    const size_t count = (size_t)in->width * in->height;
    plane_data *words = side_words_of(in, config, side);
    uint64_t *stream = allocate(count, sizeof *stream);
    for (size_t i = 0; words && i < count; i++)
        stream[i] = words[i].part[part];
    free(words);
    return stream;
}

void hls_run(const frame *in, const unjag_config *config, const core_settings *settings,
             uint64_t *out[OUTS])
{
    const size_t count = (size_t)in->width * in->height;
    for (size_t i = 0; i < OUTS; i++)
        out[i] = allocate(count, sizeof *out[i]);
    hls_streams s = {.source = words_of(in),
                     .plane = allocate(count, sizeof *s.plane),
                     .motion = stream_of(in, config, SIDE_MOTION, 0),
                     .previous = in->resets_history ? NULL : stream_of(in, config, SIDE_HISTORY, 0),
                     .sink = allocate(count, sizeof *s.sink),
                     .history = out[OUT_HISTORY]};
    for (size_t n = 0; n < PLANE_STREAMS; n++)
        s.planes[n] = stream_of(in, config, SIDE_PLANE, n);
    for (size_t i = 0; i < count; i++)
        s.plane[i] = (uint32_t)s.planes[0][i];
    for (size_t y = in->keep.top; y < in->keep.bottom && y < in->height; y++)
        for (size_t x = in->keep.left; x < in->keep.right && x < in->width; x++)
            s.source[y * in->width + x] |= UNJAG_HLS_KEEP;
    model_hls_top(&s, settings);
    for (size_t i = 0; i < count; i++)
        out[OUT_VIDEO][i] = s.sink[i];
    void *const used[] = {s.source,    s.plane,  s.planes[0], s.planes[1],
                          s.planes[2], s.motion, s.previous,  s.sink};
    for (size_t i = 0; i < sizeof used / sizeof *used; i++)
        free(used[i]);
}
