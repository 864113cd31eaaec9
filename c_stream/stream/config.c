/* Defaults, and the checking of a configuration. */
#include "c_stream/kernels/temporal.h"
#include "stream.h"

/* Fields past a caller's size take their defaults. */
#define LEAST_CONFIG_SIZE (offsetof(unjag_config, blend) + sizeof(uint32_t))

static bool known_config_size(size_t size)
{
    return size >= LEAST_CONFIG_SIZE && size <= sizeof(unjag_config);
}

static bool same_text(const char *a, const char *b)
{
    while (*a && *a == *b)
        a++, b++;
    return *a == *b;
}

unjag_status unjag_defaults_sized(unjag_config *config, size_t config_size, unjag_filter filter,
                                  const char *preset)
{
    const uj_filter *found = uj_filter_at(filter);
    if (!config)
        return UNJAG_ERROR_NULL;
    if (!known_config_size(config_size))
        return UNJAG_ERROR_CONFIG;
    if (!found)
        return UNJAG_ERROR_FILTER;

    unjag_config whole = found->defaults;
    whole.config_size = (uint32_t)config_size;
    whole.filter = filter;
    if (preset) {
        const char *const *names = found->info.presets;
        unsigned index = 0;
        while (names[index] && !same_text(names[index], preset))
            index++;
        if (!names[index])
            return UNJAG_ERROR_PRESET;
        found->apply_preset(&whole, index);
    }
    uj_copy(config, &whole, config_size);
    return UNJAG_OK;
}

#define LIMIT(setting, field, error)                                                               \
    UNJAG_SETTING_##setting, offsetof(unjag_config, field), UNJAG_ERROR_##error
#define BIT(n) ((uint64_t)1 << (n))

static unjag_status check_settings(const unjag_config *config, uint64_t settings)
{
    static const struct {
        uint8_t setting, offset, status;
        uint32_t least, most;
        uint64_t members; /* if not 0, a bit for each value that is allowed */
    } limits[] = {
        {LIMIT(THRESHOLD, threshold, THRESHOLD), 1, UNJAG_Q16(1), 0},
        {LIMIT(REACH_X, reach_x, REACH), 1, UJ_MAX_REACH, 0},
        {LIMIT(REACH_Y, reach_y, REACH), 1, UJ_MAX_REACH, 0},
        {LIMIT(DIAGONAL_REACH, diagonal_reach, DIAGONAL_REACH), 0, UJ_MAX_DIAGONAL_REACH, 0},
        {LIMIT(BLEND, blend, BLEND), 0, UNJAG_BLEND_GAMMA, 0},
        {LIMIT(THRESHOLD_MIN, threshold_min, FRACTION), 0, UNJAG_Q16(1), 0},
        {LIMIT(SEARCH, search, SEARCH), 10, 39, BIT(10) | BIT(12) | BIT(29) | BIT(39)},
        {LIMIT(SUBPIXEL, subpixel, FRACTION), 0, UNJAG_Q16(1), 0},
        {LIMIT(SHARPNESS, sharpness, SHARPNESS), 2, 8, BIT(2) | BIT(4) | BIT(8)},
        {LIMIT(GAIN, gain, GAIN), 1, 8, 0},
        {LIMIT(LONG_THRESHOLD, long_threshold, FRACTION), 0, UNJAG_Q16(1), 0},
        {LIMIT(DEPTH_THRESHOLD, depth_threshold, PLANE_THRESHOLD), 1, UNJAG_Q16(1), 0},
        {LIMIT(NORMAL_THRESHOLD, normal_threshold, PLANE_THRESHOLD), 1, UNJAG_Q16(1), 0},
        {LIMIT(PREDICATION, predication, PREDICATION), 0, UNJAG_PREDICATION_BY_STRENGTH, 0},
        {LIMIT(PREDICATE_THRESHOLD, predicate_threshold, PLANE_THRESHOLD), 1, UNJAG_Q16(1), 0},
        {LIMIT(PREDICATION_SCALE, predication_scale, PREDICATION), UNJAG_Q16(1), UNJAG_Q16(5), 0},
        {LIMIT(PREDICATION_STRENGTH, predication_strength, PREDICATION), 0, UNJAG_Q16(1), 0},
        {LIMIT(METRIC, metric, METRIC), 0, UNJAG_METRIC_ID, 0},
        {LIMIT(FALLOFF, falloff, METRIC), 1, 255, 0},
        {LIMIT(DEPTH_GAIN, depth_gain, METRIC), 1, 255, 0},
        {LIMIT(VIEW_TANGENT, view_tangent, VIEW), 1, UNJAG_Q16(2), 0},
        {LIMIT(NEAR_DEPTH, near_depth, VIEW), 0, UNJAG_Q16(1), 0},
        {LIMIT(SAMPLES, samples, SAMPLES), 4, 8, BIT(4) | BIT(8)},
        {LIMIT(RESIDUAL, residual, FRACTION), 0, UNJAG_Q16(1), 0},
        {LIMIT(MOTION_LIMIT, motion_limit, MOTION_LIMIT), 1, UJ_MAX_MOTION, 0},
        {LIMIT(REJECT, reject, REJECT), 0, UNJAG_REJECT_COLOR, 0},
        {LIMIT(SPEED_GAIN, speed_gain, REJECT), 0, UNJAG_Q16(16), 0},
    };
    for (size_t i = 0; i < sizeof limits / sizeof *limits; i++) {
        uint32_t value;
        uj_copy(&value, (const uint8_t *)config + limits[i].offset, sizeof value);
        if ((settings >> limits[i].setting & 1) &&
            (value < limits[i].least || value > limits[i].most ||
             (limits[i].members && !(limits[i].members >> value & 1))))
            return (unjag_status)limits[i].status;
    }
    return UNJAG_OK;
}

