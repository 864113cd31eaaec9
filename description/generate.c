/* Copies a file from standard input to standard output, with its marked regions written afresh. */
#include "generate.h"

#include "terms.h"

#include <stdlib.h>
#include <string.h>

static _Noreturn void fail(const char *problem, const char *name)
{
    fprintf(stderr, "generate: %s '%s'\n", problem, name);
    exit(EXIT_FAILURE);
}

unjag_filter filter_named(const char *name)
{
    for (int filter = 0; filter < UJ_FILTER_COUNT; filter++)
        if (strcmp(described_filters[filter].info.name, name) == 0)
            return (unjag_filter)filter;
    fail("there is no filter", name);
}

unjag_setting setting_named(const char *constant)
{
    for (int setting = 0; setting < UJ_SETTING_COUNT; setting++)
        if (strcmp(described_settings[setting].constant, constant) == 0)
            return (unjag_setting)setting;
    fail("there is no setting", constant);
}

const char *exact_fraction(uint32_t value, char words[WORDS_ROOM])
{
    int places = 0;
    do
        snprintf(words, WORDS_ROOM, "%.*f", places++, value / 65536.0);
    while (UNJAG_Q16(strtod(words, NULL)) != (int32_t)value);
    return words;
}

unjag_config default_config(unjag_filter filter)
{
    unjag_config config = {.filter = filter};
    for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++)
        put_setting(&config, setting, default_setting(filter, setting, -1));
    return config;
}

uint32_t latency_of(const unjag_config *config, bool in_core)
{
#define IN_CORE in_core
    const uint32_t latencies[UJ_FILTER_COUNT] = {
#define LATENCY(NAME, lines) [UNJAG_##NAME] = (lines),
#include "filters.def"
    };
    return latencies[config->filter];
}

uint32_t planes_read(const unjag_config *config)
{
    const uint32_t unread[UJ_FILTER_COUNT] = {
#define READS(NAME, planes) [UNJAG_##NAME] = ~(uint32_t)(planes),
#include "filters.def"
    };
    return described_filters[config->filter].info.planes & UJ_READ_PLANES & ~unread[config->filter];
}

const char *latency_text(unjag_filter filter)
{
    static const char *const texts[UJ_FILTER_COUNT] = {
#define LATENCY(NAME, lines) [UNJAG_##NAME] = #lines,
#include "filters.def"
    };
    if (!texts[filter])
        fail("there is no LATENCY for", described_filters[filter].constant);
    return texts[filter];
}

bool bears_on_latency(unjag_filter filter, unjag_setting setting)
{
    char term[WORDS_ROOM];
    snprintf(term, sizeof term, "VALUE(%s)", described_settings[setting].constant);
    return strstr(latency_text(filter), term) != NULL;
}

const char *reads_text(unjag_filter filter)
{
    static const char *const texts[UJ_FILTER_COUNT] = {
#define READS(NAME, planes) [UNJAG_##NAME] = #planes,
#include "filters.def"
    };
    return texts[filter];
}

bool is_temporal_filter(unjag_filter filter)
{
    return described_filters[filter].info.planes & UJ_HISTORY_PLANES;
}

bool always_reads_planes(unjag_filter filter)
{
    const unjag_config config = default_config(filter);
    return planes_read(&config) & ~MOTION;
}

static void write_region(const char *heading)
{
    static const region_writer *const lists[] = {make_writers, hls_writers,     manual_writers,
                                                 rtl_writers,  rtl_top_writers, python_writers};
    char name[64] = "", argument[256] = "";
    sscanf(heading, "%63s %255[A-Za-z0-9_,-]", name, argument);
    for (size_t i = 0; i < sizeof lists / sizeof(const region_writer *); i++) {
        for (const region_writer *w = lists[i]; w->name; w++) {
            if (strcmp(w->name, name) == 0) {
                w->write(argument);
                return;
            }
        }
    }
    fail("there is no writer", name);
}

int main(void)
{
    static const char begin[] = "BEGIN GENERATED ", end[] = "END GENERATED";
    bool inside = false;
    for (char line[4096]; fgets(line, sizeof line, stdin);) {
        inside = inside && !strstr(line, end);
        if (inside)
            continue;
        fputs(line, stdout);
        const char *mark = strstr(line, begin);
        inside = mark != NULL;
        if (mark)
            write_region(mark + strlen(begin));
    }
    if (inside)
        fail("a region lacks", end);
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
