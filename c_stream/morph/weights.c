/* From shares to weights on the portable path. */
#include "c_stream/kernels/weights.h"
#include "c_stream/edges/runs.h"
#include "vectors.h"

UJ_INLINE uj_axis_weights weigh_one_axis(const uj_morph *morph, unsigned rule, size_t x,
                                         uj_sides shares)
{
    uj_sides lengths = {{0}};
    if (uj_runs_compete(rule))
        lengths = (uj_sides){{morph->lengths_above[x], morph->lengths_below[x],
                              morph->lengths_left[x], morph->lengths_left[x + 1]}};
    const uj_axis axis = uj_choose_axis(rule, shares, lengths);
    return (uj_axis_weights){axis.sideways, uj_weights_of(axis.before, axis.after)};
}

static void blend_all_sides(const uj_morph *morph, const uj_blend_row *row, size_t x)
{
    uj_blend_sides(row, x,
                   uj_voted_weights(uj_shares_at(&morph->edges.shares, x),
                                    uj_rules_in(morph).blend == UJ_BLEND_CUBED));
}

void uj_morph_blend_twice(const uj_shares *s, const uj_blend_row *row, size_t x)
{
    const uj_sides shares = uj_shares_at(s, x);
    const size_t columns[] = {x, shares.of[UJ_LEFT] ? x - 1 : x, shares.of[UJ_RIGHT] ? x + 1 : x};
    uj_weights vertical[3];
    for (unsigned i = 0; i < 3; i++)
        vertical[i] = uj_weights_of(s->up[columns[i]], s->down[columns[i]]);
    uj_blend_twice(row, x, vertical, uj_weights_of(shares.of[UJ_LEFT], shares.of[UJ_RIGHT]));
}

UJ_INLINE void blend_row(const uj_morph *morph, const uj_word *edged, const uj_blend_row *row,
                         unjag_format format)
{
    const unsigned rule = uj_rules_in(morph).blend;
    uj_list list;
    for (uj_list_start(&list, edged, morph->edges.words); uj_list_next(&list);) {
        for (size_t i = 0; i < list.count; i++) {
            const size_t x = list.x[i];
            const uj_sides shares = uj_shares_at(&morph->edges.shares, x);
            if ((shares.of[0] | shares.of[1] | shares.of[2] | shares.of[3]) == 0)
                continue;
            if (rule == UJ_BLEND_TWO_PASSES)
                uj_morph_blend_twice(&morph->edges.shares, row, x);
            else if (uj_takes_all_sides(rule))
                blend_all_sides(morph, row, x);
            else
                uj_blend_axis(row, x, weigh_one_axis(morph, rule, x, shares), format);
        }
    }
}

void uj_morph_blend_portable(uj_morph *morph, const uj_blend_row *row)
{
    const uj_word *edged = uj_mark_edged_pixels(&morph->edges);
    UJ_FOR_FORMAT(row->format, blend_row, morph, edged, row);
    uj_edges_clear_marked_shares(&morph->edges, edged);
}

/* ---- Two samples ---- */

UJ_INLINE uj_axis_weights weigh_sample(const uj_morph *morph, size_t x)
{
    if (!uj_bit_at(morph->edges.scratch, (ptrdiff_t)x))
        return (uj_axis_weights){0};
    return weigh_one_axis(morph, UJ_BLEND_STRONGER_AXIS, x, uj_shares_at(&morph->edges.shares, x));
}

/* A pixel changes if its samples differ, or one has a weight. */
UJ_INLINE void blend_sample_rows(const uj_morph *morphs, const uj_blend_row rows[2],
                                 unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    const uint8_t *first = rows[0].in.own, *second = rows[1].in.own;
    for (size_t x = 0, width = rows->width; x < width; x++) {
        const bool same = uj_same_bytes(first + x * size, second + x * size, size);
        const size_t word = x / UJ_WORD_BITS;
        if (same &&
            !((morphs[0].edges.scratch[word] | morphs[1].edges.scratch[word]) >> x % UJ_WORD_BITS &
              1))
            continue;
        const uj_axis_weights axes[] = {weigh_sample(&morphs[0], x), weigh_sample(&morphs[1], x)};
        if (!same || (axes[0].weights.before | axes[0].weights.after | axes[1].weights.before |
                      axes[1].weights.after))
            uj_blend_mean(rows, x, axes, format);
    }
}

void uj_morph_blend_samples_portable(uj_morph *morphs, const uj_blend_row *rows)
{
    for (unsigned i = 0; i < 2; i++)
        uj_mark_edged_pixels(&morphs[i].edges);
    UJ_FOR_FORMAT(rows->format, blend_sample_rows, morphs, rows);
    for (unsigned i = 0; i < 2; i++)
        uj_edges_clear_shares(&morphs[i].edges);
}
