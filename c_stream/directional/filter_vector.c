/* The vector paths. Whole vectors mark each new row. Only the pixels around candidates are then
 * unpacked, once each, and only the groups that hold a candidate are fitted and weighed. */
#include "c_stream/simd/pixels.h"
#include "lanes.h"

/* ---- Marks ---- */

UJ_INLINE uint64_t bits_of(uj_u8 lanes, uint8_t least)
{
    return uj_at_least_u8(lanes, uj_splat_u8(least));
}

/* Whether a vector of pixels has two samples that are not the same bytes. */
UJ_INLINE bool any_is_mixed(const uj_directional *d, size_t x, size_t size)
{
    uj_u16 differences = {0};
    for (unsigned s = 1; s < d->samples; s++) {
#pragma GCC unroll 4
        for (size_t part = 0; part < size; part++) {
            const size_t at = x * size + part * UJ_LANES;
            differences |= uj_load_u16(d->rows[2][s] + at) ^ uj_load_u16(d->rows[2][0] + at);
        }
    }
    return uj_any_u16(differences);
}

/* Of the samples, as they are in `format`. */
typedef struct {
    uj_u8 spread, least_alpha;
} ranges;

UJ_INLINE ranges ranges_at(const uj_directional *d, size_t x, unsigned samples, unjag_format format)
{
    const unsigned channels = uj_has_alpha(format) ? UJ_CHANNELS : UJ_COLORS;
    uj_u8 least[UJ_CHANNELS], most[UJ_CHANNELS] = {{0}}, planes[UJ_CHANNELS];
    uj_fill(least, UJ_LEVEL_MAX, sizeof least);
    for (unsigned s = 0; s < samples; s++) {
        uj_load_premultiplied_planes(d->rows[2][s] + x * uj_pixel_size(format), format, planes);
#pragma GCC unroll 4
        for (unsigned c = 0; c < channels; c++) {
            least[c] = uj_min_u8(least[c], planes[c]);
            most[c] = uj_max_u8(most[c], planes[c]);
        }
    }
    ranges found = {{0}, least[UJ_ALPHA]};
#pragma GCC unroll 4
    for (unsigned c = 0; c < channels; c++)
        found.spread = uj_max_u8(found.spread, most[c] - least[c]);
    return found;
}

UJ_INLINE void take_as(const uj_directional *d, unjag_format format)
{
    uj_word *const *marks = d->around[2]->marks;
    for (size_t x = 0; x < d->width; x += UJ_LANES) {
        const unsigned samples = any_is_mixed(d, x, uj_pixel_size(format)) ? d->samples : 1;
        const uint64_t inside = ((uint64_t)1 << uj_min((uint32_t)(d->width - x), UJ_LANES)) - 1;
        ranges seen = {{0}, ~(uj_u8){0}};
        if (samples > 1 || uj_has_alpha(format))
            seen = ranges_at(d, x, samples, format);
        /* Straight colours that are not the same can be so once premultiplied. */
        const uj_u8 raw = uj_is_straight(format) && samples > 1
                              ? ranges_at(d, x, samples, UNJAG_RGBA_PREMULTIPLIED).spread
                              : seen.spread;
        uj_store_bits_u8(marks[UJ_MIXED], x, bits_of(raw, 1) & inside);
        uj_store_bits_u8(marks[UJ_DIFFERS], x,
                         bits_of(seen.spread, (uint8_t)d->least_spread) & inside);
        uj_store_bits_u8(marks[UJ_TRANSLUCENT], x, bits_of(~seen.least_alpha, 1) & inside);
    }
    uj_clear(marks[UJ_UNPACKED], d->words * sizeof(uj_word));
}

static void take(const uj_directional *d){UJ_FOR_FORMAT(d->format, take_as, d)}

/* A word of a row of bits, with each also set beside a set one. */
UJ_INLINE uj_word widened(const uj_word *row, size_t word)
{
    return uj_word_at(row, word, -1) | row[word] | uj_word_at(row, word, 1);
}

/* The pixels that have a mark among their nine. */
UJ_INLINE uj_word near_mark(const uj_directional *d, unsigned mark, size_t word)
{
    return widened(d->around[0]->marks[mark], word) | widened(d->around[1]->marks[mark], word) |
           widened(d->around[2]->marks[mark], word);
}

/* ---- Pixels, in the order of their channels' bytes: red and blue need not be told apart ---- */

/* Opaque pixels alone need to come out right. */
UJ_INLINE void unpack_as(const uj_directional *d, unsigned row, size_t first, uj_word pixels,
                         unsigned samples, bool linear, unjag_format format)
{
    const size_t pitch = d->pair_pitch;
    const uint8_t *const *rows = d->rows[row];
    uint32_t *const pairs = d->around[row]->pairs;
    for (; pixels; pixels &= pixels - 1) {
        const size_t x = first + uj_ctz(pixels), at = x * uj_pixel_size(format);
        uint32_t sums[UJ_COLORS] = {0};
#pragma GCC unroll 4
        for (unsigned s = 0; s < samples; s += 2) {
            const uj_pixel even = uj_load_pixel(rows[s] + at, format),
                           odd = uj_load_pixel(rows[s + 1] + at, format);
#pragma GCC unroll 3
            for (unsigned c = 0; c < UJ_COLORS; c++) {
                sums[c] += even.level[c] + odd.level[c];
                pairs[(UJ_SUM_PAIRS + s / 2 * UJ_COLORS + c) * pitch + x] =
                    uj_light_of(even.level[c], linear) | uj_light_of(odd.level[c], linear) << 16;
            }
        }
        pairs[x] = sums[UJ_RED] | sums[UJ_GREEN] << 16;
        pairs[pitch + x] = sums[UJ_BLUE];
    }
}

