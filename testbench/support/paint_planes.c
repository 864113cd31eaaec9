/* Random planes, for paint.h. */
#include "paint.h"

#include "c_stream/stream/format.h"
#include "description/tables.h"

#include <string.h>

static void paint_plane_pixel(rng *r, uint8_t *at, unjag_plane plane, size_t size)
{
    static const uint16_t magnitudes[] = {0, 1, 2047, 2048, 2049, 4094, 4095};
    static const uint8_t distances[] = {0, 1, 127, 128, 254, 255, 255, 255};
    if (plane == UNJAG_PLANE_OFFSETS) {
        uint16_t word = (uint16_t)random_bits(r);
        if (random_chance(r, 30))
            word = (word & 0xf000) | magnitudes[random_in(r, 0, 6)];
        memcpy(at, &word, sizeof word);
        return;
    }
    for (size_t i = 0; i < size; i++)
        at[i] = random_chance(r, 50) ? distances[random_in(r, 0, 7)] : (uint8_t)random_bits(r);
}

static void paint_edges(rng *r, const frame *f, unjag_plane plane, size_t size)
{
    uint8_t *at = f->planes[plane];
    const band dense = random_band(r, f), sparse = random_band(r, f);
    memset(at, UINT8_MAX, size * f->width * f->height);
    for (uint32_t y = 0; y < f->height; y++)
        for (uint32_t x = 0; x < f->width; x++, at += size)
            if (random_chance(r, in_band(&dense, x, y) ? 90 : in_band(&sparse, x, y) ? 20 : 1))
                paint_plane_pixel(r, at, plane, size);
}

/* Each colour of the picture is a surface, but inside a band those of another picture are. */
typedef struct {
    const frame *picture;
    frame other;
    band hidden, noisy;
    uint32_t depth_step, slope_x, slope_y;
} world;

/* The pixel that a further sample, or the previous frame, sees in place of (x, y). */
static const uint8_t *seen_at(rng *r, const frame *f, uint32_t x, uint32_t y, bool moved)
{
    if (moved && random_chance(r, 50)) {
        x = uj_min(uj_max(x + random_in(r, 0, 2), 1) - 1, f->width - 1);
        y = uj_min(uj_max(y + random_in(r, 0, 2), 1) - 1, f->height - 1);
    }
    return frame_at(f, x, y);
}

static void paint_normal(uint8_t *at, uj_pixel surface)
{
    const int32_t n[] = {(int32_t)surface.level[0] - 128, (int32_t)surface.level[1] - 128,
                         -32 - (int32_t)surface.level[2]};
    int32_t length = 32;
    while (length * length < n[0] * n[0] + n[1] * n[1] + n[2] * n[2])
        length++;
    for (unsigned c = 0; c < 3; c++)
        at[c] = (uint8_t)((255 * (n[c] + length) + length) / (2 * length));
}

static void paint_geometry(rng *r, const world *w, unjag_plane plane, size_t size)
{
    const unjag_plane kind = describe_plane(plane)->first;
    const bool further = plane != kind;
    uint8_t *at = w->picture->planes[plane];
    for (uint32_t y = 0; y < w->picture->height; y++) {
        for (uint32_t x = 0; x < w->picture->width; x++, at += size) {
            const frame *from = in_band(&w->hidden, x, y) ? &w->other : w->picture;
            const uj_pixel surface = uj_load_pixel(seen_at(r, from, x, y, further), from->format);
            const uint16_t depth =
                (uint16_t)(surface.level[0] * w->depth_step + x * w->slope_x + y * w->slope_y);
            if (kind == UNJAG_PLANE_DEPTH)
                at[0] = (uint8_t)depth, at[1] = (uint8_t)(depth >> 8);
            else if (kind == UNJAG_PLANE_NORMAL)
                paint_normal(at, surface);
            else
                *at = (uint8_t)(plane == UNJAG_PLANE_PREDICATE
                                    ? surface.level[1]
                                    : surface.level[0] * 7 + surface.level[2]);
            for (size_t i = 0; in_band(&w->noisy, x, y) && i < size; i++)
                if (random_chance(r, 10))
                    at[i] =
                        (uint8_t)(random_chance(r, 50) ? random_bits(r) : 255 * random_in(r, 0, 1));
            if (kind == UNJAG_PLANE_DEPTH) /* only now in the host's order */
                memcpy(at, &(uint16_t){(uint16_t)(at[0] | at[1] << 8)}, sizeof depth);
        }
    }
}

static void paint_colors(rng *r, const frame *f, unjag_plane plane, size_t size)
{
    uint8_t *at = f->planes[plane];
    for (uint32_t y = 0; y < f->height; y++)
        for (uint32_t x = 0; x < f->width; x++, at += size)
            memcpy(at, seen_at(r, f, x, y, true), size);
}

/* In 256ths of a pixel: often whole or half pixels, the limit itself, or anything at all. */
static int32_t random_step(rng *r, uint32_t limit)
{
    const uint32_t kind = random_in(r, 0, 9), most = 256 * limit;
    const uint32_t size = kind < 2    ? 0
                          : kind == 2 ? most + random_in(r, 0, 2) - 1
                          : kind == 3 ? 128 * random_in(r, 1, 2 * limit)
                          : kind == 4 ? random_in(r, 0, 32768)
                                      : random_in(r, 0, most >> random_in(r, 0, 3));
    return random_chance(r, 50) ? (int32_t)size : -(int32_t)size;
}

