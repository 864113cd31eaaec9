#include "display.h"

#include "panel.h"

/* A buffer is filled while the other one is sent. */
enum { BUFFER_ROWS = 12 };
static gauge_row buffers[2][BUFFER_ROWS];
static unsigned filling;

static uint8_t workspace[15 * 1024]; /* one that is too small is refused */

static unjag_config settings(void)
{
    unjag_config config;
    unjag_defaults(&config, UNJAG_SMAA, "low");
    config.width = GAUGE_WIDTH;
    config.height = GAUGE_HEIGHT;
    config.format = UNJAG_RGB565BE;
    return config;
}

static void send_buffer(unjag_rectangle window)
{
    panel_wait();
    panel_send(window, buffers[filling]);
    filling = !filling;
}

/* Rows are pushed in order, so they could as well be drawn in strips, with no frame buffer. They
 * come out unjag_delay rows later, and the last push brings out all the rest. */
unjag_status display_frame(gauge_row *frame)
{
    const unjag_config config = settings();
    unjag_stream *stream;
    unjag_status status = unjag_open(&config, workspace, sizeof workspace, &stream);
    unjag_rectangle strip = {0, 0, GAUGE_WIDTH, 0};
    for (int y = 0; y < GAUGE_HEIGHT && status == UNJAG_OK; y++) {
        status = unjag_push(stream, frame[y]);
        while (unjag_pull(stream, buffers[filling][strip.bottom - strip.top]) == UNJAG_OK) {
            if (++strip.bottom == GAUGE_HEIGHT || strip.bottom - strip.top == BUFFER_ROWS) {
                send_buffer(strip);
                strip.top = strip.bottom;
            }
        }
    }
    return status;
}

/* The dirty rectangle grows, since a change alters the smoothing near it. It goes out in tiles that
 * fill a buffer. */
unjag_status display_update(gauge_row *frame, unjag_rectangle dirty)
{
    if (dirty.left >= dirty.right || dirty.top >= dirty.bottom)
        return UNJAG_OK;
    const unjag_config config = settings();
    unjag_status status = unjag_grow_rectangle(&config, &dirty);
    for (unjag_rectangle tile = dirty; tile.top < dirty.bottom && status == UNJAG_OK;
         tile.top = tile.bottom) {
        const uint32_t stride = (tile.right - tile.left) * sizeof frame[0][0],
                       rows = sizeof buffers[0] / stride;
        tile.bottom = tile.top + rows < dirty.bottom ? tile.top + rows : dirty.bottom;
        status = unjag_filter_rectangle(&config, workspace, sizeof workspace, &tile,
                                        frame[tile.top][tile.left], sizeof *frame, buffers[filling],
                                        (ptrdiff_t)stride);
        if (status == UNJAG_OK)
            send_buffer(tile);
    }
    return status;
}
