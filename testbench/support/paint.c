#include "paint.h"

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

static void vary_sources(rng *r, unjag_config *config)
{
    const uint64_t planes = unjag_describe((unjag_filter)config->filter)->planes;
    const uint32_t offered =
        (planes >> UNJAG_PLANE_DEPTH & 1 ? UNJAG_EDGES_DEPTH : 0U) |
        (planes >> UNJAG_PLANE_ID & 1 ? UNJAG_EDGES_NORMAL | UNJAG_EDGES_ID : 0U);
    const uint32_t sources = random_bits(r) & offered;
    if (planes >> UNJAG_PLANE_PREDICATE & 1)
        config->predication = random_in(r, 0, UNJAG_PREDICATION_BY_STRENGTH);
    config->edges =
        sources | (sources && !config->predication && random_chance(r, 40) ? 0 : config->edges);
    config->relative_depth = random_chance(r, 40);
}

/* These draw on numbers of their own, so that the other settings of a seed are the same for every
 * filter. */
static void vary_plane_settings(rng *r, unjag_config *config)
{
    if (config->filter <= UNJAG_SPUAA && random_chance(r, 35))
        vary_sources(r, config);
    config->metric = random_in(r, 0, UNJAG_METRIC_ID);
    config->gaussian = random_chance(r, 30);
    config->samples = random_chance(r, 30) ? 8 : 4;
    config->reject = random_in(r, 0, UNJAG_REJECT_COLOR);
    config->quincunx = random_chance(r, 30);
    if (random_chance(r, 60))
        return;
    config->depth_threshold = (int32_t)near_limits(r, 1, UNJAG_Q16(0.1));
    config->normal_threshold = (int32_t)near_limits(r, 1, UNJAG_Q16(1));
    config->predicate_threshold = (int32_t)near_limits(r, 1, UNJAG_Q16(0.3));
    config->predication_scale = UNJAG_Q16(1) + (int32_t)near_limits(r, 0, UNJAG_Q16(4));
    config->predication_strength = (int32_t)near_limits(r, 0, UNJAG_Q16(1));
    config->falloff = near_limits(r, 1, 255);
    config->depth_gain = near_limits(r, 1, 255);
    config->view_tangent = (int32_t)near_limits(r, 1, UNJAG_Q16(2));
    config->near_depth = (int32_t)near_limits(r, 0, UNJAG_Q16(1));
    config->residual = (int32_t)near_limits(r, 0, UNJAG_Q16(1));
    config->motion_limit = near_limits(r, 1, 16);
    config->speed_gain = (int32_t)near_limits(r, 0, UNJAG_Q16(16));
}

unjag_config random_config(rng *r, unjag_filter filter)
{
    const char *const *presets = unjag_describe(filter)->presets;
    uint32_t count = 0;
    while (presets[count])
        count++;
    unjag_config config;
    if (unjag_defaults(&config, filter, presets[random_in(r, 0, count)]) != UNJAG_OK)
        abort();
    if (random_chance(r, 50))
        config.edges = 1U << random_in(r, 0, 4);
    if (random_chance(r, 30)) {
        config.splitting = random_chance(r, 50);
        config.solved_heights = random_chance(r, 70);
        config.threshold_min = (int32_t)near_limits(r, 0, UNJAG_Q16(0.2));
        config.subpixel = (int32_t)near_limits(r, 0, UNJAG_Q16(1));
        config.sharpness = 2U << random_in(r, 0, 2);
        config.detail = random_chance(r, 50);
        config.gain = near_limits(r, 1, 8);
        config.long_edges = random_chance(r, 70);
        config.long_threshold = (int32_t)near_limits(r, 0, UNJAG_Q16(1));
    }
    if (random_chance(r, 30))
        config.blend = UNJAG_BLEND_GAMMA;
    if (random_chance(r, 25))
        config.threshold =
            (int32_t)near_limits(r, 1, random_chance(r, 80) ? UNJAG_Q16(0.3) : UNJAG_Q16(1));
    if (random_chance(r, 40)) {
        config.reach_x = near_limits(r, 1, 64);
        config.reach_y = near_limits(r, 1, 64);
        config.diagonal_reach = near_limits(r, 0, 16);
        config.corners = random_chance(r, 70);
        config.local_contrast = random_chance(r, 70);
    }
    if (filter == UNJAG_DEAA)
        config.packed = random_chance(r, 40);
    vary_plane_settings(&(rng){~r->state}, &config);
    return config;
}
