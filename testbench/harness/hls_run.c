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

static uint32_t *words_of(const frame *in)
{
    beat *beats = beats_of(in, hls_format);
    uint32_t *words = allocate(beat_count(in, hls_format), sizeof *words);
    for (size_t i = 0; i < beat_count(in, hls_format); i++)
        words[i] =
            beats[i].data[0] | (uint32_t)beats[i].data[1] << 8 | (uint32_t)beats[i].data[2] << 16 |
            (beats[i].starts_frame ? UNJAG_HLS_USER : 0U) |
            (beats[i].ends_line ? UNJAG_HLS_LAST : 0U) | (beats[i].keeps ? UNJAG_HLS_KEEP : 0U);
    free(beats);
    return words;
}

/* Its marks are `shift` bits higher than a pixel's. Any stray bit above them stays in the data. */
static beat beat_of(uint64_t word, unsigned shift)
{
    const uint64_t user = (uint64_t)UNJAG_HLS_USER << shift,
                   last = (uint64_t)UNJAG_HLS_LAST << shift;
    beat b = {.starts_frame = word & user, .ends_line = word & last};
    put_bits(b.data, 0, 56, word & ~(user | last));
    return b;
}

void hls_run(const frame *in, const unjag_config *config, const core_settings *settings,
             beat *out[OUTS])
{
    const size_t count = (size_t)in->width * in->height;
    for (size_t i = 0; i < OUTS; i++)
        out[i] = allocate(count, sizeof *out[i]);
    hls_streams s = {.source = words_of(in),
                     .plane = allocate(count, sizeof *s.plane),
                     .motion = stream_of(in, config, SIDE_MOTION, 0),
                     .previous = in->resets_history ? NULL : stream_of(in, config, SIDE_HISTORY, 0),
                     .sink = allocate(count, sizeof *s.sink),
                     .history = allocate(count, sizeof *s.history)};
    for (size_t n = 0; n < PLANE_STREAMS; n++)
        s.planes[n] = stream_of(in, config, SIDE_PLANE, n);
    for (size_t i = 0; i < count; i++)
        s.plane[i] = (uint32_t)s.planes[0][i];
    for (size_t y = in->keep.top; y < in->keep.bottom && y < in->height; y++)
        for (size_t x = in->keep.left; x < in->keep.right && x < in->width; x++)
            s.source[y * in->width + x] |= UNJAG_HLS_KEEP;
    model_hls_top(&s, settings);
    for (size_t i = 0; i < count; i++) {
        out[OUT_VIDEO][i] = beat_of(s.sink[i], 0);
        out[OUT_HISTORY][i] = beat_of(s.history[i], UNJAG_HLS_HISTORY_SHIFT);
    }
    void *const used[] = {s.source, s.plane,    s.planes[0], s.planes[1], s.planes[2],
                          s.motion, s.previous, s.sink,      s.history};
    for (size_t i = 0; i < sizeof used / sizeof *used; i++)
        free(used[i]);
}
