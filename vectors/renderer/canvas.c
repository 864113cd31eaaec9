#include "canvas.h"

#include <math.h>
#include <stdlib.h>

canvas canvas_new(uint32_t width, uint32_t height)
{
    return (canvas){width,
                    height,
                    {0, 0, (int)width, (int)height},
                    allocate((size_t)width * height, 3 * sizeof(canvas_channel))};
}

void canvas_free(canvas *c)
{
    free(c->channels);
    c->channels = NULL;
}

void canvas_lay_over(const canvas *c, const frame *f)
{
    for (size_t i = 0, size = frame_size(f); i < size; i++)
        f->bytes[i] =
            (uint8_t)lround(c->channels[i].level + (1 - c->channels[i].covered) * f->bytes[i]);
}

box box_inset(box b, int by)
{
    return (box){b.left + by, b.top + by, b.right - by, b.bottom - by};
}

static bool holds(box b, int x, int y)
{
    return x >= b.left && x < b.right && y >= b.top && y < b.bottom;
}

void canvas_channel_dot(const canvas *c, int x, int y, int channel, ink paint, double coverage)
{
    if (!holds(c->clip, x, y) || !holds((box){0, 0, (int)c->width, (int)c->height}, x, y))
        return;
    const double share = paint.opacity * fmin(fmax(coverage, 0), 1);
    canvas_channel *at = &c->channels[3 * ((size_t)y * c->width + (size_t)x) + (size_t)channel];
    at->level += share * (paint.level[channel] - at->level);
    at->covered += share * (1 - at->covered);
}

void canvas_dot(const canvas *c, int x, int y, ink paint, double coverage)
{
    for (int channel = 0; channel < 3; channel++)
        canvas_channel_dot(c, x, y, channel, paint, coverage);
}

void canvas_fill(const canvas *c, box b, ink paint)
{
    for (int y = b.top; y < b.bottom; y++)
        for (int x = b.left; x < b.right; x++)
            canvas_dot(c, x, y, paint, 1);
}

/* From the centre of a pixel to the outline; positive inside. */
static double depth_in_rounded(box b, double radius, int x, int y)
{
    const double across = fabs(x + 0.5 - (b.left + b.right) / 2.0) - (b.right - b.left) / 2.0,
                 down = fabs(y + 0.5 - (b.top + b.bottom) / 2.0) - (b.bottom - b.top) / 2.0;
    return radius - hypot(fmax(across + radius, 0), fmax(down + radius, 0)) -
           fmin(fmax(across, down) + radius, 0);
}

void canvas_rounded(const canvas *c, box b, double radius, double pen, bool smooth, ink paint)
{
    radius = fmin(radius, fmin(b.right - b.left, b.bottom - b.top) / 2);
    for (int y = b.top; y < b.bottom; y++) {
        for (int x = b.left; x < b.right; x++) {
            const double depth = depth_in_rounded(b, radius, x, y);
            const double coverage = 0.5 + (pen > 0 ? fmin(depth, pen - depth) : depth);
            canvas_dot(c, x, y, paint, smooth ? coverage : coverage > 0.5);
        }
    }
}

void canvas_line(const canvas *c, const double from[2], const double to[2], double pen, ink paint)
{
    const double dx = to[0] - from[0], dy = to[1] - from[1];
    const box around = box_inset((box){(int)fmin(from[0], to[0]), (int)fmin(from[1], to[1]),
                                       (int)fmax(from[0], to[0]), (int)fmax(from[1], to[1])},
                                 -2 - (int)pen);
    for (int y = around.top; y < around.bottom; y++) {
        for (int x = around.left; x < around.right; x++) {
            const double u = x + 0.5 - from[0], v = y + 0.5 - from[1];
            const double along = fmin(fmax((u * dx + v * dy) / (dx * dx + dy * dy + 1e-9), 0), 1);
            canvas_dot(c, x, y, paint, 0.5 + pen / 2 - hypot(u - along * dx, v - along * dy));
        }
    }
}
