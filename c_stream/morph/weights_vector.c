/* From shares to weights on the vector paths. Whole vectors choose each pixel's axis. Few pixels
 * have shares, so those are then packed into batches for the divisions, and for blend/sparse.h. */
#include "c_stream/edges/runs_vector.h"
#include "c_stream/kernels/weights.h"
#include "c_stream/simd/pixels.h"
#include "c_stream/stream/list.h"
#include "vectors.h"

#define BLEND UJ_ON_PATH(uj_sparse_stages)

enum { LANES = UJ_LANES / 2 };

/* ---- Sorting the pixels ---- */

UJ_INLINE uj_u16 exceeds(uj_u16 a, uj_u16 b)
{
    return (uj_u16)((uj_i16)a > (uj_i16)b);
}

/* uj_choose_axis. Leaves the chosen axis's shares in `up` and `down`, with UJ_SIDEWAYS, and marks
 * the pixels that have any in `scratch`. If the rule takes all sides, those with shares on both
 * axes are left as they are, and marked in marks[0] instead. */
UJ_INLINE void choose_axes(const uj_morph *morph, unsigned rule)
{
    const uj_shares s = morph->edges.shares;
    uj_word *const one_axis = morph->edges.scratch, *const both_axes = morph->vectors->marks[0];
    const uint8_t *const lengths[] = {morph->lengths_above, morph->lengths_below,
                                      morph->lengths_left, morph->lengths_left};
    for (size_t x = 0, end = uj_padded_width(&morph->edges, true); x < end; x += LANES) {
        uj_u16 shares[UJ_SIDES], claims[UJ_SIDES];
        uj_load_shares(&s, x, shares);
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
        uj_store_u16(s.up + x, before | (sideways & exceeds(across, (uj_u16){0}) & UJ_SIDEWAYS));
        uj_store_u16(s.down + x, after);

        const uint64_t both =
            uj_takes_all_sides(rule) ? uj_nonzero_u16(uj_min_u16(along, across)) : 0;
        uj_store_bits_u16(one_axis, x, uj_nonzero_u16(along | across) & ~both);
        if (uj_takes_all_sides(rule))
            uj_store_bits_u16(both_axes, x, both);
    }
}

/* Marks the pixels that the first pass changes in `scratch`, those that the second changes in
 * marks[0], and the others that the second reads in marks[1]. */
