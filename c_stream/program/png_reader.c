/* PNG, through libpng, as 8-bit grey, RGB or RGBA, or as a plane. */
#include "reader.h"
#include "report.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

typedef char chunk_name[5];

typedef struct {
    png_structp png;
    png_infop info;
    uint8_t *held;
    bool header_read, warned;
    chunk_name doubted;    /* how the last warning began: with its chunk's name */
    uint32_t further_rows; /* read so far by the current call */
} png_source;

static void on_error(png_structp png, png_const_charp message)
{
    const reader *r = png_get_error_ptr(png);
    report(r->name, "damaged PNG: %s", message);
    png_longjmp(png, 1);
}

/* Warnings are of ancillary chunks, which do not change the pixels. One is enough. */
static void warn_of_chunk(const reader *r, const char *name, const char *problem)
{
    png_source *s = r->state;
    if (!s->warned)
        report(r->name, "warning: %s%s", name, problem);
    s->warned = true;
}

static void on_warning(png_structp png, png_const_charp message)
{
    const reader *r = png_get_error_ptr(png);
    snprintf(((png_source *)r->state)->doubted, sizeof(chunk_name), "%.4s", message);
    warn_of_chunk(r, "", message);
}

static void read_bytes(png_structp png, png_bytep bytes, size_t count)
{
    const reader *r = png_get_io_ptr(png);
    if (fread(bytes, 1, count, r->file) != count) {
        reader_cut_short(r, ((const png_source *)r->state)->further_rows);
        png_longjmp(png, 1);
    }
}

static void release(void *state)
{
    png_source *s = state;
    png_destroy_read_struct(&s->png, &s->info, NULL);
    free(s->held);
    free(s);
}

/* Colour space, pixel shape, and text. libpng is told not to interpret them. */
static const chunk_name carried[] = {"gAMA", "cHRM", "sRGB", "iCCP", "cICP", "mDCV",
                                     "cLLI", "pHYs", "eXIf", "tEXt", "zTXt", "iTXt"};
enum { CARRIED = sizeof carried / sizeof *carried };

static int on_unknown_chunk(png_structp png, png_unknown_chunkp found)
{
    reader *r = png_get_user_chunk_ptr(png);
    const char *name = (const char *)found->name;
    if (strcmp(name, "acTL") == 0)
        report(r->name, "warning: only the first picture of an animated PNG is read");
    size_t kind = 0;
    while (kind < CARRIED && strcmp(name, carried[kind]) != 0)
        kind++;
    if (kind == CARRIED || r->exact)
        return name[0] & 0x20; /* drops an ancillary chunk, and leaves a critical one to fail */

    enum { MAX_CHUNKS = 64 }; /* of one kind */
    png_source *s = r->state;
    chunk **end = &r->picture.chunks;
    size_t count = 0;
    for (; *end; end = &(*end)->next)
        count += strcmp((*end)->name, name) == 0;
    if (strcmp(s->doubted, name) == 0) {
        s->doubted[0] = 0;
        return 1;
    }
    if (s->header_read || count == MAX_CHUNKS) {
        warn_of_chunk(r, name,
                      s->header_read ? " after the pixels is dropped"
                                     : " chunks past the 64th are dropped");
        return 1;
    }
    *end = calloc(1, sizeof **end + found->size);
    if (!*end)
        png_error(png, "out of memory");
    memcpy((*end)->name, name, sizeof(*end)->name);
    (*end)->size = found->size;
    if (found->size)
        memcpy((*end)->data, found->data, found->size);
    return 1;
}

static bool read_streamed_rows(reader *r, uint8_t *rows, uint32_t count)
{
    png_source *s = r->state;
    if (setjmp(png_jmpbuf(s->png)))
        return false;
    for (s->further_rows = 0; s->further_rows < count; s->further_rows++)
        png_read_row(s->png, rows + s->further_rows * row_size(&r->picture), NULL);
    if (r->rows_read + count == r->picture.height)
        png_read_end(s->png, s->info);
    return true;
}

