/* Each thread reads a band, filters it, and writes it when its turn comes. So reading, filtering
 * and writing overlap, across pictures too, and memory does not depend on the height. */
#include "options.h"
#include "report.h"
#include "run.h"
#include "station.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

/* Tall bands make the margins, which are searched twice, a small part of the work. */
enum { BAND_BYTES = 3 << 19, LEAST_BAND_ROWS = 32 };

typedef struct {
    unjag_config config;

    pthread_mutex_t reading;
    source *in;
    bool input_ended;
    uint64_t bands_taken;
    uint32_t next_row; /* of the current picture; 0 when the next band starts another */
    uint8_t *overlap;  /* the rows already read that the next band needs */
    size_t overlap_size;

    pthread_mutex_t writing;
    pthread_cond_t turn_changed;
    writer *out;
    uint64_t turn;
    enum { RUNNING, FINISHED, FAILED } state;
} crew;

typedef struct {
    uint64_t turn;
    picture picture; /* the first band owns its chunks */
    uint32_t first, count;
    uint32_t rows_above;
} band;

static uint32_t lesser(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static bool read_band(crew *c, station *s, band *b)
{
    reader *in = &c->in->colors;
    b->picture = in->picture;
    in->picture.chunks = NULL;
    if (!station_fit(s, &b->picture))
        return false;

    const size_t size = source_row_size(c->in, &b->picture);
    const uint32_t height = b->picture.height, margin = unjag_delay(s->stream) + 1;
    const uint32_t most = (uint32_t)(BAND_BYTES / size) + LEAST_BAND_ROWS,
                   left = height - c->next_row;
    b->first = c->next_row;
    b->count = left / ((left + most - 1) / most);
    b->rows_above = lesser(b->first, margin);
    const uint32_t top = b->first - b->rows_above, end = b->first + b->count;
    const uint32_t held = in->rows_read - top, bottom = lesser(end + margin, height);
    if (!station_reserve(s, (bottom - top) * size, b->count * row_size(&b->picture)))
        return false;
    if (held)
        memcpy(s->in, c->overlap, held * size);
    if (!source_rows(c->in, s->in + held * size, bottom - in->rows_read))
        return false;

    const uint32_t next_top = end - lesser(end, margin);
    if (!reserve(&c->overlap, &c->overlap_size, (bottom - next_top) * size))
        return false;
    memcpy(c->overlap, s->in + (next_top - top) * size, (bottom - next_top) * size);
    c->next_row = end < height ? end : 0;
    return true;
}

/* The caller holds `writing`. Returns whether the run goes on. */
static bool await_turn(crew *c, const band *b)
{
    while (c->turn != b->turn && c->state == RUNNING)
        pthread_cond_wait(&c->turn_changed, &c->writing);
    return c->state == RUNNING;
}

/* A picture's bands read the history that those of the one before write. */
static bool follow_history(crew *c, const band *b)
{
    if (c->next_row > 0 || !c->in->history.kept)
        return true;
    pthread_mutex_lock(&c->writing);
    const bool running = await_turn(c, b);
    pthread_mutex_unlock(&c->writing);
    return running && history_next(&c->in->history, &c->in->colors);
}

/* Whoever meets the end of the input, or a fault in it, still takes a turn, so that every band
 * before is written first. */
static picture_search take_band(crew *c, station *s, band *b)
{
    pthread_mutex_lock(&c->reading);
    *b = (band){.turn = c->bands_taken++};
    picture_search search = c->input_ended ? PICTURE_NONE_LEFT
                            : c->next_row  ? PICTURE_FOUND
                                           : source_next(c->in);
    if (search == PICTURE_FOUND && !(follow_history(c, b) && read_band(c, s, b)))
        search = PICTURE_FAILED;
    c->input_ended = search != PICTURE_FOUND;
    pthread_mutex_unlock(&c->reading);
    return search;
}

static bool write_band(writer *out, const station *s, const band *b)
{
    if ((b->first == 0 && !writer_begin(out, &b->picture)) || !writer_rows(out, s->out, b->count))
        return false;
    show_progress(out->pictures - 1, b->first + b->count, b->picture.height);
    return true;
}

/* Returns whether there is more to do. */
static bool hand_in(crew *c, const station *s, const band *b, picture_search search)
{
    pthread_mutex_lock(&c->writing);
    if (await_turn(c, b) && search == PICTURE_NONE_LEFT)
        c->state = FINISHED;
    else if (c->state == RUNNING && (search == PICTURE_FAILED || !write_band(c->out, s, b)))
        c->state = FAILED;
    c->turn++;
    const bool running = c->state == RUNNING;
    pthread_cond_broadcast(&c->turn_changed);
    pthread_mutex_unlock(&c->writing);
    return running;
}

static void *work(void *shared)
{
    crew *c = shared;
    station s = {.config = c->config};
    for (bool running = true; running;) {
        band b;
        const picture_search search = take_band(c, &s, &b);
        if (search == PICTURE_FOUND) {
            const ptrdiff_t stride = (ptrdiff_t)source_row_size(c->in, &b.picture);
            const uint8_t *first = s.in + b.rows_above * stride;
            source_attach(c->in, &b.picture, s.stream, first, stride);
            history_attach(&c->in->history, s.stream, b.first);
            unjag_band(s.stream, b.first, b.count, first, stride, s.out,
                       (ptrdiff_t)row_size(&b.picture));
        }
        running = hand_in(c, &s, &b, search);
        free_chunks(&b.picture);
    }
    station_release(&s);
    return NULL;
}

bool run_bands(const unjag_config *config, source *in, writer *out, uint32_t threads)
{
    /* Static, since threads outlive a failed call. */
    static crew c;
    c = (crew){.config = *config,
               .in = in,
               .out = out,
               .reading = PTHREAD_MUTEX_INITIALIZER,
               .writing = PTHREAD_MUTEX_INITIALIZER,
               .turn_changed = PTHREAD_COND_INITIALIZER};
    pthread_t workers[MAX_THREADS];
    uint32_t started = 0;
    while (started < threads && pthread_create(&workers[started], NULL, work, &c) == 0)
        started++;
    if (started == 0)
        return run_rows(config, in, out, NULL, 0);

    pthread_mutex_lock(&c.writing);
    while (c.state == RUNNING)
        pthread_cond_wait(&c.turn_changed, &c.writing);
    const bool finished = c.state == FINISHED;
    pthread_mutex_unlock(&c.writing);
    if (!finished)
        return false;
    while (started > 0)
        pthread_join(workers[--started], NULL);
    free(c.overlap);
    return true;
}
