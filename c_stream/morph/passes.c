/* The passes of mlaa-hybrid, one at a time: the pipeline's stages, with a plane at either end. */
#include "c_stream/stream/video.h"
#include "morph.h"

typedef struct {
    const void *rows;
    ptrdiff_t stride;
    int plane; /* an unjag_plane, or COLOR */
} picture;

enum { COLOR = -1 };

/* The input planes of each pass that has some. */
enum { BLEND_PLANES = UJ_PLANE_BITS(MASK, 1), EDGES_PLANES = UJ_INPUT_PLANES & ~BLEND_PLANES };

/* Checks the arguments of a pass, and starts its frame. */
static unjag_status start(unjag_stream *stream, const picture *pictures, size_t count,
                          uint32_t planes)
{
    if (!stream)
        return UNJAG_ERROR_NULL;
    if (stream->filter != UNJAG_MLAA_HYBRID)
        return UNJAG_ERROR_PASS;
    if (UJ_VIDEO_OF(stream))
        return UNJAG_ERROR_FORMAT;
    for (const picture *p = pictures; p < pictures + count; p++) {
        const size_t row_size =
            p->plane == COLOR
                ? stream->row_size
                : stream->width * uj_plane_size((unjag_plane)p->plane, stream->format);
        if (!p->rows)
            return UNJAG_ERROR_NULL;
        if (stream->height > 1 && (uj_rows_overlap(row_size, p->stride) ||
                                   (p->rows == pictures->rows && p->stride != pictures->stride)))
            return UNJAG_ERROR_STRIDE;
    }
    for (const uj_input *input = stream->inputs; input; input = input->next)
        if (UJ_IS_IN(input->plane, planes) && !input->rows)
            return UNJAG_ERROR_MISSING_PLANE;
    unjag_restart(stream);
    uj_morph_start_frame(stream->state);
    return UNJAG_OK;
}

/* Brings the line buffer of a plane, or else of the colour, down to the row below row y. */
static void take_rows(unjag_stream *stream, uj_input *plane, const uint8_t *in, ptrdiff_t stride,
                      int32_t y)
{
    uj_line_buffer *lines = plane ? &plane->lines : &stream->lines;
    while (lines->newest <= y && lines->newest + 1 < lines->height) {
        uint8_t *const line = uj_next_line(lines);
        if (plane)
            uj_copy(line, in + lines->newest * stride, plane->row_size);
        else
            uj_take_colors(stream, line, in + lines->newest * stride);
    }
}

static void take_planes(unjag_stream *stream, uint32_t planes, int32_t y)
{
    for (uj_input *input = stream->inputs; input; input = input->next)
        if (UJ_IS_IN(input->plane, planes))
            take_rows(stream, input, input->rows, input->stride, y);
}

unjag_status unjag_edges_pass(unjag_stream *stream, const void *in, ptrdiff_t in_stride,
                              void *edges, ptrdiff_t edges_stride)
{
    const picture pictures[] = {{in, in_stride, COLOR}, {edges, edges_stride, UNJAG_PLANE_EDGES}};
    const unjag_status status = start(stream, pictures, 2, EDGES_PLANES);
    if (status != UNJAG_OK)
        return status;
    uj_morph *morph = stream->state;
    for (int32_t y = 0; y < stream->lines.height; y++) {
        take_rows(stream, NULL, in, in_stride, y);
        take_planes(stream, EDGES_PLANES, y);
        uj_edges_detect(&morph->edges, &stream->lines, y);
        uj_write_edge_plane(&morph->edges, morph->edges.reach_y,
                            (uint8_t *)edges + y * edges_stride);
    }
    unjag_restart(stream);
    return UNJAG_OK;
}

unjag_status unjag_weights_pass(unjag_stream *stream, const void *edges, ptrdiff_t edges_stride,
                                void *weights, ptrdiff_t weights_stride)
{
    const picture pictures[] = {{edges, edges_stride, UNJAG_PLANE_EDGES},
                                {weights, weights_stride, UNJAG_PLANE_WEIGHTS}};
    const unjag_status status = start(stream, pictures, 2, 0);
    if (status != UNJAG_OK)
        return status;
    uj_morph *morph = stream->state;
    const int32_t height = stream->lines.height;
    for (int32_t edge_y = 0, out_y = -1 - morph->edges.reach_y; out_y < height; edge_y++, out_y++) {
        uj_edges_move_down(&morph->edges);
        if (edge_y < height)
            uj_read_edge_plane(&morph->edges, morph->edges.reach_y,
                               (const uint8_t *)edges + edge_y * edges_stride, edge_y == 0);
        else
            uj_edges_detect(&morph->edges, &stream->lines, edge_y);
        morph->edges.stages->find_runs(&morph->edges);
        morph->stages->weigh_rows(morph);
        if (out_y < 0)
            continue;
        morph->stages->weigh_columns(morph);
        uj_write_weight_plane(&morph->edges, (uint8_t *)weights + out_y * weights_stride);
        uj_edges_clear_shares(&morph->edges);
    }
    return UNJAG_OK;
}

unjag_status unjag_blend_pass(unjag_stream *stream, const void *in, ptrdiff_t in_stride,
                              const void *weights, ptrdiff_t weights_stride, void *out,
                              ptrdiff_t out_stride)
{
    const picture pictures[] = {{in, in_stride, COLOR},
                                {weights, weights_stride, UNJAG_PLANE_WEIGHTS},
                                {out, out_stride, COLOR}};
    const unjag_status status = start(stream, pictures, 3, BLEND_PLANES);
    if (status != UNJAG_OK)
        return status;
    uj_morph *morph = stream->state;
    for (int32_t y = 0; y < stream->lines.height; y++) {
        uint8_t *const row = (uint8_t *)out + y * out_stride;
        take_rows(stream, NULL, in, in_stride, y);
        take_planes(stream, BLEND_PLANES, y);
        uj_copy(row, uj_line_at(&stream->lines, y), stream->row_size);
        uj_read_weight_plane(&morph->edges, (const uint8_t *)weights + y * weights_stride, y == 0,
                             y + 1 == stream->lines.height);
        const uj_blend_row blended = uj_morph_row(morph, &stream->lines, y, row);
        morph->stages->blend(morph, &blended);
        uj_restore_kept(stream, row, blended.in.own, uj_pixel_size(stream->format), y);
        uj_give_colors(stream, row, y);
    }
    unjag_restart(stream);
    return UNJAG_OK;
}
