#include "trace.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* A probe has its stage's arguments and no more, so the run is global. */
static struct {
    const frame *in;
    const unjag_stream *stream; /* NULL unless the subject is a filter */
    unjag_cpu cpu;
    const char *stage;
    size_t position; /* in the trace */
    char fault[256];
    timings *timed; /* NULL while checking */
    double started, seconds[MOST_STAGES];
} run;

static struct {
    uint32_t *values;
    size_t count, capacity;
} trace;

static const checkasm_family *families;

void checkasm_register(checkasm_family *family)
{
    family->next = families;
    families = family;
}

void checkasm_attach(const uj_engine *engine, void *state)
{
    for (const checkasm_family *f = families; f; f = f->next)
        if (f->attach && f->engine == engine)
            f->attach(state);
}

const checkasm_family *standalone_family(int n)
{
    const checkasm_family *f = families;
    while (f && (!f->run || n-- > 0))
        f = f->next;
    return f;
}

/* ---- Times ---- */

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static size_t index_of(const char *stage)
{
    const char **stages = run.timed->stages;
    size_t i = 0;
    while (stages[i] && strcmp(stages[i], stage) != 0)
        if (++i == MOST_STAGES)
            abort();
    stages[i] = stage;
    return i;
}

void checkasm_start(const char *stage)
{
    run.stage = stage;
    if (run.timed)
        run.started = now();
}

void checkasm_stop(void)
{
    if (run.timed) {
        const double taken = now() - run.started;
        run.seconds[index_of(run.stage)] += taken;
    }
}

bool checkasm_is_timing(void)
{
    return run.timed;
}

/* ---- Values ---- */

void checkasm_blame(const char *stage)
{
    run.stage = stage;
}

unjag_cpu checkasm_cpu(void)
{
    return run.cpu;
}

static void compare(const char *what, size_t x, uint32_t value, uint32_t expected)
{
    if (value == expected || *run.fault)
        return;
    char row[32] = "";
    if (run.stream)
        snprintf(row, sizeof row, " after input row %d", run.stream->lines.newest);
    snprintf(run.fault, sizeof run.fault, "%s: %s[%zu] is 0x%x, not 0x%x%s", run.stage, what, x,
             value, expected, row);
}

void checkasm_expect(const char *what, size_t x, uint32_t value)
{
    if (run.cpu != UNJAG_CPU_PORTABLE) {
        compare(what, x, value, run.position < trace.count ? trace.values[run.position++] : ~value);
        return;
    }
    if (trace.count == trace.capacity) {
        trace.capacity = 2 * trace.capacity + 4096;
        uint32_t *const larger = realloc(trace.values, trace.capacity * sizeof *larger);
        if (!larger)
            abort();
        trace.values = larger;
    }
    trace.values[trace.count++] = value;
}

static uint32_t bytes_at(const uint8_t *at, size_t size)
{
    uint32_t bytes = 0;
    while (size-- > 0)
        bytes = bytes << 8 | *at++;
    return bytes;
}

void checkasm_expect_pixels(const uint8_t *row)
{
    const size_t size = unjag_pixel_size(run.in->format);
    EXPECT("pixel", run.in->width, bytes_at(row + x * size, size));
}

/* ---- Runs ---- */

static void filter_frame(const subject *s)
{
    unjag_config config = s->config;
    config.cpu = run.cpu;
    const opened o = open_for(&s->in, config);
    frame out = frame_like(&s->in);
    const ptrdiff_t stride = (ptrdiff_t)frame_stride(&out);
    memset(out.bytes, 1, frame_size(&out)); /* or its page faults would be timed */
    run.stream = o.stream;
    checkasm_attach(o.stream->engine, o.stream->state);

    const double started = now();
    if (unjag_frame(o.stream, s->in.bytes, stride, out.bytes, stride) != UNJAG_OK)
        abort();
    run.seconds[0] = now() - started;

    run.stream = NULL;
    run.stage = "a stage without a probe";
    for (uint32_t y = 0; y < out.height; y++)
        checkasm_expect_pixels(frame_at(&out, 0, y));
    frame_free(&out);
    free(o.workspace);
}

static void run_on(const subject *s, unjag_cpu cpu, timings *timed)
{
    memset(&run, 0, sizeof run);
    run.in = &s->in;
    run.cpu = cpu;
    run.timed = timed;
    if (s->family)
        s->family->run(&s->in, s->random);
    else
        filter_frame(s);
}

const char *check_on(const subject *s, unjag_cpu cpu)
{
    if (cpu == UNJAG_CPU_PORTABLE)
        trace.count = 0;
    run_on(s, cpu, NULL);
    return *run.fault ? run.fault : NULL;
}

void time_on(const subject *s, unjag_cpu cpu, timings *best)
{
    best->stages[0] = "whole frame";
    run_on(s, cpu, best);
    for (size_t i = 0; i < MOST_STAGES; i++) {
        double *const least = &best->seconds[i][cpu];
        if (*least == 0 || run.seconds[i] < *least)
            *least = run.seconds[i];
    }
}
