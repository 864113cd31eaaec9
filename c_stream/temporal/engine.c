/* The temporal filters for the row driver. SMAA T2x and 4x wrap the engine of SMAA's samples. */
#include "c_stream/stream/stream.h"
#include "temporal.h"

/* Whether SMAA filters each frame before it is blended in time. As a macro, it lets a build without
 * SMAA link when it is not optimized. */
#define HAS_SMAA(filter)                                                                           \
    (UJ_HAS_FILTERS(UJ_BIT(SMAA_T2X) | UJ_BIT(SMAA_4X)) && UJ_IS_IN(filter, UJ_SMAA_FILTERS))

static uint32_t limit_of(const unjag_config *config)
{
    return uj_motion_limit(config->filter, config->motion_limit, config->reach_y);
}

static uint32_t rows_above(const unjag_config *config)
{
    return HAS_SMAA(config->filter) || config->quincunx;
}

static uint32_t plane_rows(const unjag_stream *stream, const unjag_config *config,
                           unjag_plane plane)
{
    return stream->latency + 1U +
           (UJ_IS_IN(plane, UJ_HISTORY_PLANES) ? limit_of(config) + 1
            : plane == UNJAG_PLANE_SAMPLE      ? rows_above(config)
                                               : 0);
}

static void init_vectors(uj_temporal *t, uj_arena *arena)
{
    const size_t margin = UJ_LIGHT_MARGIN * sizeof(uint16_t);
    t->plane_pitch = uj_round_up(t->width, UJ_BLOCK) + UJ_LIGHT_MARGIN;
    t->lights.slots = 2 * (int32_t)t->rules.limit + 2;
    t->lights.pitch = t->plane_pitch * UJ_CHANNELS * sizeof(uint16_t);
    t->lights.ring = uj_allocate(arena, 0, (size_t)t->lights.slots * t->lights.pitch + margin);
    for (unsigned row = 0; row <= t->quincunx; row++)
        t->planes[row] = uj_allocate(arena, margin, t->lights.pitch);
    t->changed = uj_allocate(arena, 0, uj_round_up(t->width, UJ_BLOCK) / 8);
}

static void *init(const unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    const bool smaa = HAS_SMAA(config->filter);
    uj_temporal t = {
        .stages = UJ_PICK_PATH(uj_temporal_stages, config->cpu),
        .rules = smaa ? uj_smaa_rules(limit_of(config), config->width, config->height)
                      : uj_taa_rules(limit_of(config), config->reject,
                                     uj_threshold_delta((uint32_t)config->threshold),
                                     (uint32_t)config->speed_gain),
        .format = (unjag_format)config->format,
        .width = config->width,
        .linear = config->blend == UNJAG_BLEND_LINEAR,
        .quincunx = !smaa && config->quincunx,
        .colors = &stream->lines,
        .velocities = uj_plane_lines(stream, UNJAG_PLANE_VELOCITY),
        .depths = uj_plane_lines(stream, UNJAG_PLANE_DEPTH),
        .history = uj_plane_lines(stream, UNJAG_PLANE_HISTORY),
        .tags = uj_plane_lines(stream, UNJAG_PLANE_HISTORY_TAG),
        .smaa = HAS_SMAA(config->filter) ? uj_samples_engine.init(stream, config, arena) : NULL,
    };
    if (UJ_IS_VECTOR(config->cpu))
        init_vectors(&t, arena);
    return uj_allocate_copy(arena, &t, sizeof t);
}

static void start_frame(void *state, const unjag_stream *stream)
{
    uj_temporal *t = state;
    t->lights.newest = -1;
    t->lights.height = stream->lines.height;
    if (HAS_SMAA(stream->filter))
        uj_samples_engine.start_frame(t->smaa, stream);
}

static void take_row(void *state, const unjag_stream *stream)
{
    uj_temporal *t = state;
    const int32_t y = stream->lines.newest - stream->latency + (int32_t)t->rules.limit;
    if (HAS_SMAA(stream->filter))
        uj_samples_engine.take_row(t->smaa, stream);
    if (y >= 0 && y < stream->lines.height && !stream->resets_history)
        t->stages->take_history(t, y);
}

static void give_row(void *state, const unjag_stream *stream, uint8_t *out)
{
    const uj_temporal *t = state;
    uint8_t *const history = uj_output_row(stream, UNJAG_PLANE_HISTORY);
    if (HAS_SMAA(stream->filter))
        uj_samples_engine.give_row(t->smaa, stream, out);
    const int32_t y = stream->next_out;
    if (history) {
        uj_copy(history, out, stream->width * uj_pixel_size(stream->format));
        uj_give_colors(stream, history, y);
    }
    const uj_temporal_row row = {
        .y = y,
        .blends = !stream->resets_history,
        .takes_four = t->quincunx && stream->odd_frame,
        .bias = t->quincunx && !stream->odd_frame ? UJ_HALF_PIXEL : 0,
        .velocities = uj_line_at(t->velocities, y),
        .depths = t->depths ? uj_line_at(t->depths, y) : NULL,
        .out = out,
        .tags = uj_output_row(stream, UNJAG_PLANE_HISTORY_TAG),
        .prefetch = uj_rows_to_prefetch(stream),
    };
    t->stages->filter_row(t, &row);
}

const uj_engine uj_temporal_engine = {
    .init = init,
    .start_frame = start_frame,
    .take_row = take_row,
    .give_row = give_row,
    .rows_above = rows_above,
    .plane_rows = plane_rows,
};
