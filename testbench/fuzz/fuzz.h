/* What the fuzzers share. */
#ifndef UNJAG_FUZZ_H
#define UNJAG_FUZZ_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Aborts unless the claim holds, which libFuzzer takes as a finding. */
void insist(bool holds, const char *claim);

/* Of just that size, so that AddressSanitizer sees any access past it. */
void *exactly(size_t size);

/* Whether the program has printed an error since the last call. Warnings do not count. */
bool take_error(void);

#endif
