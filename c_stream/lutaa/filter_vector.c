/* The vector keys and mix. Rows are split into planes, and filtered a strip at a time. Vectors do
 * all the arithmetic, wherever one of their pixels has a key. Scalar loops read the keys' entries,
 * and encode the pixels that change. */
#include "c_stream/morph/vectors.h"
#include "c_stream/simd/pixels.h"
#include "c_stream/stream/list.h"
#include "lutaa.h"

enum { ABOVE, OWN, BELOW };
enum { LANES = UJ_LANES / 2, STRIP = UJ_LIST_ROOM, STRIP_WORDS = STRIP / UJ_WORD_BITS };

typedef struct {
    size_t first, size; /* in the row; the size is a whole number of blocks */
    uj_word marks[STRIP_WORDS], changed[STRIP_WORDS]; /* the first are those with a key */
    uint16_t keys[STRIP], entries[2 * STRIP], results[UJ_COLORS][STRIP];
} strip;

/* ---- Planes ---- */

static void move_down(uj_lutaa *lutaa, const uj_lines *lines, int32_t y)
{
    for (int32_t dy = y == lutaa->next_row ? 1 : -1; dy <= 1; dy++) {
        const uj_lutaa_planes oldest = lutaa->rows[ABOVE];
        lutaa->rows[ABOVE] = lutaa->rows[OWN];
        lutaa->rows[OWN] = lutaa->rows[BELOW];
        lutaa->rows[BELOW] = oldest;
        UJ_FOR_FORMAT(lutaa->format, uj_split_row, oldest.levels, lutaa->pitch,
                      uj_line_at(lines, y + dy), lutaa->width, false);
        uj_clear(oldest.lit, (lutaa->width + UJ_LANES - 1) / UJ_LANES);
    }
    lutaa->next_row = y + 1;
}

/* For the vector of pixels from x, and its neighbours. */
UJ_INLINE void find_lights(const uj_lutaa *l, size_t x, unsigned colors)
{
    for (const uj_lutaa_planes *row = l->rows; row <= l->rows + BELOW; row++) {
        if (row->lit[x / UJ_LANES])
            continue;
        row->lit[x / UJ_LANES] = true;
        for (size_t c = 0, at = x; c < colors; c++, at += l->pitch)
            uj_store_lights(row->lights + at, uj_load_u8(row->levels + at), true);
    }
    for (size_t c = 0; c < colors; c++) {
        const uint8_t *levels = l->rows[OWN].levels + c * l->pitch + x;
        uint16_t *lights = l->rows[OWN].lights + c * l->pitch + x;
        lights[-1] = uj_decode_table[levels[-1]];
        lights[UJ_LANES] = uj_decode_table[levels[UJ_LANES]];
    }
}

/* ---- Keys ---- */

/* uj_key_of, for a greatest difference above 0. */
UJ_INLINE void store_keys(uint16_t *keys, const uj_u8 differences[UJ_NEIGHBORS], uj_u8 greatest)
{
    const uj_u8 half = greatest >> 1, lowest = (greatest >> 3) + 1,
                span = greatest - (greatest >> 2) - lowest;
    uj_u8 alike = {0}, least_excess = ~alike;
#pragma GCC unroll 8
    for (unsigned n = UJ_NEIGHBORS; n-- > 0;) {
        alike += alike - (uj_u8)(uj_min_u8(differences[n], half) == differences[n]);
        least_excess = uj_min_u8(least_excess, differences[n] - lowest); /* wraps if below */
    }
    uj_store_planes((uint8_t *)keys, sizeof *keys,
                    (uj_u8[4]){~alike, (uj_u8)(least_excess < span) & 1});
}

