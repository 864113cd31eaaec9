/* The row driver. Borders, strides, bands and the draining of a frame are handled here, once. */
#include "stream.h"

#include "reorder.h"
#include "video.h"

static void init_inputs(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    stream->inputs = NULL;
    for (unjag_plane plane = (unjag_plane)UJ_PLANES; plane-- > 0;) {
        const size_t size = uj_input_size(config, plane);
        if (size == 0)
            continue;
        /* The mask is the driver's own, and all that a stream without an engine reads. */
        const bool is_mask = UNJAG_REGIONS && (plane == UNJAG_PLANE_MASK || !stream->engine);
        const int32_t slots = is_mask ? stream->latency + 1
                              : stream->engine->plane_rows
                                  ? (int32_t)stream->engine->plane_rows(stream, config, plane)
                                  : stream->lines.slots;
        uj_input *input = uj_allocate(arena, 0, sizeof *input);
        const uj_line_buffer lines = uj_allocate_lines(config, arena, slots, size);
        if (input) {
            *input = (uj_input){stream->inputs, plane, NULL, 0, config->width * size, lines};
            stream->inputs = input;
        }
    }
}

/* Fills in `stream`, and allocates its buffers after it. */
static void init(unjag_stream *stream, unjag_config *config, uj_arena *arena)
{
    const unjag_format given = (unjag_format)config->format, format = uj_narrow_format(config);
    const size_t pixel_size = uj_size_among(format, (uint32_t)(UNJAG_FORMATS));
    const uj_engine *engine = stream->engine = uj_filter_at(config->filter)->engine;
    const uint32_t above = !engine ? 0 : engine->rows_above ? engine->rows_above(config) : 1;
    stream->width = config->width;
    stream->height = config->height;
    stream->filter = (uint8_t)config->filter;
    stream->cpu = (uint8_t)config->cpu;
    stream->format = (uint8_t)uj_working_format(format);
    stream->callers_format = (uint8_t)format;
    stream->latency = (uint16_t)uj_latency(config);
    stream->row_size = config->width * (uint32_t)pixel_size;
    arena->used = sizeof *stream;
    stream->lines =
        uj_allocate_lines(config, arena, stream->latency + 1 + (int32_t)above, pixel_size);
    uj_video_init(stream, config, arena);
    if (engine || UNJAG_REGIONS)
        init_inputs(stream, config, arena);
    if (engine) {
        config->format = stream->format;
        stream->state = engine->init(stream, config, arena);
        config->format = given;
    }
}

/* Gives the accepted configuration, and an arena that has counted its workspace. */
static unjag_status measure(const unjag_config *given, unjag_config *config, uj_arena *arena)
{
    unjag_stream trial;
    const unjag_status status = uj_accept_config(given, config);
    if (status != UNJAG_OK)
        return status;
    *arena = (uj_arena){.alignment = !UJ_IS_VECTOR(config->cpu) ? 8 : UJ_BLOCK};
    init(&trial, config, arena);
    return UNJAG_OK;
}

static size_t size_at_any_alignment(const uj_arena *arena)
{
    return arena->used + arena->alignment - 1;
}

unjag_status unjag_workspace_size(const unjag_config *config, size_t *size)
{
    unjag_config accepted;
    uj_arena arena;
    const unjag_status status = size ? measure(config, &accepted, &arena) : UNJAG_ERROR_NULL;
    if (status == UNJAG_OK)
        *size = size_at_any_alignment(&arena);
    return status;
}

unjag_status unjag_open(const unjag_config *config, void *workspace, size_t size,
                        unjag_stream **stream)
{
    unjag_config accepted;
    uj_arena arena;
    const unjag_status status =
        workspace && stream ? measure(config, &accepted, &arena) : UNJAG_ERROR_NULL;
    if (status != UNJAG_OK)
        return status;
    if (size < size_at_any_alignment(&arena))
        return UNJAG_ERROR_WORKSPACE;

    arena.base = (uint8_t *)workspace + (-(uintptr_t)workspace & (arena.alignment - 1));
    uj_clear(arena.base, arena.used);
    *stream = (unjag_stream *)(void *)arena.base;
    init(*stream, &accepted, &arena);
    unjag_restart(*stream);
    return UNJAG_OK;
}

