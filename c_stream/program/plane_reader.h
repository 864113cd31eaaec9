/* Reads a plane that a filter needs, picture by picture. Every function that fails has reported
 * why, naming the plane. */
#ifndef UNJAG_PROGRAM_PLANE_READER_H
#define UNJAG_PROGRAM_PLANE_READER_H

#include "options.h"
#include "reader.h"

typedef struct {
    reader file;
    unjag_plane plane;
    size_t pixel_size;
} plane_reader;

/* As its option is named, less the dashes. */
const char *plane_name(unjag_plane plane);

bool plane_open(plane_reader *p, const char *path, const unjag_config *config, unjag_plane plane);

/* Moves to the next picture, which must be there, and have this size. */
bool plane_next(plane_reader *p, uint32_t width, uint32_t height);

/* Reads a row as the library takes it. */
bool plane_row(plane_reader *p, uint8_t *row);

#endif
