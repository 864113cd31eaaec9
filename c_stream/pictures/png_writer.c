/* PNG output, through libpng. */
#include "report.h"
#include "writer.h"

#include <png.h>

static void on_error(png_structp png, png_const_charp message)
{
    const writer *w = png_get_error_ptr(png);
    report(w->name, "cannot write PNG: %s", message);
    png_longjmp(png, 1);
}

static void write_bytes(png_structp png, png_bytep bytes, size_t count)
{
    if (!writer_bytes(png_get_io_ptr(png), bytes, count))
        png_longjmp(png, 1);
}

/* The writer flushes at the end of each picture. */
static void flush_later(png_structp png)
{
    (void)png;
}

static void write_chunks(png_structp png, const chunk *list)
{
    for (; list; list = list->next)
        png_write_chunk(png, (png_const_bytep)list->name, list->data, list->size);
}

static void write_header(writer *w, png_infop info)
{
    static const int color_types[] = {PNG_COLOR_TYPE_GRAY, PNG_COLOR_TYPE_GRAY_ALPHA,
                                      PNG_COLOR_TYPE_RGB, PNG_COLOR_TYPE_RGBA};
    const picture *p = &w->picture;
    png_set_write_fn(w->png, w, write_bytes, flush_later);
    png_set_IHDR(w->png, info, p->width, p->height, w->maximum > UINT8_MAX ? 16 : 8,
                 color_types[w->channels - 1], PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    png_write_info(w->png, info);
    write_chunks(w->png, p->chunks);
}

static bool try_header(writer *w, png_infop info)
{
    if (setjmp(png_jmpbuf((png_structp)w->png)))
        return false;
    write_header(w, info);
    return true;
}

bool png_begin_writing(writer *w)
{
    w->png = png_create_write_struct(PNG_LIBPNG_VER_STRING, w, on_error, NULL);
    png_infop info = w->png ? png_create_info_struct(w->png) : NULL;
    if (!info)
        return report(w->name, "out of memory");
    const bool written = try_header(w, info);
    png_destroy_info_struct(w->png, &info);
    return written;
}

bool png_write_one_row(writer *w, const uint8_t *row, bool last)
{
    if (setjmp(png_jmpbuf((png_structp)w->png)))
        return false;
    png_write_row(w->png, row);
    if (last) {
        png_structp png = w->png;
        write_chunks(png, w->picture.late_chunks);
        png_write_end(png, NULL);
        png_destroy_write_struct(&png, NULL);
        w->png = NULL;
    }
    return true;
}
