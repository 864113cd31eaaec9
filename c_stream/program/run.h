/* The two ways to filter every picture of an input. Each has reported any failure. */
#ifndef UNJAG_PROGRAM_RUN_H
#define UNJAG_PROGRAM_RUN_H

#include "dump.h"
#include "source.h"

/* On the calling thread, with the least delay and memory. */
bool run_rows(const unjag_config *config, source *in, writer *out, dump *dumps, size_t dump_count);

/* In bands, on several threads. After a failure some may still be waiting for input, so the caller
 * must end the process. */
bool run_bands(const unjag_config *config, source *in, writer *out, uint32_t threads);

#endif
