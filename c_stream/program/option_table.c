#include "option_table.h"

#include "report.h"

#include <ctype.h>
#include <libfixmath/fix16.h>
#include <stdlib.h>
#include <string.h>

static const choice edge_choices[] = {
    {"color", UNJAG_EDGES_COLOR},       {"luma", UNJAG_EDGES_LUMA},
    {"relative", UNJAG_EDGES_RELATIVE}, {"lab", UNJAG_EDGES_LAB},
    {"linear", UNJAG_EDGES_LINEAR},     {0}};
static const choice blend_choices[] = {
    {"linear", UNJAG_BLEND_LINEAR}, {"gamma", UNJAG_BLEND_GAMMA}, {0}};
static const choice switch_choices[] = {{"on", true}, {"off", false}, {0}};
static const choice cpu_choices[] = {{"auto", UNJAG_CPU_AUTO}, {"portable", UNJAG_CPU_PORTABLE},
                                     {"avx2", UNJAG_CPU_AVX2}, {"avx512", UNJAG_CPU_AVX512},
                                     {"neon", UNJAG_CPU_NEON}, {0}};
static const choice raw_choices[] = {{"rgb24", UNJAG_RGB888}, {"rgba", UNJAG_RGBA},
                                     {"bgra", UNJAG_BGRA},    {"rgb565le", UNJAG_RGB565},
                                     {"gray", UNJAG_GRAY8},   {0}};

static bool store(const option *self, options *result, uint32_t value)
{
    memcpy((char *)result + self->field, &value, sizeof value);
    return true;
}

void list_choices(const choice *choices, char *text, size_t room)
{
    size_t used = 0;
    for (const choice *c = choices; c->name && used < room; c++)
        used += (size_t)snprintf(text + used, room - used, "%s%s", used ? "|" : "", c->name);
}

static bool take_choice(const option *self, const char *value, options *result)
{
    for (const choice *c = self->choices; c->name; c++)
        if (strcmp(c->name, value) == 0)
            return store(self, result, c->value);
    char names[128];
    list_choices(self->choices, names, sizeof names);
    return report(self->name, "'%s' is not one of %s", value, names);
}

/* Returns the text after the digits, or NULL if there are none. */
static const char *read_count(const char *text, uint32_t *count)
{
    char *end;
    if (!isdigit((unsigned char)*text))
        return NULL;
    const unsigned long long number = strtoull(text, &end, 10);
    *count = number < UINT32_MAX ? (uint32_t)number : UINT32_MAX;
    return end;
}

static bool take_count(const option *self, const char *value, options *result)
{
    uint32_t count = 0;
    const char *end = read_count(value, &count);
    return end && !*end ? store(self, result, count)
                        : report(self->name, "'%s' is not a whole number", value);
}

static bool take_threads(const option *self, const char *value, options *result)
{
    return take_count(self, value, result) &&
           (result->threads - 1 < MAX_THREADS ||
            report(self->name, "must be from 1 to %d", MAX_THREADS));
}

/* fix16_from_str refuses ".5" and "1e-3" and accepts "1 2", so the text goes through strtod. */
bool take_q16(const option *self, const char *value, options *result)
{
    char *end;
    const double number = strtod(value, &end);
    if (end == value || *end || !(number > -32767 && number < 32767))
        return report(self->name, "'%s' is not a number that fits, such as 0.1", value);
    const fix16_t fixed = fix16_from_dbl(number);
    return store(self, result, (uint32_t)(fixed == 0 && number > 0 ? 1 : fixed));
}

static bool take_size(const option *self, const char *value, options *result)
{
    const char *end = read_count(value, &result->config.width);
    end = end && tolower((unsigned char)*end) == 'x' ? read_count(end + 1, &result->config.height)
                                                     : NULL;
    return (end && !*end) || report(self->name, "'%s' is not a size such as 1920x1080", value);
}

static bool take_text(const option *self, const char *value, options *result)
{
    memcpy((char *)result + self->field, (const void *)&value, sizeof value);
    return true;
}

static bool take_filter(const option *self, const char *value, options *result)
{
    const unjag_filter_info *info;
    for (uint32_t filter = 0; (info = unjag_describe((unjag_filter)filter)); filter++)
        if (strcmp(info->name, value) == 0)
            return store(self, result, filter);
    return report(NULL, "there is no filter '%s'; --list shows them", value);
}

#define FIELD(name)   .field = offsetof(options, name)
#define SETTING(name) .setting = 1U << UNJAG_SETTING_##name
#define PLANE(name)   FIELD(planes[UNJAG_PLANE_##name]), .plane = 1U << UNJAG_PLANE_##name

