#include "unjag_dpi.h"

#include "c_stream/unjag.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PIXEL_SIZE = 3, MOST_WORDS = 128 };

typedef struct {
    char message[UNJAG_MESSAGE_SIZE];
    unjag_stream *stream;
    uint8_t *frame; /* filtered in place; the mask and the workspace follow it */
    uint8_t *mask;  /* of the row that is being put */
    size_t width, pixels;
    size_t put, filtered, taken; /* counts of pixels */
} model;

void *unjag_dpi_new(void)
{
    return calloc(1, sizeof(model));
}

void unjag_dpi_delete(void *handle)
{
    model *m = handle;
    if (m)
        free(m->frame);
    free(m);
}

/* Cuts the text at blanks and equals signs. Returns false if there are too many words. */
static bool split(char *text, const char *words[MOST_WORDS], size_t *count)
{
    static const char separators[] = " \t\n=";
    while (*(text += strspn(text, separators))) {
        if (*count == MOST_WORDS - 1)
            return false;
        words[(*count)++] = text;
        text += strcspn(text, separators);
        if (*text)
            *text++ = '\0';
    }
    return true;
}

static const char *configure(model *m, const char *options, int width, int height,
                             unjag_config *config)
{
    char text[2048], size[32];
    const char *words[MOST_WORDS] = {"size", size};
    size_t count = 2;
    snprintf(size, sizeof size, "%dx%d", width, height);
    if (snprintf(text, sizeof text, "%s", options) >= (int)sizeof text ||
        !split(text, words, &count))
        return "the options are too long";
    if (unjag_configure(config, words, m->message) != UNJAG_OK)
        return m->message;
    if (config->format != UNJAG_RGB888 || config->width != (uint32_t)width ||
        config->height != (uint32_t)height)
        return "the options cannot change the format or the size";
    if (config->masked)
        return "the mask comes with each pixel, and is not an option";
    for (unjag_plane plane = 0; plane <= UNJAG_PLANE_HISTORY; plane++)
        if (unjag_input_size(config, plane))
            return "the filter reads planes, and this model takes colour alone";
    config->masked = 1;
    return NULL;
}

const char *unjag_dpi_start(void *handle, const char *options, int width, int height)
{
    model *m = handle;
    if (!m)
        return "there is no model";
    free(m->frame);
    *m = (model){0};
    unjag_config config;
    const char *problem = configure(m, options, width, height, &config);
    if (problem)
        return problem;

    const size_t pixels = (size_t)width * (size_t)height;
    size_t size = 0;
    unjag_workspace_size(&config, &size);
    if (!(m->frame = malloc(pixels * PIXEL_SIZE + config.width + size)))
        return "out of memory";
    m->mask = m->frame + pixels * PIXEL_SIZE;
    const unjag_status status = unjag_open(&config, m->mask + config.width, size, &m->stream);
    if (status != UNJAG_OK)
        return unjag_message(status);
    unjag_set_input_plane(m->stream, UNJAG_PLANE_MASK, m->mask, 0);
    m->width = config.width;
    m->pixels = pixels;
    return "";
}

static uint32_t side_of(int coordinate)
{
    return coordinate > 0 ? (uint32_t)coordinate : 0;
}

void unjag_dpi_set_keep(void *handle, int left, int top, int right, int bottom)
{
    const model *m = handle;
    if (m)
        unjag_set_keep(m->stream, &(unjag_rectangle){side_of(left), side_of(top), side_of(right),
                                                     side_of(bottom)});
}

static void put(model *m, int rgb, bool kept)
{
    if (!m || m->put == m->pixels)
        return;
    m->mask[m->put % m->width] = !kept;
    for (size_t c = 0; c < PIXEL_SIZE; c++)
        m->frame[m->put * PIXEL_SIZE + c] = (uint8_t)(rgb >> 8 * (PIXEL_SIZE - 1 - c));
    if (++m->put % m->width != 0)
        return;
    unjag_push(m->stream, m->frame + (m->put - m->width) * PIXEL_SIZE);
    while (unjag_pull(m->stream, m->frame + m->filtered * PIXEL_SIZE) == UNJAG_OK)
        m->filtered += m->width;
}

void unjag_dpi_put(void *handle, int rgb)
{
    put(handle, rgb, false);
}

void unjag_dpi_put_kept(void *handle, int rgb)
{
    put(handle, rgb, true);
}

int unjag_dpi_get(void *handle)
{
    model *m = handle;
    if (!m || m->taken == m->filtered)
        return -1;
    const uint8_t *pixel = m->frame + m->taken++ * PIXEL_SIZE;
    return pixel[0] << 16 | pixel[1] << 8 | pixel[2];
}
