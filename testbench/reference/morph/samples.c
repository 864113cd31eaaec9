/* SMAA T2x, S2x and 4x within one frame: SMAA 1x on each sample at its position, and their mean. */
#include "testbench/reference/morph/morph.h"

#include <stdlib.h>

/* Two axes' shares that are this near may be in either order once they are rounded. */
#define CLOSE_SHARES (6.0 / UNJAG_SHARE_ONE)

/* T2x has only sample 0. */
static ref_position sample_position(uint32_t filter, int sample, bool odd_frame)
{
    /* As Jimenez, Echevarria, Sousa and Gutierrez give them, with y upwards. */
    static const ref_position two[] = {{0.25, -0.25}, {-0.25, 0.25}};
    static const ref_position four[2][2] = {{{0.375, -0.125}, {-0.125, 0.375}},
                                            {{0.125, -0.375}, {-0.375, 0.125}}};
    ref_position up = filter == UNJAG_SMAA_4X ? four[odd_frame][sample]
                                              : two[filter == UNJAG_SMAA_T2X ? odd_frame : sample];
    return (ref_position){up.x, -up.y};
}

/* The library shows the edges of SMAA 1x alone, which are also those that it finds in a sample. */
static void take_librarys_edges(ref_job *job, uint8_t *bytes, const unjag_config *smaa,
                                ref_edge *edges)
{
    const frame *f = job->frame;
    unjag_config unmasked = *smaa;
    unmasked.masked = 0;
    traced_frame library = frame_traced(
        &(frame){.width = f->width, .height = f->height, .format = f->format, .bytes = bytes},
        unmasked);
    job->other_edges += ref_take_edges(library.edges, pixel_count(&job->in), edges);
    traced_free(&library);
}

static void filter_sample(ref_job *job, int sample, const ref_image *in, ref_pixel *out)
{
    const size_t count = pixel_count(in);
    const frame *f = job->frame;
    unjag_config smaa = *job->config;
    smaa.filter = UNJAG_SMAA;
    smaa.splitting = smaa.predication = 0;
    ref_morph m = ref_morph_of(smaa);
    m.sample = sample_position(job->config->filter, sample, f->number % 2);

    ref_edge *edges = allocate(count, sizeof *edges);
    ref_shares *shares = allocate(count, sizeof *shares);
    ref_find_edges(in, NULL, &smaa, edges);
    if (job->library)
        take_librarys_edges(job, sample ? f->planes[UNJAG_PLANE_SAMPLE] : f->bytes, &smaa, edges);
    ref_find_shares(edges, in, &m, shares);
    ref_blend(in, shares, &m, out);
    for (size_t i = 0; i < count; i++) {
        const double sideways = fmax(shares[i].left, shares[i].right);
        const double upright = fmax(shares[i].up, shares[i].down);
        job->close_calls[i] |=
            fmin(sideways, upright) > 0 && fabs(sideways - upright) < CLOSE_SHARES;
    }
    free(shares);
    free(edges);
}

static void one_sample(ref_job *job)
{
    filter_sample(job, 0, &job->in, job->out);
}

/* A mean that is transparent keeps the first sample's colour. */
static ref_pixel mean_of(ref_pixel first, ref_pixel second, bool linear_light)
{
    const ref_pixel mean = ref_mixed(ref_to_blend_space(first, linear_light),
                                     ref_to_blend_space(second, linear_light), 0.5);
    return mean.c[ALPHA] > 0 ? ref_from_blend_space(mean, linear_light) : first;
}

static void two_samples(ref_job *job)
{
    const ref_image in = ref_image_of_plane(job->frame, UNJAG_PLANE_SAMPLE);
    ref_pixel *second = allocate(pixel_count(&in), sizeof *second);
    one_sample(job);
    filter_sample(job, 1, &in, second);
    for (size_t i = 0; i < pixel_count(&in); i++)
        job->out[i] = mean_of(job->out[i], second[i], blends_light(job->config));
    free(second);
    free(in.pixels);
}

const ref_filter ref_smaa_t2x = {one_sample, ref_blend_as_smaa, .most_close_calls = 0.003,
                                 .least_gain = 7.85};
const ref_filter ref_smaa_s2x = {two_samples, .most_close_calls = 0.003, .least_gain = 7.85};
const ref_filter ref_smaa_4x = {two_samples, ref_blend_as_smaa, .most_close_calls = 0.003,
                                .least_gain = 9.4};