static unjag_status check_edges(const unjag_config *config, const unjag_filter_info *info)
{
    const uint32_t colors = config->edges & UJ_COLOR_EDGES;
    if (!(info->settings >> UNJAG_SETTING_EDGES & 1))
        return UNJAG_OK;
    if (config->edges == 0 || (config->edges & ~(uint32_t)UJ_BUILT_EDGES) ||
        (colors & (colors - 1)) || (uj_planes_of_edges(config->edges) & ~info->planes))
        return UNJAG_ERROR_EDGES;
    const bool predicated =
        (info->settings >> UNJAG_SETTING_PREDICATION & 1) && config->predication;
    return predicated && !(colors && UNJAG_ALL_EDGES) ? UNJAG_ERROR_PREDICATION : UNJAG_OK;
}

unjag_status uj_complete_config(const unjag_config *given, unjag_config *config)
{
    if (!given)
        return UNJAG_ERROR_NULL;
    if (!known_config_size(given->config_size))
        return UNJAG_ERROR_CONFIG;
    if (!uj_filter_at(given->filter))
        return UNJAG_ERROR_FILTER;
    unjag_defaults(config, (unjag_filter)given->filter, NULL);
    uj_copy(config, given, given->config_size);
    return UNJAG_OK;
}

unjag_status uj_accept_config(const unjag_config *given, unjag_config *config)
{
    unjag_status status = uj_complete_config(given, config);
    if (status != UNJAG_OK)
        return status;
    if (config->width - 1 >= UNJAG_MAX_SIZE || config->height - 1 >= UNJAG_MAX_SIZE)
        return UNJAG_ERROR_SIZE;
    if (config->format > UNJAG_GRAY8 || !UJ_HAS_FORMATS(1U << config->format))
        return UNJAG_ERROR_FORMAT;
    if (config->cpu > UNJAG_CPU_NEON)
        return UNJAG_ERROR_CPU;
    config->cpu = unjag_resolve_cpu((unjag_cpu)config->cpu);
    if (config->cpu == UNJAG_CPU_AUTO)
        return UNJAG_ERROR_CPU;
    const unjag_filter_info *info = &uj_filter_at(config->filter)->info;
    status = check_edges(config, info);
    return status != UNJAG_OK ? status : check_settings(config, info->settings);
}
