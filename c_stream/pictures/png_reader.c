/* PNG, through libpng, as grey, RGB or RGBA, or as a plane. */
#include "reader.h"
#include "report.h"

#include <ctype.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    png_structp png;
    png_infop info;
    uint8_t *held;
    bool header_read;
    chunk_name warned_of;  /* how the last warning began: with its chunk's name */
    uint32_t further_rows; /* read so far by the current call */
} png_source;

static void on_error(png_structp png, png_const_charp message)
{
    const reader *r = png_get_error_ptr(png);
    report(r->name, "damaged PNG: %s", message);
    png_longjmp(png, 1);
}

/* Warnings are of ancillary chunks, which do not change the pixels. */
static void on_warning(png_structp png, png_const_charp message)
{
    reader *r = png_get_error_ptr(png);
    snprintf(((png_source *)r->state)->warned_of, sizeof(chunk_name), "%.4s", message);
    if (chunk_set_add(&r->warned_chunks, message))
        report(r->name, "warning: %s", message);
}

static void read_bytes(png_structp png, png_bytep bytes, size_t count)
{
    const reader *r = png_get_io_ptr(png);
    if (fread(bytes, 1, count, r->file) != count) {
        reader_truncated(r, ((const png_source *)r->state)->further_rows);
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

static void warn_of_chunk(reader *r, const char *name, const char *reason)
{
    if (chunk_set_add(&r->warned_chunks, name))
        report(r->name, "warning: the chunk %s is dropped: %s", name, reason);
}

/* Restates bKGD for the rows' bits and no palette. Returns its size, or 0 if it does not fit the
 * picture. */
static size_t restate_background(const png_source *s, bool keeps_bits, png_unknown_chunkp found,
                                 uint8_t result[6])
{
    const int type = png_get_color_type(s->png, s->info);
    const size_t size = type & PNG_COLOR_MASK_COLOR ? 6 : 2;
    if (type == PNG_COLOR_TYPE_PALETTE) {
        png_colorp palette = NULL;
        int count = 0;
        png_get_PLTE(s->png, s->info, &palette, &count);
        if (found->size != 1 || found->data[0] >= count)
            return 0;
        const png_color color = palette[found->data[0]];
        memcpy(result, (uint8_t[]){0, color.red, 0, color.green, 0, color.blue}, size);
        return size;
    }
    const unsigned maximum = (1U << png_get_bit_depth(s->png, s->info)) - 1;
    if (found->size != size || maximum == 0) /* it is 0 until IHDR is read */
        return 0;
    for (size_t i = 0; i < size; i += 2) {
        const unsigned sample = png_get_uint_16(found->data + i) & maximum;
        png_save_uint_16(result + i, keeps_bits && maximum > UINT8_MAX
                                         ? sample
                                         : rescale_sample(sample, maximum, UINT8_MAX));
    }
    return size;
}

static void carry_chunk(reader *r, png_unknown_chunkp found)
{
    const png_source *s = r->state;
    const char *name = (const char *)found->name;
    const bool is_background = strcmp(name, "bKGD") == 0;
    uint8_t background[6];
    const size_t size =
        is_background ? restate_background(s, r->keeps_bits, found, background) : found->size;
    if (!chunk_stays_true(name, s->header_read))
        warn_of_chunk(r, name,
                      chunk_stays_true(name, false) ? "it must come before the pixels"
                                                    : "it may not hold for the new pixels");
    else if (is_background && size == 0)
        warn_of_chunk(r, name, "it does not fit the picture");
    else if (!chunks_append(s->header_read ? &r->picture.late_chunks : &r->picture.chunks, name,
                            is_background ? background : found->data, size))
        warn_of_chunk(r, name, "there is no room for more");
}

/* libpng is told to interpret no ancillary chunk but tRNS, so all the others come here. */
static int on_unknown_chunk(png_structp png, png_unknown_chunkp found)
{
    reader *r = png_get_user_chunk_ptr(png);
    png_source *s = r->state;
    const char *name = (const char *)found->name;
    if (isupper((unsigned char)name[0]))
        return 0; /* a critical one, which libpng then refuses */
    if (strcmp(name, "acTL") == 0)
        report(r->name, "warning: only the first picture of an animated PNG is read");
    else if (strcmp(s->warned_of, name) == 0)
        s->warned_of[0] = 0;
    else if (!r->is_plane && strcmp(name, "fcTL") != 0 && strcmp(name, "fdAT") != 0)
        carry_chunk(r, found);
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
    if (png_get_bit_depth(s->png, s->info) > 8 && r->keeps_bits) {
        r->picture.bits = 16;
        png_set_swap(s->png);
    } else if (png_get_bit_depth(s->png, s->info) > 8) {
        reader_warn_of_depth(r);
        png_set_scale_16(s->png);
    }
    if (type != PNG_COLOR_TYPE_PALETTE && png_get_valid(s->png, s->info, PNG_INFO_PLTE) &&
        !r->is_plane)
        warn_of_chunk(r, "PLTE", "it suggests a palette for the old pixels");
    if (alpha)
        png_set_gray_to_rgb(s->png);
}

static bool has_only_grays(const png_source *s)
{
    const int type = png_get_color_type(s->png, s->info);
    png_colorp palette = NULL;
    int count = 0;
    if (type != PNG_COLOR_TYPE_PALETTE || !png_get_PLTE(s->png, s->info, &palette, &count))
        return !(type & PNG_COLOR_MASK_COLOR);
    for (int i = 0; i < count; i++)
        if (palette[i].red != palette[i].green || palette[i].red != palette[i].blue)
            return false;
    return true;
}

static bool read_header(reader *r, png_source *s)
{
    png_set_read_fn(s->png, r, read_bytes);
    png_set_sig_bytes(s->png, 2);
    png_set_user_limits(s->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_keep_unknown_chunks(s->png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_read_user_chunk_fn(s->png, r, on_unknown_chunk);
    png_read_info(s->png, s->info);
    s->header_read = true;
    if (!reader_set_size(r, png_get_image_width(s->png, s->info),
                         png_get_image_height(s->png, s->info)))
        return false;

    r->picture.type = FILE_PNG;
    png_set_expand(s->png);
    if (r->exact)
        r->picture.gray = has_only_grays(s);
    else
        convert_to_a_format(r, s);
    const int passes = png_set_interlace_handling(s->png);
    png_read_update_info(s->png, s->info);
    if (r->exact) {
        r->picture.channels = png_get_channels(s->png, s->info);
        r->picture.deep = png_get_bit_depth(s->png, s->info) > 8;
        r->picture.maximum = r->picture.deep ? UINT16_MAX : UINT8_MAX;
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
