#include "tables.h"

#include "terms.h"

#include <stdio.h>

/* clang-format off */
#define CHOICE(NAME, name) {name, UNJAG_##NAME, #NAME},
#define NUMBER(number)     {#number, number, NULL},
#define LIST(kind, ...)    kind, 0, 0, (const named_value[]){__VA_ARGS__ {0}}
#define SWITCH             LIST(IS_SWITCH, {"on", 1, NULL}, {"off", 0, NULL},)
#define ONE_OF(numbers)    LIST(IS_ONE_OF, numbers)
#define CHOICES(choices)   LIST(IS_CHOICE, choices)
#define FLAGS(choices)     LIST(IS_FLAGS, choices)
#define COUNT(least, most) IS_COUNT, least, most, NULL
#define FIXED(least, most) IS_Q16, UNJAG_Q16(least), UNJAG_Q16(most), NULL
#define POSITIVE(most)     IS_Q16, 1, UNJAG_Q16(most), NULL

const described_setting described_settings[] = {
#define SETTING(NAME, field, option, values, usual, error, meaning) \
    {#NAME, option, meaning, UJ_OFFSET_##NAME, usual, UNJAG_ERROR_##error, values},
#include "settings.def"
};

const described_filter described_filters[] = {
#define FILTER(NAME, identifier, engine, ...) {#NAME, #identifier, {__VA_ARGS__}},
#include "filters.def"
};

static const described_plane planes[] = {
#define PLANE_KIND(NAME, name, count, bytes, role, meaning) \
    {#NAME, name, UNJAG_PLANE_##NAME, count, bytes, UJ_##role},
#include "planes.def"
};

#define FORMAT(NAME, name, bytes, alpha, ...) {#NAME, name, bytes, alpha},
const described_format described_formats[] = {UJ_EACH_FORMAT(FORMAT, )};
/* clang-format on */

const described_plane *describe_plane(unjag_plane plane)
{
    const described_plane *kind = planes;
    while (plane >= kind->first + kind->count)
        kind++;
    return kind;
}

uint32_t get_setting(const unjag_config *config, unjag_setting setting)
{
    return SETTING_AT(config, described_settings[setting].offset);
}

void put_setting(unjag_config *config, unjag_setting setting, uint32_t value)
{
    SETTING_AT(config, described_settings[setting].offset) = value;
}

bool has_setting(unjag_filter filter, unjag_setting setting)
{
    return described_filters[filter].info.settings >> setting & 1;
}

static const struct own_default {
    unjag_filter filter;
    unjag_setting setting;
    bool by_preset;
    const uint32_t *values;
} own_defaults[] = {
#define ROW(NAME, OF, by_preset, ...)                                                              \
    {UNJAG_##NAME, UNJAG_SETTING_##OF, by_preset, (const uint32_t[]){__VA_ARGS__}},
#define EDGES(NAME, source)      ROW(NAME, EDGES, false, UNJAG_EDGES_##source)
#define DEFAULT(NAME, OF, value) ROW(NAME, OF, false, value)
#define BY_PRESET(NAME, OF, ...) ROW(NAME, OF, true, __VA_ARGS__)
#include "filters.def"
};

uint32_t default_setting(unjag_filter filter, unjag_setting setting, int preset)
{
    uint32_t value = described_settings[setting].usual;
    for (size_t i = 0; i < sizeof own_defaults / sizeof *own_defaults; i++) {
        const struct own_default *own = &own_defaults[i];
        if (own->filter == filter && own->setting == setting && (!own->by_preset || preset >= 0))
            value = own->values[own->by_preset ? preset : 0];
    }
    return value;
}

const char *value_in_words(unjag_setting setting, uint32_t value, char words[WORDS_ROOM])
{
    const described_setting *s = &described_settings[setting];
    for (const named_value *c = s->choices; c && c->name; c++)
        if (s->kind == IS_FLAGS ? c->value & value : c->value == value)
            return c->name;
    snprintf(words, WORDS_ROOM, "%.3g", s->kind == IS_Q16 ? value / 65536.0 : value);
    return words;
}

const char *values_in_words(unjag_setting setting, char words[WORDS_ROOM])
{
    const described_setting *s = &described_settings[setting];
    const uint32_t one = s->kind == IS_Q16 ? UNJAG_Q16(1) : 1;
    if (s->least % one)
        snprintf(words, WORDS_ROOM, "up to %u", (unsigned)(s->most / one));
    else
        snprintf(words, WORDS_ROOM, "%u to %u", (unsigned)(s->least / one),
                 (unsigned)(s->most / one));
    int used = 0;
    for (const named_value *c = s->choices; c && c->name; c++) {
        const char *before = used == 0 ? "" : c[1].name ? ", " : " or ";
        used += snprintf(words + used, WORDS_ROOM - (size_t)used, "%s%s", before, c->name);
    }
    return words;
}
