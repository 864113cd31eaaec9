/* The vector weights and blend: kernels/dlaa.h, lane by lane. Each of its four mixes is skipped for
 * a vector in which no pixel has that weight. */
#include "lanes.h"

enum { X, Y, AXES };

/* A copy of what the loops need, which their byte stores cannot alias. */
typedef struct {
    uj_u16 factor, most_bend, floor, lead;
    size_t pitch;
    const uint8_t *own, *column[UJ_ARM_PIXELS];
    const uint16_t *intensities, *intensities_above, *intensities_below, *column_intensities;
    const uint16_t *strengths, *fours, *column_strengths;
    bool long_edges;
    const uj_dlaa *dlaa;
    const uj_lines *lines;
    int32_t y;
    uint8_t *out;
} rows;

/* uj_dlaa_axis. */
typedef struct {
    uj_i16 blur, long_edge, before, after;
} axis_lanes;

/* Plane c of one of the pixels along an axis. */
UJ_INLINE uj_u16 arm(const rows *r, size_t x, unsigned c, unsigned axis, unsigned pixel)
{
    static const int8_t steps[UJ_ARM_PIXELS] = {-2, -1, 1, 2};
    return uj_widen((axis == X ? r->own + steps[pixel] : r->column[pixel]) + c * r->pitch + x);
}

UJ_INLINE uj_u16 arm_sum(const rows *r, size_t x, unsigned c, unsigned axis, bool far)
{
    const uj_u16 near = arm(r, x, c, axis, UJ_BEFORE) + arm(r, x, c, axis, UJ_AFTER);
    return far ? near + arm(r, x, c, axis, UJ_FAR_BEFORE) + arm(r, x, c, axis, UJ_FAR_AFTER) : near;
}

/* uj_dlaa_ratio, for a whole that is above 0 and below 2^15. */
UJ_INLINE uj_i16 ratio(uj_u16 part, uj_u16 whole)
{
    const unsigned spare = UJ_WEIGHT_BITS - UJ_DLAA_RATIO_BITS;
    uj_i16 bits = {0};
#pragma GCC unroll 16
    for (unsigned bit = 0; bit < UJ_DLAA_RATIO_BITS; bit++) {
        part += part;
        const uj_u16 trial = part - whole;
        bits += bits + ((uj_i16)trial >> 15); /* -1 for each bit that is 0 */
        part = uj_min_u16(part, trial);
    }
    bits += (1 << UJ_DLAA_RATIO_BITS) - 1;
    return bits << spare | bits >> (UJ_DLAA_RATIO_BITS - spare);
}

UJ_INLINE uj_i16 mix(uj_i16 light, uj_i16 other, uj_i16 weight)
{
    return light + uj_mul_round_i16(other - light, weight);
}

UJ_INLINE uj_i16 light_of(uj_u16 levels)
{
    return (uj_i16)(levels << UJ_GAMMA_SHIFT);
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
    return uj_excess_u16(bend * r->factor, r->floor);
}

/* Mixes `light` with uj_dlaa_blur, and returns uj_dlaa_blur_weight. */
UJ_INLINE uj_i16 blur_along(const rows *r, size_t x, const uj_u16 own[], unsigned axis,
                            uj_u16 excess, uj_i16 light[], unsigned count, bool soft)
{
    uj_u16 sums[UJ_CHANNELS];
#pragma GCC unroll 4
    for (unsigned c = 0; c < count; c++)
        sums[c] = arm_sum(r, x, c, axis, true);
    const uj_u16 brightness =
        2 * (uj_dlaa_weigh_planes(sums, count) + 2 * uj_dlaa_weigh_planes(own, count));
    const uj_u16 whole = uj_max_u16(brightness, uj_dlaa_splat(1));
    const uj_i16 weight = ratio(uj_min_u16(excess, whole), whole) >> (axis == Y && !soft);
#pragma GCC unroll 3
    for (unsigned c = 0; c < uj_min(count, UJ_COLORS); c++) {
        const uj_i16 blur = mix(light_of(own[c]), (uj_i16)(sums[c] << (UJ_GAMMA_SHIFT - 2)),
                                (uj_i16)uj_dlaa_splat(UJ_DLAA_TWO_THIRDS));
        light[c] = mix(light[c], blur, weight);
    }
    return weight;
}

