/* Writes the middle of a picture as cost.c reads it. Usage: rgb565 PICTURE >PICTURE.raw */
#include "c_stream/stream/format.h"
#include "examples/firmware/gauge.h"
#include "testbench/support/frame.h"

#include <stdio.h>

int main(int argc, char **argv)
{
    frame in = argc == 2 ? frame_load(argv[1]) : (frame){0};
    if (in.width < GAUGE_WIDTH || in.height < GAUGE_HEIGHT) {
        fputs("rgb565: give a picture that is no smaller than the gauge\n", stderr);
        return 2;
    }
    for (uint32_t y = 0; y < GAUGE_HEIGHT; y++) {
        for (uint32_t x = 0; x < GAUGE_WIDTH; x++) {
            const uint8_t *at =
                frame_at(&in, x + (in.width - GAUGE_WIDTH) / 2, y + (in.height - GAUGE_HEIGHT) / 2);
            uint8_t bytes[2];
            uj_store_pixel(bytes, uj_load_pixel(at, in.format), UNJAG_RGB565BE);
            fwrite(bytes, sizeof bytes, 1, stdout);
        }
    }
    frame_free(&in);
    return fflush(stdout) != 0;
}
