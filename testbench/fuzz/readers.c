/* The readers of PNG, Netpbm, PFM and Y4M, as for a picture and as for a plane. */
#include "c_stream/pictures/reader.h"
#include "fuzz.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { MOST_BYTES = 1 << 20 }; /* of pixels that are read from one input */

/* Or hardly a changed chunk would get past libpng. A checksum that starts with 0 is left wrong. */
static void mend_checksums(uint8_t *bytes, size_t size)
{
    enum { SIGNATURE = 8, FIELD = 4 };
    for (size_t at = SIGNATURE; bytes[0] == 0x89 && at + 3 * FIELD <= size;) {
        size_t length = 0;
        for (size_t i = 0; i < FIELD; i++)
            length = length << 8 | bytes[at++];
        if (length > size - at - 2 * FIELD)
            return;
        const uLong checksum = crc32(0, bytes + at, (uInt)(FIELD + length));
        at += FIELD + length;
        for (size_t i = FIELD; i-- > 0 && bytes[at] != 0;)
            bytes[at + i] = (uint8_t)(checksum >> 8 * (FIELD - 1 - i));
        at += FIELD;
    }
}

static bool read_picture(reader *r, size_t *bytes_read)
{
    const picture *p = &r->picture;
    insist(p->width - 1 < UNJAG_MAX_SIZE && p->height - 1 < UNJAG_MAX_SIZE, "the size is in range");
    if (is_whole(p)) {
        insist(whole_size(p) <= (uint64_t)MAX_HELD_MIB << 20, "a frame is within the limit");
        *bytes_read += whole_size(p);
        uint8_t *frame = *bytes_read < MOST_BYTES ? exactly(whole_size(p)) : NULL;
        const bool whole = !frame || reader_frame(r, frame);
        free(frame);
        return whole;
    }
    bool read = true;
    while (read && r->rows_read < p->height && *bytes_read < MOST_BYTES) {
        const uint32_t count = p->height - r->rows_read > 2 ? 2 : 1;
        uint8_t *rows = exactly(count * row_size(p));
        read = reader_rows(r, rows, count);
        *bytes_read += count * row_size(p);
        free(rows);
    }
    return read;
}

static void read_all(uint8_t *bytes, size_t size, bool as_plane)
{
    reader r = {.file = fmemopen(bytes, size, "rb"), .name = "input"};
    r.is_plane = r.exact = r.takes_floats = as_plane;
    r.takes_video = !as_plane;
    r.keeps_bits = size % 2;
    size_t bytes_read = 0;
    picture_search search = PICTURE_FOUND;
    while (search == PICTURE_FOUND && bytes_read < MOST_BYTES) {
        search = reader_next(&r);
        if (search == PICTURE_FOUND && !read_picture(&r, &bytes_read))
            search = PICTURE_FAILED;
    }
    insist(take_error() == (search == PICTURE_FAILED), "a failure, and only that, has a message");
    reader_close(&r);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    uint8_t *bytes = memcpy(exactly(size), data, size);
    mend_checksums(bytes, size);
    read_all(bytes, size, false);
    read_all(bytes, size, true);
    free(bytes);
    return 0;
}
