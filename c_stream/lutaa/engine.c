/* lutaa and lutaa-3x3 for the row driver. */
#include "c_stream/edges/runs.h"
#include "vectors.h"

static uj_keys init_keys(const unjag_config *config, const uint32_t *entries, uj_arena *arena)
{
    uj_keys keys = {
        .stages = UJ_PICK_PATH(uj_key_stages, config->cpu),
        .entries = entries,
        .least = (uint8_t)uj_least_levels(uj_delta_of_q16((uint32_t)config->threshold)),
    };
    if (UJ_IS_VECTOR(config->cpu))
        uj_key_window_init(&keys.window, config, entries, config->filter == UNJAG_LUTAA_3X3, arena);
    return keys;
}

static void filter_row(uj_keys *keys, const uj_shares *shares, const unjag_stream *stream,
                       uint8_t *out)
{
    const int32_t y = stream->next_out;
    const uj_blend_row row =
        uj_row_to_blend(&stream->lines, y, out, stream->width, stream->format, true);
    if (y == stream->first_out)
        keys->window.planes.next_y = -1;
    keys->stages->filter_row(keys, shares, &row, y);
}

/* ---- lutaa-3x3 ---- */

static void *init_3x3(const unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    const uj_keys keys = init_keys(config, uj_key_3x3_table, arena);
    (void)stream;
    return uj_allocate_copy(arena, &keys, sizeof keys);
}

static void give_row_3x3(void *state, const unjag_stream *stream, uint8_t *out)
{
    filter_row(state, NULL, stream, out);
}

const uj_engine uj_lutaa_3x3_engine = {.init = init_3x3, .give_row = give_row_3x3};

/* ---- lutaa ---- */

static void *init(const unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    uj_lutaa lutaa = {
        .keys = init_keys(config, uj_key_table, arena),
        .edges = uj_fitted_edges(config, UJ_NEAR_STEPS + UJ_LONGEST_ONWARD),
        .stages = UJ_PICK_PATH(uj_lutaa_stages, config->cpu),
    };
    (void)stream;
    uj_edges_init(&lutaa.edges, config, arena);
    if (UJ_IS_VECTOR(config->cpu))
        lutaa.vectors = uj_lutaa_init_vectors(&lutaa.edges, arena);
    return uj_allocate_copy(arena, &lutaa, sizeof lutaa);
}

static void start_frame(void *state, const unjag_stream *stream)
{
    uj_lutaa *lutaa = state;
    (void)stream;
    uj_edges_start_frame(&lutaa->edges);
}

static void take_row(void *state, const unjag_stream *stream)
{
    uj_lutaa *lutaa = state;
    const uj_runs_due due = uj_edges_take_row(&lutaa->edges, &stream->lines, stream->first_out);
    if (lutaa->stages->track_edges)
        lutaa->stages->track_edges(lutaa);
    if (due.rows)
        lutaa->stages->weigh_rows(lutaa);
    if (due.columns)
        lutaa->stages->weigh_columns(lutaa);
}

static void give_row(void *state, const unjag_stream *stream, uint8_t *out)
{
    uj_lutaa *lutaa = state;
    filter_row(&lutaa->keys, &lutaa->edges.shares, stream, out);
    if (!UJ_IS_VECTOR(stream->cpu))
        uj_edges_clear_marked_shares(&lutaa->edges, uj_mark_edged_pixels(&lutaa->edges));
}

const uj_engine uj_lutaa_engine = {
    .init = init,
    .start_frame = start_frame,
    .take_row = take_row,
    .give_row = give_row,
};
