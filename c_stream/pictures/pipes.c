#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#include "pipes.h"

#include <fcntl.h>

void widen_pipe(FILE *file)
{
#if defined(F_SETPIPE_SZ)
    enum { BYTES = 1 << 20 }; /* the most that Linux gives by default */
    const int had = fcntl(fileno(file), F_GETPIPE_SZ);
    if (had > 0 && had < BYTES)
        fcntl(fileno(file), F_SETPIPE_SZ, BYTES);
#else
    (void)file;
#endif
}
