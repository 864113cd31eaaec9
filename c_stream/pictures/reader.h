/* Reads pictures row by row. Every function that fails has reported why. */
#ifndef UNJAG_PICTURES_READER_H
#define UNJAG_PICTURES_READER_H

#include "picture.h"

#include <stdio.h>

enum { MAX_HELD_MIB = 128 }; /* of a picture whose rows do not come whole from the top */

typedef struct reader reader;
struct reader {
    FILE *file;
    const char *name; /* for messages */
    bool raw;
    bool is_plane;     /* set by the caller, as the next four are */
    bool exact;        /* channels and depth stay as they are */
    bool keeps_bits;   /* colour of more than 8 bits is not rounded */
    bool takes_video;  /* it may be Y4M */
    bool takes_floats; /* it may be PFM */
    bool text;         /* the current picture is a Netpbm one in text */
    char interlacing;  /* the letter of a Y4M stream's I tag */
    picture picture;
    uint64_t pictures; /* begun so far */
    uint32_t rows_read;
    bool warned_of_depth, warned_of_padding;
    chunk_set warned_chunks;

    /* Set by the format of the current picture. */
    bool (*read_rows)(reader *r, uint8_t *rows, uint32_t count);
    void (*release)(void *state);
    void *state;
};

/* `path` may be "-". `raw` describes the frames of raw video, or is NULL to go by content. */
bool reader_open(reader *r, const char *path, const picture *raw);
void reader_close(reader *r);

/* Moves to the first picture, or to the next once all rows are read. An empty input fails. */
typedef enum { PICTURE_FOUND, PICTURE_NONE_LEFT, PICTURE_FAILED } picture_search;
picture_search reader_next(reader *r);

bool reader_rows(reader *r, uint8_t *rows, uint32_t count);

/* In place of those, for a picture that is_whole. */
bool reader_frame(reader *r, uint8_t *frame);

/* Where no further picture is wanted: checks that what follows the last is another, or nothing. A
 * stray byte in a header shifts every sample, and shows only there. */
bool reader_finish(reader *r);

/* For the formats' own files. The begin functions are called after the first two bytes. */
bool png_begin_reading(reader *r);
bool netpbm_begin_reading(reader *r, int kind);
bool pfm_begin_reading(reader *r, int kind);
bool y4m_begin_reading(reader *r, int first, int second); /* of the stream, or of a later frame */
bool reader_can_hold_frame(const reader *r);
bool reader_plain_rows(reader *r, uint8_t *rows, uint32_t count);
bool reader_set_size(reader *r, uint64_t width, uint64_t height);
bool reader_truncated(const reader *r, uint32_t further_rows);
void reader_warn_of_depth(reader *r);

/* The header of Netpbm, which PFM shares. The first two read a word and the one blank after it, and
 * return that blank, or 0 if there is no word. netpbm_number has then reported why. */
enum { NETPBM_WORD_ROOM = 32 };
int netpbm_word(FILE *file, char word[NETPBM_WORD_ROOM]);
int netpbm_number(reader *r, const char *what, uint32_t further_rows, uint64_t *number);
void netpbm_end_header(FILE *file, int last_blank);

#endif
