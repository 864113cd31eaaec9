#include "format.h"

size_t unjag_pixel_size(unjag_format format)
{
    return (unsigned)format <= UNJAG_GRAY8 ? uj_pixel_size(format) : 0;
}

void uj_blend_translucent(uint8_t *out, const uint8_t *own, const uint8_t *before,
                          const uint8_t *after, uj_weights weights, bool premultiplied, bool linear)
{
    /* Only the pixels that take part decide whether this is the opaque case. */
    before = weights.before ? before : own;
    after = weights.after ? after : own;
    const uj_pixel a = uj_load_pixel(own, UNJAG_RGBA), b = uj_load_pixel(before, UNJAG_RGBA),
                   c = uj_load_pixel(after, UNJAG_RGBA);
    uj_store_pixel(out,
                   uj_mixes_as_opaque(own, before, after, UNJAG_RGBA)
                       ? uj_mix_colors(a, b, c, weights, linear)
                       : uj_mix_translucent(a, b, c, weights, premultiplied, linear),
                   UNJAG_RGBA);
}
