#include "c_stream/lutaa/lutaa.h"
#include "checkasm.h"

static const uj_lutaa_stages *real;
static const uj_key_stages *real_keys;

/* As the portable path reads it. The others have 16 bits, and apply the limit later. */
static uint32_t limited(uint16_t share)
{
    if (!UJ_IS_VECTOR(checkasm_cpu()))
        return share & UJ_SHARE_MAX;
    return (uint32_t)uj_min_signed(uj_max_signed((int16_t)share, -UJ_HALF_SHARE),
                                   UJ_HALF_SHARE - 1) &
           UJ_SHARE_MAX;
}

static void track_edges(uj_lutaa *l)
{
    if (real->track_edges)
        RUN(track_edges, l);
}

static void weigh_rows(uj_lutaa *l)
{
    RUN(weigh_rows, l);
    EXPECT("share above the edge", l->edges.width, limited(l->edges.shares.down[x]));
    EXPECT("share below the edge", l->edges.width, limited(l->edges.shares.next_up[x]));
}

static void weigh_columns(uj_lutaa *l)
{
    RUN(weigh_columns, l);
    EXPECT("share left of the edge", l->edges.width, limited(l->edges.shares.sideways[2 * x]));
    EXPECT("share right of the edge", l->edges.width, limited(l->edges.shares.sideways[2 * x + 1]));
}

static void filter_row(uj_keys *keys, const uj_shares *shares, const uj_blend_row *row, int32_t y)
{
    checkasm_start("filter_row");
    real_keys->filter_row(keys, shares, row, y);
    checkasm_stop();
    checkasm_expect_pixels(row->out);
}

static void attach_keys(void *state)
{
    static const uj_key_stages probes = {filter_row};
    uj_keys *keys = state;
    real_keys = keys->stages;
    keys->stages = &probes;
}

static void attach(void *state)
{
    static const uj_lutaa_stages probes = {track_edges, weigh_rows, weigh_columns};
    uj_lutaa *l = state;
    real = l->stages;
    l->stages = &probes;
    attach_keys(&l->keys);
    checkasm_attach_edges(&l->edges);
}

CHECKASM_FAMILY(lutaa, .engine = &uj_lutaa_engine, .attach = attach)
CHECKASM_FAMILY(lutaa_3x3, .engine = &uj_lutaa_3x3_engine, .attach = attach_keys)
