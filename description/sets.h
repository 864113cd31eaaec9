/* What the lists say, as constants: limits, counts, and sets of filters, planes and formats. It
 * has no code or data, so every form can include it. */
#ifndef UJ_DESCRIPTION_SETS_H
#define UJ_DESCRIPTION_SETS_H

#include "c_stream/unjag.h"
#include "formats.def"

/* Limits that tables and buffers are sized by. */
enum { UJ_MAX_REACH = 64, UJ_MAX_DIAGONAL_REACH = 16, UJ_MAX_MOTION = 16 };

/* Of a frame in the cores and the HLS tops. */
enum { UJ_LEAST_SIZE = 16, UJ_DEFAULT_MAX_WIDTH = 1920 };

/* The CPU paths and the ranges, as ROW(NAME, name). */
#define UJ_EACH_CPU(ROW)                                                                           \
    ROW(CPU_AUTO, "auto")                                                                          \
    ROW(CPU_PORTABLE, "portable")                                                                  \
    ROW(CPU_AVX2, "avx2") ROW(CPU_AVX512, "avx512") ROW(CPU_NEON, "neon")

#define UJ_EACH_RANGE(ROW) ROW(RANGE_FULL, "full") ROW(RANGE_LIMITED, "limited")

/* A filter or a format as a member of a set, and likewise `count` planes. */
#define UJ_BIT(name)               ((uint32_t)1 << UNJAG_##name)
#define UJ_PLANE_BITS(name, count) ((((uint32_t)1 << (count)) - 1) << UNJAG_PLANE_##name)
#define UJ_IS_IN(member, set)      ((((uint32_t)(set) >> (member)) & 1) != 0)

/* The planes that an unjag_filter_info lists, and the one that every filter takes. */
#define UJ_PLANES_TAKEN(info) ((info)->planes | UJ_PLANE_BITS(MASK, 1))

enum {
    UJ_COLOR_EDGES = UNJAG_EDGES_COLOR | UNJAG_EDGES_LUMA | UNJAG_EDGES_RELATIVE | UNJAG_EDGES_LAB |
                     UNJAG_EDGES_LINEAR,
    UJ_RELATIVE_EDGES = UNJAG_EDGES_RELATIVE | UNJAG_EDGES_LINEAR, /* they follow brightness */
    UJ_SURFACE_EDGES = UNJAG_EDGES_DEPTH | UNJAG_EDGES_NORMAL | UNJAG_EDGES_ID,
};

typedef enum { UJ_INPUT, UJ_OUTPUT, UJ_HISTORY } uj_plane_role;
typedef enum { UJ_OPAQUE, UJ_STRAIGHT, UJ_PREMULTIPLIED } uj_alpha_kind;

/* NOLINTBEGIN(bugprone-macro-parentheses): each row adds a term to an expression. */
/* clang-format off */
#define UJ_ADD_ONE(...) +1
#define UJ_IF_SIZE(NAME, name, bytes, alpha, red, WORKING, value) | ((bytes) == (value) ? UJ_BIT(NAME) : 0)
#define UJ_IF_ALPHA(NAME, name, bytes, alpha, red, WORKING, kind) | ((alpha) == (kind) ? UJ_BIT(NAME) : 0)
#define UJ_IF_RED(NAME, name, bytes, alpha, red, WORKING, value)  | ((red) == (value) ? UJ_BIT(NAME) : 0)
#define UJ_ADD_WORKING(NAME, name, bytes, alpha, red, WORKING, set) | (UJ_BIT(NAME) & (set) ? UJ_BIT(WORKING) : 0)

/* The formats whose SIZE, ALPHA or RED byte is as given. */
#define UJ_FORMATS_WITH(column, value) (0 UJ_EACH_FORMAT(UJ_IF_##column, value))

/* The working formats of a set. */
#define UJ_WORKING_FORMATS(set) (0 UJ_EACH_FORMAT(UJ_ADD_WORKING, (uint32_t)(set)))

enum {
    UJ_FORMAT_COUNT = 0 UJ_EACH_FORMAT(UJ_ADD_ONE, ),
    UJ_REORDERED_FORMATS = ((1U << UJ_FORMAT_COUNT) - 1) & ~UJ_WORKING_FORMATS(UINT32_MAX),
    UJ_SETTING_COUNT = 0
#define SETTING UJ_ADD_ONE
#include "settings.def"
    ,
    UJ_FILTER_COUNT = 0
#define FILTER UJ_ADD_ONE
#include "filters.def"
    ,
#define CLASS(NAME, filters) UJ_##NAME##_FILTERS = (filters),
#include "filters.def"
    UJ_PLANES = 0
#define PLANE_KIND(NAME, name, count, ...) + (count)
#include "planes.def"
    ,
    UJ_READ_PLANES = 0
#define PLANE_KIND(NAME, name, count, bytes, role, ...) | (UJ_##role != UJ_OUTPUT) * UJ_PLANE_BITS(NAME, count)
#include "planes.def"
    ,
    UJ_WRITTEN_PLANES = 0
#define PLANE_KIND(NAME, name, count, bytes, role, ...) | (UJ_##role != UJ_INPUT) * UJ_PLANE_BITS(NAME, count)
#include "planes.def"
    ,
    UJ_COLOR_PLANES = 0
#define PLANE_KIND(NAME, name, count, bytes, ...) | ((bytes) == 0) * UJ_PLANE_BITS(NAME, count)
#include "planes.def"
    ,
    UJ_HISTORY_PLANES = UJ_READ_PLANES & UJ_WRITTEN_PLANES,
    UJ_INPUT_PLANES = UJ_READ_PLANES & ~UJ_HISTORY_PLANES, /* those that a renderer gives */

    /* The place of each setting in unjag_config. */
#define SETTING(NAME, field, ...) UJ_OFFSET_##NAME = offsetof(unjag_config, field),
#include "settings.def"
};
/* clang-format on */
/* NOLINTEND(bugprone-macro-parentheses) */

_Static_assert(UJ_FILTER_COUNT < 32 && (int)UJ_FORMAT_COUNT <= UNJAG_X2RGB10 && UJ_PLANES < 32 &&
                   UJ_SETTING_COUNT <= 64,
               "a set must fit its word");

#endif
