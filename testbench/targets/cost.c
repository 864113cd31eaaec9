/* What a filter costs a microcontroller on the example's gauge or on a picture, row by row in
 * RGB565 of the byte order that the build has. It runs under firmware/emulate.sh, and prints the
 * bytes of workspace and of stack, and instructions a pixel.
 *
 * Usage: cost gauge|PICTURE.raw FILTER [PRESET]
 * A picture has the gauge's size, and its high bytes first. It writes the input to before.raw, and
 * the result to after.raw. */
#include "c_stream/unjag.h"
#include "examples/firmware/gauge.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if defined(__riscv)
static void start_counting(void) {}

static uint32_t instructions(void)
{
    uint32_t count;
    __asm__ volatile(".insn i SYSTEM, 2, %0, x0, 0xc02 - 0x1000" : "=r"(count)); /* rdinstret */
    return count;
}
#else
/* SysTick counts down at 25 MHz, in 24 bits. */
enum { CONTROL, RELOAD, CURRENT, ENABLED_ON_THE_CORE_CLOCK = 5, TICKS = 1 << 24, NS_A_TICK = 40 };
#define SYSTICK ((volatile uint32_t *)0xe000e010) /* NOLINT(performance-no-int-to-ptr) */

static void start_counting(void)
{
    SYSTICK[RELOAD] = TICKS - 1;
    SYSTICK[CURRENT] = 0;
    SYSTICK[CONTROL] = ENABLED_ON_THE_CORE_CLOCK;
}

static uint32_t instructions(void)
{
    return (TICKS - SYSTICK[CURRENT]) % TICKS * NS_A_TICK;
}
#endif

enum { READING = 63, STACK_ROOM = 8192, UNTOUCHED = 0xa5 };

static gauge_row frame[GAUGE_HEIGHT];

static void require(bool holds, const char *problem)
{
    if (!holds) {
        fprintf(stderr, "cost: %s\n", problem);
        exit(EXIT_FAILURE);
    }
}

static void save(const char *path)
{
    FILE *file = fopen(path, "wb");
    require(file && fwrite(frame, sizeof frame, 1, file) == 1 && fclose(file) == 0, "cannot write");
}

static void load(const char *path)
{
    FILE *file = fopen(path, "rb");
    require(file && fread(frame, sizeof frame, 1, file) == 1 && fclose(file) == 0, "cannot read");
}

static void swap_bytes(void)
{
    for (uint8_t *at = (uint8_t *)frame; at < (uint8_t *)frame + sizeof frame; at += 2) {
        const uint8_t high = at[0];
        at[0] = at[1];
        at[1] = high;
    }
}

/* Both calls have their room where the library's stack lies in between. */
static __attribute__((noinline)) size_t stack_used(bool reset)
{
    uint8_t room[STACK_ROOM];
    __asm__ volatile("" : "=m"(room));
    size_t untouched = 0;
    while (untouched < STACK_ROOM && room[untouched] == UNTOUCHED)
        untouched++;
    if (reset)
        memset(room, UNTOUCHED, sizeof room);
    __asm__ volatile("" : : "m"(room));
    return STACK_ROOM - untouched;
}

int main(int argc, char **argv)
{
    require(argc == 3 || argc == 4, "give a picture, a filter, and perhaps a preset");
    unjag_config config = {0};
    const char *const options[] = {"filter", argv[2], argc == 4 ? "preset" : NULL, argv[argc - 1],
                                   NULL};
    unjag_configure(&config, options, NULL);
    config.width = GAUGE_WIDTH;
    config.height = GAUGE_HEIGHT;
    config.format = unjag_pixel_size(UNJAG_RGB565) ? UNJAG_RGB565 : UNJAG_RGB565BE;
    size_t size = 0;
    require(unjag_workspace_size(&config, &size) == UNJAG_OK, "no such filter or preset");
    void *workspace = malloc(size);
    if (strcmp(argv[1], "gauge") == 0)
        gauge_draw(frame, 0, GAUGE_HEIGHT, READING);
    else
        load(argv[1]);
    if (config.format == UNJAG_RGB565)
        swap_bytes();
    save("before.raw");

    stack_used(true);
    unjag_stream *stream;
    require(unjag_open(&config, workspace, size, &stream) == UNJAG_OK, "cannot open a stream");
    start_counting();
    const uint32_t start = instructions();
    for (size_t y = 0, out = 0; y < GAUGE_HEIGHT; y++) {
        unjag_push(stream, frame[y]);
        while (unjag_pull(stream, frame + out) == UNJAG_OK)
            out++;
    }
    const uint32_t spent = instructions() - start;
    const size_t stack = stack_used(false);

    save("after.raw");
    printf("%zu %zu %.1f\n", size, stack, (double)spent / (GAUGE_WIDTH * GAUGE_HEIGHT));
    free(workspace);
    return EXIT_SUCCESS;
}
