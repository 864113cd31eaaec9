/* The parser of the command line. */
#include "option_table.h"

#include "c_stream/pictures/report.h"
#include "description/spelling.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const option *find_option(const char *word, size_t length)
{
    if (length == 2 && (word[1] == 'f' || word[1] == 'h'))
        return &option_table[word[1] == 'f' ? FILTER : HELP];
    for (const option *o = option_table; o < option_table + option_count; o++)
        if (uj_spells(word, length, o->name))
            return o;
    return NULL;
}

static const char **paths_of(const option *o, options *result)
{
    return (const char **)(void *)((char *)result + o->field);
}

static bool add_sample(const option *o, const char *path, options *result)
{
    const char **planes = paths_of(o, result);
    unsigned given = 0;
    while (given < o->samples && planes[given])
        given++;
    if (given == o->samples)
        return report(o->name, "no filter takes more than %u of these", o->samples);
    planes[given] = path;
    return true;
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
        if (word[length] && !takes_value(o))
            return report(o->name, "takes no value");
        if (!word[length] && takes_value(o) && i + 1 == count)
            return report(o->name, "needs a value");
        values[o - option_table] = word[length]     ? word + length + 1
                                   : takes_value(o) ? words[++i]
                                                    : "";
        if (o->samples && !add_sample(o, values[o - option_table], result))
            return false;
        if (o->repeats && !o->take(o, values[o - option_table], result))
            return false;
    }
    return true;
}

/* The library reads plain decimals. Any other number of C's, such as 0x1p-3, is made one. */
static const char *as_decimal(const option *o, const char *value, char room[WORDS_ROOM])
{
    if (!o->setting || o->setting->kind != IS_Q16 || !strpbrk(value, "xX \t\n"))
        return value;
    char *end;
    snprintf(room, WORDS_ROOM, "%.17g", strtod(value, &end));
    return end == value || *end ? value : room;
}

static bool configure(const char *const values[], options *result)
{
    const char *words[2 * (MOST_OPTIONS + UJ_PLANES) + 1] = {0}, **word = words;
    char decimals[MOST_OPTIONS][WORDS_ROOM], message[UNJAG_MESSAGE_SIZE];
    for (size_t i = 0; i < option_count; i++) {
        const option *o = &option_table[i];
        unsigned count = values[i] && o->for_library;
        while (count && count < o->samples && paths_of(o, result)[count])
            count++;
        for (; count > 0; count--) {
            *word++ = o->name;
            *word++ = as_decimal(o, values[i], decimals[i]);
        }
    }
    const unjag_status status = unjag_configure(&result->config, words, message);
    return status == UNJAG_OK ||
           report(NULL, "%s%s", message, status == UNJAG_ERROR_FILTER ? "; --list shows them" : "");
}

static bool apply(const option *o, const char *value, options *result)
{
    const unjag_filter_info *info = unjag_describe((unjag_filter)result->config.filter);
    if (!is_of_use(o, info))
        return report(o->name, "the filter %s has no use for this option", info->name);
    return o->samples || o->repeats || o->take(o, value, result);
}

picture raw_picture(const options *o)
{
    const unjag_config *config = &o->config;
    return (picture){config->width,
                     config->height,
                     (unjag_format)config->format,
                     FILE_RAW,
                     .gray = config->format == UNJAG_GRAY8,
                     .bits = config->bits,
                     .range = config->range};
}

bool keeps_meet(const options *o, uint32_t width, uint32_t height, const char *name)
{
    for (const unjag_rectangle *area = o->keeps; area < o->keeps + o->keep_count; area++)
        if (area->left >= width || area->top >= height)
            return report(name,
                          "--keep: the rectangle from (%" PRIu32 ", %" PRIu32
                          ") lies outside the %" PRIu32 "x%" PRIu32 " picture",
                          area->left, area->top, width, height);
    return true;
}

bool parse_options(int count, char *const words[], options *result)
{
    const char *values[MOST_OPTIONS] = {0};
    *result = (options){.conventions = OUR_CONVENTIONS};
    if (!sort_words(count, words, values, result) || !configure(values, result))
        return false;
    result->action = values[HELP]      ? DO_HELP
                     : values[VERSION] ? DO_VERSION
                     : values[LIST]    ? DO_LIST
                                       : DO_FILTER;
    for (size_t i = 0; i < option_count; i++)
        if (values[i] && option_table[i].take && !apply(&option_table[i], values[i], result))
            return false;
    result->raw = values[RAW] != NULL;
    if (result->raw != (values[SIZE] != NULL))
        return report(NULL, result->raw ? "--raw needs --size" : "--size goes only with --raw");
    if (result->raw && result->config.bits > 8 && values[BITS] && !result->keeps_bits)
        return report("--bits", "raw video always keeps its depth");
    result->config.masked |= result->keep_count > 0;
    return (!result->raw ||
            keeps_meet(result, result->config.width, result->config.height, NULL)) &&
           settle_depth(values, result);
}
