/* Defaults, and the checking of a configuration. */
#include "description/terms.h"
#include "filters.h"
#include "memory.h"
#include "video.h"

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

    int place = preset ? 0 : -1;
    while (preset && found->info.presets[place] && !same_text(found->info.presets[place], preset))
        place++;
    if (preset && !found->info.presets[place])
        return UNJAG_ERROR_PRESET;

    unjag_config whole = {.config_size = (uint32_t)config_size, .filter = filter};
    uj_fill_defaults(&whole, place);
    uj_copy(config, &whole, config_size);
    return UNJAG_OK;
}

/* Each kind of values, as a range, or else as the two halves of a set of bits. */
/* clang-format off */
#define SWITCH             false, {0, UINT32_MAX}
#define FLAGS(choices)     SWITCH
#define COUNT(least, most) false, {least, most}
#define FIXED(least, most) COUNT(UNJAG_Q16(least), UNJAG_Q16(most))
#define POSITIVE(most)     COUNT(1, UNJAG_Q16(most))
/* NOLINTNEXTLINE(bugprone-macro-parentheses): the numbers are terms, each with its operator. */
#define ONE_OF(numbers)    true, {(uint32_t)(0 numbers), (uint32_t)((0 numbers) >> 32)}
#define CHOICES            ONE_OF
#define NUMBER(number)     | (uint64_t)1 << (number)
#define CHOICE(NAME, name) NUMBER(UNJAG_##NAME)
/* clang-format on */

static unjag_status check_settings(const unjag_config *config, uint64_t settings)
{
    static const struct {
        uint16_t offset;
        uint8_t status;
        bool is_set;
        uint32_t words[2];
    } limits[] = {
#define SETTING(NAME, field, option, values, usual, error, ...)                                    \
    {UJ_OFFSET_##NAME, UNJAG_ERROR_##error, values},
#include "description/settings.def"
    };
    for (size_t i = 0; i < UJ_SETTING_COUNT; i++, settings >>= 1) {
        const uint32_t value = SETTING_AT(config, limits[i].offset), *const words = limits[i].words;
        const bool allowed = limits[i].is_set ? value < 64 && (words[value / 32] >> value % 32 & 1)
                                              : value >= words[0] && value <= words[1];
        if ((settings & 1) && !allowed)
            return (unjag_status)limits[i].status;
    }
    return UNJAG_OK;
}

static uint64_t planes_of_edges(uint32_t edges)
{
    return (edges & UNJAG_EDGES_DEPTH ? PLANE(DEPTH) : 0) |
           (edges & UNJAG_EDGES_NORMAL ? PLANE(NORMAL) : 0) |
           (edges & UNJAG_EDGES_ID ? PLANE(ID) : 0);
}

static unjag_status check_edges(const unjag_config *config, const unjag_filter_info *info)
{
    const uint32_t colors = config->edges & UJ_COLOR_EDGES;
    if (!(info->settings & HAS(EDGES)))
        return UNJAG_OK;
    if (config->edges == 0 || (config->edges & ~(uint32_t)UJ_BUILT_EDGES) ||
        (colors & (colors - 1)) || (planes_of_edges(config->edges) & ~info->planes))
        return UNJAG_ERROR_EDGES;
    const bool predicated = (info->settings & HAS(PREDICATION)) && config->predication;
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
    status = uj_check_format(config);
    if (status != UNJAG_OK)
        return status;
    if (config->cpu > UNJAG_CPU_NEON)
        return UNJAG_ERROR_CPU;
    config->cpu = unjag_resolve_cpu((unjag_cpu)config->cpu);
    if (config->cpu == UNJAG_CPU_AUTO)
        return UNJAG_ERROR_CPU;
    const unjag_filter_info *info = &uj_filter_at(config->filter)->info;
    status = check_edges(config, info);
    return status != UNJAG_OK ? status : check_settings(config, info->settings);
}
