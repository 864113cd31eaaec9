/* Writes pictures row by row. Every function that fails has reported why. */
#ifndef UNJAG_PICTURES_WRITER_H
#define UNJAG_PICTURES_WRITER_H

#include "picture.h"

#include <stdio.h>

typedef struct writer writer;
struct writer {
    const char *path;
    const char *name; /* for messages */
    FILE *file;
    bool by_extension; /* or else each picture keeps the type that it came in */
    file_type type;
    picture picture;
    unsigned channels; /* in the file: grey, grey and alpha, RGB, RGBA */
    uint32_t maximum;  /* of a sample there */
    uint64_t pictures; /* begun so far */
    uint32_t rows_written;
    uint8_t *converted; /* a row, if the file's layout is not the rows' */
    struct png_sink *png;
    chunk_set dropped_chunks;
};

/* Decides the type from the path, and touches no file. A failure is a wrong call. */
bool writer_choose(writer *w, const char *path, bool raw_input);

/* Whether the type that the path names can be made from such a picture. writer_begin asks too. */
bool writer_can_hold(const writer *w, const picture *p);

/* A plane is never converted, so the type must be one that has its channels. */
bool writer_begin(writer *w, const picture *p);

/* Before the picture's last row, and they must last until it is written. */
void writer_set_late_chunks(writer *w, chunk *list);

/* The picture's last row also ends it. output_commit_all then puts the file in place. */
bool writer_rows(writer *w, const uint8_t *rows, uint32_t count);

/* Begins and writes a picture that is_whole. */
bool writer_frame(writer *w, const picture *p, const uint8_t *frame);

/* All of that for one whole picture, from rows with no gaps, in the host's byte order. */
bool write_picture(const picture *p, const uint8_t *rows, const char *path);

/* For png_writer.c, and from it. */
bool writer_bytes(writer *w, const void *bytes, size_t count);
bool png_begin_writing(writer *w);
bool png_write_one_row(writer *w, const uint8_t *row, bool last);

#endif
