/* The portable path. */
#include "c_stream/blend/mixture.h"
#include "c_stream/stream/memory.h"
#include "temporal.h"

typedef struct {
    uj_taps x, y;
} fetch;

UJ_INLINE fetch fetch_for(const uj_temporal_row *row, size_t x)
{
    return (fetch){uj_taps_of((int32_t)x, uj_read_u16(row->velocities, 2 * x), row->bias),
                   uj_taps_of(row->y, uj_read_u16(row->velocities, 2 * x + 1), -row->bias)};
}

/* Four pixels, with the first again in place of any that has no weight. */
typedef struct {
    const uint8_t *top_left, *top_right, *bottom_left, *bottom_right;
    uint32_t part_x, part_y;
} square;

UJ_INLINE square square_at(const uj_line_buffer *lines, fetch f, uint32_t width, size_t size)
{
    const uint8_t *top = uj_line_at(lines, f.y.low),
                  *bottom = uj_line_at(lines, f.y.low + (f.y.part != 0));
    const size_t left = f.x.low < 0 ? 0 : (size_t)f.x.low * size;
    const size_t right = f.x.part ? uj_min((uint32_t)(f.x.low + 1), width - 1) * size : left;
    return (square){top + left, top + right, bottom + left, bottom + right, f.x.part, f.y.part};
}

UJ_INLINE bool is_all(const square *s, const uint8_t *pixel, size_t size)
{
    unsigned differences = 0;
    for (size_t i = 0; i < size; i++)
        differences |= (unsigned)((s->top_left[i] ^ pixel[i]) | (s->top_right[i] ^ pixel[i]) |
                                  (s->bottom_left[i] ^ pixel[i]) | (s->bottom_right[i] ^ pixel[i]));
    return differences == 0;
}

static bool is_opaque(const square *s)
{
    return (s->top_left[3] & s->top_right[3] & s->bottom_left[3] & s->bottom_right[3]) ==
           UJ_LEVEL_MAX;
}

static uj_mixture mixture_of(const square *s)
{
    const uint32_t both = s->part_x * s->part_y >> UJ_WEIGHT_BITS;
    return (uj_mixture){s->top_left,
                        {s->top_right, s->bottom_left, s->bottom_right},
                        {{s->part_x - both, s->part_y - both, both}}};
}

static void blend_translucent(const uj_temporal *t, uint8_t *out, const square *previous,
                              const square *current, uint32_t weight)
{
    const uint32_t under_half = uj_min(weight, UJ_FULL_CONFIDENCE / 2 - 1);
    const uj_mixture mixtures[] = {{.own = out}, mixture_of(previous), mixture_of(current)};
    uj_blend_mixtures(out, mixtures, (uj_weights){under_half, current->part_x ? under_half : 0},
                      t->format, t->linear);
}

UJ_INLINE uj_pixel lights_at(const square *s, bool linear, unjag_format format)
{
    const uj_pixel a = uj_load_pixel(s->top_left, format), b = uj_load_pixel(s->top_right, format),
                   c = uj_load_pixel(s->bottom_left, format),
                   d = uj_load_pixel(s->bottom_right, format);
    uj_pixel lights = a;
    for (unsigned i = 0; i < UJ_COLORS; i++)
        lights.level[i] = uj_bilinear(
            uj_light_of(a.level[i], linear), uj_light_of(b.level[i], linear),
            uj_light_of(c.level[i], linear), uj_light_of(d.level[i], linear), s->part_x, s->part_y);
    return lights;
}

UJ_INLINE void blend_as(const uj_temporal *t, const uj_temporal_row *row, size_t x, uint32_t weight,
                        unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    uint8_t *out = row->out + x * size;
    const fetch around = {uj_taps_of((int32_t)x, UJ_STILL, UJ_HALF_PIXEL),
                          uj_taps_of(row->y, UJ_STILL, -UJ_HALF_PIXEL)};
    const square previous = square_at(t->history, fetch_for(row, x), t->width, size);
    const square current = row->takes_four ? square_at(t->colors, around, t->width, size)
                                           : (square){out, out, out, out, 0, 0};
    if (is_all(&previous, out, size) && (!row->takes_four || is_all(&current, out, size)))
        return;
    if (uj_has_alpha(format) && !(is_opaque(&previous) && is_opaque(&current))) {
        blend_translucent(t, out, &previous, &current, weight);
        return;
    }
    uj_pixel pixel = uj_load_pixel(out, format);
    const uj_pixel before = lights_at(&previous, t->linear, format),
                   now = row->takes_four ? lights_at(&current, t->linear, format) : pixel;
    for (unsigned c = 0; c < UJ_COLORS; c++) {
        const uint32_t own = uj_light_of(pixel.level[c], t->linear);
        pixel.level[c] = uj_level_of(
            uj_mix_in_time(own, row->takes_four ? now.level[c] : own, before.level[c], weight),
            t->linear);
    }
    uj_store_pixel(out, pixel, format);
}

