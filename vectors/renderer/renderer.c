#include "renderer.h"

#include "gl.h"

#include <math.h>
#include <stdlib.h>

struct renderer {
    footage what;
    rasterizer *gl;
    canvas screen; /* has no channels if there is none */
};

renderer *renderer_open(const footage *what, bool y_up)
{
    renderer *r = allocate(1, sizeof *r);
    *r = (renderer){.what = *what, .gl = gl_open(what->width, what->height, y_up)};
    renderer_seek(r, 0);
    return r;
}

void renderer_close(renderer *r)
{
    canvas_free(&r->screen);
    gl_close(r->gl);
    free(r);
}

void renderer_seek(renderer *r, uint32_t frame_number)
{
    scene s = scene_at(&r->what, frame_number);
    gl_load_scene(r->gl, &s);
    scene_free(&s);
}

void renderer_show(renderer *r, const screen_kind *kind, font_set fonts)
{
    const footage *what = &r->what;
    canvas_free(&r->screen);
    if (kind)
        r->screen = draw_screen(kind, fonts, what->seed, what->width, what->height,
                                what->kind->draw != draw_blank);
}

static double linear_to_srgb(double light)
{
    return light <= 0.0031308 ? light * 12.92 : 1.055 * pow(light, 1 / 2.4) - 0.055;
}

frame render_frame(renderer *r, const sampling *samples, unsigned count)
{
    const frame f = frame_new(r->what.width, r->what.height, UNJAG_RGB888);
    const size_t size = frame_size(&f);
    float *light = allocate(size / 3, 4 * sizeof *light);
    double *sums = allocate(size, sizeof *sums);
    for (unsigned n = 0; n < count; n++) {
        gl_sample_light(r->gl, samples[n], light);
        for (size_t i = 0; i < size; i++)
            sums[i] += light[i + i / 3];
    }
    for (size_t i = 0; i < size; i++)
        f.bytes[i] = (uint8_t)lround(255 * linear_to_srgb(sums[i] / count));
    if (r->screen.channels)
        canvas_lay_over(&r->screen, &f);
    free(sums);
    free(light);
    return f;
}

frame render_multisampled(renderer *r, unsigned count)
{
    sampling samples[MOST_SAMPLES];
    standard_samples(count, samples);
    for (unsigned i = 0; i < count; i++)
        samples[i].shaded_at_centre = true;
    return render_frame(r, samples, count);
}

frame render_truth(renderer *r)
{
    sampling samples[TRUTH_SAMPLES];
    truth_samples(samples);
    return render_frame(r, samples, TRUTH_SAMPLES);
}

plane_set render_planes(renderer *r, sampling sample)
{
    const plane_set planes = planes_new(r->what.width, r->what.height);
    gl_sample_planes(r->gl, sample, &planes);
    return planes;
}
