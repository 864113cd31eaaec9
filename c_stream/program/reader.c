#include "reader.h"

#include "report.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <string.h>

bool reader_open(reader *r, const char *path, const picture *raw)
{
    const bool piped = strcmp(path, "-") == 0;
    *r = (reader){.file = piped ? stdin : fopen(path, "rb"),
                  .name = piped ? "standard input" : path,
                  .raw = raw != NULL};
    if (raw)
        r->picture = *raw;
    return r->file || report(path, "cannot open: %s", strerror(errno));
}

static void release_picture(reader *r)
{
    if (r->state)
        r->release(r->state);
    r->state = NULL;
    free_chunks(&r->picture);
}

void reader_close(reader *r)
{
    release_picture(r);
    if (r->file && r->file != stdin)
        fclose(r->file);
}

bool reader_set_size(reader *r, uint64_t width, uint64_t height)
{
    if (width - 1 >= UNJAG_MAX_SIZE || height - 1 >= UNJAG_MAX_SIZE)
        return report(r->name, "the size is %" PRIu64 "x%" PRIu64 ": %s", width, height,
                      unjag_message(UNJAG_ERROR_SIZE));
    r->picture.width = (uint32_t)width;
    r->picture.height = (uint32_t)height;
    return true;
}

bool reader_cut_short(const reader *r, uint32_t further_rows)
{
    if (ferror(r->file))
        return report(r->name, "cannot read: %s", strerror(errno));
    if (r->picture.height == 0)
        return report(r->name, "truncated in the header of picture %" PRIu64, r->pictures);
    return report(r->name,
                  "truncated after %" PRIu32 " of the %" PRIu32 " rows of %s %" PRIu64 "%s",
                  r->rows_read + further_rows, r->picture.height, r->raw ? "frame" : "picture",
                  r->pictures, r->raw ? "; are --raw and --size right?" : "");
}

void reader_warn_of_depth(reader *r)
{
    if (!r->warned_of_depth)
        report(r->name, "warning: colour deeper than 8 bits is rounded to 8");
    r->warned_of_depth = true;
}

bool reader_plain_rows(reader *r, uint8_t *rows, uint32_t count)
{
    const size_t got = fread(rows, row_size(&r->picture), count, r->file);
    return got == count || reader_cut_short(r, (uint32_t)got);
}

/* Editors put a byte-order mark before text, and tools a newline or a comment after a picture. */
static int first_byte_of_picture(FILE *file, bool after_text)
{
    int byte = getc(file);
    if (byte == 0xef && getc(file) == 0xbb && getc(file) == 0xbf)
        byte = getc(file);
    for (bool in_comment = false; byte != EOF; byte = getc(file)) {
        in_comment = byte != '\n' && (in_comment || (byte == '#' && after_text));
        if (!in_comment && !isspace(byte))
            break;
    }
    return byte;
}

static picture_search begin_by_content(reader *r, int first)
{
    const bool after_png = r->pictures > 1 && r->picture.type == FILE_PNG;
    const int second = getc(r->file);
    r->picture = (picture){0};
    r->text = first == 'P' && second <= '3';
    if (first == 0x89 && second == 'P')
        return png_begin_reading(r) ? PICTURE_FOUND : PICTURE_FAILED;
    if (first == 'P' && second >= '1' && second <= '7')
        return netpbm_begin_reading(r, second - '0') ? PICTURE_FOUND : PICTURE_FAILED;
    if (first == 'P' && tolower(second) == 'f' && r->takes_floats)
        return pfm_begin_reading(r, second) ? PICTURE_FOUND : PICTURE_FAILED;
    if (after_png) {
        report(r->name, "warning: the bytes after the end of the PNG are ignored");
        return PICTURE_NONE_LEFT;
    }
    if (r->pictures > 1)
        report(r->name, "picture %" PRIu64 " has more data than its header says", r->pictures - 1);
    else
        report(r->name, "not a PNG or Netpbm picture (%s)",
               r->exact ? "a plane needs a header, with raw video too"
                        : "raw video needs --raw and --size");
    return PICTURE_FAILED;
}

picture_search reader_next(reader *r)
{
    release_picture(r);
    r->rows_read = 0;
    const int first = r->raw ? getc(r->file) : first_byte_of_picture(r->file, r->text);
    if (first == EOF) {
        if (ferror(r->file))
            reader_cut_short(r, 0);
        else if (r->pictures == 0)
            report(r->name, "the %s is empty", r->exact ? "plane" : "input");
        else
            return PICTURE_NONE_LEFT;
        return PICTURE_FAILED;
    }
    r->pictures++;
    if (!r->raw)
        return begin_by_content(r, first);
    ungetc(first, r->file);
    r->read_rows = reader_plain_rows;
    return PICTURE_FOUND;
}

bool reader_rows(reader *r, uint8_t *rows, uint32_t count)
{
    if (count && !r->read_rows(r, rows, count))
        return false;
    r->rows_read += count;
    return true;
}
