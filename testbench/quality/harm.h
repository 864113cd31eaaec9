/* What a filter does to pictures that it should leave alone. An entrant is as in entrants.h. */
#ifndef UNJAG_QUALITY_HARM_H
#define UNJAG_QUALITY_HARM_H

#include "entrants.h"

/* For each entrant: the RMS change to such a screen alone, in levels, over three seeds. */
void measure_screen(const char *name, font_set fonts, const int *entrants, size_t count,
                    double *changes);

/* Of every filter, as a Markdown table. */
void print_harm(void);

#endif
