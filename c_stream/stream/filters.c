/* The table of filters. The program, the tests and the benchmarks all walk it. */
#include "stream.h"

#define SETTING(name) ((uint64_t)1 << UNJAG_SETTING_##name)
#define PLANE(name)   UJ_PLANE_BITS(name, 1)

enum { DEFAULT_REACH_Y = 16, DEFAULT_MOTION_LIMIT = 8 };

static const char *const no_presets[] = {NULL};
static const char *const smaa_presets[] = {"low", "medium", "high", "ultra", NULL};
static const char *const fxaa_presets[] = {"10", "12", "29", "39", NULL};
static const char *const dlaa_presets[] = {"sharp", "soft", NULL};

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
    config->threshold = values[preset].threshold;
    config->reach_x = values[preset].reach;
    config->reach_y = uj_min(values[preset].reach, DEFAULT_REACH_Y);
    config->diagonal_reach = values[preset].diagonal_reach;
    config->corners = values[preset].corners;
}

static void apply_fxaa_preset(unjag_config *config, unsigned preset)
{
    static const uint8_t searches[] = {10, 12, 29, 39};
    config->search = searches[preset];
}

static void apply_dlaa_preset(unjag_config *config, unsigned preset)
{
    config->soft = preset;
}

/* What the morphological filters have in common. kernels/rules.h has their choices of stage. */
#define MORPH_SETTINGS                                                                             \
    (SETTING(EDGES) | SETTING(THRESHOLD) | SETTING(THRESHOLD_MIN) | SETTING(LOCAL_CONTRAST) |      \
     SETTING(SPLITTING) | SETTING(REACH_X) | SETTING(REACH_Y) | SETTING(BLEND))
#define SETTINGS_OF(planes)                                                                        \
    (((planes)&PLANE(DEPTH) ? SETTING(DEPTH_THRESHOLD) | SETTING(RELATIVE_DEPTH) : 0) |            \
     ((planes)&PLANE(NORMAL) ? SETTING(NORMAL_THRESHOLD) : 0) |                                    \
     ((planes)&PLANE(PREDICATE) ? SETTING(PREDICATION) | SETTING(PREDICATE_THRESHOLD) |            \
                                      SETTING(PREDICATION_SCALE) | SETTING(PREDICATION_STRENGTH)   \
                                : 0))
#define MORPH(name, summary, presets, more_settings, inputs)                                       \
    .engine = &uj_morph_engine,                                                                    \
    .info = {name, summary, presets, MORPH_SETTINGS | SETTINGS_OF(inputs) | (more_settings),       \
             PLANE(EDGES) | PLANE(WEIGHTS) | (inputs)}
#define MORPH_DEFAULTS(source, least, reach)                                                       \
    .edges = UNJAG_EDGES_##source, .threshold = UNJAG_Q16(least),                                  \
    .threshold_min = UNJAG_Q16(0.0625), .reach_x = (reach), .reach_y = DEFAULT_REACH_Y,            \
    .depth_threshold = UNJAG_Q16(0.01), .normal_threshold = UNJAG_Q16(0.1),                        \
    .predicate_threshold = UNJAG_Q16(0.01), .predication_scale = UNJAG_Q16(2),                     \
    .predication_strength = UNJAG_Q16(0.4)
#define GEOMETRY (PLANE(DEPTH) | PLANE(NORMAL) | PLANE(ID))

#define SMAA_SETTINGS (SETTING(DIAGONAL_REACH) | SETTING(CORNERS))
#define SMAA_DEFAULTS                                                                              \
    .apply_preset = apply_smaa_preset,                                                             \
    .defaults = {MORPH_DEFAULTS(COLOR, 0.1, 32), .local_contrast = true, .diagonal_reach = 8,      \
                 .corners = true, .motion_limit = DEFAULT_MOTION_LIMIT}
/* SMAA on more samples than one. */
#define SUBSAMPLED(name, summary, more_settings, inputs)                                           \
    SMAA_DEFAULTS,                                                                                 \
        .info = {name, summary, smaa_presets,                                                      \
                 (MORPH_SETTINGS & ~SETTING(SPLITTING)) | SMAA_SETTINGS | (more_settings), inputs}
#define MOTION (PLANE(VELOCITY) | PLANE(HISTORY) | PLANE(HISTORY_TAG))

