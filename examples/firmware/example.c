/* Shows a gauge through display.c: one whole frame, and then only what each new reading changes.
 * Every frame is also written to a file, as drawn and as shown. On a board, semihosting puts those
 * on the debugger's host.
 *
 * Usage: example DRAWN SHOWN */
#include "display.h"
#include "panel.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static gauge_row frame[GAUGE_HEIGHT];

/* Returns the bounds of what has changed, which a graphics library would know. */
static unjag_rectangle draw(int reading)
{
    unjag_rectangle dirty = {GAUGE_WIDTH, GAUGE_HEIGHT, 0, 0};
    for (uint32_t y = 0; y < GAUGE_HEIGHT; y++) {
        gauge_row row;
        gauge_draw(&row, (int)y, 1, reading);
        for (uint32_t x = 0; x < GAUGE_WIDTH; x++) {
            if (memcmp(row[x], frame[y][x], sizeof row[x]) == 0)
                continue;
            dirty.left = x < dirty.left ? x : dirty.left;
            dirty.top = y < dirty.top ? y : dirty.top;
            dirty.right = x < dirty.right ? dirty.right : x + 1;
            dirty.bottom = y + 1;
        }
        memcpy(frame[y], row, sizeof row);
    }
    return dirty;
}

static int fail(const char *message)
{
    fprintf(stderr, "example: %s\n", message);
    return EXIT_FAILURE;
}

int main(int argc, char **argv)
{
    static const int readings[] = {8, 9, 9, 41, 62, 63};
    FILE *drawn, *shown;
    if (argc != 3 || !(drawn = fopen(argv[1], "wb")) || !(shown = fopen(argv[2], "wb")))
        return fail("name two files that can be written");

    for (size_t i = 0; i < sizeof readings / sizeof *readings; i++) {
        const unjag_rectangle dirty = draw(readings[i]);
        const unjag_status status = i == 0 ? display_frame(frame) : display_update(frame, dirty);
        if (status != UNJAG_OK)
            return fail(unjag_message(status));
        panel_wait();
        if (!fwrite(frame, sizeof frame, 1, drawn) ||
            !fwrite(panel_screen(), sizeof frame, 1, shown))
            return fail("cannot write");
    }
    return fclose(drawn) != 0 || fclose(shown) != 0 ? fail("cannot write") : EXIT_SUCCESS;
}
