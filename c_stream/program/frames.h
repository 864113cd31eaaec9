/* A frame that is held whole: planar, since its chroma comes after all its luma, or Y4M, which may
 * be interlaced. It is filtered in place in a context's `in`, and `out` has the rows of its planes.
 */
#ifndef UNJAG_PROGRAM_FRAMES_H
#define UNJAG_PROGRAM_FRAMES_H

#include "context.h"
#include "source.h"

/* The bytes that the source's current frame takes, with its planes. */
uint64_t frame_bytes_held(const source *in);

/* Makes room for it. Returns what went wrong, or NULL. */
const char *frame_reserve(context *ctx, const source *in);

/* `p` is the frame's picture, which the source may since have left. */
void frame_filter(context *ctx, const source *in, const picture *p);

#endif
