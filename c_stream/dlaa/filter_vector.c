/* The vector weights and blend: kernels/dlaa.h, lane by lane. A row goes in batches of vectors. One
 * loop finds which of them have each kind of edge, and each later loop visits only those, so that
 * no branch hangs on the picture. */
#include "lanes.h"

enum { X, Y, AXES };
enum { BATCH_VECTORS = 32, BATCH_PIXELS = BATCH_VECTORS * UJ_WIDE_LANES };

/* A copy of what the loops need, which their byte stores cannot alias. */
typedef struct {
    uj_u16 factor, most_bend, floor, lead;
    size_t pitch;
    const uint8_t *own, *column[UJ_ARM_PIXELS];
    const uint16_t *intensities, *intensities_above, *intensities_below, *column_intensities;
    const uint16_t *strengths, *fours, *column_strengths;
    bool soft, long_edges;
    const uj_dlaa *dlaa;
    const uj_line_buffer *lines;
    int32_t y;
    uint8_t *out;
} rows;

/* uj_dlaa_axis. */
typedef struct {
    uj_i16 blur, long_edge, before, after;
} axis_lanes;

/* One vector of pixels on its way through the passes. */
typedef struct {
    uj_u16 excess[AXES], length[AXES];
    uj_u16 light[UJ_COLORS];
    axis_lanes weights[AXES]; /* kept only for formats with alpha */
} progress;

typedef struct {
    size_t first;                           /* the pixel at which it starts */
    uint32_t short_edges, long_edges[AXES]; /* a bit for each vector that has one */
    progress at[BATCH_VECTORS];
} batch;

UJ_INLINE size_t start_of(const batch *b, unsigned vector)
{
    return b->first + (size_t)vector * UJ_WIDE_LANES;
}

UJ_INLINE unsigned colors_among(unsigned count)
{
    return uj_min(count, UJ_COLORS);
}

UJ_INLINE void load_own(const rows *r, size_t x, uj_u16 own[UJ_CHANNELS], unsigned count)
{
#pragma GCC unroll 4
    for (unsigned c = 0; c < count; c++)
        own[c] = uj_widen(r->own + c * r->pitch + x);
}

/* Plane c of one of the pixels along an axis. */
UJ_INLINE uj_u16 arm(const rows *r, size_t x, unsigned c, unsigned axis, unsigned pixel)
{
    return uj_widen((axis == X ? r->own + uj_dlaa_step(pixel) : r->column[pixel]) + c * r->pitch +
                    x);
}

UJ_INLINE uj_u16 arm_sum(const rows *r, size_t x, unsigned c, unsigned axis, bool far)
{
    const uj_u16 near = arm(r, x, c, axis, UJ_BEFORE) + arm(r, x, c, axis, UJ_AFTER);
    return far ? near + arm(r, x, c, axis, UJ_FAR_BEFORE) + arm(r, x, c, axis, UJ_FAR_AFTER) : near;
}

UJ_INLINE uj_i16 weight_of(uj_u16 ratio)
{
    const unsigned spare = UJ_WEIGHT_BITS - UJ_DLAA_RATIO_BITS;
    return (uj_i16)(ratio << spare | ratio >> (UJ_DLAA_RATIO_BITS - spare));
}

/* uj_dlaa_ratio, for a whole that is above 0 and below 2^15. */
UJ_INLINE uj_i16 ratio(uj_u16 part, uj_u16 whole)
{
    return weight_of(uj_divide_lanes(part, whole, UJ_DLAA_RATIO_BITS));
}

/* Likewise in half the steps, for a part below a whole that is a multiple of 16 below 2^14. With
 * both doubled, five bits of the ratio at a time can gather below the remainder. */
UJ_INLINE uj_i16 ratio_of_coarse_whole(uj_u16 part, uj_u16 whole)
{
    enum { GATHERED = UJ_DLAA_RATIO_BITS / 2, LOW = (1 << GATHERED) - 1 };
    const uj_u16 step = 2 * whole - 1;
    uj_u16 rest = 2 * part, bits = {0};
#pragma GCC unroll 2
    for (unsigned round = 0; round < 2; round++) {
#pragma GCC unroll 8
        for (unsigned bit = 0; bit < GATHERED; bit++)
            rest = uj_min_u16(rest + rest, rest + rest - step);
        bits = bits << GATHERED | (rest & LOW);
        rest &= (uint16_t)~LOW;
    }
    return weight_of(bits);
}

