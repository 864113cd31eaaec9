/* unjag.h is written by hand, for its readers. This file compiles only if it agrees with the lists:
 * the same filters, settings, formats and planes, in the same order, and a field for each setting.
 */
#include "sets.h"

#pragma GCC diagnostic error "-Wswitch"

/* clang-format off */
enum {
#define FILTER(NAME, ...) FILTER_##NAME,
#include "filters.def"
};
enum {
#define SETTING(NAME, ...) SETTING_##NAME,
#include "settings.def"
};
enum {
#define PLANE_KIND(NAME, name, count, ...) PLANE_##NAME, LAST_##NAME = PLANE_##NAME + (count) - 1,
#include "planes.def"
};
#define NUMBER_FORMAT(NAME, ...) FORMAT_##NAME,
enum { UJ_EACH_FORMAT(NUMBER_FORMAT, ) };
enum { BEFORE_VIDEO = UNJAG_X2RGB10 - 1, UJ_EACH_VIDEO_LAYOUT(NUMBER_FORMAT) };

/* A constant that has no row is a missing case. */
#define AGREES(constant, place) \
    case constant: { _Static_assert((int)(constant) == (int)(place), #constant " is out of place"); } break;

void check_constants(unjag_filter filter, unjag_setting setting, unjag_plane plane, unjag_format format)
{
    /* NOLINTBEGIN(bugprone-branch-clone) */
    switch (filter) {
#define FILTER(NAME, ...) AGREES(UNJAG_##NAME, FILTER_##NAME)
#include "filters.def"
    }
    switch (setting) {
#define SETTING(NAME, ...) AGREES(UNJAG_SETTING_##NAME, SETTING_##NAME)
#include "settings.def"
    }
    switch (plane) {
#define PLANE_KIND(NAME, ...) AGREES(UNJAG_PLANE_##NAME, PLANE_##NAME)
#include "planes.def"
    }
#define CHECK_FORMAT(NAME, ...) AGREES(UNJAG_##NAME, FORMAT_##NAME)
    switch (format) { UJ_EACH_FORMAT(CHECK_FORMAT, ) UJ_EACH_VIDEO_LAYOUT(CHECK_FORMAT) }
    /* NOLINTEND(bugprone-branch-clone) */
}

#define SWITCH        uint32_t
#define COUNT(...)    uint32_t
#define ONE_OF(...)   uint32_t
#define CHOICES(...)  uint32_t
#define FLAGS(...)    uint32_t
#define FIXED(...)    int32_t
#define POSITIVE(...) int32_t
#define SETTING(NAME, field, option, values, ...) /* NOLINTNEXTLINE(bugprone-macro-parentheses) */ \
    _Static_assert(_Generic((unjag_config){0}.field, values: 1, default: 0), #field " has the wrong type");
#include "settings.def"
/* clang-format on */

/* After the settings come `masked`, `bits` and `range`. */
_Static_assert(sizeof(unjag_config) == UJ_OFFSET_EDGES + (UJ_SETTING_COUNT + 3) * sizeof(uint32_t),
               "a field of unjag_config has no row in settings.def");
