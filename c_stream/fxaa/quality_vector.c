/* FXAA Quality's choice of partner and share on the vector paths: kernels/fxaa.h, lane by lane.
 *
 * Edges come in clusters, and gathering them is slow, so a vector with any edge is worked through
 * whole. Each lane reads the probes of all four sides, and keeps its own. */
#include "c_stream/simd/pixels.h"
#include "quality.h"

UJ_INLINE uj_i16 pick(uj_i16 mask, uj_i16 a, uj_i16 b)
{
    return (uj_i16)uj_select_u8((uj_u8)mask, (uj_u8)a, (uj_u8)b);
}

/* ---- Lumas and corners ---- */

/* uj_fxaa_luma of a vector of pixels in memory, as two vectors. */
UJ_INLINE void load_lumas(const uint8_t *at, unjag_format format, uj_i16 lumas[2])
{
    uj_u8 planes[UJ_CHANNELS];
    uj_load_premultiplied_planes(at, format, planes);
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; half++) {
        uj_u16 luma = uj_luma_lanes(uj_widen_half(planes[UJ_RED], half),
                                    uj_widen_half(planes[UJ_GREEN], half),
                                    uj_widen_half(planes[UJ_BLUE], half), UJ_REC_601);
        if (uj_has_alpha(format))
            luma -= uj_widen_half(~planes[UJ_ALPHA], half) << (UJ_DELTA_FRACTION - 1);
        lumas[half] = (uj_i16)luma;
    }
}

UJ_INLINE void find_lumas(int16_t *lumas, const uint8_t *pixels, size_t count,
                          uj_prefetch_colors prefetch, unjag_format format)
{
    for (size_t x = 0; x < count; x += UJ_LANES) {
        uj_i16 halves[2];
        uj_prefetch_pixels(prefetch, x, format);
        load_lumas(pixels + x * uj_pixel_size(format), format, halves);
        uj_store_i16(lumas + x, halves[0]);
        uj_store_i16(lumas + x + UJ_WIDE_LANES, halves[1]);
    }
}

static void take_lumas(const uj_quality *quality, const uj_line_buffer *lines)
{
    const int32_t y = lines->newest;
    const ptrdiff_t width = quality->width;
    if (y > lines->height)
        return;
    int16_t *own = uj_quality_row(&quality->lumas, y);
    if (y < lines->height) {
        UJ_FOR_FORMAT(quality->format, find_lumas, own, uj_line_at(lines, y), quality->width,
                      uj_colors_to_prefetch(lines));
        for (ptrdiff_t x = 0; x < UJ_QUALITY_MARGIN; x += UJ_WIDE_LANES) {
            uj_store_i16(own - UJ_QUALITY_MARGIN + x, uj_splat_i16(own[0]));
            uj_store_i16(own + width + x, uj_splat_i16(own[width - 1]));
        }
    }
    const int16_t *above = uj_quality_row(&quality->lumas, y - 1);
    int16_t *corners = uj_quality_row(&quality->corners, y);
    for (ptrdiff_t x = -UJ_QUALITY_MARGIN; x < width + UJ_QUALITY_MARGIN; x += UJ_WIDE_LANES)
        uj_store_i16(corners + x, uj_load_i16(above + x) + uj_load_i16(above + x + 1) +
                                      uj_load_i16(own + x) + uj_load_i16(own + x + 1));
}

/* ---- The edge through each pixel ---- */

typedef struct {
    const int16_t *above, *own, *below;
} luma_rows;

typedef struct {
    luma_rows lumas;
    const int16_t *top_corners, *bottom_corners;
    /* The corners that a probe reads above the row and below it. */
    const int16_t *probed[UJ_FXAA_MOST_PROBES][2];
} rows;

typedef struct {
    uj_i16 nw, n, ne, w, m, e, sw, s, se;
} lumas;

UJ_INLINE lumas lumas_at(const luma_rows *r, ptrdiff_t x)
{
    return (lumas){
        uj_load_i16(r->above + x - 1), uj_load_i16(r->above + x), uj_load_i16(r->above + x + 1),
        uj_load_i16(r->own + x - 1),   uj_load_i16(r->own + x),   uj_load_i16(r->own + x + 1),
        uj_load_i16(r->below + x - 1), uj_load_i16(r->below + x), uj_load_i16(r->below + x + 1)};
}