UJ_INLINE uj_u16 light_of(uj_u16 levels)
{
    return levels << UJ_GAMMA_SHIFT;
}

/* uj_dlaa_excess of uj_dlaa_bend across an axis. The sharp variant's bend is worked out halved. */
UJ_INLINE uj_u16 find_excess(const rows *r, size_t x, const uj_u16 own[], unsigned axis,
                             unsigned count, bool soft)
{
    uj_u16 high_pass[UJ_CHANNELS];
#pragma GCC unroll 4
    for (unsigned c = 0; c < count; c++)
        high_pass[c] = (uj_u16)uj_abs_i16(
            (uj_i16)(arm_sum(r, x, c, !axis, soft) - (own[c] << (soft ? 2 : 1))));
    const uj_u16 bend = uj_min_u16(uj_dlaa_weigh_planes(high_pass, count), r->most_bend);
    return uj_sub_sat_u16(bend * r->factor, r->floor);
}

/* Mixes `light` with uj_dlaa_blur, and returns uj_dlaa_blur_weight. */
UJ_INLINE uj_i16 blur_along(const rows *r, size_t x, const uj_u16 own[], unsigned axis,
                            uj_u16 excess, uj_u16 light[], unsigned count)
{
    uj_u16 sums[UJ_CHANNELS];
#pragma GCC unroll 4
    for (unsigned c = 0; c < count; c++)
        sums[c] = arm_sum(r, x, c, axis, true);
    const uj_u16 brightness =
        2 * (uj_dlaa_weigh_planes(sums, count) + 2 * uj_dlaa_weigh_planes(own, count));
    const uj_u16 whole = uj_max_u16(brightness, uj_splat_u16(1));
    const uj_i16 weight = ratio(uj_min_u16(excess, whole), whole) >> (axis == Y && !r->soft);
#pragma GCC unroll 3
    for (unsigned c = 0; c < colors_among(count); c++) {
        const uj_u16 blur = uj_lerp_lanes(light_of(own[c]), sums[c] << (UJ_GAMMA_SHIFT - 2),
                                          (uj_i16)uj_splat_u16(UJ_DLAA_TWO_THIRDS));
        light[c] = uj_lerp_lanes(light[c], blur, weight);
    }
    return weight;
}

/* Each axis's uj_dlaa_length where one leads the other far enough, and otherwise 0. */
UJ_INLINE void find_lengths(const rows *r, size_t x, uj_u16 lengths[AXES])
{
    const uint16_t *fours = r->fours + x;
    const uj_u16 half = uj_splat_u16(UJ_DLAA_HALF_SUM);
    const uj_u16 along_x = uj_sub_sat_u16(uj_load_u16(fours - 8) + uj_load_u16(fours - 4) +
                                              uj_load_u16(fours + 1) + uj_load_u16(fours + 5),
                                          half);
    const uj_u16 along_y =
        uj_sub_sat_u16(uj_load_u16(r->column_strengths + x) - uj_load_u16(r->strengths + x), half);
    const uj_u16 leads = (uj_u16)(uj_abs_i16((uj_i16)(along_x - along_y)) > (uj_i16)r->lead);
    lengths[X] = along_x & leads;
    lengths[Y] = along_y & leads;
}

UJ_INLINE void find_edges(const rows *r, batch *b, size_t vectors, unsigned count, bool soft)
{
    uint32_t short_edges = 0, along_x = 0, along_y = 0;
    for (unsigned i = 0; i < vectors; i++) {
        const size_t x = start_of(b, i);
        progress *p = &b->at[i];
        uj_u16 own[UJ_CHANNELS];
        load_own(r, x, own, count);
#pragma GCC unroll 3
        for (unsigned c = 0; c < colors_among(count); c++)
            p->light[c] = light_of(own[c]);
        const uj_u16 excess_x = find_excess(r, x, own, X, count, soft);
        const uj_u16 excess_y = find_excess(r, x, own, Y, count, soft);
        p->excess[X] = excess_x, p->excess[Y] = excess_y;
        short_edges |= (uint32_t)uj_any_u16(excess_x | excess_y) << i;
        if (count == UJ_CHANNELS)
            p->weights[X] = p->weights[Y] = (axis_lanes){0};
        if (r->long_edges) {
            find_lengths(r, x, p->length);
            along_x |= (uint32_t)uj_any_u16(p->length[X]) << i;
            along_y |= (uint32_t)uj_any_u16(p->length[Y]) << i;
        }
    }
    b->short_edges = short_edges;
    b->long_edges[X] = along_x, b->long_edges[Y] = along_y;
}

