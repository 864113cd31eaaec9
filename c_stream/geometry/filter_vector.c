/* The vector paths. Whole vectors find each pixel's axis and weights. Few have any, and their mix
 * is mostly reads of tables, so scalar code does that. */
#include "c_stream/simd/pixels.h"
#include "geometry.h"

/* The choices of a vector of pixels. */
typedef struct {
    uint64_t changed, sideways; /* a bit for each */
    uint16_t before[UJ_LANES], after[UJ_LANES];
} choices;

UJ_INLINE void blend_as(const uj_geometry *shared, size_t first, const choices *c, bool linear,
                        unjag_format format)
{
    const uj_geometry row = *shared; /* which no store can alias */
    const ptrdiff_t size = (ptrdiff_t)uj_pixel_size(format);
    const ptrdiff_t steps[2][2] = {
        {row.colors.above - row.colors.own, row.colors.below - row.colors.own}, {-size, size}};
    for (uint64_t left = c->changed; left; left &= left - 1) {
        const unsigned lane = uj_low_zeros(left);
        const ptrdiff_t at = (ptrdiff_t)(first + lane) * size,
                        *step = steps[c->sideways >> lane & 1];
        const uint8_t *own = row.colors.own + at;
        uj_geometry_blend(row.out + at, own, own + step[0], own + step[1],
                          (uj_weights){c->before[lane], c->after[lane]}, linear, format);
    }
}

static void blend(const uj_geometry *row, size_t first, size_t end, choices *c)
{
    if (end - first < UJ_LANES)
        c->changed &= ((uint64_t)1 << (end - first)) - 1;
    if (row->linear) {
        UJ_FOR_FORMAT(row->format, blend_as, row, first, c, true)
    } else {
        UJ_FOR_FORMAT(row->format, blend_as, row, first, c, false)
    }
}

/* ---- DEAA ---- */

UJ_INLINE uj_u8 distances_at(const uint8_t *at, unsigned side, bool packed)
{
    if (packed) {
        const uj_u16 codes = uj_load_u16(at) >> 2 * uj_deaa_place(side) & 0x0303;
        return (uj_u8)(codes * UJ_PACKED_STEP);
    }
    uj_u8 planes[UJ_SIDES];
    uj_load_planes(at, UJ_SIDES, planes);
    return planes[uj_deaa_place(side)];
}

/* Whether a vector of pixels, and those around them, are all without an edge. */
UJ_INLINE bool is_blank(uj_three_rows plane, size_t x, size_t size)
{
    uj_u16 all = ~(uj_u16){0};
#pragma GCC unroll 4
    for (size_t at = 0; at < size * UJ_LANES; at += UJ_LANES) {
#pragma GCC unroll 4
        for (unsigned side = 0; side < UJ_SIDES; side++)
            all &= uj_load_u16(uj_neighbor(plane, x, side, size) + at);
    }
    return !uj_any_u16(~all);
}

/* uj_deaa_differ. */
UJ_INLINE void drop_faint_sides(const uj_geometry *row, size_t x, uj_u8 reaches[UJ_SIDES],
                                unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    uj_u8 own[UJ_CHANNELS], other[UJ_CHANNELS];
    uj_load_premultiplied_planes(row->colors.own + x * size, format, own);
    for (unsigned side = 0; side < UJ_SIDES; side++) {
        uj_load_premultiplied_planes(uj_neighbor(row->colors, x, side, size), format, other);
        uj_u8 largest = {0};
        for (unsigned c = 0; c < (uj_has_alpha(format) ? UJ_CHANNELS : UJ_COLORS); c++)
            largest = uj_max_u8(largest, uj_distance_u8(own[c], other[c]));
        reaches[side] |= (uj_u8)(largest <= (uint8_t)(row->least - 1));
    }
}

/* uj_deaa_weight. */
UJ_INLINE uj_u16 weights_of(uj_u16 reaches)
{
    return uj_excess_u16((uj_u16){0} + UJ_NO_EDGE, reaches + reaches) * 257 >> 2;
}

