/* FXAA Console's buffers. */
#include "c_stream/stream/stream.h"

static uint32_t delay(const unjag_config *config)
{
    (void)config;
    return UJ_CONSOLE_REACH;
}

/* The vector paths keep their own copy of the colours. */
static uint32_t rows_above(const unjag_config *config)
{
    return !UJ_IS_VECTOR(config->cpu) ? UJ_CONSOLE_REACH : 0;
}

static void lay_out(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    uj_console *console = &stream->state.console;
    console->stages = UJ_PICK_PATH(uj_console_stages, config->cpu);
    console->format = (unjag_format)config->format;
    console->width = config->width;
    console->thresholds = uj_console_thresholds_of(uj_threshold_delta((uint32_t)config->threshold),
                                                   (uint32_t)config->threshold_min);
    console->sharpness_bits = uj_sharpness_bits(config->sharpness);
    console->detail = config->detail != 0;

    const bool vector = UJ_IS_VECTOR(config->cpu);
    const size_t pixels =
        vector ? uj_round_up(config->width, UJ_BLOCK) + UJ_BLOCK / 2 : config->width + 1;
    console->luma_rows = vector ? UJ_CONSOLE_REACH + 2 : 3;
    for (unsigned i = 0; i < console->luma_rows; i++)
        console->lumas[i] = uj_carve(arena, sizeof(int16_t), pixels * sizeof(int16_t));
    if (!vector)
        return;
    for (unsigned i = 0; i < 2; i++)
        console->corners[i] = uj_carve(arena, 0, pixels * sizeof(int16_t));
    console->marks = uj_carve(arena, 0, pixels / 8);
    console->colors = uj_carve(arena, 0, pixels * UJ_CHANNELS);
    console->stack_pitch = pixels * UJ_STACK_SIZE;
    console->stacks = uj_carve(arena, UJ_BLOCK, UJ_CONSOLE_STACKS * console->stack_pitch);
}

static void take_row(unjag_stream *stream)
{
    uj_console *console = &stream->state.console;
    int16_t *const oldest = console->lumas[0];
    for (unsigned i = 1; i < console->luma_rows; i++)
        console->lumas[i - 1] = console->lumas[i];
    console->lumas[console->luma_rows - 1] = oldest;
    console->stages->take_row(console, &stream->lines);
}

/* The top row also stands for those above the frame. */
static void start_frame(unjag_stream *stream)
{
    const int32_t kept_above = stream->lines.slots - stream->delay - 1;
    for (int32_t row = kept_above; row < UJ_CONSOLE_REACH; row++)
        take_row(stream);
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    uj_console *console = &stream->state.console;
    (void)planes;
    console->stages->filter_row(console, &stream->lines, out);
}

const uj_engine uj_console_engine = {delay,    rows_above, lay_out, start_frame,
                                     take_row, give_row,   NULL};
