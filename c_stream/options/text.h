/* Numbers from text, and messages into it, without a C library. */
#ifndef UJ_OPTIONS_TEXT_H
#define UJ_OPTIONS_TEXT_H

#include "c_stream/unjag.h"

#include <stdbool.h>

/* The characters before the first `stop`, or the end. */
size_t uj_length_to(const char *text, char stop);

/* Reads all of a decimal number, such as .5 or 1e-3, as Q16.16. It rounds as libfixmath does, but
 * never from above 0 to 0. Fails at 32767 or more, of either sign. */
bool uj_read_fixed(const char *text, uint32_t *value);

/* Adds to a message, if there is one. Each % in the pattern stands for the next text. A long text
 * is cut short, so that a user's cannot crowd out the cause. */
#define UJ_SAY(message, ...) uj_say(message, (const char *const[]){__VA_ARGS__})
void uj_say(char *message, const char *const *pattern_and_texts);

/* Likewise, and gives UNJAG_ERROR_OPTION. */
#define UJ_REFUSE(...) (UJ_SAY(__VA_ARGS__), (unjag_status)UNJAG_ERROR_OPTION)

#endif
