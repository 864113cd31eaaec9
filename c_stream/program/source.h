/* The input, with the planes that the filter reads. They are read as one picture, whose row is a
 * row of the colour and then one of each plane. The mask is last, and has the kept rectangles drawn
 * into it. Every function that fails has reported why. */
#ifndef UNJAG_PROGRAM_SOURCE_H
#define UNJAG_PROGRAM_SOURCE_H

#include "c_stream/pictures/plane_reader.h"
#include "history.h"

typedef struct {
    const options *options;
    reader colors;
    plane_reader planes[UJ_PLANES];
    size_t plane_count;            /* of those that have files */
    bool warns_if_clear, is_clear; /* the second is of the picture's rows so far */
    history history;               /* its owner moves it on, picture by picture */
} source;

/* Whether the call names every plane that its filter reads, and at most one pipe. */
bool source_is_named(const options *o);

/* As the reader's functions. */
bool source_open(source *s, const options *o);
void source_close(source *s);
picture_search source_next(source *s);
bool source_rows(source *s, uint8_t *rows, uint32_t count);

/* For a picture that is_whole. Its rows have only the planes. */
bool source_frame(source *s, uint8_t *frame, uint8_t *rows);

/* These two read only what source_open has set. */
size_t source_row_size(const source *s, const picture *p);
void source_attach(const source *s, const picture *p, unjag_stream *stream, const uint8_t *rows,
                   ptrdiff_t stride);

#endif
