/* FXAA 3.11 Console: a pixel with enough contrast is blurred along the edge through it, by a near
 * and a far pair of bilinear taps.
 *
 *   corner   16 bits, signed   luma in 64ths of a level: the sum of four of uj_fxaa_luma
 *   offset   Q3.12             from a pixel to a tap, in pixels
 *   blur     Q8.14             a channel of the result; that of one pair of taps is half of it
 *
 * Offsets and weights round down. The taps' sums are exact, so each form may add in any order. */
#ifndef UJ_KERNELS_FXAA_CONSOLE_H
#define UJ_KERNELS_FXAA_CONSOLE_H

#include "alpha.h"

enum {
    UJ_CONSOLE_REACH = 4, /* of the far taps, in pixels */
    UJ_CORNER_FRACTION = UJ_DELTA_FRACTION + 2,
    UJ_CORNER_ONE = UJ_LEVEL_MAX << UJ_CORNER_FRACTION,
    UJ_CORNER_ERROR = 2,                   /* the most that four rounded lumas are out */
    UJ_CONSOLE_BIAS = UJ_CORNER_ONE / 384, /* gives a direction to symmetric surroundings */
    UJ_OFFSET_BITS = 12,
    UJ_OFFSET_ONE = 1 << UJ_OFFSET_BITS,
    UJ_BLUR_BITS = UJ_OFFSET_BITS + 2,
};

/* ---- Contrast ---- */

/* Without the bias. */
typedef struct {
    int32_t nw, ne, sw, se;
} uj_corners;

typedef struct {
    int32_t low, high; /* of the corners */
    int32_t detail;    /* how far the pixel's own luma lies outside them */
} uj_contrast;

typedef struct {
    int32_t ratio; /* of the highest corner, Q0.12 */
    int32_t least; /* as a corner */
} uj_console_thresholds;

/* `threshold` is a delta, and `threshold_min` is Q16.16. */
UJ_INLINE uj_console_thresholds uj_console_thresholds_of(uint32_t threshold, uint32_t threshold_min)
{
    const uj_console_thresholds thresholds = {
        (int32_t)uj_ratio_of_delta(uj_max(threshold, 1)),
        (int32_t)uj_round_shift(threshold_min * UJ_CORNER_ONE, 16)};
    return thresholds;
}

UJ_INLINE uj_contrast uj_contrast_of(uj_corners c, int32_t luma)
{
    const int32_t ne = c.ne + UJ_CONSOLE_BIAS, middle = 4 * luma;
    const int32_t low = uj_min_signed(uj_min_signed(c.nw, c.sw), uj_min_signed(ne, c.se));
    const int32_t high = uj_max_signed(uj_max_signed(c.nw, c.sw), uj_max_signed(ne, c.se));
    const uj_contrast contrast = {low, high,
                                  uj_max_signed(uj_max_signed(middle - high, low - middle), 0)};
    return contrast;
}

UJ_INLINE bool uj_console_filters(uj_contrast contrast, uj_console_thresholds thresholds)
{
    const int32_t range = contrast.high - contrast.low + contrast.detail;
    return range >= thresholds.least && range >= (contrast.high * thresholds.ratio) >> 12;
}

/* ---- The taps ---- */

/* The edge, as the lengths of its components along its nearer axis and across that. */
typedef struct {
    uint32_t along, across;
    bool steep;  /* the nearer axis is y */
    bool rising; /* x and y have opposite signs */
} uj_direction;

UJ_INLINE uj_direction uj_direction_of(uj_corners c)
{
    const int32_t u = c.sw - c.ne - UJ_CONSOLE_BIAS, v = c.se - c.nw, x = u + v, y = u - v;
    const uint32_t run = uj_abs(x), rise = uj_abs(y);
    const uj_direction direction = {uj_max(run, rise), uj_min(run, rise), rise > run,
                                    (x < 0) != (y < 0)};
    return direction;
}

/* One of a pair; the other is its mirror image in the pixel. It lies in the square of four pixels
 * that starts `steps` along the axis, at these offsets, of at most 1, from that start. */
typedef struct {
    uint32_t steps, along, across;
} uj_tap;

enum {
    UJ_SLOPE_BITS = 9,
    UJ_SHORTENING = 1113, /* 0.272 as an offset, less the half step of a slope */
    UJ_DETAIL_SHIFT = 5,  /* from a corner to an eighth of it as an offset */
    UJ_STRETCH_BITS = 11,
    UJ_STRETCH_MAX = (1 << UJ_STRETCH_BITS) - 1,
    UJ_STRETCH_TO_OFFSET = UJ_OFFSET_BITS + 2 - UJ_STRETCH_BITS,
};

/* Half a pixel away. For a slope s up to 1, 1 / (2 sqrt(1 + s^2)) is 1/2 - s^2 (0.272 - s / 8) to
 * within 0.0006. An eighth of `detail` is added to both offsets. */
UJ_INLINE uj_tap uj_near_tap(uj_direction direction, uint32_t detail)
{
    const uint32_t steps = uj_divide_narrow(direction.across, direction.along, UJ_SLOPE_BITS);
    const uint32_t slope = (2 * steps + 1) << (15 - UJ_SLOPE_BITS); /* Q0.16, in mid step */
    const uint32_t square = slope * slope >> 16;
    const uint32_t along = UJ_OFFSET_ONE / 2 - (square * (UJ_SHORTENING - steps) >> 16);
    const uint32_t widening = detail >> UJ_DETAIL_SHIFT;
    const uj_tap tap = {0, along + widening, (along * slope >> 16) + widening};
    return tap;
}