UJ_INLINE void blur_short_edges(const rows *r, batch *b, unsigned count)
{
    for (uint32_t vectors = b->short_edges; vectors; vectors &= vectors - 1) {
        const size_t x = start_of(b, uj_ctz(vectors));
        progress *p = &b->at[uj_ctz(vectors)];
        uj_u16 own[UJ_CHANNELS];
        uj_u16 light[UJ_COLORS];
        load_own(r, x, own, count);
        uj_copy(light, p->light, colors_among(count) * sizeof *light);
        const uj_i16 blur_x = blur_along(r, x, own, X, p->excess[X], light, count);
        const uj_i16 blur_y = blur_along(r, x, own, Y, p->excess[Y], light, count);
        uj_copy(p->light, light, colors_among(count) * sizeof *light);
        if (count == UJ_CHANNELS)
            p->weights[X].blur = blur_x, p->weights[Y].blur = blur_y;
    }
}

/* uj_dlaa_neighbor_weight. */
UJ_INLINE uj_i16 neighbor_weight(uj_u16 own, uj_u16 neighbor, uj_u16 intensities, bool opaque)
{
    const uj_i16 to_mean = (uj_i16)(intensities - own * UJ_DLAA_LONG_PIXELS);
    const uj_i16 to_neighbor = (uj_i16)((neighbor - own) * UJ_DLAA_LONG_PIXELS);
    const uj_i16 part = uj_abs_i16(to_mean), whole = uj_abs_i16(to_neighbor);
    const uj_i16 between = ((to_mean ^ to_neighbor) >= 0) & (part < whole);
    return between & (opaque ? ratio_of_coarse_whole((uj_u16)part, (uj_u16)whole)
                             : ratio((uj_u16)part, (uj_u16)whole));
}

UJ_INLINE uj_u16 sum_along_row(const uint16_t *at)
{
    uj_u16 sum = {0};
#pragma GCC unroll 8
    for (int step = 1; step <= UJ_DLAA_LONG_REACH; step++)
        sum += uj_load_u16(at - step) + uj_load_u16(at + step);
    return sum;
}

/* Mixes the light with an axis's uj_dlaa_estimate. */
UJ_INLINE void follow_long_edge(const rows *r, size_t x, progress *p, unsigned axis, unsigned count)
{
    const bool opaque = count < UJ_CHANNELS;
    const uint16_t *at = r->intensities + x;
    const uj_u16 intensity = uj_load_u16(at);
    const uj_u16 sum =
        axis == X ? sum_along_row(at) : uj_load_u16(r->column_intensities + x) - intensity;
    const uj_i16 long_edge =
        (uj_i16)uj_mul_high_u16(2 * p->length[axis], uj_splat_u16(UJ_DLAA_SUM_TO_WEIGHT));
    const uj_i16 before = neighbor_weight(
        intensity, uj_load_u16(axis == X ? r->intensities_above + x : at - 1), sum, opaque);
    const uj_i16 after = neighbor_weight(
        intensity, uj_load_u16(axis == X ? r->intensities_below + x : at + 1), sum, opaque);
    uj_u16 own[UJ_CHANNELS];
    load_own(r, x, own, count);
#pragma GCC unroll 3
    for (unsigned c = 0; c < colors_among(count); c++) {
        uj_u16 estimate =
            uj_lerp_lanes(light_of(own[c]), light_of(arm(r, x, c, !axis, UJ_BEFORE)), before);
        estimate = uj_lerp_lanes(estimate, light_of(arm(r, x, c, !axis, UJ_AFTER)), after);
        p->light[c] = uj_lerp_lanes(p->light[c], estimate, long_edge);
    }
    if (count == UJ_CHANNELS)
        p->weights[axis] = (axis_lanes){p->weights[axis].blur, long_edge, before, after};
}

