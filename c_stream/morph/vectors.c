/* The vector paths' buffers and tables. */
#include "vectors.h"

static uj_span *make_spans(uj_arena *arena, uint32_t reach, unsigned code_mask)
{
    const size_t lengths = reach + 2;
    uj_span *const spans = uj_carve(arena, 0, lengths * lengths * sizeof *spans), *span = spans;
    for (uint32_t back_steps = 0; spans && back_steps < lengths; back_steps++) {
        for (uint32_t forth_steps = 0; forth_steps < lengths; forth_steps++) {
            const uj_arm back = uj_arm_within(back_steps, code_mask, reach);
            const uj_arm forth = uj_arm_within(forth_steps, code_mask, reach);
            const uj_nearer nearer = uj_nearer_end(back.steps, forth.steps);
            *span++ = (uj_span){{uj_run_area(back.steps, forth.steps, false),
                                 uj_run_area(back.steps, forth.steps, true)},
                                (uint16_t)uj_shape_index(nearer, back.code, forth.code),
                                (uint8_t)(back.steps + forth.steps + 1)};
        }
    }
    return spans;
}

/* A crossing has a say in the pattern if a gain of 0 there changes it. */
static uj_shape shape_of(const uj_morph *morph, uj_nearer nearer, uint32_t back, uint32_t forth)
{
    const uj_pattern plain = uj_run_pattern(morph->rules, nearer, back, forth);
    uj_shape shape = {{(uint8_t)plain.gain[0], (uint8_t)plain.gain[1]}, plain.round_u, 0};
    for (unsigned crossing = 0; morph->solved_heights && crossing < 4; crossing++) {
        const unsigned side = crossing % 2;
        const uint32_t none = uj_code_of_gains(side ? UJ_PLAIN_GAIN : 0, side ? 0 : UJ_PLAIN_GAIN);
        const uj_pattern without =
            uj_run_pattern(morph->rules, nearer, back | (crossing < 2 ? none : 0),
                           forth | (crossing < 2 ? 0 : none));
        if (without.gain[side] != plain.gain[side]) {
            shape.gain[side] -= UJ_PLAIN_GAIN;
            shape.solved |= (uint8_t)(1 << crossing);
        }
    }
    return shape;
}

static uj_shape *make_shapes(const uj_morph *morph, uj_arena *arena)
{
    const uint32_t count = uj_shape_index(UJ_FORTH_NEARER + 1, 0, 0), codes = 1 << UJ_SHAPE_BITS;
    const uint32_t possible = uj_shape_index(3, morph->code_mask, morph->code_mask);
    uj_shape *shapes = uj_carve(arena, 0, count * sizeof *shapes);
    for (uint32_t i = 0; shapes && i < count; i++)
        if ((i & ~possible) == 0)
            shapes[i] =
                shape_of(morph, (uj_nearer)(i / codes / codes), i / codes % codes, i % codes);
    return shapes;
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
    v.row_spans = make_spans(arena, (uint32_t)morph->reach_x, morph->code_mask);
    v.column_spans = make_spans(arena, (uint32_t)morph->reach_y, morph->code_mask);
    v.shapes = make_shapes(morph, arena);
    for (unsigned i = 0; i < 3; i++)
        v.marks[i] = uj_carve(arena, sizeof(uj_word), pixels / 8 + sizeof(uj_word));
    if (morph->rules.blend == UJ_BLEND_TWO_PASSES)
        v.lights = uj_carve(arena, sizeof *v.lights, (pixels + 1) * sizeof *v.lights);
    if (place)
        *place = v;
    return place;
}