/* uj_deaa_choice. */
static void deaa_vector(const uj_geometry *row, size_t x, size_t end, uj_u8 reaches[UJ_SIDES])
{
    UJ_FOR_FORMAT(row->format, drop_faint_sides, row, x, reaches)
    choices c;
    c.changed = c.sideways = 0;
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; half++) {
        const unsigned lane = half * UJ_LANES / 2;
        const uj_u16 up = uj_widen_half(reaches[UJ_UP], half),
                     down = uj_widen_half(reaches[UJ_DOWN], half),
                     left = uj_widen_half(reaches[UJ_LEFT], half),
                     right = uj_widen_half(reaches[UJ_RIGHT], half);
        const uj_u16 upright = (uj_u16)((uj_i16)(left + right) > (uj_i16)(up + down));
        const uj_u16 before = weights_of(uj_select_u16(upright, up, left)),
                     after = weights_of(uj_select_u16(upright, down, right));
        uj_store_u16(c.before + lane, before);
        uj_store_u16(c.after + lane, after);
        c.changed |= uj_nonzero_u16(before | after) << lane;
        c.sideways |= uj_at_least_u16((uj_u16){0}, upright) << lane;
    }
    blend(row, x, end, &c);
}

UJ_INLINE void deaa_as(const uj_geometry *row, size_t first, size_t end, bool packed)
{
    const size_t size = packed ? 1 : UJ_SIDES;
    const uj_three_rows plane = row->plane;
    for (size_t x = first; x < end; x += UJ_LANES) {
        if (is_blank(plane, x, size))
            continue;
        uj_u8 reaches[UJ_SIDES];
#pragma GCC unroll 4
        for (unsigned side = 0; side < UJ_SIDES; side++) {
            const uj_u8 back =
                distances_at(uj_neighbor(plane, x, side, size), uj_opposite(side), packed);
            reaches[side] = uj_min_u8(distances_at(plane.own + x * size, side, packed),
                                      ~back | (uj_u8)(back == UJ_NO_EDGE));
        }
        deaa_vector(row, x, end, reaches);
    }
}

static void deaa(const uj_geometry *row, size_t first, size_t end)
{
    if (row->packed)
        deaa_as(row, first, end, true);
    else
        deaa_as(row, first, end, false);
}

/* ---- GBAA ---- */

UJ_INLINE uj_u16 is_below(uj_u16 a, uint16_t limit)
{
    return (uj_u16)(uj_min_u16(a, (uj_u16){0} + (uint16_t)(limit - 1)) == a);
}

/* uj_gbaa_choice, as far as its `edge`. */
UJ_INLINE uj_u16 find_edges(uj_three_rows plane, size_t x)
{
    const size_t size = sizeof(uint16_t);
    uj_u16 edge = {0};
#pragma GCC unroll 4
    for (unsigned turn = 0; turn < UJ_SIDES; turn++) {
        const unsigned side = turn ^ UJ_LEFT;
        const uj_u16 share = (uj_load_u16(uj_neighbor(plane, x, side, size)) & UJ_OFFSET_FIELDS) -
                             (uint16_t)(uj_offset_towards(uj_opposite(side)) | UJ_OFFSET_HALF);
        edge = uj_select_u16(is_below(share - 1, UJ_OFFSET_HALF - 2),
                             share | (uint16_t)uj_offset_towards(side), edge);
    }
    const uj_u16 own = uj_load_u16(plane.own + x * size), magnitude = own & UJ_OFFSET_MAGNITUDE;
    return uj_select_u16(is_below(magnitude, UJ_OFFSET_HALF),
                         own - magnitude + (UJ_OFFSET_HALF - magnitude), edge);
}

static void gbaa(const uj_geometry *row, size_t first, size_t end)
{
    const uj_three_rows plane = row->plane;
    for (size_t x = first; x < end; x += UJ_LANES) {
        const uj_u16 edges[] = {find_edges(plane, x), find_edges(plane, x + UJ_LANES / 2)};
        if (!uj_any_u16(edges[0] | edges[1]))
            continue;
        choices c;
        c.changed = c.sideways = 0;
#pragma GCC unroll 2
        for (unsigned half = 0; half < 2; half++) {
            const unsigned lane = half * UJ_LANES / 2;
            const uj_u16 weight = (edges[half] & UJ_OFFSET_MAGNITUDE) << UJ_SHARE_TO_WEIGHT;
            const uj_u16 positive = (uj_u16)((edges[half] & UJ_OFFSET_NEGATIVE) == 0);
            uj_store_u16(c.before + lane, weight & ~positive);
            uj_store_u16(c.after + lane, weight & positive);
            c.changed |= uj_nonzero_u16(weight) << lane;
            c.sideways |= uj_at_least_u16((uj_u16){0}, edges[half] & UJ_OFFSET_VERTICAL) << lane;
        }
        blend(row, x, end, &c);
    }
}

const uj_geometry_stages UJ_ON_PATH(uj_geometry_stages) = {deaa, gbaa};