UJ_INLINE void follow_long_edges(const rows *r, batch *b, unsigned axis, unsigned count)
{
    for (uint32_t vectors = b->long_edges[axis]; vectors; vectors &= vectors - 1)
        follow_long_edge(r, start_of(b, uj_ctz(vectors)), &b->at[uj_ctz(vectors)], axis, count);
}

static uj_dlaa_axis axis_at(const axis_lanes *weights, unsigned lane)
{
    return (uj_dlaa_axis){(uint16_t)weights->blur[lane], (uint16_t)weights->long_edge[lane],
                          (uint16_t)weights->before[lane], (uint16_t)weights->after[lane]};
}

/* Blends the pixels that have weights and are not among opaque ones. Returns 255 in the lanes that
 * are among opaque ones, and 0 in the others. */
static uj_i16 blend_translucent(const rows *r, size_t x, const axis_lanes weights[AXES])
{
    const uj_u16 transparency = uj_widen(r->own + UJ_ALPHA * r->pitch + x) +
                                arm_sum(r, x, UJ_ALPHA, X, true) + arm_sum(r, x, UJ_ALPHA, Y, true);
    const uj_i16 opaque = transparency == 0;
    const uj_i16 any_weight =
        weights[X].blur | weights[Y].blur | weights[X].long_edge | weights[Y].long_edge;
    uint64_t lanes = uj_nonzero_u16((uj_u16)(any_weight & ~opaque));
    for (; lanes; lanes &= lanes - 1) {
        const unsigned lane = uj_ctz(lanes);
        const uj_dlaa_weights own = {axis_at(&weights[X], lane), axis_at(&weights[Y], lane)};
        if (x + lane < r->dlaa->width)
            uj_dlaa_blend_translucent(r->dlaa, r->lines, x + lane, r->y, &own, r->out);
    }
    return opaque & UJ_LEVEL_MAX;
}

UJ_INLINE uj_i16 level_of(uj_u16 light)
{
    return uj_mul_round_i16((uj_i16)light,
                            (uj_i16)uj_splat_u16(1 << (UJ_WEIGHT_BITS - UJ_GAMMA_SHIFT)));
}

/* uj_store_pixel for two vectors of light. With alpha, it stores only the lanes that are `taken`.
 */
UJ_INLINE void store_pixels(uint8_t *at, const progress pair[2], uj_u8 taken, unjag_format format)
{
    const unsigned size = (unsigned)uj_pixel_size(format);
    uj_u8 planes[UJ_CHANNELS], bytes[4];
#pragma GCC unroll 3
    for (unsigned c = 0; c < colors_among(uj_channel_count(format)); c++)
        planes[c] = uj_narrow(level_of(pair[0].light[c]), level_of(pair[1].light[c]));
    if (format == UNJAG_RGB565) {
        const uj_u8 green = uj_scale_levels(planes[UJ_GREEN], uj_splat_u8(63));
        bytes[0] = green << 5 | uj_scale_levels(planes[UJ_BLUE], uj_splat_u8(31));
        bytes[1] = green >> 3 | uj_scale_levels(planes[UJ_RED], uj_splat_u8(31)) << 3;
    } else if (uj_has_alpha(format)) {
        uj_load_deinterleaved(at, size, bytes);
#pragma GCC unroll 3
        for (unsigned c = 0; c < UJ_COLORS; c++)
            bytes[c] = (bytes[c] & ~taken) | (planes[uj_red_byte(format) ? 2 - c : c] & taken);
    }
    uj_store_interleaved(at, size,
                         format == UNJAG_GRAY8 || format == UNJAG_RGB888 ? planes : bytes);
}

