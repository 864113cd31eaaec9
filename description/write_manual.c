/* The manual's tables of options, presets and latency. */
#include "generate.h"

#include <string.h>

static const char *exact_words(unjag_setting setting, uint32_t value, char words[WORDS_ROOM])
{
    return described_settings[setting].kind == IS_Q16 ? exact_fraction(value, words)
                                                      : value_in_words(setting, value, words);
}

/* The usual default, and then each other one with the filters that have it. */
static void write_defaults(unjag_setting setting)
{
    char words[WORDS_ROOM];
    fputs(exact_words(setting, described_settings[setting].usual, words), stdout);
    bool written[UJ_FILTER_COUNT] = {false};
    for (unjag_filter first = 0; (int)first < UJ_FILTER_COUNT; first++) {
        const uint32_t value = default_setting(first, setting, -1);
        if (written[first] || !has_setting(first, setting) ||
            value == described_settings[setting].usual)
            continue;
        printf("; %s in", exact_words(setting, value, words));
        for (unjag_filter filter = first; (int)filter < UJ_FILTER_COUNT; filter++) {
            if (has_setting(filter, setting) && default_setting(filter, setting, -1) == value) {
                printf("%s `%s`", filter == first ? "" : ",", described_filters[filter].info.name);
                written[filter] = true;
            }
        }
    }
}

static void write_options(const char *argument)
{
    (void)argument;
    puts("\n| Option | Meaning | Values | Default |\n|---|---|---|---|");
    for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++) {
        const described_setting *s = &described_settings[setting];
        char words[WORDS_ROOM];
        if (!s->option)
            continue;
        printf("| `%s` | %s | %s | ", s->option, s->meaning, values_in_words(setting, words));
        write_defaults(setting);
        puts(" |");
    }
    putchar('\n');
}

static void write_filters(const char *argument)
{
    (void)argument;
    puts("\n| Filter | Options |\n|---|---|");
    for (unjag_filter filter = 0; (int)filter < UJ_FILTER_COUNT; filter++) {
        const unjag_filter_info *info = &described_filters[filter].info;
        printf("| `%s` |%s", info->name, info->presets[0] ? " `--preset`" : "");
        for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++)
            if (has_setting(filter, setting) && described_settings[setting].option)
                printf(" `%s`", described_settings[setting].option);
        for (unjag_plane plane = 0; (int)plane < UJ_PLANES; plane++)
            if (UJ_IS_IN(plane, info->planes & UJ_INPUT_PLANES) &&
                describe_plane(plane)->first == plane)
                printf(" `--%s`", describe_plane(plane)->name);
        puts(" |");
    }
    putchar('\n');
}

static bool presets_change(unjag_filter filter, unjag_setting setting, int preset)
{
    return default_setting(filter, setting, preset) != default_setting(filter, setting, -1);
}

static void write_presets(const char *argument)
{
    const unjag_filter filter = filter_named(argument);
    const char *const *names = described_filters[filter].info.presets;
    int count = 0;
    fputs("\n| `--preset` |", stdout);
    for (; names[count]; count++) {
        bool is_default = true;
        for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++)
            is_default &= !presets_change(filter, setting, count);
        printf(" `%s`%s |", names[count], is_default ? " (default)" : "");
    }
    printf("\n%.*s|\n", 4 * (count + 1), "|---|---|---|---|---|---|---|---|---");
    for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++) {
        bool changes = false;
        for (int preset = 0; preset < count; preset++)
            changes |= presets_change(filter, setting, preset);
        if (!changes)
            continue;
        char words[WORDS_ROOM];
        printf("| `%s` |", described_settings[setting].option);
        for (int preset = 0; preset < count; preset++)
            printf(" %s |", exact_words(setting, default_setting(filter, setting, preset), words));
        putchar('\n');
    }
    putchar('\n');
}

/* The latency at each value of a setting that bears on it. A count adds a line for each step. */
static void write_dependence(unjag_config config, unjag_setting setting)
{
    const described_setting *s = &described_settings[setting];
    const uint32_t usual = latency_of(&config, false), own = get_setting(&config, setting);
    if (s->kind == IS_COUNT) {
        printf(" `%s`", s->option);
        if (usual != own)
            printf(" + %u", usual - own);
    }
    const char *before = "";
    for (const named_value *c = s->choices; c && c->name; c++) {
        put_setting(&config, setting, c->value);
        if (latency_of(&config, false) != usual) {
            printf("%s %u with `%s %s`", before, latency_of(&config, false),
                   s->option ? s->option : "--preset", c->name);
            before = ",";
        }
    }
}

static void write_latencies(const char *argument)
{
    (void)argument;
    puts("\n| Filter | Lines, by default | With other settings |\n|---|---|---|");
    for (unjag_filter filter = 0; (int)filter < UJ_FILTER_COUNT; filter++) {
        const unjag_config config = default_config(filter);
        printf("| `%s` | %u", described_filters[filter].info.name, latency_of(&config, false));
        if (latency_of(&config, true) != latency_of(&config, false))
            printf("; always %u in a core", latency_of(&config, true));
        fputs(" |", stdout);
        for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++)
            if (bears_on_latency(filter, setting))
                write_dependence(config, setting);
        puts(" |");
    }
    putchar('\n');
}

const region_writer manual_writers[] = {{"options", write_options},
                                        {"filters_options", write_filters},
                                        {"presets", write_presets},
                                        {"latencies", write_latencies},
                                        {0}};
