/* The vector paths' buffers and tables. */
#include "vectors.h"

static uj_span span_of(const uj_morph *morph, uj_arm back, uj_arm forth)
{
    const uj_nearer nearer = uj_nearer_end(back.steps, forth.steps);
    uj_span span = {
        .area = uj_run_area(back.steps, forth.steps, false),
        .round_area = uj_run_area(back.steps, forth.steps, true),
        .index = (uint16_t)uj_shape_index(nearer, back.code, forth.code, morph->edges.splitting),
        .length = (uint8_t)(back.steps + forth.steps + 1)};
    if (uj_solves_heights(morph)) {
        span.flag_mask = (back.code ? UJ_END_FLAGS : 0U) | (forth.code ? UJ_END_FLAGS << 16 : 0U);
        span.index = (uint16_t)(nearer * UJ_FLAG_SETS);
    }
    return span;
}

static uj_span *make_spans(const uj_morph *morph, uj_arena *arena, uint32_t reach)
{
    const size_t lengths = reach + 2;
    uj_span *const spans = uj_allocate(arena, 0, lengths * lengths * sizeof *spans), *span = spans;
    for (uint32_t back = 0; spans && back < lengths; back++)
        for (uint32_t forth = 0; forth < lengths; forth++)
            *span++ = span_of(morph, uj_arm_within(back, morph->edges.code_mask, reach),
                              uj_arm_within(forth, morph->edges.code_mask, reach));
    return spans;
}

static uj_shape *make_shapes(const uj_morph *morph, uj_arena *arena)
{
    const unsigned bits = uj_code_bits(morph->edges.splitting);
    const uint32_t count = (UJ_FORTH_NEARER + 1U) << 2 * bits, mask = morph->edges.code_mask;
    uj_shape *shapes = uj_allocate(arena, 0, count * sizeof *shapes);
    for (uint32_t i = 0; shapes && i < count; i++) {
        if (i & ~uj_shape_index(3, mask, mask, morph->edges.splitting))
            continue;
        const uj_pattern p =
            uj_run_pattern(morph->rules, (uj_nearer)(i >> 2 * bits), i >> bits & mask, i & mask);
        shapes[i] = (uj_shape){{(uint8_t)p.gain[0], (uint8_t)p.gain[1]},
                               p.round_u ? offsetof(uj_span, round_area) : offsetof(uj_span, area)};
    }
    return shapes;
}

/* The code of an end with these three flags. */
static uint32_t code_of_flags(uint32_t flags)
{
    return (flags & 3) * UJ_CROSSING_BEFORE | (flags & 4 ? UJ_SPLIT : 0U);
}

/* A crossing counts if a gain of 0 there changes the pattern. */
static uj_solved_shape solved_shape_of(uj_rules rules, uj_nearer nearer, uint32_t flags)
{
    const uint32_t back = code_of_flags(flags), forth = code_of_flags(flags >> 3);
    const uj_pattern plain = uj_run_pattern(rules, nearer, back, forth);
    uj_solved_shape shape = {0, plain.gain[0] | plain.gain[1] << 8};
    for (unsigned crossing = 0; crossing < 4; crossing++) {
        const unsigned side = crossing % 2;
        const uint32_t none = uj_code_of_gains(side ? UJ_PLAIN_GAIN : 0, side ? 0 : UJ_PLAIN_GAIN);
        const uj_pattern without = uj_run_pattern(rules, nearer, back | (crossing < 2 ? none : 0),
                                                  forth | (crossing < 2 ? 0 : none));
        if (without.gain[side] != plain.gain[side]) {
            shape.counted |= 15U << 8 * crossing;
            shape.plain -= (uint32_t)UJ_PLAIN_GAIN << 8 * side;
        }
    }
    return shape;
}

static uj_solved_shape *make_solved_shapes(const uj_morph *morph, uj_arena *arena)
{
    const uint32_t count = (UJ_FORTH_NEARER + 1) * UJ_FLAG_SETS;
    uj_solved_shape *shapes = uj_allocate(arena, 0, count * sizeof *shapes);
    for (uint32_t i = 0; shapes && i < count; i++)
        shapes[i] = solved_shape_of(morph->rules, (uj_nearer)(i / UJ_FLAG_SETS), i % UJ_FLAG_SETS);
    return shapes;
}