/* Each axis's uj_dlaa_length where one leads the other far enough, and otherwise 0. */
UJ_INLINE void find_lengths(const rows *r, size_t x, uj_u16 lengths[AXES])
{
    const uint16_t *fours = r->fours + x;
    const uj_u16 half = uj_dlaa_splat(UJ_DLAA_HALF_SUM);
    const uj_u16 along_x = uj_excess_u16(uj_load_u16(fours - 8) + uj_load_u16(fours - 4) +
                                             uj_load_u16(fours + 1) + uj_load_u16(fours + 5),
                                         half);
    const uj_u16 along_y =
        uj_excess_u16(uj_load_u16(r->column_strengths + x) - uj_load_u16(r->strengths + x), half);
    const uj_u16 leads = (uj_u16)(uj_abs_i16((uj_i16)(along_x - along_y)) > (uj_i16)r->lead);
    lengths[X] = along_x & leads;
    lengths[Y] = along_y & leads;
}

/* uj_dlaa_neighbor_weight. */
UJ_INLINE uj_i16 neighbor_weight(uj_u16 own, uj_u16 neighbor, uj_u16 intensities)
{
    const uj_i16 part = (uj_i16)(intensities - own * UJ_DLAA_LONG_PIXELS);
    const uj_i16 whole = (uj_i16)((neighbor - own) * UJ_DLAA_LONG_PIXELS);
    const uj_i16 between = ((part ^ whole) >= 0) & (uj_abs_i16(part) < uj_abs_i16(whole));
    return ratio((uj_u16)uj_abs_i16(part), (uj_u16)uj_abs_i16(whole)) & between;
}

UJ_INLINE uj_u16 sum_along_row(const uint16_t *at)
{
    uj_u16 sum = {0};
#pragma GCC unroll 8
    for (int step = 1; step <= UJ_DLAA_LONG_REACH; step++)
        sum += uj_load_u16(at - step) + uj_load_u16(at + step);
    return sum;
}

/* Fills in an axis's weights for a long edge, and mixes `light` with uj_dlaa_estimate. */
UJ_INLINE void follow_long_edge(const rows *r, size_t x, const uj_u16 own[], unsigned axis,
                                uj_u16 length, axis_lanes *weights, uj_i16 light[], unsigned count)
{
    const uint16_t *at = r->intensities + x;
    const uj_u16 intensity = uj_load_u16(at);
    const uj_u16 sum =
        axis == X ? sum_along_row(at) : uj_load_u16(r->column_intensities + x) - intensity;
    weights->long_edge = (uj_i16)uj_mul_high_u16(2 * length, uj_dlaa_splat(UJ_DLAA_SUM_TO_WEIGHT));
    weights->before =
        neighbor_weight(intensity, uj_load_u16(axis == X ? r->intensities_above + x : at - 1), sum);
    weights->after =
        neighbor_weight(intensity, uj_load_u16(axis == X ? r->intensities_below + x : at + 1), sum);
#pragma GCC unroll 3
    for (unsigned c = 0; c < uj_min(count, UJ_COLORS); c++) {
        uj_i16 estimate = light_of(own[c]);
        estimate = mix(estimate, light_of(arm(r, x, c, !axis, UJ_BEFORE)), weights->before);
        estimate = mix(estimate, light_of(arm(r, x, c, !axis, UJ_AFTER)), weights->after);
        light[c] = mix(light[c], estimate, weights->long_edge);
    }
}

static uj_dlaa_axis axis_at(const axis_lanes *weights, unsigned lane)
{
    return (uj_dlaa_axis){(uint16_t)weights->blur[lane], (uint16_t)weights->long_edge[lane],
                          (uint16_t)weights->before[lane], (uint16_t)weights->after[lane]};
}

/* Blends the pixels that have an edge and are not among opaque ones. Returns 255 in the lanes that
 * are among opaque ones, and 0 in the others. */
