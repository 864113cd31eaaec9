#ifndef UNJAG_PICTURES_PIPES_H
#define UNJAG_PICTURES_PIPES_H

#include <stdio.h>

/* If the file is a pipe, makes it hold more where the system allows that. The programs at its two
 * ends then take turns less often, and each keeps its caches for longer. */
void widen_pipe(FILE *file);

#endif
