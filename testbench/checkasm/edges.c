#include "c_stream/edges/edges.h"
#include "checkasm.h"

static const uj_edge_stages *real;

static uint32_t new_bit(const uj_edges *e, size_t kind, size_t x)
{
    return uj_bit_at(uj_edge_bits(e, e->reach_y, kind), (ptrdiff_t)x);
}

/* The bits past the width must be 0. */
#define EDGE_PROBE(stage)                                                                          \
    static void stage(uj_edges *e, const uj_line_buffer *lines, int32_t y)                         \
    {                                                                                              \
        RUN(stage, e, lines, y);                                                                   \
        EXPECT("left edge", uj_round_up(e->width, UJ_WORD_BITS), new_bit(e, UJ_LEFTS, x));         \
        EXPECT("top edge", uj_round_up(e->width, UJ_WORD_BITS), new_bit(e, UJ_TOPS, x));           \
    }
EDGE_PROBE(detect_edges)
EDGE_PROBE(predicate_edges)
EDGE_PROBE(add_surface_edges)

/* A boundary that is no edge may have either sign. */
static void find_signs(uj_edges *e, const uj_line_buffer *lines, int32_t y)
{
    RUN(find_signs, e, lines, y);
    EXPECT("left sign", e->width, new_bit(e, UJ_LEFTS, x) & new_bit(e, UJ_LEFT_SIGNS, x));
    EXPECT("top sign", e->width, new_bit(e, UJ_TOPS, x) & new_bit(e, UJ_TOP_SIGNS, x));
}

static void find_runs(uj_edges *e)
{
    RUN(find_runs, e);
    EXPECT("vertical join", e->width, new_bit(e, UJ_JOINS, x));
    EXPECT("horizontal join", e->width, uj_bit_at(e->joined_along, (ptrdiff_t)x));
    EXPECT("end code", e->width + 1, e->codes[x]);
}

void checkasm_attach_edges(uj_edges *edges)
{
    static const uj_edge_stages probes = {detect_edges, predicate_edges, add_surface_edges,
                                          find_signs, find_runs};
    real = edges->stages;
    edges->stages = &probes;
}
