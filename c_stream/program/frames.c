#include "frames.h"

#include "description/layouts.h"

uint64_t frame_bytes_held(const source *in)
{
    const picture *p = &in->colors.picture;
    return whole_size(p) + (uint64_t)source_row_size(in, p) * p->height;
}

const char *frame_reserve(context *ctx, const source *in)
{
    const picture *p = &in->colors.picture;
    const char *problem = context_configure(ctx, p);
    return problem
               ? problem
               : context_reserve(ctx, (size_t)whole_size(p), source_row_size(in, p) * p->height);
}

/* Every `step`th row, from row `first`. Subsampled chroma stays where it is, so its rows need not
 * follow. A field needs the workspace of its frame, so the stream opens again without fail. */
static void filter_rows(context *ctx, const source *in, const picture *p, uint32_t first,
                        uint32_t step)
{
    const uj_layout layout = uj_layout_of(p->format);
    picture field = *p;
    field.height = (p->height - first + step - 1) / step;
    if (field.height == 0 || context_configure(ctx, &field))
        return;

    unjag_planar planes = {{0}, {0}};
    uint8_t *start = ctx->in;
    for (unsigned n = 0; n < layout.planes; n++) {
        const size_t size = uj_planar_row_size(p->format, p->bits, p->width, n);
        planes.rows[n] = start + (n < layout.channels ? first * size : 0);
        planes.strides[n] = (ptrdiff_t)(step * size);
        start += size * uj_planar_rows(p->format, p->height, n);
    }
    const size_t size = source_row_size(in, p);
    if (size > 0)
        source_attach(in, p, ctx->stream, ctx->out + first * size, (ptrdiff_t)(step * size));
    history_attach(&in->history, ctx->stream, 0);
    if (layout.planes > 1)
        unjag_planar_frame(ctx->stream, &planes, &planes);
    else
        unjag_frame(ctx->stream, *planes.rows, *planes.strides, *planes.rows, *planes.strides);
}

void frame_filter(context *ctx, const source *in, const picture *p)
{
    const uint32_t fields = p->interlaced ? 2 : 1;
    for (uint32_t field = 0; field < fields; field++)
        filter_rows(ctx, in, p, field, fields);
}
