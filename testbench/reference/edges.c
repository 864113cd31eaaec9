/* The first stage: which sides of each pixel are edges. */
#include "testbench/reference/image.h"
#include "testbench/reference/numbers.h"
#include "testbench/reference/reference.h"

static double luma(ref_pixel pixel)
{
    return 0.2126 * pixel.c[RED] + 0.7152 * pixel.c[GREEN] + 0.0722 * pixel.c[BLUE];
}

static double largest_channel_difference(ref_pixel p, ref_pixel q)
{
    double largest = 0;
    for (int i = RED; i <= BLUE; i++)
        largest = fmax(largest, fabs(p.c[i] - q.c[i]));
    return largest;
}

static double difference(ref_edge_source source, ref_pixel p, ref_pixel q)
{
    p = ref_premultiplied(p);
    q = ref_premultiplied(q);
    double in_color =
        source == REF_EDGES_LUMA ? fabs(luma(p) - luma(q)) : largest_channel_difference(p, q);
    return fmax(in_color, fabs(p.c[ALPHA] - q.c[ALPHA]));
}

static double across_left(const ref_image *in, ref_edge_source source, int x, int y)
{
    return difference(source, ref_pixel_at(in, x - 1, y), ref_pixel_at(in, x, y));
}

static double across_top(const ref_image *in, ref_edge_source source, int x, int y)
{
    return difference(source, ref_pixel_at(in, x, y - 1), ref_pixel_at(in, x, y));
}

/* The largest difference among the pixel's four sides, the left side of its left neighbour and the
 * top side of its upper neighbour. */
static double local_contrast(const ref_image *in, ref_edge_source source, int x, int y)
{
    double largest = 0;
    for (int step = -1; step <= 1; step++) {
        largest = fmax(largest, across_left(in, source, x + step, y));
        largest = fmax(largest, across_top(in, source, x, y + step));
    }
    return largest;
}

/* Whether the difference `delta` across a side of (x,y) makes that side an edge. */
static bool is_edge(const ref_image *in, const ref_settings *settings, int x, int y, double delta)
{
    if (!at_least(delta, settings->threshold))
        return false;
    return !settings->local_contrast ||
           at_least(2 * delta, local_contrast(in, settings->edges, x, y));
}

void ref_find_edges(const ref_image *in, const ref_settings *settings, ref_edge *edges)
{
    for (int y = 0; y < in->height; y++) {
        for (int x = 0; x < in->width; x++) {
            double left = across_left(in, settings->edges, x, y);
            double top = across_top(in, settings->edges, x, y);
            edges[plane_index(in->width, x, y)] = (ref_edge){
                .left = x > 0 && is_edge(in, settings, x, y, left),
                .top = y > 0 && is_edge(in, settings, x, y, top),
            };
        }
    }
}
