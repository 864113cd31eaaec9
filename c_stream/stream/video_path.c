#include "samples.h"
#include "video.h"

#if defined(UJ_VECTOR)
#include "c_stream/simd/simd.h"
#endif

#if UNJAG_VIDEO
/* A word above the most that its bits hold counts as that. */
static void narrow_words(uint8_t *restrict tops, uint8_t *restrict line,
                         const uint8_t *restrict row, size_t count, unsigned shift)
{
    size_t i = 0;
#if defined(UJ_VECTOR)
    for (; i + UJ_LANES <= count; i += UJ_LANES) {
        const uj_u16 low = uj_load_u16(row + 2 * i), high = uj_load_u16(row + 2 * i + UJ_LANES);
        uj_store_u16(line + 2 * i, low);
        uj_store_u16(line + 2 * i + UJ_LANES, high);
        uj_store_u8(tops + i, uj_narrow((uj_i16)(low >> shift), (uj_i16)(high >> shift)));
    }
#endif
    uj_copy(line + 2 * i, row + 2 * i, 2 * (count - i));
    for (; i < count; i++)
        tops[i] = (uint8_t)uj_min(uj_load_little(row + 2 * i, 2) >> shift, UJ_LEVEL_MAX);
}

static void narrow_fields(uint8_t *restrict tops, uint8_t *restrict line,
                          const uint8_t *restrict row, size_t width)
{
    size_t x = 0;
    uj_copy(line, row, 4 * width);
#if defined(UJ_VECTOR)
    for (; x + UJ_LANES <= width; x += UJ_LANES) {
        uj_u8 b[4];
        uj_load_deinterleaved(line + 4 * x, 4, b);
        uj_store_interleaved(
            tops + 3 * x, 3,
            (uj_u8[4]){b[3] << 2 | b[2] >> 6, b[2] << 4 | b[1] >> 4, b[1] << 6 | b[0] >> 2});
    }
#endif
    for (; x < width; x++)
        for (unsigned c = 0; c < UJ_COLORS; c++)
            tops[3 * x + c] = (uint8_t)(uj_load_sample(line + 4 * x, c, 4) >> (UJ_FIELD_BITS - 8));
}

static void narrow(uint8_t *restrict tops, uint8_t *restrict line, const uint8_t *restrict row,
                   size_t count, size_t size, unsigned bits)
{
    if (size == 2)
        narrow_words(tops, line, row, count, bits - 8);
    else
        narrow_fields(tops, line, row, count);
}

UJ_INLINE void pick_as(uint8_t *restrict picked, const uint8_t *restrict row, size_t width,
                       unsigned size, unsigned first)
{
    size_t x = 0;
#if defined(UJ_VECTOR)
    for (; x + UJ_LANES <= width; x += UJ_LANES) {
        uj_u8 bytes[4];
        uj_load_deinterleaved(row + x * size, size, bytes);
        uj_store_u8(picked + x, first ? bytes[1] : bytes[0]);
    }
#endif
    for (; x < width; x++)
        picked[x] = row[x * size + first];
}

static void pick(uint8_t *restrict picked, const uint8_t *restrict row, size_t width, unsigned size,
                 unsigned first)
{
    if (size == 2)
        pick_as(picked, row, width, 2, first);
    else
        pick_as(picked, row, width, 3, first);
}

/* The compiler makes vector code of these two. */
UJ_INLINE void interleave_as(uint8_t *restrict row, const uint8_t *restrict y,
                             const uint8_t *restrict cb, const uint8_t *restrict cr, size_t width,
                             size_t size)
{
    for (size_t at = 0; at < width * size; at += size) {
        uj_copy(row + 3 * at, y + at, size);
        uj_copy(row + 3 * at + size, cb + at, size);
        uj_copy(row + 3 * at + 2 * size, cr + at, size);
    }
}

UJ_INLINE void deinterleave_as(uint8_t *restrict y, uint8_t *restrict cb, uint8_t *restrict cr,
                               const uint8_t *restrict row, size_t width, size_t size)
{
    for (size_t at = 0; at < width * size; at += size) {
        uj_copy(y + at, row + 3 * at, size);
        uj_copy(cb + at, row + 3 * at + size, size);
        uj_copy(cr + at, row + 3 * at + 2 * size, size);
    }
}

static void interleave(uint8_t *restrict row, const uint8_t *const planes[3], size_t width,
                       size_t size)
{
    if (size == 1)
        interleave_as(row, planes[0], planes[1], planes[2], width, 1);
    else
        interleave_as(row, planes[0], planes[1], planes[2], width, 2);
}

static void deinterleave(uint8_t *const planes[3], const uint8_t *restrict row, size_t width,
                         size_t size)
{
    if (size == 1)
        deinterleave_as(planes[0], planes[1], planes[2], row, width, 1);
    else
        deinterleave_as(planes[0], planes[1], planes[2], row, width, 2);
}

const uj_video_stages UJ_ON_PATH(uj_video_stages) = {narrow, pick, interleave, deinterleave};
#endif
