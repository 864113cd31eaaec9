#include "writer.h"

#include "c_stream/stream/format.h"
#include "c_stream/stream/samples.h"
#include "description/layouts.h"
#include "output.h"
#include "pipes.h"
#include "report.h"
#include "unsupported.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool writer_choose(writer *w, const char *path, bool raw_input)
{
    static const struct {
        const char *extension;
        file_type type;
    } types[] = {{".png", FILE_PNG}, {".pgm", FILE_PGM},        {".ppm", FILE_PPM},
                 {".pam", FILE_PAM}, {".pnm", FILE_ANY_NETPBM}, {".y4m", FILE_Y4M}};
    *w = (writer){.path = path, .name = strcmp(path, "-") == 0 ? "standard output" : path};
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension && i < sizeof types / sizeof *types; i++) {
        if (strcasecmp(extension, types[i].extension) == 0) {
            w->by_extension = true;
            w->type = types[i].type;
        }
    }
    if (raw_input && extension && is_unsupported_extension(extension + 1))
        return report(path, "unjag cannot encode %s; pipe its raw output to ffmpeg", extension);
    return w->by_extension || raw_input || output_is_stream(path) ||
           report(path, "the output's name must end in .png, .ppm, .pgm, .pam, .pnm or .y4m");
}

bool writer_bytes(writer *w, const void *bytes, size_t count)
{
    return fwrite(bytes, 1, count, w->file) == count ||
           report(w->name, "cannot write: %s", strerror(errno));
}

static bool write_netpbm_header(writer *w)
{
    static const char *const tuple_types[] = {"GRAYSCALE", "GRAYSCALE_ALPHA", "RGB", "RGB_ALPHA"};
    const picture *p = &w->picture;
    const int maxval = (int)w->maximum;
    char header[128];
    const int length =
        p->type == FILE_PAM
            ? snprintf(header, sizeof header,
                       "P7\nWIDTH %" PRIu32 "\nHEIGHT %" PRIu32
                       "\nDEPTH %u\nMAXVAL %d\nTUPLTYPE %s\nENDHDR\n",
                       p->width, p->height, w->channels, maxval, tuple_types[w->channels - 1])
            : snprintf(header, sizeof header, "P%d\n%" PRIu32 " %" PRIu32 "\n%d\n",
                       p->type == FILE_PGM ? 5 : 6, p->width, p->height, maxval);
    return writer_bytes(w, header, (size_t)length);
}

static void choose_layout(writer *w)
{
    picture *p = &w->picture;
    const bool alpha = p->channels ? p->channels % 2 == 0 : uj_has_alpha(p->format);
    const bool gray = p->channels ? p->channels < 3 : p->gray;
    if (w->by_extension)
        p->type = w->type;
    if (p->type == FILE_ANY_NETPBM)
        p->type = alpha ? FILE_PAM : gray ? FILE_PGM : FILE_PPM;
    w->channels = p->type == FILE_PGM ? 1 : p->type == FILE_PPM ? 3 : (gray ? 1U : 3U) + alpha;
    const uint32_t netpbm_maximum = p->maximum ? p->maximum : (1U << p->bits) - 1;
    w->maximum = p->bits <= 8 && !p->deep         ? UINT8_MAX
                 : p->deep || p->type == FILE_PNG ? UINT16_MAX
                                                  : netpbm_maximum;
}

bool writer_can_hold(const writer *w, const picture *p)
{
    if (!w->by_extension || w->type == p->type || (w->type != FILE_Y4M && !is_ycbcr(p)))
        return true;
    return report(w->name, "unjag does not convert between RGB and YCbCr; write %s",
                  p->type == FILE_Y4M ? ".y4m or a pipe"
                  : is_ycbcr(p)       ? "raw video, as .yuv or a pipe"
                                      : ".png, .ppm or .pam");
}

static size_t converted_size(const writer *w)
{
    return (size_t)w->picture.width * w->channels * (w->maximum > UINT8_MAX ? 2 : 1);
}

static void warn_of_dropped(writer *w, const chunk *list)
{
    for (; list && w->picture.type != FILE_PNG && w->picture.type != FILE_Y4M; list = list->next)
        if (chunk_set_add(&w->dropped_chunks, list->name))
            report(w->name, "warning: the chunk %s is dropped: only a PNG can hold it", list->name);
}

void writer_set_late_chunks(writer *w, chunk *list)
{
    w->picture.late_chunks = list;
    warn_of_dropped(w, list);
}

