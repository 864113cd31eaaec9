/* The renderer's command line. */
#ifndef UNJAG_RENDERER_REQUEST_H
#define UNJAG_RENDERER_REQUEST_H

#include "plane.h"
#include "sampling.h"
#include "scene.h"
#include "screens.h"

typedef struct {
    footage what;
    const screen_kind *screen; /* NULL for none */
    font_set fonts;
    uint32_t frame_number;
    unsigned sample_count;
    sampling samples[MOST_SAMPLES];
    const char *frame_path;
    const char *truth_path, *plane_paths[RENDERED_PLANES]; /* NULL if not wanted */
} request;

/* Reports a wrong call and returns false. */
bool request_parse(request *r, int argc, char **argv);

#endif
