/* From shares to weights on the vector paths. Whole groups choose each pixel's axis. Few pixels
 * have shares, so those are then packed into batches for the divisions, and for blend/sparse.h. */
#include "c_stream/edges/runs.h"
#include "c_stream/edges/runs_vector.h"
#include "c_stream/kernels/weights.h"
#include "c_stream/simd/pixels.h"
#include "c_stream/stream/groups.h"
#include "vectors.h"

#define BLEND UJ_ON_PATH(uj_sparse_stages)

enum { LANES = UJ_GROUP_PIXELS };

/* ---- Sorting the pixels ---- */

/* A copy of what that needs, which no store can alias. */
typedef struct {
    uj_shares shares;
    const uint8_t *lengths[UJ_SIDES];
} output_row;

UJ_INLINE output_row output_row_of(const uj_morph *m)
{
    return (output_row){m->edges.shares,
                        {m->lengths_above, m->lengths_below, m->lengths_left, m->lengths_left}};
}

UJ_INLINE uj_u16 exceeds(uj_u16 a, uj_u16 b)
{
    return (uj_u16)((uj_i16)a > (uj_i16)b);
}

typedef struct {
    uj_u16 shares[UJ_SIDES];
    uj_u16 axis[2]; /* the chosen one's shares, with UJ_SIDEWAYS */
    uint64_t one_axis,
        both_axes; /* the pixels with shares; only a rule that takes all sides has both */
} choice;

/* uj_choose_axis for the group from pixel x, whose shares it uses up. */
UJ_INLINE choice choose(const output_row *r, size_t x, unsigned rule)
{
    choice c;
    uj_u16 claims[UJ_SIDES];
    uj_take_shares(&r->shares, x, c.shares);
    for (unsigned side = 0; side < UJ_SIDES; side++)
        claims[side] = uj_runs_compete(rule) ? uj_widen(r->lengths[side] + x + (side == UJ_RIGHT)) &
                                                   exceeds(c.shares[side], (uj_u16){0})
                                             : c.shares[side];
    const uj_u16 along = uj_max_u16(claims[UJ_UP], claims[UJ_DOWN]),
                 across = uj_max_u16(claims[UJ_LEFT], claims[UJ_RIGHT]),
                 sideways = exceeds(across, along);
    for (unsigned side = 0; side < 2; side++)
        c.axis[side] = (uj_u16)uj_select_u8((uj_u8)sideways, (uj_u8)c.shares[UJ_LEFT + side],
                                            (uj_u8)c.shares[UJ_UP + side]);
    if (rule == UJ_BLEND_LONGEST_RUN) {
        const uj_u16 after_wins = exceeds(uj_max_u16(along, across),
                                          uj_select_u16(sideways, claims[UJ_LEFT], claims[UJ_UP]));
        c.axis[0] &= ~after_wins;
        c.axis[1] &= after_wins;
    }
    c.axis[0] |= sideways & UJ_SIDEWAYS;
    c.both_axes = uj_takes_all_sides(rule) ? uj_nonzero_u16(uj_min_u16(along, across)) : 0;
    c.one_axis = uj_nonzero_u16(along | across) & ~c.both_axes;
    return c;
}

/* ---- Batches. Lanes past the end of one hold anything, so the sums are unsigned. ---- */

UJ_INLINE uj_u16 scale(uj_u16 a, uj_u16 b)
{
    return (uj_u16)uj_mul_round_i16((uj_i16)a, (uj_i16)b);
}

/* uj_weights_of, in place. */
UJ_INLINE void weigh_pair(uj_u16 shares[2])
{
    const uj_u16 lesser = uj_min_u16(shares[0], shares[1]);
    const uj_u16 part = uj_divide_lanes(lesser, shares[0] + shares[1], UJ_PART_BITS);
    /* The two shifts make up the 8 bits by which the product is shifted too far. */
    const uj_u16 common = scale(lesser << 3, part << 5);
    for (unsigned side = 0; side < 2; side++)
        shares[side] = common + ((shares[side] - lesser) << UJ_SHARE_TO_WEIGHT);
}

