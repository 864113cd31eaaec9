/* Renders a scene into memory: frames, their truth and their planes. The caller frees what is
 * returned. A failure is reported and ends the process. */
#ifndef UNJAG_RENDERER_RENDERER_H
#define UNJAG_RENDERER_RENDERER_H

#include "c_stream/pictures/frame.h"
#include "plane.h"
#include "sampling.h"
#include "scene.h"
#include "screens.h"

typedef struct renderer renderer;

/* Starts at frame 0. One renderer is open at a time. `y_up` draws as most OpenGL programs do, and
 * turns the rows over; only a sample exactly on an edge can tell. */
renderer *renderer_open(const footage *what, bool y_up);
void renderer_close(renderer *r);

void renderer_seek(renderer *r, uint32_t frame_number);

/* Lays a screen, from the footage's seed, over every frame from now on; with NULL, none. It stays
 * still under a pan, and the planes do not show it. */
void renderer_show(renderer *r, const screen_kind *kind, font_set fonts);

/* RGB888: the mean of the samples, in linear light. */
frame render_frame(renderer *r, const sampling *samples, unsigned count);

/* As multisampling resolves it: standard samples, each triangle shaded once a pixel. */
frame render_multisampled(renderer *r, unsigned count);

/* The mean of truth_samples, at the frame's instant. */
frame render_truth(renderer *r);

plane_set render_planes(renderer *r, sampling sample);

/* Moves to a frame, and renders it with the filter's samples and jitter, and every plane that it
 * reads but the history. The predicate is the id. */
frame render_input(renderer *r, uint32_t frame_number, const unjag_config *config);

#endif
