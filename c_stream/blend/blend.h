/* The blend: the back end of the morphological, fitted and geometry filters. They find weights, and
 * only the code in this folder turns weights into output pixels.
 *
 *           up
 *     left  own  right      out = own + the sum of weight * (neighbour - own)
 *          down
 *
 * This header blends one pixel, for the portable paths and for translucent pixels. The vector paths
 * have sparse.h for when few pixels change, and dense.h for when many do. All give the same bytes.
 * deep.h is behind each of them for deep colour and YCbCr.
 * A pixel that is not handed to one of them stays as it came in. */
#ifndef UJ_BLEND_BLEND_H
#define UJ_BLEND_BLEND_H

#include "c_stream/stream/lines.h"
#include "mixture.h"

/* A row to be blended. */
typedef struct {
    uj_three_rows in;
    uint8_t *out; /* already holds the row unfiltered */
    uint32_t width;
    unjag_format format;
    bool linear; /* blends in linear light, and not as stored */
#if UNJAG_VIDEO
    const uj_deep *deep; /* see deep.h; with it, `out` is as deep's rows are */
#endif
#if UJ_MAY_HAVE_VECTORS
    uj_prefetch_colors prefetch;
#endif
} uj_blend_row;

#if UNJAG_VIDEO
#define UJ_DEEP_OF(row) ((row)->deep)
#else
#define UJ_DEEP_OF(row) ((const uj_deep *)NULL)
#endif

/* Row y of a line buffer. */
UJ_INLINE uj_blend_row uj_row_to_blend(const uj_line_buffer *lines, int32_t y, uint8_t *out,
                                       uint32_t width, unjag_format format, bool linear)
{
    return (uj_blend_row)
    {
        uj_rows_around(lines, y), out, width, format, linear,
#if UNJAG_VIDEO
            lines->deep,
#endif
#if UJ_MAY_HAVE_VECTORS
            uj_colors_to_prefetch(lines),
#endif
    };
}

/* Pixel x's neighbour on a side, in rows of `size` bytes a pixel, with no regard for borders. */
UJ_INLINE const uint8_t *uj_neighbor(uj_three_rows rows, size_t x, unsigned side, size_t size)
{
    return side == UJ_UP     ? rows.above + x * size
           : side == UJ_DOWN ? rows.below + x * size
           : side == UJ_LEFT ? rows.own + x * size - size
                             : rows.own + x * size + size;
}

/* Likewise, but at a border it is the pixel itself. */
UJ_INLINE const uint8_t *uj_clamped_neighbor(uj_three_rows rows, size_t width, size_t x,
                                             unsigned side, size_t size)
{
    const bool outside = (side == UJ_LEFT && x == 0) || (side == UJ_RIGHT && x + 1 == width);
    return outside ? rows.own + x * size : uj_neighbor(rows, x, side, size);
}

/* Pixel x and its two neighbours on an axis. */
UJ_INLINE uj_mixture uj_axis_mixture(const uj_blend_row *row, size_t x, uj_axis_weights axis,
                                     unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    const uint8_t *before = row->in.above + x * size, *after = row->in.below + x * size;
    if (axis.sideways) {
        before = uj_clamped_neighbor(row->in, row->width, x, UJ_LEFT, size);
        after = uj_clamped_neighbor(row->in, row->width, x, UJ_RIGHT, size);
    }
    return (uj_mixture){
        row->in.own + x * size, {before, after}, {{axis.weights.before, axis.weights.after}}};
}

UJ_INLINE bool uj_axis_is_opaque(const uj_mixture *m, unjag_format format)
{
    return uj_mixes_as_opaque(m->own, m->others[0], m->others[1], format);
}

/* Blends pixel x with all four neighbours. */
void uj_blend_sides(const uj_blend_row *row, size_t x, uj_sides weights);

/* Blends pixel x along one axis. `format` is the row's, as a constant. */
UJ_INLINE void uj_blend_axis(const uj_blend_row *row, size_t x, uj_axis_weights axis,
                             unjag_format format)
{
    if (UJ_DEEP_OF(row)) {
        uj_sides weights = {{0}};
        weights.of[axis.sideways ? UJ_LEFT : UJ_UP] = axis.weights.before;
        weights.of[axis.sideways ? UJ_RIGHT : UJ_DOWN] = axis.weights.after;
        uj_blend_sides(row, x, weights);
        return;
    }
    const uj_mixture m = uj_axis_mixture(row, x, axis, format);
    uint8_t *const out = row->out + x * uj_pixel_size(format);
    if (uj_axis_is_opaque(&m, format))
        uj_store_pixel(out,
                       uj_mix_colors(uj_load_pixel(m.own, format),
                                     uj_load_pixel(m.others[0], format),
                                     uj_load_pixel(m.others[1], format), axis.weights, row->linear),
                       format);
    else
        uj_blend_translucent(out, m.own, m.others[0], m.others[1], axis.weights, row->linear,
                             format);
}

/* Blends up and down, and then left and right on that result, with no rounding to levels between.
 * `vertical` has the weights of pixel x, of the one on its left and of the one on its right. */
void uj_blend_twice(const uj_blend_row *row, size_t x, const uj_weights vertical[3],
                    uj_weights horizontal);

/* The light of one colour of an opaque uj_axis_mixture. */
UJ_INLINE uint32_t uj_axis_light(const uj_mixture *m, unsigned c, bool linear, unjag_format format)
{
    const uint32_t own = uj_light_of(uj_load_pixel(m->own, format).level[c], linear);
    if (!(m->weights.of[0] | m->weights.of[1]))
        return own;
    return uj_mix(own, uj_light_of(uj_load_pixel(m->others[0], format).level[c], linear),
                  uj_light_of(uj_load_pixel(m->others[1], format).level[c], linear),
                  (uj_weights){m->weights.of[0], m->weights.of[1]});
}

/* Blends each of pixel x's two samples along its axis, and writes their mean. */
UJ_INLINE void uj_blend_mean(const uj_blend_row rows[2], size_t x, const uj_axis_weights axes[2],
                             unjag_format format)
{
    const uj_mixture first = uj_axis_mixture(&rows[0], x, axes[0], format),
                     second = uj_axis_mixture(&rows[1], x, axes[1], format);
    const bool linear = rows->linear;
    uint8_t *const out = rows->out + x * uj_pixel_size(format);
    if (uj_axis_is_opaque(&first, format) && uj_axis_is_opaque(&second, format)) {
        uj_pixel mean = {.level[UJ_ALPHA] = UJ_LEVEL_MAX};
        for (unsigned c = 0; c < UJ_COLORS; c++)
            mean.level[c] = uj_level_of(uj_mean_of_two(uj_axis_light(&first, c, linear, format),
                                                       uj_axis_light(&second, c, linear, format)),
                                        linear);
        uj_store_pixel(out, mean, format);
    } else {
        uj_blend_mixtures(out, (uj_mixture[3]){first, second},
                          (uj_weights){1 << (UJ_WEIGHT_BITS - 1), 0}, format, linear);
    }
}

#endif
