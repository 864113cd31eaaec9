#include "option_table.h"

#include "c_stream/pictures/report.h"
#include "description/spelling.h"

#include <stdlib.h>
#include <string.h>

/* clang-format off */
#define NAMED(name, value) {name, value, NULL}
static const named_value depth_choices[] = {
    NAMED("linear", DEPTH_LINEAR), NAMED("window", DEPTH_WINDOW), NAMED("reversed", DEPTH_REVERSED),
    NAMED("distance", DEPTH_DISTANCE), {0}};

#define CHOICE(NAME, name) NAMED(name, UNJAG_##NAME),
#define RAW_CHOICE(NAME, name, bytes, alpha, ...) UJ_IF_RAW_##alpha(CHOICE(NAME, name))
#define VIDEO_CHOICE(NAME, name, bits) CHOICE(NAME, name)
static const named_value cpu_choices[] = {UJ_EACH_CPU(CHOICE) {0}};
static const named_value raw_choices[] = {UJ_EACH_FORMAT(RAW_CHOICE, ) UJ_EACH_VIDEO_NAME(VIDEO_CHOICE) {0}};
static const named_value range_choices[] = {UJ_EACH_RANGE(CHOICE) {0}};
static const named_value bits_choices[] = {NAMED("8", false), NAMED("keep", true), {0}};
/* clang-format on */

static bool store(const option *self, options *result, uint32_t value)
{
    memcpy((char *)result + self->field, &value, sizeof value);
    return true;
}

static unjag_setting setting_of(const option *o)
{
    return (unjag_setting)(o->setting - described_settings);
}

/* The numbers of a set are left to the library, which has a message for them. */
static const named_value *choices_of(const option *o)
{
    return !o->setting ? o->choices : o->setting->kind == IS_ONE_OF ? NULL : o->setting->choices;
}

const char *option_value(const option *o, char words[WORDS_ROOM])
{
    size_t used = 0;
    for (const named_value *c = choices_of(o); c && c->name && used < WORDS_ROOM; c++)
        used += (size_t)snprintf(words + used, WORDS_ROOM - used, "%s%s", used ? "|" : "", c->name);
    return used ? words : !o->setting ? o->value_name : o->setting->kind == IS_Q16 ? "X" : "N";
}

const char *option_help(const option *o, char words[HELP_ROOM])
{
    if (!o->setting)
        return o->help;
    if (choices_of(o))
        return o->setting->meaning;
    char values[WORDS_ROOM];
    snprintf(words, HELP_ROOM, "%s, %s", o->setting->meaning,
             values_in_words(setting_of(o), values));
    return words;
}

static bool take_choice(const option *self, const char *value, options *result)
{
    for (const named_value *c = self->choices; c->name; c++)
        if (uj_spells(value, strlen(value), c->name))
            return store(self, result, c->value);
    char names[WORDS_ROOM];
    return report(self->name, "'%s' is not one of %s", value, option_value(self, names));
}

static bool take_threads(const option *self, const char *value, options *result)
{
    const char *end = uj_read_count(value, &result->threads);
    if (!end || *end)
        return report(self->name, "'%s' is not a whole number", value);
    return result->threads - 1 < MAX_THREADS ||
           report(self->name, "must be from 1 to %d", MAX_THREADS);
}

static bool take_pair(const option *self, const char *value, options *result)
{
    static const double most = 1e30;
    double pair[2];
    const char *text = value;
    for (size_t i = 0; i < 2; i++) {
        char *end;
        pair[i] = strtod(text, &end);
        if (end == text || *end != (i ? '\0' : ',') || !(pair[i] >= -most && pair[i] <= most))
            return report(self->name, "'%s' is not two numbers, as %s", value, self->value_name);
        text = end + 1;
    }
    memcpy((char *)result + self->field, pair, sizeof pair);
    return true;
}

static bool take_text(const option *self, const char *value, options *result)
{
    memcpy((char *)result + self->field, (const void *)&value, sizeof value);
    return true;
}

static bool take_cuts(const option *self, const char *value, options *result)
{
    uint32_t frame;
    const char *end = uj_read_count(value, &frame);
    while (end && *end == ',')
        end = uj_read_count(end + 1, &frame);
    return end && !*end ? take_text(self, value, result)
                        : report(self->name, "'%s' is not a list of frames such as 40,95", value);
}

