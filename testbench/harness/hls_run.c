#include "hls_run.h"

#include <stdlib.h>

uint32_t *hls_output(const frame *in, const unjag_config *config, const core_settings *settings)
{
    const size_t count = (size_t)in->width * in->height;
    plane_data *planes = plane_words_of(in, config);
    hls_streams s = {.source = words_of(in),
                     .plane = allocate(count, sizeof *s.plane),
                     .sink = allocate(count, sizeof *s.sink)};
    for (size_t n = 0; n < PLANE_STREAMS; n++)
        s.planes[n] = allocate(count, sizeof *s.planes[n]);
    for (size_t i = 0; planes && i < count; i++) {
        s.plane[i] = (uint32_t)planes[i].part[0];
        for (size_t n = 0; n < PLANE_STREAMS; n++)
            s.planes[n][i] = planes[i].part[n];
    }
    model_hls_top(&s, settings);
    for (size_t n = 0; n < PLANE_STREAMS; n++)
        free(s.planes[n]);
    free(s.plane);
    free(s.source);
    free(planes);
    return s.sink;
}
