/* The vector paths. Each row is turned into planes of light once. Neighbours nearly always move by
 * the same whole number of pixels, so a vector's taps are plain loads from those planes, repeated
 * for each such motion among its lanes. */
#include "c_stream/simd/pixels.h"
#include "temporal.h"
#include "weight_lanes.h"

enum {
    TAG = UJ_ALPHA,
    TRANSLUCENT = 1 << 15, /* beside a tag */
    ROWS_ABOVE = UJ_MAX_MOTION + 1,
};

/* ---- To and from light ---- */

UJ_INLINE void load_levels(uj_u8 levels[UJ_CHANNELS], const uint8_t *at, unjag_format format)
{
    uj_load_premultiplied_planes(at, format, levels);
}

UJ_INLINE void repeat_ends(uint16_t *plane, size_t width)
{
    plane[-1] = plane[0];
    plane[width] = plane[width - 1];
}

/* `row` may be the caller's, with nothing to read past its end. `tags` may be NULL. */
static void decode_row(const uj_temporal *t, uint16_t *planes, const uint8_t *row,
                       const uint8_t *tags)
{
    const size_t width = t->width, pitch = t->plane_pitch, size = uj_pixel_size(t->format);
    uint8_t last[UJ_LANES * UJ_CHANNELS] = {0};
    uj_copy(last, row + (width - width % UJ_LANES) * size, width % UJ_LANES * size);
    for (size_t x = 0; x < width; x += UJ_LANES) {
        uj_u8 levels[UJ_CHANNELS] = {[UJ_ALPHA] = ~(uj_u8){0}};
        UJ_FOR_FORMAT(t->format, load_levels, levels, x + UJ_LANES <= width ? row + x * size : last)
#pragma GCC unroll 3
        for (unsigned c = 0; c < UJ_COLORS; c++)
            uj_store_lights(planes + c * pitch + x, levels[c], t->linear);
        for (unsigned half = 0; half < 2; half++) {
            const size_t at = x + half * UJ_WIDE_LANES;
            const uj_u16 translucent = (uj_u16)(uj_widen_half(~levels[UJ_ALPHA], half) != 0);
            const uj_u16 tag = tags ? uj_load_u16(tags + at * sizeof(uint16_t)) : (uj_u16){0};
            uj_store_u16(planes + TAG * pitch + at,
                         (tag & UJ_TAG_MAX) | (translucent & TRANSLUCENT));
        }
    }
    for (unsigned c = 0; c < UJ_CHANNELS; c++)
        repeat_ends(planes + c * pitch, width);
}

UJ_INLINE uint16_t *planes_in(uint8_t *line)
{
    return (uint16_t *)(void *)line + UJ_LIGHT_MARGIN;
}

/* uj_is_outline. */
UJ_INLINE uj_u16 outline_marks(uj_u16 tags, uj_u16 neighbors, uint32_t limit)
{
    const uj_i16 steps = (uj_i16)uj_abs_diff_u16(tags & UJ_TAG_MAX, neighbors & UJ_TAG_MAX);
    return (uj_u16)(steps >= (int16_t)uj_outline_step(limit)) & UJ_ON_OUTLINE;
}

static void mark_outlines(const uj_temporal *t, int32_t y)
{
    const size_t width = t->width, plane = TAG * t->plane_pitch;
    const uint32_t limit = t->rules.limit;
    uint16_t *row = planes_in(uj_line_at(&t->lights, y)) + plane,
             *row_above = planes_in(uj_line_at(&t->lights, y - 1)) + plane;
    for (size_t x = 0; x < width; x += UJ_WIDE_LANES) {
        const uj_u16 tags = uj_load_u16(row + x), above = uj_load_u16(row_above + x);
        const uj_u16 across = outline_marks(tags, above, limit);
        const uj_u16 marks =
            across | outline_marks(tags, uj_load_u16(row + x - 1), limit) |
            outline_marks(tags, uj_load_u16(row + x + 1), limit) |
            ((uj_u16)((uj_i16)(tags & UJ_TAG_MAX) >= UJ_OUTLINE_TAG) & UJ_ON_OUTLINE);
        if (uj_any_u16(marks)) {
            uj_store_u16(row_above + x, above | across);
            uj_store_u16(row + x, tags | marks);
        }
    }
    repeat_ends(row_above, width);
    repeat_ends(row, width);
}