UJ_INLINE void find_keys(const uj_lutaa *l, strip *s, unsigned channels)
{
    static const int ring[UJ_NEIGHBORS][2] = {{ABOVE, 0}, {ABOVE, 1},  {OWN, 1},  {BELOW, 1},
                                              {BELOW, 0}, {BELOW, -1}, {OWN, -1}, {ABOVE, -1}};
    for (size_t i = 0, x = s->first, size = s->size; i < size; i += UJ_LANES, x += UJ_LANES) {
        uj_u8 differences[UJ_NEIGHBORS] = {{0}}, greatest = {0};
        for (size_t c = 0, at = x; c < channels; c++, at += l->pitch) {
            const uj_u8 own = uj_load_u8(l->rows[OWN].levels + at);
#pragma GCC unroll 8
            for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
                differences[n] = uj_max_u8(
                    differences[n],
                    uj_distance_u8(own, uj_load_u8(l->rows[ring[n][0]].levels + at + ring[n][1])));
        }
#pragma GCC unroll 8
        for (unsigned n = 0; n < UJ_NEIGHBORS; n++)
            greatest = uj_max_u8(greatest, differences[n]);
        const size_t inside = x < l->width ? uj_min((uint32_t)(l->width - x), UJ_LANES) : 0;
        const uint64_t marks =
            uj_at_least_u8(greatest, (uj_u8){0} + l->least) & (((uint64_t)1 << inside) - 1);
        uj_store_bits_u8(s->marks, i, marks);
        if (marks) {
            store_keys(s->keys + i, differences, greatest);
            find_lights(l, x, uj_min(channels, UJ_COLORS));
        }
    }
}

static void read_entries(strip *s, const uint32_t *table)
{
    uj_list list;
    for (uj_list_start(&list, s->marks, s->size / UJ_WORD_BITS); uj_list_next(&list);)
#pragma GCC unroll 4
        for (const uint16_t *at = list.x, *end = at + list.count; at < end; at++)
            uj_copy(s->entries + 2 * (size_t)*at, &table[s->keys[*at]], sizeof *table);
}

/* ---- The mix ---- */

UJ_INLINE uj_i16 clamped(uj_i16 lanes, int16_t least, int16_t most)
{
    return uj_min_i16(uj_max_i16(lanes, (uj_i16){0} + least), (uj_i16){0} + most);
}

/* uj_fitted_weights, with the limit that runs_vector.c leaves out. Gives a bit for each pixel that
 * has any. */
UJ_INLINE uint64_t weigh(const uint16_t *entries, const uj_morph *runs, size_t x,
                         uj_i16 weights[UJ_SIDES])
{
    uj_u16 pairs[2], shares[UJ_SIDES] = {{0}};
    uj_i16 total = {0};
    uj_load_pairs(entries, pairs);
    if (runs)
        uj_load_shares(runs, x, shares);
    for (unsigned side = 0; side < UJ_SIDES; side++) {
        const uj_u16 byte_at_top = side % 2 ? pairs[side / 2] & 0xff00 : pairs[side / 2] << 8;
        const uj_i16 of_run = clamped((uj_i16)shares[side], -UJ_HALF_SHARE, UJ_HALF_SHARE - 1);
        weights[side] =
            clamped(((uj_i16)byte_at_top >> (16 - UJ_SHARE_BITS)) + of_run, 0, UJ_HALF_SHARE);
        total += weights[side];
    }
    const uj_u16 most =
        uj_select_u16((uj_u16)(total > UJ_MOST_TAKEN), uj_all_u16(UJ_MOST_TAKEN / UJ_SIDES),
                      uj_all_u16(UJ_HALF_SHARE));
    for (unsigned side = 0; side < UJ_SIDES; side++)
        weights[side] = uj_min_i16(weights[side], (uj_i16)most) << UJ_SHARE_TO_WEIGHT;
    return uj_nonzero_u16((uj_u16)total);
}

/* Mixes those of the marked pixels from x that have alpha about them, and gives the others. */
UJ_INLINE uint64_t mix_translucent(const uj_lutaa *l, const uj_three_rows *rows, size_t x,
                                   uint64_t marks, const uj_i16 weights[UJ_SIDES], uint8_t *out)
{
    const size_t at = UJ_ALPHA * l->pitch + x;
    const uint8_t *own = l->rows[OWN].levels + at;
    const uj_u16 alpha = uj_widen(own - 1) & uj_widen(own) & uj_widen(own + 1) &
                         uj_widen(l->rows[ABOVE].levels + at) &
                         uj_widen(l->rows[BELOW].levels + at);
    const uint64_t translucent = marks & uj_nonzero_u16(alpha ^ UJ_LEVEL_MAX);
    for (uint64_t left = translucent; left; left &= left - 1) {
        const uint32_t lane = uj_low_zeros(left);
        uj_sides of_lane;
        for (unsigned side = 0; side < UJ_SIDES; side++)
            of_lane.of[side] = (uint32_t)weights[side][lane];
        uj_lutaa_mix(l, rows, x + lane, of_lane, out);
    }
    return marks & ~translucent;
}