/* uj_fxaa_range. */
UJ_INLINE uj_i16 range_of(const lumas *l, uj_fxaa_settings settings)
{
    const uj_i16 high =
        uj_max_i16(l->m, uj_max_i16(uj_max_i16(l->n, l->s), uj_max_i16(l->w, l->e)));
    const uj_i16 low = uj_min_i16(l->m, uj_min_i16(uj_min_i16(l->n, l->s), uj_min_i16(l->w, l->e)));
    const uj_i16 least =
        uj_max_i16(uj_mul_round_i16(high, uj_splat_i16((int16_t)(settings.ratio << 3))),
                   uj_splat_i16((int16_t)settings.least));
    return (high - low) & ~(least > high - low);
}

/* Lanes of ones, for the bits of uj_fxaa_side. */
typedef struct {
    uj_i16 sideways, after;
} sides;

typedef struct {
    sides side;
    uj_u16 level;    /* what a probe reads where the edge goes on unchanged */
    uj_i16 gradient; /* from the pixel to its partner */
} boundary;

UJ_INLINE uj_u16 bend(uj_i16 before, uj_i16 middle, uj_i16 after)
{
    return (uj_u16)uj_abs_i16((uj_i16)((uj_u16)before + (uj_u16)after - 2 * (uj_u16)middle));
}

UJ_INLINE boundary boundary_of(const lumas *l)
{
    /* Each axis's sum needs all 16 bits, so like terms are subtracted first. */
    const uj_i16 outer = (uj_i16)(bend(l->nw, l->w, l->sw) + bend(l->ne, l->e, l->se) -
                                  bend(l->nw, l->n, l->ne) - bend(l->sw, l->s, l->se));
    const uj_i16 middle = (uj_i16)(bend(l->w, l->m, l->e) - bend(l->n, l->m, l->s));
    const uj_i16 sideways = middle + middle > outer;
    const uj_i16 to_before = pick(sideways, l->w, l->n) - l->m;
    const uj_i16 to_after = pick(sideways, l->e, l->s) - l->m;
    const uj_i16 after = uj_abs_i16(to_after) > uj_abs_i16(to_before);
    const uj_i16 gradient = pick(after, to_after, to_before);
    return (boundary){{sideways, after}, 4 * (uj_u16)l->m + 2 * (uj_u16)gradient, gradient};
}

/* ---- The search for its ends ---- */

/* The corner on each lane's boundary, half a pixel short of a distance that is whole, or at one
 * that is not. */
UJ_INLINE uj_i16 corner_at(const rows *r, ptrdiff_t x, sides side, uint32_t preset, unsigned probe,
                           bool forth)
{
    const ptrdiff_t steps = (uj_fxaa_distance(preset, probe) - 1) / 2;
    const ptrdiff_t along = forth ? x + steps : x - 1 - steps;
    const int16_t *across = r->probed[probe][forth] + x;
    return pick(side.sideways, pick(side.after, uj_load_i16(across), uj_load_i16(across - 1)),
                pick(side.after, uj_load_i16(r->bottom_corners + along),
                     uj_load_i16(r->top_corners + along)));
}

/* uj_fxaa_probe, for every probe each way. The low bit of each end says only that luma falls. */
UJ_INLINE void find_ends(const rows *r, ptrdiff_t x, const boundary *b, uj_i16 range,
                         uint32_t preset, uj_u16 ends[2])
{
    enum { PROBES_BETWEEN_EXITS = 4 };
    const uj_i16 least_change = uj_abs_i16(b->gradient);
    uj_u16 changes[2] = {{0}, {0}};
    ends[0] = ends[1] = uj_splat_u16(uj_fxaa_end_beyond(preset));
#pragma GCC unroll 4
    for (unsigned probe = 0; probe < uj_fxaa_probes(preset); probe++) {
        const uint32_t distance = uj_fxaa_distance(preset, probe);
        if (probe > 0 && probe % PROBES_BETWEEN_EXITS == 0 &&
            !uj_any_u16((uj_u16)((range > 0) &
                                 ((uj_i16)uj_max_u16(ends[0], ends[1]) > (int16_t)(2 * distance)))))
            break;
#pragma GCC unroll 2
        for (unsigned forth = 0; forth < 2; forth++) {
            /* A corner is the mean of the whole distances on either side of it. */
            const uj_u16 change = (uj_u16)corner_at(r, x, b->side, preset, probe, forth) - b->level;
            changes[forth] = distance % 2 ? change : 2 * change - changes[forth];
            const uj_u16 goes_on = (uj_u16)(least_change > uj_abs_i16((uj_i16)changes[forth]));
            ends[forth] =
                uj_min_u16(ends[forth], goes_on | (uint16_t)(2 * distance) | changes[forth] >> 15);
        }
    }
}