#define FILTER(name, ...)                                                                          \
    [UNJAG_##name] = UJ_HAS_FILTERS(UJ_BIT(name)) ? &(const uj_filter){__VA_ARGS__} : NULL

static const uj_filter *const filters[] = {
    FILTER(BYPASS,
           .info = {"bypass", "copies pixels, for bring-up and conversion", no_presets, 0, 0}),
    FILTER(SMAA,
           MORPH("smaa", "SMAA 1x (Jimenez, Echevarria, Sousa and Gutierrez)", smaa_presets,
                 SMAA_SETTINGS, PLANE(DEPTH) | PLANE(PREDICATE)),
           SMAA_DEFAULTS),
    FILTER(MLAA,
           MORPH("mlaa", "morphological anti-aliasing (Reshetov)", no_presets,
                 SETTING(SOLVED_HEIGHTS), GEOMETRY),
           .defaults = {MORPH_DEFAULTS(LUMA, 0.1, 32)}),
    FILTER(MLAA_JIMENEZ,
           MORPH("mlaa-jimenez",
                 "practical MLAA (Jimenez, Masia, Echevarria, Navarro and Gutierrez)", no_presets,
                 0, GEOMETRY),
           .defaults = {MORPH_DEFAULTS(LUMA, 0.1, 16)}),
    FILTER(MLAA_BIRI,
           MORPH("mlaa-biri", "MLAA on the GPU (Biri, Herubel and Deverly)", no_presets, 0,
                 PLANE(DEPTH)),
           .defaults = {MORPH_DEFAULTS(LAB, 0.1, 32)}),
    FILTER(MLAA_EDGE,
           MORPH("mlaa-edge", "PlayStation Edge MLAA (Berghoff, Perthuis and Scapuzzi)", no_presets,
                 SETTING(SOLVED_HEIGHTS), PLANE(PREDICATE)),
           .defaults = {MORPH_DEFAULTS(RELATIVE, 0.375, 32), .splitting = true,
                        .solved_heights = true}),
    FILTER(MLAA_HYBRID, MORPH("mlaa-hybrid", "hybrid MLAA (Demoreuille)", no_presets, 0, GEOMETRY),
           .defaults = {MORPH_DEFAULTS(LINEAR, 0.25, 32)}),
    FILTER(
        SPUAA,
        MORPH("spuaa", "the SPU filter of The Saboteur (Yu, Elliot and Clamage)", no_presets, 0, 0),
        .defaults = {MORPH_DEFAULTS(LUMA, 0.1, 63)}),
    FILTER(
        FXAA,
        .info = {"fxaa", "FXAA 3.11 Quality (Lottes)", fxaa_presets,
                 SETTING(THRESHOLD) | SETTING(THRESHOLD_MIN) | SETTING(SEARCH) | SETTING(SUBPIXEL),
                 0},
        .engine = &uj_quality_engine, .apply_preset = apply_fxaa_preset,
        .defaults = {.threshold = UNJAG_Q16(0.166),
                     .threshold_min = UNJAG_Q16(0.0833),
                     .search = 12,
                     .subpixel = UNJAG_Q16(0.75)}),
    FILTER(
        FXAA_CONSOLE,
        .info = {"fxaa-console", "FXAA 3.11 Console (Lottes)", no_presets,
                 SETTING(THRESHOLD) | SETTING(THRESHOLD_MIN) | SETTING(SHARPNESS) | SETTING(DETAIL),
                 0},
        .engine = &uj_console_engine,
        .defaults = {.threshold = UNJAG_Q16(0.125),
                     .threshold_min = UNJAG_Q16(0.05),
                     .sharpness = 8}),
    FILTER(DLAA,
           .info = {"dlaa", "directionally localized anti-aliasing (Andreev)", dlaa_presets,
                    SETTING(THRESHOLD) | SETTING(SOFT) | SETTING(GAIN) | SETTING(LONG_EDGES) |
                        SETTING(LONG_THRESHOLD),
                    0},
           .engine = &uj_dlaa_engine, .apply_preset = apply_dlaa_preset,
           .defaults = {.threshold = UNJAG_Q16(0.1),
                        .gain = 3,
                        .long_edges = true,
                        .long_threshold = UNJAG_Q16(0.2)}),
    FILTER(DEAA,
           .info = {"deaa", "distance-to-edge anti-aliasing (Malan); reads distances", no_presets,
                    SETTING(THRESHOLD) | SETTING(BLEND) | SETTING(PACKED), PLANE(DISTANCES)},
           .engine = &uj_geometry_engine, .defaults = {.threshold = UNJAG_Q16(0.02)}),
    FILTER(GBAA,
           .info = {"gbaa", "geometry-buffer anti-aliasing (Persson); reads offsets", no_presets,
                    SETTING(BLEND), PLANE(OFFSETS)},
           .engine = &uj_geometry_engine),
    FILTER(SRAA,
           .info = {"sraa",
                    "subpixel reconstruction (Chajdas, McGuire and Luebke); reads geometry samples",
                    no_presets,
                    SETTING(THRESHOLD) | SETTING(BLEND) | SETTING(METRIC) | SETTING(FALLOFF) |
                        SETTING(DEPTH_GAIN) | SETTING(GAUSSIAN) | SETTING(VIEW_TANGENT) |
                        SETTING(NEAR_DEPTH),
                    UJ_PLANE_BITS(DEPTH, 4) | UJ_PLANE_BITS(NORMAL, 4) | UJ_PLANE_BITS(ID, 4)},
           .engine = &uj_sraa_engine,
           .defaults = {.threshold = UNJAG_Q16(0.03),
                        .falloff = 128,
                        .depth_gain = 16,
                        .view_tangent = UNJAG_Q16(0.57735)}),
    FILTER(DIRECTIONAL,
           .info = {"directional",
                    "directionally adaptive resolve (Iourcha, Yang and Pomianowski); reads samples",
                    no_presets,
                    SETTING(THRESHOLD) | SETTING(BLEND) | SETTING(SAMPLES) | SETTING(RESIDUAL),
                    UJ_PLANE_BITS(SAMPLE, 7)},
           .engine = &uj_directional_engine,
           .defaults = {.threshold = UNJAG_Q16(0.05), .samples = 4, .residual = UNJAG_Q16(0.24)}),
    FILTER(TAA,
           .info = {"taa", "the temporal filter of CryENGINE 3 (Sousa); reads velocity", no_presets,
                    SETTING(THRESHOLD) | SETTING(BLEND) | SETTING(MOTION_LIMIT) | SETTING(REJECT) |
                        SETTING(SPEED_GAIN) | SETTING(QUINCUNX),
                    MOTION | PLANE(DEPTH)},
           .engine = &uj_temporal_engine,
           .defaults = {.threshold = UNJAG_Q16(0.1),
                        .motion_limit = DEFAULT_MOTION_LIMIT,
                        .speed_gain = UNJAG_Q16(1)}),
    FILTER(SMAA_T2X,
           SUBSAMPLED("smaa-t2x", "SMAA over two frames; reads velocity", SETTING(MOTION_LIMIT),
                      MOTION),
           .engine = &uj_temporal_engine),
    FILTER(SMAA_S2X,
           SUBSAMPLED("smaa-s2x", "SMAA over two samples; reads the second", 0, PLANE(SAMPLE)),
           .engine = &uj_samples_engine),
    FILTER(SMAA_4X,
           SUBSAMPLED("smaa-4x", "SMAA over both; reads the second sample and velocity",
                      SETTING(MOTION_LIMIT), MOTION | PLANE(SAMPLE)),
           .engine = &uj_temporal_engine),
    FILTER(LUTAA,
           .info = {"lutaa", "weights fitted to the truth, from runs of edges and 3x3 pixels",
                    no_presets, SETTING(THRESHOLD), 0},
           .engine = &uj_lutaa_engine, .defaults = {.threshold = UNJAG_Q16(0.1)}),
    FILTER(LUTAA_3X3,
           .info = {"lutaa-3x3", "weights fitted to the truth, from 3x3 pixels alone", no_presets,
                    SETTING(THRESHOLD), 0},
           .engine = &uj_lutaa_3x3_engine, .defaults = {.threshold = UNJAG_Q16(0.1)}),
};

const uj_filter *uj_filter_at(uint32_t filter)
{
    return filter < sizeof filters / sizeof(const uj_filter *) ? filters[filter] : NULL;
}

const unjag_filter_info *unjag_describe(unjag_filter filter)
{
    const uj_filter *found = uj_filter_at(filter);
    return found ? &found->info : NULL;
}
