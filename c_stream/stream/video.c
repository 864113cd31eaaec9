#include "video.h"

#include "description/terms.h"
#include "format.h"

#if UNJAG_VIDEO
enum { MOST_TABLED_BITS = 12 };

static uj_depth depth_of(const unjag_config *config)
{
    return (uj_depth){(uint8_t)uj_bits_of(config->format, config->bits),
                      uj_is_limited(config->format, config->range)};
}

static bool is_plain(const unjag_config *config)
{
    return config->format < UJ_FORMAT_COUNT && depth_of(config).bits == 8 &&
           !depth_of(config).limited;
}

static bool has_deep_blend(const unjag_config *config)
{
    return UJ_IS_IN(config->filter, UJ_DEEP_FILTERS);
}

unjag_status uj_check_format(const unjag_config *config)
{
    const uint32_t bits = uj_bits_of(config->format, config->bits);
    if (bits < 8 || bits > UJ_CODE_DEPTH || (config->format == UNJAG_X2RGB10 && bits != 10) ||
        config->range > UNJAG_RANGE_LIMITED)
        return UNJAG_ERROR_BITS;
    if (!is_plain(config) && !uj_layout_of(config->format).samples)
        return config->format < UJ_FORMAT_COUNT ? UNJAG_ERROR_BITS : UNJAG_ERROR_FORMAT;
    if (unjag_pixel_size(uj_narrow_format(config)) == 0)
        return UNJAG_ERROR_FORMAT;
    return bits > 8 && !has_deep_blend(config) ? UNJAG_ERROR_DEEP : UNJAG_OK;
}

/* In 4:4:4, edges of colour are those of any channel. Every other source sees luma as grey. */
unjag_format uj_narrow_format(const unjag_config *config)
{
    const uj_layout layout = uj_layout_of(config->format);
    if (!layout.is_ycbcr)
        return config->format == UNJAG_X2RGB10 ? UNJAG_RGB888 : (unjag_format)config->format;
    const bool has_source = uj_filter_at(config->filter)->info.settings & HAS(EDGES);
    return layout.channels > 1 && has_deep_blend(config) &&
                   (!has_source || (config->edges & UNJAG_EDGES_COLOR))
               ? UNJAG_RGB888
               : UNJAG_GRAY8;
}

size_t uj_callers_pixel_size(const unjag_config *config)
{
    return unjag_pixel_size((unjag_format)config->format) *
           (config->bits > 8 && config->format != UNJAG_X2RGB10 ? 2 : 1);
}

static const uint32_t *make_lights(uj_depth depth, uj_arena *arena)
{
    uint32_t *lights =
        depth.bits > MOST_TABLED_BITS ? NULL : uj_allocate(arena, 0, sizeof *lights << depth.bits);
    for (uint32_t sample = 0; lights && sample <= uj_most_sample(depth); sample++)
        lights[sample] = uj_deep_light_of(sample, depth);
    return lights;
}

void uj_video_init(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    stream->video = NULL;
    if (is_plain(config))
        return;
    const uj_layout layout = uj_layout_of(config->format);
    const uj_depth depth = depth_of(config);
    const size_t size = uj_sample_size(config->format, depth.bits),
                 pixel_size = layout.samples * size;
    const bool blends = stream->engine && has_deep_blend(config) &&
                        (depth.bits > 8 || depth.limited || layout.channels > 1);
    uj_video video = {
        .stages = UJ_PICK_PATH(uj_video_stages, config->cpu),
        .format = (uint8_t)config->format,
        .layout = layout,
        .takes_rows = layout.planes == 1,
        .deep = {.width = config->width,
                 .depth = depth,
                 .sample_size = (uint8_t)size,
                 .pixel_size = (uint8_t)pixel_size,
                 .channels = layout.channels,
                 .colors = layout.is_ycbcr || layout.channels == 1 ? 1 : UJ_COLORS,
                 .lights = blends ? make_lights(depth, arena) : NULL},
    };
    stream->row_size = config->width * (uint32_t)pixel_size;
    if (pixel_size != uj_pixel_size(stream->format)) {
        video.lines = uj_allocate_lines(config, arena, stream->lines.slots, pixel_size);
        video.scratch = uj_allocate_lines(config, arena, 1, layout.samples).ring;
    }
    if (layout.planes > 1 && layout.channels > 1)
        video.interleaved = uj_allocate(arena, 0, stream->row_size);
    stream->video = uj_allocate_copy(arena, &video, sizeof video);
    stream->lines.deep = blends && stream->video ? &stream->video->deep : NULL;
}

void uj_video_take_row(const unjag_stream *stream, uint8_t *line, const uint8_t *row)
{
    uj_video *const v = stream->video;
    uint8_t *own_line = line;
    if (v->lines.ring) {
        v->lines.newest = stream->lines.newest - 1;
        v->lines.height = stream->lines.height;
        own_line = uj_next_line(&v->lines);
    }
    if (!row)
        return;
    const bool picks = v->layout.samples > uj_pixel_size(stream->format);
    const uint8_t *tops = own_line;
    if (v->deep.sample_size == 1 || !stream->engine) {
        uj_copy(own_line, row, stream->row_size);
    } else {
        v->stages->narrow(picks ? v->scratch : line, own_line, row,
                          (size_t)stream->width * v->layout.samples, v->deep.sample_size,
                          v->deep.depth.bits);
        tops = v->scratch;
    }
    if (picks && stream->engine)
        v->stages->pick(line, tops, stream->width, v->layout.samples, v->layout.first);
}

static void filter_luma_as_grey(const unjag_stream *stream, uint8_t *lumas)
{
    const uj_video *v = stream->video;
    uj_copy(v->scratch, uj_line_at(&stream->lines, stream->next_out), stream->width);
    stream->engine->give_row(stream->state, stream, v->scratch);
    const uint8_t *const grey = v->scratch;
    for (size_t x = 0, width = stream->width, step = v->layout.samples; x < width; x++)
        lumas[x * step] = grey[x];
}

void uj_video_give_row(unjag_stream *stream, uint8_t *row)
{
    uj_video *const v = stream->video;
    const uj_three_rows in =
        uj_rows_around(v->lines.ring ? &v->lines : &stream->lines, stream->next_out);
    const size_t first = (size_t)v->layout.first * v->deep.sample_size;
    uj_copy(row, in.own, stream->row_size);
    v->deep.in = (uj_three_rows){in.above + first, in.own + first, in.below + first};
    if (stream->engine && !stream->lines.deep && v->lines.ring)
        filter_luma_as_grey(stream, row + first);
    else if (stream->engine)
        stream->engine->give_row(stream->state, stream, row + first);
    uj_restore_kept(stream, row, in.own, v->deep.pixel_size, stream->next_out);
}
#endif