UJ_INLINE void mix(const uj_lutaa *l, const uj_three_rows *rows, strip *s, uint8_t *out,
                   unsigned channels)
{
    for (size_t i = 0, x = s->first, size = s->size; i < size; i += LANES, x += LANES) {
        uint64_t marks = s->marks[i / UJ_WORD_BITS] >> i % UJ_WORD_BITS & ((1U << LANES) - 1);
        if (!marks)
            continue;
        uj_i16 weights[UJ_SIDES];
        marks &= weigh(s->entries + 2 * i, l->runs, x, weights);
        if (channels == UJ_CHANNELS)
            marks = mix_translucent(l, rows, x, marks, weights, out);
        uj_store_bits_u16(s->changed, i, marks);
        for (size_t c = 0, at = x; c < uj_min(channels, UJ_COLORS); c++, at += l->pitch) {
            const uint16_t *middle = l->rows[OWN].lights + at;
            const uint16_t *const others[UJ_SIDES] = {
                l->rows[ABOVE].lights + at, l->rows[BELOW].lights + at, middle - 1, middle + 1};
            const uj_u16 own = uj_load_u16(middle);
            uj_u16 light = own;
            for (unsigned side = 0; side < UJ_SIDES; side++)
                light += uj_pull_lanes(own, uj_load_u16(others[side]), weights[side]);
            uj_store_u16(s->results[c] + i, uj_encode_index_lanes(light));
        }
    }
}

UJ_INLINE void put_back(const strip *s, uint8_t *out, unjag_format format)
{
    uj_list list;
    out += s->first * uj_pixel_size(format);
    for (uj_list_start(&list, s->changed, s->size / UJ_WORD_BITS); uj_list_next(&list);) {
        for (const uint16_t *at = list.x, *end = at + list.count; at < end; at++) {
            const size_t i = *at;
            uj_pixel pixel = {.level[UJ_ALPHA] = UJ_LEVEL_MAX};
            for (unsigned c = 0; c < uj_min(uj_channel_count(format), UJ_COLORS); c++)
                pixel.level[c] = uj_encode_table[s->results[c][i]];
            uj_store_pixel(out + i * uj_pixel_size(format), pixel, format);
        }
    }
}

UJ_INLINE void filter_strips(const uj_lutaa *shared, const uj_three_rows *rows, uint8_t *out,
                             unsigned channels)
{
    const uj_lutaa l = *shared; /* which no store can alias */
    const size_t end = uj_round_up(l.width, UJ_BLOCK);
    strip s;
    for (s.first = 0; s.first < end; s.first += STRIP) {
        s.size = uj_min((uint32_t)(end - s.first), STRIP);
        uj_clear(s.changed, sizeof s.changed);
        find_keys(&l, &s, channels);
        read_entries(&s, l.entries);
        mix(&l, rows, &s, out, channels);
        UJ_FOR_FORMAT(l.format, put_back, &s, out);
    }
}

static void blend(uj_lutaa *lutaa, const uj_lines *lines, int32_t y, uint8_t *out)
{
    const uj_three_rows rows = uj_rows_around(lines, y);
    move_down(lutaa, lines, y);
    if (uj_has_alpha(lutaa->format))
        filter_strips(lutaa, &rows, out, UJ_CHANNELS);
    else if (lutaa->format == UNJAG_GRAY8)
        filter_strips(lutaa, &rows, out, 1);
    else
        filter_strips(lutaa, &rows, out, UJ_COLORS);
}

const uj_lutaa_stages UJ_ON_PATH(uj_lutaa_stages) = {blend};
