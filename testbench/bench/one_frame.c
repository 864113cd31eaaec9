/* Filters a raw frame of RGB888 from standard input, for an emulator to count the instructions.
 * Usage: one_frame FILTER CPU WIDTH HEIGHT TIMES */
#include "c_stream/unjag.h"

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    if (argc != 6) {
        fputs("usage: one_frame FILTER CPU WIDTH HEIGHT TIMES\n", stderr);
        return 2;
    }
    const char *const options[] = {"filter", argv[1], "cpu", argv[2], NULL};
    unjag_config config = {0};
    size_t size = 0;
    unjag_status status = unjag_configure(&config, options, NULL);
    config.width = (uint32_t)strtoul(argv[3], NULL, 10);
    config.height = (uint32_t)strtoul(argv[4], NULL, 10);
    config.format = UNJAG_RGB888;
    const size_t stride = 3 * (size_t)config.width, frame_size = stride * config.height;
    if (status == UNJAG_OK)
        status = unjag_workspace_size(&config, &size);
    uint8_t *const memory = status == UNJAG_OK ? malloc(2 * frame_size + size) : NULL;
    unjag_stream *stream = NULL;
    if (status == UNJAG_OK)
        status = unjag_open(&config, memory ? memory + 2 * frame_size : NULL, size, &stream);
    const int failed = status != UNJAG_OK || fread(memory, frame_size, 1, stdin) != 1;
    for (unsigned long times = strtoul(argv[5], NULL, 10); !failed && times > 0; times--)
        unjag_frame(stream, memory, (ptrdiff_t)stride, memory + frame_size, (ptrdiff_t)stride);
    if (failed)
        fprintf(stderr, "one_frame: %s\n",
                status == UNJAG_OK ? "the frame is cut short" : unjag_message(status));
    free(memory);
    return failed;
}
