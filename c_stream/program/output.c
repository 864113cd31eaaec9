#include "output.h"

#include "report.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char temporary_name[] = ".unjag-XXXXXX";

typedef struct {
    FILE *file;
    const char *name;
    char target[PATH_MAX];
    char temporary[PATH_MAX + sizeof temporary_name]; /* empty for a stream */
} output;

enum { MAX_OUTPUTS = 8 };

static output outputs[MAX_OUTPUTS];
static atomic_int output_count;

void output_discard_all(void)
{
    for (int i = 0; i < output_count; i++)
        if (outputs[i].temporary[0])
            unlink(outputs[i].temporary);
}

static void on_signal(int number)
{
    output_discard_all();
    signal(number, SIG_DFL);
    raise(number);
}

static void watch_signals(void)
{
    /* These two then show as failed writes. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    static const int endings[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++)
        if (signal(endings[i], on_signal) == SIG_IGN)
            signal(endings[i], SIG_IGN);
}

static bool is_standard_output(const char *path)
{
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

bool output_is_stream(const char *path)
{
    struct stat status;
    return is_standard_output(path) || (stat(path, &status) == 0 && !S_ISREG(status.st_mode));
}

/* An existing file keeps its mode, and a symbolic link keeps pointing at it. */
static FILE *open_temporary(output *o, const char *path)
{
    const mode_t mask = umask(0);
    umask(mask);
    struct stat status = {.st_mode = 0666 & ~mask};
    if (realpath(path, o->target)) {
        if (stat(o->target, &status) != 0 || access(o->target, W_OK) != 0)
            return NULL;
    } else if (errno == ENOENT && *path) {
        snprintf(o->target, sizeof o->target, "%s", path);
    } else {
        return NULL;
    }
    const char *slash = strrchr(o->target, '/');
    const size_t folder = slash ? (size_t)(slash + 1 - o->target) : 0;
    memcpy(o->temporary + folder, temporary_name, sizeof temporary_name);
    memcpy(o->temporary, o->target, folder);
    const int descriptor = mkstemp(o->temporary);
    if (descriptor < 0)
        return NULL;
    fchmod(descriptor, status.st_mode & 0777);
    return fdopen(descriptor, "wb");
}

FILE *output_open(const char *path)
{
    if (output_count == MAX_OUTPUTS) {
        report(path, "too many outputs");
        return NULL;
    }
    watch_signals();
    output *o = &outputs[output_count++];
    o->name = path;
    o->temporary[0] = 0;
    o->file = is_standard_output(path) ? stdout
              : output_is_stream(path) ? fopen(path, "wb")
                                       : open_temporary(o, path);
    if (!o->file)
        report(path, "cannot write: %s", strerror(errno));
    return o->file;
}

bool output_commit_all(void)
{
    const output *const end = outputs + output_count;
    for (const output *o = outputs; o < end; o++)
        if (ferror(o->file) || (o->file == stdout ? fflush(o->file) : fclose(o->file)) != 0)
            return report(o->name, "cannot write: %s", strerror(errno));
    for (const output *o = outputs; o < end; o++)
        if (o->temporary[0] && rename(o->temporary, o->target) != 0)
            return report(o->name, "cannot write: %s", strerror(errno));
    output_count = 0;
    return true;
}
