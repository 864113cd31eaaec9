/* Reads a plane that a filter needs, picture by picture. Every function that fails has reported
 * why, naming the plane. */
#ifndef UNJAG_PICTURES_PLANE_READER_H
#define UNJAG_PICTURES_PLANE_READER_H

#include "held_mask.h"
#include "plane_values.h"
#include "reader.h"

/* How many pixels of a depth plane lie at each end of its range, and within a tenth of it. */
typedef struct {
    uint64_t at_zero, low, high, at_one;
} depth_histogram;

typedef struct {
    reader file;
    unjag_plane plane;
    size_t pixel_size; /* 0 for a colour sample, which is as the picture is, or grey beside YCbCr */
    plane_converter converter;
    picture stored;   /* the current picture's samples */
    uint8_t *samples; /* a row of them */
    uint8_t *held;    /* the whole picture, converted, if its rows come from the bottom */
    size_t row_size;
    uint32_t next_row;
    depth_histogram histogram;
    uint64_t inputs; /* the pictures of the input so far */
    held_mask first; /* of a mask, until its file is seen to have another */
    bool repeats;    /* that picture serves every one of the input's */
} plane_reader;

/* `raw` is as for reader_open, and bears only on colour samples. */
bool plane_open(plane_reader *p, const char *path, const unjag_config *config,
                const plane_conventions *conventions, unjag_plane plane, const picture *raw);
void plane_close(plane_reader *p);

size_t plane_row_size(const plane_reader *p, const picture *input);

/* Moves to the next picture, which must be there, and fit this one of the input. Only a mask may
 * have a single picture for all. */
bool plane_next(plane_reader *p, const picture *input);

/* Reads a row as the library takes it. */
bool plane_row(plane_reader *p, uint8_t *row);

/* After the last picture that is wanted: as reader_finish. */
bool plane_finish(plane_reader *p);

#endif