static bool read_held_rows(reader *r, uint8_t *rows, uint32_t count)
{
    const png_source *s = r->state;
    memcpy(rows, s->held + r->rows_read * row_size(&r->picture), count * row_size(&r->picture));
    return true;
}

/* An interlaced picture has no complete row until its last pass. */
static bool hold_whole(reader *r, png_source *s, int passes)
{
    const size_t size = row_size(&r->picture);
    if ((uint64_t)size * r->picture.height > (uint64_t)MAX_HELD_MIB << 20)
        return report(r->name,
                      "an interlaced PNG is held whole, and this one needs over %d MiB; save it "
                      "without interlacing",
                      MAX_HELD_MIB);
    s->held = calloc(r->picture.height, size);
    if (!s->held)
        return report(r->name, "out of memory");
    for (int pass = 0; pass < passes; pass++)
        for (size_t y = 0; y < r->picture.height; y++)
            png_read_row(s->png, s->held + y * size, NULL);
    png_read_end(s->png, s->info);
    r->read_rows = read_held_rows;
    return true;
}

static void convert_to_a_format(reader *r, png_source *s)
{
    const int type = png_get_color_type(s->png, s->info);
    const bool alpha =
        (type & PNG_COLOR_MASK_ALPHA) || png_get_valid(s->png, s->info, PNG_INFO_tRNS);
    r->picture.gray = !(type & PNG_COLOR_MASK_COLOR);
    r->picture.format = alpha ? UNJAG_RGBA : r->picture.gray ? UNJAG_GRAY8 : UNJAG_RGB888;
    if (png_get_bit_depth(s->png, s->info) > 8)
        reader_warn_of_depth(r);
    png_set_expand(s->png);
    png_set_scale_16(s->png);
    if (alpha)
        png_set_gray_to_rgb(s->png);
}

static bool read_header(reader *r, png_source *s)
{
    png_set_read_fn(s->png, r, read_bytes);
    png_set_sig_bytes(s->png, 2);
    png_set_user_limits(s->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_keep_unknown_chunks(s->png, PNG_HANDLE_CHUNK_NEVER, (png_const_bytep)carried, CARRIED);
    png_set_read_user_chunk_fn(s->png, r, on_unknown_chunk);
    png_read_info(s->png, s->info);
    s->header_read = true;
    if (!reader_set_size(r, png_get_image_width(s->png, s->info),
                         png_get_image_height(s->png, s->info)))
        return false;

    r->picture.type = FILE_PNG;
    if (!r->exact)
        convert_to_a_format(r, s);
    else if (png_get_color_type(s->png, s->info) == PNG_COLOR_TYPE_PALETTE ||
             png_get_bit_depth(s->png, s->info) < 8)
        return report(r->name,
                      "a plane cannot have a palette or under 8 bits; save it without optimizing");
    const int passes = png_set_interlace_handling(s->png);
    png_read_update_info(s->png, s->info);
    if (r->exact) {
        r->picture.channels = png_get_channels(s->png, s->info);
        r->picture.deep = png_get_bit_depth(s->png, s->info) > 8;
    }
    if (png_get_rowbytes(s->png, s->info) != row_size(&r->picture))
        png_error(s->png, "its transparency does not fit its colour type");
    r->read_rows = read_streamed_rows;
    return passes == 1 || hold_whole(r, s, passes);
}

bool png_begin_reading(reader *r)
{
    png_source *s = calloc(1, sizeof *s);
    r->state = s;
    r->release = release;
    if (s)
        s->png = png_create_read_struct(PNG_LIBPNG_VER_STRING, r, on_error, on_warning);
    if (s && s->png)
        s->info = png_create_info_struct(s->png);
    if (!s || !s->info)
        return report(r->name, "out of memory");
    if (setjmp(png_jmpbuf(s->png)))
        return false;
    return read_header(r, s);
}
