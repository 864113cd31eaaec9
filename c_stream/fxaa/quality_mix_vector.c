/* FXAA Quality's mix on the vector paths. Pixels stay as they lie in memory, and each one's choice
 * is spread over its bytes. */
#include "c_stream/simd/pixels.h"
#include "quality.h"

enum { SIDE_MASK = (1 << UJ_FXAA_SIDE_BITS) - 1 };

/* The bytes of the partners, for the bytes from `at`. Only the low bits of `sides` count. */
UJ_INLINE uj_u8 partners_at(const uj_mixing_rows *rows, size_t at, size_t size, uj_u8 sides)
{
    const uj_u8 after = (uj_u8)((sides & UJ_FXAA_AFTER) == UJ_FXAA_AFTER);
    return uj_select_u8(
        (uj_u8)((sides & UJ_FXAA_SIDEWAYS) == UJ_FXAA_SIDEWAYS),
        uj_select_u8(after, uj_load_u8(rows->own + at + size), uj_load_u8(rows->own + at - size)),
        uj_select_u8(after, uj_load_u8(rows->below + at), uj_load_u8(rows->above + at)));
}

/* uj_fxaa_mix_level. */
UJ_INLINE uj_u16 mix_levels(uj_u16 own, uj_u16 partner, uj_u16 choices)
{
    return uj_lerp_lanes(own, partner, (uj_i16)(choices & (uint16_t)~SIDE_MASK));
}

/* For the nth vector of some pixels' bytes, the choices of its even or its odd bytes. */
UJ_INLINE uj_u16 spread_choices(const uint16_t *choices, unsigned size, unsigned n, unsigned odd)
{
    if (size == 1) {
        uj_u16 halves[2];
        uj_load_pairs(choices, halves);
        return halves[odd];
    }
    /* A shuffle stays inside a piece of 16 bytes, so each piece starts at its own first pixel. */
    const unsigned first = n * UJ_LANES / size, second = (n * UJ_LANES + 16) / size;
    const uj_u16 bytes = 2 * uj_lane_numbers();
    const uj_u16 pixels = (bytes + (uint16_t)(n * UJ_LANES + odd)) / (uint16_t)size -
                          (uint16_t)first - (bytes >> 4) * (uint16_t)(second - first);
    const uj_u8 order = (uj_u8)(pixels * 0x0202 + 0x0100);
    return (uj_u16)uj_shuffle_u8(
        uj_load_pieces((const uint8_t *)(choices + first), (second - first) * sizeof *choices),
        order);
}

/* Mixes a vector of pixels that have a byte for each channel, as if premultiplied. Returns whether
 * they and their partners are all opaque. */
UJ_INLINE bool mix_bytes(const uj_mixing_rows *rows, size_t x, const uint16_t *choices,
                         uint8_t *out, unsigned size)
{
    uj_u16 clear = {0};
#pragma GCC unroll 4
    for (unsigned n = 0; n < size; n++) {
        const size_t at = x * size + n * UJ_LANES;
        const uj_u16 even = spread_choices(choices, size, n, 0);
        const uj_u16 odd = spread_choices(choices, size, n, 1);
        const uj_u16 own = uj_load_u16(rows->own + at);
        const uj_u16 partner =
            (uj_u16)partners_at(rows, at, size, (uj_u8)((even & 255) | odd << 8));
        uj_store_u16(out + n * UJ_LANES, mix_levels(own & 255, partner & 255, even) |
                                             mix_levels(own >> 8, partner >> 8, odd) << 8);
        clear |= ~(own & partner);
    }
    return size < UJ_CHANNELS || !uj_any_u16((uj_u16)((uj_u32)clear >> 24));
}

UJ_INLINE uj_u16 mix_field(uj_u16 own, uj_u16 partner, uj_u16 choices, unsigned shift,
                           unsigned bits)
{
    const uint16_t most = (uint16_t)((1U << bits) - 1);
    own = own >> shift & most;
    partner = partner >> shift & most;
    /* uj_widen_field, and afterwards uj_scale_level. */
    const uj_u16 level = mix_levels(own << (8 - bits) | own >> (2 * bits - 8),
                                    partner << (8 - bits) | partner >> (2 * bits - 8), choices);
    const uj_u16 product = level * most + 128;
    return (product + (product >> 8)) >> 8 << shift;
}

UJ_INLINE void mix_rgb565(const uj_mixing_rows *rows, size_t x, const uint16_t *choices,
                          uint8_t *out)
{
    for (size_t i = 0; i < UJ_LANES; i += UJ_WIDE_LANES) {
        const size_t at = 2 * (x + i);
        const uj_u16 choice = uj_load_u16(choices + i), own = uj_load_u16(rows->own + at);
        const uj_u16 partner =
            (uj_u16)partners_at(rows, at, 2, (uj_u8)((choice & 255) | choice << 8));
        uj_store_u16(out + 2 * i, mix_field(own, partner, choice, 11, 5) |
                                      mix_field(own, partner, choice, 5, 6) |
                                      mix_field(own, partner, choice, 0, 5));
    }
}

/* Mixes again those of some pixels whose straight colour must be weighed by alpha. */
static void mix_translucent(const uj_mixing_rows *rows, const uint16_t *choices, size_t first,
                            size_t end)
{
    for (size_t x = first; x < end; x++)
        if (choices[x] > SIDE_MASK)
            uj_quality_mix_pixel(rows, x, choices[x] & SIDE_MASK, choices[x] >> UJ_SHARE_TO_WEIGHT,
                                 UNJAG_RGBA);
}

UJ_INLINE void mix_row(const uj_mixing_rows *colors, const uint16_t *choices, size_t width,
                       unsigned size, bool straight)
{
    const uj_mixing_rows rows = *colors;
    for (size_t x = 0; x < width; x += UJ_LANES) {
        if (!uj_any_u16(uj_load_u16(choices + x) | uj_load_u16(choices + x + UJ_WIDE_LANES)))
            continue;
        /* The caller's row has no padding. */
        uint8_t last[UJ_LANES * UJ_CHANNELS];
        const bool whole = x + UJ_LANES <= width;
        uint8_t *out = whole ? rows.out + x * size : last;
        bool opaque = true;
        if (size == 2)
            mix_rgb565(&rows, x, choices + x, out);
        else
            opaque = mix_bytes(&rows, x, choices + x, out, size);
        if (!whole)
            uj_copy(rows.out + x * size, last, (width - x) * size);
        if (straight && !opaque)
            mix_translucent(colors, choices, x, whole ? x + UJ_LANES : width);
    }
}

void UJ_ON_PATH(uj_quality_mix_row)(const uj_quality *quality, const uj_mixing_rows *rows)
{
    uint16_t *choices = quality->choices;
    if (uj_quality_partner_is_outside(0, choices[0] & SIDE_MASK))
        choices[0] = 0;
    /* The order of the channels makes no difference. */
    if (quality->format == UNJAG_GRAY8)
        mix_row(rows, choices, quality->width, 1, false);
    else if (quality->format == UNJAG_RGB565)
        mix_row(rows, choices, quality->width, 2, false);
    else if (quality->format == UNJAG_RGB888)
        mix_row(rows, choices, quality->width, 3, false);
    else
        mix_row(rows, choices, quality->width, 4, uj_is_straight(quality->format));
}
