#include "float_filters.h"
#include "testbench/reference/sraa.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The planes' formats are stated here afresh, so that the library's unpacking is under test too. */
static ref_surface *surfaces_of(const frame *f, unsigned sample)
{
    const size_t count = (size_t)f->width * f->height;
    const uint8_t *depths = f->planes[UNJAG_PLANE_DEPTH + sample],
                  *normals = f->planes[UNJAG_PLANE_NORMAL + sample],
                  *ids = f->planes[UNJAG_PLANE_ID + sample];
    ref_surface *surfaces = allocate(count, sizeof *surfaces);
    for (size_t i = 0; i < count; i++) {
        uint16_t depth = 0;
        if (depths)
            memcpy(&depth, depths + i * sizeof depth, sizeof depth);
        surfaces[i].depth = depth / 65535.0;
        for (size_t c = 0; normals && c < 3; c++)
            surfaces[i].normal[c] = normals[3 * i + c] / 127.5 - 1;
        surfaces[i].id = ids ? ids[i] : 0;
    }
    return surfaces;
}

/* How far fixed point can be from a metric. The plane's is off by the rounding of a product with
 * the normal, for each step of depth between the samples. */
static double doubt_between(const ref_image *in, const ref_sraa *sraa, ref_site a, ref_site b)
{
    const double apart = sraa->samples[a.sample][a.y * in->width + a.x].depth -
                         sraa->samples[b.sample][b.y * in->width + b.x].depth;
    const double step = 1 / 65535.0;
    return sraa->metric == REF_METRIC_PLANE
               ? step + sraa->depth_gain * (step / 32 + fabs(apart) / 4096)
           : sraa->metric == REF_METRIC_NORMAL ? 2 * step
                                               : 0;
}

/* Whether two shaded samples compete for this one, with a doubt that can show. That takes the plane
 * metric, a steep falloff, and samples far apart in depth. */
static bool is_contested(const ref_image *in, const ref_sraa *sraa, ref_site site)
{
    const double visible_doubt = 0.02, negligible = 10; /* in the exponent */
    ref_site nearest[REF_SRAA_NEAREST];
    double distances[REF_SRAA_NEAREST], doubts[REF_SRAA_NEAREST];
    int best = 0;
    ref_sraa_nearest(in, site, nearest);
    for (int i = 0; i < REF_SRAA_NEAREST; i++) {
        distances[i] = ref_sraa_distance(in, sraa, site, nearest[i]);
        doubts[i] = doubt_between(in, sraa, site, nearest[i]);
        best = distances[i] < distances[best] ? i : best;
    }
    for (int i = 0; i < REF_SRAA_NEAREST; i++) {
        const double doubt = sraa->falloff * (doubts[i] + doubts[best]);
        if (i != best && doubt > visible_doubt &&
            sraa->falloff * (distances[i] - distances[best]) < negligible + doubt)
            return true;
    }
    return false;
}

static bool is_close_call(const ref_image *in, const ref_sraa *sraa, int x, int y)
{
    const ref_site shaded = {x, y, 0};
    for (int s = 1; s < REF_SRAA_SAMPLES; s++) {
        const ref_site site = {x, y, s};
        if (fabs(ref_sraa_distance(in, sraa, shaded, site) - sraa->threshold) <
                doubt_between(in, sraa, shaded, site) ||
            (sraa->metric == REF_METRIC_PLANE && is_contested(in, sraa, site)))
            return true;
    }
    return false;
}

/* The reference takes the threshold as the cores do, in 4080ths. */
void float_sraa(const ref_image *in, const frame *f, const unjag_config *config, ref_pixel *out,
                bool *close_calls)
{
    static const ref_metric metrics[] = {[UNJAG_METRIC_NORMAL] = REF_METRIC_NORMAL,
                                         [UNJAG_METRIC_DEPTH] = REF_METRIC_DEPTH,
                                         [UNJAG_METRIC_PLANE] = REF_METRIC_PLANE,
                                         [UNJAG_METRIC_ID] = REF_METRIC_ID};
    ref_sraa sraa = {.metric = metrics[config->metric],
                     .threshold = core_threshold(config),
                     .falloff = config->falloff,
                     .depth_gain = config->depth_gain,
                     .view_tangent = config->view_tangent / 65536.0,
                     .near_depth = config->near_depth / 65536.0,
                     .gaussian = config->gaussian,
                     .linear_light = config->blend == UNJAG_BLEND_LINEAR};
    ref_surface *samples[REF_SRAA_SAMPLES];
    for (unsigned s = 0; s < REF_SRAA_SAMPLES; s++)
        sraa.samples[s] = samples[s] = surfaces_of(f, s);
    for (int y = 0; y < in->height; y++) {
        for (int x = 0; x < in->width; x++) {
            *out++ = ref_sraa_pixel(in, &sraa, x, y);
            *close_calls++ = is_close_call(in, &sraa, x, y);
        }
    }
    for (unsigned s = 0; s < REF_SRAA_SAMPLES; s++)
        free(samples[s]);
}