/* The base 2 logarithm of a sharpness of 2, 4 or 8. */
UJ_INLINE unsigned uj_sharpness_bits(uint32_t sharpness)
{
    return sharpness / 4 + 1;
}

/* Where the edge is 2 / sharpness from its axis, or at the reach. The last quotient stands for the
 * reach exactly: beside a straight edge, the test of the four taps' luma hangs on 1/12 of a level.
 */
UJ_INLINE uj_tap uj_far_tap(uj_direction direction, unsigned sharpness_bits)
{
    const uint32_t whole = direction.across << (sharpness_bits + 1);
    const uint32_t stretch = direction.along < whole
                                 ? uj_divide_narrow(direction.along, whole, UJ_STRETCH_BITS)
                                 : UJ_STRETCH_MAX;
    const uint32_t along = stretch << UJ_STRETCH_TO_OFFSET;
    const uj_tap tap = {along >> UJ_OFFSET_BITS,
                        stretch == UJ_STRETCH_MAX ? UJ_OFFSET_ONE : along % UJ_OFFSET_ONE,
                        2 * UJ_OFFSET_ONE >> sharpness_bits};
    return tap;
}

/* ---- The blur ---- */

/* One premultiplied channel of a tap's square of pixels, each added to its mirror image. */
typedef struct {
    uint32_t start, along, across, opposite;
} uj_square;

/* The sum of a pair of taps, with UJ_OFFSET_BITS fraction bits. The differences may wrap. */
UJ_INLINE uint32_t uj_sum_of_taps(uj_square square, uj_tap tap)
{
    const uint32_t both = tap.along * tap.across >> UJ_OFFSET_BITS;
    const uint32_t along = square.along - square.start;
    return (square.start << UJ_OFFSET_BITS) + tap.along * along +
           tap.across * (square.across - square.start) +
           both * (square.opposite - square.across - along);
}

enum {
    UJ_BLUR_TO_FINE = UJ_BLUR_BITS - UJ_FINE_BITS,
    UJ_ALPHA_COEFFICIENT = 1 << 11, /* of uj_fxaa_luma, beside UJ_REC_601 */
    UJ_FINE_LUMA_TO_CORNER = 12 + UJ_FINE_BITS - UJ_CORNER_FRACTION,
};

/* uj_fxaa_luma of a blur, as a corner. */
UJ_INLINE int32_t uj_luma_of_blur(uj_pixel blur)
{
    const uj_coefficients k = UJ_REC_601;
    const uint32_t sum = k.red * (blur.level[UJ_RED] >> UJ_BLUR_TO_FINE) +
                         k.green * (blur.level[UJ_GREEN] >> UJ_BLUR_TO_FINE) +
                         k.blue * (blur.level[UJ_BLUE] >> UJ_BLUR_TO_FINE) +
                         UJ_ALPHA_COEFFICIENT * (blur.level[UJ_ALPHA] >> UJ_BLUR_TO_FINE);
    return (int32_t)uj_round_shift(sum, UJ_FINE_LUMA_TO_CORNER) - UJ_CORNER_ONE / 2;
}

/* All four taps, unless their luma is outside the corners' range: then the far ones have strayed
 * from the edge, and only the near ones count. What may be an exact tie is inside. */
UJ_INLINE uj_pixel uj_console_blur(uj_pixel near, uj_pixel far, uj_contrast contrast)
{
    uj_pixel blur;
    UJ_UNROLLED
    for (unsigned c = 0; c < UJ_CHANNELS; c++)
        blur.level[c] = near.level[c] + far.level[c];
    const int32_t luma = uj_luma_of_blur(blur);
    const bool strayed =
        luma < contrast.low - UJ_CORNER_ERROR || luma > contrast.high + UJ_CORNER_ERROR;
    UJ_UNROLLED
    for (unsigned c = 0; c < UJ_CHANNELS; c++)
        blur.level[c] = strayed ? 2 * near.level[c] : blur.level[c];
    return blur;
}

UJ_INLINE uj_pixel uj_levels_of_blur(uj_pixel blur)
{
    UJ_UNROLLED
    for (unsigned c = 0; c < UJ_CHANNELS; c++)
        blur.level[c] = uj_round_shift(blur.level[c], UJ_BLUR_BITS);
    return blur;
}

/* With straight colour, which comes from the unrounded blur so as to leave no fringe. A pixel that
 * ends up transparent keeps the colour of `own`. */
UJ_INLINE uj_pixel uj_straight_levels_of_blur(uj_pixel blur, uj_pixel own)
{
    const uint32_t alpha = blur.level[UJ_ALPHA];
    if (alpha == UJ_LEVEL_MAX << UJ_BLUR_BITS)
        return uj_levels_of_blur(blur);
    own.level[UJ_ALPHA] = uj_round_shift(alpha, UJ_BLUR_BITS);
    for (unsigned c = 0; c < UJ_COLORS && own.level[UJ_ALPHA] != 0; c++)
        own.level[c] = uj_round_shift(uj_straight_level(blur.level[c], alpha), UJ_FINE_BITS);
    return own;
}

#endif
