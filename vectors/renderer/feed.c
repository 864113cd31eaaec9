#include "feed.h"

#include <string.h>

/* Returns how many there are. */
static unsigned samples_for(const unjag_config *config, sampling samples[MOST_SAMPLES])
{
    const uint32_t filter = config->filter;
    const unsigned count = filter == UNJAG_SRAA                                  ? 4
                           : filter == UNJAG_DIRECTIONAL                         ? config->samples
                           : filter == UNJAG_SMAA_S2X || filter == UNJAG_SMAA_4X ? 2
                                                                                 : 1;
    standard_samples(count, samples);
    for (unsigned i = 0; i < count; i++) {
        samples[i].shaded_at_centre = count > 1 && filter != UNJAG_SRAA;
        samples[i].jitter = filter == UNJAG_TAA        ? JITTER_TAA
                            : filter == UNJAG_SMAA_T2X ? JITTER_T2X
                            : filter == UNJAG_SMAA_4X  ? JITTER_4X
                                                       : JITTER_NONE;
    }
    return count;
}

static void add_geometry(frame *f, renderer *r, const unjag_config *config, sampling at,
                         unsigned sample)
{
    const struct {
        unjag_plane plane;
        plane_kind kind;
        unsigned samples;
    } kinds[] = {{UNJAG_PLANE_DISTANCES, config->packed ? PLANE_PACKED : PLANE_DISTANCES, 1},
                 {UNJAG_PLANE_OFFSETS, PLANE_OFFSETS, 1},
                 {UNJAG_PLANE_DEPTH, PLANE_DEPTH, 4},
                 {UNJAG_PLANE_NORMAL, PLANE_NORMAL, 4},
                 {UNJAG_PLANE_ID, PLANE_ID, 4},
                 {UNJAG_PLANE_PREDICATE, PLANE_ID, 1},
                 {UNJAG_PLANE_VELOCITY, PLANE_VELOCITY, 1}};
    plane_set planes = {0};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        uint8_t *rows =
            sample < kinds[i].samples ? frame_add_plane(f, config, kinds[i].plane + sample) : NULL;
        if (!rows)
            continue;
        if (planes.width == 0)
            planes = render_planes(r, at);
        memcpy(rows, planes.rows[kinds[i].kind], f->height * plane_stride(&planes, kinds[i].kind));
    }
    planes_free(&planes);
}

frame render_input(renderer *r, uint32_t frame_number, const unjag_config *config)
{
    sampling samples[MOST_SAMPLES];
    const unsigned count = samples_for(config, samples);
    renderer_seek(r, frame_number);
    frame f = render_frame(r, samples, 1);
    f.number = frame_number;
    for (unsigned i = 0; i < count; i++) {
        add_geometry(&f, r, config, samples[i], i);
        if (i > 0 && unjag_input_size(config, UNJAG_PLANE_SAMPLE + i - 1))
            f.planes[UNJAG_PLANE_SAMPLE + i - 1] = render_frame(r, &samples[i], 1).bytes;
    }
    return f;
}

frame render_filtered(frame *history, renderer *r, unjag_config config, uint32_t number)
{
    frame in = render_input(r, number, &config);
    const frame out = frame_filtered_after(history, &in, config);
    frame_free(&in);
    return out;
}