UJ_INLINE uj_i16 blend_translucent(const rows *r, size_t x, uj_u16 transparency, uj_u16 edges,
                                   const axis_lanes weights[AXES])
{
    const uj_i16 opaque =
        transparency + arm_sum(r, x, UJ_ALPHA, X, true) + arm_sum(r, x, UJ_ALPHA, Y, true) == 0;
    uint64_t lanes = uj_at_least_u16(edges & (uj_u16)~opaque, uj_dlaa_splat(1));
    for (; lanes; lanes &= lanes - 1) {
        const unsigned lane = (unsigned)__builtin_ctzll(lanes);
        const uj_dlaa_weights own = {axis_at(&weights[X], lane), axis_at(&weights[Y], lane)};
        if (x + lane < r->dlaa->width)
            uj_dlaa_blend_translucent(r->dlaa, r->lines, x + lane, r->y, &own, r->out);
    }
    return opaque & UJ_LEVEL_MAX;
}

/* Gives the levels of a vector of pixels, where an alpha of 0 leaves the output's pixel as it is.
 * Returns whether any has an edge. */
UJ_INLINE bool filter_lanes(const rows *r, size_t x, uj_i16 levels[UJ_CHANNELS], unsigned count,
                            bool soft)
{
    uj_u16 own[UJ_CHANNELS], lengths[AXES] = {{0}};
#pragma GCC unroll 4
    for (unsigned c = 0; c < count; c++) {
        own[c] = uj_widen(r->own + c * r->pitch + x);
        levels[c] = c == UJ_ALPHA ? (uj_i16){0} : (uj_i16)own[c];
    }
    const uj_u16 excess_x = find_excess(r, x, own, X, count, soft);
    const uj_u16 excess_y = find_excess(r, x, own, Y, count, soft);
    if (r->long_edges)
        find_lengths(r, x, lengths);
    const uj_u16 edges = excess_x | excess_y | lengths[X] | lengths[Y];
    if (!uj_any_u16(edges))
        return false;

    axis_lanes weights[AXES] = {0};
    uj_i16 light[UJ_COLORS];
#pragma GCC unroll 3
    for (unsigned c = 0; c < uj_min(count, UJ_COLORS); c++)
        light[c] = light_of(own[c]);
    if (uj_any_u16(excess_x))
        weights[X].blur = blur_along(r, x, own, X, excess_x, light, count, soft);
    if (uj_any_u16(excess_y))
        weights[Y].blur = blur_along(r, x, own, Y, excess_y, light, count, soft);
    if (uj_any_u16(lengths[Y]))
        follow_long_edge(r, x, own, Y, lengths[Y], &weights[Y], light, count);
    if (uj_any_u16(lengths[X]))
        follow_long_edge(r, x, own, X, lengths[X], &weights[X], light, count);
#pragma GCC unroll 3
    for (unsigned c = 0; c < uj_min(count, UJ_COLORS); c++)
        levels[c] = (light[c] + (1 << (UJ_GAMMA_SHIFT - 1))) >> UJ_GAMMA_SHIFT;
    if (count == UJ_CHANNELS)
        levels[UJ_ALPHA] = blend_translucent(r, x, own[UJ_ALPHA], edges, weights);
    return true;
}

/* uj_store_pixel for the two halves of a vector. */
UJ_INLINE void store_pixels(uint8_t *at, const uj_i16 *low, const uj_i16 *high, unjag_format format)
{
    const unsigned size = (unsigned)uj_pixel_size(format);
    uj_u8 planes[UJ_CHANNELS], bytes[4];
#pragma GCC unroll 4
    for (unsigned c = 0; c < uj_dlaa_plane_count(format); c++)
        planes[c] = uj_narrow(low[c], high[c]);
    if (format == UNJAG_RGB565) {
        const uj_u8 green = uj_scale_levels(planes[UJ_GREEN], (uj_u8){0} + 63);
        bytes[0] = green << 5 | uj_scale_levels(planes[UJ_BLUE], (uj_u8){0} + 31);
        bytes[1] = green >> 3 | uj_scale_levels(planes[UJ_RED], (uj_u8){0} + 31) << 3;
    } else if (uj_has_alpha(format)) {
        const uj_u8 taken = planes[UJ_ALPHA];
        uj_load_planes(at, size, bytes);
#pragma GCC unroll 3
        for (unsigned c = 0; c < UJ_COLORS; c++)
            bytes[c] = (bytes[c] & ~taken) | (planes[uj_red_byte(format) ? 2 - c : c] & taken);
    } else {
        uj_copy(bytes, planes, size * sizeof *bytes);
    }
    uj_store_planes(at, size, bytes);
}

