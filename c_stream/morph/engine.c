/* The morphological filters' settings and buffers, and the order of their stages. */
#include "c_stream/edges/sources.h"
#include "vectors.h"

static bool has_setting(const unjag_config *config, unjag_setting setting)
{
    return unjag_describe((unjag_filter)config->filter)->settings >> setting & 1;
}

static void take_settings(uj_morph *morph, const unjag_config *config)
{
    const uj_rules rules =
        uj_rules_of(UJ_HAS_FILTERS(UJ_MLAA_FILTERS) ? (unjag_filter)config->filter : UNJAG_SMAA);
    const uint32_t source = config->edges & UJ_COLOR_EDGES & UJ_BUILT_EDGES;
    const uint32_t diagonal_reach = has_setting(config, UNJAG_SETTING_DIAGONAL_REACH)
                                        ? uj_min(config->diagonal_reach, config->reach_y)
                                        : 0;
    const bool corners = has_setting(config, UNJAG_SETTING_CORNERS) && config->corners;
    const bool splitting =
        has_setting(config, UNJAG_SETTING_SPLITTING) && config->splitting && source;
    *morph = (uj_morph){
        .edges.reach_x = (int32_t)config->reach_x,
        .edges.reach_y = (int32_t)config->reach_y,
        .edges.rows_behind = (int32_t)uj_max(diagonal_reach, 1),
        .edges.test = uj_edge_test_of(source, uj_threshold_delta((uint32_t)config->threshold),
                                      (uint32_t)config->threshold_min),
        .edges.code_mask =
            (uint8_t)((corners ? UJ_EDGE_CODE : UJ_CROSSINGS) | (splitting ? UJ_SPLIT : 0)),
        .edges.local_contrast = config->local_contrast != 0,
        .edges.splitting = splitting,
        .edges.stops_at_crossings = rules.stops_at_crossings,
        .edges.has_bytes =
            has_setting(config, UNJAG_SETTING_SOLVED_HEIGHTS) && config->solved_heights,
        .stages = UJ_PICK_PATH(uj_morph_stages, config->cpu),
        .rules = rules,
        .offset = uj_offset_of_sample(config->filter, false, false),
        /* Arms that reach only 1 are too short to make a diagonal. */
        .diagonal_reach = diagonal_reach > 1 ? (uint8_t)diagonal_reach : 0,
        .linear = config->blend == UNJAG_BLEND_LINEAR,
    };
}

void uj_morph_init(uj_morph *morph, const unjag_config *config, uj_arena *arena)
{
    take_settings(morph, config);
    const bool vector = UJ_IS_VECTOR(config->cpu);
    if (vector && uj_has_plain_runs(morph) && morph->edges.reach_y >= UJ_SHORT_ARM)
        morph->edges.short_arm = UJ_SHORT_ARM;
    uj_edges_init(&morph->edges, config, arena);

    const size_t pixels = uj_padded_width(&morph->edges, vector),
                 row_of_bits = morph->edges.words * sizeof(uj_word);
    morph->diagonal = uj_allocate(arena, 0, row_of_bits);
    morph->diagonal_above =
        morph->diagonal_reach ? uj_allocate(arena, 0, row_of_bits) : morph->diagonal;
    if (uj_runs_compete(uj_rules_in(morph).blend)) {
        morph->lengths_above = uj_allocate(arena, 0, pixels + (vector ? UJ_SHORT_RUN : 0));
        morph->lengths_below = uj_allocate(arena, 0, pixels + (vector ? UJ_SHORT_RUN : 0));
        morph->lengths_left = uj_allocate(arena, 0, pixels + 1);
    }
    if (uj_solves_heights(morph)) {
        morph->row_gains = uj_allocate(arena, 0, 2 * (pixels + 1));
        morph->falling = uj_allocate(arena, 0, row_of_bits);
    }
    if (vector)
        morph->vectors = uj_morph_init_vectors(morph, arena);
    else if (uj_solves_heights(morph))
        morph->column_gains = uj_allocate(arena, 0, pixels);
}

void uj_morph_start_frame(uj_morph *morph)
{
    uj_edges_start_frame(&morph->edges);
    uj_clear(morph->diagonal, morph->edges.words * sizeof(uj_word));
}

void uj_morph_take_row(uj_morph *morph, const uj_line_buffer *lines, int32_t first_out)
{
    const uj_morph_stages *stages = morph->stages;
    const uj_runs_due due = uj_edges_take_row(&morph->edges, lines, first_out);
    UJ_SWAP_POINTERS(morph->diagonal, morph->diagonal_above);
    UJ_SWAP_POINTERS(morph->lengths_above, morph->lengths_below);
    if (uj_solves_heights(morph) && lines->newest > 0)
        stages->solve_heights(morph, lines, lines->newest - 1);
    if (due.rows)
        stages->weigh_rows(morph);
    if (due.rows && morph->diagonal_reach)
        stages->weigh_diagonals(morph);
    if (due.columns)
        stages->weigh_columns(morph);
}

/* ---- The engine of the filters that take one sample ---- */

static void *init(const unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    uj_morph morph;
    uj_morph_init(&morph, config, arena);
    if (UNJAG_ALL_EDGES)
        uj_edges_add_sources(&morph.edges, stream, config, arena);
    return uj_allocate_copy(arena, &morph, sizeof morph);
}

static void start_frame(void *state, const unjag_stream *stream)
{
    (void)stream;
    uj_morph_start_frame(state);
}

static void take_row(void *state, const unjag_stream *stream)
{
    uj_morph_take_row(state, &stream->lines, stream->first_out);
}

static void give_row(void *state, const unjag_stream *stream, uint8_t *out)
{
    uj_morph *morph = state;
    uint8_t *const edges = uj_output_row(stream, UNJAG_PLANE_EDGES);
    uint8_t *const weights = uj_output_row(stream, UNJAG_PLANE_WEIGHTS);
    if (edges)
        uj_write_edge_plane(&morph->edges, -1, edges);
    if (weights)
        uj_write_weight_plane(&morph->edges, weights);
    const uj_blend_row row = uj_morph_row(morph, &stream->lines, stream->next_out, out);
    morph->stages->blend(morph, &row);
}

static uint32_t plane_rows(const unjag_stream *stream, const unjag_config *config,
                           unjag_plane plane)
{
    (void)stream, (void)config, (void)plane;
    return UJ_SOURCE_ROWS;
}

const uj_engine uj_morph_engine = {
    .init = init,
    .start_frame = start_frame,
    .take_row = take_row,
    .give_row = give_row,
    .plane_rows = plane_rows,
};
