/* The vector paths. The history is turned into light once, with a pixel's channels side by side, so
 * that one load fetches two of the four taps wherever they lie. Transposing those loads gives a
 * vector for each channel. Scalar loops read the tables. */
#include "c_stream/simd/pixels.h"
#include "temporal.h"
#include "weight_lanes.h"

enum {
    LANES = UJ_LANES / 2,
    TAG = UJ_ALPHA,
    TRANSLUCENT = 1 << 15, /* beside a tag */
    TEXEL = UJ_CHANNELS * sizeof(uint16_t),
    PAIR = 2 * UJ_CHANNELS, /* the lanes of a piece: a tap and the one on its right */
    ROWS_ABOVE = UJ_MAX_MOTION + 1,
};

/* ---- To and from light ---- */

UJ_INLINE void decode_history(const uj_temporal *t, int32_t y, uint16_t *texels, bool linear,
                              unjag_format format)
{
    const uint8_t *colors = uj_line_at(t->history, y);
    const uint16_t *tags = (const uint16_t *)(const void *)uj_line_at(t->tags, y);
#pragma GCC unroll 2
    for (size_t x = 0, width = t->width; x < width; x++, texels += UJ_CHANNELS) {
        const uj_pixel pixel = uj_load_pixel(colors + x * uj_pixel_size(format), format);
        for (unsigned c = 0; c < UJ_COLORS; c++)
            texels[c] = uj_scalar_u16((uint16_t)uj_light_of(pixel.level[c], linear));
        texels[TAG] =
            !uj_has_alpha(format)
                ? tags[x]
                : (tags[x] & UJ_TAG_MAX) | (pixel.level[UJ_ALPHA] < UJ_LEVEL_MAX ? TRANSLUCENT : 0);
    }
}

UJ_INLINE void decode_row(uint16_t *const planes[UJ_CHANNELS], const uint8_t *row, size_t width,
                          bool linear, unjag_format format)
{
#pragma GCC unroll 2
    for (size_t x = 0; x < width; x++) {
        const uj_pixel pixel = uj_load_pixel(row + x * uj_pixel_size(format), format);
        for (unsigned c = 0; c < UJ_COLORS; c++)
            planes[c][x] = uj_scalar_u16((uint16_t)uj_light_of(pixel.level[c], linear));
        if (uj_has_alpha(format))
            planes[TAG][x] = pixel.level[UJ_ALPHA] < UJ_LEVEL_MAX ? TRANSLUCENT : 0;
    }
    for (unsigned c = 0; c < UJ_CHANNELS; c++)
        planes[c][width] = planes[c][width - 1];
}

/* From encode indexes, or levels. Every pixel that is `changed` is opaque. */
UJ_INLINE void encode(uint8_t *out, uint16_t results[UJ_COLORS][LANES], uint64_t changed,
                      bool linear, unjag_format format)
{
    for (; changed; changed &= changed - 1) {
        const size_t lane = (size_t)__builtin_ctzll(changed);
        uj_pixel pixel = {.level[UJ_ALPHA] = UJ_LEVEL_MAX};
        for (unsigned c = 0; c < UJ_COLORS; c++)
            pixel.level[c] = linear ? uj_encode_table[results[c][lane]] : results[c][lane];
        uj_store_pixel(out + lane * uj_pixel_size(format), pixel, format);
    }
}

#define FOR_SPACE_AND_FORMAT(t, ...)                                                               \
    if ((t)->linear) {                                                                             \
        UJ_FOR_FORMAT((t)->format, __VA_ARGS__, true)                                              \
    } else {                                                                                       \
        UJ_FOR_FORMAT((t)->format, __VA_ARGS__, false)                                             \
    }

static void take_history(uj_temporal *t, int32_t y)
{
    uint8_t *texels = uj_next_line(&t->lights) + TEXEL, *end = texels + (size_t)t->width * TEXEL;
    FOR_SPACE_AND_FORMAT(t, decode_history, t, y, (uint16_t *)(void *)texels)
    uj_copy(texels - TEXEL, texels, TEXEL);
    uj_copy(end, end - TEXEL, TEXEL);
}

static void decode_planes(const uj_temporal *t, unsigned above, const uint8_t *row)
{
    FOR_SPACE_AND_FORMAT(t, decode_row, t->planes[above], row, t->width)
}

/* ---- The fetch ---- */

/* uj_taps, as steps from each pixel. */
typedef struct {
    uj_i16 low, part;
    uj_u16 nearest_is_low, inside;
} taps;

/* `before` and `after` count the places between each pixel and the borders. */
UJ_INLINE taps taps_of(uj_u16 velocity, int32_t nudge, uj_u16 before, uj_u16 after)
{
    const uj_u16 step = velocity - UJ_STILL, nudged = step + (uint16_t)nudge,
                 far = uj_all_u16(UJ_FAR);
    const uj_i16 low = (uj_i16)nudged >> UJ_VELOCITY_FRACTION,
                 nearest = (uj_i16)(step + UJ_HALF_PIXEL) >> UJ_VELOCITY_FRACTION;
    return (taps){low, (uj_i16)((nudged & 255) << (UJ_WEIGHT_BITS - UJ_VELOCITY_FRACTION)),
                  (uj_u16)(nearest == low),
                  (uj_u16)((-nearest <= (uj_i16)uj_min_u16(before, far)) &
                           (nearest <= (uj_i16)uj_min_u16(after, far)))};
}

