/* The parameters of the released tops and their benches: in SystemVerilog, for FuseSoC, and in the
 * manual. A writer's argument begins with the kind of top: color, plane, temporal or registers. */
#include "rtl_text.h"

#include <glob.h>
#include <string.h>

static bool is_for(const char *argument, const char *kind)
{
    return strncmp(argument, kind, strlen(kind)) == 0;
}

static bool takes_filter(const char *top, unjag_filter filter)
{
    if (is_for(top, "color") && always_reads_planes(filter))
        return false;
    return is_temporal_filter(filter) == is_for(top, "temporal");
}

static bool needs_planes(unjag_setting setting)
{
    static const bool needs[UJ_SETTING_COUNT] = {
#define FOR_PLANES(NAME) [UNJAG_SETTING_##NAME] = true,
#include "settings.def"
    };
    return needs[setting];
}

/* A top has the settings of its filters. The registers report the latency, so they have those that
 * bear on it. */
static bool offers(const char *top, unjag_setting setting)
{
    if (!is_parameter(setting) || (is_for(top, "color") && needs_planes(setting)))
        return false;
    for (unjag_filter filter = 0; (int)filter < UJ_FILTER_COUNT; filter++)
        if (takes_filter(top, filter) && has_setting(filter, setting) &&
            (!is_for(top, "registers") || bears_on_latency(filter, setting)))
            return true;
    return false;
}

/* The parameters that are no filter's settings. They follow those. */
typedef struct {
    const char *name, *usual, *meaning, *values, *cores;
} port_parameter;
static const port_parameter port_parameters[] = {
    {"Masked", "0", "a bit with each pixel says whether to keep it", "0 or 1",
     "all but `unjag_parallel`"},
    {"PixelsPerClock", "1", "the lanes of a beat", "1, 2 or 4", "colour, plane"},
    {"Bits", "8", "of a sample", "8, 10 or 12", "colour, plane"},
    {"ColorSpace", "unjag_pkg::ColorSpaceRgb", "RGB in full range, or YCbCr in limited",
     "0 (rgb), 1 (ycbcr444) or 2 (ycbcr422)", "colour, plane"},
};
enum {
    MASKED,
    FIRST_OF_FORMAT,
    PORT_PARAMETERS = sizeof port_parameters / sizeof *port_parameters
};

/* A top has the mask unless its argument has ",unmasked", and the format unless it is temporal. */
static bool offers_port_parameter(const char *top, size_t n)
{
    return n < PORT_PARAMETERS && !is_for(top, "registers") &&
           (n == MASKED ? !strstr(top, ",unmasked") : !is_for(top, "temporal"));
}

static phrase default_in(const char *top, unjag_setting setting)
{
    /* This is promised even for TAA, which has no such setting. */
    if (is_for(top, "temporal") && setting == UNJAG_SETTING_LOCAL_CONTRAST)
        return (phrase){"1"};
    const uint32_t usual = described_settings[setting].usual;
    phrase value = parameter_value(setting, usual, "unjag_pkg::");
    for (unjag_filter filter = 0; (int)filter < UJ_FILTER_COUNT; filter++)
        if (has_setting(filter, setting) && default_setting(filter, setting, -1) != usual)
            snprintf(value.text, WORDS_ROOM,
                     "unjag_pkg::default_setting(Filter, unjag_pkg::Setting%.64s)",
                     parameter_name(setting).text);
    return value;
}

/* Declares Config. A top of colour alone gives the settings for planes their defaults, so that they
 * pass the checks. */
static void write_bundle(const char *top, const char *indent, char end)
{
    printf("%slocalparam unjag_pkg::config_t Config =\n", indent);
    wrapped_list list = {"        ", " |", 8, 0};
    add_item(&list, "unjag_pkg::pack(unjag_pkg::SettingFilter, Filter)");
    add_item(&list, "unjag_pkg::pack(unjag_pkg::SettingMaxWidth, MaxWidth)");
    for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++) {
        const phrase name = parameter_name(setting);
        char term[3 * WORDS_ROOM];
        snprintf(term, sizeof term, "unjag_pkg::pack(unjag_pkg::Setting%s, %s)", name.text,
                 offers(top, setting) ? name.text : default_in(top, setting).text);
        if (offers(top, setting) || (is_for(top, "color") && needs_planes(setting)))
            add_item(&list, term);
    }
    if (offers_port_parameter(top, FIRST_OF_FORMAT))
        add_item(&list, "unjag_video_pkg::pack_format(PixelsPerClock, Bits, ColorSpace)");
    printf("%c\n", end);
}

static void write_config(const char *top)
{
    write_bundle(top, "  ", ';');
}

/* Such as "dlaa: ", or nothing if several filters have the setting. */
static phrase sole_user(unjag_setting setting)
{
    phrase user = {""};
    int count = 0;
    for (unjag_filter filter = 0; (int)filter < UJ_FILTER_COUNT; filter++)
        if (has_setting(filter, setting) && count++ == 0)
            snprintf(user.text, WORDS_ROOM, "%s: ", described_filters[filter].info.name);
    return count == 1 ? user : (phrase){""};
}

/* With ",config" the list ends with the bundle, for the ports' widths that follow it. With ",more",
 * here and in the connections, it ends with a comma, for a top's own parameters. */
