/* The words of the lists' expressions, for C. VALUE and TAKES read the includer's `config`,
 * except in hls/top.h, which defines its own VALUE. */
#ifndef UJ_DESCRIPTION_TERMS_H
#define UJ_DESCRIPTION_TERMS_H

#include "sets.h"

/* Every setting is a uint32_t or an int32_t. */
#define SETTING_AT(config, offset) (*(uint32_t *)(void *)((char *)(config) + (offset)))

#define VALUE(NAME)         SETTING_AT(config, UJ_OFFSET_##NAME)
#define HAS(NAME)           ((uint64_t)1 << UNJAG_SETTING_##NAME)
#define TAKES(NAME)         (unjag_describe((unjag_filter)config->filter)->settings & HAS(NAME))
#define USES_COLOR          (!TAKES(EDGES) || VALUE(EDGES) & UJ_COLOR_EDGES)
#define MOST(a, b)          ((a) > (b) ? (a) : (b))
#define PLANES(NAME, count) UJ_PLANE_BITS(NAME, count)
#define PLANE(NAME)         PLANES(NAME, 1)
#define MOTION              (PLANE(VELOCITY) | UJ_HISTORY_PLANES)
#define PRESETS(...)        ((const char *const[]){__VA_ARGS__, NULL})
#define NO_PRESETS          ((const char *const[]){NULL})

#endif
