#include "context.h"

#include <stdlib.h>

static const char no_memory[] = "out of memory";

const char *reserve(uint8_t **buffer, size_t *size, size_t wanted)
{
    if (wanted <= *size)
        return NULL;
    free(*buffer);
    *buffer = malloc(wanted);
    *size = *buffer ? wanted : 0;
    return *buffer ? NULL : no_memory;
}

const char *context_configure(context *ctx, const picture *p)
{
    unjag_config *config = &ctx->config;
    if (ctx->stream && config->width == p->width && config->height == p->height &&
        config->format == p->format && config->bits == p->bits && config->range == p->range)
        return NULL;
    config->width = p->width;
    config->height = p->height;
    config->format = p->format;
    config->bits = p->bits;
    config->range = p->range;
    ctx->stream = NULL;

    size_t size;
    unjag_status status = unjag_workspace_size(config, &size);
    if (status == UNJAG_OK) {
        if (reserve(&ctx->workspace, &ctx->workspace_size, size))
            return no_memory;
        status = unjag_open(config, ctx->workspace, size, &ctx->stream);
    }
    return status == UNJAG_OK ? NULL : unjag_message(status);
}

const char *context_reserve(context *ctx, size_t in_size, size_t out_size)
{
    const char *problem = reserve(&ctx->in, &ctx->in_size, in_size);
    return problem ? problem : reserve(&ctx->out, &ctx->out_size, out_size);
}

void context_release(context *ctx)
{
    free(ctx->workspace);
    free(ctx->in);
    free(ctx->out);
    *ctx = (context){.config = ctx->config};
}
