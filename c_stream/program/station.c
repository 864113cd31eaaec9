#include "station.h"

#include "report.h"

#include <stdlib.h>

bool reserve(uint8_t **buffer, size_t *size, size_t wanted)
{
    if (wanted <= *size)
        return true;
    free(*buffer);
    *buffer = malloc(wanted);
    *size = *buffer ? wanted : 0;
    return *buffer || report(NULL, "out of memory");
}

bool station_fit(station *s, const picture *p)
{
    unjag_config *config = &s->config;
    if (s->stream && config->width == p->width && config->height == p->height &&
        config->format == p->format)
        return true;
    config->width = p->width;
    config->height = p->height;
    config->format = p->format;
    s->stream = NULL;

    size_t size;
    unjag_status status = unjag_workspace_size(config, &size);
    if (status == UNJAG_OK) {
        free(s->workspace);
        if (!(s->workspace = malloc(size)))
            return report(NULL, "out of memory");
        status = unjag_open(config, s->workspace, size, &s->stream);
    }
    return status == UNJAG_OK || report(NULL, "%s", unjag_message(status));
}

bool station_reserve(station *s, size_t in_size, size_t out_size)
{
    return reserve(&s->in, &s->in_size, in_size) && reserve(&s->out, &s->out_size, out_size);
}

void station_release(station *s)
{
    free(s->workspace);
    free(s->in);
    free(s->out);
}
