/* What is known of a picture apart from its rows. */
#ifndef UNJAG_PICTURES_PICTURE_H
#define UNJAG_PICTURES_PICTURE_H

#include "c_stream/unjag.h"
#include "chunks.h"

typedef enum {
    FILE_RAW,
    FILE_PNG,
    FILE_PGM,
    FILE_PPM,
    FILE_PAM,
    FILE_ANY_NETPBM,
    FILE_Y4M
} file_type;

typedef struct {
    uint32_t width, height;
    unjag_format format;  /* of the rows in memory */
    file_type type;       /* of the file that it came from */
    bool gray;            /* it has no colour, even if alpha has made its rows RGBA */
    uint32_t bits, range; /* as in unjag_config */
    bool interlaced;

    /* A plane is read and written as it is, and has these in place of a format. */
    uint32_t channels; /* 0 for a picture of colour */
    uint32_t maximum;  /* of a whole number in the file; of deep colour too, or else 0 */
    bool deep;         /* its samples take two bytes, high byte first */
    bool floats;       /* its samples are floats, and its rows come from the bottom */

    chunk *chunks;      /* those before the pixels */
    chunk *late_chunks; /* those after them, once the last row has been read */
} picture;

/* Of colour, as raw video holds it. */
picture picture_of(uint32_t width, uint32_t height, unjag_format format);

size_t sample_size(const picture *p);
size_t row_size(const picture *p); /* of luma, if it is planar */

/* Whether it is read and written as one frame, of so many bytes, and not by rows. */
bool is_whole(const picture *p);
uint64_t whole_size(const picture *p);

bool is_ycbcr(const picture *p); /* or the luma of a Y4M */
uint32_t rescale_sample(uint32_t sample, uint32_t from_maximum, uint32_t to_maximum);

void free_chunks(picture *p);

/* Copies a row of whole numbers from a file's byte order to the host's, or back. */
void reorder_row(const picture *p, const uint8_t *from, uint8_t *to);

#endif
