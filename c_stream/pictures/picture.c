#include "picture.h"

#include "description/layouts.h"

#include <string.h>

picture picture_of(uint32_t width, uint32_t height, unjag_format format)
{
    return (picture){width, height, format, FILE_RAW, .gray = format == UNJAG_GRAY8};
}

size_t sample_size(const picture *p)
{
    return p->floats ? sizeof(float) : p->deep ? 2 : 1;
}

size_t row_size(const picture *p)
{
    const uj_layout layout = uj_layout_of(p->format);
    if (p->channels)
        return (size_t)p->width * p->channels * sample_size(p);
    if (!layout.samples)
        return p->width * unjag_pixel_size(p->format);
    return (size_t)p->width * (layout.planes > 1 ? 1 : layout.samples) *
           uj_sample_size(p->format, p->bits);
}

bool is_whole(const picture *p)
{
    return p->type == FILE_Y4M || uj_layout_of(p->format).planes > 1;
}

uint64_t whole_size(const picture *p)
{
    uint64_t size = 0;
    for (unsigned n = 0; n < uj_layout_of(p->format).planes; n++)
        size += (uint64_t)uj_planar_row_size(p->format, p->bits, p->width, n) *
                uj_planar_rows(p->format, p->height, n);
    return size;
}

bool is_ycbcr(const picture *p)
{
    return p->type == FILE_Y4M || uj_layout_of(p->format).is_ycbcr;
}

uint32_t rescale_sample(uint32_t sample, uint32_t from_maximum, uint32_t to_maximum)
{
    return (sample * to_maximum + from_maximum / 2) / from_maximum;
}

void free_chunks(picture *p)
{
    chunks_free(&p->chunks);
    chunks_free(&p->late_chunks);
}

void reorder_row(const picture *p, const uint8_t *from, uint8_t *to)
{
    const size_t size = row_size(p);
    if (!p->deep)
        memcpy(to, from, size);
    for (size_t i = 0; p->deep && i < size; i += 2)
        memcpy(to + i, &(uint16_t){(uint16_t)(from[i] << 8 | from[i + 1])}, 2);
}
