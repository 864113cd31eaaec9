#include "format.h"

size_t unjag_pixel_size(unjag_format format)
{
    return (unsigned)format <= UNJAG_GRAY8 ? uj_pixel_size(format) : 0;
}

static uj_pixel load_straight(const uint8_t *at, bool premultiplied)
{
    const uj_pixel pixel = uj_load_pixel(at, UNJAG_RGBA);
    return premultiplied ? uj_straightened(pixel) : pixel;
}

void uj_blend_translucent(uint8_t *out, const uint8_t *own, const uint8_t *before,
                          const uint8_t *after, uj_weights weights, bool premultiplied, bool linear)
{
    /* Only the pixels that take part decide whether this is the opaque case. */
    before = weights.before ? before : own;
    after = weights.after ? after : own;
    const uj_pixel a = load_straight(own, premultiplied), b = load_straight(before, premultiplied),
                   c = load_straight(after, premultiplied);
    const uj_pixel mixed = uj_mixes_as_opaque(own, before, after, UNJAG_RGBA)
                               ? uj_mix_colors(a, b, c, weights, linear)
                               : uj_mix_translucent(a, b, c, weights, linear);
    uj_store_pixel(out, premultiplied ? uj_premultiplied(mixed) : mixed, UNJAG_RGBA);
}
