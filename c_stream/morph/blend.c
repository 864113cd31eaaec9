/* The portable blend. */
#include "c_stream/kernels/weights.h"
#include "c_stream/stream/list.h"
#include "c_stream/stream/mixture.h"
#include "morph.h"

UJ_INLINE void blend_one_axis(const uj_morph *morph, const uj_mixing_rows *r, size_t x,
                              uj_sides shares, unjag_format format)
{
    uj_sides lengths = {{0}};
    if (uj_runs_compete(uj_rules_in(morph).blend))
        lengths = (uj_sides){{morph->lengths_above[x], morph->lengths_below[x],
                              morph->lengths_left[x], morph->lengths_left[x + 1]}};
    const uj_axis axis = uj_choose_axis(uj_rules_in(morph).blend, shares, lengths);
    const uj_weights weights = uj_weights_of(axis.before, axis.after);

    const size_t size = uj_pixel_size(format), at = x * size;
    const uint8_t *own = r->own + at, *before = r->above + at, *after = r->below + at;
    if (axis.sideways) {
        before = axis.before ? own - size : own;
        after = axis.after ? own + size : own;
    }
    uj_blend_pair(r->out + at, own, before, after, weights, morph->linear, format);
}

static uj_mixture mixture_at(const uj_morph *morph, const uj_mixing_rows *r, size_t x,
                             uj_sides weights)
{
    const size_t size = uj_pixel_size(morph->format), at = x * size;
    const uint8_t *own = r->own + at;
    return (uj_mixture){own, {r->above + at, r->below + at, own - size, own + size}, weights};
}

static void blend_all_sides(const uj_morph *morph, const uj_mixing_rows *r, size_t x)
{
    const uj_mixture mixture = mixture_at(
        morph, r, x,
        uj_voted_weights(uj_shares_at(morph, x), uj_rules_in(morph).blend == UJ_BLEND_CUBED));
    uj_blend_mixture(r->out + (mixture.own - r->own), &mixture, morph->format, morph->linear);
}

/* The first pass is worked out again for each neighbour that needs it, and needs no memory. */
static void blend_twice(const uj_morph *morph, const uj_mixing_rows *r, size_t x)
{
    const uj_sides shares = uj_shares_at(morph, x);
    const size_t columns[] = {x, shares.of[UJ_LEFT] ? x - 1 : x, shares.of[UJ_RIGHT] ? x + 1 : x};
    uj_mixture mixtures[3];
    for (unsigned i = 0; i < 3; i++) {
        const uj_weights first = uj_weights_of(morph->up[columns[i]], morph->down[columns[i]]);
        mixtures[i] = mixture_at(morph, r, columns[i], (uj_sides){{first.before, first.after}});
    }
    uj_blend_mixtures(r->out + (mixtures->own - r->own), mixtures,
                      uj_weights_of(shares.of[UJ_LEFT], shares.of[UJ_RIGHT]), morph->format,
                      morph->linear);
}

UJ_INLINE void blend_row(const uj_morph *morph, const uj_mixing_rows *r, unjag_format format)
{
    uj_list list;
    for (uj_list_start(&list, morph->scratch, morph->words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const size_t x = list.x[i];
            const uj_sides shares = uj_shares_at(morph, x);
            if ((shares.of[0] | shares.of[1] | shares.of[2] | shares.of[3]) == 0)
                continue;
            if (uj_rules_in(morph).blend == UJ_BLEND_TWO_PASSES)
                blend_twice(morph, r, x);
            else if (uj_takes_all_sides(uj_rules_in(morph).blend))
                blend_all_sides(morph, r, x);
            else
                blend_one_axis(morph, r, x, shares, format);
        }
    }
}

/* Only a pixel with an edge on one of its sides can have a share. */
static void mark_edged_pixels(uj_morph *morph)
{
    const uj_word *left = uj_left_edges(morph, -1);
    for (size_t i = 0; i < morph->words; i++)
        morph->scratch[i] = left[i] | uj_word_at(left, i, 1) | uj_top_edges(morph, -1)[i] |
                            uj_top_edges(morph, 0)[i];
}

/* As uj_morph_clear_shares, but only for the words that have a marked pixel. */
static void clear_marked_shares(uj_morph *morph)
{
    for (size_t i = 0, x = 0; i < morph->words; i++, x += UJ_WORD_BITS) {
        if (!morph->scratch[i])
            continue;
        const size_t size = uj_min((uint32_t)(morph->width - x), UJ_WORD_BITS) * sizeof(uint16_t);
        uj_clear(morph->up + x, size);
        uj_clear(morph->down + x, size);
        uj_clear(morph->sideways + 2 * x, 2 * size);
    }
}

