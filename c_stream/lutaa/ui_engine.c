/* lutaa-ui for the row driver. */
#include "ui.h"
#include "vectors.h"

static void *init(const unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    uj_ui ui = {
        .stages = UJ_PICK_PATH(uj_ui_stages, config->cpu),
        .edges = uj_fitted_edges(config, UJ_ONWARD_Y + 1),
        .linear = config->blend == UNJAG_BLEND_LINEAR,
    };
    (void)stream;
    uj_edges_init(&ui.edges, config, arena);
    if (UJ_IS_VECTOR(config->cpu)) {
        ui.vectors = uj_ui_init_vectors(&ui.edges, arena);
        uj_key_window_init(&ui.window, config, uj_ui_key_table, false, arena);
    } else {
        ui.upper_kinds = uj_allocate(arena, 0, config->width);
    }
    return uj_allocate_copy(arena, &ui, sizeof ui);
}

static void start_frame(void *state, const unjag_stream *stream)
{
    uj_ui *ui = state;
    (void)stream;
    uj_edges_start_frame(&ui->edges);
    ui->window.planes.next_y = -1;
}

static void take_row(void *state, const unjag_stream *stream)
{
    uj_ui *ui = state;
    const uj_runs_due due = uj_edges_take_row(&ui->edges, &stream->lines, stream->first_out);
    if (ui->stages->track_edges)
        ui->stages->track_edges(ui);
    if (due.rows)
        ui->stages->weigh_rows(ui);
    if (due.columns)
        ui->stages->weigh_columns(ui);
}

static void give_row(void *state, const unjag_stream *stream, uint8_t *out)
{
    uj_ui *ui = state;
    const int32_t y = stream->next_out;
    const uj_blend_row row =
        uj_row_to_blend(&stream->lines, y, out, stream->width, stream->format, ui->linear);
    ui->stages->filter_row(ui, &row, y);
}

const uj_engine uj_lutaa_ui_engine = {
    .init = init,
    .start_frame = start_frame,
    .take_row = take_row,
    .give_row = give_row,
};
