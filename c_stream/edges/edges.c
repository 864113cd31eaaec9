/* The buffers of edges and runs, and the order of their stages. */
#include "sources.h"
#include "vectors.h"

/* The words in a row of edges. A word of zeros follows each row of bits, and the bytes. */
static size_t row_words(const uj_edges *edges)
{
    const size_t pitch = edges->words + 1;
    if (!edges->splitting && !edges->has_bytes)
        return UJ_SPLITS * pitch;
    return UJ_EDGE_BYTES * pitch + (edges->has_bytes ? 8 * (size_t)edges->words + 1 : 0);
}

/* Rows of bits lie end to end, with one word of zeros between them. */
static void allocate_bits(uj_edges *edges, uj_arena *arena)
{
    const size_t count = (size_t)edges->rows_behind + 1 + (size_t)edges->reach_y;
    const size_t pitch = edges->words + 1, row_pitch = row_words(edges);
    uj_word **rows = uj_allocate(arena, 0, count * sizeof *rows);
    uj_word *words = uj_allocate_bits(arena, count * row_pitch + 2 * pitch - 1);
    if (!arena->base)
        return;
    for (size_t i = 0; i < count; i++, words += row_pitch)
        rows[i] = words;
    edges->rows = rows + edges->rows_behind;
    edges->joined_along = words;
    edges->scratch = words + pitch;
}

static uj_edge_vectors *allocate_vectors(const uj_edges *edges, size_t pixels, uj_arena *arena)
{
    const size_t pitch = uj_plane_pitch(edges);
    const bool light = uj_compares_light(edges);
    uj_edge_vectors v = {0};
    /* No two of the three that share this row are in use at once. */
    void *const shared =
        uj_allocate(arena, UJ_BLOCK, edges->short_arm ? 2 * pixels + UJ_BLOCK : pitch);
    v.left_deltas = v.down_steps = shared;
    if (!light) {
        const size_t planes = edges->test.source == UNJAG_EDGES_LUMA ? 2 : UJ_CHANNELS;
        v.planes = uj_allocate(arena, UJ_BLOCK, planes * pitch);
    }
    for (unsigned i = 0; i < 2; i++) {
        if (light)
            v.features[i] = uj_allocate(arena, UJ_BLOCK, UJ_FEATURE_PLANES * pitch);
        else
            v.top_deltas[i] = uj_allocate(arena, 0, pitch);
        if (edges->test.source == UNJAG_EDGES_RELATIVE)
            v.limits[i] = uj_allocate(arena, UJ_BLOCK, pitch);
        if (edges->splitting)
            v.sums[i] = uj_allocate(arena, UJ_BLOCK, pixels * sizeof(uint16_t));
    }
    if (edges->short_arm)
        v.arms = uj_allocate_column_arms(edges, edges->short_arm, shared, arena);
    if (edges->short_arm <= edges->reach_y)
        v.up_steps = uj_allocate(arena, 0, pixels);
    return uj_allocate_copy(arena, &v, sizeof v);
}

void uj_edges_init(uj_edges *edges, const unjag_config *config, uj_arena *arena)
{
    const bool vector = UJ_IS_VECTOR(config->cpu);
    edges->stages = UJ_PICK_PATH(uj_edge_stages, config->cpu);
    edges->format = (unjag_format)config->format;
    edges->width = config->width;
    edges->words = (config->width + UJ_WORD_BITS - 1) / UJ_WORD_BITS;
    if (vector) {
        edges->words = (uint32_t)uj_round_up(edges->words, UJ_BLOCK_WORDS);
        if (!edges->short_arm) /* an upper end is then read from the edges there */
            edges->rows_behind = edges->reach_y + 1;
    }
    allocate_bits(edges, arena);

    const size_t pixels = uj_padded_width(edges, vector);
    edges->codes = uj_allocate(arena, 0, pixels + 1);
    const size_t row_of_shares = (pixels + (vector ? UJ_SHORT_RUN : 0)) * sizeof(uint16_t);
    edges->shares.up = uj_allocate(arena, 0, row_of_shares);
    edges->shares.next_up = uj_allocate(arena, 0, row_of_shares);
    edges->shares.down = uj_allocate(arena, 0, row_of_shares);
    edges->shares.sideways = uj_allocate(arena, 0, 2 * (pixels + 1) * sizeof(uint16_t));
    if (vector)
        edges->vectors = allocate_vectors(edges, pixels, arena);
    else
        edges->columns = uj_allocate(arena, 0, pixels * sizeof *edges->columns);
}

UJ_NOINLINE void clear_row(const uj_edges *edges, int32_t dy)
{
    uj_clear(edges->rows[dy], row_words(edges) * sizeof(uj_word));
}

void uj_edges_clear_shares(const uj_edges *edges)
{
    uj_clear(edges->shares.up, edges->width * sizeof(uint16_t));
    uj_clear(edges->shares.down, edges->width * sizeof(uint16_t));
    uj_clear(edges->shares.sideways, 2 * (size_t)edges->width * sizeof(uint16_t));
}

void uj_edges_clear_marked_shares(const uj_edges *edges, const uj_word *edged)
{
    const uj_shares s = edges->shares;
    for (size_t i = 0; i < edges->words; i++) {
        for (uj_word marks = edged[i]; marks; marks &= marks - 1) {
            const size_t x = i * UJ_WORD_BITS + uj_ctz(marks);
            s.up[x] = s.down[x] = s.sideways[2 * x + 1] = s.sideways[2 * x + 2] = 0;
        }
    }
}

void uj_edges_start_frame(uj_edges *edges)
{
    for (int32_t dy = -edges->rows_behind; dy <= edges->reach_y; dy++)
        clear_row(edges, dy);
    uj_clear(edges->codes, edges->width);
    uj_clear(edges->shares.next_up, edges->width * sizeof(uint16_t));
    uj_edges_clear_shares(edges);
}

void uj_edges_move_down(uj_edges *edges)
{
    uj_word *const oldest = edges->rows[-edges->rows_behind];
    for (int32_t dy = -edges->rows_behind; dy < edges->reach_y; dy++)
        edges->rows[dy] = edges->rows[dy + 1];
    edges->rows[edges->reach_y] = oldest;
    UJ_SWAP_POINTERS(edges->shares.up, edges->shares.next_up);
}

void uj_edges_detect(uj_edges *edges, const uj_line_buffer *lines, int32_t y)
{
    const uj_edge_stages *stages = edges->stages;
    const uj_sources *sources = UNJAG_ALL_EDGES ? edges->sources : NULL;
    if (y >= lines->height) {
        clear_row(edges, edges->reach_y);
        return;
    }
    if (sources && !edges->test.source)
        uj_clear_new_edges(edges);
    else
        stages->detect_edges(edges, lines, y);
    if (sources && sources->predicate)
        stages->predicate_edges(edges, lines, y);
    if (sources)
        stages->add_surface_edges(edges, lines, y);
    if (edges->splitting)
        stages->find_signs(edges, lines, y);
}

uj_runs_due uj_edges_take_row(uj_edges *edges, const uj_line_buffer *lines, int32_t first_out)
{
    const int32_t y = lines->newest - 1, out_y = y - 1 - edges->reach_y;
    if (y < 0)
        return (uj_runs_due){false, false};
    if (out_y == first_out)
        uj_edges_clear_shares(edges);
    uj_edges_move_down(edges);
    uj_edges_detect(edges, lines, y);
    edges->stages->find_runs(edges);
    return (uj_runs_due){out_y + 1 >= first_out, out_y >= 0};
}