/* uj_voted_weights, in place. */
UJ_INLINE void weigh_by_votes(uj_u16 shares[], unsigned sides, bool cubed)
{
    uj_u16 any = {0}, factor = any + 1, votes[UJ_SIDES], total = {0};
    for (unsigned side = 0; side < sides; side++)
        any |= shares[side];
#pragma GCC unroll 4
    for (unsigned step = 8; step > 0; step >>= 1) {
        const uj_u16 fits = (uj_u16)((uj_i16)any < (int16_t)(1 << (15 - step)));
        any = uj_max_u16(any, any << step & fits);
        factor = uj_max_u16(factor, factor << step & fits);
    }
    for (unsigned side = 0; side < sides; side++) {
        const uj_u16 n = shares[side] * factor;
        votes[side] = (cubed ? scale(scale(n, n), n) : n) >> 2;
        total += votes[side];
    }
    const uj_u16 reciprocal =
        uj_divide_lanes(uj_splat_u16(UJ_LEAST_VOTES), total, UJ_RECIPROCAL_BITS);
    for (unsigned side = 0; side < sides; side++)
        shares[side] = scale(shares[side] << 4, scale(votes[side] << 2, reciprocal) << 2);
}

/* Turns the shares in a batch into weights. */
UJ_INLINE void weigh_batch(uj_batch *b, unsigned sides, unsigned rule)
{
    for (size_t i = 0, count = b->count; i < count; i += LANES) {
        uj_u16 lanes[UJ_SIDES];
        for (unsigned side = 0; side < sides; side++)
            lanes[side] = uj_load_u16(b->weights[side] + i);
        const uj_u16 sideways = lanes[0] & UJ_SIDEWAYS;
        lanes[0] ^= sideways;
        if (sides == UJ_SIDES || uj_takes_all_sides(rule))
            weigh_by_votes(lanes, sides, rule == UJ_BLEND_CUBED);
        else
            weigh_pair(lanes);
        lanes[0] |= sideways;
        for (unsigned side = 0; side < sides; side++)
            uj_store_u16(b->weights[side] + i, lanes[side]);
    }
}

UJ_NOINLINE uj_batch *weigh_axes(uj_queue *q, size_t count, unsigned rule)
{
    uj_batch *const b = uj_batch_of(q, count);
    if (rule != UJ_BLEND_LONGEST_RUN)
        weigh_batch(b, 2, rule);
    for (size_t i = 0; rule == UJ_BLEND_LONGEST_RUN && i < count; i += LANES) {
        const uj_u16 before = uj_load_u16(b->weights[0] + i);
        uj_store_u16(b->weights[0] + i, (before & UJ_SIDEWAYS) | before << UJ_SHARE_TO_WEIGHT);
        uj_store_u16(b->weights[1] + i, uj_load_u16(b->weights[1] + i) << UJ_SHARE_TO_WEIGHT);
    }
    return b;
}

UJ_NOINLINE uj_batch *weigh_sides(uj_queue *q, size_t count, unsigned rule)
{
    uj_batch *const b = uj_batch_of(q, count);
    weigh_batch(b, UJ_SIDES, rule);
    return b;
}

static bool next_batch(uj_list *list, uj_batch *b)
{
    const bool more = uj_list_some(list, UJ_BATCH_CAPACITY);
    b->x = list->x;
    b->count = list->count;
    return more;
}

/* ---- Rows ---- */

/* `like` is the rule as a constant, or one that chooses as it does. */
UJ_INLINE void blend_once_as(const uj_morph *morph, const uj_blend_row *row, uj_queue queues[2],
                             unsigned like)
{
    const output_row r = output_row_of(morph);
    const unsigned rule = morph->rules.blend;
    size_t on_one = 0, on_both = 0;
    uj_groups groups;
    UJ_FOR_GROUPS(&groups, morph->edges.scratch, morph->edges.words, false, x)
    {
        const choice c = choose(&r, x, like);
        on_one = uj_enqueue(&queues[0], on_one, x, c.one_axis, c.axis, 2);
        if (uj_takes_all_sides(like))
            on_both = uj_enqueue(&queues[1], on_both, x, c.both_axes, c.shares, UJ_SIDES);
        if (uj_queue_is_full(on_one)) {
            BLEND.blend_axes(row, weigh_axes(&queues[0], on_one, rule));
            on_one = 0;
        }
        if (uj_queue_is_full(on_both)) {
            BLEND.blend_sides(row, weigh_sides(&queues[1], on_both, rule));
            on_both = 0;
        }
    }
    if (on_one)
        BLEND.blend_axes(row, weigh_axes(&queues[0], on_one, rule));
    if (on_both)
        BLEND.blend_sides(row, weigh_sides(&queues[1], on_both, rule));
}

