/* The vector blend. Few pixels have shares, and gather instructions are slower than plain loads on
 * many processors, so scalar code collects those pixels' light into batches and puts the results
 * back. Most have shares on one axis alone, and are spared the other two neighbours. */
#include "batch.h"
#include "c_stream/stream/mixture.h"
#include "vectors.h"

enum { LANES = UJ_BATCH_LANES };

/* Marks a share as being of the pixel on the left or right. */
enum { SIDEWAYS = 1 << 15 };

/* ---- Sorting the pixels ---- */

UJ_INLINE uj_u16 exceeds(uj_u16 a, uj_u16 b)
{
    return (uj_u16)((uj_i16)a > (uj_i16)b);
}

/* uj_choose_axis. Leaves the chosen axis's shares in `up` and `down`, and marks the pixels that
 * have any in `scratch`. If the rule takes all sides, those with shares on both axes are left as
 * they are, and marked in marks[0] instead. */
UJ_INLINE void choose_axes(const uj_morph *shared, unsigned rule)
{
    const uj_morph copy = *shared, *morph = &copy; /* which no store can alias */
    uj_word *const both_axes = morph->vectors->marks[0];
    for (size_t x = 0, end = uj_padded_width(morph); x < end; x += LANES) {
        uj_u16 shares[UJ_SIDES], claims[UJ_SIDES];
        uj_load_shares(morph, x, shares);
        const uint8_t *const lengths[] = {morph->lengths_above, morph->lengths_below,
                                          morph->lengths_left, morph->lengths_left};
        for (unsigned side = 0; side < UJ_SIDES; side++)
            claims[side] = uj_runs_compete(rule)
                               ? uj_widen(lengths[side] + x + (side == UJ_RIGHT)) &
                                     exceeds(shares[side], (uj_u16){0})
                               : shares[side];
        const uj_u16 along = uj_max_u16(claims[UJ_UP], claims[UJ_DOWN]),
                     across = uj_max_u16(claims[UJ_LEFT], claims[UJ_RIGHT]);
        const uj_u16 sideways =
            uj_takes_all_sides(rule) ? (uj_u16)(along == 0) : exceeds(across, along);
        uj_u16 before = uj_select_u16(sideways, shares[UJ_LEFT], shares[UJ_UP]),
               after = uj_select_u16(sideways, shares[UJ_RIGHT], shares[UJ_DOWN]);
        if (rule == UJ_BLEND_LONGEST_RUN) {
            const uj_u16 after_wins = exceeds(
                uj_max_u16(along, across), uj_select_u16(sideways, claims[UJ_LEFT], claims[UJ_UP]));
            before &= ~after_wins;
            after &= after_wins;
        }
        uj_store_u16(morph->up + x, before | (sideways & exceeds(across, (uj_u16){0}) & SIDEWAYS));
        uj_store_u16(morph->down + x, after);

        const uint64_t both =
            uj_takes_all_sides(rule) ? uj_nonzero_u16(uj_min_u16(along, across)) : 0;
        uj_store_bits_u16(morph->scratch, x, uj_nonzero_u16(along | across) & ~both);
        if (uj_takes_all_sides(rule))
            uj_store_bits_u16(both_axes, x, both);
    }
}

/* Marks the pixels that the first pass changes in `scratch`, those that the second changes in
 * marks[0], and the others that the second reads in marks[1]. */
static void mark_passes(const uj_morph *shared)
{
    const uj_morph copy = *shared, *morph = &copy;
    uj_word *const first = morph->scratch, *const second = morph->vectors->marks[0],
                   *const left = morph->vectors->marks[1], *const right = morph->vectors->marks[2];
    for (size_t x = 0, end = uj_padded_width(morph); x < end; x += LANES) {
        uj_u16 shares[UJ_SIDES];
        uj_load_shares(morph, x, shares);
        uj_store_bits_u16(first, x, uj_nonzero_u16(shares[UJ_UP] | shares[UJ_DOWN]));
        uj_store_bits_u16(left, x, uj_nonzero_u16(shares[UJ_LEFT]));
        uj_store_bits_u16(right, x, uj_nonzero_u16(shares[UJ_RIGHT]));
    }
    for (size_t i = 0; i < morph->words; i++) {
        second[i] = left[i] | right[i];
        left[i] = (second[i] | uj_word_at(left, i, 1) | uj_word_at(right, i, -1)) & ~first[i];
    }
}

/* ---- Collecting them, and putting them back ---- */

typedef struct {
    const uint8_t *above, *own, *below;
    uint8_t *out;
    uint16_t *up, *down;
    const uint16_t *sideways;
    uint16_t (*lights)[UJ_CHANNELS];
    unsigned rule;
    unjag_format format;
} rows;