static uj_short_rows *make_short_rows(const uj_shape *shapes, uint32_t mask, uj_arena *arena)
{
    uj_short_rows *const rows = uj_allocate(arena, 0, sizeof *rows);
    if (!rows)
        return NULL;
    for (unsigned round_u = 0; round_u < 2; round_u++) {
        for (uint32_t back = 0; back < UJ_SHORT_RUN; back++) {
            for (uint32_t forth = 0; back + forth < UJ_SHORT_RUN; forth++) {
                const uj_area_factors area = uj_run_area_factors(back, forth, round_u);
                uj_set_short_ramp(rows->ramps[round_u], back, forth, area.eighths, area.entry);
            }
        }
    }
    for (uint32_t i = 0; i < (UJ_FORTH_NEARER + 1) * UJ_ENDS * UJ_ENDS; i++) {
        const uint32_t nearer = i / UJ_ENDS / UJ_ENDS, back = i / UJ_ENDS % UJ_ENDS,
                       forth = i % UJ_ENDS;
        const uj_shape *shape = &shapes[uj_shape_index(nearer, back & mask, forth & mask, false)];
        uj_run_gains *const gains = &rows->gains[back][forth];
        for (unsigned side = 0; side < 2; side++)
            gains->of[nearer][side] = (int8_t)(shape->gain[side] << (12 - UJ_GAINED_AREA_SHIFT));
        gains->ramps_offset =
            shape->area_offset == offsetof(uj_span, area) ? 0 : sizeof *rows->ramps;
    }
    return rows;
}

static uj_share_pair *make_short_columns(const uj_morph_vectors *v, uj_arena *arena)
{
    enum { ARMS = UJ_NARROW_ARMS(UJ_SHORT_ARM) };
    uj_share_pair *const pairs = uj_allocate(arena, 0, sizeof *pairs * ARMS * ARMS);
    for (uint32_t row = 0; pairs && v->shapes && row < ARMS; row++) {
        for (uint32_t column = 0; column < ARMS; column++) {
            const uj_arm up = uj_narrow_arm(row), down = uj_narrow_arm(column);
            const uint64_t shares =
                uj_weigh_span(
                    v->shapes, &v->short_spans[up.steps * (UJ_SHORT_ARM + 1) + down.steps],
                    up.code * UJ_CROSSING_BEFORE, down.code * UJ_CROSSING_BEFORE, false) >>
                UJ_GAINED_AREA_SHIFT;
            pairs[row * ARMS + column] =
                uj_pair_of((uj_edge_shares){(uint16_t)shares, (uint16_t)(shares >> 32)});
        }
    }
    return pairs;
}

static uj_share_pair *make_stair_shares(uint32_t reach, uj_arena *arena)
{
    const uint32_t arms = (uint32_t)UJ_NARROW_ARMS(reach);
    uj_share_pair *const pairs = uj_allocate(arena, 0, sizeof *pairs * arms * arms);
    for (uint32_t left = 0; pairs && left < arms; left++)
        for (uint32_t right = 0; right < arms; right++)
            pairs[left * arms + right] =
                uj_pair_of(uj_diagonal_shares(uj_narrow_arm(left), uj_narrow_arm(right), true));
    return pairs;
}

uj_morph_vectors *uj_morph_init_vectors(const uj_morph *morph, uj_arena *arena)
{
    uj_morph_vectors v = {0};
    if (uj_is_shifted(morph)) {
        v.run_cache = uj_allocate(arena, 0, sizeof *v.run_cache << UJ_RUN_CACHE_BITS);
    } else {
        v.row_spans = make_spans(morph, arena, (uint32_t)morph->edges.reach_x);
        v.column_spans = morph->edges.reach_y == morph->edges.reach_x
                             ? v.row_spans
                             : make_spans(morph, arena, (uint32_t)morph->edges.reach_y);
        if (uj_solves_heights(morph))
            v.solved_shapes = make_solved_shapes(morph, arena);
        else
            v.shapes = make_shapes(morph, arena);
        if (morph->diagonal_reach)
            v.stair_shares = make_stair_shares(morph->diagonal_reach, arena);
    }
    if (uj_has_plain_runs(morph) && morph->edges.reach_x + 1 >= UJ_SHORT_RUN)
        v.short_rows = make_short_rows(v.shapes, morph->edges.code_mask, arena);
    if (morph->edges.short_arm)
        v.short_spans = make_spans(morph, arena, UJ_SHORT_ARM - 1);
    if (morph->edges.short_arm && morph->edges.code_mask == UJ_CROSSINGS)
        v.short_columns = make_short_columns(&v, arena);
    v.marks = uj_allocate_bits(arena, morph->edges.words);
    if (morph->rules.blend == UJ_BLEND_TWO_PASSES)
        v.lights = uj_allocate(arena, sizeof *v.lights,
                               (uj_padded_width(&morph->edges, true) + 1) * sizeof *v.lights);
    return uj_allocate_copy(arena, &v, sizeof v);
}