UJ_NOINLINE void blend_once(const uj_morph *morph, const uj_blend_row *row)
{
    const unsigned rule = morph->rules.blend;
    uj_queue queues[2];
    uj_mark_edged_pixels(&morph->edges);
    if (rule == UJ_BLEND_STRONGER_AXIS)
        blend_once_as(morph, row, queues, UJ_BLEND_STRONGER_AXIS);
    else if (rule == UJ_BLEND_LONGER_AXIS)
        blend_once_as(morph, row, queues, UJ_BLEND_LONGER_AXIS);
    else if (rule == UJ_BLEND_LONGEST_RUN)
        blend_once_as(morph, row, queues, UJ_BLEND_LONGEST_RUN);
    else
        blend_once_as(morph, row, queues, UJ_BLEND_ALL_SIDES);
}

typedef void pass(const uj_blend_row *row, const uj_batch *batch, uj_pass_light *lights);

/* One of two passes, over the groups of `scratch`. It marks the pixels that it changes. */
UJ_INLINE void blend_pass(const uj_morph *morph, const uj_blend_row *row, pass *blend,
                          unsigned first_side, uj_word *changed)
{
    const uj_shares s = morph->edges.shares;
    uj_groups groups;
    uj_queue q;
    size_t count = 0;
    UJ_FOR_GROUPS(&groups, morph->edges.scratch, morph->edges.words, false, x)
    {
        uj_u16 shares[UJ_SIDES];
        uj_load_shares(&s, x, shares);
        const uint64_t marks = uj_nonzero_u16(shares[first_side] | shares[first_side + 1]);
        if (first_side == UJ_UP) {
            uj_clear_vertical_shares(&s, x);
            uj_store_bits_u16(changed, x, marks);
        } else {
            uj_clear_sideways_shares(&s, x);
        }
        count = uj_enqueue(&q, count, x, marks, shares + first_side, 2);
        if (uj_queue_is_full(count)) {
            blend(row, weigh_axes(&q, count, UJ_BLEND_TWO_PASSES), morph->vectors->lights);
            count = 0;
        }
    }
    blend(row, weigh_axes(&q, count, UJ_BLEND_TWO_PASSES), morph->vectors->lights);
}

/* The second pass reads only pixels beside a left edge. */
UJ_NOINLINE void blend_twice(const uj_morph *morph, const uj_blend_row *row)
{
    const uj_edges *e = &morph->edges;
    const uj_word *left = uj_left_edges(e, -1);
    uj_word *const marks = morph->vectors->marks;
    uj_clear(marks, e->words * sizeof *marks);
    for (size_t i = 0, words = e->words; i < words; i += UJ_WORDS)
        uj_put_words(e->scratch, i,
                     uj_words_at(uj_top_edges(e, -1), i, 0) |
                         uj_words_at(uj_top_edges(e, 0), i, 0));
    blend_pass(morph, row, BLEND.first_pass, UJ_UP, marks);

    for (size_t i = 0, words = e->words; i < words; i += UJ_WORDS)
        uj_put_words(e->scratch, i, uj_words_at(left, i, 0) | uj_words_at(left, i, 1));
    uj_bits_without(marks, e->scratch, marks, e->words);
    uj_list list;
    uj_batch b;
    for (uj_list_start(&list, marks, e->words); next_batch(&list, &b);)
        BLEND.skip_first_pass(row, &b, morph->vectors->lights);
    blend_pass(morph, row, BLEND.second_pass, UJ_LEFT, NULL);
}

/* Two passes over a deep row. Most pixels feel only one of them, and go in batches. The others
 * have a share to the side, and one up or down in themselves or a neighbour. */
UJ_NOINLINE void blend_deep_twice(const uj_morph *morph, const uj_blend_row *row)
{
    const uj_edges *e = &morph->edges;
    const uj_shares s = e->shares;
    const uj_word *edged = uj_mark_edged_pixels(e);
    uj_groups groups;
    uj_queue q;
    size_t count = 0;
    UJ_FOR_GROUPS(&groups, edged, e->words, false, x)
    {
        uj_u16 shares[UJ_SIDES];
        uj_load_shares(&s, x, shares);
        const uj_u16 across = shares[UJ_LEFT] | shares[UJ_RIGHT],
                     sideways = exceeds(across, (uj_u16){0});
        const uj_u16 axis[] = {
            uj_select_u16(sideways, shares[UJ_LEFT] | UJ_SIDEWAYS, shares[UJ_UP]),
            uj_select_u16(sideways, shares[UJ_RIGHT], shares[UJ_DOWN])};
        const uint64_t vertical = uj_nonzero_u16(shares[UJ_UP] | shares[UJ_DOWN]),
                       horizontal = uj_nonzero_u16(across);
        /* The neighbours past the group's ends are taken to have one. */
        const uint64_t both =
            horizontal & (vertical | vertical << 1 | vertical >> 1 | 1 | 1U << (LANES - 1));
        for (uint64_t left = both; left; left &= left - 1)
            uj_morph_blend_twice(&s, row, x + uj_ctz(left));
        count = uj_enqueue(&q, count, x, (vertical | horizontal) & ~both, axis, 2);
        if (uj_queue_is_full(count)) {
            BLEND.blend_axes(row, weigh_axes(&q, count, UJ_BLEND_TWO_PASSES));
            count = 0;
        }
    }
    BLEND.blend_axes(row, weigh_axes(&q, count, UJ_BLEND_TWO_PASSES));
    uj_edges_clear_shares(e);
}

