#include "samples.h"

#include <stdlib.h>

/* No filter that takes deep colour reads this plane. */
#define LOW_BITS(f) ((f)->planes[UNJAG_PLANE_SAMPLE])

static size_t pixels_in(const frame *f)
{
    return (size_t)f->width * f->height;
}

static void add_low_bits(frame *f, core_format format)
{
    if (format.bits > 8)
        LOW_BITS(f) = allocate(frame_size(f), 1);
}

frame samples_new(uint32_t width, uint32_t height, core_format format)
{
    frame f = frame_new(width, height, UNJAG_RGB888);
    add_low_bits(&f, format);
    return f;
}

uint32_t sample_at(const frame *f, core_format format, size_t pixel, unsigned channel)
{
    const size_t i = 3 * pixel + channel;
    return (uint32_t)f->bytes[i] << (format.bits - 8) | (format.bits > 8 ? LOW_BITS(f)[i] : 0U);
}

void set_sample(const frame *f, core_format format, size_t pixel, unsigned channel, uint32_t sample)
{
    const size_t i = 3 * pixel + channel;
    f->bytes[i] = (uint8_t)(sample >> (format.bits - 8));
    if (format.bits > 8)
        LOW_BITS(f)[i] = (uint8_t)(sample % (1U << (format.bits - 8)));
}

unsigned sample_count(core_format format)
{
    return format.space == SPACE_YCBCR422 ? 2 : 3;
}

unsigned channel_on_port(core_format format, unsigned n)
{
    return format.space == SPACE_RGB ? (n + 1) % 3 : n;
}

frame random_samples(rng *r, uint32_t width, uint32_t height, const variant *v)
{
    frame f = random_frame(r, width, height, UNJAG_RGB888);
    add_random_planes(r, &f, &v->config);
    add_low_bits(&f, v->format);
    for (size_t i = 0; is_deep(v->format) && i < pixels_in(&f); i++) {
        for (unsigned c = 0; c < 3; c++) {
            const uint32_t low = random_in(r, 0, (1U << (v->format.bits - 8)) - 1);
            set_sample(&f, v->format, i, c,
                       c < sample_count(v->format) ? sample_at(&f, v->format, i, c) | low : 0);
        }
    }
    return f;
}

differences samples_compare(const frame *a, const frame *b, core_format format)
{
    differences found = {0};
    for (size_t i = pixels_in(a); i-- > 0;) {
        bool differs = false;
        for (unsigned c = 0; c < 3; c++)
            differs |= sample_at(a, format, i, c) != sample_at(b, format, i, c);
        if (differs)
            found =
                (differences){found.count + 1, (uint32_t)(i % a->width), (uint32_t)(i / a->width)};
    }
    return found;
}

video_frame samples_as_video(const frame *f, core_format format)
{
    static const unjag_format packed[] = {UNJAG_RGB888, UNJAG_YCBCR, UNJAG_YUYV};
    const video_frame v =
        video_new(f->width, f->height,
                  (video_format){packed[format.space], format.bits, format.space != SPACE_RGB});
    uint8_t *at = v.bytes;
    for (size_t i = 0; i < pixels_in(f); i++)
        for (unsigned c = 0; c < sample_count(format); c++)
            for (unsigned shift = 0; shift < format.bits; shift += 8)
                *at++ = (uint8_t)(sample_at(f, format, i, c) >> shift);
    return v;
}

frame samples_filtered(const frame *f, unjag_config config, core_format format)
{
    if (!is_deep(format))
        return frame_filtered(f, config);
    const video_frame in = samples_as_video(f, format), out = video_copy(&in);
    frame shape = *f;
    shape.format = in.as.format;
    config.bits = format.bits;
    const opened o = open_for(&shape, config);
    video_band(o.stream, &in, &out, 0, f->height);

    const frame result = samples_new(f->width, f->height, format);
    const uint8_t *at = out.bytes;
    const size_t size = format.bits > 8 ? 2 : 1;
    for (size_t i = 0; i < pixels_in(f); i++)
        for (unsigned c = 0; c < sample_count(format); c++, at += size)
            set_sample(&result, format, i, c, at[0] | (format.bits > 8 ? at[1] * 256U : 0));
    free(o.workspace);
    free(in.bytes);
    free(out.bytes);
    return result;
}
