/* The inner loops have a fixed length and no branches, so that a compiler makes vectors of them. */
#include "png_filters.h"

#include "c_stream/kernels/fixed.h"

#include <string.h>

enum { BLOCK = PNG_ROW_MARGIN };
enum { NONE, SUB, UP, AVERAGE, PAETH, FILTERS };

UJ_INLINE uint8_t least(uint8_t a, uint8_t b)
{
    return a < b ? a : b;
}

UJ_INLINE uint8_t distance(uint8_t a, uint8_t b)
{
    return (uint8_t)((a > b ? a : b) - least(a, b));
}

/* In 8 bits: the corner can be the nearest only when it lies between the other two. */
UJ_INLINE uint8_t paeth(uint8_t left, uint8_t up, uint8_t corner)
{
    const uint8_t from_left = distance(up, corner), from_up = distance(left, corner);
    const uint8_t from_corner =
        (left < corner) == (up < corner) ? UINT8_MAX : distance(from_left, from_up);
    const uint8_t nearer = from_left <= from_up ? left : up;
    return least(from_left, from_up) <= from_corner ? nearer : corner;
}

UJ_INLINE void filter_block(uint8_t out[restrict BLOCK], const uint8_t *row, const uint8_t *above,
                            size_t pixel_size, unsigned filter)
{
    const uint8_t *left = row - pixel_size, *corner = above - pixel_size;
    for (size_t i = 0; i < BLOCK; i++)
        out[i] = (uint8_t)(row[i] - (filter == NONE      ? 0
                                     : filter == SUB     ? left[i]
                                     : filter == UP      ? above[i]
                                     : filter == AVERAGE ? (left[i] + above[i]) / 2
                                                         : paeth(left[i], above[i], corner[i])));
}

/* The sum of the residuals' magnitudes, which is the measure that PNG's specification advises. */
UJ_INLINE uint32_t cost_of(const uint8_t residuals[BLOCK])
{
    uint16_t sum = 0;
    for (size_t i = 0; i < BLOCK; i++)
        sum = (uint16_t)(sum + least(residuals[i], (uint8_t)-residuals[i]));
    return sum;
}

void png_filter_row(uint8_t *out, const uint8_t *row, const uint8_t *above, size_t size,
                    size_t pixel_size)
{
    uint32_t costs[FILTERS] = {0};
    for (size_t at = 0; at < size; at += BLOCK) {
#pragma GCC unroll 5
        for (unsigned filter = 0; filter < FILTERS; filter++) {
            uint8_t residuals[BLOCK];
            filter_block(residuals, row + at, above + at, pixel_size, filter);
            if (size - at < BLOCK)
                memset(residuals + size - at, 0, BLOCK - (size - at));
            costs[filter] += cost_of(residuals);
        }
    }
    unsigned best = NONE;
    for (unsigned filter = 0; filter < FILTERS; filter++)
        best = costs[filter] < costs[best] ? filter : best;
    *out++ = (uint8_t)best;
#pragma GCC unroll 5
    for (unsigned filter = 0; filter < FILTERS; filter++)
        for (size_t at = 0; filter == best && at < size; at += BLOCK)
            filter_block(out + at, row + at, above + at, pixel_size, filter);
}
