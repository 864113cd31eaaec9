/* Deep samples in memory. A sample of size 1 is a byte, and of size 2 a word with its low byte
 * first. Size 4 stands for the three fields of X2RGB10's word. */
#ifndef UJ_STREAM_SAMPLES_H
#define UJ_STREAM_SAMPLES_H

#include "c_stream/kernels/deep.h"
#include "lines.h"
#include "memory.h"

enum { UJ_FIELD_BITS = 10, UJ_FIELD_MAX = (1 << UJ_FIELD_BITS) - 1 };

/* The rows that blend/deep.h mixes. */
struct uj_deep {
    uj_three_rows in; /* at the first sample that is filtered, as the row's `out` is */
    uint32_t width;
    uj_depth depth;
    uint8_t sample_size, pixel_size, channels;
    uint8_t colors;         /* the first channels, which may be mixed as light */
    const uint32_t *lights; /* uj_deep_light_of each sample; NULL if there are too many */
};

/* Calls function(arguments..., size) with the size as a constant. */
#define UJ_FOR_SAMPLE_SIZE(size, function, ...)                                                    \
    ((size) == 1   ? function(__VA_ARGS__, 1)                                                      \
     : (size) == 2 ? function(__VA_ARGS__, 2)                                                      \
                   : function(__VA_ARGS__, 4))

UJ_INLINE uint32_t uj_load_little(const uint8_t *at, size_t size)
{
    const uint32_t low = size == 1 ? at[0] : at[0] | (uint32_t)at[1] << 8;
    return size < 4 ? low : low | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
}

UJ_INLINE unsigned uj_field_shift(unsigned channel)
{
    return UJ_FIELD_BITS * (UJ_BLUE - channel);
}

UJ_INLINE uint32_t uj_load_sample(const uint8_t *pixel, unsigned channel, size_t size)
{
    return size == 4 ? uj_load_little(pixel, 4) >> uj_field_shift(channel) & UJ_FIELD_MAX
                     : uj_load_little(pixel + channel * size, size);
}

UJ_INLINE void uj_store_sample(uint8_t *pixel, unsigned channel, size_t size, uint32_t sample)
{
    if (size == 4)
        sample = (uj_load_little(pixel, 4) & ~((uint32_t)UJ_FIELD_MAX << uj_field_shift(channel))) |
                 sample << uj_field_shift(channel);
    uint8_t *const at = size == 4 ? pixel : pixel + channel * size;
#pragma GCC unroll 4
    for (size_t i = 0; i < size; i++)
        at[i] = (uint8_t)(sample >> 8 * i);
}

#endif
