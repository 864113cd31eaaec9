#include "convert.h"

#include "c_stream/pictures/reader.h"
#include "c_stream/pictures/report.h"
#include "description/layouts.h"

#include <math.h>
#include <stdlib.h>

static const double luma_red = 0.2126, luma_blue = 0.0722, luma_green = 1 - 0.2126 - 0.0722;

static _Noreturn void refuse(const char *path, const char *why)
{
    report(path, "%s", why);
    exit(EXIT_FAILURE);
}

static uint32_t nearest(double value, uint32_t most)
{
    return (uint32_t)lround(fmin(fmax(value, 0), most));
}

static uint32_t word_at(const uint8_t *bytes, size_t index, const picture *p)
{
    return p->bits > 8 ? bytes[2 * index] | bytes[2 * index + 1] * 256U : bytes[index];
}

/* In levels of 8 bits. In 4:2:2 an even column has Cb, and an odd one Cr. */
static void set_ycbcr(const frame *f, core_format format, size_t i, const double levels[3])
{
    for (unsigned c = 0; c < (format.space == SPACE_YCBCR422 ? 2 : 3); c++) {
        const bool has_cr = format.space == SPACE_YCBCR422 && c == 1 && i % f->width % 2;
        set_sample(
            f, format, i, c,
            nearest(ldexp(levels[c + has_cr], (int)format.bits - 8), (1U << format.bits) - 1));
    }
}

static void take_rgb(const frame *f, core_format format, const uint8_t *bytes, const picture *p,
                     const char *path)
{
    const size_t channels = unjag_pixel_size(p->format);
    const uint32_t white = (1U << uj_bits_of(p->format, p->bits)) - 1,
                   most = (1U << format.bits) - 1;
    for (size_t i = 0; i < (size_t)f->width * f->height; i++) {
        double rgb[3];
        for (unsigned c = 0; c < 3; c++)
            rgb[c] = (double)word_at(bytes, i * channels + (channels > 1 ? c : 0), p) / white;
        if (channels == 4 && word_at(bytes, 4 * i + 3, p) != white)
            refuse(path, "the picture has transparency, and the cores take none");
        const double y = luma_red * rgb[0] + luma_green * rgb[1] + luma_blue * rgb[2];
        if (format.space != SPACE_RGB)
            set_ycbcr(f, format, i,
                      (double[]){16 + 219 * y, 128 + 112 * (rgb[2] - y) / (1 - luma_blue),
                                 128 + 112 * (rgb[0] - y) / (1 - luma_red)});
        for (unsigned c = 0; format.space == SPACE_RGB && c < 3; c++)
            set_sample(f, format, i, c, nearest(rgb[c] * most, most));
    }
}

/* Subsampled chroma is repeated. */
static void take_planes(const frame *f, core_format format, const uint8_t *bytes, const picture *p)
{
    const uj_layout layout = uj_layout_of(p->format);
    const size_t pixels = (size_t)f->width * f->height;
    for (size_t i = 0; i < pixels; i++) {
        double levels[3] = {ldexp(word_at(bytes, i, p), 8 - (int)p->bits), 128, 128};
        for (unsigned c = 1; c < layout.planes; c++) {
            const size_t across = uj_planar_row_size(p->format, 8, f->width, c),
                         row = (c - 1) * uj_planar_rows(p->format, f->height, c) +
                               i / f->width / layout.down;
            levels[c] =
                ldexp(word_at(bytes, pixels + row * across + i % f->width / layout.across, p),
                      8 - (int)p->bits);
        }
        set_ycbcr(f, format, i, levels);
    }
}

frame load_samples(const char *path, core_format format)
{
    reader in;
    if (!reader_open(&in, path, NULL))
        exit(EXIT_FAILURE);
    in.keeps_bits = in.takes_video = true;
    if (reader_next(&in) != PICTURE_FOUND)
        exit(EXIT_FAILURE);
    const picture *p = &in.picture;
    if (is_ycbcr(p) && format.space == SPACE_RGB)
        refuse(path, "it is YCbCr, so give --color-space ycbcr444 or ycbcr422");
    uint8_t *bytes = allocate(is_whole(p) ? (size_t)whole_size(p) : row_size(p) * p->height, 1);
    if (is_whole(p) ? !reader_frame(&in, bytes)
                    : !reader_rows(&in, bytes, p->height) || !reader_finish(&in))
        exit(EXIT_FAILURE);
    const frame f = samples_new(p->width, p->height, format);
    if (is_ycbcr(p))
        take_planes(&f, format, bytes, p);
    else
        take_rgb(&f, format, bytes, p, path);
    free(bytes);
    reader_close(&in);
    return f;
}

static double chroma_at(const frame *f, core_format format, size_t i, size_t x, unsigned c)
{
    const size_t column = x - x % 2 + c - 1;
    const uint32_t sample =
        format.space == SPACE_YCBCR444
            ? sample_at(f, format, i, c)
            : sample_at(f, format, i - x + (column < f->width ? column : column - 2), 1);
    return (ldexp(sample, 8 - (int)format.bits) - 128) / 112;
}

frame shown(const frame *f, core_format format)
{
    const frame out = frame_new(f->width, f->height, UNJAG_RGB888);
    for (size_t i = 0, x = 0; i < (size_t)f->width * f->height;
         i++, x = x + 1 < f->width ? x + 1 : 0) {
        double rgb[3];
        if (format.space == SPACE_RGB) {
            for (unsigned c = 0; c < 3; c++)
                rgb[c] = sample_at(f, format, i, c) / (ldexp(1, (int)format.bits) - 1);
        } else {
            const double y = (ldexp(sample_at(f, format, i, 0), 8 - (int)format.bits) - 16) / 219;
            rgb[0] = y + chroma_at(f, format, i, x, 2) * (1 - luma_red);
            rgb[2] = y + chroma_at(f, format, i, x, 1) * (1 - luma_blue);
            rgb[1] = (y - luma_red * rgb[0] - luma_blue * rgb[2]) / luma_green;
        }
        for (unsigned c = 0; c < 3; c++)
            out.bytes[3 * i + c] = (uint8_t)nearest(rgb[c] * UINT8_MAX, UINT8_MAX);
    }
    return out;
}
