/* Each thread reads a band, filters it, and writes it when its turn comes. So reading, filtering
 * and writing overlap, across pictures too, and memory does not depend on the height.
 * A frame that is held whole is one band.
 *
 * A thread starts the next once it has its own buffers. One that cannot get them leaves the work to
 * the others, and the last makes do with shorter bands. */
#include "c_stream/pictures/report.h"
#include "frames.h"
#include "options.h"
#include "run.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#if defined(__GLIBC__)
#include <malloc.h>
#endif

/* Tall bands make the margins, which are searched twice, a small part of the work. */
enum { BAND_BYTES = 3 << 19, LEAST_BAND_ROWS = 32 };

enum {
    STACK_BYTES = 256 << 10, /* the filters need a tenth of this */
    SPARE_BYTES = 2 << 20,   /* what several threads leave free for the reader and the writer */
};

typedef struct {
    unjag_config config;

    pthread_mutex_t reading;
    source *in;
    pthread_t threads[MAX_THREADS];
    uint32_t threads_wanted, threads_started, threads_working;
    size_t band_bytes;
    bool input_ended, in_picture;
    uint64_t bands_taken;
    uint32_t next_row; /* of the current picture */
    uint8_t *overlap;  /* the rows already read that the next band needs */
    size_t overlap_size;

    pthread_mutex_t writing;
    pthread_cond_t turn_changed;
    writer *out;
    uint64_t turn;
    enum { RUNNING, FINISHED, FAILED } state;
} thread_pool;

typedef struct {
    uint64_t turn;
    picture picture; /* the first band owns its chunks, and the last its late ones */
    uint32_t first, count;
    uint32_t rows_above;
} band;

