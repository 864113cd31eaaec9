/* Partial updates. A rectangle with its margins is filtered as a frame of its own: the false
 * borders are out of its reach. */
#include "c_stream/kernels/fixed.h"
#include "video.h"

/* Gives the accepted configuration, and the rectangle with its margins. */
static unjag_status grow(const unjag_config *given, unjag_config *config, unjag_rectangle *area)
{
    const unjag_status status = uj_accept_config(given, config);
    if (status != UNJAG_OK)
        return status;
    if (uj_planes_read(config))
        return UNJAG_ERROR_MISSING_PLANE;
    if (area->left >= area->right || area->right > config->width || area->top >= area->bottom ||
        area->bottom > config->height)
        return UNJAG_ERROR_BAND;

    const uint32_t rows = uj_latency(config) + 1, columns = uj_columns_spread(config);
    area->left -= uj_min(area->left, columns);
    area->top -= uj_min(area->top, rows);
    area->right = uj_min(area->right + columns, config->width);
    area->bottom = uj_min(area->bottom + rows, config->height);
    return UNJAG_OK;
}

unjag_status unjag_grow_rectangle(const unjag_config *config, unjag_rectangle *area)
{
    unjag_config accepted;
    return area ? grow(config, &accepted, area) : UNJAG_ERROR_NULL;
}

unjag_status unjag_filter_rectangle(const unjag_config *config, void *workspace, size_t size,
                                    const unjag_rectangle *area, const void *in,
                                    ptrdiff_t in_stride, void *out, ptrdiff_t out_stride)
{
    if (!workspace || !area || !in || !out)
        return UNJAG_ERROR_NULL;
    unjag_config narrow;
    unjag_rectangle read = *area;
    unjag_status status = grow(config, &narrow, &read);
    if (status != UNJAG_OK)
        return status;
    if (in == out)
        return UNJAG_ERROR_BAND;

    narrow.width = read.right - read.left;
    const uint32_t height = area->bottom - area->top;
    const size_t pixel_size = uj_callers_pixel_size(&narrow), read_size = narrow.width * pixel_size,
                 out_size = (area->right - area->left) * pixel_size,
                 margin = (area->left - read.left) * pixel_size;
    if (UNJAG_VIDEO && pixel_size == 0)
        return UNJAG_ERROR_PLANAR;
    if ((narrow.height > 1 && uj_rows_overlap(read_size, in_stride)) ||
        (height > 1 && uj_rows_overlap(out_size, out_stride)))
        return UNJAG_ERROR_STRIDE;

    /* The workspace starts with a row, from which the margins are cut. */
    uint8_t *const row = workspace;
    unjag_stream *stream;
    status = size < read_size ? UNJAG_ERROR_WORKSPACE
                              : unjag_open(&narrow, row + read_size, size - read_size, &stream);
    if (status != UNJAG_OK)
        return status;
    ptrdiff_t next_in = -(ptrdiff_t)uj_expect_band(stream, area->top, height);
    for (ptrdiff_t y = 0; y < (ptrdiff_t)height; y++) {
        while (unjag_pull(stream, row) == UNJAG_AGAIN)
            unjag_push(stream, (const uint8_t *)in - margin + next_in++ * in_stride);
        uj_copy((uint8_t *)out + y * out_stride, row + margin, out_size);
    }
    return UNJAG_OK;
}