static void take_history(uj_temporal *t, int32_t y)
{
    decode_row(t, planes_in(uj_next_line(&t->lights)), uj_line_at(t->history, y),
               uj_line_at(t->tags, y));
    if (t->rules.reject == UJ_REJECT_ROOT)
        mark_outlines(t, y);
}

/* From what `blend` left. Every pixel that it changed is opaque. */
UJ_INLINE void encode_row(const uj_temporal *t, uint8_t *out, bool linear, unjag_format format)
{
    const uint16_t *results = t->planes[0];
    const size_t pitch = t->plane_pitch;
    for (size_t first = 0; first < t->width; first += UJ_BLOCK) {
        for (uint64_t left = t->changed[first / UJ_BLOCK]; left; left &= left - 1) {
            const size_t x = first + uj_ctz(left);
            uj_pixel pixel = {.level[UJ_ALPHA] = UJ_LEVEL_MAX};
            for (unsigned c = 0; c < UJ_COLORS; c++)
                pixel.level[c] = uj_level_of_result(results[c * pitch + x], linear);
            uj_store_pixel(out + x * uj_pixel_size(format), pixel, format);
        }
        t->changed[first / UJ_BLOCK] = 0;
    }
}

/* ---- The fetch ---- */

/* uj_taps, as steps from each pixel. */
typedef struct {
    uj_i16 low, part, nearest;
} taps;

UJ_INLINE taps taps_of(uj_u16 velocity, int32_t bias)
{
    const uj_u16 step = velocity - UJ_STILL, biased = step + (uint16_t)bias;
    return (taps){(uj_i16)biased >> UJ_VELOCITY_FRACTION,
                  (uj_i16)((biased & 255) << (UJ_WEIGHT_BITS - UJ_VELOCITY_FRACTION)),
                  (uj_i16)(step + UJ_HALF_PIXEL) >> UJ_VELOCITY_FRACTION};
}

/* All that follows from the velocities of a vector of pixels. */
typedef struct {
    uj_u16 velocities[2], speed, speed_confidence;
    taps along, down;
    bool is_uniform; /* all lanes' taps have the same `low` */
} motion;

UJ_INLINE motion motion_of(const uj_u16 velocities[2], const uj_time_rules *rules, int32_t bias)
{
    const uj_u16 x = uj_abs_diff_u16(velocities[0], uj_splat_u16(UJ_STILL)),
                 y = uj_abs_diff_u16(velocities[1], uj_splat_u16(UJ_STILL));
    const taps along = taps_of(velocities[0], bias), down = taps_of(velocities[1], -bias);
    return (motion){{velocities[0], velocities[1]},
                    uj_speed_lanes(x, y, rules),
                    uj_speed_confidence_lanes(x, y, rules),
                    along,
                    down,
                    !uj_any_u16((uj_u16)((along.low ^ along.low[0]) | (down.low ^ down.low[0])))};
}

/* `before` and `after` count the places between each pixel and the borders. */
UJ_INLINE uj_u16 stays_inside(uj_i16 step, uj_u16 before, uj_u16 after)
{
    const uj_u16 far = uj_splat_u16(UJ_FAR);
    return (uj_u16)((-step <= (uj_i16)uj_min_u16(before, far)) &
                    (step <= (uj_i16)uj_min_u16(after, far)));
}

