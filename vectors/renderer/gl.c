#include "gl.h"

#include "gl_setup.h"
#include "testbench/support/frame.h"

#include <math.h>
#include <stdlib.h>

/* A program and the targets that it draws on. */
typedef struct {
    GLuint program, framebuffer;
} pass;

struct gl_stage {
    GLsizei width, height;
    bool y_up;
    pass light, planes; /* the second is made when it is first used */
    scene loaded;       /* without its vertices */
};

/* The formats that the pieces in vectors/glsl ask for. */
static const struct {
    GLenum stored, read_as;
} plane_targets[RENDERED_PLANES] = {
    [PLANE_DEPTH] = {GL_R16UI, GL_RED_INTEGER},    [PLANE_NORMAL] = {GL_RGBA8, GL_RGB},
    [PLANE_ID] = {GL_R8UI, GL_RED_INTEGER},        [PLANE_DISTANCES] = {GL_RGBA8, GL_RGBA},
    [PLANE_PACKED] = {GL_R8UI, GL_RED_INTEGER},    [PLANE_OFFSETS] = {GL_R16UI, GL_RED_INTEGER},
    [PLANE_VELOCITY] = {GL_RG16UI, GL_RG_INTEGER},
};

static void attach_buffer(const gl_stage *stage, GLenum attachment, GLenum format)
{
    GLuint buffer;
    glGenRenderbuffers(1, &buffer);
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, stage->width, stage->height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    gl_require(glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE,
               "OpenGL cannot draw a frame of this size");
}

/* Leaves its framebuffer bound, for the colour targets. */
static pass new_pass(const gl_stage *stage, GLuint program)
{
    pass p = {.program = program};
    glGenFramebuffers(1, &p.framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, p.framebuffer);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    attach_buffer(stage, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F);
    return p;
}

static void make_light_pass(gl_stage *stage)
{
    stage->light = new_pass(stage, gl_light_program(stage->y_up));
    attach_buffer(stage, GL_COLOR_ATTACHMENT0, GL_RGBA32F);
    glDrawBuffer(GL_COLOR_ATTACHMENT0);
}

static void make_planes_pass(gl_stage *stage)
{
    GLenum attachments[RENDERED_PLANES];
    stage->planes = new_pass(stage, gl_planes_program(stage->y_up));
    for (plane_kind kind = 0; kind < RENDERED_PLANES; kind++) {
        attachments[kind] = GL_COLOR_ATTACHMENT0 + kind;
        attach_buffer(stage, attachments[kind], plane_targets[kind].stored);
    }
    glDrawBuffers(RENDERED_PLANES, attachments);
}

static void describe_vertices(void)
{
    static const struct {
        GLint size;
        size_t offset;
    } attributes[] = {{4, offsetof(vertex, clip)},   {4, offsetof(vertex, clip_before)},
                      {3, offsetof(vertex, color)},  {3, offsetof(vertex, texel)},
                      {3, offsetof(vertex, normal)}, {1, offsetof(vertex, depth)},
                      {1, offsetof(vertex, shape)}};
    GLuint array, buffer;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    for (GLuint i = 0; i < sizeof attributes / sizeof *attributes; i++) {
        glEnableVertexAttribArray(i);
        /* NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes offsets as pointers. */
        const void *offset = (const void *)attributes[i].offset;
        glVertexAttribPointer(i, attributes[i].size, GL_FLOAT, GL_FALSE, sizeof(vertex), offset);
    }
}

gl_stage *gl_open(uint32_t width, uint32_t height, bool y_up)
{
    gl_stage *stage = allocate(1, sizeof *stage);
    *stage = (gl_stage){.width = (GLsizei)width, .height = (GLsizei)height, .y_up = y_up};
    gl_open_context();
    make_light_pass(stage);
    glViewport(0, 0, stage->width, stage->height);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    gl_load_materials();
    describe_vertices();
    return stage;
}

void gl_close(gl_stage *stage)
{
    gl_close_context();
    free(stage);
}

void gl_load_scene(gl_stage *stage, const scene *s)
{
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(s->count * sizeof(vertex)), s->vertices,
                 GL_STATIC_DRAW);
    stage->loaded = *s;
    stage->loaded.vertices = NULL;
}

