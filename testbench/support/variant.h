/* A variant is a filter with options, spelt so that it can name a folder or stand in a table:
 * "smaa+preset.low+edges.luma" is `-f smaa --preset low --edges luma`. The cores' own parameters
 * are written "+max-width.N" and "+masked.on". */
#ifndef UNJAG_SUPPORT_VARIANT_H
#define UNJAG_SUPPORT_VARIANT_H

#include "c_stream/program/options.h"

typedef struct {
    unjag_config config;
    plane_conventions conventions;
    uint32_t max_width;
} variant;

/* Reports a wrong name and ends the process. */
variant variant_named(const char *name);

enum { MOST_PIPELINE_CLOCKS = 224 }; /* unjag_pkg::MaxPipelineClocks */

#endif
