/* Vectors decode the light and mix it. A scalar loop encodes the pixels that change. */
#include "c_stream/simd/pixels.h"
#include "c_stream/stream/list.h"
#include "dense.h"

static void move_window(uj_planar_window *w, const uj_blend_row *row, int32_t y)
{
    const uint8_t *const lines[] = {row->in.above, row->in.own, row->in.below};
    for (unsigned i = y == w->next_y ? UJ_ROW_BELOW : UJ_ROW_ABOVE; i < UJ_WINDOW_ROWS; i++) {
        const uj_planar_row oldest = w->rows[UJ_ROW_ABOVE];
        w->rows[UJ_ROW_ABOVE] = w->rows[UJ_ROW_OWN];
        w->rows[UJ_ROW_OWN] = w->rows[UJ_ROW_BELOW];
        w->rows[UJ_ROW_BELOW] = oldest;
        UJ_FOR_FORMAT(row->format, uj_split_row, oldest.levels, w->pitch, lines[i], row->width,
                      row->prefetch, false);
        uj_clear(oldest.decoded, uj_strip_count(row->width) * sizeof *oldest.decoded);
    }
    w->next_y = y + 1;
}

UJ_INLINE void decode_vectors(const uj_planar_row row, size_t pitch, size_t first, uint64_t vectors,
                              unsigned colors, bool linear)
{
    for (; vectors; vectors &= vectors - 1)
#pragma GCC unroll 1
        for (size_t c = 0, at = first + uj_ctz(vectors) * UJ_GROUP_PIXELS; c < colors;
             c++, at += pitch)
            uj_store_lights(row.lights + at, uj_load_u8(row.levels + at), linear);
}

/* The one pixel at `offset` from the start of each of those vectors. */
UJ_INLINE void decode_pixels(const uj_planar_row row, size_t pitch, ptrdiff_t offset,
                             uint64_t vectors, unsigned colors, bool linear)
{
    for (; vectors; vectors &= vectors - 1)
        for (size_t c = 0, at = uj_ctz(vectors) * UJ_GROUP_PIXELS; c < colors; c++, at += pitch)
            (row.lights + offset)[at] = (uint16_t)uj_light_of((row.levels + offset)[at], linear);
}

/* Decodes the light that those groups read. A vector of levels is two groups, and has the bit of
 * the first. */
UJ_NOINLINE void decode(const uj_planar_window *w, size_t first, uint64_t groups, unsigned colors,
                        bool linear)
{
    const uint64_t firsts = groups & UINT64_MAX / 3, seconds = groups >> 1 & UINT64_MAX / 3;
    for (const uj_planar_row *row = w->rows; row < w->rows + UJ_WINDOW_ROWS; row++) {
        uint64_t *const decoded = &row->decoded[first / UJ_STRIP];
        if (linear)
            decode_vectors(*row, w->pitch, first, (firsts | seconds) & ~*decoded, colors, true);
        else
            decode_vectors(*row, w->pitch, first, (firsts | seconds) & ~*decoded, colors, false);
        *decoded |= firsts | seconds;
    }
    const uj_planar_row own = w->rows[UJ_ROW_OWN];
    const uint64_t decoded = own.decoded[first / UJ_STRIP];
    decode_pixels(own, w->pitch, (ptrdiff_t)first - 1, firsts & ~(decoded << 2), colors, linear);
    decode_pixels(own, w->pitch, (ptrdiff_t)first + UJ_LANES, seconds & ~(decoded >> 2), colors,
                  linear);
}

