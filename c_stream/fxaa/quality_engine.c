/* FXAA Quality's buffers, and the order of its stages. */
#include "c_stream/stream/stream.h"

static uint32_t delay(const unjag_config *config)
{
    return UJ_FXAA_REACH(config->search);
}

/* Rows of 16-bit numbers, each with a margin on either side. One more follows the last. */
static uj_lines carve_rows(uj_arena *arena, int32_t slots, size_t pixels, size_t margin)
{
    const size_t pitch = (pixels + 2 * margin) * sizeof(int16_t);
    return (uj_lines){.ring = uj_carve(arena, margin * sizeof(int16_t), (size_t)slots * pitch),
                      .pitch = pitch,
                      .slots = slots};
}

static void lay_out(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    const int32_t reach = stream->delay;
    uj_quality *quality = &stream->state.quality;
    quality->stages = UJ_PICK_PATH(uj_quality_stages, config->cpu);
    quality->format = (unjag_format)config->format;
    quality->width = config->width;
    quality->preset = config->search;
    quality->settings =
        uj_fxaa_settings_of(uj_threshold_delta((uint32_t)config->threshold),
                            (uint32_t)config->threshold_min, (uint32_t)config->subpixel);
    if (!UJ_IS_VECTOR(config->cpu)) {
        quality->luma_lag = reach - 1;
        quality->lumas = carve_rows(arena, reach + 2, config->width, 0);
    } else {
        const size_t pixels = uj_round_up(config->width, UJ_BLOCK);
        quality->luma_lag = 0;
        quality->lumas = carve_rows(arena, reach + 2, pixels, UJ_QUALITY_MARGIN);
        quality->corners = carve_rows(arena, 2 * reach, pixels, UJ_QUALITY_MARGIN);
        quality->choices = uj_carve(arena, 0, (pixels + UJ_BLOCK) * sizeof *quality->choices);
    }
}

static void start_frame(unjag_stream *stream)
{
    stream->state.quality.lumas.height = stream->lines.height;
    stream->state.quality.corners.height = stream->lines.height + 1;
}

static void take_row(unjag_stream *stream)
{
    uj_quality *quality = &stream->state.quality;
    const int32_t y = stream->lines.newest - quality->luma_lag;
    uj_move_lines(&quality->lumas, y);
    uj_move_lines(&quality->corners, y);
    quality->stages->take_lumas(quality, &stream->lines);
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    (void)planes;
    const uj_quality *quality = &stream->state.quality;
    quality->stages->filter_row(quality, &stream->lines, stream->next_out, out);
}

const uj_engine uj_quality_engine = {delay,    uj_one_row, lay_out, start_frame,
                                     take_row, give_row,   NULL};
