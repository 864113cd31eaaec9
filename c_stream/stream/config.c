/* Defaults, and the checking of a configuration. */
#include "stream.h"

/* The size of the first release's configuration. */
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

size_t unjag_input_size(const unjag_config *config, unjag_plane plane)
{
    const uj_filter *filter =
        config && known_config_size(config->config_size) ? uj_filter_at(config->filter) : NULL;
    if (!filter || (unsigned)plane < UJ_OUTPUTS || (unsigned)plane >= UJ_PLANES ||
        !(filter->info.planes >> plane & 1))
        return 0;
    const bool packed = config->config_size > offsetof(unjag_config, packed) && config->packed;
    return plane == UNJAG_PLANE_OFFSETS ? sizeof(uint16_t) : packed ? 1 : UJ_SIDES;
}

#define LIMIT(setting, field, error)                                                               \
    UNJAG_SETTING_##setting, offsetof(unjag_config, field), UNJAG_ERROR_##error
#define BIT(n) ((uint64_t)1 << (n))

static unjag_status check_settings(const unjag_config *config, uint64_t settings)
{
    static const struct {
        uint8_t setting, offset, status, least;
        uint32_t most;
        uint64_t members; /* if not 0, a bit for each value that is allowed */
    } limits[] = {
        {LIMIT(EDGES, edges, EDGES), UNJAG_EDGES_COLOR, UNJAG_EDGES_LINEAR,
         BIT(UNJAG_EDGES_COLOR) | BIT(UNJAG_EDGES_LUMA) | BIT(UNJAG_EDGES_RELATIVE) |
             BIT(UNJAG_EDGES_LAB) | BIT(UNJAG_EDGES_LINEAR)},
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

unjag_status uj_accept_config(const unjag_config *given, unjag_config *config)
{
    if (!given)
        return UNJAG_ERROR_NULL;
    if (!known_config_size(given->config_size))
        return UNJAG_ERROR_CONFIG;
    const uj_filter *filter = uj_filter_at(given->filter);
    if (!filter)
        return UNJAG_ERROR_FILTER;
    unjag_defaults(config, (unjag_filter)given->filter, NULL);
    uj_copy(config, given, given->config_size);

    if (config->width - 1 >= UNJAG_MAX_SIZE || config->height - 1 >= UNJAG_MAX_SIZE)
        return UNJAG_ERROR_SIZE;
    if (config->format > UNJAG_GRAY8)
        return UNJAG_ERROR_FORMAT;
    if (config->cpu > UNJAG_CPU_NEON)
        return UNJAG_ERROR_CPU;
    config->cpu = unjag_resolve_cpu((unjag_cpu)config->cpu);
    if (config->cpu == UNJAG_CPU_AUTO)
        return UNJAG_ERROR_CPU;
    return check_settings(config, filter->info.settings);
}
