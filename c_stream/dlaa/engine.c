/* DLAA's settings and buffers. */
#include "c_stream/stream/stream.h"

static uint32_t delay(const unjag_config *config)
{
    return uj_dlaa_delay(config->long_edges != 0);
}

/* The portable path finds the edges of the row that has just left the long reach. */
static uint32_t rows_above(const unjag_config *config)
{
    return config->long_edges && !UJ_IS_VECTOR(config->cpu) ? UJ_DLAA_LONG_REACH + 2
                                                            : UJ_DLAA_SHORT_REACH;
}

static void lay_out_for_vectors(uj_dlaa *dlaa, uj_arena *arena)
{
    const size_t pitch = dlaa->pitch = uj_round_up(dlaa->width, UJ_BLOCK) + UJ_BLOCK;
    const size_t wide = dlaa->long_edges ? pitch * sizeof(uint16_t) : 0;
    uj_lines *split = &dlaa->split;
    split->slots = 2 * (int32_t)uj_dlaa_delay(dlaa->long_edges) + 1;
    split->pitch = uj_channel_count(dlaa->format) * pitch + 2 * wide;
    split->ring = uj_carve(arena, UJ_BLOCK, (size_t)split->slots * split->pitch);
    dlaa->column_strengths = uj_carve(arena, 0, wide);
    dlaa->column_intensities = uj_carve(arena, 0, wide);
    dlaa->fours = uj_carve(arena, UJ_BLOCK, wide);
}

static void lay_out(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    uj_dlaa *dlaa = &stream->state.dlaa;
    dlaa->stages = UJ_PICK_PATH(uj_dlaa_stages, config->cpu);
    dlaa->format = (unjag_format)config->format;
    dlaa->width = config->width;
    dlaa->gain = config->gain;
    dlaa->floor = uj_dlaa_floor(uj_threshold_delta((uint32_t)config->threshold));
    dlaa->lead = uj_dlaa_lead((uint32_t)config->long_threshold);
    dlaa->soft = config->soft != 0;
    dlaa->long_edges = config->long_edges != 0;

    if (UJ_IS_VECTOR(config->cpu)) {
        lay_out_for_vectors(dlaa, arena);
    } else if (dlaa->long_edges) {
        dlaa->column_strengths = uj_carve(arena, 0, dlaa->width * sizeof(uint16_t));
        dlaa->edges = uj_carve(arena, 0, dlaa->width);
    }
}

static void take_row(unjag_stream *stream)
{
    uj_dlaa *dlaa = &stream->state.dlaa;
    dlaa->stages->take_row(dlaa, &stream->lines);
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    const uj_dlaa *dlaa = &stream->state.dlaa;
    (void)planes;
    dlaa->stages->filter_row(dlaa, &stream->lines, stream->next_out, out);
}

/* The sums start afresh from the first row's edges, so a frame's start has nothing to clear. */
const uj_engine uj_dlaa_engine = {delay,    rows_above, lay_out, uj_do_nothing,
                                  take_row, give_row,   NULL};