/* Each band moves as one, but for the second, which has a step for each pixel. The ground turns, or
 * is still. */
static void paint_velocity(rng *r, const frame *f, uint32_t limit)
{
    enum { BANDS = 5 };
    band bands[BANDS];
    int32_t steps[BANDS][2];
    for (size_t i = 0; i < BANDS; i++) {
        bands[i] = random_band(r, f);
        steps[i][0] = random_step(r, limit);
        steps[i][1] = random_step(r, limit);
    }
    const uint32_t turn = random_in(r, 0, 1) * limit;
    uint8_t *at = f->planes[UNJAG_PLANE_VELOCITY];
    for (uint32_t y = 0; y < f->height; y++) {
        for (uint32_t x = 0; x < f->width; x++) {
            size_t i = 0;
            while (i < BANDS && !in_band(&bands[i], x, y))
                i++;
            const int32_t ground[] = {(int32_t)(y % 256 * turn), -(int32_t)(x % 256 * turn)};
            for (size_t axis = 0; axis < 2; axis++, at += sizeof(uint16_t)) {
                const uint16_t word = (uint16_t)(32768 + (i == BANDS ? ground[axis]
                                                          : i == 1   ? random_step(r, limit)
                                                                     : steps[i][axis]));
                memcpy(at, &word, sizeof word);
            }
        }
    }
}

/* Only tags near the frame's own leave the history a weight, so they start from those. */
static void paint_tags(rng *r, frame *f, const unjag_config *config)
{
    f->resets_history = true;
    unjag_config unmasked = *config;
    unmasked.masked = 0;
    traced_frame own = frame_traced(f, unmasked);
    for (size_t at = 0; at < sizeof(uint16_t) * f->width * f->height; at += sizeof(uint16_t)) {
        uint16_t tag;
        memcpy(&tag, own.history.planes[UNJAG_PLANE_HISTORY_TAG] + at, sizeof tag);
        if (random_chance(r, 30)) {
            const unsigned shift = random_in(r, 16, 31);
            tag ^= (uint16_t)(random_bits(r) >> shift);
        }
        memcpy(f->planes[UNJAG_PLANE_HISTORY_TAG] + at, &tag, sizeof tag);
    }
    traced_free(&own);
    f->resets_history = false;
}

/* Bands that are kept, filtered or speckled, so that runs of every length start at every column. */
static void paint_mask(rng *r, const frame *f)
{
    static const uint8_t levels[] = {0, 0, 0, 1, 128, 255};
    const band solid = random_band(r, f), speckled = random_band(r, f), other = random_band(r, f);
    const bool ground_is_kept = random_chance(r, 30);
    uint8_t *at = f->planes[UNJAG_PLANE_MASK];
    for (uint32_t y = 0; y < f->height; y++)
        for (uint32_t x = 0; x < f->width; x++)
            *at++ = in_band(&speckled, x, y) || random_chance(r, 2) ? levels[random_in(r, 0, 5)]
                    : (in_band(&solid, x, y) || in_band(&other, x, y)) != ground_is_kept
                        ? 0
                        : UINT8_MAX;
}

unjag_rectangle random_keep(rng *r, const frame *f)
{
    unjag_rectangle area;
    area.left = random_chance(r, 25) ? 0 : random_in(r, 0, f->width / 2);
    area.top = random_chance(r, 25) ? 0 : random_in(r, 0, f->height / 2);
    area.right = random_chance(r, 15) ? UINT16_MAX : random_in(r, f->width / 3, f->width);
    area.bottom = random_chance(r, 15) ? UINT16_MAX : random_in(r, f->height / 3, f->height);
    return area;
}

static world random_world(rng *r, const frame *f)
{
    world w = {.picture = f, .other = random_frame(r, f->width, f->height, UNJAG_RGB888)};
    w.hidden = random_band(r, f);
    w.noisy = random_band(r, f);
    w.depth_step = 257 >> random_in(r, 0, 4);
    w.slope_x = random_in(r, 0, 60);
    w.slope_y = random_in(r, 0, 60);
    return w;
}

void add_random_planes(rng *r, frame *f, const unjag_config *config)
{
    world w = {0};
    for (unjag_plane plane = 0; plane < (unjag_plane)UJ_PLANES; plane++) {
        if (!frame_add_plane(f, config, plane))
            continue;
        const size_t size = frame_plane_size(f, config, plane);
        if (plane == UNJAG_PLANE_DISTANCES || plane == UNJAG_PLANE_OFFSETS) {
            paint_edges(r, f, plane, size);
        } else if (describe_plane(plane)->bytes == 0) {
            paint_colors(r, f, plane, size);
        } else if (plane == UNJAG_PLANE_VELOCITY) {
            paint_velocity(r, f, config->motion_limit);
            f->number = random_bits(r);
        } else if (plane == UNJAG_PLANE_HISTORY_TAG) {
            paint_tags(r, f, config);
        } else if (plane == UNJAG_PLANE_MASK) {
            paint_mask(r, f);
        } else {
            w = w.picture ? w : random_world(r, f);
            paint_geometry(r, &w, plane, size);
        }
    }
    frame_free(&w.other);
}
