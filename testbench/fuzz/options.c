/* The parser of the command line. Blanks part the words of an input. No file is opened. */
#include "c_stream/program/source.h"
#include "fuzz.h"

#include <stdlib.h>
#include <string.h>

static void use(const options *o)
{
    static FILE *nowhere;
    if (!nowhere)
        nowhere = fopen("/dev/null", "w");
    if (o->action == DO_HELP)
        print_help(nowhere, o);

    unjag_config config = o->config;
    if (!o->raw)
        config.width = config.height = 1;
    size_t size;
    insist(unjag_workspace_size(&config, &size) == UNJAG_OK,
           "the library takes what the parser does");
    insist(o->keep_count <= MAX_KEEPS && (o->keep_count == 0 || config.masked),
           "rectangles need the mask");
    for (const unjag_rectangle *area = o->keeps; area < o->keeps + o->keep_count; area++)
        insist(area->left < area->right && area->top < area->bottom, "no rectangle is empty");
    if (o->file_count == 2) {
        const bool named = source_is_named(o);
        insist(take_error() != named, "a missing plane has a message");
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    enum { MOST_WORDS = 64 };
    char *words[MOST_WORDS] = {0};
    int count = 0;
    for (size_t at = 0; at < size && count < MOST_WORDS;) {
        const uint8_t *blank = memchr(data + at, ' ', size - at);
        const size_t length = blank ? (size_t)(blank - data) - at : size - at;
        words[count] = memcpy(exactly(length + 1), data + at, length);
        words[count++][length] = 0;
        at += length + 1;
    }
    options o;
    const bool parsed = parse_options(count, words, &o);
    insist(take_error() != parsed, "a wrong call, and only that, has a message");
    if (parsed)
        use(&o);
    while (count > 0)
        free(words[--count]);
    return 0;
}
