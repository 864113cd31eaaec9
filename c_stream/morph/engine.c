/* The morphological pipeline's buffers, and the order of its stages. */
#include "c_stream/kernels/edges.h"
#include "c_stream/kernels/runs.h"
#include "c_stream/stream/format.h"
#include "c_stream/stream/stream.h"

static uint32_t delay(const unjag_config *config)
{
    return config->reach_y + 2;
}

static uint32_t rows_above(const unjag_config *config)
{
    (void)config;
    return 1;
}

static void take_settings(uj_morph *morph, const unjag_config *config)
{
    /* Arms that reach only 1 are too short to make a diagonal. */
    const uint32_t diagonal_reach = uj_min(config->diagonal_reach, config->reach_y);
    morph->stages = UJ_PICK_PATH(uj_morph_stages, config->cpu);
    morph->format = (unjag_format)config->format;
    morph->width = config->width;
    morph->words = (config->width + UJ_WORD_BITS - 1) / UJ_WORD_BITS;
    morph->threshold = uj_threshold_delta((uint32_t)config->threshold);
    morph->reach_x = (int32_t)config->reach_x;
    morph->reach_y = (int32_t)config->reach_y;
    morph->diagonal_reach = diagonal_reach > 1 ? (int32_t)diagonal_reach : 0;
    morph->rows_behind = (int32_t)(config->cpu == UNJAG_CPU_PORTABLE ? uj_max(diagonal_reach, 1)
                                                                     : config->reach_y + 1);
    morph->code_mask = config->corners ? UJ_WHOLE_CODE : UJ_CROSSINGS;
    morph->luma = config->edges == UNJAG_EDGES_LUMA;
    morph->local_contrast = config->local_contrast != 0;
    morph->linear = config->blend == UNJAG_BLEND_LINEAR;
}

/* Rows of bits lie end to end, with one word of zeros between them. */
static void lay_out_bits(uj_morph *morph, uj_arena *arena)
{
    uj_word **const singles[] = {&morph->diagonal, &morph->diagonal_above, &morph->joined_along,
                                 &morph->scratch};
    const size_t single_count = sizeof singles / sizeof *singles, pitch = morph->words + 1;
    const size_t edge_count = (size_t)morph->rows_behind + 1 + (size_t)morph->reach_y;
    uj_word **rows = uj_carve(arena, 0, edge_count * sizeof *rows);
    uj_word *words =
        uj_carve(arena, sizeof(uj_word),
                 ((UJ_BIT_ROWS * edge_count + single_count) * pitch + 1) * sizeof *words);
    if (!arena->base)
        return;
    for (size_t i = 0; i < edge_count; i++, words += UJ_BIT_ROWS * pitch)
        rows[i] = words;
    for (size_t i = 0; i < single_count; i++, words += pitch)
        *singles[i] = words;
    morph->edge_rows = rows + morph->rows_behind;
}

static uj_span *make_spans(uj_arena *arena, uint32_t reach, unsigned code_mask)
{
    const size_t lengths = reach + 2;
    uj_span *const spans = uj_carve(arena, 0, lengths * lengths * sizeof *spans), *span = spans;
    for (uint32_t back_steps = 0; spans && back_steps < lengths; back_steps++) {
        for (uint32_t forth_steps = 0; forth_steps < lengths; forth_steps++) {
            const uj_arm back = uj_arm_within(back_steps, code_mask, reach);
            const uj_arm forth = uj_arm_within(forth_steps, code_mask, reach);
            *span++ = (uj_span){
                {uj_run_area(back.steps, forth.steps, false),
                 uj_run_area(back.steps, forth.steps, true)},
                uj_pattern_index(uj_nearer_end(back.steps, forth.steps), back.code, forth.code)};
        }
    }
    return spans;
}

static void lay_out_for_vectors(uj_morph *morph, uj_arena *arena, size_t pixels)
{
    const size_t pitch = uj_plane_pitch(morph);
    morph->planes = uj_carve(arena, UJ_BLOCK, (morph->luma ? 2 : UJ_CHANNELS) * pitch);
    morph->left_deltas = uj_carve(arena, UJ_BLOCK, pitch);
    morph->top_deltas[0] = uj_carve(arena, 0, pitch);
    morph->top_deltas[1] = uj_carve(arena, 0, pitch);
    morph->up_steps = uj_carve(arena, 0, pixels);
    morph->down_steps = uj_carve(arena, 0, pixels);
    morph->row_spans = make_spans(arena, (uint32_t)morph->reach_x, morph->code_mask);
    morph->column_spans = make_spans(arena, (uint32_t)morph->reach_y, morph->code_mask);
}

