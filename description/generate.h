/* The generator fills the marked regions of other files from the lists. A region lies between a
 * line with "BEGIN GENERATED", its writer's name and any argument, and one with "END GENERATED". */
#ifndef UJ_DESCRIPTION_GENERATE_H
#define UJ_DESCRIPTION_GENERATE_H

#include "tables.h"

#include <stdio.h>

typedef struct {
    const char *name;
    void (*write)(const char *argument); /* to standard output */
} region_writer;

/* Each ends with a NULL name. */
extern const region_writer make_writers[], hls_writers[], manual_writers[], rtl_writers[],
    rtl_top_writers[], python_writers[];

/* Each ends the process if there is none of that name. */
unjag_filter filter_named(const char *name);
unjag_setting setting_named(const char *constant);

/* The shortest decimal that rounds to a value in Q16.16. */
const char *exact_fraction(uint32_t value, char words[WORDS_ROOM]);

unjag_config default_config(unjag_filter filter);

/* What the rows LATENCY and READS give, and their expressions as they are written. A filter with no
 * READS has NULL for that text. */
uint32_t latency_of(const unjag_config *config, bool in_core);
uint32_t planes_read(const unjag_config *config);
const char *latency_text(unjag_filter filter);
const char *reads_text(unjag_filter filter);

bool bears_on_latency(unjag_filter filter, unjag_setting setting);
bool is_temporal_filter(unjag_filter filter);

/* Whether it reads a plane at its defaults, besides those of motion and history. */
bool always_reads_planes(unjag_filter filter);

#endif
