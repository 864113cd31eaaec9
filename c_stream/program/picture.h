/* What is known of a picture apart from its rows. */
#ifndef UNJAG_PROGRAM_PICTURE_H
#define UNJAG_PROGRAM_PICTURE_H

#include "c_stream/unjag.h"

#include <stdbool.h>

typedef enum { FILE_RAW, FILE_PNG, FILE_PGM, FILE_PPM, FILE_PAM, FILE_ANY_NETPBM } file_type;

/* A PNG chunk that is carried over unread. */
typedef struct chunk {
    struct chunk *next;
    char name[5];
    size_t size;
    uint8_t data[];
} chunk;

typedef struct {
    uint32_t width, height;
    unjag_format format; /* of the rows in memory */
    file_type type;      /* of the file that it came from */
    bool gray;           /* it has no colour, even if alpha has made its rows RGBA */
    bool deep;           /* its channels take two bytes, high byte first */
    uint32_t channels;   /* of a plane, which is read as it is and has no format; else 0 */
    chunk *chunks;
} picture;

size_t row_size(const picture *p);
void free_chunks(picture *p);

#endif