uint32_t unjag_delay(const unjag_stream *stream)
{
    return stream ? stream->latency : 0;
}

unjag_status unjag_set_output_plane(unjag_stream *stream, unjag_plane plane, void *rows,
                                    ptrdiff_t stride)
{
    if (!stream)
        return UNJAG_ERROR_NULL;
    if ((unsigned)plane >= UJ_PLANES ||
        !((uj_filter_at(stream->filter)->info.planes & UJ_WRITTEN_PLANES) >> plane & 1))
        return UNJAG_ERROR_PLANE;
    if (rows && stride != 0 &&
        uj_rows_overlap(stream->width * uj_plane_size(plane, stream->callers_format), stride))
        return UNJAG_ERROR_STRIDE;
    stream->planes[uj_output_slot(plane)].rows = rows;
    stream->planes[uj_output_slot(plane)].stride = stride;
    return UNJAG_OK;
}

static uj_input *find_input(const unjag_stream *stream, unjag_plane plane)
{
    uj_input *input = stream->inputs;
    while (input && input->plane != plane)
        input = input->next;
    return input;
}

const uj_line_buffer *uj_plane_lines(const unjag_stream *stream, unjag_plane plane)
{
    const uj_input *input = find_input(stream, plane);
    return input ? &input->lines : NULL;
}

unjag_status unjag_set_input_plane(unjag_stream *stream, unjag_plane plane, const void *rows,
                                   ptrdiff_t stride)
{
    if (!stream)
        return UNJAG_ERROR_NULL;
    uj_input *input = find_input(stream, plane);
    if (!input)
        return UNJAG_ERROR_PLANE;
    if (rows && stride != 0 && uj_rows_overlap(input->row_size, stride))
        return UNJAG_ERROR_STRIDE;
    input->rows = rows;
    input->stride = stride;
    return UNJAG_OK;
}

unjag_status unjag_set_frame(unjag_stream *stream, uint32_t number, int resets_history)
{
    if (!stream)
        return UNJAG_ERROR_NULL;
    stream->odd_frame = number & 1;
    stream->resets_history = resets_history != 0;
    return UNJAG_OK;
}

static bool is_needed(const unjag_stream *stream, const uj_input *input)
{
    return !UJ_IS_IN(input->plane, UJ_HISTORY_PLANES) || !stream->resets_history;
}

/* Where the caller has row y of the frame or band. */
static const uint8_t *input_row(const unjag_stream *stream, const uj_input *input, int32_t y)
{
    return input->rows + (y - stream->first_out) * input->stride;
}

static uint8_t *output_row(const unjag_stream *stream, unsigned slot, int32_t y)
{
    uint8_t *const rows = stream->planes[slot].rows;
    return rows ? rows + (y - stream->first_out) * stream->planes[slot].stride : NULL;
}

uint8_t *uj_output_row(const unjag_stream *stream, unjag_plane plane)
{
    return output_row(stream, uj_output_slot(plane), stream->next_out);
}

uj_prefetch_rows uj_rows_to_prefetch(const unjag_stream *stream)
{
    uj_prefetch_rows next = {0};
    const int32_t in = stream->lines.newest + 1, out = stream->next_out + 1;
    for (unsigned slot = 0; slot < UJ_OUTPUTS && out < stream->end_out; slot++)
        if (stream->planes[slot].rows)
            next.rows[next.count++] = output_row(stream, slot, out);
    for (const uj_input *input = stream->inputs; input && next.count < UJ_MAX_PREFETCH_ROWS;
         input = input->next)
        if (input->rows && in < stream->lines.height)
            next.rows[next.count++] = input_row(stream, input, in);
    return next;
}

bool uj_inputs_are_attached(const unjag_stream *stream)
{
    const uj_input *input = stream->inputs;
    while (input && (input->rows || !is_needed(stream, input)))
        input = input->next;
    return !input;
}

/* Expects `height` rows from `top` as if they were a frame, and gives `count` of them from `first`.
 */
