#include "frame_file.h"

#include "c_stream/program/output.h"
#include "c_stream/program/reader.h"
#include "c_stream/program/writer.h"

#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>

frame frame_load(const char *path)
{
    reader in;
    if (!reader_open(&in, path, NULL) || reader_next(&in) != PICTURE_FOUND)
        exit(EXIT_FAILURE);
    const frame f = frame_new(in.picture.width, in.picture.height, in.picture.format);
    if (!reader_rows(&in, f.bytes, f.height))
        exit(EXIT_FAILURE);
    reader_close(&in);
    return f;
}

void frame_save(const frame *f, const char *path_format, ...)
{
    char path[PATH_MAX];
    va_list arguments;
    va_start(arguments, path_format);
    vsnprintf(path, sizeof path, path_format, arguments);
    va_end(arguments);

    const picture p = {.width = f->width,
                       .height = f->height,
                       .format = f->format,
                       .gray = f->format == UNJAG_GRAY8};
    writer out;
    if (!writer_choose(&out, path, false) || !writer_begin(&out, &p) ||
        !writer_rows(&out, f->bytes, f->height) || !output_commit_all()) {
        output_discard_all();
        exit(EXIT_FAILURE);
    }
}
