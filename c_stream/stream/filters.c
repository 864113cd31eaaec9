/* What description/filters.def says of each filter. One that the build leaves out costs nothing. */
#include "filters.h"

#include "description/terms.h"

#include <stdbool.h>

#define IS_BUILT(NAME) UJ_HAS_FILTERS(UJ_BIT(NAME))
#define IS(NAME)       (IS_BUILT(NAME) && config->filter == UNJAG_##NAME)
#define IN_CORE        false

/* clang-format off */
static const uj_filter *const filters[] = {
#define FILTER(NAME, identifier, engine, ...) \
    IS_BUILT(NAME) ? &(const uj_filter){{__VA_ARGS__}, UNJAG_##NAME ? &uj_##engine##_engine : NULL} : NULL,
#include "description/filters.def"
};
/* clang-format on */

const uj_filter *uj_filter_at(uint32_t filter)
{
    return filter < UJ_FILTER_COUNT ? filters[filter] : NULL;
}

const unjag_filter_info *unjag_describe(unjag_filter filter)
{
    const uj_filter *found = uj_filter_at(filter);
    return found ? &found->info : NULL;
}

static void fill_usual_defaults(unjag_config *config)
{
    static const struct {
        uint16_t offset;
        uint32_t value;
    } usual[] = {
#define SETTING(NAME, field, option, values, usual, ...) {UJ_OFFSET_##NAME, usual},
#include "description/settings.def"
    };
    uint64_t filled = filters[config->filter]->info.settings;
#define ALSO_FILLS(NAME, settings) filled |= IS(NAME) ? (settings) : 0;
#include "description/filters.def"
    for (size_t i = 0; i < UJ_SETTING_COUNT; i++, filled >>= 1)
        SETTING_AT(config, usual[i].offset) = filled & 1 ? usual[i].value : 0;
}

/* NOLINTNEXTLINE(readability-function-cognitive-complexity): a test for each row */
void uj_fill_defaults(unjag_config *config, int preset)
{
    fill_usual_defaults(config);
    const uint64_t settings = filters[config->filter]->info.settings;
#define DEFAULT(NAME, OF, value)                                                                   \
    if (IS(NAME) && settings & HAS(OF))                                                            \
        VALUE(OF) = (value);
#define EDGES(NAME, source) DEFAULT(NAME, EDGES, UNJAG_EDGES_##source)
#define BY_PRESET(NAME, OF, ...)                                                                   \
    if (IS(NAME) && preset >= 0) {                                                                 \
        static const uint32_t values[] = {__VA_ARGS__};                                            \
        VALUE(OF) = values[preset];                                                                \
    }
#include "description/filters.def"
}

#define RETURN_IF(NAME, value)                                                                     \
    if (IS(NAME))                                                                                  \
        return (value);

uint32_t uj_latency(const unjag_config *config)
{
#define LATENCY RETURN_IF
#include "description/filters.def"
    return 0;
}

uint32_t uj_columns_spread(const unjag_config *config)
{
#define SPREAD RETURN_IF
#include "description/filters.def"
    return uj_latency(config) + 1;
}

uint32_t uj_planes_read(const unjag_config *config)
{
    const uint32_t offered = (uint32_t)filters[config->filter]->info.planes & UJ_READ_PLANES;
    const uint32_t mask = UNJAG_REGIONS && config->masked ? PLANE(MASK) : 0;
#define READS(NAME, planes) RETURN_IF(NAME, ((planes)&offered) | mask)
#include "description/filters.def"
    return offered | mask;
}