static void mark_passes(const uj_morph *morph)
{
    const uj_shares s = morph->edges.shares;
    uj_word *const first = morph->edges.scratch, *const second = morph->vectors->marks[0],
                   *const left = morph->vectors->marks[1], *const right = morph->vectors->marks[2];
    for (size_t x = 0, end = uj_padded_width(&morph->edges, true); x < end; x += LANES) {
        uj_u16 shares[UJ_SIDES];
        uj_load_shares(&s, x, shares);
        uj_store_bits_u16(first, x, uj_nonzero_u16(shares[UJ_UP] | shares[UJ_DOWN]));
        uj_store_bits_u16(left, x, uj_nonzero_u16(shares[UJ_LEFT]));
        uj_store_bits_u16(right, x, uj_nonzero_u16(shares[UJ_RIGHT]));
    }
    for (size_t i = 0, words = morph->edges.words; i < words; i++) {
        second[i] = left[i] | right[i];
        left[i] = (second[i] | uj_word_at(left, i, 1) | uj_word_at(right, i, -1)) & ~first[i];
    }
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

/* Moves the shares in `up` and `down` into a batch. */
static void take_vertical_shares(uj_shares s, uj_batch *b)
{
    const uint16_t *columns = b->x;
#pragma GCC unroll 8
    for (size_t i = 0, count = b->count; i < count; i++) {
        const size_t x = columns[i];
        b->weights[UJ_UP][i] = s.up[x];
        b->weights[UJ_DOWN][i] = s.down[x];
        s.up[x] = s.down[x] = 0;
    }
}

/* Copies the left and right shares into a batch, as those of `side` and the next. */
static void take_sideways_shares(const uint16_t *sideways, uj_batch *b, unsigned side)
{
    const uint16_t *columns = b->x;
#pragma GCC unroll 4
    for (size_t i = 0, count = b->count; i < count; i++) {
        const uint16_t *pair = sideways + 2 * (size_t)columns[i] + 1;
        b->weights[side][i] = uj_scalar_u16(pair[0]);
        b->weights[side + 1][i] = uj_scalar_u16(pair[1]);
    }
}

static void weigh_axes(const uj_morph *morph, uj_batch *b)
{
    take_vertical_shares(morph->edges.shares, b);
    weigh_batch(b, 2, morph->rules.blend);
}

static bool next_batch(uj_list *list, uj_batch *b)
{
    const bool more = uj_list_some(list, UJ_BATCH_CAPACITY);
    b->x = list->x;
    b->count = list->count;
    return more;
}

/* ---- Rows ---- */

static void blend_once(const uj_morph *morph, const uj_blend_row *row)
{
    const uj_edges *e = &morph->edges;
    const unsigned rule = morph->rules.blend;
    if (rule == UJ_BLEND_STRONGER_AXIS)
        choose_axes(morph, UJ_BLEND_STRONGER_AXIS);
    else if (rule == UJ_BLEND_LONGER_AXIS)
        choose_axes(morph, UJ_BLEND_LONGER_AXIS);
    else if (rule == UJ_BLEND_LONGEST_RUN)
        choose_axes(morph, UJ_BLEND_LONGEST_RUN);
    else
        choose_axes(morph, UJ_BLEND_ALL_SIDES);

    uj_list list;
    uj_batch b;
    for (uj_list_start(&list, e->scratch, e->words); next_batch(&list, &b);) {
        weigh_axes(morph, &b);
        BLEND.blend_axes(row, &b);
    }
    if (!uj_takes_all_sides(rule))
        return;
    for (uj_list_start(&list, morph->vectors->marks[0], e->words); next_batch(&list, &b);) {
        take_vertical_shares(e->shares, &b);
        take_sideways_shares(e->shares.sideways, &b, UJ_LEFT);
        weigh_batch(&b, UJ_SIDES, rule);
        BLEND.blend_sides(row, &b);
    }
}

static void blend_twice(const uj_morph *morph, const uj_blend_row *row)
{
    const uj_edges *e = &morph->edges;
    const uj_morph_vectors *v = morph->vectors;
    uj_list list;
    uj_batch b;
    mark_passes(morph);
    for (uj_list_start(&list, e->scratch, e->words); next_batch(&list, &b);) {
        weigh_axes(morph, &b);
        BLEND.first_pass(row, &b, v->lights);
    }
    for (uj_list_start(&list, v->marks[1], e->words); next_batch(&list, &b);)
        BLEND.skip_first_pass(row, &b, v->lights);
    for (uj_list_start(&list, v->marks[0], e->words); next_batch(&list, &b);) {
        take_sideways_shares(e->shares.sideways, &b, 0);
        weigh_batch(&b, 2, UJ_BLEND_TWO_PASSES);
        BLEND.second_pass(row, &b, v->lights);
    }
}

static void clear_sideways_shares(const uj_edges *e)
{
    uj_clear(e->shares.sideways, 2 * (size_t)e->width * sizeof(uint16_t));
}

void UJ_ON_PATH(uj_morph_blend)(uj_morph *morph, const uj_blend_row *row)
{
    if (morph->rules.blend != UJ_BLEND_TWO_PASSES)
        blend_once(morph, row);
    else if (!UJ_DEEP_OF(row) && uj_row_is_opaque(row))
        blend_twice(morph, row);
    else
        uj_morph_blend_portable(morph, row);
    clear_sideways_shares(&morph->edges);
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
        uj_store_bits_u8(marks, x, uj_at_least_u8(differences, (uj_u8){0} + 1));
    }
}

void UJ_ON_PATH(uj_morph_blend_samples)(uj_morph *morphs, const uj_blend_row *rows)
{
    if (!uj_row_is_opaque(&rows[0]) || !uj_row_is_opaque(&rows[1])) {
        uj_morph_blend_samples_portable(morphs, rows);
        return;
    }
    for (unsigned i = 0; i < 2; i++) {
        choose_axes(&morphs[i], UJ_BLEND_STRONGER_AXIS);
        clear_sideways_shares(&morphs[i].edges);
    }
    const size_t words = morphs->edges.words;
    uj_word *const weighted = morphs[0].edges.scratch, *const differing = morphs->vectors->marks[0];
    UJ_FOR_LAYOUT(rows->format, mark_differences, differing, rows)
    for (size_t i = 0; i < words; i++) {
        weighted[i] |= morphs[1].edges.scratch[i];
        differing[i] &= ~weighted[i];
    }

    uj_list list;
    uj_batch b[2];
    for (unsigned has_weights = 0; has_weights < 2; has_weights++) {
        for (uj_list_start(&list, has_weights ? weighted : differing, words);
             next_batch(&list, b);) {
            b[1].x = b->x;
            b[1].count = b->count;
            for (unsigned i = 0; has_weights && i < 2; i++)
                weigh_axes(&morphs[i], &b[i]);
            BLEND.blend_means(rows, b, has_weights);
        }
    }
}
