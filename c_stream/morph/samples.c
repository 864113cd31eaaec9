/* SMAA T2x, S2x and 4x within a frame: a morphological pipeline for each sample, and one blend. */
#include "c_stream/stream/stream.h"

enum { MOST_SAMPLES = 2 };

typedef struct uj_samples {
    unsigned count;
    const uj_lines *lines[MOST_SAMPLES];
    uj_morph morphs[MOST_SAMPLES];
} uj_samples;

static uint32_t delay(const unjag_config *config)
{
    return uj_morph_engine.delay(config);
}

static void lay_out(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    uj_samples samples = {.count = config->filter == UNJAG_SMAA_T2X ? 1 : 2,
                          .lines = {&stream->lines, uj_lines_of(stream, UNJAG_PLANE_SAMPLE)}};
    unjag_config each = *config;
    each.splitting = false; /* not a setting of these filters */
    for (unsigned i = 0; i < samples.count; i++)
        uj_morph_lay_out(&samples.morphs[i], &each, arena);
    stream->state.samples = uj_carve_copy(arena, &samples, sizeof samples);
}

static void start_frame(unjag_stream *stream)
{
    uj_samples *samples = stream->state.samples;
    for (unsigned i = 0; i < samples->count; i++) {
        samples->morphs[i].offset = uj_offset_of_sample(stream->filter, i, stream->odd_frame);
        uj_morph_start(&samples->morphs[i]);
    }
}

static void take_row(unjag_stream *stream)
{
    uj_samples *samples = stream->state.samples;
    for (unsigned i = 0; i < samples->count; i++)
        uj_morph_take_row(&samples->morphs[i], samples->lines[i], stream->next_out);
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    (void)planes;
    uj_samples *samples = stream->state.samples;
    const uj_morph_stages *stages = samples->morphs->stages;
    if (samples->count == 1)
        stages->blend(samples->morphs, &stream->lines, stream->next_out, out);
    else
        stages->blend_samples(samples->morphs, samples->lines, stream->next_out, out);
}

const uj_engine uj_samples_engine = {delay,    uj_one_row, lay_out, start_frame,
                                     take_row, give_row,   NULL};
