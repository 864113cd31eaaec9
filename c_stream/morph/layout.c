/* The morphological pipeline's settings and buffers. */
#include "vectors.h"

static bool has_setting(const unjag_config *config, unjag_setting setting)
{
    return unjag_describe((unjag_filter)config->filter)->settings >> setting & 1;
}

static void take_settings(uj_morph *morph, const unjag_config *config)
{
    const uint32_t diagonal_reach = has_setting(config, UNJAG_SETTING_DIAGONAL_REACH)
                                        ? uj_min(config->diagonal_reach, config->reach_y)
                                        : 0;
    const bool fitted = config->filter == UNJAG_LUTAA;
    const bool corners = fitted || (has_setting(config, UNJAG_SETTING_CORNERS) && config->corners);
    *morph = (uj_morph){
        .stages = UJ_PICK_PATH(uj_morph_stages, config->cpu),
        .format = (unjag_format)config->format,
        .width = config->width,
        .words = (config->width + UJ_WORD_BITS - 1) / UJ_WORD_BITS,
        .reach_x = (int32_t)config->reach_x,
        .reach_y = (int32_t)config->reach_y,
        /* Arms that reach only 1 are too short to make a diagonal. */
        .diagonal_reach = diagonal_reach > 1 ? (int32_t)diagonal_reach : 0,
        .test = uj_edge_test_of(config->edges, uj_threshold_delta((uint32_t)config->threshold),
                                (uint32_t)config->threshold_min),
        .rules = uj_rules_of((unjag_filter)config->filter),
        .offset = uj_offset_of_sample(config->filter, false, false),
        .code_mask =
            (uint8_t)((corners ? UJ_EDGE_CODE : UJ_CROSSINGS) | (config->splitting ? UJ_SPLIT : 0)),
        .local_contrast = config->local_contrast != 0,
        .splitting = config->splitting != 0,
        .solved_heights =
            has_setting(config, UNJAG_SETTING_SOLVED_HEIGHTS) && config->solved_heights,
        .linear = config->blend == UNJAG_BLEND_LINEAR,
        .fitted = fitted,
        .rows_behind = (int32_t)(UJ_IS_VECTOR(config->cpu) ? config->reach_y + 1
                                 : fitted                  ? UJ_NEAR_STEPS + UJ_LONGEST_ONWARD
                                                           : uj_max(diagonal_reach, 1)),
    };
}

/* Rows of bits lie end to end, with one word of zeros between them. */
static void lay_out_bits(uj_morph *morph, uj_arena *arena)
{
    uj_word **const singles[] = {&morph->diagonal, &morph->diagonal_above, &morph->joined_along,
                                 &morph->scratch};
    const size_t single_count = sizeof singles / sizeof *singles, pitch = morph->words + 1;
    const size_t edge_count = (size_t)morph->rows_behind + 1 + (size_t)morph->reach_y;
    const size_t edge_pitch = uj_edge_row_words(morph);
    uj_word **rows = uj_carve(arena, 0, edge_count * sizeof *rows);
    uj_word *words = uj_carve(arena, sizeof(uj_word),
                              (edge_count * edge_pitch + single_count * pitch + 1) * sizeof *words);
    if (!arena->base)
        return;
    for (size_t i = 0; i < edge_count; i++, words += edge_pitch)
        rows[i] = words;
    for (size_t i = 0; i < single_count; i++, words += pitch)
        *singles[i] = words;
    morph->edge_rows = rows + morph->rows_behind;
}

void uj_morph_lay_out(uj_morph *morph, const unjag_config *config, uj_arena *arena)
{
    take_settings(morph, config);
    lay_out_bits(morph, arena);

    const bool vector = UJ_IS_VECTOR(config->cpu);
    const size_t pixels = uj_round_up(morph->width, vector ? UJ_BLOCK : 4);
    morph->codes = uj_carve(arena, 0, pixels + 1);
    morph->up = uj_carve(arena, 0, pixels * sizeof(uint16_t));
    morph->next_up = uj_carve(arena, 0, pixels * sizeof(uint16_t));
    morph->down = uj_carve(arena, 0, pixels * sizeof(uint16_t));
    morph->sideways = uj_carve(arena, 0, 2 * (pixels + 1) * sizeof(uint16_t));
    if (uj_runs_compete(morph->rules.blend)) {
        morph->lengths_above = uj_carve(arena, 0, pixels);
        morph->lengths_below = uj_carve(arena, 0, pixels);
        morph->lengths_left = uj_carve(arena, 0, pixels + 1);
    }
    if (morph->solved_heights) {
        morph->row_gains = uj_carve(arena, 0, 2 * (pixels + 1));
        morph->falling = uj_carve(arena, 0, morph->words * sizeof(uj_word));
    }
    if (vector) {
        morph->vectors = uj_lay_out_vectors(morph, arena);
    } else {
        morph->columns = uj_carve(arena, 0, pixels * sizeof *morph->columns);
        if (morph->solved_heights)
            morph->column_gains = uj_carve(arena, 0, pixels);
    }
}
