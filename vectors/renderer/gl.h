/* Rasterizes a scene with OpenGL, off screen. A failure is reported and ends the process. */
#ifndef UNJAG_RENDERER_GL_H
#define UNJAG_RENDERER_GL_H

#include "scene.h"

/* Once a process. */
void gl_load_scene(const scene *s);

/* Samples every pixel at an offset from its centre, in pixels, into four floats of linear light. */
void gl_sample(const scene *s, double dx, double dy, float *light);

#endif