/* The pixels of the row whose motion is within the limit, and leads to a place in the frame. */
UJ_INLINE uj_u16 usable_lanes(const uj_temporal *t, const motion *m, size_t x, int32_t y)
{
    const uj_u16 speed_confidence = (uj_u16)(m->speed_confidence != 0);
    const uint32_t above = (uint32_t)y, below = (uint32_t)(t->lights.height - 1 - y);
    if (x >= UJ_MAX_MOTION && x + UJ_WIDE_LANES + UJ_MAX_MOTION <= t->width &&
        uj_min(above, below) >= UJ_MAX_MOTION)
        return speed_confidence;
    const uj_u16 column = uj_lane_numbers() + (uint16_t)x, last = uj_splat_u16(t->width - 1);
    return speed_confidence & (uj_u16)(uj_sub_sat_u16(column, last) == 0) &
           stays_inside(m->along.nearest, column, last - column) &
           stays_inside(m->down.nearest, uj_splat_u16(above), uj_splat_u16(below));
}

UJ_INLINE uj_u16 mean(uj_u16 a, uj_u16 b)
{
    return uj_halve_up_u16(a + b);
}

/* A row of the history: its planes, and the tags that stand for it. */
typedef struct {
    const uint16_t *planes, *tags;
} history_row;

/* The previous frame at a vector of pixels. */
typedef struct {
    uj_u16 lights[UJ_COLORS], tag;
    uj_u16 flags; /* TRANSLUCENT if any tap is, and UJ_ON_OUTLINE if any with a weight is */
} sample;

/* As if the taps began in the first two of these rows, from column x on. */
UJ_INLINE sample sample_at(const history_row *rows, ptrdiff_t x, size_t pitch, const motion *m)
{
    const uint16_t *top = rows[0].planes + x, *bottom = rows[1].planes + x;
    sample s;
#pragma GCC unroll 3
    for (unsigned c = 0; c < UJ_COLORS; c++, top += pitch, bottom += pitch)
        s.lights[c] = uj_lerp_lanes(
            uj_lerp_lanes(uj_load_u16(top), uj_load_u16(bottom), m->down.part),
            uj_lerp_lanes(uj_load_u16(top + 1), uj_load_u16(bottom + 1), m->down.part),
            m->along.part);
    const uj_u16 tags[] = {uj_load_u16(rows[0].tags + x), uj_load_u16(rows[1].tags + x),
                           uj_load_u16(rows[0].tags + x + 1), uj_load_u16(rows[1].tags + x + 1)};
    const uj_u16 is_top = (uj_u16)(m->down.nearest == m->down.low),
                 is_left = (uj_u16)(m->along.nearest == m->along.low);
    s.tag = UJ_TAG_MAX & uj_select_u16(is_left, uj_select_u16(is_top, tags[0], tags[1]),
                                       uj_select_u16(is_top, tags[2], tags[3]));
    const uj_u16 has_bottom = (uj_u16)(m->down.part != 0), has_right = (uj_u16)(m->along.part != 0);
    const uj_u16 weighed =
        tags[0] | (tags[1] & has_bottom) | ((tags[2] | (tags[3] & has_bottom)) & has_right);
    const uj_u16 any =
        uj_load_u16(top) | uj_load_u16(bottom) | uj_load_u16(top + 1) | uj_load_u16(bottom + 1);
    s.flags = (weighed & UJ_ON_OUTLINE) | (any & TRANSLUCENT);
    return s;
}

/* rows[dy] is the row that lies dy below. Some lane must be `wanted`. */
UJ_INLINE sample fetch(const history_row *rows, size_t pitch, size_t x, const motion *m,
                       uint64_t wanted)
{
    if (m->is_uniform)
        return sample_at(rows + m->down.low[0], (ptrdiff_t)x + m->along.low[0], pitch, m);
    sample s = {0};
    while (wanted) {
        const size_t lane = uj_ctz(wanted);
        const int16_t dx = m->along.low[lane], dy = m->down.low[lane];
        const uj_u16 alike = (uj_u16)((m->along.low == dx) & (m->down.low == dy));
        const sample next = sample_at(rows + dy, (ptrdiff_t)x + dx, pitch, m);
#pragma GCC unroll 3
        for (unsigned c = 0; c < UJ_COLORS; c++)
            s.lights[c] = uj_select_u16(alike, next.lights[c], s.lights[c]);
        s.tag = uj_select_u16(alike, next.tag, s.tag);
        s.flags = uj_select_u16(alike, next.flags, s.flags);
        wanted &= ~uj_nonzero_u16(alike);
    }
    return s;
}