static void blend_translucent(const rows *r, uj_mixture mixture, bool linear)
{
    const uj_weights pair = uj_weights_of(mixture.weights.of[0], mixture.weights.of[1]);
    mixture.weights = uj_takes_all_sides(r->rule)
                          ? uj_voted_weights(mixture.weights, r->rule == UJ_BLEND_CUBED)
                          : (uj_sides){{pair.before, pair.after}};
    uj_blend_mixture(r->out + (mixture.own - r->own), &mixture, r->format, linear);
}

UJ_INLINE void put_lights(uint16_t planes[UJ_COLORS][UJ_BATCH_ROOM], size_t i, const uint8_t *at,
                          bool linear, unjag_format format)
{
    const uj_pixel pixel = uj_load_pixel(at, format);
#pragma GCC unroll 3
    for (unsigned c = 0; c < UJ_COLORS; c++)
        planes[c][i] = (uint16_t)uj_light_of(pixel.level[c], linear);
}

/* Fills the batch from the list, from which it drops the translucent pixels, blending them itself.
 * It looks for none if the rows are known to be `opaque`. Clears `up` and `down`. */
UJ_INLINE void collect(const rows *shared, uj_list *list, uj_batch *b, unsigned sides, bool opaque,
                       bool linear, unjag_format format)
{
    const rows r = *shared;
    const ptrdiff_t size = (ptrdiff_t)uj_pixel_size(format);
    const ptrdiff_t steps[2][2] = {{r.above - r.own, r.below - r.own}, {-size, size}};
    size_t kept = 0;
    for (size_t i = 0, count = list->count; i < count; i++) {
        const ptrdiff_t x = list->x[i];
        const uint16_t shares[] = {r.up[x], r.down[x], sides > 2 ? r.sideways[2 * x + 1] : 0,
                                   sides > 2 ? r.sideways[2 * x + 2] : 0};
        const ptrdiff_t *step = steps[sides > 2 ? 0 : shares[0] / SIDEWAYS];
        const uint8_t *own = r.own + x * size;
        const uint8_t *const at[] = {own + step[0], own + step[1], own - size, own + size};
        r.up[x] = r.down[x] = 0;
        if (!opaque && (!uj_mixes_as_opaque(own, at[0], at[1], format) ||
                        (sides > 2 && !uj_mixes_as_opaque(own, at[2], at[3], format)))) {
            blend_translucent(
                shared,
                (uj_mixture){own,
                             {at[0], at[1], at[2], at[3]},
                             {{shares[0] % SIDEWAYS, shares[1], shares[2], shares[3]}}},
                linear);
            continue;
        }
        if (uj_has_alpha(format))
            list->x[kept] = (uint16_t)x;
        put_lights(b->own, kept, own, linear, format);
#pragma GCC unroll 4
        for (unsigned side = 0; side < sides; side++) {
            b->shares[side][kept] = shares[side];
            put_lights(b->others[side], kept, at[side], linear, format);
        }
        kept++;
    }
    list->count = kept;
}

/* The second pass takes its pixels from `lights`. */
static void collect_lights(const rows *r, const uj_list *list, uj_batch *b)
{
    const uint16_t *sideways = r->sideways;
    uint16_t(*lights)[UJ_CHANNELS] = r->lights;
    for (size_t i = 0, count = list->count; i < count; i++) {
        const ptrdiff_t x = list->x[i];
        b->shares[0][i] = sideways[2 * x + 1];
        b->shares[1][i] = sideways[2 * x + 2];
#pragma GCC unroll 3
        for (unsigned c = 0; c < UJ_COLORS; c++) {
            b->own[c][i] = lights[x][c];
            b->others[0][c][i] = lights[x - 1][c];
            b->others[1][c][i] = lights[x + 1][c];
        }
    }
}

static void keep_lights(uint16_t (*lights)[UJ_CHANNELS], const uj_list *list, const uj_batch *b)
{
    for (size_t i = 0, count = list->count; i < count; i++) {
        uint16_t *light = lights[list->x[i]];
        for (unsigned c = 0; c < UJ_COLORS; c++)
            light[c] = uj_scalar_u16(b->own[c][i]);
    }
}

UJ_INLINE void decode_lights(const rows *r, const uj_list *list, bool linear, unjag_format format)
{
    for (size_t i = 0, count = list->count; i < count; i++) {
        const size_t x = list->x[i];
        const uj_pixel pixel = uj_load_pixel(r->own + x * uj_pixel_size(format), format);
        for (unsigned c = 0; c < UJ_COLORS; c++)
            r->lights[x][c] = uj_scalar_u16((uint16_t)uj_light_of(pixel.level[c], linear));
    }
}

