/* Holds a form's picture to the library's, and prints a line that says how it went. */
#ifndef UNJAG_HARNESS_REPORT_H
#define UNJAG_HARNESS_REPORT_H

#include "words.h"

/* `trouble` is what else was wrong, or NULL. */
bool report_match(const char *form, const frame *got, const frame *expected, core_format format,
                  const char *trouble);

/* Makes a form's words into *out, and says what is wrong with them apart from its pixels. */
const char *trouble_with(beat *const words[OUTS], core_format format, const core_result *expected,
                         frame *out);

/* Runs the core at full rate, which gives *out, and again under gaps and stalls. */
bool report_core(const frame *in, const core_settings *settings, const core_result *expected,
                 const char *waveform, frame *out);

#endif
