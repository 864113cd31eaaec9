/* PNG output, through zlib.
 *
 * Searching for repeats takes most of the time, and gains a few percent on a textured picture. But
 * flat art and patterns are several times larger without it. So the picture is taken in strips, and
 * after one that the search has not shrunk much, the next few get only runs of one byte. */
#include "png_filters.h"
#include "report.h"
#include "writer.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum {
    SEARCH_LEVEL = 4,
    STRIP_BYTES = 1 << 17,
    WORTH_A_SEARCH = 4, /* a strip that shrinks by this factor */
    UNSEARCHED_STRIPS = 15,
    IDAT_BYTES = 1 << 16,
};

struct png_sink {
    z_stream zlib;
    uLong strip_in, strip_out; /* zlib's totals as the strip began */
    unsigned unsearched;       /* strips left, with this one */
    size_t row_size, pixel_size;
    uint8_t *row, *above, *filtered;
    uint8_t idat[IDAT_BYTES];
    uint8_t rows[];
};

static void put_word(uint8_t at[4], uLong word)
{
    for (unsigned i = 0; i < 4; i++)
        at[i] = (uint8_t)(word >> (24 - 8 * i));
}

static bool write_chunk(writer *w, const char name[4], const uint8_t *data, size_t size)
{
    uint8_t head[8], check[4];
    put_word(head, size);
    memcpy(head + 4, name, 4);
    const uLong crc = crc32(0, head + 4, 4);
    put_word(check, size ? crc32(crc, data, (uInt)size) : crc);
    return writer_bytes(w, head, sizeof head) && (!size || writer_bytes(w, data, size)) &&
           writer_bytes(w, check, sizeof check);
}

static bool write_chunks(writer *w, const chunk *list)
{
    while (list && write_chunk(w, list->name, list->data, list->size))
        list = list->next;
    return !list;
}

static bool write_header(writer *w, unsigned depth)
{
    static const uint8_t signature[] = {0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    static const uint8_t color_types[] = {0, 4, 2, 6};
    uint8_t header[13] = {[8] = (uint8_t)depth, [9] = color_types[w->channels - 1]};
    put_word(header, w->picture.width);
    put_word(header + 4, w->picture.height);
    return writer_bytes(w, signature, sizeof signature) &&
           write_chunk(w, "IHDR", header, sizeof header) && write_chunks(w, w->picture.chunks);
}

bool png_begin_writing(writer *w)
{
    const unsigned depth = w->maximum > UINT8_MAX ? 16 : 8;
    const size_t pixel_size = (size_t)w->channels * depth / 8,
                 row_size = w->picture.width * pixel_size,
                 pitch = row_size + 2 * (size_t)PNG_ROW_MARGIN;
    struct png_sink *s = calloc(1, sizeof *s + 3 * pitch);
    if (!s || deflateInit(&s->zlib, SEARCH_LEVEL) != Z_OK) {
        free(s);
        return report(w->name, "out of memory");
    }
    s->zlib.next_out = s->idat;
    s->zlib.avail_out = IDAT_BYTES;
    s->row_size = row_size;
    s->pixel_size = pixel_size;
    s->row = s->rows + PNG_ROW_MARGIN;
    s->above = s->row + pitch;
    s->filtered = s->above + pitch;
    w->png = s;
    return write_header(w, depth);
}

static bool write_idat(writer *w)
{
    z_stream *z = &w->png->zlib;
    const size_t size = IDAT_BYTES - z->avail_out;
    z->next_out = w->png->idat;
    z->avail_out = IDAT_BYTES;
    return !size || write_chunk(w, "IDAT", w->png->idat, size);
}

/* Until zlib has taken its input, and has room to spare. */
static bool compress_input(writer *w, int flush)
{
    z_stream *z = &w->png->zlib;
    for (deflate(z, flush); z->avail_out == 0; deflate(z, flush))
        if (!write_idat(w))
            return false;
    return true;
}

static bool start_strip(writer *w)
{
    struct png_sink *s = w->png;
    z_stream *z = &s->zlib;
    const bool searched = s->unsearched == 0;
    const bool shrank = (z->total_out - s->strip_out) * WORTH_A_SEARCH <= z->total_in - s->strip_in;
    s->unsearched = shrank ? 0 : searched ? UNSEARCHED_STRIPS : s->unsearched - 1;
    if (searched != (s->unsearched == 0)) {
        if (!compress_input(w, Z_BLOCK))
            return false;
        deflateParams(z, SEARCH_LEVEL, s->unsearched ? Z_RLE : Z_DEFAULT_STRATEGY);
    }
    s->strip_in = z->total_in;
    s->strip_out = z->total_out;
    return true;
}

static bool finish(writer *w)
{
    const bool written = compress_input(w, Z_FINISH) && write_idat(w) &&
                         write_chunks(w, w->picture.late_chunks) && write_chunk(w, "IEND", NULL, 0);
    deflateEnd(&w->png->zlib);
    free(w->png);
    w->png = NULL;
    return written;
}

bool png_write_one_row(writer *w, const uint8_t *row, bool last)
{
    struct png_sink *s = w->png;
    if (s->zlib.total_in - s->strip_in >= STRIP_BYTES && !start_strip(w))
        return false;
    uint8_t *const own = memcpy(s->row, row, s->row_size);
    png_filter_row(s->filtered, own, s->above, s->row_size, s->pixel_size);
    s->row = s->above;
    s->above = own;
    s->zlib.next_in = s->filtered;
    s->zlib.avail_in = (uInt)s->row_size + 1;
    return compress_input(w, Z_NO_FLUSH) && (!last || finish(w));
}
