/* The speed of every filter on every path, beside a plain copy and the peer.
 * Usage: bench FRAME... SMAA_RATE... FXAA_RATE...   (as many of each)
 * BENCH_FILTERS in the environment names the filters to time, if not all. */
#include "description/sets.h"
#include "inputs.h"
#include "testbench/support/frame.h"
#include "timing.h"

#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_FRAMES = 8, MOST_THREADS = 2, ROUNDS = 5 };

/* Each thread takes the next band of the next frame, as in the program, until time is up. */
typedef struct {
    const frame *in, *out;
    const unjag_config *config;
    unsigned bands_a_frame;
    atomic_uint bands_taken;
    double deadline;
} work;

typedef struct {
    work *shared;
    unjag_stream *stream; /* NULL to copy */
} worker;

static void *run_worker(void *argument)
{
    worker *self = argument;
    work *w = self->shared;
    const ptrdiff_t stride = (ptrdiff_t)frame_stride(w->in);
    while (now() < w->deadline || w->bands_taken % w->bands_a_frame) {
        const uint32_t band = w->bands_taken++ % w->bands_a_frame, height = w->in->height;
        const uint32_t first = height * band / w->bands_a_frame,
                       count = height * (band + 1) / w->bands_a_frame - first;
        const uint8_t *in = frame_at(w->in, 0, first);
        uint8_t *out = frame_at(w->out, 0, first);
        if (self->stream) {
            attach_planes(self->stream, w->in, w->config, first);
            if (is_temporal(w->config))
                attach_history(self->stream, w->out, first);
            unjag_band(self->stream, first, count, in, stride, out, stride);
        } else {
            memcpy(out, in, count * (size_t)stride);
        }
    }
    return NULL;
}

typedef struct {
    const char *name;
    unjag_cpu cpu;
    unsigned threads;
} path;

static const path paths[] = {
    {"portable", UNJAG_CPU_PORTABLE, 1},   {"AVX2", UNJAG_CPU_AVX2, 1},
    {"AVX-512", UNJAG_CPU_AVX512, 1},      {"NEON", UNJAG_CPU_NEON, 1},
    {"auto, 1 thread", UNJAG_CPU_AUTO, 1}, {"auto, 2 threads", UNJAG_CPU_AUTO, 2},
};
enum { PATHS = sizeof paths / sizeof *paths };

/* Mpixel/s by the wall clock, threads' starts included. A NULL config copies. */
static double measure(const frame *in, const frame *out, const unjag_config *config,
                      unsigned threads)
{
    const double least_seconds = 0.05;
    work w = {.in = in, .out = out, .config = config, .bands_a_frame = threads};
    worker workers[MOST_THREADS];
    opened streams[MOST_THREADS] = {{0}};
    pthread_t ids[MOST_THREADS];
    for (unsigned i = 0; i < threads; i++) {
        if (config)
            streams[i] = open_for(in, *config);
        workers[i] = (worker){&w, streams[i].stream};
    }
    const double start = now();
    w.deadline = start + least_seconds;
    for (unsigned i = 0; i < threads; i++)
        if (pthread_create(&ids[i], NULL, run_worker, &workers[i]) != 0)
            abort();
    for (unsigned i = 0; i < threads; i++)
        pthread_join(ids[i], NULL);
    const double seconds = now() - start;
    for (unsigned i = 0; i < threads; i++)
        free(streams[i].workspace);
    return 1e-6 * w.bands_taken / threads * in->width * in->height / seconds;
}

typedef struct {
    size_t count;
    char *const *paths;
    frame out[MOST_FRAMES];       /* with room for a history */
    double peers[2][MOST_FRAMES]; /* SMAA, FXAA */
} frames;

static void print_row(const char *filter, const char *way, const double rates[],
                      const double peer[], size_t count)
{
    printf("%-13s %-17s", filter, way);
    for (size_t i = 0; i < count; i++)
        printf(" %9.1f %7.1fx", rates[i], rates[i] / peer[i]);
    putchar('\n');
}

/* The paths take turns and each keeps its best round, since other load can only slow one. */
static void bench_filter(unjag_filter filter, frames *f)
{
    double rates[PATHS][MOST_FRAMES] = {{0}};
    unjag_config config;
    unjag_defaults(&config, filter, NULL);
    frame in[MOST_FRAMES];
    for (size_t i = 0; i < f->count; i++)
        in[i] = input_for(f->paths[i], &config);
    for (int round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < f->count; i++) {
            for (size_t p = 0; p < PATHS; p++) {
                config.cpu = unjag_resolve_cpu(paths[p].cpu);
                if (config.cpu != UNJAG_CPU_AUTO)
                    rates[p][i] =
                        fmax(rates[p][i], measure(&in[i], &f->out[i], &config, paths[p].threads));
            }
        }
    }
    for (size_t i = 0; i < f->count; i++)
        frame_free(&in[i]);
    const char *name = unjag_describe(filter)->name;
    const double *peer =
        f->peers[UJ_IS_IN(filter, UJ_BIT(FXAA) | UJ_BIT(FXAA_CONSOLE) | UJ_BIT(DLAA))];
    for (size_t p = 0; p < PATHS; p++)
        if (rates[p][0] > 0)
            print_row(name, paths[p].name, rates[p], peer, f->count);
    printf("%-13s %-17s", name, "2 threads over 1");
    for (size_t i = 0; i < f->count; i++)
        printf(" %9s %7.2fx", "", rates[PATHS - 1][i] / rates[PATHS - 2][i]);
    putchar('\n');
}

int main(int argc, char **argv)
{
    frames f = {.count = (size_t)(argc - 1) / 3, .paths = argv + 1};
    if (argc < 4 || argc % 3 != 1 || f.count > MOST_FRAMES) {
        fputs("usage: bench FRAME... SMAA_RATE... FXAA_RATE...\n", stderr);
        return 2;
    }
    double copies[MOST_FRAMES] = {0};
    printf("%-31s", "Mpixel/s, and times the peer");
    for (size_t i = 0; i < f.count; i++) {
        const char *slash = strrchr(argv[1 + i], '/');
        printf(" %18s", slash ? slash + 1 : argv[1 + i]);
        frame in = frame_load(argv[1 + i]);
        f.out[i] = output_for(&in);
        for (size_t peer = 0; peer < 2; peer++)
            f.peers[peer][i] = strtod(argv[1 + (1 + peer) * f.count + i], NULL);
        for (int round = 0; round < ROUNDS; round++)
            copies[i] = fmax(copies[i], measure(&in, &f.out[i], NULL, 1));
        frame_free(&in);
    }
    putchar('\n');
    print_row("peer", "three.js SMAA", f.peers[0], f.peers[0], f.count);
    print_row("peer", "three.js FXAA", f.peers[1], f.peers[1], f.count);
    print_row("copy", "memcpy", copies, f.peers[0], f.count);
    for (int filter = UNJAG_BYPASS + 1; filter < filter_count(); filter++)
        if (is_wanted(unjag_describe((unjag_filter)filter)->name))
            bench_filter((unjag_filter)filter, &f);
    return 0;
}