/* A vector for each channel of the left taps in a row, and then of the right ones. */
UJ_INLINE void load_pairs(const uint8_t *const *rows, const int16_t *dy, const int16_t *dx,
                          size_t x, uj_u16 pairs[PAIR])
{
#pragma GCC unroll 8
    for (size_t n = 0; n < PAIR; n++) {
        const uint8_t *at[UJ_PIECES];
#pragma GCC unroll 2
        for (size_t piece = 0, lane = n; piece < UJ_PIECES; piece++, lane += PAIR)
            at[piece] = rows[dy[lane]] + ((ptrdiff_t)(x + lane) + dx[lane]) * TEXEL;
        pairs[n] = (uj_u16)uj_pieces_at(at);
    }
#pragma GCC unroll 3
    for (unsigned round = 0; round < 3; round++) {
        uj_u16 zipped[PAIR];
#pragma GCC unroll 8
        for (unsigned n = 0; n < PAIR; n++)
            zipped[n] = (uj_u16)uj_piece_zip(pairs[n / 2], pairs[n / 2 + PAIR / 2], n % 2);
#pragma GCC unroll 8
        for (unsigned n = 0; n < PAIR; n++)
            pairs[n] = zipped[n];
    }
}

UJ_INLINE uj_u16 between(uj_u16 from, uj_u16 to, uj_i16 weight)
{
    return from + (uj_u16)uj_mul_round_i16((uj_i16)(to - from), weight);
}

UJ_INLINE uj_u16 mean(uj_u16 a, uj_u16 b)
{
    return uj_halve_up_u16(a + b);
}

/* The previous frame at a vector of pixels. Lanes that are not `usable` mean nothing. */
typedef struct {
    uj_u16 lights[UJ_COLORS], tag, any_tag, usable;
} sample;

