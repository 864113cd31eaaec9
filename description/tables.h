/* The lists as tables, for the program, the generator and the tests. The library does not link
 * them: it expands only the columns that it needs. */
#ifndef UJ_DESCRIPTION_TABLES_H
#define UJ_DESCRIPTION_TABLES_H

#include "sets.h"

#include <stdbool.h>

typedef struct {
    const char *name;
    uint32_t value;
    const char *constant; /* its name in unjag.h, less UNJAG_; may be NULL */
} named_value;

typedef enum { IS_SWITCH, IS_COUNT, IS_ONE_OF, IS_Q16, IS_CHOICE, IS_FLAGS } setting_kind;

typedef struct {
    const char *constant, *option, *meaning; /* the option is NULL if only presets change it */
    size_t offset;                           /* in unjag_config */
    uint32_t usual;                          /* the default, unless a filter has its own */
    unjag_status error;
    setting_kind kind;
    uint32_t least, most;       /* of a count or a Q16.16 */
    const named_value *choices; /* of the other kinds; they end with a NULL name */
} described_setting;

typedef struct {
    const char *constant, *identifier;
    unjag_filter_info info;
} described_filter;

typedef struct {
    const char *constant, *name;
    unjag_plane first;
    unsigned count, bytes; /* 0 bytes is the size of the colour */
    uj_plane_role role;
} described_plane;

typedef struct {
    const char *constant, *name;
    unsigned bytes;
    uj_alpha_kind alpha;
} described_format;

extern const described_setting described_settings[UJ_SETTING_COUNT];
extern const described_filter described_filters[UJ_FILTER_COUNT];
extern const described_format described_formats[UJ_FORMAT_COUNT];

/* The kind that a plane is one of. */
const described_plane *describe_plane(unjag_plane plane);

uint32_t get_setting(const unjag_config *config, unjag_setting setting);
void put_setting(unjag_config *config, unjag_setting setting, uint32_t value);

bool has_setting(unjag_filter filter, unjag_setting setting);

/* Whether or not the filter has the setting. A preset is given by its place, or as -1 for none. */
uint32_t default_setting(unjag_filter filter, unjag_setting setting, int preset);

/* As the program's options take them, such as "0.1" and "luma"; and "1 to 64" or "2, 4 or 8". */
enum { WORDS_ROOM = 256 };
const char *value_in_words(unjag_setting setting, uint32_t value, char words[WORDS_ROOM]);
const char *values_in_words(unjag_setting setting, char words[WORDS_ROOM]);

#endif