static uint32_t min_of(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static uint32_t most_band_rows(const thread_pool *pool)
{
    return (uint32_t)(pool->band_bytes / source_row_size(pool->in, &pool->in->colors.picture)) +
           LEAST_BAND_ROWS;
}

static bool has_spare_memory(void)
{
    void *volatile spare = malloc(SPARE_BYTES); /* or the compiler would take it for granted */
    const bool has = spare != NULL;
    free(spare);
    return has;
}

/* Makes room for any band of the current picture. Returns what went wrong, or NULL. */
static const char *allocate_buffers(thread_pool *pool, context *ctx)
{
    const picture *p = &pool->in->colors.picture;
    if (is_whole(p)) {
        const bool too_many =
            pool->threads_working > 1 &&
            pool->threads_working * frame_bytes_held(pool->in) > (uint64_t)MAX_HELD_MIB << 20;
        return too_many ? "out of memory" : frame_reserve(ctx, pool->in);
    }
    const char *problem = context_configure(ctx, p);
    if (problem)
        return problem;
    const size_t size = source_row_size(pool->in, p), had = ctx->in_size;
    const uint32_t margins = 2 * (unjag_delay(ctx->stream) + 1), rows = most_band_rows(pool);
    if ((problem =
             reserve(&pool->overlap, &pool->overlap_size, min_of(margins, p->height) * size)) ||
        (problem = context_reserve(ctx, min_of(rows + margins, p->height) * size,
                                   min_of(rows, p->height) * row_size(p))))
        return problem;
    const bool could_do_with_less = pool->threads_working > 1 || pool->band_bytes > 0;
    return ctx->in_size > had && could_do_with_less && !has_spare_memory() ? "out of memory" : NULL;
}

static bool read_band(thread_pool *pool, context *ctx, band *b)
{
    reader *in = &pool->in->colors;
    b->picture = in->picture;
    in->picture.chunks = b->picture.late_chunks = NULL;
    if (is_whole(&b->picture)) {
        b->count = b->picture.height;
        pool->in_picture = false;
        return source_frame(pool->in, ctx->in, ctx->out);
    }

    const size_t size = source_row_size(pool->in, &b->picture);
    const uint32_t height = b->picture.height, margin = unjag_delay(ctx->stream) + 1;
    const uint32_t most = most_band_rows(pool), left = height - pool->next_row;
    b->first = pool->next_row;
    b->count = left / ((left + most - 1) / most);
    b->rows_above = min_of(b->first, margin);
    const uint32_t top = b->first - b->rows_above, end = b->first + b->count;
    const uint32_t held = in->rows_read - top, bottom = min_of(end + margin, height);
    if (held)
        memcpy(ctx->in, pool->overlap, held * size);
    if (!source_rows(pool->in, ctx->in + held * size, bottom - in->rows_read))
        return false;

    const uint32_t next_top = end - min_of(end, margin);
    memcpy(pool->overlap, ctx->in + (next_top - top) * size, (bottom - next_top) * size);
    pool->in_picture = end < height;
    pool->next_row = pool->in_picture ? end : 0;
    if (!pool->in_picture) {
        b->picture.late_chunks = in->picture.late_chunks;
        in->picture.late_chunks = NULL;
    }
    return true;
}

/* The caller holds `writing`. Returns whether the run goes on. */
static bool await_turn(thread_pool *pool, const band *b)
{
    while (pool->turn != b->turn && pool->state == RUNNING)
        pthread_cond_wait(&pool->turn_changed, &pool->writing);
    return pool->state == RUNNING;
}

/* A picture's bands read the history that those of the one before write. */
static bool advance_history(thread_pool *pool, const band *b)
{
    if (!pool->in->history.kept)
        return true;
    pthread_mutex_lock(&pool->writing);
    const bool running = await_turn(pool, b);
    pthread_mutex_unlock(&pool->writing);
    return running && history_next(&pool->in->history, &pool->in->colors);
}

static void *worker(void *shared);

/* The caller holds `reading`. A thread that cannot be started is done without. */
static void start_thread(thread_pool *pool)
{
    pthread_attr_t attributes;
    if (pool->threads_started == pool->threads_wanted || pthread_attr_init(&attributes) != 0)
        return;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    if (pthread_create(&pool->threads[pool->threads_started], &attributes, worker, pool) == 0)
        pool->threads_started++, pool->threads_working++;
    else
        pool->threads_wanted = pool->threads_started;
    pthread_attr_destroy(&attributes);
}

static picture_search find_picture(thread_pool *pool, const band *b)
{
    if (pool->input_ended || pool->in_picture)
        return pool->input_ended ? PICTURE_NONE_LEFT : PICTURE_FOUND;
    const picture_search search = source_next(pool->in);
    pool->in_picture = search == PICTURE_FOUND;
    return pool->in_picture && !advance_history(pool, b) ? PICTURE_FAILED : search;
}

/* Returns false if the thread is to leave for lack of memory. Whoever meets the end of the input,
 * or a fault in it, still takes a turn, so that every band before is written first. */
static bool take_band(thread_pool *pool, context *ctx, band *b, picture_search *search)
{
    const bool is_new = !ctx->stream;
    *b = (band){.turn = pool->bands_taken};
    *search = find_picture(pool, b);
    for (const char *problem;
         *search == PICTURE_FOUND && (problem = allocate_buffers(pool, ctx));) {
        context_release(ctx);
        pool->threads_wanted = pool->threads_started;
        if (pool->threads_working > 1) {
            pool->threads_working--;
            return false;
        }
        if (pool->band_bytes == 0) {
            report(NULL, "%s", problem);
            *search = PICTURE_FAILED;
        }
        pool->band_bytes = 0;
    }
    if (*search == PICTURE_FOUND && is_new)
        start_thread(pool);
    if (*search == PICTURE_FOUND && !read_band(pool, ctx, b))
        *search = PICTURE_FAILED;
    pool->input_ended = *search != PICTURE_FOUND;
    pool->bands_taken++;
    return true;
}

static bool write_band(writer *out, const context *ctx, const band *b)
{
    if (is_whole(&b->picture))
        return writer_frame(out, &b->picture, ctx->in);
    if (b->first == 0 && !writer_begin(out, &b->picture))
        return false;
    writer_set_late_chunks(out, b->picture.late_chunks);
    return writer_rows(out, ctx->out, b->count);
}

/* Returns whether there is more to do. */
static bool write_in_turn(thread_pool *pool, const context *ctx, const band *b,
                          picture_search search)
{
    pthread_mutex_lock(&pool->writing);
    if (await_turn(pool, b) && search == PICTURE_NONE_LEFT)
        pool->state = FINISHED;
    else if (pool->state == RUNNING && (search == PICTURE_FAILED || !write_band(pool->out, ctx, b)))
        pool->state = FAILED;
    if (pool->state == RUNNING)
        show_progress(pool->out->pictures - 1, b->first + b->count, b->picture.height);
    pool->turn++;
    const bool running = pool->state == RUNNING;
    pthread_cond_broadcast(&pool->turn_changed);
    pthread_mutex_unlock(&pool->writing);
    return running;
}

static void *worker(void *shared)
{
    thread_pool *pool = shared;
    context ctx = {.config = pool->config};
    for (bool running = true; running;) {
        band b;
        picture_search search;
        pthread_mutex_lock(&pool->reading);
        const bool stays = take_band(pool, &ctx, &b, &search);
        pthread_mutex_unlock(&pool->reading);
        if (!stays)
            break;
        if (search == PICTURE_FOUND && is_whole(&b.picture)) {
            frame_filter(&ctx, pool->in, &b.picture);
        } else if (search == PICTURE_FOUND) {
            const ptrdiff_t stride = (ptrdiff_t)source_row_size(pool->in, &b.picture);
            const uint8_t *first = ctx.in + b.rows_above * stride;
            source_attach(pool->in, &b.picture, ctx.stream, first, stride);
            history_attach(&pool->in->history, ctx.stream, b.first);
            unjag_band(ctx.stream, b.first, b.count, first, stride, ctx.out,
                       (ptrdiff_t)row_size(&b.picture));
        }
        running = write_in_turn(pool, &ctx, &b, search);
        free_chunks(&b.picture);
    }
    context_release(&ctx);
    return NULL;
}

bool run_bands(const unjag_config *config, source *in, writer *out, uint32_t threads)
{
    /* Static, since threads outlive a failed call. */
    static thread_pool pool;
    pool = (thread_pool){.config = *config,
                         .in = in,
                         .threads_wanted = threads,
                         .band_bytes = BAND_BYTES,
                         .out = out,
                         .reading = PTHREAD_MUTEX_INITIALIZER,
                         .writing = PTHREAD_MUTEX_INITIALIZER,
                         .turn_changed = PTHREAD_COND_INITIALIZER};
#if defined(__GLIBC__)
    mallopt(M_ARENA_MAX, 1); /* or each thread sets 64 MiB of addresses aside */
#endif
    pthread_mutex_lock(&pool.reading);
    start_thread(&pool);
    const bool started = pool.threads_started > 0;
    pthread_mutex_unlock(&pool.reading);
    if (!started)
        return run_rows(config, in, out, NULL, 0);

    pthread_mutex_lock(&pool.writing);
    while (pool.state == RUNNING)
        pthread_cond_wait(&pool.turn_changed, &pool.writing);
    const bool finished = pool.state == FINISHED;
    pthread_mutex_unlock(&pool.writing);
    if (!finished)
        return false;
    for (uint32_t i = 0; i < pool.threads_started; i++)
        pthread_join(pool.threads[i], NULL);
    free(pool.overlap);
    return true;
}
