/* Reads a plane that a filter needs, picture by picture. Every function that fails has reported
 * why, naming the plane. */
#ifndef UNJAG_PROGRAM_PLANE_READER_H
#define UNJAG_PROGRAM_PLANE_READER_H

#include "options.h"
#include "reader.h"

typedef struct {
    reader file;
    unjag_plane plane;
    size_t pixel_size; /* 0 for a colour sample, which is as the picture is */
} plane_reader;

/* `raw` is as for reader_open, and bears only on colour samples. */
bool plane_open(plane_reader *p, const char *path, const unjag_config *config, unjag_plane plane,
                const picture *raw);

size_t plane_row_size(const plane_reader *p, const picture *input);

/* Moves to the next picture, which must be there, and fit this one of the input. */
bool plane_next(plane_reader *p, const picture *input);

/* Reads a row as the library takes it. */
bool plane_row(plane_reader *p, uint8_t *row);

#endif
