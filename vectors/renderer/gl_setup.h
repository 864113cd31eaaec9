/* The context, programs and texture that gl.c draws with. */
#ifndef UNJAG_RENDERER_GL_SETUP_H
#define UNJAG_RENDERER_GL_SETUP_H

#define GL_GLEXT_PROTOTYPES
#include <GL/glcorearb.h>
#include <stdbool.h>

/* Reports a failure and ends the process. */
void gl_require(bool holds, const char *otherwise);

/* Closing frees every object made since opening. */
void gl_open_context(void);
void gl_close_context(void);

GLuint gl_light_program(bool y_up);
GLuint gl_planes_program(bool y_up);

void gl_load_materials(void);

#endif