static void set_pair(pass p, const char *name, double x, double y)
{
    glUniform2f(glGetUniformLocation(p.program, name), (float)x, (float)y);
}

static void begin(pass p, const scene *s, sampling sample)
{
    const double back = sample.shaded_at_centre ? -1 : 0;
    glBindFramebuffer(GL_FRAMEBUFFER, p.framebuffer);
    glClear(GL_DEPTH_BUFFER_BIT);
    glUseProgram(p.program);
    set_pair(p, "size", s->width, s->height);
    set_pair(p, "shift", -2 * sample.x / s->width, -2 * sample.y / s->height);
    set_pair(p, "to_shading", back * sample.x, back * sample.y);
    set_pair(p, "depth_range", s->nearest, s->farthest);
    glUniform1f(glGetUniformLocation(p.program, "veil"), (float)sample.veil);
    glUniform1i(glGetUniformLocation(p.program, "jitter"), (GLint)sample.jitter);
    glUniform1ui(glGetUniformLocation(p.program, "frame"), (GLuint)s->time);
}

static void read_target(const gl_stage *stage, GLenum target, GLenum format, GLenum type,
                        void *rows, size_t stride)
{
    glReadBuffer(GL_COLOR_ATTACHMENT0 + target);
    if (stage->y_up) {
        for (GLsizei y = 0; y < stage->height; y++)
            glReadPixels(0, stage->height - 1 - y, stage->width, 1, format, type,
                         (uint8_t *)rows + (size_t)y * stride);
    } else {
        glReadPixels(0, 0, stage->width, stage->height, format, type, rows);
    }
    gl_require(glGetError() == GL_NO_ERROR, "OpenGL failed to draw the scene");
}

void gl_sample_light(gl_stage *stage, sampling sample, float *light)
{
    const scene *s = &stage->loaded;
    const GLfloat background[] = {(float)s->background.x, (float)s->background.y,
                                  (float)s->background.z, 1};
    begin(stage->light, s, sample);
    glClearBufferfv(GL_COLOR, 0, background);
    glDrawArrays(GL_TRIANGLES, 0, (GLsizei)s->count);
    read_target(stage, 0, GL_RGBA, GL_FLOAT, light, (size_t)stage->width * sizeof background);
}

static GLuint velocity_of(double pixels)
{
    return (GLuint)fmin(fmax(round(256 * pixels) + 32768, 0), UINT16_MAX);
}

/* The background is far away, faces the eye, has no edges, and moves with the pan. */
static void clear_planes(const scene *s)
{
    glClearBufferuiv(GL_COLOR, PLANE_DEPTH, (GLuint[4]){UINT16_MAX});
    glClearBufferfv(GL_COLOR, PLANE_NORMAL, (GLfloat[4]){128 / 255.0F, 128 / 255.0F, 0, 1});
    glClearBufferuiv(GL_COLOR, PLANE_ID, (GLuint[4]){0});
    glClearBufferfv(GL_COLOR, PLANE_DISTANCES, (GLfloat[4]){1, 1, 1, 1});
    glClearBufferuiv(GL_COLOR, PLANE_PACKED, (GLuint[4]){UINT8_MAX});
    glClearBufferuiv(GL_COLOR, PLANE_OFFSETS, (GLuint[4]){UINT16_MAX});
    glClearBufferuiv(GL_COLOR, PLANE_VELOCITY,
                     (GLuint[4]){velocity_of(-s->pan.x), velocity_of(-s->pan.y)});
}

void gl_sample_planes(gl_stage *stage, sampling sample, const plane_set *planes)
{
    const scene *s = &stage->loaded;
    if (!stage->planes.program)
        make_planes_pass(stage);
    begin(stage->planes, s, sample);
    clear_planes(s);
    glDrawArrays(GL_TRIANGLES, 0, (GLsizei)s->count);
    for (plane_kind kind = 0; kind < RENDERED_PLANES; kind++)
        read_target(stage, kind, plane_targets[kind].read_as,
                    plane_formats[kind].channel_size == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE,
                    planes->rows[kind], plane_stride(planes, kind));
}