static void lay_out(unjag_stream *stream, uj_arena *arena)
{
    uj_morph *morph = &stream->state.morph;
    take_settings(morph, &stream->config);
    lay_out_bits(morph, arena);

    const bool vector = stream->config.cpu != UNJAG_CPU_PORTABLE;
    const size_t pixels = uj_round_up(morph->width, vector ? UJ_BLOCK : 4);
    morph->codes = uj_carve(arena, 0, pixels + 1);
    morph->up = uj_carve(arena, 0, pixels * sizeof(uint16_t));
    morph->next_up = uj_carve(arena, 0, pixels * sizeof(uint16_t));
    morph->down = uj_carve(arena, 0, pixels * sizeof(uint16_t));
    morph->sideways = uj_carve(arena, 0, 2 * (pixels + 1) * sizeof(uint16_t));
    if (vector)
        lay_out_for_vectors(morph, arena, pixels);
    else
        morph->columns = uj_carve(arena, 0, pixels * sizeof *morph->columns);
}

static void clear_edge_row(uj_morph *morph, int32_t dy)
{
    uj_clear(morph->edge_rows[dy], UJ_BIT_ROWS * (morph->words + 1) * sizeof(uj_word));
}

/* Drops the output row's shares, which blending would have done. */
static void clear_shares(uj_morph *morph)
{
    uj_clear(morph->up, morph->width * sizeof(uint16_t));
    uj_clear(morph->down, morph->width * sizeof(uint16_t));
    uj_clear(morph->sideways, 2 * (size_t)morph->width * sizeof(uint16_t));
}

static void start_frame(unjag_stream *stream)
{
    uj_morph *morph = &stream->state.morph;
    for (int32_t dy = -morph->rows_behind; dy <= morph->reach_y; dy++)
        clear_edge_row(morph, dy);
    uj_clear(morph->diagonal, morph->words * sizeof(uj_word));
    uj_clear(morph->codes, morph->width);
    uj_clear(morph->next_up, morph->width * sizeof(uint16_t));
    clear_shares(morph);
}

/* The oldest row of edges becomes the newest, and the centre row becomes the output row. */
static void move_down(uj_morph *morph)
{
    uj_word *const oldest = morph->edge_rows[-morph->rows_behind];
    for (int32_t dy = -morph->rows_behind; dy < morph->reach_y; dy++)
        morph->edge_rows[dy] = morph->edge_rows[dy + 1];
    morph->edge_rows[morph->reach_y] = oldest;

    uj_word *const diagonal = morph->diagonal;
    morph->diagonal = morph->diagonal_above;
    morph->diagonal_above = diagonal;
    uint16_t *const up = morph->next_up;
    morph->next_up = morph->up;
    morph->up = up;
}

static void take_row(unjag_stream *stream)
{
    uj_morph *morph = &stream->state.morph;
    const uj_morph_stages *stages = morph->stages;
    const int32_t edge_y = stream->lines.newest - 1, out_y = stream->lines.newest - stream->delay;
    if (edge_y < 0)
        return;

    move_down(morph);
    if (edge_y < stream->lines.height)
        stages->find_edges(morph, &stream->lines, edge_y);
    else
        clear_edge_row(morph, morph->reach_y);
    stages->link_edges(morph);

    /* Above a band, only the columns have anything to carry down to it. */
    if (out_y + 1 >= stream->next_out) {
        if (morph->diagonal_reach)
            stages->weigh_diagonals(morph);
        stages->weigh_rows(morph);
    }
    if (out_y >= 0)
        stages->weigh_columns(morph);
    if (out_y + 1 == stream->next_out && out_y >= 0)
        clear_shares(morph);
}

static void write_edge_plane(const uj_morph *morph, uint8_t *plane)
{
    for (ptrdiff_t x = 0; x < (ptrdiff_t)morph->width; x++)
        plane[x] = (uint8_t)(uj_bit_at(uj_left_edges(morph, -1), x) * UJ_EDGE_LEFT |
                             uj_bit_at(uj_top_edges(morph, -1), x) * UJ_EDGE_TOP);
}

static void write_weight_plane(const uj_morph *morph, uint8_t *plane)
{
    for (size_t x = 0; x < morph->width; x++) {
        const uint16_t shares[] = {morph->up[x], morph->down[x], morph->sideways[2 * x + 1],
                                   morph->sideways[2 * x + 2]};
        uj_copy(plane + x * sizeof shares, shares, sizeof shares);
    }
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_PLANES])
{
    uj_morph *morph = &stream->state.morph;
    if (planes[UNJAG_PLANE_EDGES])
        write_edge_plane(morph, planes[UNJAG_PLANE_EDGES]);
    if (planes[UNJAG_PLANE_WEIGHTS])
        write_weight_plane(morph, planes[UNJAG_PLANE_WEIGHTS]);
    morph->stages->blend(morph, &stream->lines, stream->next_out, out);
}

const uj_engine uj_morph_engine = {delay, rows_above, lay_out, start_frame, take_row, give_row};
