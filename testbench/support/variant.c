#include "variant.h"

#include "c_stream/pictures/report.h"

#include <stdlib.h>
#include <string.h>

variant variant_named(const char *name)
{
    enum { MOST_WORDS = 24, WORD_ROOM = 64, USUAL_MAX_WIDTH = 1920 };
    static const char max_width[] = "--max-width=";
    char text[MOST_WORDS][WORD_ROOM], *words[MOST_WORDS];
    variant result = {.max_width = USUAL_MAX_WIDTH};
    int count = 0;
    bool masked = false;
    for (const char *part = name; *part && count < MOST_WORDS;) {
        const int length = (int)strcspn(part, "+");
        char *word = words[count] = text[count];
        snprintf(word, WORD_ROOM, "--%s%.*s", part == name ? "filter." : "", length, part);
        char *dot = strchr(word, '.');
        if (dot)
            *dot = '=';
        if (strncmp(word, max_width, sizeof max_width - 1) == 0)
            result.max_width = (uint32_t)strtoul(word + sizeof max_width - 1, NULL, 10);
        else if (strcmp(word, "--masked=on") == 0 || strcmp(word, "--masked=off") == 0)
            masked = strcmp(word, "--masked=on") == 0;
        else
            count++;
        part += length + (part[length] == '+');
    }
    options parsed;
    if (!parse_options(count, words, &parsed))
        exit(EXIT_BAD_CALL);
    if (parsed.config.masked) {
        report(
            NULL,
            "OPTIONS takes --masked on; give regions as KEEP=LEFT,TOP,RIGHT,BOTTOM and MASK=FILE");
        exit(EXIT_BAD_CALL);
    }
    result.config = parsed.config;
    result.config.masked = masked;
    result.conventions = parsed.conventions;
    return result;
}