bool writer_begin(writer *w, const picture *p)
{
    if (!writer_can_hold(w, p))
        return false;
    w->picture = *p;
    w->rows_written = 0;
    choose_layout(w);
    const file_type type = w->picture.type;
    if (w->pictures++ > 0 && type == FILE_PNG && !output_is_stream(w->path))
        return report(
            w->name,
            "a PNG file holds one picture, and the input has more; write .pam, .ppm or a pipe");
    if (!w->file && !(w->file = output_open(w->path)))
        return false;
    if (w->pictures == 1)
        widen_pipe(w->file);
    warn_of_dropped(w, p->chunks);
    for (const chunk *line = p->chunks; line && type == FILE_Y4M; line = line->next)
        if (!writer_bytes(w, line->data, line->size))
            return false;
    if (type == FILE_RAW || type == FILE_Y4M)
        return true;

    const unjag_format as_stored = w->channels == 1   ? UNJAG_GRAY8
                                   : w->channels == 3 ? UNJAG_RGB888
                                                      : UNJAG_RGBA;
    if (!p->channels && (p->format != as_stored || w->channels == 2 || p->bits > 8)) {
        if (!(w->converted = malloc(converted_size(w))))
            return report(w->name, "out of memory");
    }
    return type == FILE_PNG ? png_begin_writing(w) : write_netpbm_header(w);
}

/* Straight, and scaled to the file's maximum. */
static uj_pixel load_pixel(const writer *w, const uint8_t *at)
{
    const picture *p = &w->picture;
    uj_pixel pixel = {.level[UJ_ALPHA] = w->maximum};
    if (p->bits > 8) {
        const unsigned channels = uj_layout_of(p->format).channels;
        const uint32_t most = (1U << p->bits) - 1;
        const size_t size = uj_sample_size(p->format, p->bits);
        for (unsigned c = 0; c < uj_max(channels, UJ_COLORS); c++)
            pixel.level[c] = rescale_sample(
                uj_min(uj_load_sample(at, c < channels ? c : 0, size), most), most, w->maximum);
        return pixel;
    }
    pixel = uj_load_pixel(at, p->format);
    for (unsigned c = 0; c < UJ_COLORS && uj_is_premultiplied(p->format); c++)
        pixel.level[c] =
            uj_round_shift(uj_straight_level(pixel.level[c], pixel.level[UJ_ALPHA]), UJ_FINE_BITS);
    return pixel;
}

/* Returns the place after it. */
static uint8_t *store_level(const writer *w, uint8_t *at, uint32_t level)
{
    if (w->maximum > UINT8_MAX)
        *at++ = (uint8_t)(level >> 8);
    *at = (uint8_t)level;
    return at + 1;
}

/* Refuses to drop colour or transparency that the picture really has. */
static bool convert_row(writer *w, const uint8_t *row)
{
    const size_t pixel_size = row_size(&w->picture) / w->picture.width;
    const bool color = w->channels >= 3, alpha = w->channels % 2 == 0;
    uint8_t *out = w->converted;
    for (uint32_t x = 0; x < w->picture.width; x++, row += pixel_size) {
        const uj_pixel pixel = load_pixel(w, row);
        const uint32_t *level = pixel.level;
        if (!alpha && level[UJ_ALPHA] != w->maximum)
            return report(
                w->name,
                "this type of file cannot hold the picture's transparency; write .png or .pam");
        if (!color && (level[UJ_RED] != level[UJ_GREEN] || level[UJ_RED] != level[UJ_BLUE]))
            return report(w->name,
                          "a PGM file cannot hold the picture's colour; write .png or .ppm");
        for (unsigned c = 0; c < (color ? UJ_COLORS : 1); c++)
            out = store_level(w, out, level[c]);
        if (alpha)
            out = store_level(w, out, level[UJ_ALPHA]);
    }
    return true;
}

static bool write_row(writer *w, const uint8_t *row, bool last)
{
    if (w->converted && !convert_row(w, row))
        return false;
    if (w->picture.type == FILE_PNG)
        return png_write_one_row(w, w->converted ? w->converted : row, last);
    return writer_bytes(w, w->converted, converted_size(w));
}

static bool flush(const writer *w)
{
    return fflush(w->file) == 0 || report(w->name, "cannot write: %s", strerror(errno));
}

bool writer_rows(writer *w, const uint8_t *rows, uint32_t count)
{
    const size_t size = row_size(&w->picture);
    if (w->converted || w->picture.type == FILE_PNG) {
        for (uint32_t y = 0; y < count; y++)
            if (!write_row(w, rows + y * size, w->rows_written + y + 1 == w->picture.height))
                return false;
    } else if (!writer_bytes(w, rows, count * size)) {
        return false;
    }
    w->rows_written += count;
    if (w->rows_written < w->picture.height)
        return true;
    free(w->converted);
    w->converted = NULL;
    return flush(w);
}

bool writer_frame(writer *w, const picture *p, const uint8_t *frame)
{
    return writer_begin(w, p) && writer_bytes(w, frame, (size_t)whole_size(p)) && flush(w);
}

bool write_picture(const picture *p, const uint8_t *rows, const char *path)
{
    writer w = {0};
    uint8_t *row = malloc(row_size(p));
    if (!row)
        return report(path, "out of memory");
    bool good = writer_choose(&w, path, false) && writer_begin(&w, p);
    for (size_t y = 0; good && y < p->height; y++) {
        reorder_row(p, rows + y * row_size(p), row);
        good = writer_rows(&w, row, 1);
    }
    free(row);
    free(w.converted);
    return good && output_commit_all();
}