/* The output row has no padding, so its last pixels go through a copy. */
static void put_back(const uj_dlaa *dlaa, uint8_t *out, size_t x, const uj_i16 *low,
                     const uj_i16 *high)
{
    const size_t size = uj_pixel_size(dlaa->format), left = dlaa->width - x;
    uint8_t copy[UJ_LANES * UJ_CHANNELS], *at = out + x * size;
    if (left < UJ_LANES)
        at = uj_copy(uj_clear(copy, sizeof copy), at, left * size);
    UJ_FOR_FORMAT(dlaa->format, store_pixels, at, low, high);
    if (left < UJ_LANES)
        uj_copy(out + x * size, copy, left * size);
}

UJ_INLINE void filter_row(const rows *r, unsigned count, bool soft)
{
    for (size_t x = 0, width = r->dlaa->width; x < width; x += UJ_LANES) {
        uj_i16 levels[2][UJ_CHANNELS];
        bool changed = false;
#pragma GCC unroll 1
        for (size_t half = 0; half < 2; half++)
            changed |= filter_lanes(r, x + half * UJ_WIDE_LANES, levels[half], count, soft);
        if (changed)
            put_back(r->dlaa, r->out, x, levels[0], levels[1]);
    }
}

UJ_INLINE void filter_planes(const rows *r, unsigned count)
{
    if (r->dlaa->soft)
        filter_row(r, count, true);
    else
        filter_row(r, count, false);
}

static void sum_fours(uint16_t *fours, const uint16_t *strengths, ptrdiff_t width)
{
    for (ptrdiff_t x = -UJ_WIDE_LANES; x < width + UJ_DLAA_LONG_REACH; x += UJ_WIDE_LANES)
        uj_store_u16(fours + x, uj_load_u16(strengths + x) + uj_load_u16(strengths + x + 1) +
                                    uj_load_u16(strengths + x + 2) +
                                    uj_load_u16(strengths + x + 3));
}

void UJ_ON_PATH(uj_dlaa_filter_row)(const uj_dlaa *dlaa, const uj_lines *lines, int32_t y,
                                    uint8_t *out)
{
    const uj_lines *split = &dlaa->split;
    const uint32_t factor = (dlaa->soft ? 3 : 6) * dlaa->gain;
    rows r = {
        .factor = uj_dlaa_splat(factor),
        /* A greater bend would overflow, and this one already has a full weight. */
        .most_bend = uj_dlaa_splat(uj_fraction(1, factor, 16) - 1),
        .floor = uj_dlaa_splat(dlaa->floor),
        .lead = uj_dlaa_splat(dlaa->lead),
        .pitch = dlaa->pitch,
        .own = uj_line_at(split, y),
        .column = {uj_line_at(split, y - 2), uj_line_at(split, y - 1), uj_line_at(split, y + 1),
                   uj_line_at(split, y + 2)},
        .column_intensities = dlaa->column_intensities,
        .fours = dlaa->fours,
        .column_strengths = dlaa->column_strengths,
        .long_edges = dlaa->long_edges,
        .dlaa = dlaa,
        .lines = lines,
        .y = y,
        .out = out,
    };
    if (dlaa->long_edges) {
        r.intensities = uj_dlaa_intensities(dlaa, y);
        r.intensities_above = uj_dlaa_intensities(dlaa, y - 1);
        r.intensities_below = uj_dlaa_intensities(dlaa, y + 1);
        r.strengths = uj_dlaa_strengths(dlaa, y);
        sum_fours(dlaa->fours, r.strengths, dlaa->width);
    }

    const unsigned count = uj_dlaa_plane_count(dlaa->format);
    if (count == 1)
        filter_planes(&r, 1);
    else if (count == UJ_COLORS)
        filter_planes(&r, UJ_COLORS);
    else
        filter_planes(&r, UJ_CHANNELS);
}
