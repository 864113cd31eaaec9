/* The portable path, and every path's borders. */
#include "c_stream/stream/memory.h"
#include "geometry.h"

UJ_INLINE const uint8_t *clamped_neighbor(const uj_geometry *row, uj_three_rows rows, size_t x,
                                          unsigned side, size_t size)
{
    const bool outside = (side == UJ_LEFT && x == 0) || (side == UJ_RIGHT && x + 1 == row->width);
    return outside ? rows.own + x * size : uj_neighbor(rows, x, side, size);
}

UJ_INLINE void blend_as(const uj_geometry *row, size_t x, uj_choice choice, unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    const unsigned before = choice.sideways ? UJ_LEFT : UJ_UP;
    uj_geometry_blend(row->out + x * size, row->colors.own + x * size,
                      clamped_neighbor(row, row->colors, x, before, size),
                      clamped_neighbor(row, row->colors, x, uj_opposite(before), size),
                      choice.weights, row->linear, format);
}

static void blend(const uj_geometry *row, size_t x, uj_choice choice)
{
    if (choice.weights.before | choice.weights.after)
        UJ_FOR_FORMAT(row->format, blend_as, row, x, choice)
}

/* ---- DEAA ---- */

UJ_INLINE uint32_t distance_at(const uint8_t *at, unsigned side, bool packed)
{
    return packed ? uj_deaa_unpack(*at, uj_deaa_place(side)) : at[uj_deaa_place(side)];
}

UJ_INLINE void drop_faint_sides(const uj_geometry *row, size_t x, uj_sides *reaches,
                                unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    const uj_pixel own = uj_load_premultiplied(row->colors.own + x * size, format);
    for (unsigned side = 0; side < UJ_SIDES; side++) {
        const uint8_t *other = clamped_neighbor(row, row->colors, x, side, size);
        if (reaches->of[side] != UJ_NO_EDGE &&
            !uj_deaa_differ(own, uj_load_premultiplied(other, format), row->least))
            reaches->of[side] = UJ_NO_EDGE;
    }
}

static void deaa_pixel(const uj_geometry *row, size_t x, uj_sides reaches)
{
    UJ_FOR_FORMAT(row->format, drop_faint_sides, row, x, &reaches)
    blend(row, x, uj_deaa_choice(reaches));
}

UJ_INLINE void deaa_as(const uj_geometry *row, size_t first, size_t end, bool packed)
{
    const size_t size = packed ? 1 : UJ_SIDES;
    const uj_three_rows plane = row->plane;
    for (size_t x = first; x < end; x++) {
        uint32_t own[UJ_SIDES], back[UJ_SIDES], all = UJ_NO_EDGE;
#pragma GCC unroll 4
        for (unsigned side = 0; side < UJ_SIDES; side++) {
            own[side] = distance_at(plane.own + x * size, side, packed);
            back[side] =
                distance_at(clamped_neighbor(row, plane, x, side, size), uj_opposite(side), packed);
            all &= own[side] & back[side];
        }
        if (all == UJ_NO_EDGE)
            continue;
        uj_sides reaches;
        for (unsigned side = 0; side < UJ_SIDES; side++)
            reaches.of[side] = uj_deaa_reach(own[side], back[side]);
        deaa_pixel(row, x, reaches);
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

static void gbaa(const uj_geometry *row, size_t first, size_t end)
{
    const size_t size = sizeof(uint16_t);
    const uj_three_rows plane = row->plane;
    for (size_t x = first; x < end; x++) {
        const uint32_t own = uj_number_at(plane.own, x);
        uint32_t all = own & UJ_OFFSET_MAGNITUDE;
        uj_sides others;
#pragma GCC unroll 4
        for (unsigned side = 0; side < UJ_SIDES; side++)
            all &= others.of[side] = uj_number_at(clamped_neighbor(row, plane, x, side, size), 0);
        if (all != UJ_OFFSET_MAGNITUDE)
            blend(row, x, uj_gbaa_choice(own, others));
    }
}

const uj_geometry_stages uj_geometry_stages_portable = {deaa, gbaa};
