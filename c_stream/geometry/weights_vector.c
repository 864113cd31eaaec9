/* The vector paths. Whole vectors find each pixel's axis and weights. Few have any, so those are
 * packed into batches for blend/sparse.h. */
#include "c_stream/blend/sparse.h"
#include "c_stream/simd/pixels.h"
#include "geometry.h"

/* The weights of a vector of pixels, as in a batch. */
typedef struct {
    uint64_t changed; /* a bit for each */
    uint16_t before[UJ_LANES], after[UJ_LANES];
} choices;

UJ_INLINE void choose(choices *c, unsigned half, uj_u16 sideways, uj_u16 before, uj_u16 after)
{
    const unsigned lane = half * UJ_WIDE_LANES;
    uj_store_u16(c->before + lane, before | (sideways & UJ_SIDEWAYS));
    uj_store_u16(c->after + lane, after);
    c->changed = (half ? c->changed : 0) | uj_nonzero_u16(before | after) << lane;
}

static void flush(const uj_geometry *g, uj_queue *q)
{
    UJ_ON_PATH(uj_sparse_stages).blend_axes(&g->row, uj_batch_of(q, q->batch.count));
    q->batch.count = 0;
}

/* Takes those of a vector's pixels that change, and lie before `end`. */
UJ_INLINE void enqueue(const uj_geometry *g, uj_queue *q, size_t first, size_t end,
                       const choices *c, bool drops_flat)
{
    const uint64_t inside = ((uint64_t)1 << uj_min((uint32_t)(end - first), UJ_LANES)) - 1;
    size_t count = q->batch.count;
    for (uint64_t left = c->changed & inside; left; left &= left - 1) {
        const size_t lane = uj_ctz(left);
        const uint16_t before = c->before[lane];
        q->x[count] = (uint16_t)(first + lane);
        q->batch.weights[0][count] = before;
        q->batch.weights[1][count] = c->after[lane];
        count += !(drops_flat && uj_geometry_is_flat(&g->row, first + lane, before & UJ_SIDEWAYS,
                                                     before % UJ_SIDEWAYS));
    }
    q->batch.count = count;
    if (count + UJ_LANES > UJ_BATCH_CAPACITY)
        flush(g, q);
}

/* ---- DEAA ---- */

UJ_INLINE uj_u8 distances_at(const uint8_t *at, unsigned side, bool packed)
{
    if (packed) {
        const uj_u16 codes = uj_load_u16(at) >> 2 * uj_deaa_place(side) & 0x0303;
        return (uj_u8)(codes * UJ_PACKED_STEP);
    }
    uj_u8 planes[UJ_SIDES];
    uj_load_deinterleaved(at, UJ_SIDES, planes);
    return planes[uj_deaa_place(side)];
}

/* Whether a vector of pixels, and those around them, are all without an edge. */
UJ_INLINE bool is_blank(uj_three_rows plane, size_t x, size_t size)
{
    uj_u16 all = ~(uj_u16){0};
#pragma GCC unroll 4
    for (size_t at = 0; at < size * UJ_LANES; at += UJ_LANES) {
#pragma GCC unroll 4
        for (unsigned side = 0; side < UJ_SIDES; side++)
            all &= uj_load_u16(uj_neighbor(plane, x, side, size) + at);
    }
    return !uj_any_u16(~all);
}

/* uj_deaa_differ. */
UJ_INLINE void drop_faint_sides(const uj_geometry *g, size_t x, uj_u8 reaches[UJ_SIDES],
                                unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    uj_u8 own[UJ_CHANNELS], other[UJ_CHANNELS];
    uj_load_premultiplied_planes(g->row.in.own + x * size, format, own);
    for (unsigned side = 0; side < UJ_SIDES; side++) {
        uj_load_premultiplied_planes(uj_neighbor(g->row.in, x, side, size), format, other);
        uj_u8 largest = {0};
        for (unsigned c = 0; c < (uj_has_alpha(format) ? UJ_CHANNELS : UJ_COLORS); c++)
            largest = uj_max_u8(largest, uj_abs_diff_u8(own[c], other[c]));
        reaches[side] |= (uj_u8)(largest <= (uint8_t)(g->least - 1));
    }
}

/* uj_deaa_weight. */
UJ_INLINE uj_u16 weights_of(uj_u16 reaches)
{
    return uj_sub_sat_u16(uj_splat_u16(UJ_NO_EDGE), reaches + reaches) * 257 >> 2;
}