/* What a box's weights come to. */
UJ_INLINE void resolve_box(uint8_t *out, const uint8_t *const rows[], size_t x, unsigned samples,
                           bool linear, unjag_format format)
{
    const size_t at = x * uj_pixel_size(format);
    uj_pixel pixel = {{0, 0, 0, UJ_LEVEL_MAX}};
    for (unsigned s = 0; s < samples; s++) {
        const uj_pixel sample = uj_load_pixel(rows[s] + at, format);
        for (unsigned c = 0; c < UJ_COLORS; c++)
            pixel.level[c] += uj_light_of(sample.level[c], linear);
    }
    for (unsigned c = 0; c < UJ_COLORS; c++)
        pixel.level[c] = uj_level_of(pixel.level[c] >> (samples == 4 ? 2 : 3), linear);
    uj_store_pixel(out + at, pixel, format);
}

/* Gives each pixel of the group whose ramp fits its mean lights, and returns their bits. */
UJ_INLINE uj_word weigh_as(const uj_directional *d, size_t x, uj_i32 lights[UJ_COLORS],
                           unsigned samples)
{
    const uj_pair_window window = {
        {d->around[0]->pairs + x, d->around[1]->pairs + x, d->around[2]->pairs + x}, d->pair_pitch};
    const uj_gradient_group gradient =
        uj_group_gradient(uj_group_moments(&window), (int32_t)d->demand, samples);
    uj_group_means(&window, gradient, samples, lights);
    return uj_nonzero_u16((uj_u16)uj_pack_i32(gradient.fits, (uj_i32){0}));
}

static uj_word weigh(const uj_directional *d, size_t x, uj_i32 lights[UJ_COLORS])
{
    return d->samples == 4 ? weigh_as(d, x, lights, 4) : weigh_as(d, x, lights, UJ_MOST_SAMPLES);
}

/* Resolves those of a word's pixels whose ramp fits, and returns them. */
UJ_INLINE uj_word resolve_along(const uj_directional *d, size_t first, uj_word candidates,
                                bool linear, unjag_format format)
{
    const uj_word group = ((uj_word)1 << UJ_GROUP) - 1;
    uj_word resolved = 0;
    while (candidates) {
        const uint32_t lane = uj_ctz(candidates);
        uj_i32 lights[UJ_COLORS];
        const uj_word fitting = weigh(d, first + lane, lights) & candidates >> lane;
        for (uj_word left = fitting; left; left &= left - 1) {
            const uint32_t i = uj_ctz(left);
            uj_pixel pixel = {.level[UJ_ALPHA] = UJ_LEVEL_MAX};
#pragma GCC unroll 3
            for (unsigned c = 0; c < UJ_COLORS; c++)
                pixel.level[c] = uj_level_of((uint32_t)lights[c][i], linear);
            uj_store_pixel(d->out + (first + lane + i) * uj_pixel_size(format), pixel, format);
        }
        resolved |= fitting << lane;
        candidates &= ~(group << lane);
    }
    return resolved;
}

/* ---- Rows ---- */

/* Finds the candidates for vectors, and resolves the pixels that only scalar code can. */
static void find_candidates(const uj_directional *d)
{
    const size_t last = d->width - 1;
    for (size_t word = 0; word < d->words; word++) {
        const uj_word end = word == last / UJ_WORD_BITS ? (uj_word)1 << last % UJ_WORD_BITS : 0;
        const uj_word candidates = near_mark(d, UJ_DIFFERS, word) & (end | (end - 1));
        const uj_word awkward = (word == 0) | end | near_mark(d, UJ_TRANSLUCENT, word);
        d->candidates[word] = candidates & ~awkward;
        uj_word *mixed = &d->around[1]->marks[UJ_MIXED][word];
        for (uj_word left = (candidates | *mixed) & awkward; left; left &= left - 1) {
            const uint32_t lane = uj_ctz(left);
            uj_resolve_pixel(d, word * UJ_WORD_BITS + lane, candidates >> lane & 1);
        }
        *mixed &= ~awkward;
    }
}

UJ_INLINE void give_with(const uj_directional *d, unsigned samples, bool linear,
                         unjag_format format)
{
    for (unsigned row = 0; row < 3; row++) {
        uj_word *unpacked = d->around[row]->marks[UJ_UNPACKED];
        for (size_t word = 0; word < d->words; word++) {
            const uj_word wanted = widened(d->candidates, word) & ~unpacked[word];
            unpack_as(d, row, word * UJ_WORD_BITS, wanted, samples, linear, format);
            unpacked[word] |= wanted;
        }
    }
    for (size_t word = 0, first = 0; word < d->words; word++, first += UJ_WORD_BITS) {
        const uj_word resolved = resolve_along(d, first, d->candidates[word], linear, format);
        for (uj_word left = d->around[1]->marks[UJ_MIXED][word] & ~resolved; left; left &= left - 1)
            resolve_box(d->out, d->rows[1], first + uj_ctz(left), samples, linear, format);
    }
}

UJ_INLINE void give_as(const uj_directional *d, unjag_format format)
{
    if (d->samples == 4 && d->linear)
        give_with(d, 4, true, format);
    else
        give_with(d, d->samples, d->linear, format);
}

static void give(const uj_directional *shared)
{
    const uj_directional d = *shared; /* which no store can alias */
    find_candidates(&d);
    if (uj_has_alpha(d.format))
        give_as(&d, UNJAG_RGBA);
    else if (d.format == UNJAG_RGB888)
        give_as(&d, UNJAG_RGB888);
    else if (d.format == UNJAG_RGB565)
        give_as(&d, UNJAG_RGB565);
    else
        give_as(&d, UNJAG_GRAY8);
}

const uj_directional_stages UJ_ON_PATH(uj_directional_stages) = {take, give};
