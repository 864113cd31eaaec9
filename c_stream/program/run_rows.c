#include "c_stream/pictures/report.h"
#include "frames.h"
#include "run.h"

/* Rows are read and written in batches of about a pipe's capacity. */
enum { BATCH_BYTES = 1 << 16 };

static bool filter_whole(context *ctx, source *in, writer *out)
{
    const picture *p = &in->colors.picture;
    const char *problem = frame_reserve(ctx, in);
    if (problem)
        return report(NULL, "%s", problem);
    if (!source_frame(in, ctx->in, ctx->out))
        return false;
    frame_filter(ctx, in, p);
    show_progress(in->colors.pictures - 1, p->height, p->height);
    return writer_frame(out, p, ctx->in);
}

static bool filter_picture(context *ctx, source *in, writer *out, dump *dumps, size_t dump_count)
{
    const picture *p = &in->colors.picture;
    const uint32_t height = p->height;
    const size_t size = row_size(p), in_size = source_row_size(in, p);
    const uint32_t batch = (uint32_t)(BATCH_BYTES / size) + 1;
    if (!history_next(&in->history, &in->colors))
        return false;
    if (is_whole(p))
        return filter_whole(ctx, in, out);
    const char *problem = context_configure(ctx, p);
    if (problem || (problem = context_reserve(ctx, batch * in_size, batch * size)))
        return report(NULL, "%s", problem);
    if (!writer_begin(out, p))
        return false;
    for (size_t i = 0; i < dump_count; i++)
        if (!dump_begin(&dumps[i], p, ctx->stream))
            return false;

    history_attach(&in->history, ctx->stream, 0);
    uint32_t read = 0, pushed = 0, pulled = 0;
    for (uint32_t y = 0; y < height; y++) {
        while (unjag_pull(ctx->stream, ctx->out + pulled * size) == UNJAG_AGAIN) {
            if (pushed == read) {
                pushed = 0;
                const uint32_t left = height - in->colors.rows_read;
                read = left < batch ? left : batch;
                if (!source_rows(in, ctx->in, read))
                    return false;
            }
            const uint8_t *row = ctx->in + pushed++ * in_size;
            source_attach(in, p, ctx->stream, row, 0);
            unjag_push(ctx->stream, row);
        }
        for (size_t i = 0; i < dump_count; i++)
            if (!dump_row(&dumps[i]))
                return false;
        if (++pulled == batch || y + 1 == height) {
            writer_set_late_chunks(out, p->late_chunks);
            if (!writer_rows(out, ctx->out, pulled))
                return false;
            pulled = 0;
            show_progress(in->colors.pictures - 1, y + 1, height);
        }
    }
    return true;
}

bool run_rows(const unjag_config *config, source *in, writer *out, dump *dumps, size_t dump_count)
{
    context ctx = {.config = *config};
    picture_search search;
    do
        search = source_next(in);
    while (search == PICTURE_FOUND && filter_picture(&ctx, in, out, dumps, dump_count));
    context_release(&ctx);
    return search == PICTURE_NONE_LEFT;
}