UJ_INLINE void put_back(uint8_t *out, const uj_list *list, const uj_batch *b, bool linear,
                        unjag_format format)
{
    for (size_t i = 0, count = list->count; i < count; i++) {
        uj_pixel pixel = {.level[UJ_ALPHA] = UJ_LEVEL_MAX};
#pragma GCC unroll 3
        for (unsigned c = 0; c < UJ_COLORS; c++)
            pixel.level[c] = linear ? uj_encode_table[b->result[c][i]] : b->result[c][i];
        uj_store_pixel(out + list->x[i] * uj_pixel_size(format), pixel, format);
    }
}

/* ---- The blend ---- */

/* Calls function(arguments..., linear, format) with both as constants. Opaque pixels mix alike in
 * all the formats with alpha, so one stands for them. */
#define FOR_LAYOUT(format, ...)                                                                    \
    switch (format) {                                                                              \
        UJ_FORMAT_CASE(UNJAG_RGB888, __VA_ARGS__)                                                  \
        UJ_FORMAT_CASE(UNJAG_RGB565, __VA_ARGS__)                                                  \
        UJ_FORMAT_CASE(UNJAG_GRAY8, __VA_ARGS__)                                                   \
    default:                                                                                       \
        UJ_FORMAT_CASE(UNJAG_RGBA, __VA_ARGS__)                                                    \
    }
#define FOR_SPACE_AND_FORMAT(morph, ...)                                                           \
    if ((morph)->linear) {                                                                         \
        FOR_LAYOUT((morph)->format, __VA_ARGS__, true)                                             \
    } else {                                                                                       \
        FOR_LAYOUT((morph)->format, __VA_ARGS__, false)                                            \
    }

typedef enum { ONE_AXIS, BOTH_AXES, FIRST_PASS, SECOND_PASS } job;

static void blend_marked(const uj_morph *morph, const rows *r, const uj_word *marks, job kind)
{
    uj_list list;
    uj_batch b;
    for (uj_list_start(&list, marks, morph->words); uj_list_some(&list, UJ_BATCH_ROOM);) {
        if (kind == BOTH_AXES) {
            FOR_SPACE_AND_FORMAT(morph, collect, r, &list, &b, UJ_SIDES, false)
            uj_mix_batch(&b, list.count, UJ_SIDES, r->rule, morph->linear);
        } else {
            if (kind == SECOND_PASS) {
                collect_lights(r, &list, &b);
            } else {
                FOR_SPACE_AND_FORMAT(morph, collect, r, &list, &b, 2, false)
            }
            uj_mix_batch(&b, list.count, 2, r->rule, morph->linear);
        }
        if (kind == FIRST_PASS)
            keep_lights(r->lights, &list, &b);
        FOR_SPACE_AND_FORMAT(morph, put_back, r->out, &list, &b)
    }
}

static bool is_opaque(const uj_morph *morph, const rows *r)
{
    uint8_t alpha = UJ_LEVEL_MAX;
    for (size_t i = 3, end = uj_has_alpha(morph->format) ? 4 * (size_t)morph->width : 0; i < end;
         i += 4)
        alpha &= r->above[i] & r->own[i] & r->below[i];
    return alpha == UJ_LEVEL_MAX;
}

static void blend_twice(const uj_morph *morph, const rows *r)
{
    mark_passes(morph);
    blend_marked(morph, r, morph->scratch, FIRST_PASS);
    uj_list list;
    for (uj_list_start(&list, morph->vectors->marks[1], morph->words); uj_list_next(&list);)
        FOR_SPACE_AND_FORMAT(morph, decode_lights, r, &list)
    blend_marked(morph, r, morph->vectors->marks[0], SECOND_PASS);
}

static void blend_once(const uj_morph *morph, const rows *r)
{
    if (r->rule == UJ_BLEND_STRONGER_AXIS)
        choose_axes(morph, UJ_BLEND_STRONGER_AXIS);
    else if (r->rule == UJ_BLEND_LONGER_AXIS)
        choose_axes(morph, UJ_BLEND_LONGER_AXIS);
    else if (r->rule == UJ_BLEND_LONGEST_RUN)
        choose_axes(morph, UJ_BLEND_LONGEST_RUN);
    else
        choose_axes(morph, UJ_BLEND_ALL_SIDES);
    blend_marked(morph, r, morph->scratch, ONE_AXIS);
    if (uj_takes_all_sides(r->rule))
        blend_marked(morph, r, morph->vectors->marks[0], BOTH_AXES);
}

static rows rows_at(const uj_morph *morph, const uj_lines *lines, int32_t y, uint8_t *out)
{
    return (rows){uj_line_at(lines, y - 1),
                  uj_line_at(lines, y),
                  uj_line_at(lines, y + 1),
                  out,
                  morph->up,
                  morph->down,
                  morph->sideways,
                  morph->vectors->lights,
                  morph->rules.blend,
                  morph->format};
}