/* ---- The blend ---- */

static uj_u16 color_confidence(const uj_temporal *t, const uj_temporal_row *row, size_t x,
                               uint64_t usable)
{
    uint16_t change_confidence[UJ_WIDE_LANES] = {0};
    for (; usable; usable &= usable - 1) {
        const size_t lane = uj_ctz(usable);
        change_confidence[lane] = (uint16_t)uj_color_confidence(t, row, x + lane);
    }
    return uj_load_u16(change_confidence);
}

/* The pixels with any translucent sample. Portable code blends them. */
static uint64_t blend_translucent(const uj_temporal *t, const uj_temporal_row *row, size_t x,
                                  uj_u16 flags, uj_u16 weight)
{
    const size_t at = TAG * t->plane_pitch + x;
    flags |= uj_load_u16(t->planes[0] + at);
    if (row->takes_four)
        flags |= uj_load_u16(t->planes[0] + at + 1) | uj_load_u16(t->planes[1] + at) |
                 uj_load_u16(t->planes[1] + at + 1);
    const uint64_t translucent = uj_nonzero_u16(flags & TRANSLUCENT);
    for (uint64_t left = translucent; left; left &= left - 1) {
        const size_t lane = uj_ctz(left);
        uj_blend_in_time(t, row, x + lane, weight[lane]);
    }
    return translucent;
}

/* uj_mix_in_time. Leaves encode indexes, or levels, in place of the lights. The table is read
 * later, since a branch on the result would hold up the next vector. */
UJ_INLINE void blend(const uj_temporal *t, const uj_temporal_row *row, size_t x,
                     const sample *previous, uj_u16 weight, bool usual)
{
    const bool spread = !usual && row->takes_four, linear = usual || t->linear;
    uj_u16 differences = {0};
    const uj_i16 negated = (uj_i16) - (weight + weight); /* a lane holds -1, but not 1 */
#pragma GCC unroll 3
    for (unsigned c = 0; c < UJ_COLORS; c++) {
        const size_t at = c * t->plane_pitch + x;
        const uint16_t *lights = t->planes[0] + at, *above = t->planes[spread] + at;
        const uj_u16 own = uj_load_u16(lights);
        const uj_u16 current = spread ? mean(mean(uj_load_u16(above), own),
                                             mean(uj_load_u16(above + 1), uj_load_u16(lights + 1)))
                                      : own;
        const uj_u16 target = mean(current, previous->lights[c]);
        const uj_u16 light = own + uj_weighted_difference_lanes(target, own, negated);
        differences |= light ^ own;
        uj_store_u16(t->planes[0] + at, uj_result_lanes(light, linear));
    }
    uint64_t changed = uj_nonzero_u16(differences);
    if (!usual && uj_has_alpha(t->format))
        changed &= ~blend_translucent(t, row, x, previous->flags, weight);
    uj_store_bits_u16(t->changed, x, changed);
}

static void store_tags(const uj_temporal *t, const uj_temporal_row *row, size_t x, uj_u16 tags)
{
    if (x + UJ_WIDE_LANES <= t->width)
        uj_store_u16(row->tags + x * sizeof(uint16_t), tags);
    else
        uj_copy(row->tags + x * sizeof(uint16_t), &tags, (t->width - x) * sizeof(uint16_t));
}

