#include "testbench/reference/video.h"

#include "description/tables.h"
#include "testbench/reference/reference.h"

#include <stdlib.h>

static bool is_color(const video_frame *v, unsigned channel)
{
    return video_is_ycbcr(v) ? channel == 0 : channel < ALPHA;
}

/* A value is 0 for black and 1 for white, and may pass either. */
static double black_of(const video_frame *v, unsigned channel)
{
    return v->as.limited && is_color(v, channel) ? 16 << (v->as.bits - 8) : 0;
}

static double span_of(const video_frame *v, unsigned channel)
{
    return v->as.limited && is_color(v, channel) ? 219 << (v->as.bits - 8) : (1 << v->as.bits) - 1;
}

/* Chroma is mixed as stored. So for a blend in linear light, it stands here as the value whose
 * light it is. */
static bool stands_as_light(const video_frame *v, unsigned channel, bool linear)
{
    return linear && video_is_ycbcr(v) && channel > 0;
}

static ref_image image_of(const video_frame *v, bool linear)
{
    const ref_image image = {(int)v->width, (int)v->height,
                             allocate((size_t)v->width * v->height, sizeof(ref_pixel))};
    for (size_t i = 0; i < pixel_count(&image); i++) {
        image.pixels[i].c[ALPHA] = 1;
        for (unsigned c = 0; c < video_channels(v); c++) {
            const double sample =
                video_sample(v, (uint32_t)i % v->width, (uint32_t)i / v->width, c);
            const double value = (sample - black_of(v, c)) / span_of(v, c);
            image.pixels[i].c[c] =
                stands_as_light(v, c, linear) ? ref_linear_to_srgb(value) : value;
        }
    }
    return image;
}

static double error_at(const video_frame *out, size_t i, ref_pixel exact, bool linear)
{
    double worst = 0;
    for (unsigned c = 0; c < video_channels(out); c++) {
        const double value =
            stands_as_light(out, c, linear) ? ref_srgb_to_linear(exact.c[c]) : exact.c[c];
        const double sample =
            video_sample(out, (uint32_t)i % out->width, (uint32_t)i / out->width, c);
        /* Half a step is the rounding to the format's own. */
        const double steps = fabs(sample - black_of(out, c) - value * span_of(out, c)) - 0.5;
        worst =
            fmax(worst, ldexp(steps, 10 - (int)out->as.bits) * (c < ALPHA ? exact.c[ALPHA] : 1));
    }
    return worst;
}

double video_error_from_float(const video_frame *in, unjag_config config)
{
    const bool has_blend = has_setting((unjag_filter)config.filter, UNJAG_SETTING_BLEND);
    const bool linear = !has_blend || blends_light(&config);
    frame tops = video_tops(in, video_seen_format(in, &config));
    traced_frame library = frame_traced(&tops, config);
    const ref_image seen = ref_image_of(&tops);
    ref_job job = {.config = &config,
                   .frame = &tops,
                   .in = image_of(in, linear),
                   .stored = ref_stored_image(&seen, tops.format),
                   .out = image_of(in, linear).pixels,
                   .library = &library,
                   .close_calls = allocate(pixel_count(&seen), sizeof(bool))};
    ref_filter_of(config.filter)->spatial(&job);

    const video_frame out = video_filtered(in, config);
    double worst = 0;
    for (size_t i = 0; i < pixel_count(&seen); i++)
        if (!job.close_calls[i])
            worst = fmax(worst, error_at(&out, i, job.out[i], linear));
    void *const blocks[] = {out.bytes,         job.close_calls, job.out,
                            job.stored.pixels, job.in.pixels,   seen.pixels};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        free(blocks[i]);
    traced_free(&library);
    frame_free(&tops);
    return worst;
}