/* ---- Detail of a single pixel ---- */

/* How far each pixel stands from the mean around it, times 3. */
UJ_INLINE uj_u16 detail_of(const lumas *l)
{
    enum { BIAS = 1 << 14 }; /* makes the sum positive, which needs all 16 bits */
    const uj_i16 diagonals = (l->nw + l->sw) + (l->ne + l->se);
    const uj_u16 six_means =
        (uj_u16)((l->n + l->s) + (l->w + l->e)) + (uj_u16)(diagonals >> 1) + (BIAS + 1);
    return (uj_u16)uj_abs_i16((uj_i16)(six_means >> 1) - BIAS / 2 - 3 * l->m);
}

/* ---- The shares ---- */

/* All that a vector's shares are made from. */
typedef struct {
    uj_u16 ends[2];
    uj_u16 detail;
    uj_i16 side; /* with the top bit set if the partner is the brighter */
} findings;

/* The divisions of uj_fxaa_edge_share and uj_fxaa_subpixel_share, under way. */
typedef struct {
    /* The edge's remainder fits the high byte, so its quotient grows in the low one. */
    uj_u16 edge, edge_step;
    uj_u16 rest, whole, zeros; /* the detail's; its quotient is kept inverted */
} divisions;

UJ_INLINE divisions start_divisions(const findings *f, uj_u16 range)
{
    const uj_u16 back = f->ends[0] >> 1, forth = f->ends[1] >> 1, length = back + forth;
    const uj_u16 lead = (uj_u16)uj_abs_i16((uj_i16)(back - forth));
    return (divisions){.edge = lead << 8 | length >> 1,
                       .edge_step = 1 - (length << 8),
                       .rest = uj_min_u16(f->detail, 3 * range),
                       .whole = 3 * range,
                       .zeros = {0}};
}

UJ_INLINE void divide(divisions *d, unsigned bit)
{
    const uj_u16 trial = d->rest + d->rest - d->whole;
    d->zeros += d->zeros + (trial >> 15);
    d->rest = uj_min_u16(d->rest + d->rest, trial);
    if (bit < UJ_FXAA_EDGE_BITS - 1) /* half of the length, in the dividend, does the rounding */
        d->edge = uj_min_u16(d->edge + d->edge, d->edge + d->edge + d->edge_step);
}

UJ_INLINE uj_u16 edge_share(const findings *f, const divisions *d)
{
    const uj_i16 cuts = ((uj_i16)(uj_min_u16(f->ends[0], f->ends[1]) << 15) ^ f->side) >> 15;
    return (d->edge & 255 & (uj_u16)cuts) << (UJ_SHARE_BITS - UJ_FXAA_EDGE_BITS);
}

UJ_INLINE uj_u16 subpixel_share(const divisions *d, uint32_t subpixel)
{
    const uj_u16 complement = (2 * d->zeros + 1) << (15 - UJ_FXAA_DETAIL_BITS), c = -complement;
    const uj_u16 square = uj_mul_high_u16(c, c);
    const uj_u16 smooth = square + 2 * uj_mul_high_u16(square, complement);
    return uj_mul_high_u16(uj_mul_high_u16(smooth, smooth), uj_splat_u16(subpixel));
}

/* ---- A row ---- */

enum {
    CAPACITY = 32,   /* for vectors with edges, which are listed on the stack */
    INTERLEAVED = 2, /* a division is one long chain, so vectors take turns */
};

typedef struct {
    size_t count;
    uint16_t x[CAPACITY];
    findings found[CAPACITY];
} batch;

/* Leaves each pixel's range as its choice, and lists the vectors that have any, from pixel x until
 * the batch is full. Returns where it stopped. */