void UJ_ON_PATH(uj_blend)(uj_morph *morph, const uj_lines *lines, int32_t y, uint8_t *out)
{
    const rows r = rows_at(morph, lines, y, out);
    if (r.rule != UJ_BLEND_TWO_PASSES)
        blend_once(morph, &r);
    else if (is_opaque(morph, &r))
        blend_twice(morph, &r);
    else
        uj_blend_portable(morph, lines, y, out); /* `lights` has no room for alpha's weights */
    uj_clear(morph->sideways, 2 * (size_t)morph->width * sizeof(uint16_t));
}

/* ---- Two samples ---- */

/* The lines' padding is 0, so no pixel past the width differs. */
UJ_INLINE void mark_differences(uj_word *marks, const rows r[2], size_t width, unjag_format format)
{
    const unsigned size = (unsigned)uj_pixel_size(format);
    const uint8_t *const first = r[0].own, *const second = r[1].own;
    for (size_t x = 0; x < width; x += UJ_LANES) {
        uj_u8 a[4], b[4], differences = {0};
        uj_load_planes(first + x * size, size, a);
        uj_load_planes(second + x * size, size, b);
#pragma GCC unroll 4
        for (unsigned i = 0; i < size; i++)
            differences |= a[i] ^ b[i];
        uj_store_bits_u8(marks, x, uj_at_least_u8(differences, (uj_u8){0} + 1));
    }
}

UJ_INLINE void collect_unmixed(const uint8_t *row, const uj_list *list, uj_batch *b, bool linear,
                               unjag_format format)
{
    for (size_t i = 0, count = list->count; i < count; i++)
        put_lights(b->own, i, row + list->x[i] * uj_pixel_size(format), linear, format);
}

/* Leaves the listed pixels' light in the batch's `own`. */
static void light_sample(const uj_morph *morph, const rows *r, uj_list *list, uj_batch *b,
                         bool mixed)
{
    if (mixed) {
        FOR_SPACE_AND_FORMAT(morph, collect, r, list, b, 2, true)
        uj_mix_batch(b, list->count, 2, UJ_BLEND_STRONGER_AXIS, false);
    } else {
        FOR_SPACE_AND_FORMAT(morph, collect_unmixed, r->own, list, b)
    }
}

static void average_marked(const uj_morph *morph, const rows r[2], const uj_word *marks, bool mixed)
{
    uj_list list;
    uj_batch b;
    uint16_t(*const first)[UJ_BATCH_ROOM] = b.others[UJ_SIDES - 1]; /* one axis leaves it free */
    for (uj_list_start(&list, marks, morph->words); uj_list_some(&list, UJ_BATCH_ROOM);) {
        light_sample(morph, &r[0], &list, &b, mixed);
        for (unsigned c = 0; c < UJ_COLORS; c++)
            for (size_t i = 0; i < list.count; i += LANES)
                uj_store_u16(first[c] + i, uj_load_u16(b.own[c] + i));
        light_sample(morph, &r[1], &list, &b, mixed);
        for (unsigned c = 0; c < UJ_COLORS; c++) {
            for (size_t i = 0; i < list.count; i += LANES) {
                const uj_u16 sum = uj_load_u16(first[c] + i) + uj_load_u16(b.own[c] + i);
                uj_store_u16(b.result[c] + i, uj_result_lanes(uj_halve_up_u16(sum), morph->linear));
            }
        }
        FOR_SPACE_AND_FORMAT(morph, put_back, r->out, &list, &b)
    }
}

void UJ_ON_PATH(uj_blend_samples)(uj_morph *morphs, const uj_lines *const lines[2], int32_t y,
                                  uint8_t *out)
{
    const rows r[] = {rows_at(&morphs[0], lines[0], y, out), rows_at(&morphs[1], lines[1], y, out)};
    if (!is_opaque(morphs, &r[0]) || !is_opaque(morphs, &r[1])) {
        uj_blend_samples_portable(morphs, lines, y, out);
        return;
    }
    for (unsigned i = 0; i < 2; i++) {
        choose_axes(&morphs[i], UJ_BLEND_STRONGER_AXIS);
        uj_clear(morphs[i].sideways, 2 * (size_t)morphs->width * sizeof(uint16_t));
    }
    uj_word *const shared = morphs[0].scratch, *const unshared = morphs->vectors->marks[0];
    FOR_LAYOUT(morphs->format, mark_differences, unshared, r, morphs->width)
    for (size_t i = 0; i < morphs->words; i++) {
        shared[i] |= morphs[1].scratch[i];
        unshared[i] &= ~shared[i];
    }
    average_marked(morphs, r, shared, true);
    average_marked(morphs, r, unshared, false);
}
