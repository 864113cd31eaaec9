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

    unsigned index = found->default_preset;
    if (preset) {
        const char *const *names = found->info.presets;
        for (index = 0; names[index] && !same_text(names[index], preset); index++) {
        }
        if (!names[index])
            return UNJAG_ERROR_PRESET;
    }
    unjag_config whole = {.config_size = (uint32_t)config_size, .filter = filter};
    if (found->apply_preset)
        found->apply_preset(&whole, index);
    uj_copy(config, &whole, config_size);
    return UNJAG_OK;
}

static unjag_status check_settings(const unjag_config *config, uint64_t settings)
{
    static const struct {
        uint8_t setting, offset, status;
        uint32_t least, most;
    } ranges[] = {
        {UNJAG_SETTING_EDGES, offsetof(unjag_config, edges), UNJAG_ERROR_EDGES, UNJAG_EDGES_COLOR,
         UNJAG_EDGES_LUMA},
        {UNJAG_SETTING_THRESHOLD, offsetof(unjag_config, threshold), UNJAG_ERROR_THRESHOLD, 1,
         UNJAG_Q16(1)},
        {UNJAG_SETTING_REACH_X, offsetof(unjag_config, reach_x), UNJAG_ERROR_REACH, 1,
         UJ_MAX_REACH},
        {UNJAG_SETTING_REACH_Y, offsetof(unjag_config, reach_y), UNJAG_ERROR_REACH, 1,
         UJ_MAX_REACH},
        {UNJAG_SETTING_DIAGONAL_REACH, offsetof(unjag_config, diagonal_reach),
         UNJAG_ERROR_DIAGONAL_REACH, 0, UJ_MAX_DIAGONAL_REACH},
        {UNJAG_SETTING_BLEND, offsetof(unjag_config, blend), UNJAG_ERROR_BLEND, 0,
         UNJAG_BLEND_GAMMA},
    };
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        uint32_t value;
        uj_copy(&value, (const uint8_t *)config + ranges[i].offset, sizeof value);
        if ((settings >> ranges[i].setting & 1) &&
            (value < ranges[i].least || value > ranges[i].most))
            return (unjag_status)ranges[i].status;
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