/* rows[dy] is the first texel of the row that lies dy below. */
UJ_INLINE sample fetch(const uj_temporal *t, const uj_temporal_row *row, const uint8_t *const *rows,
                       size_t x, const uj_u16 velocities[2], uj_u16 calm)
{
    static const uint16_t lanes[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const uj_u16 column = uj_load_u16(lanes) + (uint16_t)x, last = uj_all_u16(t->width - 1);
    const taps along = taps_of(velocities[0], row->nudge, column, last - column);
    const taps down = taps_of(velocities[1], -row->nudge, uj_all_u16((uint32_t)row->y),
                              uj_all_u16((uint32_t)(t->lights.height - 1 - row->y)));
    sample s = {.usable = along.inside & down.inside &
                          (uj_u16)((calm != 0) & (uj_excess_u16(column, last) == 0))};

    int16_t dx[LANES], dy[LANES];
    uj_u16 top[PAIR], bottom[PAIR];
    uj_store_i16(dx, along.low & (uj_i16)s.usable);
    uj_store_i16(dy, down.low & (uj_i16)s.usable);
    __asm__(""
            : "+m"(dx), "+m"(dy)); /* or the compiler picks them from their vectors, lane by lane */
    load_pairs(rows, dy, dx, x, top);
    load_pairs(rows + 1, dy, dx, x, bottom);
#pragma GCC unroll 3
    for (unsigned c = 0; c < UJ_COLORS; c++)
        s.lights[c] =
            between(between(top[c], bottom[c], down.part),
                    between(top[UJ_CHANNELS + c], bottom[UJ_CHANNELS + c], down.part), along.part);
    const uj_u16 left = uj_select_u16(down.nearest_is_low, top[TAG], bottom[TAG]),
                 right = uj_select_u16(down.nearest_is_low, top[UJ_CHANNELS + TAG],
                                       bottom[UJ_CHANNELS + TAG]);
    s.tag = uj_select_u16(along.nearest_is_low, left, right) & UJ_TAG_MAX;
    s.any_tag = top[TAG] | bottom[TAG] | top[UJ_CHANNELS + TAG] | bottom[UJ_CHANNELS + TAG];
    return s;
}

/* ---- The blend ---- */

UJ_INLINE uint64_t bits_of(uj_u16 lanes)
{
    return uj_at_least_u16(lanes, uj_all_u16(1));
}

static uj_u16 color_steadiness(const uj_temporal *t, const uj_temporal_row *row, size_t x,
                               uint64_t usable)
{
    uint16_t steadiness[LANES] = {0};
    for (; usable; usable &= usable - 1) {
        const size_t lane = (size_t)__builtin_ctzll(usable);
        steadiness[lane] = (uint16_t)uj_color_steadiness(t, row, x + lane);
    }
    return uj_load_u16(steadiness);
}

/* The pixels with any translucent sample. Portable code blends them. */
static uint64_t blend_translucent(const uj_temporal *t, const uj_temporal_row *row, size_t x,
                                  uj_u16 flags, uj_u16 weight)
{
    flags |= uj_load_u16(t->planes[0][TAG] + x);
    if (row->spread)
        flags |= uj_load_u16(t->planes[0][TAG] + x + 1) | uj_load_u16(t->planes[1][TAG] + x) |
                 uj_load_u16(t->planes[1][TAG] + x + 1);
    const uint64_t translucent = bits_of(flags & TRANSLUCENT);
    for (uint64_t left = translucent; left; left &= left - 1) {
        const size_t lane = (size_t)__builtin_ctzll(left);
        uj_blend_in_time(t, row, x + lane, weight[lane]);
    }
    return translucent;
}

/* uj_mix_in_time. */
UJ_INLINE void blend(const uj_temporal *t, const uj_temporal_row *row, size_t x,
                     const sample *previous, uj_u16 weight)
{
    uint16_t results[UJ_COLORS][LANES];
    uj_u16 differences = {0};
    const uj_u16 full = (uj_u16)(weight == UJ_TRUST_ONE / 2);
#pragma GCC unroll 3
    for (unsigned c = 0; c < UJ_COLORS; c++) {
        const uint16_t *lights = t->planes[0][c] + x, *above = t->planes[row->spread][c] + x;
        const uj_u16 own = uj_load_u16(lights);
        const uj_u16 current = row->spread
                                   ? mean(mean(uj_load_u16(above), own),
                                          mean(uj_load_u16(above + 1), uj_load_u16(lights + 1)))
                                   : own;
        const uj_u16 target = mean(current, previous->lights[c]);
        const uj_u16 light =
            uj_select_u16(full, target, between(own, target, (uj_i16)(weight + weight)));
        differences |= light ^ own;
        uj_store_u16(results[c], t->linear ? uj_encode_index_lanes(light)
                                           : uj_halve_up_u16(light >> (UJ_GAMMA_SHIFT - 1)));
    }
    uint64_t changed = bits_of(differences);
    if (uj_has_alpha(t->format))
        changed &= ~blend_translucent(t, row, x, previous->any_tag, weight);
    if (changed) {
        FOR_SPACE_AND_FORMAT(t, encode, row->out + x * uj_pixel_size(t->format), results, changed)
    }
}

static void store_tags(const uj_temporal *t, const uj_temporal_row *row, size_t x, uj_u16 tags)
{
    if (x + LANES <= t->width)
        uj_store_u16(row->tags + x * sizeof(uint16_t), tags);
    else
        uj_copy(row->tags + x * sizeof(uint16_t), &tags, (t->width - x) * sizeof(uint16_t));
}

static void filter_row(const uj_temporal *t, const uj_temporal_row *row)
{
    const int32_t limit = (int32_t)t->rules.limit;
    const uint8_t *rows[2 * ROWS_ABOVE + 1];
    if (row->blends) {
        for (int32_t dy = -limit - 1; dy <= limit + 1; dy++)
            rows[ROWS_ABOVE + dy] =
                uj_line_at(&t->lights, row->y + (dy < limit ? dy : limit)) + TEXEL;
        decode_planes(t, 0, row->out);
        if (row->spread)
            decode_planes(t, 1, uj_line_at(t->colors, row->y - 1));
    }

    /* Neighbours often move alike, so what follows from a velocity is kept until it changes. */
    uj_u16 along = {0}, down = {0}, speed = {0}, calm = uj_all_u16(UJ_TRUST_ONE);
    for (size_t x = 0; x < t->width; x += LANES) {
        uj_u16 velocities[2];
        uj_load_pairs((const uint16_t *)(const void *)row->velocities + 2 * x, velocities);
        const uj_u16 next_along = uj_distance_u16(velocities[0], uj_all_u16(UJ_STILL)),
                     next_down = uj_distance_u16(velocities[1], uj_all_u16(UJ_STILL));
        if (uj_any_u16((next_along ^ along) | (next_down ^ down))) {
            along = next_along, down = next_down;
            speed = uj_speed_lanes(along, down, &t->rules);
            calm = uj_calm_lanes(along, down, &t->rules);
        }
        const uj_u16 tag =
            row->depths ? uj_load_u16(row->depths + x * sizeof(uint16_t)) >> (16 - UJ_TAG_BITS)
                        : speed;
        if (row->tags)
            store_tags(t, row, x, tag);
        if (!row->blends || !uj_any_u16(calm))
            continue;
        const sample previous = fetch(t, row, rows + ROWS_ABOVE, x, velocities, calm);
        const uj_u16 steadiness =
            t->rules.reject == UNJAG_REJECT_COLOR
                ? color_steadiness(t, row, x, bits_of(previous.usable))
                : uj_steadiness_lanes(uj_distance_u16(tag, previous.tag), &t->rules);
        blend(t, row, x, &previous, uj_mul_high_u16(calm, steadiness) & previous.usable);
    }
}

const uj_temporal_stages UJ_ON_PATH(uj_temporal_stages) = {take_history, filter_row};
