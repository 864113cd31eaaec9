/* A translucent layer for an interface. It is drawn and laid over a frame in stored levels, as
 * toolkits do it, so it looks the same over every sample and over the truth. */
#ifndef UNJAG_RENDERER_CANVAS_H
#define UNJAG_RENDERER_CANVAS_H

#include "c_stream/pictures/frame.h"

typedef struct {
    double level[3]; /* from 0 to 255 */
    double opacity;
} ink;

/* Each colour has a coverage of its own, for text that is drawn on a panel's subpixels. */
typedef struct {
    double level, covered; /* the first is premultiplied */
} canvas_channel;

/* Right and bottom are the first column and row outside it. */
typedef struct {
    int left, top, right, bottom;
} box;

typedef struct {
    uint32_t width, height;
    box clip; /* nothing is drawn outside it */
    canvas_channel *channels;
} canvas;

canvas canvas_new(uint32_t width, uint32_t height);
void canvas_free(canvas *c);

/* `f` is RGB888, of the same size. */
void canvas_lay_over(const canvas *c, const frame *f);

box box_inset(box b, int by);

void canvas_channel_dot(const canvas *c, int x, int y, int channel, ink paint, double coverage);
void canvas_dot(const canvas *c, int x, int y, ink paint, double coverage);
void canvas_fill(const canvas *c, box b, ink paint);

/* A box with rounded corners, or with a `pen` above 0 its outline. Unless it is smooth, each pixel
 * is covered wholly or not at all. */
void canvas_rounded(const canvas *c, box b, double radius, double pen, bool smooth, ink paint);

/* Smooth, with round ends. */
void canvas_line(const canvas *c, const double from[2], const double to[2], double pen, ink paint);

#endif
