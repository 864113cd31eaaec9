/* A stream with the buffers around it, remade only when the pictures change shape. */
#ifndef UNJAG_PROGRAM_STATION_H
#define UNJAG_PROGRAM_STATION_H

#include "picture.h"

typedef struct {
    unjag_config config;
    void *workspace;
    unjag_stream *stream;
    uint8_t *in, *out;
    size_t in_size, out_size;
} station;

/* Each reports a failure. A station starts as zeros but for its `config`. */
bool station_fit(station *s, const picture *p);
bool station_reserve(station *s, size_t in_size, size_t out_size);
void station_release(station *s);

/* Makes *buffer at least `wanted` bytes, keeping nothing of its contents. */
bool reserve(uint8_t **buffer, size_t *size, size_t wanted);

#endif
