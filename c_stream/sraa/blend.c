/* A pixel's mix with its five neighbours, in any format. */
#include "sraa.h"

typedef const uint8_t *const addresses[UJ_SRAA_PIXELS];

/* Colour can come back from this mix a level out, so a pixel among its equals is not mixed. One
 * that stays transparent keeps its bytes too. */
static void blend_translucent(const uj_sraa *row, uint8_t *out, addresses at,
                              uj_sraa_pixels weights)
{
    const bool premultiplied = uj_is_premultiplied(row->format);
    const uj_pixel own = uj_load_pixel(at[UJ_SRAA_OWN], row->format);
    uj_light_pixel lights[UJ_SRAA_PIXELS];
    bool differs = false;
    for (unsigned p = 0; p < UJ_SRAA_PIXELS; p++) {
        const uj_pixel pixel = uj_load_pixel(at[p], row->format);
        differs |= weights.of[p] && uj_largest_difference(pixel, own);
        lights[p] = uj_lights_of(pixel, premultiplied, row->linear);
    }
    const uj_pixel mixed = uj_levels_of(
        uj_mix_lights(lights[UJ_SRAA_OWN], lights + 1, weights.of + 1, UJ_SRAA_PIXELS - 1, false),
        premultiplied, row->linear);
    if (differs && (mixed.level[UJ_ALPHA] || own.level[UJ_ALPHA]))
        uj_store_pixel(out, mixed, row->format);
}

UJ_INLINE void blend_as(const uj_sraa *row, uint32_t x, const uj_sraa_pixels *weights, bool linear,
                        unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    const uint8_t *at[UJ_SRAA_PIXELS];
    uj_pixel pixels[UJ_SRAA_PIXELS], mixed;
    uint32_t alpha = UJ_LEVEL_MAX;
#pragma GCC unroll 6
    for (unsigned p = 0; p < UJ_SRAA_PIXELS; p++) {
        at[p] = (p % 2 ? row->colors_below : row->colors) + uj_sraa_column(row, x, p) * size;
        pixels[p] = uj_load_pixel(at[p], format);
        alpha &= p == UJ_SRAA_OWN || weights->of[p] ? pixels[p].level[UJ_ALPHA] : UJ_LEVEL_MAX;
    }
    if (alpha != UJ_LEVEL_MAX) {
        blend_translucent(row, row->out + x * size, at, *weights);
        return;
    }
#pragma GCC unroll 3
    for (unsigned c = 0; c < UJ_COLORS; c++) {
        uj_sraa_pixels lights;
#pragma GCC unroll 6
        for (unsigned p = 0; p < UJ_SRAA_PIXELS; p++)
            lights.of[p] = uj_light_of(pixels[p].level[c], linear);
        mixed.level[c] = uj_level_of(uj_sraa_mix(lights, *weights), linear);
    }
    mixed.level[UJ_ALPHA] = UJ_LEVEL_MAX;
    uj_store_pixel(row->out + x * size, mixed, format);
}

void uj_sraa_blend(const uj_sraa *row, uint32_t x, const uj_sraa_pixels *weights)
{
    if (row->linear) {
        UJ_FOR_FORMAT(row->format, blend_as, row, x, weights, true)
    } else {
        UJ_FOR_FORMAT(row->format, blend_as, row, x, weights, false)
    }
}