/* Blends those of a group's marked pixels that have alpha about them, and unmarks them. */
UJ_INLINE void blend_translucent(const uj_planar_window *w, const uj_blend_row *row, uj_strip *s,
                                 size_t i)
{
    const size_t at = UJ_ALPHA * w->pitch + s->first + i;
    const uint8_t *own = w->rows[UJ_ROW_OWN].levels + at;
    const uj_u16 alpha = uj_widen(own - 1) & uj_widen(own) & uj_widen(own + 1) &
                         uj_widen(w->rows[UJ_ROW_ABOVE].levels + at) &
                         uj_widen(w->rows[UJ_ROW_BELOW].levels + at);
    const uint64_t marks = uj_group_marks(s->marks, i),
                   translucent = marks & uj_nonzero_u16(alpha ^ UJ_LEVEL_MAX);
    for (uint64_t left = translucent; left; left &= left - 1) {
        const size_t pixel = i + uj_ctz(left);
        uj_sides weights;
        for (unsigned side = 0; side < UJ_SIDES; side++)
            weights.of[side] = s->weights[side][pixel];
        uj_blend_sides(row, s->first + pixel, weights);
    }
    uj_store_bits_u16(s->marks, i, marks & ~translucent);
}

/* Leaves each colour's uj_result_lanes in place of a side's weights. */
UJ_INLINE void mix_as(const uj_planar_window *shared, const uj_blend_row *row, uj_strip *s,
                      bool linear, unsigned channels)
{
    const uj_planar_window w = *shared; /* which no store can alias */
    const unsigned colors = uj_min(channels, UJ_COLORS);
    const uint64_t groups = uj_marked_groups(s->marks);
    const size_t first = s->first;
    decode(shared, first, groups, colors, linear);
    for (uint64_t left = groups; left; left &= left - 1) {
        const size_t i = uj_ctz(left) * UJ_GROUP_PIXELS;
        if (channels == UJ_CHANNELS)
            blend_translucent(&w, row, s, i);
        uj_i16 weights[UJ_SIDES];
        for (unsigned side = 0; side < UJ_SIDES; side++)
            weights[side] = uj_load_i16(s->weights[side] + i);
        for (size_t c = 0, at = first + i; c < colors; c++, at += w.pitch) {
            const uint16_t *middle = w.rows[UJ_ROW_OWN].lights + at;
            const uint16_t *const others[UJ_SIDES] = {w.rows[UJ_ROW_ABOVE].lights + at,
                                                      w.rows[UJ_ROW_BELOW].lights + at, middle - 1,
                                                      middle + 1};
            const uj_u16 own = uj_load_u16(middle);
            uj_u16 light = own;
            for (unsigned side = 0; side < UJ_SIDES; side++)
                light +=
                    uj_weighted_difference_lanes(own, uj_load_u16(others[side]), weights[side]);
            uj_store_u16(s->weights[c] + i, uj_result_lanes(light, linear));
        }
    }
}

UJ_INLINE void scatter_as(uj_list *list, const uint16_t *results, uint8_t *out, bool linear,
                          unjag_format format)
{
    UJ_FOR_LISTED(list, i)
    {
        uj_store_results(out + i * uj_pixel_size(format), results + i, UJ_STRIP, linear, format);
    }
}

UJ_NOINLINE void scatter(const uj_blend_row *row, const uj_strip *s)
{
    uint8_t *const out = row->out + s->first * uj_pixel_size(row->format);
    uj_list list;
    for (uj_list_start(&list, s->marks, UJ_STRIP_WORDS); uj_list_next(&list);) {
        if (row->linear) {
            UJ_FOR_FORMAT(row->format, scatter_as, &list, (const uint16_t *)s->weights, out, true)
        } else {
            UJ_FOR_FORMAT(row->format, scatter_as, &list, (const uint16_t *)s->weights, out, false)
        }
    }
}

UJ_INLINE void blend_as(const uj_planar_window *w, const uj_blend_row *row, uj_strip *s,
                        bool linear)
{
    UJ_FOR_CHANNELS(row->format, mix_as, w, row, s, linear);
    scatter(row, s);
}

static void blend_strip(const uj_planar_window *w, const uj_blend_row *row, uj_strip *s)
{
    if (UJ_DEEP_OF(row))
        UJ_ON_PATH(uj_blend_deep_strip)(row, s);
    else if (row->linear)
        blend_as(w, row, s, true);
    else
        blend_as(w, row, s, false);
}

const uj_dense_stages UJ_ON_PATH(uj_dense_stages) = {move_window, blend_strip};