static bool take_keep(const option *self, const char *value, options *result)
{
    unjag_rectangle area;
    uint32_t *const sides[] = {&area.left, &area.top, &area.right, &area.bottom};
    const char *text = value;
    for (size_t i = 0; i < 4; i++, text++) {
        text = uj_read_count(text + strspn(text, " "), sides[i]);
        if (!text || *text != (i < 3 ? ',' : '\0'))
            return report(self->name, "'%s' is not four whole numbers, as %s", value,
                          self->value_name);
    }
    if (area.left >= area.right || area.top >= area.bottom)
        return report(
            self->name,
            "'%s' is empty: RIGHT and BOTTOM are the first column and row past it, not its size",
            value);
    if (result->keep_count == MAX_KEEPS)
        return report(self->name, "there can be at most %d of these; --mask takes any shape",
                      MAX_KEEPS);
    result->keeps[result->keep_count++] = area;
    return true;
}

#define FIELD(name) .field = offsetof(options, name)
#define READS(NAME) .plane = UJ_PLANE_BITS(NAME, 1)

/* clang-format off */
#define PLANE_OPTION(option, is_input, NAME, count, meaning) \
    {option, "FILE", .take = take_text, .for_library = (is_input), FIELD(planes[UNJAG_PLANE_##NAME]), READS(NAME), \
     .samples = (count) > 1 ? (count) : 0, .help = (meaning)},
#define INPUT_OPTION(name, ...)  PLANE_OPTION("--" name, true, __VA_ARGS__)
#define OUTPUT_OPTION(name, ...) PLANE_OPTION("--dump-" name, false, __VA_ARGS__)
#define HISTORY_OPTION(...)

const option option_table[] = {
    [FILTER] = {"--filter", "NAME", .for_library = true, .help = "or -f: one of --list (smaa)"},
    [PRESET] = {"--preset", "NAME", .for_library = true, .help = "a set of the filter's own defaults"},
    [RAW] = {"--raw", NULL, raw_choices, .for_library = true, .help = "the input is raw video in this format of ffmpeg's"},
    [SIZE] = {"--size", "WxH", .for_library = true, .help = "the size of the raw frames"},
    [PREMULTIPLIED] = {"--premultiplied", .for_library = true, .help = "the raw colour is already multiplied by alpha"},
    [COMPONENT_BITS] = {"--component-bits", "N", .for_library = true, .help = "the bits in use, if raw samples have two bytes"},
    [RANGE] = {"--range", NULL, range_choices, .for_library = true, .help = "of the raw samples (limited for YCbCr, else full)"},
    [BITS] = {"--bits", NULL, bits_choices, take_choice, FIELD(keeps_bits), .help = "round a deep PNG or Netpbm picture, or keep its depth (8)"},
    [LIST] = {"--list", .help = "list the filters"},
    [VERSION] = {"--version", .help = "print the version"},
    [HELP] = {"--help", .help = "or -h: print this"},

#define SETTING(NAME, name, option, ...) \
    {option, .for_library = true, .setting = &described_settings[UNJAG_SETTING_##NAME]},
#define PRESET_SETTING(...)
#include "description/settings.def"

#define PLANE_KIND(NAME, name, count, bytes, role, meaning) role##_OPTION(name, NAME, count, meaning)
#include "description/planes.def"

    {"--keep", "LEFT,TOP,RIGHT,BOTTOM", NULL, take_keep, .repeats = true,
     .help = "leave a rectangle unfiltered, up to RIGHT and BOTTOM; may be repeated"},
    {"--depth-kind", NULL, depth_choices, take_choice, FIELD(conventions.depth_kind), READS(DEPTH),
     .help = "what the file of depth holds; linear unless given"},
    {"--depth-range", "NEAR,FAR", NULL, take_pair, FIELD(conventions.depth_range), READS(DEPTH),
     .help = "the clipping planes, or the distances that become 0 and 1"},
    {"--velocity-scale", "X,Y", NULL, take_pair, FIELD(conventions.velocity_scale), READS(VELOCITY),
     .help = "multiplies the file's velocity into pixels towards where each was"},
    {"--cuts", "N,N...", NULL, take_cuts, FIELD(cuts), READS(HISTORY),
     .help = "frames that start a new scene, counted from 0"},
    {"--threads", "N", NULL, take_threads, FIELD(threads),
     .help = "threads that filter (one a processor, up to 8)"},
    {"--cpu", NULL, cpu_choices, .for_library = true, .help = "the code to run; all give the same bytes (auto)"},
};
/* clang-format on */

const size_t option_count = sizeof option_table / sizeof *option_table;
_Static_assert(sizeof option_table / sizeof *option_table <= MOST_OPTIONS, "raise MOST_OPTIONS");

bool takes_value(const option *o)
{
    return o->value_name || o->choices || o->setting;
}

bool is_of_use(const option *o, const unjag_filter_info *info)
{
    return (!o->setting || info->settings >> setting_of(o) & 1) &&
           !(o->plane & ~UJ_PLANES_TAKEN(info)) && (o != option_table + PRESET || info->presets[0]);
}
