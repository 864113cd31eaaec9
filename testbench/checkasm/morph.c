#include "c_stream/morph/samples.h"
#include "checkasm.h"

static const uj_morph_stages *real;

/* The vector paths keep flags above each gain. */
static void solve_heights(uj_morph *m, const uj_line_buffer *lines, int32_t y)
{
    enum { GAIN = (1 << UJ_HEIGHT_BITS) - 1 };
    RUN(solve_heights, m, lines, y);
    EXPECT("top gain", m->edges.width, uj_top_gains(m, m->edges.reach_y)[x] & GAIN);
    EXPECT("left gain", m->edges.width, m->row_gains[2 * x + 1] & GAIN);
}

static void expect_row_shares(const uj_edges *e)
{
    EXPECT("share above the edge", e->width, e->shares.down[x]);
    EXPECT("share below the edge", e->width, e->shares.next_up[x]);
}

static void weigh_diagonals(uj_morph *m)
{
    RUN(weigh_diagonals, m);
    EXPECT("diagonal", m->edges.width, uj_bit_at(m->diagonal, (ptrdiff_t)x));
    expect_row_shares(&m->edges);
}

static void weigh_rows(uj_morph *m)
{
    const uj_shares *s = &m->edges.shares;
    RUN(weigh_rows, m);
    expect_row_shares(&m->edges);
    EXPECT("length", m->lengths_below ? m->edges.width : 0,
           s->down[x] | s->next_up[x] ? m->lengths_below[x] : 0);
}

static void weigh_columns(uj_morph *m)
{
    const uint16_t *shares = m->edges.shares.sideways;
    RUN(weigh_columns, m);
    EXPECT("share left of the edge", m->edges.width, shares[2 * x]);
    EXPECT("share right of the edge", m->edges.width, shares[2 * x + 1]);
    EXPECT("length", m->lengths_left ? m->edges.width : 0,
           shares[2 * x] | shares[2 * x + 1] ? m->lengths_left[x] : 0);
}

static void expect_cleared(const uj_edges *e)
{
    const uj_shares *s = &e->shares;
    EXPECT("share left over", e->width,
           s->up[x] | s->down[x] | s->sideways[2 * x] | s->sideways[2 * x + 1]);
}

static void blend(uj_morph *m, const uj_blend_row *row)
{
    RUN(blend, m, row);
    checkasm_expect_pixels(row->out);
    expect_cleared(&m->edges);
}

static void blend_samples(uj_morph *m, const uj_blend_row *rows)
{
    RUN(blend_samples, m, rows);
    checkasm_expect_pixels(rows->out);
    expect_cleared(&m[0].edges);
    expect_cleared(&m[1].edges);
}

static void attach(void *state)
{
    static const uj_morph_stages probes = {solve_heights, weigh_rows, weigh_diagonals,
                                           weigh_columns, blend,      blend_samples};
    uj_morph *m = state;
    real = m->stages;
    m->stages = &probes;
    checkasm_attach_edges(&m->edges);
}

static void attach_samples(void *state)
{
    uj_samples *samples = state;
    for (unsigned i = 0; i < uj_sample_count(samples); i++)
        attach(&samples->morphs[i]);
}

CHECKASM_FAMILY(morph, .engine = &uj_morph_engine, .attach = attach)
CHECKASM_FAMILY(samples, .engine = &uj_samples_engine, .attach = attach_samples)
