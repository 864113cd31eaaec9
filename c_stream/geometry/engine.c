/* DEAA and GBAA for the row driver. */
#include "c_stream/stream/stream.h"

static uint32_t one_row(const unjag_config *config)
{
    (void)config;
    return 1;
}

static void lay_out(unjag_stream *stream, uj_arena *arena)
{
    (void)arena;
    const unjag_config *config = &stream->config;
    stream->state.geometry = (uj_geometry){
        .width = config->width,
        .format = (unjag_format)config->format,
        .linear = config->blend == UNJAG_BLEND_LINEAR,
        .packed = config->packed != 0,
        .faintest = (uint8_t)uj_deaa_faintest(uj_delta_of_q16((uint32_t)config->threshold)),
    };
}

static void do_nothing(unjag_stream *stream)
{
    (void)stream;
}

static uj_three_rows rows_around(const uj_lines *lines, int32_t y)
{
    return (uj_three_rows){uj_line_at(lines, y - 1), uj_line_at(lines, y),
                           uj_line_at(lines, y + 1)};
}

static uj_geometry_span *span_for(const unjag_stream *stream, const uj_geometry_stages *stages)
{
    return stream->config.filter == UNJAG_DEAA ? stages->deaa : stages->gbaa;
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    (void)planes;
    uj_geometry *row = &stream->state.geometry;
    row->colors = rows_around(&stream->lines, stream->next_out);
    row->plane = rows_around(&stream->inputs->lines, stream->next_out);
    row->out = out;

    uj_geometry_span *const at_border = span_for(stream, &uj_geometry_stages_portable);
    at_border(row, 0, 1);
    at_border(row, row->width - 1, row->width);
    span_for(stream, UJ_PICK_PATH(uj_geometry_stages, stream->config.cpu))(row, 1, row->width - 1);
}

const uj_engine uj_geometry_engine = {one_row, one_row, lay_out, do_nothing, do_nothing, give_row};
