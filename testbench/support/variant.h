/* A variant is a filter with options, spelt so that it can name a folder or stand in a table:
 * "smaa+preset.low+edges.luma" is `-f smaa --preset low --edges luma`. The cores' own parameters
 * are written "+max-width.N", "+masked.on", "+pixels-per-clock.N", "+component-bits.N" and
 * "+color-space.NAME". */
#ifndef UNJAG_SUPPORT_VARIANT_H
#define UNJAG_SUPPORT_VARIANT_H

#include "c_stream/program/options.h"

typedef enum { SPACE_RGB, SPACE_YCBCR444, SPACE_YCBCR422 } color_space; /* as in unjag_pkg */

typedef struct {
    uint32_t lanes, bits;
    color_space space;
} core_format;

typedef struct {
    unjag_config config;
    plane_conventions conventions;
    uint32_t max_width;
    core_format format; /* which `config` does not have */
} variant;

/* Reports a wrong name and ends the process. */
variant variant_named(const char *name);

/* Whether its pixels are other than 8-bit RGB. */
static inline bool is_deep(core_format format)
{
    return format.bits > 8 || format.space != SPACE_RGB;
}

#endif
