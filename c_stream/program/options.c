#include "options.h"

#include "report.h"

#include <ctype.h>
#include <libfixmath/fix16.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    uint32_t value;
} choice;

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

typedef struct option option;
struct option {
    const char *name;
    const char *value_name; /* for the help; NULL if it takes a choice or no value */
    const choice *choices;
    bool (*take)(const option *self, const char *value, options *result);
    size_t field;     /* the offset in `options` that `take` fills */
    uint64_t setting; /* the bit that the filter must have in its settings, if any */
    uint64_t plane;   /* likewise in its planes */
    const char *help;
};

static bool store(const option *self, options *result, uint32_t value)
{
    memcpy((char *)result + self->field, &value, sizeof value);
    return true;
}

static void list_choices(const choice *choices, char *text, size_t room)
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
static bool take_q16(const option *self, const char *value, options *result)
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
#define DUMP(name)    FIELD(dumps[UNJAG_PLANE_##name]), .plane = 1U << UNJAG_PLANE_##name

/* The rows that the parser names. The filter and preset come first, as they set the defaults. */
enum { FILTER, PRESET, RAW, SIZE, PREMULTIPLIED, LIST, VERSION, HELP, EDGES, THRESHOLD, FLOOR };

static const option table[] = {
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
    {"--long-threshold", "T", NULL, take_q16, FIELD(config.long_threshold), SETTING(LONG_THRESHOLD),
     .help = "how far one axis must lead in that pass, 0 to 1"},
    {"--dump-edges", "FILE", NULL, take_text, DUMP(EDGES),
     .help = "also write the edges: red left, green above"},
    {"--dump-weights", "FILE", NULL, take_text, DUMP(WEIGHTS),
     .help = "also write each pixel's four shares, in 16 bits"},
    {"--threads", "N", NULL, take_threads, FIELD(threads),
     .help = "threads that filter (one a processor, up to 8)"},
    {"--cpu", NULL, cpu_choices, take_choice, FIELD(config.cpu),
     .help = "the code to run; all give the same bytes (auto)"},
};

enum { OPTIONS = sizeof table / sizeof *table };

static const option *find_option(const char *word, size_t length)
{
    if (length == 2 && (word[1] == 'f' || word[1] == 'h'))
        return &table[word[1] == 'f' ? FILTER : HELP];
    for (const option *o = table; o < table + OPTIONS; o++)
        if (strlen(o->name) == length && memcmp(o->name, word, length) == 0)
            return o;
    return NULL;
}

/* Sorts the words into file names and the last value of each option, "" if it takes none. */
static bool sort_words(int count, char *const words[], const char *values[], options *result)
{
    bool only_files = false;
    for (int i = 0; i < count; i++) {
        const char *word = words[i];
        if (only_files || word[0] != '-' || !word[1]) {
            if (result->file_count == 2)
                return report(NULL, "'%s' is one file too many: give INPUT and OUTPUT", word);
            result->files[result->file_count++] = word;
            continue;
        }
        only_files = strcmp(word, "--") == 0;
        if (only_files)
            continue;
        const size_t length = strcspn(word, "=");
        const option *o = find_option(word, length);
        if (!o)
            return report(NULL, "there is no option '%.*s'; see --help", (int)length, word);
        if (word[length] && !o->take)
            return report(o->name, "takes no value");
        if (!word[length] && o->take && i + 1 == count)
            return report(o->name, "needs a value");
        values[o - table] = word[length] ? word + length + 1 : o->take ? words[++i] : "";
    }
    return true;
}

static bool is_of_use(const option *o, const unjag_filter_info *info)
{
    return !(o->setting & ~info->settings) && !(o->plane & ~info->planes) &&
           (o != table + PRESET || info->presets[0]);
}

static bool apply(size_t index, const char *const values[], options *result)
{
    const option *o = &table[index];
    if (!values[index] || !o->take)
        return true;
    const unjag_filter_info *info = unjag_describe((unjag_filter)result->config.filter);
    if (!is_of_use(o, info))
        return report(o->name, "the filter %s has no use for this option", info->name);
    if (!o->take(o, values[index], result))
        return false;

    /* Everything before was accepted, so a refusal is of this option. */
    unjag_config trial = result->config;
    if (index != SIZE)
        trial.width = trial.height = 1;
    size_t size;
    const unjag_status status = index > PRESET ? unjag_workspace_size(&trial, &size) : UNJAG_OK;
    return status == UNJAG_OK || report(o->name, "'%s': %s", values[index], unjag_message(status));
}

static bool settle_raw(const char *const values[], options *result)
{
    result->raw = values[RAW] != NULL;
    if (result->raw != (values[SIZE] != NULL))
        return report(NULL, result->raw ? "--raw needs --size" : "--size goes only with --raw");
    if (!values[PREMULTIPLIED])
        return true;
    uint32_t *format = &result->config.format;
    if (*format != UNJAG_RGBA && *format != UNJAG_BGRA)
        return report(NULL, "--premultiplied goes only with --raw rgba or bgra");
    *format = *format == UNJAG_RGBA ? UNJAG_RGBA_PREMULTIPLIED : UNJAG_BGRA_PREMULTIPLIED;
    return true;
}

