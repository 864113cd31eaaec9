/* FXAA 3.11 Quality: a pixel is mixed with one partner, its neighbour across the edge.
 *
 * Lumas are those of uj_fxaa_luma, and distances along the edge are in half pixels. Every decision
 * is exact, given the lumas, but for the product with the threshold. */
#ifndef UJ_KERNELS_FXAA_H
#define UJ_KERNELS_FXAA_H

#include "blend.h"

/* ---- Settings ---- */

typedef struct {
    uint32_t ratio;    /* the least range of luma over the brightest luma, Q0.12 */
    uint32_t least;    /* the least range however dark, a delta; never 0 */
    uint32_t subpixel; /* a share, which may be whole */
} uj_fxaa_settings;

/* The threshold is a delta, as the cores take it, and the others are Q16.16. */
UJ_INLINE uj_fxaa_settings uj_fxaa_settings_of(uint32_t threshold, uint32_t threshold_min,
                                               uint32_t subpixel)
{
    const uj_fxaa_settings settings = {uj_ratio_of_delta(uj_max(threshold, 1)),
                                       uj_threshold_delta(threshold_min),
                                       uj_round_shift(subpixel, 16 - UJ_SHARE_BITS)};
    return settings;
}

enum { UJ_FXAA_MOST_PROBES = 11 };

UJ_INLINE unsigned uj_fxaa_probes(uint32_t preset)
{
    return preset == 10 ? 2 : preset == 12 ? 4 : UJ_FXAA_MOST_PROBES;
}

/* That of each probe, and after the last, the distance that is assumed if none stops. Probes at
 * whole pixels come first, and leave none out. */
UJ_INLINE uint32_t uj_fxaa_distance(uint32_t preset, unsigned probe)
{
    static const uint8_t distances[][UJ_FXAA_MOST_PROBES + 1] = {
        {3, 9, 33},
        {2, 5, 9, 17, 41},
        {2, 5, 9, 13, 17, 21, 25, 29, 33, 37, 45, 61},
        {2, 4, 6, 8, 10, 13, 17, 21, 25, 29, 37, 53},
    };
    return distances[preset == 10 ? 0 : preset == 12 ? 1 : preset == 29 ? 2 : 3][probe];
}

/* ---- The edge through a pixel ---- */

typedef struct {
    int32_t nw, n, ne, w, m, e, sw, s, se;
} uj_fxaa_lumas;

/* The range of luma over the pixel and its four neighbours, or 0 if it is too small for an edge. */
UJ_INLINE uint32_t uj_fxaa_range(uj_fxaa_lumas l, uj_fxaa_settings settings)
{
    const int32_t high =
        uj_max_signed(l.m, uj_max_signed(uj_max_signed(l.n, l.s), uj_max_signed(l.w, l.e)));
    const int32_t range =
        high - uj_min_signed(l.m, uj_min_signed(uj_min_signed(l.n, l.s), uj_min_signed(l.w, l.e)));
    const bool edge =
        range >= (int32_t)settings.least && range >= (high * (int32_t)settings.ratio + 2048) >> 12;
    return edge ? (uint32_t)range : 0;
}

/* Bits of the side where the partner is. With neither, it is above. */
enum { UJ_FXAA_AFTER = 1, UJ_FXAA_SIDEWAYS = 2, UJ_FXAA_SIDE_BITS = 2 };

UJ_INLINE uint32_t uj_fxaa_bend(int32_t before, int32_t middle, int32_t after)
{
    return uj_abs(before + after - 2 * middle);
}

/* A partner below or on the right differs in luma, so it is never outside the frame. */
UJ_INLINE uint32_t uj_fxaa_side(uj_fxaa_lumas l)
{
    const bool sideways = uj_fxaa_bend(l.nw, l.w, l.sw) + 2 * uj_fxaa_bend(l.n, l.m, l.s) +
                              uj_fxaa_bend(l.ne, l.e, l.se) <
                          uj_fxaa_bend(l.nw, l.n, l.ne) + 2 * uj_fxaa_bend(l.w, l.m, l.e) +
                              uj_fxaa_bend(l.sw, l.s, l.se);
    const bool after = uj_abs((sideways ? l.e : l.s) - l.m) > uj_abs((sideways ? l.w : l.n) - l.m);
    return (sideways ? UJ_FXAA_SIDEWAYS : 0U) | (after ? UJ_FXAA_AFTER : 0U);
}

