#include "held_mask.h"

#include <stdlib.h>
#include <string.h>

static size_t stride_of(uint32_t width)
{
    return (width + 7) / 8;
}

held_mask held_mask_new(uint32_t width, uint32_t height, size_t most_bytes)
{
    const size_t size = stride_of(width) * height;
    return (held_mask){size <= most_bytes ? malloc(size) : NULL, width};
}

void held_mask_put(const held_mask *m, uint32_t y, const uint8_t *row)
{
    uint8_t *bits = m->bits + y * stride_of(m->width);
    for (uint32_t x = 0; x < m->width; x += 8) {
        unsigned eight = 0;
        for (unsigned i = 0; i < 8 && x + i < m->width; i++)
            eight |= (unsigned)(row[x + i] != 0) << i;
        *bits++ = (uint8_t)eight;
    }
}

void held_mask_get(const held_mask *m, uint32_t y, uint8_t *row)
{
    const uint8_t *bits = m->bits + y * stride_of(m->width);
    for (uint32_t x = 0, width = m->width; x < width; x += 8) {
        const uint8_t eight = *bits++;
        if (x + 8 <= width && (eight == 0 || eight == UINT8_MAX))
            memset(row + x, eight, 8);
        else
            for (unsigned i = 0; i < 8 && x + i < width; i++)
                row[x + i] = eight >> i & 1;
    }
}
