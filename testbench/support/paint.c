#include "paint.h"

#include "description/tables.h"

#include <stdlib.h>
#include <string.h>

enum { COLORS = 6 };

typedef struct {
    uint8_t levels[COLORS][4];
} palette;

static uint8_t extreme_level(rng *r)
{
    static const uint8_t extremes[] = {0, 0, 1, 7, 254, 255, 255};
    return random_chance(r, 40) ? extremes[random_in(r, 0, sizeof extremes - 1)]
                                : (uint8_t)random_bits(r);
}

/* Each odd colour is within about a threshold of the one before. */
static palette random_palette(rng *r)
{
    palette p;
    for (unsigned i = 0; i < COLORS; i++) {
        for (unsigned c = 0; c < 4; c++) {
            const int near = p.levels[i - i % 2][c] = i % 2 ? p.levels[i - 1][c] : extreme_level(r);
            const int step = i % 2 ? (int)random_in(r, 0, 42) : 0;
            p.levels[i][c] = (uint8_t)(near < 128 ? near + step : near - step);
        }
        if (random_chance(r, 50))
            p.levels[i][3] = 255;
    }
    return p;
}

band random_band(rng *r, const frame *f)
{
    static const uint32_t longest_stairs[] = {1, 1, 2, 4, 12, 40, 150};
    const int64_t unit = 16, run = unit * random_in(r, 1, longest_stairs[random_in(r, 0, 6)]);
    const int64_t skew = random_chance(r, 50) ? random_in(r, 0, 5) : 0;
    const int64_t rise = random_chance(r, 8) ? 0 : random_chance(r, 50) ? unit : -unit;
    const bool steep = random_chance(r, 50);
    band result = {.a = steep ? run + skew : rise, .b = steep ? rise : run + skew};
    result.x0 = random_in(r, 0, f->width - 1);
    result.y0 = random_in(r, 0, f->height - 1);
    result.thickness = run * random_in(r, 1, random_chance(r, 40) ? 3 : 90);
    return result;
}

bool in_band(const band *b, uint32_t x, uint32_t y)
{
    const int64_t side = b->a * (x - b->x0) + b->b * (y - b->y0);
    return side >= 0 && side < b->thickness;
}

static void paint_shape(rng *r, const frame *f, const palette *p)
{
    enum { NOISE, CHECKERS, GRAIN, KINDS = 12 };
    const band shape = random_band(r, f), clip = random_band(r, f);
    const bool clipped = random_chance(r, 50);
    const uint32_t kind = random_in(r, 0, KINDS - 1), color = random_in(r, 0, COLORS - 1);
    for (uint32_t y = 0; y < f->height; y++) {
        for (uint32_t x = 0; x < f->width; x++) {
            if (!in_band(&shape, x, y) || (clipped && in_band(&clip, x, y)))
                continue;
            const uint32_t shift = kind == NOISE      ? random_in(r, 0, 2)
                                   : kind == CHECKERS ? (x ^ y) & 1
                                                      : 0;
            uint8_t *pixel = memcpy(frame_at(f, x, y), p->levels[(color + 2 * shift) % COLORS], 4);
            for (unsigned c = 0; c < 3 && kind == GRAIN; c++)
                pixel[c] ^= (uint8_t)random_in(r, 0, 63);
        }
    }
}

frame random_frame(rng *r, uint32_t width, uint32_t height, unjag_format format)
{
    frame canvas = frame_new(width, height, UNJAG_RGBA);
    const palette p = random_palette(r);
    for (size_t i = 0; i < (size_t)width * height; i++)
        memcpy(canvas.bytes + 4 * i, p.levels[0], 4);
    const uint32_t more = (width + height) / 32;
    for (uint32_t shapes = random_in(r, 4, 16) + (more < 60 ? more : 60); shapes > 0; shapes--)
        paint_shape(r, &canvas, &p);
    const frame result = frame_converted(&canvas, format);
    frame_free(&canvas);
    return result;
}

static uint32_t near_limits(rng *r, uint32_t least, uint32_t most)
{
    const uint32_t where = random_in(r, 0, 3);
    return random_in(r, where == 0 ? most - 1 : least, where == 1 ? least + 3 : most);
}

/* A small fraction mostly stays small, or a threshold would seldom let anything be filtered. */
static uint32_t random_value(rng *r, const described_setting *s)
{
    uint32_t count = 0;
    while (s->choices && s->choices[count].name)
        count++;
    if (count)
        return s->choices[random_in(r, 0, count - 1)].value;
    const bool small = s->kind == IS_Q16 && s->usual < s->most / 8 && random_chance(r, 80);
    return near_limits(r, s->least, small ? s->most / 4 : s->most);
}

/* One source of colour edges, and now and then some of the planes that the filter offers. */
static void vary_sources(rng *r, unjag_config *config)
{
    const uint64_t planes = unjag_describe((unjag_filter)config->filter)->planes;
    const uint32_t offered = (planes >> UNJAG_PLANE_DEPTH & 1 ? UNJAG_EDGES_DEPTH : 0U) |
                             (planes >> UNJAG_PLANE_NORMAL & 1 ? UNJAG_EDGES_NORMAL : 0U) |
                             (planes >> UNJAG_PLANE_ID & 1 ? UNJAG_EDGES_ID : 0U);
    while (!(config->edges & UJ_COLOR_EDGES))
        config->edges = random_value(r, &described_settings[UNJAG_SETTING_EDGES]);
    if (!has_setting((unjag_filter)config->filter, UNJAG_SETTING_PREDICATION))
        config->predication = UNJAG_PREDICATION_OFF;
    const uint32_t sources = random_chance(r, 35) ? random_bits(r) & offered : 0;
    config->edges =
        sources | (sources && !config->predication && random_chance(r, 40) ? 0 : config->edges);
}

/* The settings that the filter ignores are varied too. */
unjag_config random_config(rng *r, unjag_filter filter)
{
    const char *const *presets = unjag_describe(filter)->presets;
    uint32_t count = 0;
    while (presets[count])
        count++;
    unjag_config config;
    if (unjag_defaults(&config, filter, presets[random_in(r, 0, count)]) != UNJAG_OK)
        abort();
    const uint32_t percent = random_chance(r, 20) ? 0 : 40;
    for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++)
        if (random_chance(r, percent))
            put_setting(&config, setting, random_value(r, &described_settings[setting]));
    if (percent)
        vary_sources(r, &config);
    return config;
}

video_frame video_from(const frame *rgba, video_format as, rng *r)
{
    const video_frame v = video_new(rgba->width, rgba->height, as);
    for (size_t i = 0; i < v.size; i++)
        v.bytes[i] = (uint8_t)random_bits(r);
    const uint32_t low_bits = (1U << (as.bits - 8)) - 1;
    for (uint32_t y = 0; y < v.height; y++) {
        for (uint32_t x = 0; x < v.width; x++) {
            for (unsigned c = 0; c < video_channels(&v); c++) {
                const uint32_t top = frame_at(rgba, x, y)[c];
                const uint32_t low = c == 3 && top == UINT8_MAX ? UINT32_MAX : random_bits(r);
                video_set_sample(&v, x, y, c, top << (as.bits - 8) | (low & low_bits));
            }
        }
    }
    return v;
}

unjag_config random_color_config(rng *r, unjag_filter filter)
{
    unjag_config config;
    do
        config = random_config(r, filter);
    while (reads_planes(&config));
    return config;
}
