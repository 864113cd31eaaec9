/* The first stage: which sides of each pixel are edges. */
#include "testbench/reference/image.h"
#include "testbench/reference/numbers.h"
#include "testbench/reference/sources.h"

static double across_left(const ref_image *in, const ref_settings *settings, int x, int y)
{
    return ref_difference(ref_pixel_at(in, x - 1, y), ref_pixel_at(in, x, y), settings);
}

static double across_top(const ref_image *in, const ref_settings *settings, int x, int y)
{
    return ref_difference(ref_pixel_at(in, x, y - 1), ref_pixel_at(in, x, y), settings);
}

/* The largest difference among the pixel's four sides, the left side of its left neighbour and the
 * top side of its upper neighbour. */
static double local_contrast(const ref_image *in, const ref_settings *settings, int x, int y)
{
    double largest = 0;
    for (int step = -1; step <= 1; step++) {
        largest = fmax(largest, across_left(in, settings, x + step, y));
        largest = fmax(largest, across_top(in, settings, x, y + step));
    }
    return largest;
}

static double relative_threshold(ref_pixel pixel, const ref_settings *settings)
{
    pixel = ref_premultiplied(pixel);
    double largest = fmax(pixel.c[RED], fmax(pixel.c[GREEN], pixel.c[BLUE]));
    return fmax(settings->threshold_min, settings->threshold * largest);
}

static bool passes_threshold(double delta, ref_pixel p, ref_pixel q, const ref_settings *settings,
                             double factor)
{
    if (settings->edges != REF_EDGES_RELATIVE)
        return at_least(delta, factor * settings->threshold);
    return exceeds(delta,
                   factor * fmin(relative_threshold(p, settings), relative_threshold(q, settings)));
}

/* Whether there is an edge between (x,y) and the pixel at `before`, on its left or above it. */
static bool is_edge(const ref_sources *sources, const ref_image *in, const ref_settings *settings,
                    int x, int y, size_t before)
{
    size_t own = plane_index(in->width, x, y);
    if (ref_surfaces_differ(sources, before, own))
        return true;
    if (!sources->color)
        return false;

    ref_pixel p = in->pixels[before], q = in->pixels[own];
    double delta = ref_difference(p, q, settings);
    if (sources->predicate.values && !exceeds(delta, 0))
        return false; /* a predicate alone never makes an edge, even at full strength */
    if (!passes_threshold(delta, p, q, settings, ref_predication_factor(sources, before, own)))
        return false;
    return !settings->local_contrast || at_least(2 * delta, local_contrast(in, settings, x, y));
}

void ref_find_edges_from(const ref_sources *sources, const ref_image *in,
                         const ref_settings *settings, ref_edge *edges)
{
    int width = in->width;
    for (int y = 0; y < in->height; y++) {
        for (int x = 0; x < width; x++) {
            edges[plane_index(width, x, y)] = (ref_edge){
                .left = x > 0 && is_edge(sources, in, settings, x, y, plane_index(width, x - 1, y)),
                .top = y > 0 && is_edge(sources, in, settings, x, y, plane_index(width, x, y - 1)),
            };
        }
    }
}

void ref_find_edges(const ref_image *in, const ref_settings *settings, ref_edge *edges)
{
    ref_find_edges_from(&(ref_sources){.color = true}, in, settings, edges);
}
