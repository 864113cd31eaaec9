#include "gl_setup.h"

#include "materials.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* The build makes each of these from the shader of that name. */
extern const char scene_vert[], surface_frag[], light_frag[], planes_frag[];
extern const char depth_glsl[], normal_glsl[], id_glsl[], distances_glsl[], offsets_glsl[],
    velocity_glsl[], jitter_glsl[];

void gl_require(bool holds, const char *otherwise)
{
    if (!holds) {
        fprintf(stderr, "render: %s\n", otherwise);
        exit(EXIT_FAILURE);
    }
}

void gl_open_context(void)
{
    static const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3,
                                     EGL_NONE};
    EGLDisplay display =
        eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    gl_require(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API),
               "Mesa's surfaceless EGL platform is not available");
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version);
    gl_require(context && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context),
               "OpenGL 3.3 is not available");
}

void gl_close_context(void)
{
    EGLDisplay display = eglGetCurrentDisplay();
    EGLContext context = eglGetCurrentContext();
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(display, context);
}

static void attach_shader(GLuint program, GLenum kind, const char *const *sources, GLsizei count)
{
    const GLuint shader = glCreateShader(kind);
    GLint compiled;
    char log[1024];
    glShaderSource(shader, count, sources, NULL);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    gl_require(compiled, log);
    glAttachShader(program, shader);
}

static GLuint program_ending_with(const char *fragment_main, bool y_up)
{
    const char *head = y_up ? "#version 330 core\n" : "#version 330 core\n#define UNJAG_DOWN 1.0\n";
    const char *const vertex_parts[] = {head, jitter_glsl, scene_vert};
    const char *const fragment_parts[] = {head,          depth_glsl,     normal_glsl,
                                          id_glsl,       distances_glsl, offsets_glsl,
                                          velocity_glsl, surface_frag,   fragment_main};
    const GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, vertex_parts,
                  sizeof vertex_parts / sizeof *vertex_parts);
    attach_shader(program, GL_FRAGMENT_SHADER, fragment_parts,
                  sizeof fragment_parts / sizeof *fragment_parts);
    GLint linked;
    char log[1024];
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    gl_require(linked, log);
    return program;
}

GLuint gl_light_program(bool y_up)
{
    return program_ending_with(light_frag, y_up);
}

GLuint gl_planes_program(bool y_up)
{
    return program_ending_with(planes_frag, y_up);
}

void gl_load_materials(void)
{
    static uint8_t layers[MATERIALS][TEXELS][TEXELS];
    for (int m = 0; m < MATERIALS; m++)
        for (int v = 0; v < TEXELS; v++)
            for (int u = 0; u < TEXELS; u++)
                layers[m][v][u] = (uint8_t)lround(255 * material_at((material)m, u, v));
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_R8, TEXELS, TEXELS, MATERIALS, 0, GL_RED,
                 GL_UNSIGNED_BYTE, layers);
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}