static void write_parameters(const char *top)
{
    const bool with_bundle = strstr(top, ",config"), goes_on = with_bundle || strstr(top, ",more");
    int last = -1;
    for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++)
        if (offers(top, setting))
            last = (int)setting;
    printf("    parameter int Filter = unjag_pkg::Filter%s,\n",
           is_for(top, "temporal") ? "Taa" : "Smaa");
    printf("    parameter int MaxWidth = %d,  // the depth of every line buffer; %d to 65535\n",
           UJ_DEFAULT_MAX_WIDTH, UJ_LEAST_SIZE);
    for (unjag_setting setting = 0; (int)setting <= last; setting++) {
        const described_setting *s = &described_settings[setting];
        if (!offers(top, setting))
            continue;
        printf("    parameter int %s = %s%s  // ", parameter_name(setting).text,
               default_in(top, setting).text,
               (int)setting < last || !is_for(top, "registers") || goes_on ? "," : "");
        if (s->kind == IS_FLAGS)
            printf("a sum of unjag_pkg::%s*\n", parameter_name(setting).text);
        else
            printf("%s%s; %s\n", sole_user(setting).text, s->meaning,
                   parameter_range(setting).text);
    }
    for (size_t n = 0; n < PORT_PARAMETERS; n++) {
        const port_parameter *p = &port_parameters[n];
        if (offers_port_parameter(top, n))
            printf("    parameter int %s = %s%s  // %s; %s\n", p->name, p->usual,
                   goes_on || offers_port_parameter(top, n + 1) ? "," : "", p->meaning, p->values);
    }
    if (with_bundle)
        write_bundle(top, "    ", ',');
}

/* Adds a parameter to a list: its name, or its connection to one of that name. */
static void add_parameter(wrapped_list *list, const char *name, bool connected)
{
    char connection[3 * WORDS_ROOM];
    snprintf(connection, sizeof connection, ".%s(%s)", name, name);
    add_item(list, connected ? connection : name);
}

static void add_parameters(wrapped_list *list, const char *top, bool connected)
{
    add_item(list, connected ? ".Filter(Filter), .MaxWidth(MaxWidth)" : "Filter, MaxWidth");
    for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++)
        if (offers(top, setting))
            add_parameter(list, parameter_name(setting).text, connected);
    for (size_t n = 0; n < PORT_PARAMETERS; n++)
        if (offers_port_parameter(top, n))
            add_parameter(list, port_parameters[n].name, connected);
}

static void write_connections(const char *top)
{
    add_parameters(&(wrapped_list){"      ", ",", 6, 0}, top, true);
    puts(strstr(top, ",more") ? "," : "");
}

/* ---- FuseSoC ---- */

static void write_target(const char *top)
{
    wrapped_list list = {"    parameters: [", ",", 17, 0};
    add_parameters(&list, top, false);
    if (strstr(top, ",bench"))
        add_item(&list, "MaxPixels, vectors");
    if (strstr(top, ",display"))
        add_item(&list, "DeOnly");
    if (strstr(top, ",ip"))
        add_item(&list, "ResetWidth, ResetHeight, SameClock");
    puts("]");
}

static void write_declarations(const char *argument)
{
    (void)argument;
    static const char kind[] = "{datatype: int, paramtype: vlogparam}";
    printf("  Filter: %s\n  MaxWidth: %s\n", kind, kind);
    for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++)
        if (is_parameter(setting))
            printf("  %s: %s\n", parameter_name(setting).text, kind);
    for (size_t n = 0; n < PORT_PARAMETERS; n++)
        printf("  %s: %s\n", port_parameters[n].name, kind);
}

/* The same files as RTL in rtl_model/build.mk, packages first. */
static void write_files(const char *argument)
{
    (void)argument;
    glob_t found;
    glob("rtl_model/*.sv", 0, NULL, &found);
    glob("rtl_model/*/*.sv", GLOB_APPEND, NULL, &found);
    for (int modules = 0; modules < 2; modules++) {
        for (size_t i = 0; i < found.gl_pathc; i++) {
            const char *path = found.gl_pathv[i];
            const bool is_module = !strstr(path, "_pkg.sv");
            if (is_module == modules && !strstr(path, "/bench/"))
                printf("      - %s\n", path);
        }
    }
    globfree(&found);
}

/* ---- The manual ---- */

static void write_table(const char *argument)
{
    (void)argument;
    fputs("| Parameter | Values | In the cores |\n|---|---|---|\n| `Filter` |", stdout);
    for (unjag_filter filter = 0; (int)filter < UJ_FILTER_COUNT; filter++) {
        const char *note = is_temporal_filter(filter)    ? " (temporal)"
                           : always_reads_planes(filter) ? " (plane)"
                                                         : "";
        printf("%s %u `%s`%s", filter ? "," : "", filter, described_filters[filter].info.name,
               note);
    }
    printf(" | all |\n| `MaxWidth` | %d to 65535; %d by default | all |\n", UJ_LEAST_SIZE,
           UJ_DEFAULT_MAX_WIDTH);
    for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++) {
        static const char *const others[] = {"plane", "colour, plane"};
        static const char *const with_temporal[] = {"temporal", "plane, temporal", "all"};
        const int color = offers("color", setting), plane = offers("plane", setting);
        if (is_parameter(setting))
            printf("| `%s` | %s%s | %s |\n", parameter_name(setting).text,
                   described_settings[setting].kind == IS_FLAGS ? "a sum of " : "",
                   parameter_range(setting).text,
                   offers("temporal", setting) ? with_temporal[color + plane] : others[color]);
    }
    for (const port_parameter *p = port_parameters; p < port_parameters + PORT_PARAMETERS; p++)
        printf("| `%s` | %s | %s |\n", p->name, p->values, p->cores);
}

const region_writer rtl_top_writers[] = {{"rtl_parameters", write_parameters},
                                         {"rtl_config", write_config},
                                         {"rtl_pass", write_connections},
                                         {"fusesoc_parameters", write_target},
                                         {"fusesoc_declarations", write_declarations},
                                         {"fusesoc_files", write_files},
                                         {"rtl_manual", write_table},
                                         {0}};
