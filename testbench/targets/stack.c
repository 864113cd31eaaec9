/* Measures the deepest stack of the portable path, and holds it to a limit.
 *
 * Usage: stack BYTES
 * Each round filters a random frame in every format with every filter, at random settings. The
 * library runs on a stack that is filled with a pattern, and the depth is what it overwrote. */
#include "testbench/support/paint.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ucontext.h>

enum { STACK_ROOM = 128 * 1024, UNTOUCHED = 0xa5, WIDTH = 72, HEIGHT = 40, ROUNDS = 12 };

/* makecontext passes no pointers. */
static struct {
    unjag_stream *stream;
    frame in, out;
    unjag_status status;
} job;

static void filter_the_frame(void)
{
    const ptrdiff_t stride = (ptrdiff_t)frame_stride(&job.in);
    job.status = unjag_frame(job.stream, job.in.bytes, stride, job.out.bytes, stride);
}

static size_t depth_of(void (*function)(void))
{
    static _Alignas(16) uint8_t stack[STACK_ROOM];
    ucontext_t caller, callee;
    memset(stack, UNTOUCHED, sizeof stack);
    getcontext(&callee);
    callee.uc_stack = (stack_t){.ss_sp = stack, .ss_size = sizeof stack};
    callee.uc_link = &caller;
    makecontext(&callee, function, 0);
    swapcontext(&caller, &callee);
    size_t untouched = 0;
    while (untouched < sizeof stack && stack[untouched] == UNTOUCHED)
        untouched++;
    return sizeof stack - untouched;
}

static size_t depth_on_a_random_frame(rng *r, unjag_filter filter, unjag_format format)
{
    unjag_config config = random_config(r, filter);
    config.cpu = UNJAG_CPU_PORTABLE;
    job.in = random_frame(r, WIDTH, HEIGHT, format);
    add_random_planes(r, &job.in, &config);
    job.out = frame_like(&job.in);
    const opened o = open_for(&job.in, config);
    job.stream = o.stream;
    const size_t depth = depth_of(filter_the_frame);
    if (job.status != UNJAG_OK) {
        fprintf(stderr, "stack: %s\n", unjag_message(job.status));
        exit(EXIT_FAILURE);
    }
    free(o.workspace);
    frame_free(&job.in);
    frame_free(&job.out);
    return depth;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: stack BYTES\n", stderr);
        return 2;
    }
    const size_t limit = strtoul(argv[1], NULL, 10);
    rng r = {1};
    int failed = 0;
    for (int filter = 0; filter < filter_count(); filter++) {
        size_t deepest = 0;
        for (size_t round = 0; round < ROUNDS; round++) {
            for (unjag_format format = 0; unjag_pixel_size(format); format++) {
                const size_t depth = depth_on_a_random_frame(&r, (unjag_filter)filter, format);
                deepest = depth > deepest ? depth : deepest;
            }
        }
        if (deepest > limit) {
            printf("%s needs %zu bytes of stack, more than %zu\n",
                   unjag_describe((unjag_filter)filter)->name, deepest, limit);
            failed++;
        }
    }
    printf("%d passed, %d failed\n", filter_count() - failed, failed);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