static size_t find_ranges(const uj_quality *quality, const rows *r, size_t x, batch *b)
{
    const uj_fxaa_settings settings = quality->settings;
    const luma_rows near = r->lumas;
    uint16_t *choices = quality->choices;
    size_t count = 0;
    for (const size_t width = quality->width; x < width && count < CAPACITY; x += UJ_WIDE_LANES) {
        const lumas l = lumas_at(&near, (ptrdiff_t)x);
        const uj_i16 range = range_of(&l, settings);
        uj_store_i16(choices + x, range);
        b->x[count] = (uint16_t)x;
        count += uj_any_u16((uj_u16)range);
    }
    b->count = count;
    return x;
}

UJ_INLINE void search(const uint16_t *ranges, const rows *r, batch *b, uint32_t preset)
{
    for (size_t i = 0, count = b->count; i < count; i++) {
        const ptrdiff_t x = b->x[i];
        const lumas l = lumas_at(&r->lumas, x);
        const boundary edge = boundary_of(&l);
        findings f;
        f.detail = detail_of(&l);
        f.side = (edge.side.sideways & UJ_FXAA_SIDEWAYS) | (edge.side.after & UJ_FXAA_AFTER) |
                 (-edge.gradient & INT16_MIN);
        find_ends(r, x, &edge, uj_load_i16(ranges + x), preset, f.ends);
        b->found[i] = f;
    }
}

/* Replaces the batch's ranges with their choices. */
static void weigh(uint16_t *choices, const batch *b, uint32_t subpixel)
{
    for (size_t i = 0, count = b->count; i < count; i += INTERLEAVED) {
        size_t at[INTERLEAVED];
        uj_u16 ranges[INTERLEAVED];
        divisions d[INTERLEAVED];
#pragma GCC unroll 4
        for (unsigned n = 0; n < INTERLEAVED; n++) {
            at[n] = i + n < count ? i + n : i;
            ranges[n] = uj_load_u16(choices + b->x[at[n]]);
            d[n] = start_divisions(&b->found[at[n]], ranges[n]);
        }
#pragma GCC unroll 16
        for (unsigned bit = 0; bit < UJ_FXAA_DETAIL_BITS; bit++)
#pragma GCC unroll 4
            for (unsigned n = 0; n < INTERLEAVED; n++)
                divide(&d[n], bit);
#pragma GCC unroll 4
        for (unsigned n = 0; n < INTERLEAVED; n++) {
            const findings *f = &b->found[at[n]];
            const uj_u16 share = uj_max_u16(edge_share(f, &d[n]), subpixel_share(&d[n], subpixel));
            uj_store_i16(choices + b->x[at[n]],
                         ((uj_i16)(share << UJ_SHARE_TO_WEIGHT) | (f->side & INT16_MAX)) &
                             ((uj_i16)ranges[n] > 0));
        }
    }
}

static void filter_row(const uj_quality *quality, const uj_line_buffer *lines, int32_t y,
                       uint8_t *out)
{
    const uint32_t preset = quality->preset;
    /* Not cleared: GCC would do that with 512-bit stores, which slow the clock. */
    rows r;
    r.lumas =
        (luma_rows){uj_quality_row(&quality->lumas, y - 1), uj_quality_row(&quality->lumas, y),
                    uj_quality_row(&quality->lumas, y + 1)};
    r.top_corners = uj_quality_row(&quality->corners, y);
    r.bottom_corners = uj_quality_row(&quality->corners, y + 1);
    for (unsigned probe = 0; probe < uj_fxaa_probes(preset); probe++) {
        const int32_t steps = (int32_t)(uj_fxaa_distance(preset, probe) - 1) / 2;
        r.probed[probe][0] = uj_quality_row(&quality->corners, y - steps);
        r.probed[probe][1] = uj_quality_row(&quality->corners, y + 1 + steps);
    }

    for (size_t x = 0; x < quality->width;) {
        batch b;
        x = find_ranges(quality, &r, x, &b);
        if (preset == 12) /* the default has code of its own */
            search(quality->choices, &r, &b, 12);
        else
            search(quality->choices, &r, &b, preset);
        weigh(quality->choices, &b, quality->settings.subpixel);
    }
    const uj_mixing_rows colors = uj_mixing_rows_at(lines, y, out);
    UJ_ON_PATH(uj_quality_mix_row)(quality, &colors);
}

const uj_quality_stages UJ_ON_PATH(uj_quality_stages) = {take_lumas, filter_row};
