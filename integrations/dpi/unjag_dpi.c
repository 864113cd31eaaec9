#include "unjag_dpi.h"

#include "c_stream/unjag.h"
#include "description/sets.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_WORDS = 128 };

typedef struct {
    char message[UNJAG_MESSAGE_SIZE];
    unjag_stream *stream;
    uint8_t *frame;         /* filtered in place; the mask and the workspace follow it */
    uint8_t *mask;          /* of the row that is being put */
    unsigned samples, bits; /* of a pixel, and of each of those */
    size_t pixel_size, width, pixels;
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

/* Takes an option and its value out of the words. Returns the value's place among the choices, 0
 * without the option, or -1 for any other value. */
static int take_choice(const char **words, size_t *count, const char *option,
                       const char *const choices[3])
{
    int place = 0;
    for (size_t i = 0; i + 1 < *count; i++) {
        if (strcmp(words[i], option) != 0)
            continue;
        for (place = 2; place >= 0 && strcmp(words[i + 1], choices[place]) != 0;)
            place--;
        memmove(&words[i], &words[i + 2], (*count - i - 1) * sizeof *words);
        *count -= 2;
        break;
    }
    return place;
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
    const int depth =
        take_choice(words, &count, "--component-bits", (const char *[]){"8", "10", "12"});
    const int space = take_choice(words, &count, "--color-space",
                                  (const char *[]){"rgb", "ycbcr444", "ycbcr422"});
    if (depth < 0)
        return "--component-bits must be 8, 10 or 12";
    if (space < 0)
        return "--color-space must be rgb, ycbcr444 or ycbcr422";
    if (unjag_configure(config, words, m->message) != UNJAG_OK)
        return m->message;
    if (config->format != UNJAG_RGB888 || config->width != (uint32_t)width ||
        config->height != (uint32_t)height)
        return "the options cannot change the format or the size";
    if (config->masked)
        return "the mask comes with each pixel, and is not an option";
    for (unjag_plane plane = 0; (int)plane < UJ_PLANES; plane++)
        if (unjag_input_size(config, plane))
            return "the filter reads planes, and this model takes colour alone";
    config->masked = 1;
    config->format = (const uint32_t[]){UNJAG_RGB888, UNJAG_YCBCR, UNJAG_YUYV}[space];
    config->bits = m->bits = 8 + 2 * (unsigned)depth;
    m->samples = config->format == UNJAG_YUYV ? 2 : 3;
    m->pixel_size = (size_t)m->samples * (depth ? 2 : 1);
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
    unjag_status status = unjag_workspace_size(&config, &size);
    if (status != UNJAG_OK)
        return unjag_message(status);
    if (!(m->frame = malloc(pixels * m->pixel_size + config.width + size)))
        return "out of memory";
    m->mask = m->frame + pixels * m->pixel_size;
    status = unjag_open(&config, m->mask + config.width, size, &m->stream);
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

void unjag_dpi_put_samples(void *handle, long long pixel, int kept)
{
    model *m = handle;
    if (!m || m->put == m->pixels)
        return;
    m->mask[m->put % m->width] = !kept;
    uint8_t *at = m->frame + m->put * m->pixel_size;
    for (unsigned n = m->samples; n-- > 0;)
        for (unsigned shift = 0; shift < m->bits; shift += 8)
            *at++ =
                (uint8_t)(((unsigned long long)pixel >> n * m->bits) % (1U << m->bits) >> shift);
    if (++m->put % m->width != 0)
        return;
    unjag_push(m->stream, m->frame + (m->put - m->width) * m->pixel_size);
    while (unjag_pull(m->stream, m->frame + m->filtered * m->pixel_size) == UNJAG_OK)
        m->filtered += m->width;
}

void unjag_dpi_put(void *handle, int rgb)
{
    unjag_dpi_put_samples(handle, rgb, 0);
}

void unjag_dpi_put_kept(void *handle, int rgb)
{
    unjag_dpi_put_samples(handle, rgb, 1);
}

long long unjag_dpi_get_samples(void *handle)
{
    model *m = handle;
    if (!m || m->taken == m->filtered)
        return -1;
    const uint8_t *at = m->frame + m->taken++ * m->pixel_size;
    long long pixel = 0;
    for (unsigned n = m->samples; n-- > 0;)
        for (unsigned shift = 0; shift < m->bits; shift += 8)
            pixel |= (long long)*at++ << (n * m->bits + shift);
    return pixel;
}

int unjag_dpi_get(void *handle)
{
    return (int)unjag_dpi_get_samples(handle);
}