static void expect_rows(unjag_stream *stream, uint32_t top, uint32_t height, uint32_t first,
                        uint32_t count)
{
    stream->top_row = (uint16_t)top;
    stream->lines.newest = -1;
    stream->lines.height = (int32_t)height;
    for (uj_input *input = stream->inputs; input; input = input->next) {
        input->lines.newest = -1;
        input->lines.height = (int32_t)height;
    }
    stream->first_out = stream->next_out = (int32_t)first;
    stream->end_out = (int32_t)(first + count);
}

void unjag_restart(unjag_stream *stream)
{
    if (stream)
        expect_rows(stream, 0, stream->height, 0, stream->height);
}

static bool row_is_due(const unjag_stream *stream)
{
    return stream->lines.newest - stream->latency == stream->next_out;
}

static bool input_is_complete(const unjag_stream *stream)
{
    return stream->lines.newest >= stream->lines.height - 1;
}

static uint8_t *fourth_bytes(const unjag_stream *stream, uint8_t *line)
{
    return line + stream->lines.pitch / 4 * 3;
}

void uj_take_colors(const unjag_stream *stream, uint8_t *line, const uint8_t *row)
{
    if (uj_is_reordered(stream->callers_format))
        UJ_PICK_PATH(uj_reorder_stages, stream->cpu)
            ->to_line(line, fourth_bytes(stream, line), row, stream->width, stream->callers_format);
    else
        uj_copy(line, row, stream->row_size);
}

void uj_give_colors(const unjag_stream *stream, uint8_t *row, int32_t y)
{
    if (uj_is_reordered(stream->callers_format))
        UJ_PICK_PATH(uj_reorder_stages, stream->cpu)
            ->from_line(row, fourth_bytes(stream, uj_line_at(&stream->lines, y)), stream->width,
                        stream->callers_format);
}

static void take_plane(const unjag_stream *stream, const uj_input *input, uint8_t *line)
{
    const uint8_t *const row = input_row(stream, input, stream->lines.newest);
    if (uj_is_reordered(stream->callers_format) && UJ_IS_IN(input->plane, UJ_COLOR_PLANES))
        uj_take_colors(stream, line, row);
    else
        uj_copy(line, row, input->row_size);
}

/* Moves the window down by a row, which is NULL past the bottom of the frame. */
static void advance(unjag_stream *stream, const void *row)
{
    uj_line_buffer *lines = &stream->lines;
    uint8_t *const line = uj_next_line(lines);
    if (UJ_VIDEO_OF(stream))
        uj_video_take_row(stream, line, row);
    else if (row && !uj_is_read_in_place(lines, lines->newest))
        uj_take_colors(stream, line, row);
    for (uj_input *input = stream->inputs; input; input = input->next) {
        uint8_t *const plane_line = uj_next_line(&input->lines);
        if (row && is_needed(stream, input))
            take_plane(stream, input, plane_line);
    }
    const uj_engine *engine = stream->engine;
    if (engine && engine->start_frame && lines->newest == 0)
        engine->start_frame(stream->state, stream);
    if (engine && engine->take_row)
        engine->take_row(stream->state, stream);
}

unjag_status unjag_push(unjag_stream *stream, const void *row)
{
    if (!stream || !row)
        return UNJAG_ERROR_NULL;
    if (UJ_WANTS_PLANES(stream))
        return UNJAG_ERROR_PLANAR;
    if (row_is_due(stream) || input_is_complete(stream))
        return UNJAG_ERROR_ORDER;
    if (!uj_inputs_are_attached(stream))
        return UNJAG_ERROR_MISSING_PLANE;
    advance(stream, row);
    return UNJAG_OK;
}

static void give_row(const unjag_stream *stream, uint8_t *row)
{
    const uint8_t *const line = uj_line_at(&stream->lines, stream->next_out);
    uj_copy(row, line, stream->row_size);
    if (stream->engine)
        stream->engine->give_row(stream->state, stream, row);
    uj_restore_kept(stream, row, line, uj_pixel_size(stream->format), stream->next_out);
    uj_give_colors(stream, row, stream->next_out);
}

