/* What the description says of the filter that a top is for, which is UJ_TOP. */
#ifndef UNJAG_HLS_TOP_H
#define UNJAG_HLS_TOP_H

#include "description/terms.h"
#include "parameters.h"

/* An enumerator has 31 bits, so the set of settings is in two parts. */
/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses, misc-redundant-expression): each row adds a term. */
enum {
    UJ_TOP_LOW_SETTINGS = 0
#define FILTER(NAME, id, engine, name, summary, presets, settings, planes) | (UJ_TOP == UNJAG_##NAME ? (settings) & INT32_MAX : 0)
#include "description/filters.def"
    ,
    UJ_TOP_HIGH_SETTINGS = 0
#define FILTER(NAME, id, engine, name, summary, presets, settings, planes) | (UJ_TOP == UNJAG_##NAME ? (uint64_t)(settings) >> 31 : 0)
#include "description/filters.def"
    ,
    UJ_TOP_PLANES = 0
#define FILTER(NAME, id, engine, name, summary, presets, settings, planes) | (UJ_TOP == UNJAG_##NAME ? (planes) : 0)
#include "description/filters.def"
    ,
    UJ_TOP_LATENCY = 0 /* in lines */
#undef VALUE
#define VALUE(NAME) (UNJAG_##NAME)
#define IN_CORE 1
#define LATENCY(NAME, lines) + (UJ_TOP == UNJAG_##NAME ? (lines) : 0)
#include "description/filters.def"
};
/* NOLINTEND(bugprone-macro-parentheses, misc-redundant-expression) */
/* clang-format on */

#define UJ_TOP_HAS(SETTING)                                                                        \
    ((((uint64_t)UJ_TOP_HIGH_SETTINGS << 31 | UJ_TOP_LOW_SETTINGS) & HAS(SETTING)) != 0)
#define UJ_TOP_TAKES(NAME) UJ_IS_IN(UNJAG_PLANE_##NAME, UJ_TOP_PLANES)

_Static_assert(!(UNJAG_MASKED) || UJ_IS_IN(UJ_TOP, UJ_MORPHOLOGICAL_FILTERS) ||
                   !(UJ_TOP_PLANES & UJ_READ_PLANES),
               "UNJAG_MASKED is only for the filters of colour");

#endif