/* uj_deaa_choice. */
static void deaa_vector(const uj_geometry *g, uj_queue *q, size_t x, size_t end,
                        uj_u8 reaches[UJ_SIDES])
{
    UJ_FOR_FORMAT(g->row.format, drop_faint_sides, g, x, reaches)
    choices c;
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; half++) {
        const uj_u16 up = uj_widen_half(reaches[UJ_UP], half),
                     down = uj_widen_half(reaches[UJ_DOWN], half),
                     left = uj_widen_half(reaches[UJ_LEFT], half),
                     right = uj_widen_half(reaches[UJ_RIGHT], half);
        const uj_u16 upright = (uj_u16)((uj_i16)(left + right) > (uj_i16)(up + down));
        choose(&c, half, ~upright, weights_of(uj_select_u16(upright, up, left)),
               weights_of(uj_select_u16(upright, down, right)));
    }
    enqueue(g, q, x, end, &c, false);
}

UJ_INLINE void deaa_as(const uj_geometry *g, uj_queue *q, size_t first, size_t end, bool packed)
{
    const size_t size = packed ? 1 : UJ_SIDES;
    const uj_three_rows plane = g->plane;
    for (size_t x = first; x < end; x += UJ_LANES) {
        if (is_blank(plane, x, size))
            continue;
        uj_u8 reaches[UJ_SIDES];
#pragma GCC unroll 4
        for (unsigned side = 0; side < UJ_SIDES; side++) {
            const uj_u8 back =
                distances_at(uj_neighbor(plane, x, side, size), uj_opposite(side), packed);
            reaches[side] = uj_min_u8(distances_at(plane.own + x * size, side, packed),
                                      ~back | (uj_u8)(back == UJ_NO_EDGE));
        }
        deaa_vector(g, q, x, end, reaches);
    }
}

static void deaa(const uj_geometry *g, size_t first, size_t end)
{
    uj_queue q;
    q.batch.count = 0;
    if (g->packed)
        deaa_as(g, &q, first, end, true);
    else
        deaa_as(g, &q, first, end, false);
    flush(g, &q);
}

/* ---- GBAA ---- */

UJ_INLINE uj_u16 is_below(uj_u16 a, uint16_t limit)
{
    return (uj_u16)(uj_min_u16(a, uj_splat_u16(limit - 1)) == a);
}

/* uj_gbaa_choice, as far as its `edge`. */
UJ_INLINE uj_u16 find_edges(uj_three_rows plane, size_t x)
{
    const size_t size = sizeof(uint16_t);
    uj_u16 edge = {0};
#pragma GCC unroll 4
    for (unsigned turn = 0; turn < UJ_SIDES; turn++) {
        const unsigned side = turn ^ UJ_LEFT;
        const uj_u16 share = (uj_load_u16(uj_neighbor(plane, x, side, size)) & UJ_OFFSET_FIELDS) -
                             (uint16_t)(uj_offset_towards(uj_opposite(side)) | UJ_OFFSET_HALF);
        edge = uj_select_u16(is_below(share - 1, UJ_OFFSET_HALF - 2),
                             share | (uint16_t)uj_offset_towards(side), edge);
    }
    const uj_u16 own = uj_load_u16(plane.own + x * size), magnitude = own & UJ_OFFSET_MAGNITUDE;
    return uj_select_u16(is_below(magnitude, UJ_OFFSET_HALF),
                         own - magnitude + (UJ_OFFSET_HALF - magnitude), edge);
}

static void gbaa(const uj_geometry *g, size_t first, size_t end)
{
    const uj_three_rows plane = g->plane;
    const bool has_alpha = uj_has_alpha(g->row.format);
    uj_queue q;
    q.batch.count = 0;
    for (size_t x = first; x < end; x += UJ_LANES) {
        const uj_u16 edges[] = {find_edges(plane, x), find_edges(plane, x + UJ_WIDE_LANES)};
        if (!uj_any_u16(edges[0] | edges[1]))
            continue;
        choices c;
#pragma GCC unroll 2
        for (unsigned half = 0; half < 2; half++) {
            const uj_u16 weight = (edges[half] & UJ_OFFSET_MAGNITUDE) << UJ_SHARE_TO_WEIGHT;
            const uj_u16 positive = (uj_u16)((edges[half] & UJ_OFFSET_NEGATIVE) == 0);
            choose(&c, half, (uj_u16)((edges[half] & UJ_OFFSET_VERTICAL) == 0), weight & ~positive,
                   weight & positive);
        }
        enqueue(g, &q, x, end, &c, has_alpha);
    }
    flush(g, &q);
}

const uj_geometry_stages UJ_ON_PATH(uj_geometry_stages) = {deaa, gbaa};