const option option_table[] = {
    [FILTER] = {"--filter", "NAME", .take = take_filter, FIELD(config.filter),
                .help = "or -f: one of --list (smaa)"},
    [PRESET] = {"--preset", "NAME", .take = take_text, FIELD(preset),
                .help = "a set of the filter's own defaults"},
    [RAW] = {"--raw", NULL, raw_choices, take_choice, FIELD(config.format),
             .help = "the input is raw video in this format of ffmpeg's"},
    [SIZE] = {"--size", "WxH", .take = take_size, .help = "the size of the raw frames"},
    [PREMULTIPLIED] = {"--premultiplied", .help = "the raw colour is already multiplied by alpha"},
    [LIST] = {"--list", .help = "list the filters"},
    [VERSION] = {"--version", .help = "print the version"},
    [HELP] = {"--help", .help = "or -h: print this"},
    [EDGES] = {"--edges", NULL, edge_choices, take_choice, FIELD(config.edges), SETTING(EDGES),
               .help = "the difference that makes an edge"},
    [THRESHOLD] = {"--threshold", "T", NULL, take_q16, FIELD(config.threshold), SETTING(THRESHOLD),
                   .help = "the least contrast that is filtered, up to 1"},
    [FLOOR] = {"--threshold-min", "T", NULL, take_q16, FIELD(config.threshold_min),
               SETTING(THRESHOLD_MIN),
               .help = "the floor under a threshold that follows brightness"},
    [LEAD] = {"--long-threshold", "T", NULL, take_q16, FIELD(config.long_threshold),
              SETTING(LONG_THRESHOLD),
              .help = "how far one axis must lead for a long edge, 0 to 1"},
    {"--local-contrast", NULL, switch_choices, take_choice, FIELD(config.local_contrast),
     SETTING(LOCAL_CONTRAST), .help = "drop an edge beside one over twice as strong"},
    {"--reach-x", "N", NULL, take_count, FIELD(config.reach_x), SETTING(REACH_X),
     .help = "pixels searched left and right, 1 to 64"},
    {"--reach-y", "N", NULL, take_count, FIELD(config.reach_y), SETTING(REACH_Y),
     .help = "pixels searched up and down, 1 to 64"},
    {"--diagonal-reach", "N", NULL, take_count, FIELD(config.diagonal_reach),
     SETTING(DIAGONAL_REACH), .help = "likewise along diagonals, 0 to 16"},
    {"--corners", NULL, switch_choices, take_choice, FIELD(config.corners), SETTING(CORNERS),
     .help = "keep corners sharp"},
    {"--blend", NULL, blend_choices, take_choice, FIELD(config.blend), SETTING(BLEND),
     .help = "mix in linear light, or as stored"},
    {"--splitting", NULL, switch_choices, take_choice, FIELD(config.splitting), SETTING(SPLITTING),
     .help = "end a run where its contrast changes sign"},
    {"--solved-heights", NULL, switch_choices, take_choice, FIELD(config.solved_heights),
     SETTING(SOLVED_HEIGHTS), .help = "place the silhouette by the colours at each step"},
    {"--subpixel", "A", NULL, take_q16, FIELD(config.subpixel), SETTING(SUBPIXEL),
     .help = "how far single pixels are softened, 0 to 1"},
    {"--sharpness", "N", NULL, take_count, FIELD(config.sharpness), SETTING(SHARPNESS),
     .help = "2, 4 or 8; less is softer"},
    {"--detail", NULL, switch_choices, take_choice, FIELD(config.detail), SETTING(DETAIL),
     .help = "soften single pixels too"},
    {"--gain", "N", NULL, take_count, FIELD(config.gain), SETTING(GAIN),
     .help = "how strongly a short edge is blurred, 1 to 8"},
    {"--long-edges", NULL, switch_choices, take_choice, FIELD(config.long_edges),
     SETTING(LONG_EDGES), .help = "run the pass for long edges"},
    {"--distances", "FILE", NULL, take_text, PLANE(DISTANCES),
     .help = "the plane of distances to each triangle's edges"},
    {"--packed", NULL, switch_choices, take_choice, FIELD(config.packed), SETTING(PACKED),
     .help = "the distances have 2 bits each, in one channel"},
    {"--offsets", "FILE", NULL, take_text, PLANE(OFFSETS),
     .help = "the plane of offsets to each triangle's nearest edge"},
    {"--dump-edges", "FILE", NULL, take_text, PLANE(EDGES),
     .help = "also write the edges: red left, green above"},
    {"--dump-weights", "FILE", NULL, take_text, PLANE(WEIGHTS),
     .help = "also write each pixel's four shares, in 16 bits"},
    {"--threads", "N", NULL, take_threads, FIELD(threads),
     .help = "threads that filter (one a processor, up to 8)"},
    {"--cpu", NULL, cpu_choices, take_choice, FIELD(config.cpu),
     .help = "the code to run; all give the same bytes (auto)"},
};

const size_t option_count = sizeof option_table / sizeof *option_table;
_Static_assert(sizeof option_table / sizeof *option_table <= MOST_OPTIONS, "raise MOST_OPTIONS");

bool is_of_use(const option *o, const unjag_filter_info *info)
{
    return !(o->setting & ~info->settings) && !(o->plane & ~info->planes) &&
           (o != option_table + PRESET || info->presets[0]);
}
