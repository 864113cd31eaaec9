/* The vector paths' buffers and tables. */
#include "vectors.h"

static uj_span span_of(const uj_morph *morph, uj_arm back, uj_arm forth)
{
    const uj_nearer nearer = uj_nearer_end(back.steps, forth.steps);
    uj_span span = {.area = uj_run_area(back.steps, forth.steps, false),
                    .round_area = uj_run_area(back.steps, forth.steps, true),
                    .index = (uint16_t)uj_shape_index(nearer, back.code, forth.code),
                    .length = (uint8_t)(back.steps + forth.steps + 1)};
    if (morph->solved_heights) {
        span.flag_mask = (back.code ? UJ_END_FLAGS : 0U) | (forth.code ? UJ_END_FLAGS << 16 : 0U);
        span.index = (uint16_t)(nearer * UJ_FLAG_SETS);
    }
    if (uj_is_fitted(morph)) {
        span.area = uj_ramp_area(back.steps, forth.steps);
        span.states_at[0] = (uint16_t)uj_states_at(false, back.steps);
        span.states_at[1] = (uint16_t)uj_states_at(true, forth.steps);
    }
    return span;
}

static uj_span *make_spans(const uj_morph *morph, uj_arena *arena, uint32_t reach)
{
    const size_t lengths = reach + 2;
    uj_span *const spans = uj_carve(arena, 0, lengths * lengths * sizeof *spans), *span = spans;
    for (uint32_t back = 0; spans && back < lengths; back++)
        for (uint32_t forth = 0; forth < lengths; forth++)
            *span++ = span_of(morph, uj_arm_within(back, morph->code_mask, reach),
                              uj_arm_within(forth, morph->code_mask, reach));
    return spans;
}

static uj_shape *make_shapes(const uj_morph *morph, uj_arena *arena)
{
    const uint32_t count = uj_shape_index(UJ_FORTH_NEARER + 1, 0, 0), codes = 1 << UJ_SHAPE_BITS;
    const uint32_t possible = uj_shape_index(3, morph->code_mask, morph->code_mask);
    uj_shape *shapes = uj_carve(arena, 0, count * sizeof *shapes);
    for (uint32_t i = 0; shapes && i < count; i++) {
        if (i & ~possible)
            continue;
        const uj_pattern p = uj_run_pattern(morph->rules, (uj_nearer)(i / codes / codes),
                                            i / codes % codes, i % codes);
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
    uj_solved_shape *shapes = uj_carve(arena, 0, count * sizeof *shapes);
    for (uint32_t i = 0; shapes && i < count; i++)
        shapes[i] = solved_shape_of(morph->rules, (uj_nearer)(i / UJ_FLAG_SETS), i % UJ_FLAG_SETS);
    return shapes;
}

static uj_fitted_shape *make_fitted_shapes(uj_arena *arena)
{
    const uint32_t count = uj_shape_index(UJ_FORTH_NEARER + 1, 0, 0), codes = 1 << UJ_SHAPE_BITS;
    uj_fitted_shape *shapes = uj_carve(arena, 0, count * sizeof *shapes);
    for (uint32_t i = 0; shapes && i < count; i++) {
        const uint32_t back = i / codes & UJ_EDGE_CODE, forth = i & UJ_EDGE_CODE;
        const uint32_t counts = uj_run_counts(back, forth);
        const uint32_t gains =
            uj_ramp_gains(i / codes / codes == UJ_BACK_NEARER, back, forth) & counts;
        shapes[i] = (uj_fitted_shape){
            {(int8_t)uj_signed_field(gains, 8), (int8_t)uj_signed_field(gains >> 8, 8)},
            (uint16_t)counts};
    }
    return shapes;
}

static uint16_t *make_end_states(uj_arena *arena)
{
    const uint32_t a_step = uj_states_at(false, 1), a_way = uj_states_at(true, 0);
    uint16_t *states = uj_carve(arena, 0, 2 * (size_t)a_way * sizeof *states);
    for (uint32_t i = 0; states && i < a_way; i++) {
        const uj_arm arm = {i / a_step, i / 8 & UJ_EDGE_CODE};
        states[i] = (uint16_t)(uj_end_state(arm, uj_onward_back(i)) * UJ_END_STATES);
        states[a_way + i] = (uint16_t)uj_end_state(arm, uj_onward_forth(i));
    }
    return states;
}

static void make_tables(const uj_morph *morph, uj_morph_vectors *v, uj_arena *arena)
{
    v->row_spans = make_spans(morph, arena, (uint32_t)morph->reach_x);
    v->column_spans = make_spans(morph, arena, (uint32_t)morph->reach_y);
    if (uj_is_fitted(morph)) {
        v->fitted_shapes = make_fitted_shapes(arena);
        v->end_states = make_end_states(arena);
        v->recent_lefts =
            uj_carve(arena, UJ_BLOCK, (uj_padded_width(morph) + 1) * sizeof(uint16_t));
    } else if (morph->solved_heights) {
        v->solved_shapes = make_solved_shapes(morph, arena);
    } else {
        v->shapes = make_shapes(morph, arena);
    }
}

static void lay_out_edges(const uj_morph *morph, uj_morph_vectors *v, uj_arena *arena)
{
    const size_t pitch = uj_plane_pitch(morph);
    const bool light = uj_compares_light(morph);
    if (!light) {
        const size_t planes = morph->test.source == UNJAG_EDGES_LUMA ? 2 : UJ_CHANNELS;
        v->planes = uj_carve(arena, UJ_BLOCK, planes * pitch);
        v->left_deltas = uj_carve(arena, UJ_BLOCK, pitch);
    }
    for (unsigned i = 0; i < 2; i++) {
        if (light)
            v->features[i] = uj_carve(arena, UJ_BLOCK, UJ_FEATURE_PLANES * pitch);
        else
            v->top_deltas[i] = uj_carve(arena, 0, pitch);
        if (morph->test.source == UNJAG_EDGES_RELATIVE)
            v->limits[i] = uj_carve(arena, UJ_BLOCK, pitch);
        if (morph->splitting)
            v->sums[i] = uj_carve(arena, UJ_BLOCK, uj_padded_width(morph) * sizeof(uint16_t));
    }
}

uj_morph_vectors *uj_lay_out_vectors(const uj_morph *morph, uj_arena *arena)
{
    const size_t pixels = uj_padded_width(morph);
    uj_morph_vectors *const place = uj_carve(arena, 0, sizeof *place), v = {0};
    lay_out_edges(morph, &v, arena);
    v.up_steps = uj_carve(arena, 0, pixels);
    v.down_steps = uj_carve(arena, 0, pixels);
    if (uj_is_shifted(morph))
        v.known_runs = uj_carve(arena, 0, sizeof *v.known_runs << UJ_KNOWN_RUN_BITS);
    else
        make_tables(morph, &v, arena);
    for (unsigned i = 0; i < 3; i++)
        v.marks[i] = uj_carve(arena, sizeof(uj_word), pixels / 8 + sizeof(uj_word));
    if (morph->rules.blend == UJ_BLEND_TWO_PASSES)
        v.lights = uj_carve(arena, sizeof *v.lights, (pixels + 1) * sizeof *v.lights);
    if (place)
        *place = v;
    return place;
}
