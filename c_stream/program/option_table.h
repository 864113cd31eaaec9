/* The table of options, which the parser and the help both walk. */
#ifndef UNJAG_PROGRAM_OPTION_TABLE_H
#define UNJAG_PROGRAM_OPTION_TABLE_H

#include "options.h"

typedef struct option option;
struct option {
    const char *name;
    const char *value_name; /* for the help; NULL if it takes a choice or no value */
    const named_value *choices;
    bool (*take)(const option *self, const char *value, options *result); /* may be NULL */
    size_t field;                     /* the offset in `options` that `take` fills */
    const described_setting *setting; /* if it is one; that then has its values and help */
    uint64_t plane;                   /* the bit that the filter must have in its planes, if any */
    unsigned samples; /* if not 0, it names up to so many planes when it is repeated */
    bool repeats;     /* `take` is called for each time that it is given, not only the last */
    bool for_library; /* it is handed to unjag_configure */
    const char *help;
};

/* The rows that come before the settings. */
enum {
    FILTER,
    PRESET,
    RAW,
    SIZE,
    PREMULTIPLIED,
    COMPONENT_BITS,
    RANGE,
    BITS,
    LIST,
    VERSION,
    HELP,
    FIRST_SETTING
};

enum { MOST_OPTIONS = 96 };
extern const option option_table[];
extern const size_t option_count;

bool takes_value(const option *o);
bool is_of_use(const option *o, const unjag_filter_info *info);

/* For the help. The value is the choices with bars between them, a name such as FILE, or NULL. */
enum { HELP_ROOM = 2 * WORDS_ROOM };
const char *option_value(const option *o, char words[WORDS_ROOM]);
const char *option_help(const option *o, char words[HELP_ROOM]);

/* depth_options.c: checks the options that say how depth is stored, which may choose a setting. */
bool settle_depth(const char *const values[], options *o);

#endif
