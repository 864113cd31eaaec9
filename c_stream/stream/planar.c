/* Planar YCbCr. Subsampled chroma is only copied, and the luma goes through as rows. The planes of
 * 4:4:4 are interleaved into rows on the way in, and parted on the way out. */
#include "video.h"

#if UNJAG_VIDEO
static uint8_t *row_of(const unjag_planar *frame, unsigned plane, ptrdiff_t y)
{
    return (uint8_t *)frame->rows[plane] + y * frame->strides[plane];
}

static size_t row_size_of(const unjag_stream *stream, unsigned plane)
{
    const uj_video *v = stream->video;
    return uj_planar_row_size(v->format, v->deep.depth.bits, stream->width, plane);
}

static void filter_interleaved(unjag_stream *stream, uint32_t first, uint32_t count,
                               const unjag_planar *in, const unjag_planar *out)
{
    const uj_video *v = stream->video;
    ptrdiff_t next_in = -(ptrdiff_t)uj_expect_band(stream, first, count);
    for (ptrdiff_t y = 0; y < (ptrdiff_t)count; y++) {
        for (; unjag_pull(stream, v->interleaved) == UNJAG_AGAIN; next_in++) {
            const uint8_t *const planes[] = {row_of(in, 0, next_in), row_of(in, 1, next_in),
                                             row_of(in, 2, next_in)};
            v->stages->interleave(v->interleaved, planes, stream->width, v->deep.sample_size);
            unjag_push(stream, v->interleaved);
        }
        uint8_t *const planes[] = {row_of(out, 0, y), row_of(out, 1, y), row_of(out, 2, y)};
        v->stages->deinterleave(planes, v->interleaved, stream->width, v->deep.sample_size);
    }
}

static void filter_luma(unjag_stream *stream, uint32_t first, uint32_t count,
                        const unjag_planar *in, const unjag_planar *out)
{
    const uj_video *v = stream->video;
    unjag_band(stream, first, count, in->rows[0], in->strides[0], out->rows[0], out->strides[0]);
    for (unsigned plane = 1; plane < v->layout.planes; plane++) {
        const size_t size = row_size_of(stream, plane);
        const ptrdiff_t rows = (ptrdiff_t)uj_planar_rows(v->format, count, plane);
        for (ptrdiff_t y = 0; y < rows && in->rows[plane] != out->rows[plane]; y++)
            uj_copy(row_of(out, plane, y), row_of(in, plane, y), size);
    }
}

unjag_status unjag_planar_band(unjag_stream *stream, uint32_t first, uint32_t count,
                               const unjag_planar *in, const unjag_planar *out)
{
    if (!stream || !in || !out)
        return UNJAG_ERROR_NULL;
    if (!UJ_WANTS_PLANES(stream))
        return UNJAG_ERROR_PLANAR;
    uj_video *const v = stream->video;
    for (unsigned plane = 0; plane < v->layout.planes; plane++) {
        const bool filtered = plane < v->layout.channels;
        const unjag_status status = uj_check_rows(
            in->rows[plane], in->strides[plane], out->rows[plane], out->strides[plane],
            row_size_of(stream, plane), uj_planar_rows(v->format, stream->height, plane));
        if (status != UNJAG_OK)
            return status;
        if (!uj_is_band(stream, first, count, filtered && in->rows[plane] == out->rows[plane]) ||
            (first & (v->layout.down - 1U)))
            return UNJAG_ERROR_BAND;
    }
    if (!uj_inputs_are_attached(stream))
        return UNJAG_ERROR_MISSING_PLANE;

    v->takes_rows = true;
    (v->interleaved ? filter_interleaved : filter_luma)(stream, first, count, in, out);
    v->takes_rows = false;
    return UNJAG_OK;
}
#else
unjag_status unjag_planar_band(unjag_stream *stream, uint32_t first, uint32_t count,
                               const unjag_planar *in, const unjag_planar *out)
{
    (void)first, (void)count;
    return stream && in && out ? UNJAG_ERROR_FORMAT : UNJAG_ERROR_NULL;
}
#endif

unjag_status unjag_planar_frame(unjag_stream *stream, const unjag_planar *in,
                                const unjag_planar *out)
{
    return unjag_planar_band(stream, 0, stream ? stream->height : 0, in, out);
}
