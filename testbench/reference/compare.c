#include "testbench/reference/compare.h"

#include "testbench/reference/reference.h"

#include <stdlib.h>
#include <string.h>

/* Runs a pass of the reference over a picture. The job gives its settings and planes. */
static frame run_pass(void (*pass)(ref_job *), ref_job *job, const frame *picture)
{
    job->in = ref_image_of(picture);
    job->stored = ref_stored_image(&job->in, picture->format);
    job->out = ref_image_of(picture).pixels;
    if (pass)
        pass(job);
    const frame result = ref_frame_of(job->out, picture);
    free(job->out);
    free(job->stored.pixels);
    free(job->in.pixels);
    return result;
}

/* The last step of every filter: a pixel in the rectangle, or where the mask is 0, is the input's.
 */
static void keep_regions(const frame *result, const frame *in, const unjag_config *config)
{
    const unjag_rectangle *area = &in->keep;
    for (uint32_t y = 0; y < in->height; y++)
        for (uint32_t x = 0; x < in->width; x++)
            if ((x >= area->left && x < area->right && y >= area->top && y < area->bottom) ||
                (config->masked && in->planes[UNJAG_PLANE_MASK][(size_t)y * in->width + x] == 0))
                memcpy(frame_at(result, x, y), frame_at(in, x, y), unjag_pixel_size(in->format));
}

/* The caller frees its close calls. */
static ref_job job_for(const frame *f, const unjag_config *config, const traced_frame *library)
{
    return (ref_job){.config = config,
                     .frame = f,
                     .library = library,
                     .close_calls = allocate((size_t)f->width * f->height, sizeof(bool))};
}

frame float_filtered(const frame *f, unjag_config config)
{
    const ref_filter *filter = ref_filter_of(config.filter);
    ref_job job = job_for(f, &config, NULL);
    frame result = run_pass(filter->spatial, &job, f);
    if (filter->temporal) {
        frame unblended = result;
        result = run_pass(filter->temporal, &job, &unblended);
        frame_free(&unblended);
    }
    keep_regions(&result, f, &config);
    free(job.close_calls);
    return result;
}

double frame_psnr(const frame *a, const frame *b)
{
    double squares = 0;
    for (size_t i = 0, size = frame_size(a); i < size; i++)
        squares += pow(a->bytes[i] - b->bytes[i], 2);
    return squares > 0 ? 10 * log10(255.0 * 255 * (double)frame_size(a) / squares) : INFINITY;
}

double psnr_after(const frame *in, unjag_config config, const frame *truth)
{
    frame out = frame_filtered(in, config);
    const double psnr = frame_psnr(&out, truth);
    frame_free(&out);
    return psnr;
}

/* Adds the errors of one pass, which the library took from `in` to `out`. */
static void check_pass(void (*pass)(ref_job *), ref_job job, const frame *in, const frame *out,
                       float_error *error)
{
    frame exact = run_pass(pass, &job, in);
    if (out == &job.library->out)
        keep_regions(&exact, job.frame, job.config);
    for (size_t i = 0; i < (size_t)in->width * in->height; i++) {
        const int here = ref_pixel_error(&exact, out, i);
        if (job.close_calls[i] && here > TOLERATED_ERROR)
            error->other_calls++;
        else if (here > error->worst_error)
            error->worst_error = here;
    }
    error->other_edges += job.other_edges;
    if (job.wrong_tags)
        error->worst_error = UINT8_MAX;
    frame_free(&exact);
    free(job.close_calls);
}

float_error error_from_float(const frame *f, unjag_config config)
{
    const ref_filter *filter = ref_filter_of(config.filter);
    traced_frame library = frame_traced(f, config);
    const frame *unblended = filter->temporal ? &library.history : &library.out;
    float_error error = {0};
    check_pass(filter->spatial, job_for(f, &config, &library), f, unblended, &error);
    if (filter->temporal)
        check_pass(filter->temporal, job_for(f, &config, &library), unblended, &library.out,
                   &error);
    traced_free(&library);
    return error;
}

size_t most_other_decisions(uint32_t filter, size_t pixels)
{
    return (size_t)(ref_filter_of(filter)->most_close_calls * (double)pixels);
}
