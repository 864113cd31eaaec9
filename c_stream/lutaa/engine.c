/* lutaa and lutaa-3x3 for the row driver. */
#include "c_stream/kernels/fitted_runs.h"
#include "c_stream/stream/stream.h"
#include "lutaa.h"

enum { NO_ROW = -1, LEAST_LANES = 16 };

static void lay_out_keys(unjag_stream *stream, const unjag_config *config, uj_arena *arena,
                         const uint32_t *entries, uj_morph *runs)
{
    uj_lutaa lutaa = {
        .stages = UJ_PICK_PATH(uj_lutaa_stages, config->cpu),
        .entries = entries,
        .runs = runs,
        .width = config->width,
        .format = (unjag_format)config->format,
        .least = (uint8_t)uj_least_levels(uj_delta_of_q16((uint32_t)config->threshold)),
    };
    if (UJ_IS_VECTOR(config->cpu)) {
        const size_t pixels = uj_round_up(config->width, UJ_BLOCK);
        lutaa.pitch = pixels + UJ_BLOCK;
        for (unsigned i = 0; i < 3; i++) {
            uj_lutaa_planes *row = &lutaa.rows[i];
            row->levels = uj_carve(arena, UJ_BLOCK, uj_channel_count(lutaa.format) * lutaa.pitch);
            row->lights = uj_carve(arena, UJ_BLOCK, UJ_COLORS * lutaa.pitch * sizeof *row->lights);
            row->lit = uj_carve(arena, 0, pixels / LEAST_LANES);
        }
    }
    stream->state.lutaa = uj_carve_copy(arena, &lutaa, sizeof lutaa);
}

/* ---- lutaa-3x3 ---- */

static void lay_out_3x3(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    lay_out_keys(stream, config, arena, uj_key_3x3_table, NULL);
}

static void start_3x3(unjag_stream *stream)
{
    stream->state.lutaa->next_row = NO_ROW;
}

static void give_row_3x3(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    (void)planes;
    uj_lutaa *lutaa = stream->state.lutaa;
    lutaa->stages->blend(lutaa, &stream->lines, stream->next_out, out);
}

const uj_engine uj_lutaa_3x3_engine = {uj_one_row,    uj_one_row,   lay_out_3x3, start_3x3,
                                       uj_do_nothing, give_row_3x3, NULL};

/* ---- lutaa ---- */

/* The tables were fitted to these edges and runs, so only the threshold is the caller's. */
static unjag_config config_of_runs(const unjag_config *config)
{
    return (unjag_config){.filter = UNJAG_LUTAA,
                          .width = config->width,
                          .format = config->format,
                          .cpu = config->cpu,
                          .threshold = config->threshold,
                          .edges = UNJAG_EDGES_COLOR,
                          .local_contrast = true,
                          .reach_x = UJ_LUTAA_REACH_X,
                          .reach_y = UJ_LUTAA_REACH_Y};
}

static uint32_t delay(const unjag_config *config)
{
    (void)config;
    return UJ_LUTAA_REACH_Y + 2;
}

static void lay_out(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    const unjag_config of_runs = config_of_runs(config);
    uj_morph runs;
    uj_morph_lay_out(&runs, &of_runs, arena);
    lay_out_keys(stream, config, arena, uj_key_table, uj_carve_copy(arena, &runs, sizeof runs));
}

static void start_frame(unjag_stream *stream)
{
    start_3x3(stream);
    uj_morph_start(stream->state.lutaa->runs);
}

static void take_row(unjag_stream *stream)
{
    uj_morph_take_row(stream->state.lutaa->runs, &stream->lines, stream->next_out);
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    give_row_3x3(stream, out, planes);
    uj_morph_clear_shares(stream->state.lutaa->runs);
}

const uj_engine uj_lutaa_engine = {delay,    uj_one_row, lay_out, start_frame,
                                   take_row, give_row,   NULL};
