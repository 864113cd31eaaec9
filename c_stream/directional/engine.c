/* The directionally adaptive resolve for the row driver. */
#include "c_stream/stream/stream.h"
#include "directional.h"

static uj_word *carve_bits(uj_arena *arena, size_t words)
{
    return uj_carve(arena, sizeof(uj_word), (words + 1) * sizeof(uj_word));
}

static void lay_out_vectors(uj_directional *d, uj_arena *arena)
{
    const size_t pixels = uj_round_up(d->width, UJ_BLOCK);
    const size_t pair_rows = UJ_SUM_PAIRS + d->samples / 2 * UJ_COLORS;
    d->words = pixels / UJ_WORD_BITS;
    d->pair_pitch = pixels + UJ_BLOCK / sizeof(uint32_t);
    d->candidates = carve_bits(arena, d->words);
    for (uj_sample_line *line = d->ring; line < d->ring + 3; line++) {
        for (unsigned mark = 0; mark < UJ_MARKS; mark++)
            line->marks[mark] = carve_bits(arena, d->words);
        line->pairs = uj_carve(arena, UJ_BLOCK, pair_rows * d->pair_pitch * sizeof(uint32_t));
    }
}

static void lay_out(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    uj_directional d = {
        .stages = UJ_PICK_PATH(uj_directional_stages, config->cpu),
        .lines = {&stream->lines},
        .width = config->width,
        .format = (unjag_format)config->format,
        .linear = config->blend == UNJAG_BLEND_LINEAR,
        .samples = config->samples,
        .least_spread = uj_least_levels(uj_delta_of_q16((uint32_t)config->threshold)),
        .demand = uj_demand_of((uint32_t)config->residual),
    };
    for (unsigned s = 1; s < d.samples; s++)
        d.lines[s] = uj_lines_of(stream, (unjag_plane)(UNJAG_PLANE_SAMPLE + s - 1));
    if (UJ_IS_VECTOR(config->cpu))
        lay_out_vectors(&d, arena);
    stream->state.directional = uj_carve_copy(arena, &d, sizeof d);
}

static void start_frame(unjag_stream *stream)
{
    uj_directional *d = stream->state.directional;
    d->around[1] = d->around[2] = d->ring;
}

/* The first row stands for the one above it too, and the last for the one below. */
static void take_row(unjag_stream *stream)
{
    uj_directional *d = stream->state.directional;
    const int32_t y = stream->lines.newest;
    const bool real = y < stream->lines.height;
    d->around[0] = d->around[1];
    d->around[1] = d->around[2];
    if (real && y > 0)
        d->around[2] = d->around[2] == d->ring + 2 ? d->ring : d->around[2] + 1;
    for (unsigned s = 0; s < d->samples; s++)
        for (int32_t row = 0; row < 3; row++)
            d->rows[row][s] = uj_line_at(d->lines[s], y - 2 + row);
    if (real && d->stages->take)
        d->stages->take(d);
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    (void)planes;
    uj_directional *d = stream->state.directional;
    d->out = out;
    d->stages->give(d);
}

const uj_engine uj_directional_engine = {uj_one_row, uj_one_row, lay_out, start_frame,
                                         take_row,   give_row,   NULL};