static bool follows_brightness(uint32_t edges)
{
    return edges & (UNJAG_EDGES_RELATIVE | UNJAG_EDGES_LINEAR);
}

/* A threshold that follows brightness is on a scale of its own. So a change of source to or from
 * one brings the threshold of the first filter that has that source. */
static bool settle_edges(const char *const values[], uint32_t own_edges, unjag_config *config)
{
    if (own_edges && values[FLOOR] && !follows_brightness(config->edges))
        return report(table[FLOOR].name, "goes only with --edges relative or linear");
    if (values[THRESHOLD] || config->edges == own_edges ||
        !follows_brightness(config->edges | own_edges))
        return true;
    unjag_config other = {0};
    for (int filter = 0; other.edges != config->edges &&
                         unjag_defaults(&other, (unjag_filter)filter, NULL) == UNJAG_OK;)
        filter++;
    config->threshold = other.threshold;
    return true;
}

bool parse_options(int count, char *const words[], options *result)
{
    const char *values[OPTIONS] = {0};
    *result = (options){.config.filter = UNJAG_SMAA};
    if (!sort_words(count, words, values, result))
        return false;
    result->action = values[HELP]      ? DO_HELP
                     : values[VERSION] ? DO_VERSION
                     : values[LIST]    ? DO_LIST
                                       : DO_FILTER;
    if (!apply(FILTER, values, result) || !apply(PRESET, values, result))
        return false;
    if (unjag_defaults(&result->config, (unjag_filter)result->config.filter, result->preset) !=
        UNJAG_OK)
        return report("--preset", "the filter has no preset '%s'; see -f %s --help", result->preset,
                      unjag_describe((unjag_filter)result->config.filter)->name);
    const uint32_t own_edges = result->config.edges;
    for (size_t index = PRESET + 1; index < OPTIONS; index++)
        if (!apply(index, values, result))
            return false;
    return settle_edges(values, own_edges, &result->config) && settle_raw(values, result);
}

static void print_setting(FILE *to, const option *o, const options *chosen)
{
    uint32_t value;
    memcpy(&value, (const char *)chosen + o->field, sizeof value);
    const choice *c = o->choices;
    while (c && c->name && c->value != value)
        c++;
    if (c)
        fprintf(to, " (%s)", c->name);
    else
        fprintf(to, " (%.3g)", o->take == take_q16 ? fix16_to_dbl((fix16_t)value) : value);
}

/* Prints the rows that the chosen filter has, or else the others. */
static void print_rows(FILE *to, size_t first, size_t end, const options *chosen, bool has)
{
    enum { COLUMN = 25 };
    const unjag_filter_info *info = unjag_describe((unjag_filter)chosen->config.filter);
    for (const option *o = table + first; o < table + end; o++) {
        if (has != is_of_use(o, info))
            continue;
        char value[128] = "";
        if (o->choices)
            list_choices(o->choices, value, sizeof value);
        for (const char *const *name = info->presets; o == table + PRESET && *name; name++)
            snprintf(value + strlen(value), sizeof value - strlen(value), "%s%s", *value ? "|" : "",
                     *name);
        const int used =
            fprintf(to, "  %s %s", o->name, *value || !o->value_name ? value : o->value_name);
        fprintf(to, "%s%*s %s", used > COLUMN ? "\n" : "", used > COLUMN ? COLUMN : COLUMN - used,
                "", o->help);
        if (o->setting && has)
            print_setting(to, o, chosen);
        fputc('\n', to);
    }
}

void print_help(FILE *to, const options *chosen)
{
    fprintf(to,
            "Usage: unjag [-f FILTER] [options] INPUT OUTPUT\n"
            "Smooths the jagged edges of a picture or a video.\n\n"
            "INPUT is PNG or Netpbm, one picture or several in a row. OUTPUT ends in .png,\n"
            ".ppm, .pgm, .pam or .pnm, and may be the input file. '-' is a pipe, which keeps\n"
            "the input's format. The values in brackets are those of %s.\n\n",
            unjag_describe((unjag_filter)chosen->config.filter)->name);
    print_rows(to, FILTER, RAW, chosen, true);
    print_rows(to, EDGES, OPTIONS, chosen, true);
    print_rows(to, RAW, EDGES, chosen, true);
    fputs("\nFor other filters; add -f FILTER to --help for their values:\n", to);
    print_rows(to, FILTER, OPTIONS, chosen, false);
    fputs("\nExamples:\n"
          "  unjag frame.png smooth.png\n"
          "  ffmpeg -i in.mp4 -f rawvideo -pix_fmt rgb24 - |\n"
          "    unjag --raw rgb24 --size 1920x1080 - - |\n"
          "    ffmpeg -f rawvideo -pix_fmt rgb24 -s 1920x1080 -r 60 -i - out.mp4\n\n"
          "Exit status: 0; 1 for a bad input or a failed write; 2 for a wrong call.\n",
          to);
}
