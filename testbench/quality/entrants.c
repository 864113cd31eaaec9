#include "entrants.h"

#include <stdio.h>
#include <stdlib.h>

static const struct {
    const char *name;
    unsigned samples;
} supersamplings[] = {{"2x supersampling", 2}, {"4x supersampling", 4}};

int entrant_count(void)
{
    return filter_count() + (int)(sizeof supersamplings / sizeof *supersamplings);
}

const char *entrant_name(int entrant)
{
    if (entrant >= filter_count())
        return supersamplings[entrant - filter_count()].name;
    return entrant == UNJAG_BYPASS ? "no filter" : unjag_describe((unjag_filter)entrant)->name;
}

static void require(unjag_status status, unjag_filter filter)
{
    if (status != UNJAG_OK) {
        fprintf(stderr, "quality: %s: %s\n", unjag_describe(filter)->name, unjag_message(status));
        exit(EXIT_FAILURE);
    }
}

static void attach(unjag_stream *stream, const unjag_config *config, unjag_plane plane,
                   const plane_set *planes, plane_kind kind)
{
    if (unjag_input_size(config, plane))
        require(unjag_set_input_plane(stream, plane, planes->rows[kind],
                                      (ptrdiff_t)plane_stride(planes, kind)),
                (unjag_filter)config->filter);
}

static frame filtered(unjag_filter filter, const shot *s)
{
    unjag_config config;
    require(unjag_defaults(&config, filter, NULL), filter);
    const opened o = open_for(&s->input, config);
    attach(o.stream, &config, UNJAG_PLANE_DISTANCES, &s->planes, PLANE_DISTANCES);
    attach(o.stream, &config, UNJAG_PLANE_OFFSETS, &s->planes, PLANE_OFFSETS);
    const frame out = frame_like(&s->input);
    const ptrdiff_t stride = (ptrdiff_t)frame_stride(&out);
    require(unjag_frame(o.stream, s->input.bytes, stride, out.bytes, stride), filter);
    free(o.workspace);
    return out;
}

frame entrant_output(int entrant, const shot *s)
{
    if (entrant < filter_count())
        return filtered((unjag_filter)entrant, s);
    const unsigned count = supersamplings[entrant - filter_count()].samples;
    sampling samples[MOST_SAMPLES];
    standard_samples(count, samples);
    return render_frame(s->renderer, samples, count);
}