/* ---- The search for its ends ---- */

/* An end is twice its distance, plus 1 if the edge turns there towards the pixel, so that the
 * silhouette cuts it. The nearest end is thus the least. */
UJ_INLINE uint32_t uj_fxaa_end_beyond(uint32_t preset)
{
    return 2 * uj_fxaa_distance(preset, uj_fxaa_probes(preset));
}

/* The end that a probe finds, or `otherwise`. `sum` is four times the luma there, on the boundary
 * between the pixel's line and its partner's. */
UJ_INLINE uint32_t uj_fxaa_probe(int32_t own, int32_t partner, int32_t sum, uint32_t distance,
                                 uint32_t otherwise)
{
    const int32_t change = sum - 2 * (own + partner);
    return uj_abs(change) >= uj_abs(partner - own)
               ? 2 * distance + ((change < 0) != (own < partner))
               : otherwise;
}

enum { UJ_FXAA_EDGE_BITS = 9 };

/* 1/2 - near / (near + far), rounded to UJ_FXAA_EDGE_BITS. Ends equally far away give 0, so it
 * never matters which of them is the nearer, nor which way an edge turns beyond the search. */
UJ_INLINE uint32_t uj_fxaa_edge_share(uint32_t back_end, uint32_t forth_end)
{
    const uint32_t back = back_end >> 1, forth = forth_end >> 1;
    if (back == forth || !(uj_min(back_end, forth_end) & 1))
        return 0;
    return uj_round_shift(uj_divide(uj_abs_diff(back, forth), back + forth, UJ_FXAA_EDGE_BITS), 1)
           << (UJ_SHARE_BITS - UJ_FXAA_EDGE_BITS);
}

/* ---- Detail of a single pixel ---- */

enum { UJ_FXAA_DETAIL_BITS = 9 };

/* subpixel * (3c^2 - 2c^3)^2, where c is how far the pixel stands from the mean around it, over the
 * range. It is taken at the middle of its step. The products are Q0.16 and round down, which keeps
 * them below 1. */
UJ_INLINE uint32_t uj_fxaa_subpixel_share(uj_fxaa_lumas l, uint32_t range, uint32_t subpixel)
{
    const int32_t three_means = (2 * (l.n + l.s + l.w + l.e) + l.nw + l.ne + l.sw + l.se + 2) >> 2;
    const uint32_t detail = uj_min(uj_abs(three_means - 3 * l.m), 3 * range);
    const uint32_t c = (2 * uj_divide(detail, 3 * range, UJ_FXAA_DETAIL_BITS) + 1)
                       << (15 - UJ_FXAA_DETAIL_BITS);
    const uint32_t square = c * c >> 16, smooth = square + 2 * (square * (65536 - c) >> 16);
    return (smooth * smooth >> 16) * subpixel >> 16;
}

/* ---- The mix ---- */

UJ_INLINE uint32_t uj_fxaa_weight(uint32_t share)
{
    return share << UJ_SHARE_TO_WEIGHT;
}

UJ_INLINE uint32_t uj_fxaa_mix_level(uint32_t own, uint32_t partner, uint32_t share)
{
    return uj_lerp(own, partner, uj_fxaa_weight(share));
}

/* For premultiplied pixels. */
UJ_INLINE uj_pixel uj_fxaa_mix(uj_pixel own, uj_pixel partner, uint32_t share)
{
    const uj_pixel mixed = {{uj_fxaa_mix_level(own.level[0], partner.level[0], share),
                             uj_fxaa_mix_level(own.level[1], partner.level[1], share),
                             uj_fxaa_mix_level(own.level[2], partner.level[2], share),
                             uj_fxaa_mix_level(own.level[3], partner.level[3], share)}};
    return mixed;
}

#endif
