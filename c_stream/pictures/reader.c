#include "reader.h"

#include "pipes.h"
#include "report.h"
#include "unsupported.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <poll.h>
#include <string.h>

bool reader_open(reader *r, const char *path, const picture *raw)
{
    const bool piped = strcmp(path, "-") == 0;
    *r = (reader){.file = piped ? stdin : fopen(path, "rb"),
                  .name = piped ? "standard input" : path,
                  .raw = raw != NULL};
    if (raw)
        r->picture = *raw;
    if (r->file)
        widen_pipe(r->file);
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

bool reader_can_hold_frame(const reader *r)
{
    const picture *p = &r->picture;
    return whole_size(p) <= (uint64_t)MAX_HELD_MIB << 20 ||
           report(r->name,
                  "a planar frame is held whole, and one of %" PRIu32 "x%" PRIu32
                  " needs over %d MiB",
                  p->width, p->height, MAX_HELD_MIB);
}

static const char *advice_on_size(const reader *r)
{
    return r->raw ? "; are --raw and --size right?" : "";
}

bool reader_truncated(const reader *r, uint32_t further_rows)
{
    if (ferror(r->file))
        return report(r->name, "cannot read: %s", strerror(errno));
    if (r->picture.height == 0 || r->picture.type == FILE_Y4M)
        return report(r->name, "truncated in the header of %s %" PRIu64,
                      r->picture.height ? "frame" : "picture", r->pictures);
    return report(r->name,
                  "truncated after %" PRIu32 " of the %" PRIu32 " rows of %s %" PRIu64 "%s",
                  r->rows_read + further_rows, r->picture.height, r->raw ? "frame" : "picture",
                  r->pictures, advice_on_size(r));
}

void reader_warn_of_depth(reader *r)
{
    if (!r->warned_of_depth)
        report(r->name, "warning: colour deeper than 8 bits is rounded to 8%s",
               r->is_plane ? "" : "; --bits keep leaves it as it is");
    r->warned_of_depth = true;
}

bool reader_plain_rows(reader *r, uint8_t *rows, uint32_t count)
{
    const size_t got = fread(rows, row_size(&r->picture), count, r->file);
    return got == count || reader_truncated(r, (uint32_t)got);
}

/* Editors put a byte-order mark before text, and tools a newline, a comment or zeros after a
 * picture. */
static int first_byte_of_picture(reader *r)
{
    const bool follows = r->pictures > 0;
    int byte = getc(r->file);
    if (byte == 0xef) {
        const int second = getc(r->file);
        if (second != 0xbb || getc(r->file) != 0xbf)
            return byte;
        byte = getc(r->file);
    }
    bool padded = false;
    for (bool in_comment = false; byte != EOF; byte = getc(r->file), padded = true) {
        in_comment = byte != '\n' && (in_comment || (byte == '#' && r->text));
        if (!in_comment && !isspace(byte) && !(byte == 0 && follows))
            break;
    }
    if (padded && follows && !r->text && r->picture.type != FILE_PNG && !r->warned_of_padding) {
        report(r->name,
               "warning: white space or zeros follow picture %" PRIu64
               "; if its header has a blank too many, it is misread",
               r->pictures);
        r->warned_of_padding = true;
    }
    return byte;
}

static file_type type_by_signature(int first, int second)
{
    return first == 0x89 && second == 'P' ? FILE_PNG
           : first == 'P' && ((second >= '1' && second <= '7') || tolower(second) == 'f')
               ? FILE_ANY_NETPBM
               : FILE_RAW;
}

static void report_unknown_type(const reader *r, int first, int second)
{
    uint8_t header[UNSUPPORTED_HEADER_SIZE] = {(uint8_t)first, (uint8_t)second};
    const bool is_whole = fread(header + 2, sizeof header - 2, 1, r->file) == 1;
    const unsupported_type *type = is_whole ? unsupported_type_of(header) : NULL;
    if (!type)
        report(r->name, "not a PNG or Netpbm picture%s (%s)", r->is_plane ? "" : ", or Y4M video",
               r->exact ? "a plane needs a header, with raw video too"
                        : "raw video needs --raw and --size");
    else
        report(r->name, "this is %s file, which unjag does not read%s; %s", type->name,
               r->is_plane ? " as a plane" : "",
               type->kind == UNSUPPORTED_VIDEO     ? "pipe it through ffmpeg, as --help shows"
               : type->kind == UNSUPPORTED_PICTURE ? "convert it with: ffmpeg -i FILE out.png"
               : r->takes_floats
                   ? "convert it to PFM, as with: oiiotool FILE -o out.pfm"
                   : "convert it with: ffmpeg -apply_trc iec61966_2_1 -i FILE out.png");
}

/* For bytes after the current picture that begin no other. A PNG has an end of its own, so they
 * cannot be part of that. */
static bool allow_trailing_bytes(const reader *r)
{
    if (r->picture.type != FILE_PNG)
        return report(r->name,
                      "picture %" PRIu64 " has more data than its header says; is there a stray "
                      "byte in the header?",
                      r->pictures);
    report(r->name, "warning: the bytes after the end of the PNG are ignored");
    return true;
}

static picture_search begin_by_content(reader *r, int first)
{
    const int second = getc(r->file);
    const file_type type = type_by_signature(first, second);
    if (r->takes_video &&
        (r->pictures ? r->picture.type == FILE_Y4M : first == 'Y' && second == 'U')) {
        r->pictures++;
        return y4m_begin_reading(r, first, second) ? PICTURE_FOUND : PICTURE_FAILED;
    }
    if (type == FILE_RAW && r->pictures > 0)
        return allow_trailing_bytes(r) ? PICTURE_NONE_LEFT : PICTURE_FAILED;
    r->pictures++;
    r->picture = (picture){0};
    r->text = first == 'P' && second <= '3';
    bool begun = false;
    if (type == FILE_RAW)
        report_unknown_type(r, first, second);
    else if (type == FILE_PNG)
        begun = png_begin_reading(r);
    else if (isdigit(second))
        begun = netpbm_begin_reading(r, second - '0');
    else if (r->takes_floats)
        begun = pfm_begin_reading(r, second);
    else
        report(r->name, "this is a PFM file, which serves only for depth, normals and velocity");
    return begun ? PICTURE_FOUND : PICTURE_FAILED;
}

picture_search reader_next(reader *r)
{
    release_picture(r);
    r->rows_read = 0;
    const int first =
        r->raw || r->picture.type == FILE_Y4M ? getc(r->file) : first_byte_of_picture(r);
    if (first == EOF) {
        if (ferror(r->file))
            reader_truncated(r, 0);
        else if (r->pictures == 0)
            report(r->name, "the %s is empty", r->is_plane ? "plane" : "input");
        else
            return PICTURE_NONE_LEFT;
        return PICTURE_FAILED;
    }
    if (!r->raw)
        return begin_by_content(r, first);
    r->pictures++;
    ungetc(first, r->file);
    r->read_rows = reader_plain_rows;
    return !is_whole(&r->picture) || reader_can_hold_frame(r) ? PICTURE_FOUND : PICTURE_FAILED;
}

/* A pipe's writer may keep it open until this program ends, so only what comes soon is looked at.
 */
bool reader_finish(reader *r)
{
    enum { TIMEOUT_MS = 250 };
    if (r->raw)
        return true;
    const int descriptor = fileno(r->file), flags = fcntl(descriptor, F_GETFL);
    poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, TIMEOUT_MS);
    fcntl(descriptor, F_SETFL, flags | O_NONBLOCK);
    const int first = first_byte_of_picture(r), second = getc(r->file);
    fcntl(descriptor, F_SETFL, flags);
    const bool may_go_on = ferror(r->file) && (first == 'P' || first == 0x89);
    return first == EOF || may_go_on || type_by_signature(first, second) != FILE_RAW ||
           allow_trailing_bytes(r);
}

bool reader_rows(reader *r, uint8_t *rows, uint32_t count)
{
    if (count && !r->read_rows(r, rows, count))
        return false;
    r->rows_read += count;
    return true;
}

bool reader_frame(reader *r, uint8_t *frame)
{
    const size_t size = (size_t)whole_size(&r->picture), got = fread(frame, 1, size, r->file);
    if (got < size && ferror(r->file))
        return reader_truncated(r, 0);
    if (got < size)
        return report(r->name, "truncated after %zu of the %zu bytes of frame %" PRIu64 "%s", got,
                      size, r->pictures, advice_on_size(r));
    r->rows_read = r->picture.height;
    return true;
}
