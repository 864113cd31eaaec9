/* The command line. */
#ifndef UNJAG_PROGRAM_OPTIONS_H
#define UNJAG_PROGRAM_OPTIONS_H

#include "c_stream/pictures/picture.h"
#include "c_stream/pictures/planes.h"

#include <stdbool.h>
#include <stdio.h>

enum { MAX_THREADS = 256, MAX_KEEPS = 256 };

typedef struct {
    enum { DO_FILTER, DO_HELP, DO_LIST, DO_VERSION } action;
    unjag_config config; /* its size and format are set only for raw video */
    bool raw;
    uint32_t keeps_bits;
    uint32_t threads;              /* 0 for one a processor */
    const char *planes[UJ_PLANES]; /* the files to read or write, by unjag_plane */
    plane_conventions conventions;
    const char *cuts;                 /* frames that reset the history, with commas between */
    unjag_rectangle keeps[MAX_KEEPS]; /* they go into the mask, so `config` is then masked */
    size_t keep_count;
    const char *files[2];
    int file_count;
} options;

/* Reads the words after the program's name. On a wrong call, reports it and returns false. */
bool parse_options(int count, char *const words[], options *result);

/* Whether each kept rectangle has a pixel in a picture of this size. Reports one that has none, as
 * the fault of `name`. */
bool keeps_meet(const options *o, uint32_t width, uint32_t height, const char *name);

/* The frames of raw video. */
picture raw_picture(const options *o);

/* With the values of the chosen filter. */
void print_help(FILE *to, const options *chosen);

#endif
