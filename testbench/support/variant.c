#include "variant.h"

#include "c_stream/pictures/report.h"

#include "description/sets.h"
#include "frame.h"

#include <stdlib.h>
#include <string.h>

static _Noreturn void refuse(const char *why)
{
    report(NULL, "%s", why);
    exit(EXIT_BAD_CALL);
}

/* If the word is that option, stores the place of its value among the choices, which end with NULL.
 */
static bool take_choice(const char *word, const char *option, const char *const *choices,
                        const char *complaint, uint32_t *place)
{
    const size_t length = strlen(option);
    if (strncmp(word, option, length) != 0 || word[length] != '=')
        return false;
    for (*place = 0; strcmp(choices[*place], word + length + 1) != 0;)
        if (!choices[++*place])
            refuse(complaint);
    return true;
}

/* Whether it was one of the cores' own. */
static bool take_core_option(const char *word, variant *v, uint32_t *masked)
{
    static const char max_width[] = "--max-width=";
    uint32_t place;
    if (strncmp(word, max_width, sizeof max_width - 1) == 0)
        v->max_width = (uint32_t)strtoul(word + sizeof max_width - 1, NULL, 10);
    else if (take_choice(word, "--pixels-per-clock", (const char *[]){"1", "2", "4", NULL},
                         "--pixels-per-clock must be 1, 2 or 4", &place))
        v->format.lanes = 1U << place;
    else if (take_choice(word, "--component-bits", (const char *[]){"8", "10", "12", NULL},
                         "--component-bits must be 8, 10 or 12 in a core", &place))
        v->format.bits = 8 + 2 * place;
    else if (take_choice(word, "--color-space",
                         (const char *[]){"rgb", "ycbcr444", "ycbcr422", NULL},
                         "--color-space must be rgb, ycbcr444 or ycbcr422", &place))
        v->format.space = (color_space)place;
    else
        return take_choice(word, "--masked", (const char *[]){"off", "on", NULL},
                           "--masked must be on or off", masked);
    return true;
}

static void check_format(const variant *v)
{
    const char *option = v->format.lanes > 1            ? "--pixels-per-clock"
                         : v->format.bits > 8           ? "--component-bits"
                         : v->format.space != SPACE_RGB ? "--color-space"
                                                        : NULL;
    if (option && (!UJ_IS_IN(v->config.filter, UJ_DEEP_FILTERS) || reads_planes(&v->config))) {
        report(NULL, "%s is for the cores of the morphological and fitted filters, with no plane",
               option);
        exit(EXIT_BAD_CALL);
    }
    if (v->config.range != UNJAG_RANGE_USUAL)
        refuse("a core has no --range: its RGB is full, and its YCbCr limited");
}

variant variant_named(const char *name)
{
    enum { MOST_WORDS = 24, WORD_ROOM = 64, USUAL_MAX_WIDTH = 1920 };
    char text[MOST_WORDS][WORD_ROOM], *words[MOST_WORDS];
    variant result = {.max_width = USUAL_MAX_WIDTH, .format = {1, 8, SPACE_RGB}};
    int count = 0;
    uint32_t masked = 0;
    for (const char *part = name; *part && count < MOST_WORDS;) {
        const int length = (int)strcspn(part, "+");
        char *word = words[count] = text[count];
        snprintf(word, WORD_ROOM, "--%s%.*s", part == name ? "filter." : "", length, part);
        char *dot = strchr(word, '.');
        if (dot)
            *dot = '=';
        count += !take_core_option(word, &result, &masked);
        part += length + (part[length] == '+');
    }
    options parsed;
    if (!parse_options(count, words, &parsed))
        exit(EXIT_BAD_CALL);
    if (parsed.config.masked)
        refuse(
            "OPTIONS takes --masked on; give regions as KEEP=LEFT,TOP,RIGHT,BOTTOM and MASK=FILE");
    result.config = parsed.config;
    result.conventions = parsed.conventions;
    check_format(&result);
    result.config.masked = masked;
    return result;
}