/* The planes are in main memory, and copying a row would otherwise wait for it. None has more than
 * four bytes a pixel, and a prefetch past the end does no harm. */
UJ_INLINE void prefetch(const uj_prefetch_rows *next, size_t x)
{
    for (size_t i = 0; i < next->count; i++)
        __builtin_prefetch(next->rows[i] + UJ_CHANNELS * x, 0, 2);
}

/* A `usual` row is opaque, in linear light and not `takes_four`, and gets code without those
 * choices. */
UJ_INLINE void blend_row(const uj_temporal *t, const uj_temporal_row *row, bool usual)
{
    const int32_t limit = (int32_t)t->rules.limit;
    history_row rows[2 * ROWS_ABOVE + 1];
    if (row->blends) {
        for (int32_t dy = -limit - 1; dy <= limit + 1; dy++) {
            const int32_t y = row->y + (dy < limit ? dy : limit);
            rows[ROWS_ABOVE + dy] =
                (history_row){planes_in(uj_line_at(&t->lights, y)),
                              planes_in(uj_line_at(&t->lights, uj_tag_row(y, row->y, t->rules))) +
                                  TAG * t->plane_pitch};
        }
        decode_row(t, t->planes[0], row->out, NULL);
        if (row->takes_four)
            decode_row(t, t->planes[1], uj_line_at(t->colors, row->y - 1), NULL);
    }

    const uj_u16 table = uj_change_confidence_table(&t->rules);
    /* Neighbours often move alike, so a motion is kept until it changes. */
    uj_u16 velocities[] = {uj_splat_u16(UJ_STILL), uj_splat_u16(UJ_STILL)};
    motion m = motion_of(velocities, &t->rules, row->bias);
    for (size_t x = 0; x < t->width; x += UJ_WIDE_LANES) {
        prefetch(&row->prefetch, x);
        uj_load_pairs((const uint16_t *)(const void *)row->velocities + 2 * x, velocities);
        if (uj_any_u16((velocities[0] ^ m.velocities[0]) | (velocities[1] ^ m.velocities[1])))
            m = motion_of(velocities, &t->rules, row->bias);
        const uj_u16 tag =
            row->depths ? uj_load_u16(row->depths + x * sizeof(uint16_t)) >> (16 - UJ_TAG_BITS)
                        : m.speed;
        if (row->tags)
            store_tags(t, row, x, tag);
        const uj_u16 usable = row->blends ? usable_lanes(t, &m, x, row->y) : (uj_u16){0};
        const uint64_t wanted = uj_nonzero_u16(usable);
        if (!wanted)
            continue;
        const sample previous = fetch(rows + ROWS_ABOVE, t->plane_pitch, x, &m, wanted);
        const uj_u16 change_confidence =
            t->rules.reject == UNJAG_REJECT_COLOR
                ? color_confidence(t, row, x, wanted)
                : uj_change_confidence_lanes(uj_abs_diff_u16(tag, previous.tag) & usable, table,
                                             &t->rules);
        const uj_u16 trusted = usable & (uj_u16)((previous.flags & UJ_ON_OUTLINE) == 0);
        blend(t, row, x, &previous,
              uj_mul_high_u16(m.speed_confidence, change_confidence) & trusted, usual);
    }
}

static void filter_row(const uj_temporal *t, const uj_temporal_row *row)
{
    const uj_temporal copy = *t; /* which no store can alias */
    const uj_temporal_row row_copy = *row;
    if (t->linear && !row->takes_four && !uj_has_alpha(t->format))
        blend_row(&copy, &row_copy, true);
    else
        blend_row(&copy, &row_copy, false);
    if (t->linear) {
        UJ_FOR_FORMAT(t->format, encode_row, t, row->out, true)
    } else {
        UJ_FOR_FORMAT(t->format, encode_row, t, row->out, false)
    }
}

const uj_temporal_stages UJ_ON_PATH(uj_temporal_stages) = {take_history, filter_row};
