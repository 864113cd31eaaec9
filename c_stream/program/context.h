/* One thread's stream and row buffers, reallocated only when the pictures change shape. */
#ifndef UNJAG_PROGRAM_CONTEXT_H
#define UNJAG_PROGRAM_CONTEXT_H

#include "c_stream/pictures/picture.h"

typedef struct {
    unjag_config config;
    unjag_stream *stream;
    uint8_t *workspace, *in, *out;
    size_t workspace_size, in_size, out_size;
} context;

/* A context starts as zeros but for its `config`. These two return what went wrong, or NULL. */
const char *context_configure(context *ctx, const picture *p);
const char *context_reserve(context *ctx, size_t in_size, size_t out_size);

/* Leaves it as it started. */
void context_release(context *ctx);

/* Makes *buffer at least `wanted` bytes, keeping nothing of its contents. Returns as above. */
const char *reserve(uint8_t **buffer, size_t *size, size_t wanted);

#endif
