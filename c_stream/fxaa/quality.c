/* FXAA Quality on the portable path. */
#include "quality.h"

UJ_INLINE void find_lumas(int16_t *lumas, const uint8_t *pixels, size_t count, unjag_format format)
{
    for (size_t x = 0; x < count; x++, pixels += uj_pixel_size(format))
        lumas[x] = (int16_t)uj_fxaa_luma(uj_load_premultiplied(pixels, format));
}

static void take_lumas(const uj_quality *quality, const uj_lines *lines)
{
    const int32_t y = quality->lumas.newest;
    if (y >= 0 && y < lines->height)
        UJ_FOR_FORMAT(quality->format, find_lumas, uj_quality_row(&quality->lumas, y),
                      uj_line_at(lines, y), quality->width);
}

/* A pixel, and the boundary with its partner, along which the search runs. */
typedef struct {
    const uj_quality *quality;
    const uj_lines *lines;
    int32_t x, y;
    int32_t own, partner;       /* lumas */
    const int16_t *rows[2];     /* on either side of a horizontal boundary; otherwise NULL */
    int32_t left, column_count; /* the columns beside a vertical one: 1 at the frame's border */
} boundary;

/* The sum of the lumas on either side of the boundary, some steps along it. */
static int32_t pair_at(const boundary *b, int32_t steps)
{
    const uj_quality *quality = b->quality;
    if (b->rows[0]) {
        const int32_t last = (int32_t)quality->width - 1, x = b->x + steps;
        const int32_t inside = x < 0 ? 0 : x > last ? last : x;
        return b->rows[0][inside] + b->rows[1][inside];
    }
    int16_t found[2];
    const int16_t *lumas = found;
    if (steps <= 1) {
        lumas = uj_quality_row(&quality->lumas, b->y + steps) + b->left;
    } else {
        const uint8_t *pixels =
            uj_line_at(b->lines, b->y + steps) + (size_t)b->left * uj_pixel_size(quality->format);
        UJ_FOR_FORMAT(quality->format, find_lumas, found, pixels, (size_t)b->column_count);
    }
    return lumas[0] + lumas[b->column_count - 1];
}

static uint32_t find_end(const boundary *b, int32_t direction)
{
    const uint32_t preset = b->quality->preset;
    for (unsigned probe = 0; probe < uj_fxaa_probes(preset); probe++) {
        const uint32_t distance = uj_fxaa_distance(preset, probe);
        const int32_t steps = direction * (int32_t)(distance / 2), near = pair_at(b, steps);
        const int32_t sum = near + (distance % 2 ? pair_at(b, steps + direction) : near);
        const uint32_t end = uj_fxaa_probe(b->own, b->partner, sum, distance, 0);
        if (end)
            return end;
    }
    return uj_fxaa_end_beyond(preset);
}

static void filter_row(const uj_quality *quality, const uj_lines *lines, int32_t y, uint8_t *out)
{
    const uj_quality_colors colors = uj_quality_colors_at(lines, y, out);
    const uj_fxaa_settings settings = quality->settings;
    const int16_t *above = uj_quality_row(&quality->lumas, y - 1);
    const int16_t *own = uj_quality_row(&quality->lumas, y);
    const int16_t *below = uj_quality_row(&quality->lumas, y + 1);
    for (int32_t x = 0, last = (int32_t)quality->width - 1; x <= last; x++) {
        const int32_t w = x - (x > 0), e = x + (x < last);
        const uj_fxaa_lumas l = {above[w], above[x], above[e], own[w],  own[x],
                                 own[e],   below[w], below[x], below[e]};
        const uint32_t range = uj_fxaa_range(l, settings);
        if (range == 0)
            continue;

        const uint32_t side = uj_fxaa_side(l);
        const bool after = side & UJ_FXAA_AFTER;
        boundary b = {.quality = quality, .lines = lines, .x = x, .y = y, .own = l.m};
        if (side & UJ_FXAA_SIDEWAYS) {
            b.partner = after ? l.e : l.w;
            b.left = after ? x : w;
            b.column_count = after || x > 0 ? 2 : 1;
        } else {
            b.partner = after ? l.s : l.n;
            b.rows[0] = own;
            b.rows[1] = after ? below : above;
        }
        const uint32_t share = uj_max(uj_fxaa_edge_share(find_end(&b, -1), find_end(&b, 1)),
                                      uj_fxaa_subpixel_share(l, range, settings.subpixel));
        if (share)
            UJ_FOR_FORMAT(quality->format, uj_quality_mix_pixel, &colors, (size_t)x, side, share);
    }
}

const uj_quality_stages uj_quality_stages_portable = {take_lumas, filter_row};
