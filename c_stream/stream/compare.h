/* Pixels of a line buffer as plain numbers, by which the portable paths skip what is flat. Rows
 * start on a multiple of four bytes, and are padded to a multiple of four pixels. */
#ifndef UJ_STREAM_COMPARE_H
#define UJ_STREAM_COMPARE_H

#include "format.h"
#include "memory.h"

/* One load, on a processor that needs alignment too. */
#if defined(__GNUC__)
#define UJ_ALIGNED(at, size) __builtin_assume_aligned(at, size)
#else
#define UJ_ALIGNED(at, size) (at)
#endif

UJ_INLINE uint32_t uj_word_of(const void *at)
{
    uint32_t word;
    uj_copy(&word, UJ_ALIGNED(at, sizeof word), sizeof word);
    return word;
}

/* A pixel's bytes, in some order. */
UJ_INLINE uint32_t uj_bytes_of(const uint8_t *at, unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    if (size == sizeof(uint32_t))
        return uj_word_of(at);
    if (size != sizeof(uint16_t))
        return size == 1 ? at[0] : at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16;
    uint16_t half;
    uj_copy(&half, UJ_ALIGNED(at, sizeof half), sizeof half);
    return half;
}

/* Four pixels of one colour, from a column that is a multiple of four. Only with three bytes each
 * do their words differ. */
typedef struct {
    uint32_t words[3];
} uj_four;

UJ_INLINE uj_four uj_four_at(const uint8_t *at, unjag_format format)
{
    uj_four four = {{0}};
    uj_copy(&four, UJ_ALIGNED(at, sizeof(uint32_t)),
            uj_pixel_size(format) == 3 ? sizeof four : sizeof(uint32_t));
    return four;
}

UJ_INLINE bool uj_four_are(const uint8_t *at, const uj_four *model, unjag_format format)
{
    uint32_t differences = 0;
    UJ_UNROLLED
    for (size_t i = 0; i < uj_pixel_size(format); i++)
        differences |= uj_word_of(at + i * sizeof(uint32_t)) ^
                       model->words[uj_pixel_size(format) == 3 ? i : 0];
    return differences == 0;
}

/* The four pixels of `own` before column x are alike. Skips further such fours that lie before
 * `end`, and have their like in `above`, and in `below` unless that is NULL. */
UJ_INLINE size_t uj_end_of_flat_run(const uint8_t *own, const uint8_t *above, const uint8_t *below,
                                    size_t x, size_t end, unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    const uj_four model = uj_four_at(own + (x - 4) * size, format);
    while (x + 4 <= end && uj_four_are(own + x * size, &model, format) &&
           uj_four_are(above + x * size, &model, format) &&
           (!below || uj_four_are(below + x * size, &model, format)))
        x += 4;
    return x;
}

#endif