void uj_blend_in_time(const uj_temporal *t, const uj_temporal_row *row, size_t x, uint32_t weight)
{
    if (weight)
        UJ_FOR_FORMAT(t->format, blend_as, t, row, x, weight)
}

uint32_t uj_color_confidence(const uj_temporal *t, const uj_temporal_row *row, size_t x)
{
    const fetch f = fetch_for(row, x);
    const size_t size = uj_pixel_size(t->format);
    const uint8_t *previous = uj_line_at(t->history, f.y.nearest) + (size_t)f.x.nearest * size;
    return uj_change_confidence(
        uj_color_change(uj_load_premultiplied(row->out + x * size, t->format),
                        uj_load_premultiplied(previous, t->format)),
        t->rules);
}

static bool takes_from_outline(const uj_temporal *t, fetch f, int32_t y)
{
    f.y.part = uj_tag_row(f.y.low + 1, y, t->rules) > f.y.low ? f.y.part : 0;
    f.y.low = uj_tag_row(f.y.low, y, t->rules);
    const square s = square_at(t->tags, f, t->width, sizeof(uint16_t));
    return (uj_read_u16(s.top_left, 0) | uj_read_u16(s.top_right, 0) |
            uj_read_u16(s.bottom_left, 0) | uj_read_u16(s.bottom_right, 0)) &
           UJ_ON_OUTLINE;
}

static void filter_pixel(const uj_temporal *t, const uj_temporal_row *row, size_t x, uint32_t tag,
                         uint32_t speed_confidence)
{
    const fetch f = fetch_for(row, x);
    if ((uint32_t)f.x.nearest >= t->width || (uint32_t)f.y.nearest >= (uint32_t)t->history->height)
        return;
    if (t->rules.reject == UJ_REJECT_ROOT && takes_from_outline(t, f, row->y))
        return;
    const uint8_t *tags = uj_line_at(t->tags, uj_tag_row(f.y.nearest, row->y, t->rules));
    const uint32_t change = uj_abs_diff(tag, uj_read_u16(tags, (size_t)f.x.nearest) & UJ_TAG_MAX);
    const uint32_t change_confidence = t->rules.reject == UNJAG_REJECT_COLOR
                                           ? uj_color_confidence(t, row, x)
                                       : change ? uj_change_confidence(change, t->rules)
                                                : UJ_FULL_CONFIDENCE;
    uj_blend_in_time(t, row, x, uj_history_weight(speed_confidence, change_confidence));
}

static void put_tag(uint8_t *tags, size_t x, uint32_t tag)
{
    uj_copy(tags + x * sizeof(uint16_t), &(uint16_t){(uint16_t)tag}, sizeof(uint16_t));
}

/* Neighbours often move alike, so what follows from a velocity is kept until it changes. */
static void filter_row(const uj_temporal *t, const uj_temporal_row *row)
{
    uint32_t velocity_x = UJ_STILL, velocity_y = UJ_STILL, speed = 0,
             speed_confidence = UJ_FULL_CONFIDENCE;
    for (size_t x = 0; x < t->width; x++) {
        if (uj_read_u16(row->velocities, 2 * x) != velocity_x ||
            uj_read_u16(row->velocities, 2 * x + 1) != velocity_y) {
            velocity_x = uj_read_u16(row->velocities, 2 * x);
            velocity_y = uj_read_u16(row->velocities, 2 * x + 1);
            speed = uj_speed(velocity_x, velocity_y, t->rules);
            speed_confidence = uj_speed_confidence(velocity_x, velocity_y, t->rules);
        }
        const uint16_t tag =
            (uint16_t)(row->depths ? uj_depth_tag(uj_read_u16(row->depths, x)) : speed);
        if (row->tags)
            put_tag(row->tags, x, tag);
        if (row->blends && speed_confidence)
            filter_pixel(t, row, x, tag, speed_confidence);
    }
}

/* Marks the neighbour if the two are on an outline, and returns the mark for the other. */
UJ_INLINE uint32_t mark_pair(uint32_t tag, uint8_t *neighbors, size_t x, uint32_t limit)
{
    const uint32_t neighbor = uj_read_u16(neighbors, x) & UJ_TAG_MAX;
    if (!uj_is_outline(tag, neighbor, limit))
        return 0;
    put_tag(neighbors, x, neighbor | UJ_ON_OUTLINE);
    return UJ_ON_OUTLINE;
}

static void mark_outlines(uj_temporal *t, int32_t y)
{
    if (t->rules.reject != UJ_REJECT_ROOT)
        return;
    uint8_t *tags = uj_line_at(t->tags, y), *above = uj_line_at(t->tags, y - 1);
    for (size_t x = 0; x < t->width; x++) {
        const uint32_t tag = uj_read_u16(tags, x) & UJ_TAG_MAX;
        put_tag(tags, x,
                tag | (tag >= UJ_OUTLINE_TAG ? UJ_ON_OUTLINE : 0) |
                    mark_pair(tag, tags, x - (x > 0), t->rules.limit) |
                    mark_pair(tag, above, x, t->rules.limit));
    }
}

const uj_temporal_stages uj_temporal_stages_portable = {mark_outlines, filter_row};
