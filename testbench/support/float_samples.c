/* The reference of SMAA T2x, S2x and 4x, before any blending in time. */
#include "float_filters.h"
#include "testbench/reference/samples.h"

#include <math.h>
#include <stdlib.h>

/* Two axes' shares that are this near may be in either order once they are rounded. */
#define CLOSE_SHARES (6.0 / UNJAG_SHARE_ONE)

/* Replaces the edges by those that the library finds in the sample, as it does for SMAA 1x. Returns
 * how many pixels that changes. */
static size_t take_smaas_edges(const frame *sample, const unjag_config *smaa, ref_edge *edges)
{
    traced_frame fixed = frame_traced(sample, *smaa);
    const size_t others = take_edges(fixed.edges, (size_t)sample->width * sample->height, edges);
    traced_free(&fixed);
    return others;
}

static void blend_sample(const ref_image *in, const ref_edge *edges, const ref_settings *settings,
                         ref_pixel *out, bool *close_calls)
{
    const size_t count = (size_t)in->width * (size_t)in->height;
    ref_shares *shares = allocate(count, sizeof *shares);
    ref_find_shares(edges, in, settings, shares);
    ref_blend(in, shares, settings, out);
    for (size_t i = 0; i < count; i++) {
        const double sideways = fmax(shares[i].left, shares[i].right);
        const double upright = fmax(shares[i].up, shares[i].down);
        close_calls[i] |= fmin(sideways, upright) > 0 && fabs(sideways - upright) < CLOSE_SHARES;
    }
    free(shares);
}

void float_samples(const ref_image *in, const frame *f, const unjag_config *config, ref_pixel *out,
                   bool *close_calls, size_t *other_edges)
{
    const size_t count = (size_t)f->width * f->height;
    const ref_sampling mode = config->filter == UNJAG_SMAA_T2X   ? REF_T2X
                              : config->filter == UNJAG_SMAA_S2X ? REF_S2X
                                                                 : REF_4X;
    unjag_config smaa = *config;
    smaa.filter = UNJAG_SMAA;
    smaa.splitting = smaa.predication = 0;
    ref_settings settings = morph_settings_of(&smaa);
    ref_edge *edges = allocate(count, sizeof *edges);
    ref_pixel *second = allocate(count, sizeof *second);

    for (int n = 0; n < (mode == REF_T2X ? 1 : 2); n++) {
        const ref_image image = n ? image_of_plane(f, UNJAG_PLANE_SAMPLE) : *in;
        const frame sample = {.width = f->width,
                              .height = f->height,
                              .format = f->format,
                              .bytes = n ? f->planes[UNJAG_PLANE_SAMPLE] : f->bytes};
        settings.sample = ref_sample_position(mode, n, f->number % 2);
        ref_find_edges(&image, &settings, edges);
        if (other_edges)
            *other_edges += take_smaas_edges(&sample, &smaa, edges);
        blend_sample(&image, edges, &settings, n ? second : out, close_calls);
        if (n)
            free(image.pixels);
    }
    for (size_t i = 0; mode != REF_T2X && i < count; i++)
        out[i] = ref_mean_of_samples(out[i], second[i], settings.linear_light);
    free(second);
    free(edges);
}
