/* DEAA and GBAA for the row driver. */
#include "c_stream/stream/stream.h"

static uj_geometry_span *span_for(const unjag_config *config, const uj_geometry_stages *stages)
{
    return config->filter == UNJAG_DEAA ? stages->deaa : stages->gbaa;
}

static void lay_out(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    (void)arena;
    stream->state.geometry = (uj_geometry){
        .at_border = span_for(config, &uj_geometry_stages_portable),
        .inside = span_for(config, UJ_PICK_PATH(uj_geometry_stages, config->cpu)),
        .width = config->width,
        .format = (unjag_format)config->format,
        .linear = config->blend == UNJAG_BLEND_LINEAR,
        .packed = config->packed != 0,
        .least = (uint8_t)uj_least_levels(uj_delta_of_q16((uint32_t)config->threshold)),
    };
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    (void)planes;
    uj_geometry *row = &stream->state.geometry;
    row->colors = uj_rows_around(&stream->lines, stream->next_out);
    row->plane = uj_rows_around(&stream->inputs->lines, stream->next_out);
    row->out = out;
    row->at_border(row, 0, 1);
    row->at_border(row, row->width - 1, row->width);
    row->inside(row, 1, row->width - 1);
}

const uj_engine uj_geometry_engine = {uj_one_row,    uj_one_row, lay_out, uj_do_nothing,
                                      uj_do_nothing, give_row,   NULL};
