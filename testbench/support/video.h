/* Whole frames of deep colour or YCbCr. Their layouts are stated afresh, so that the library's own
 * are under test too. A refusal by the library ends the process. */
#ifndef UNJAG_SUPPORT_VIDEO_H
#define UNJAG_SUPPORT_VIDEO_H

#include "frame.h"

typedef struct {
    unjag_format format;
    uint32_t bits; /* never 0 */
    bool limited;
} video_format;

typedef struct {
    uint32_t width, height;
    video_format as;
    uint8_t *bytes; /* the planes in turn, with no gaps */
    size_t size;
} video_frame;

/* By a name that --raw takes, perhaps with ":BITS", and then ":full" or ":limited". */
bool video_format_named(const char *name, video_format *found);

bool video_is_ycbcr(const video_frame *v);

/* Those that are filtered: luma alone, three, or RGBA. */
unsigned video_channels(const video_frame *v);
uint32_t video_sample(const video_frame *v, uint32_t x, uint32_t y, unsigned channel);
void video_set_sample(const video_frame *v, uint32_t x, uint32_t y, unsigned channel,
                      uint32_t sample);

/* Of zeros. The caller frees its bytes, and likewise a copy's. */
video_frame video_new(uint32_t width, uint32_t height, video_format as);
video_frame video_copy(const video_frame *v);

/* The top 8 bits of the first channel, of three, or of four. */
frame video_tops(const video_frame *v, unjag_format format);

/* Which of those a filter finds its weights in. In 4:4:4 only edges of colour see the chroma. */
unjag_format video_seen_format(const video_frame *v, const unjag_config *config);

/* From a row, which in 4:2:0 is even. A packed format has only the first plane. */
unjag_planar video_rows(const video_frame *v, uint32_t first);

opened video_open(const video_frame *v, unjag_config config);
void video_band(unjag_stream *stream, const video_frame *in, const video_frame *out, uint32_t first,
                uint32_t count);
video_frame video_filtered(const video_frame *v, unjag_config config);

#endif
