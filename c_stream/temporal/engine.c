/* The temporal filters for the row driver. SMAA's run the engine for its samples first. */
#include "c_stream/stream/stream.h"
#include "temporal.h"

static const uj_engine *spatial_of(uint32_t filter)
{
    return UJ_HAS_FILTERS(UJ_BIT(SMAA_T2X) | UJ_BIT(SMAA_4X)) && filter != UNJAG_TAA
               ? &uj_samples_engine
               : NULL;
}

static uint32_t limit_of(const unjag_config *config)
{
    return uj_motion_limit(config->filter, config->motion_limit, config->reach_y);
}

static uint32_t delay(const unjag_config *config)
{
    const uj_engine *spatial = spatial_of(config->filter);
    return spatial ? spatial->delay(config) : limit_of(config);
}

static uint32_t rows_above(const unjag_config *config)
{
    const uj_engine *spatial = spatial_of(config->filter);
    return spatial ? spatial->rows_above(config) : config->quincunx != 0;
}

static uint32_t plane_rows(const unjag_config *config, unjag_plane plane)
{
    return delay(config) + 1 +
           (plane >= UNJAG_PLANE_HISTORY  ? limit_of(config) + 1
            : plane == UNJAG_PLANE_SAMPLE ? rows_above(config)
                                          : 0);
}

static void lay_out_vectors(uj_temporal *t, uj_arena *arena)
{
    const size_t margin = UJ_LIGHT_MARGIN * sizeof(uint16_t);
    t->plane_pitch = uj_round_up(t->width, UJ_BLOCK) + UJ_LIGHT_MARGIN;
    t->lights.slots = 2 * (int32_t)t->rules.limit + 2;
    t->lights.pitch = t->plane_pitch * UJ_CHANNELS * sizeof(uint16_t);
    t->lights.ring = uj_carve(arena, 0, (size_t)t->lights.slots * t->lights.pitch + margin);
    for (unsigned row = 0; row <= t->quincunx; row++)
        t->planes[row] = uj_carve(arena, margin, t->lights.pitch);
    t->changed = uj_carve(arena, 0, uj_round_up(t->width, UJ_BLOCK) / 8);
}

static void lay_out(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    const uj_engine *spatial = spatial_of(config->filter);
    uj_temporal t = {
        .stages = UJ_PICK_PATH(uj_temporal_stages, config->cpu),
        .rules = spatial ? uj_smaa_rules(limit_of(config), config->width, config->height)
                         : uj_taa_rules(limit_of(config), config->reject,
                                        uj_threshold_delta((uint32_t)config->threshold),
                                        (uint32_t)config->speed_gain),
        .format = (unjag_format)config->format,
        .width = config->width,
        .linear = config->blend == UNJAG_BLEND_LINEAR,
        .quincunx = !spatial && config->quincunx,
        .colors = &stream->lines,
        .velocities = uj_lines_of(stream, UNJAG_PLANE_VELOCITY),
        .depths = uj_lines_of(stream, UNJAG_PLANE_DEPTH),
        .history = uj_lines_of(stream, UNJAG_PLANE_HISTORY),
        .tags = uj_lines_of(stream, UNJAG_PLANE_HISTORY_TAG),
    };
    if (spatial)
        spatial->lay_out(stream, config, arena);
    if (UJ_IS_VECTOR(config->cpu))
        lay_out_vectors(&t, arena);
    stream->state.temporal = uj_carve_copy(arena, &t, sizeof t);
}

static void start_frame(unjag_stream *stream)
{
    uj_lines *lights = &stream->state.temporal->lights;
    lights->newest = -1;
    lights->height = stream->lines.height;
    if (spatial_of(stream->filter))
        spatial_of(stream->filter)->start_frame(stream);
}

static void take_row(unjag_stream *stream)
{
    uj_temporal *t = stream->state.temporal;
    const int32_t y = stream->lines.newest - stream->delay + (int32_t)t->rules.limit;
    if (spatial_of(stream->filter))
        spatial_of(stream->filter)->take_row(stream);
    if (y >= 0 && y < stream->lines.height && !stream->resets_history)
        t->stages->take_history(t, y);
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    const uj_temporal *t = stream->state.temporal;
    uint8_t *const none[UJ_OUTPUTS] = {NULL}, *const history =
                                                  planes[uj_output_slot(UNJAG_PLANE_HISTORY)];
    if (spatial_of(stream->filter))
        spatial_of(stream->filter)->give_row(stream, out, none);
    if (history)
        uj_copy(history, out, stream->row_size);
    const int32_t y = stream->next_out;
    const uj_temporal_row row = {
        .y = y,
        .blends = !stream->resets_history,
        .spread = t->quincunx && stream->odd_frame,
        .nudge = t->quincunx && !stream->odd_frame ? UJ_HALF_PIXEL : 0,
        .velocities = uj_line_at(t->velocities, y),
        .depths = t->depths ? uj_line_at(t->depths, y) : NULL,
        .out = out,
        .tags = planes[uj_output_slot(UNJAG_PLANE_HISTORY_TAG)],
        .coming = uj_coming_rows(stream),
    };
    t->stages->filter_row(t, &row);
}

const uj_engine uj_temporal_engine = {delay,    rows_above, lay_out,   start_frame,
                                      take_row, give_row,   plane_rows};