unjag_status unjag_pull(unjag_stream *stream, void *row)
{
    if (!stream || !row)
        return UNJAG_ERROR_NULL;
    while (!row_is_due(stream) && input_is_complete(stream))
        advance(stream, NULL);
    if (!row_is_due(stream))
        return UNJAG_AGAIN;

    if (UJ_VIDEO_OF(stream))
        uj_video_give_row(stream, row);
    else
        give_row(stream, row);
    if (++stream->next_out == stream->end_out)
        unjag_restart(stream);
    return UNJAG_OK;
}

/* With its margins the band is filtered as a frame: the false borders are out of its reach. */
uint32_t uj_expect_band(unjag_stream *stream, uint32_t first, uint32_t count)
{
    const uint32_t above = uj_min(first, stream->latency + 1U);
    const uint32_t below = uj_min(stream->height - first - count, stream->latency);
    expect_rows(stream, first - above, above + count + below, above, count);
    return above;
}

static void set_prefetch(unjag_stream *stream, const uint8_t *in, const uint8_t *out)
{
#if UJ_MAY_HAVE_VECTORS
    stream->lines.prefetch = (uj_prefetch_colors){in, out};
#else
    (void)stream, (void)in, (void)out;
#endif
}

/* Vector code reads up to a block past either end of a row. That is safe in a frame with no gaps,
 * and harmless in a filter of colour alone. `top` may be NULL. */
static void read_in_place(unjag_stream *stream, const uint8_t *top, ptrdiff_t stride)
{
#if UJ_MAY_HAVE_VECTORS
    const bool as_in_a_line = !UJ_VIDEO_OF(stream) && !uj_is_reordered(stream->callers_format) &&
                              ((uintptr_t)top | (uintptr_t)stride) % 4 == 0;
    const bool has_no_gaps =
        stride == (ptrdiff_t)stream->row_size || -stride == (ptrdiff_t)stream->row_size;
    const bool can = UJ_IS_VECTOR(stream->cpu) && !stream->inputs && stream->width >= 2 * UJ_BLOCK;
    stream->lines.frame = as_in_a_line && has_no_gaps && can ? top : NULL;
    stream->lines.stride = stride;
#else
    (void)stream, (void)top, (void)stride;
#endif
}

unjag_status unjag_band(unjag_stream *stream, uint32_t first, uint32_t count, const void *in,
                        ptrdiff_t in_stride, void *out, ptrdiff_t out_stride)
{
    if (!stream || !in || !out)
        return UNJAG_ERROR_NULL;
    if (UJ_WANTS_PLANES(stream))
        return UNJAG_ERROR_PLANAR;
    if (!uj_is_band(stream, first, count, in == out))
        return UNJAG_ERROR_BAND;
    if (uj_check_rows(in, in_stride, out, out_stride, stream->row_size, stream->height) != UNJAG_OK)
        return UNJAG_ERROR_STRIDE;
    if (!uj_inputs_are_attached(stream))
        return UNJAG_ERROR_MISSING_PLANE;

    ptrdiff_t next_in = -(ptrdiff_t)uj_expect_band(stream, first, count);
    if (in != out)
        read_in_place(stream, (const uint8_t *)in + next_in * in_stride, in_stride);
    for (ptrdiff_t y = 0; y < (ptrdiff_t)count; y++) {
        uint8_t *const row = (uint8_t *)out + y * out_stride;
        while (unjag_pull(stream, row) == UNJAG_AGAIN) {
            const uint8_t *const taken = (const uint8_t *)in + next_in++ * in_stride;
            const bool more = stream->lines.newest + 2 < stream->lines.height;
            set_prefetch(stream, more ? taken + in_stride : NULL,
                         more && y + 1 < (ptrdiff_t)count ? row + out_stride : row);
            advance(stream, taken);
        }
    }
    set_prefetch(stream, NULL, NULL);
    read_in_place(stream, NULL, 0);
    return UNJAG_OK;
}

unjag_status unjag_frame(unjag_stream *stream, const void *in, ptrdiff_t in_stride, void *out,
                         ptrdiff_t out_stride)
{
    if (!stream)
        return UNJAG_ERROR_NULL;
    return unjag_band(stream, 0, stream->height, in, in_stride, out, out_stride);
}
