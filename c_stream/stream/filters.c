/* The table of filters. The program, the tests and the benchmarks all walk it. */
#include "stream.h"

#define SETTING(name) (1U << UNJAG_SETTING_##name)
#define PLANE(name)   (1U << UNJAG_PLANE_##name)

enum { DEFAULT_REACH_Y = 16 };

static const char *const no_presets[] = {NULL};
static const char *const smaa_presets[] = {"low", "medium", "high", "ultra", NULL};

static void apply_smaa_preset(unjag_config *config, unsigned preset)
{
    static const struct {
        int32_t threshold;
        uint8_t reach, diagonal_reach, corners;
    } values[] = {
        {UNJAG_Q16(0.15), 8, 0, false},
        {UNJAG_Q16(0.1), 16, 0, false},
        {UNJAG_Q16(0.1), 32, 8, true},
        {UNJAG_Q16(0.05), 64, 16, true},
    };
    config->edges = UNJAG_EDGES_COLOR;
    config->threshold = values[preset].threshold;
    config->local_contrast = true;
    config->reach_x = values[preset].reach;
    config->reach_y = uj_min(values[preset].reach, DEFAULT_REACH_Y);
    config->diagonal_reach = values[preset].diagonal_reach;
    config->corners = values[preset].corners;
    config->blend = UNJAG_BLEND_LINEAR;
}

static const uj_filter filters[] = {
    [UNJAG_BYPASS] =
        {
            .info = {"bypass", "copies pixels, for bring-up and conversion", no_presets, 0, 0},
        },
    [UNJAG_SMAA] =
        {
            .info = {"smaa", "SMAA 1x (Jimenez, Echevarria, Sousa and Gutierrez)", smaa_presets,
                     SETTING(EDGES) | SETTING(THRESHOLD) | SETTING(LOCAL_CONTRAST) |
                         SETTING(REACH_X) | SETTING(REACH_Y) | SETTING(DIAGONAL_REACH) |
                         SETTING(CORNERS) | SETTING(BLEND),
                     PLANE(EDGES) | PLANE(WEIGHTS)},
            .engine = &uj_morph_engine,
            .apply_preset = apply_smaa_preset,
            .default_preset = 2,
        },
};

const uj_filter *uj_filter_at(uint32_t filter)
{
    return filter < sizeof filters / sizeof *filters ? &filters[filter] : NULL;
}

const unjag_filter_info *unjag_describe(unjag_filter filter)
{
    const uj_filter *found = uj_filter_at(filter);
    return found ? &found->info : NULL;
}