UJ_INLINE void scatter(const rows *r, const batch *b, unjag_format format)
{
    const size_t size = uj_pixel_size(format), width = r->dlaa->width;
    const uint32_t changed = b->short_edges | b->long_edges[X] | b->long_edges[Y];
    for (uint32_t pairs = (changed | changed >> 1) & 0x55555555; pairs; pairs &= pairs - 1) {
        const size_t x = start_of(b, uj_ctz(pairs)), left = width - x;
        const progress *pair = &b->at[uj_ctz(pairs)];
        uj_u8 taken = {0};
        if (uj_has_alpha(format))
            taken = uj_narrow(blend_translucent(r, x, pair[0].weights),
                              blend_translucent(r, x + UJ_WIDE_LANES, pair[1].weights));

        /* The output row has no padding, so its last pixels go through a copy. */
        uint8_t copy[UJ_LANES * UJ_CHANNELS], *at = r->out + x * size;
        if (left < UJ_LANES)
            at = uj_copy(uj_clear(copy, sizeof copy), at, left * size);
        store_pixels(at, pair, taken, format);
        if (left < UJ_LANES)
            uj_copy(r->out + x * size, copy, left * size);
    }
}

UJ_INLINE void filter_batch(const rows *r, batch *b, unsigned count)
{
    const size_t pixels = uj_min((uint32_t)(r->dlaa->width - b->first), BATCH_PIXELS);
    const size_t vectors = uj_round_up(pixels, UJ_LANES) / UJ_WIDE_LANES;
    if (r->soft)
        find_edges(r, b, vectors, count, true);
    else
        find_edges(r, b, vectors, count, false);
    blur_short_edges(r, b, count);
    if (r->long_edges) {
        follow_long_edges(r, b, Y, count);
        follow_long_edges(r, b, X, count);
    }
}

static void sum_fours(uint16_t *fours, const uint16_t *strengths, ptrdiff_t width)
{
    for (ptrdiff_t x = -UJ_WIDE_LANES; x < width + UJ_DLAA_LONG_REACH; x += UJ_WIDE_LANES)
        uj_store_u16(fours + x, uj_load_u16(strengths + x) + uj_load_u16(strengths + x + 1) +
                                    uj_load_u16(strengths + x + 2) +
                                    uj_load_u16(strengths + x + 3));
}

void UJ_ON_PATH(uj_dlaa_filter_row)(const uj_dlaa *dlaa, const uj_line_buffer *lines, int32_t y,
                                    uint8_t *out)
{
    const uj_line_buffer *split = &dlaa->split;
    const uint32_t factor = (dlaa->soft ? 3 : 6) * dlaa->gain;
    rows r = {
        .factor = uj_splat_u16(factor),
        /* A greater bend would overflow, and this one already has a full weight. */
        .most_bend = uj_splat_u16(uj_divide(1, factor, 16) - 1),
        .floor = uj_splat_u16(dlaa->floor),
        .lead = uj_splat_u16(dlaa->lead),
        .pitch = dlaa->pitch,
        .own = uj_line_at(split, y),
        .column = {uj_line_at(split, y - 2), uj_line_at(split, y - 1), uj_line_at(split, y + 1),
                   uj_line_at(split, y + 2)},
        .column_intensities = dlaa->column_intensities,
        .fours = dlaa->fours,
        .column_strengths = dlaa->column_strengths,
        .soft = dlaa->soft,
        .long_edges = dlaa->long_edges,
        .dlaa = dlaa,
        .lines = lines,
        .y = y,
        .out = out,
    };
    if (r.long_edges) {
        r.intensities = uj_dlaa_intensities(dlaa, y);
        r.intensities_above = uj_dlaa_intensities(dlaa, y - 1);
        r.intensities_below = uj_dlaa_intensities(dlaa, y + 1);
        r.strengths = uj_dlaa_strengths(dlaa, y);
        sum_fours(dlaa->fours, r.strengths, dlaa->width);
    }

    const unsigned count = uj_channel_count(dlaa->format);
    batch b;
    for (b.first = 0; b.first < dlaa->width; b.first += BATCH_PIXELS) {
        if (count == 1)
            filter_batch(&r, &b, 1);
        else if (count == UJ_COLORS)
            filter_batch(&r, &b, UJ_COLORS);
        else
            filter_batch(&r, &b, UJ_CHANNELS);
        UJ_FOR_FORMAT(dlaa->format, scatter, &r, &b);
    }
}