void UJ_ON_PATH(uj_morph_blend)(uj_morph *morph, const uj_blend_row *row)
{
    if (morph->rules.blend != UJ_BLEND_TWO_PASSES)
        blend_once(morph, row);
    else if (!uj_row_is_opaque(row))
        uj_morph_blend_portable(morph, row);
    else if (UJ_DEEP_OF(row))
        blend_deep_twice(morph, row);
    else
        blend_twice(morph, row);
}

/* The line buffers' padding is 0, so no pixel past the width differs. */
UJ_INLINE void mark_differences(uj_word *marks, const uj_blend_row rows[2], unjag_format format)
{
    const unsigned size = (unsigned)uj_pixel_size(format);
    const uint8_t *const first = rows[0].in.own, *const second = rows[1].in.own;
    for (size_t x = 0, width = rows->width; x < width; x += UJ_LANES) {
        uj_u8 a[4], b[4], differences = {0};
        uj_load_deinterleaved(first + x * size, size, a);
        uj_load_deinterleaved(second + x * size, size, b);
#pragma GCC unroll 4
        for (unsigned i = 0; i < size; i++)
            differences |= a[i] ^ b[i];
        uj_store_bits_u8(marks, x, uj_at_least_u8(differences, uj_splat_u8(1)));
    }
}

static void blend_means(const uj_blend_row rows[2], uj_queue queues[2], size_t count)
{
    const uj_batch *const batches[] = {weigh_axes(&queues[0], count, UJ_BLEND_STRONGER_AXIS),
                                       weigh_axes(&queues[1], count, UJ_BLEND_STRONGER_AXIS)};
    BLEND.blend_means(rows, batches, true);
}

/* Blends the pixels where either sample has a share, and unmarks them in `differing`. */
UJ_NOINLINE void blend_weighted_samples(const uj_morph morphs[2], const uj_blend_row rows[2],
                                        uj_word *differing)
{
    const output_row r[] = {output_row_of(&morphs[0]), output_row_of(&morphs[1])};
    uj_word *const edged = morphs[0].edges.scratch;
    for (unsigned i = 0; i < 2; i++)
        uj_mark_edged_pixels(&morphs[i].edges);
    for (size_t i = 0, words = morphs->edges.words; i < words; i++)
        edged[i] |= morphs[1].edges.scratch[i];
    uj_groups groups;
    uj_queue queues[2];
    size_t count = 0;
    UJ_FOR_GROUPS(&groups, edged, morphs->edges.words, false, x)
    {
        const choice c[] = {choose(&r[0], x, UJ_BLEND_STRONGER_AXIS),
                            choose(&r[1], x, UJ_BLEND_STRONGER_AXIS)};
        const uint64_t marks = c[0].one_axis | c[1].one_axis;
        uj_store_bits_u16(differing, x, uj_group_marks(differing, x) & ~marks);
        uj_enqueue(&queues[0], count, x, marks, c[0].axis, 2);
        count = uj_enqueue(&queues[1], count, x, marks, c[1].axis, 2);
        if (uj_queue_is_full(count)) {
            blend_means(rows, queues, count);
            count = 0;
        }
    }
    blend_means(rows, queues, count);
}

UJ_NOINLINE void blend_plain_samples(const uj_blend_row rows[2], const uj_word *differing,
                                     size_t words)
{
    uj_list list;
    uj_batch b;
    for (uj_list_start(&list, differing, words); next_batch(&list, &b);)
        BLEND.blend_means(rows, (const uj_batch *const[]){&b, &b}, false);
}

void UJ_ON_PATH(uj_morph_blend_samples)(uj_morph *morphs, const uj_blend_row *rows)
{
    if (!uj_row_is_opaque(&rows[0]) || !uj_row_is_opaque(&rows[1])) {
        uj_morph_blend_samples_portable(morphs, rows);
        return;
    }
    uj_word *const differing = morphs->vectors->marks;
    UJ_FOR_LAYOUT(rows->format, mark_differences, differing, rows)
    blend_weighted_samples(morphs, rows, differing);
    blend_plain_samples(rows, differing, morphs->edges.words);
}