void uj_blend_portable(uj_morph *morph, const uj_lines *lines, int32_t y, uint8_t *out)
{
    mark_edged_pixels(morph);
    const uj_mixing_rows r = uj_mixing_rows_at(lines, y, out);
    UJ_FOR_FORMAT(morph->format, blend_row, morph, &r);
    clear_marked_shares(morph);
}

/* ---- Two samples ---- */

/* With the two neighbours on the chosen axis. */
UJ_INLINE uj_mixture sample_at(const uj_morph *morph, const uj_mixing_rows *r, size_t x,
                               unjag_format format)
{
    const size_t size = uj_pixel_size(format), at = x * size;
    const uint8_t *own = r->own + at;
    if (!uj_bit_at(morph->scratch, (ptrdiff_t)x))
        return (uj_mixture){own, {own, own}, {{0}}};
    const uj_axis axis =
        uj_choose_axis(UJ_BLEND_STRONGER_AXIS, uj_shares_at(morph, x), (uj_sides){{0}});
    const uj_weights weights = uj_weights_of(axis.before, axis.after);
    const uint8_t *before = axis.sideways ? own - (axis.before ? size : 0) : r->above + at;
    const uint8_t *after = axis.sideways ? own + (axis.after ? size : 0) : r->below + at;
    return (uj_mixture){own, {before, after}, {{weights.before, weights.after}}};
}

UJ_INLINE bool has_weight(const uj_mixture *m)
{
    return (m->weights.of[0] | m->weights.of[1]) != 0;
}

UJ_INLINE uint32_t opaque_light(const uj_mixture *m, unsigned c, bool linear, unjag_format format)
{
    const uint32_t own = uj_light_of(uj_load_pixel(m->own, format).level[c], linear);
    if (!has_weight(m))
        return own;
    return uj_mix(own, uj_light_of(uj_load_pixel(m->others[0], format).level[c], linear),
                  uj_light_of(uj_load_pixel(m->others[1], format).level[c], linear),
                  (uj_weights){m->weights.of[0], m->weights.of[1]});
}

UJ_INLINE void blend_sample_rows(const uj_morph *morphs, const uj_mixing_rows r[2],
                                 unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    const bool linear = morphs->linear;
    for (size_t x = 0, width = morphs->width; x < width; x++) {
        const bool same = uj_same_bytes(r[0].own + x * size, r[1].own + x * size, size);
        const size_t word = x / UJ_WORD_BITS;
        if (same && !((morphs[0].scratch[word] | morphs[1].scratch[word]) >> x % UJ_WORD_BITS & 1))
            continue;

        const uj_mixture first = sample_at(&morphs[0], &r[0], x, format);
        const uj_mixture second = sample_at(&morphs[1], &r[1], x, format);
        if (same && !has_weight(&first) && !has_weight(&second))
            continue;
        if (uj_mixes_as_opaque(first.own, first.others[0], first.others[1], format) &&
            uj_mixes_as_opaque(second.own, second.others[0], second.others[1], format)) {
            uj_pixel mean = {.level[UJ_ALPHA] = UJ_LEVEL_MAX};
            for (unsigned c = 0; c < UJ_COLORS; c++)
                mean.level[c] =
                    uj_level_of(uj_mean_of_two(opaque_light(&first, c, linear, format),
                                               opaque_light(&second, c, linear, format)),
                                linear);
            uj_store_pixel(r->out + x * size, mean, format);
        } else {
            uj_blend_mixtures(r->out + x * size, (uj_mixture[3]){first, second},
                              (uj_weights){1 << (UJ_WEIGHT_BITS - 1), 0}, format, linear);
        }
    }
}

void uj_blend_samples_portable(uj_morph *morphs, const uj_lines *const lines[2], int32_t y,
                               uint8_t *out)
{
    const uj_mixing_rows r[] = {uj_mixing_rows_at(lines[0], y, out),
                                uj_mixing_rows_at(lines[1], y, out)};
    for (unsigned i = 0; i < 2; i++)
        mark_edged_pixels(&morphs[i]);
    UJ_FOR_FORMAT(morphs->format, blend_sample_rows, morphs, r);
    for (unsigned i = 0; i < 2; i++)
        uj_morph_clear_shares(&morphs[i]);
}
