/* Not yet written: it leaves the rows as they are. */
#include "c_stream/stream/stream.h"

static uint32_t one_row(const unjag_config *config)
{
    (void)config;
    return 1;
}

static void lay_out(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    (void)stream, (void)config, (void)arena;
}

static void do_nothing(unjag_stream *stream)
{
    (void)stream;
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    (void)stream, (void)out, (void)planes;
}

const uj_engine uj_samples_engine = {one_row,    one_row,  lay_out, do_nothing,
                                     do_nothing, give_row, NULL};
