#include "gl.h"

#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glcorearb.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* The build makes these from scene.vert and scene.frag. */
extern const char scene_vert[], scene_frag[];

static GLint shift_uniform;

static void require(bool holds, const char *otherwise)
{
    if (!holds) {
        fprintf(stderr, "render: %s\n", otherwise);
        exit(EXIT_FAILURE);
    }
}

static void open_context(void)
{
    static const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3,
                                     EGL_NONE};
    EGLDisplay display =
        eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    require(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API),
            "Mesa's surfaceless EGL platform is not available");
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version);
    require(context && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context),
            "OpenGL 3.3 is not available");
}

static void attach_shader(GLuint program, GLenum kind, const char *source)
{
    const GLuint shader = glCreateShader(kind);
    GLint compiled;
    char log[1024];
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    require(compiled, log);
    glAttachShader(program, shader);
}

static void attach_buffer(GLenum attachment, GLenum format, const scene *s)
{
    GLuint buffer;
    glGenRenderbuffers(1, &buffer);
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, (GLsizei)s->width, (GLsizei)s->height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
}

static double noise_at(int u, int v)
{
    rng r = {(uint64_t)u << 32 | (uint64_t)v};
    return random_bits(&r) / 4294967296.0;
}

enum { TEXELS = 128 };

static double reflectance(material surface, int u, int v)
{
    const int course = v / 16, along = (u + 16 * (course % 2)) % TEXELS;
    switch (surface) {
    case BRICKS:
        return v % 16 < 2 || along % 32 < 2
                   ? 0.3
                   : 0.55 + 0.3 * noise_at(along / 32, course) + 0.15 * noise_at(u, v);
    case PLANKS:
        return v % 16 < 2 ? 0.25 : 0.6 + 0.2 * noise_at(0, course) + 0.2 * noise_at(u / 16, v);
    case GRAVEL:
        return 0.45 + 0.3 * noise_at(u / 4, v / 4) + 0.25 * noise_at(u, v);
    default:
        return 1;
    }
}

static void load_materials(void)
{
    static uint8_t layers[MATERIALS][TEXELS][TEXELS];
    for (int m = 0; m < MATERIALS; m++)
        for (int v = 0; v < TEXELS; v++)
            for (int u = 0; u < TEXELS; u++)
                layers[m][v][u] = (uint8_t)lround(255 * reflectance((material)m, u, v));
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_R8, TEXELS, TEXELS, MATERIALS, 0, GL_RED,
                 GL_UNSIGNED_BYTE, layers);
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

static void load_vertices(const scene *s)
{
    static const struct {
        GLint size;
        size_t offset;
    } attributes[] = {
        {4, offsetof(vertex, clip)}, {3, offsetof(vertex, color)}, {3, offsetof(vertex, texel)}};
    GLuint array, buffer;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(s->count * sizeof(vertex)), s->vertices,
                 GL_STATIC_DRAW);
    for (GLuint i = 0; i < sizeof attributes / sizeof *attributes; i++) {
        glEnableVertexAttribArray(i);
        /* NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes offsets as pointers. */
        const void *offset = (const void *)attributes[i].offset;
        glVertexAttribPointer(i, attributes[i].size, GL_FLOAT, GL_FALSE, sizeof(vertex), offset);
    }
}

void gl_load_scene(const scene *s)
{
    open_context();
    const GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, scene_vert);
    attach_shader(program, GL_FRAGMENT_SHADER, scene_frag);
    glLinkProgram(program);
    glUseProgram(program);
    shift_uniform = glGetUniformLocation(program, "shift");

    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    attach_buffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, s);
    attach_buffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, s);
    require(glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE,
            "OpenGL cannot draw a frame of this size");
    glViewport(0, 0, (GLsizei)s->width, (GLsizei)s->height);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glClearColor((float)s->background.x, (float)s->background.y, (float)s->background.z, 1);
    load_materials();
    load_vertices(s);
}

void gl_sample(const scene *s, double dx, double dy, float *light)
{
    glUniform2f(shift_uniform, (float)(-2 * dx / s->width), (float)(-2 * dy / s->height));
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, 0, (GLsizei)s->count);
    glReadPixels(0, 0, (GLsizei)s->width, (GLsizei)s->height, GL_RGBA, GL_FLOAT, light);
    require(glGetError() == GL_NO_ERROR, "OpenGL failed to draw the scene");
}
