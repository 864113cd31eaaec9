#include "c_stream/lutaa/ui.h"
#include "checkasm.h"

static const uj_ui_stages *real;

static void track_edges(uj_ui *ui)
{
    if (real->track_edges)
        RUN(track_edges, ui);
}

static void weigh_rows(uj_ui *ui)
{
    RUN(weigh_rows, ui);
    EXPECT("share above the edge", ui->edges.width, ui->edges.shares.down[x]);
    EXPECT("share below the edge", ui->edges.width, ui->edges.shares.next_up[x]);
}

static void weigh_columns(uj_ui *ui)
{
    RUN(weigh_columns, ui);
    EXPECT("share beside the edge", 2 * (size_t)ui->edges.width, ui->edges.shares.sideways[x]);
}

static void filter_row(uj_ui *ui, const uj_blend_row *row, int32_t y)
{
    RUN(filter_row, ui, row, y);
    checkasm_expect_pixels(row->out);
}

static void attach(void *state)
{
    static const uj_ui_stages probes = {track_edges, weigh_rows, weigh_columns, filter_row};
    uj_ui *ui = state;
    real = ui->stages;
    ui->stages = &probes;
    checkasm_attach_edges(&ui->edges);
}

CHECKASM_FAMILY(lutaa_ui, .engine = &uj_lutaa_ui_engine, .attach = attach)
