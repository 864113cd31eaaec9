/* Luma on the portable paths of both kinds of FXAA. */
#ifndef UJ_FXAA_LUMAS_H
#define UJ_FXAA_LUMAS_H

#include "c_stream/stream/compare.h"

/* Of pixels in a line buffer. A run of equal ones has its luma worked out once. */
UJ_INLINE void uj_find_lumas(int16_t *lumas, const uint8_t *pixels, size_t count,
                             unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    for (size_t x = 0; x < count;) {
        const uint32_t bytes = uj_bytes_of(pixels + x * size, format);
        const int16_t luma =
            (int16_t)uj_fxaa_luma(uj_load_premultiplied(pixels + x * size, format));
        const size_t start = x;
        do {
            lumas[x++] = luma;
            if (x % 4 == 0 && x - start >= 4) {
                const uj_four model = uj_four_at(pixels + (x - 4) * size, format);
                for (; x + 4 <= count && uj_four_are(pixels + x * size, &model, format); x += 4)
                    lumas[x] = lumas[x + 1] = lumas[x + 2] = lumas[x + 3] = luma;
            }
        } while (x < count && uj_bytes_of(pixels + x * size, format) == bytes);
    }
}

#endif
