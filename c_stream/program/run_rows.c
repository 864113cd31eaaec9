#include "report.h"
#include "run.h"
#include "station.h"

/* Rows are read and written in batches of about a pipe's capacity. */
enum { BATCH_BYTES = 1 << 16 };

static bool filter_picture(station *s, reader *in, writer *out, dump *dumps, size_t dump_count)
{
    const uint32_t height = in->picture.height;
    const size_t size = row_size(&in->picture);
    const uint32_t batch = (uint32_t)(BATCH_BYTES / size) + 1;
    if (!station_fit(s, &in->picture) || !station_reserve(s, batch * size, batch * size) ||
        !writer_begin(out, &in->picture))
        return false;
    for (size_t i = 0; i < dump_count; i++)
        if (!dump_begin(&dumps[i], &in->picture, s->stream))
            return false;

    uint32_t read = 0, pushed = 0, pulled = 0;
    for (uint32_t y = 0; y < height; y++) {
        while (unjag_pull(s->stream, s->out + pulled * size) == UNJAG_AGAIN) {
            if (pushed == read) {
                pushed = 0;
                read = height - in->rows_read < batch ? height - in->rows_read : batch;
                if (!reader_rows(in, s->in, read))
                    return false;
            }
            unjag_push(s->stream, s->in + pushed++ * size);
        }
        for (size_t i = 0; i < dump_count; i++)
            if (!dump_row(&dumps[i]))
                return false;
        if (++pulled == batch || y + 1 == height) {
            if (!writer_rows(out, s->out, pulled))
                return false;
            pulled = 0;
            show_progress(in->pictures - 1, y + 1, height);
        }
    }
    return true;
}

bool run_rows(const unjag_config *config, reader *in, writer *out, dump *dumps, size_t dump_count)
{
    station s = {.config = *config};
    picture_search search;
    do
        search = reader_next(in);
    while (search == PICTURE_FOUND && filter_picture(&s, in, out, dumps, dump_count));
    station_release(&s);
    return search == PICTURE_NONE_LEFT;
}
