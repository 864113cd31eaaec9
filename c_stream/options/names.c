/* The names of the options and of their values. The tables hold arrays and not pointers: a compiler
 * pools the strings of a file's tables, and firmware that is built from one file would keep them.
 */
#include "options.h"

#include "c_stream/stream/filters.h"
#include "description/spelling.h"
#include "description/terms.h"

typedef struct {
    char name[14];
    uint16_t value; /* for --raw, a format with its bits above it */
} choice;

typedef enum { OF_COUNT, OF_FIXED, OF_CHOICE, OF_FLAGS, OF_SIZE, OF_NOTHING } value_kind;

/* clang-format off */
#define CHOICE(NAME, name) {name, UNJAG_##NAME},
#define LIST(kind, ...)    kind, (const choice[]){__VA_ARGS__ {"", 0}}
#define SWITCH             LIST(OF_CHOICE, {"on", 1}, {"off", 0},)
#define CHOICES(choices)   LIST(OF_CHOICE, choices)
#define FLAGS(choices)     LIST(OF_FLAGS, choices)
#define COUNT(least, most) OF_COUNT, NULL
#define ONE_OF(numbers)    OF_COUNT, NULL
#define FIXED(least, most) OF_FIXED, NULL
#define POSITIVE(most)     OF_FIXED, NULL
#define RAW_CHOICE(NAME, name, bytes, alpha, ...) UJ_IF_RAW_##alpha(CHOICE(NAME, name))
#define VIDEO_CHOICE(NAME, name, bits) {name, UNJAG_##NAME | (bits) << 8},

static const struct {
    char name[24];
    uint16_t offset;
    value_kind kind;
    const choice *choices;
} known_options[UJ_OPTIONS] = {
#define SETTING(NAME, field, option, values, ...) {option, UJ_OFFSET_##NAME, values},
#define PRESET_SETTING(...) {"", 0, OF_NOTHING, NULL},
#include "description/settings.def"
    {"--filter", 0, OF_NOTHING, NULL},
    {"--preset", 0, OF_NOTHING, NULL},
    {"--raw", offsetof(unjag_config, format), CHOICES(UJ_EACH_FORMAT(RAW_CHOICE, ) UJ_EACH_VIDEO_NAME(VIDEO_CHOICE))},
    {"--component-bits", offsetof(unjag_config, bits), OF_COUNT, NULL},
    {"--range", offsetof(unjag_config, range), CHOICES(UJ_EACH_RANGE(CHOICE))},
    {"--premultiplied", 0, OF_NOTHING, NULL},
    {"--size", 0, OF_SIZE, NULL},
    {"--cpu", offsetof(unjag_config, cpu), CHOICES(UJ_EACH_CPU(CHOICE))},
};

static const struct {
    char name[16];
    uint8_t first, count;
} known_planes[] = {
#define PLANE_KIND(NAME, name, count, ...) {"--" name, UNJAG_PLANE_##NAME, count},
#include "description/planes.def"
};
/* clang-format on */

const char *uj_option_name(unsigned option)
{
    return known_options[option].name;
}

const char *uj_plane_name(unjag_plane plane)
{
    size_t kind = 0;
    while ((int)plane >= known_planes[kind].first + known_planes[kind].count)
        kind++;
    return known_planes[kind].name;
}

unjag_status uj_add_option(uj_request *request, const char *name, const char *value)
{
    const char *const bare = name[0] == '-' && name[1] == '-' ? name + 2 : name;
    const size_t length = uj_length_to(bare, '\0');
    for (unsigned option = 0; option < UJ_OPTIONS && length; option++) {
        if (uj_spells(bare, length, known_options[option].name + 2) ||
            (option == UJ_OPTION_FILTER && uj_spells(bare, length, "-f"))) {
            request->values[option] = value;
            return UNJAG_OK;
        }
    }
    const char *full = NULL;
    for (unjag_plane plane = 0; (int)plane < UJ_PLANES; plane++) {
        if (!UJ_IS_IN(plane, UJ_INPUT_PLANES) || !uj_spells(bare, length, uj_plane_name(plane) + 2))
            continue;
        if (!UJ_IS_IN(plane, request->planes)) {
            request->planes |= 1U << plane;
            return UNJAG_OK;
        }
        full = uj_plane_name(plane);
    }
    return full ? UJ_REFUSE(request->message, "%: no filter takes so many of these", full)
                : UJ_REFUSE(request->message, "there is no option '%'", name);
}

/* One choice, or the sum of several with commas between. */
static bool read_choices(const char *text, const choice *choices, bool several, uint32_t *sum)
{
    *sum = 0;
    do {
        const size_t length = uj_length_to(text, several ? ',' : '\0');
        const choice *c = choices;
        while (c->name[0] && !uj_spells(text, length, c->name))
            c++;
        if (!c->name[0])
            return false;
        *sum |= c->value;
        text += length;
    } while (*text++);
    return true;
}

static bool read_whole(const char *text, uint32_t *count)
{
    text = uj_read_count(text, count);
    return text && !*text;
}

static bool read_size(const char *text, unjag_config *config)
{
    text = uj_read_count(text, &config->width);
    return text && (*text == 'x' || *text == 'X') && read_whole(text + 1, &config->height);
}

unjag_status uj_read_value(const uj_request *request, unsigned option, unjag_config *config)
{
    const char *const text = request->values[option];
    const value_kind kind = known_options[option].kind;
    const choice *const choices = known_options[option].choices;
    uint32_t *const field = &SETTING_AT(config, known_options[option].offset);
    if (kind == OF_NOTHING ||
        (kind == OF_COUNT   ? read_whole(text, field)
         : kind == OF_FIXED ? uj_read_fixed(text, field)
         : kind == OF_SIZE  ? read_size(text, config)
                            : read_choices(text, choices, kind == OF_FLAGS, field)))
        return UNJAG_OK;

    UJ_SAY(request->message, "%: '%' is not %", uj_option_name(option), text,
           kind == OF_COUNT   ? "a whole number"
           : kind == OF_FIXED ? "a number that fits, such as 0.1"
           : kind == OF_SIZE  ? "a size such as 1920x1080"
                              : "one of ");
    for (const choice *c = choices; c && c->name[0]; c++)
        UJ_SAY(request->message, c == choices ? "%" : "|%", c->name);
    return UNJAG_ERROR_OPTION;
}
