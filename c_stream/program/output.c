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
    bool replaces;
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

/* The length of the folder's part of a path, with its last slash. */
static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash + 1 - path) : 0;
}

/* Follows symbolic links to where a file is, or would be made. */
static bool find_target(const char *path, char target[PATH_MAX])
{
    enum { MOST_LINKS = 40 };
    char link[PATH_MAX];
    size_t folder = 0;
    for (int links = 0; links < MOST_LINKS; links++) {
        const size_t length = strlen(path);
        errno = length ? ENAMETOOLONG : ENOENT;
        if (length == 0 || folder + length >= PATH_MAX)
            return false;
        memcpy(target + folder, path, length + 1);
        const ssize_t linked = readlink(target, link, sizeof link - 1);
        if (linked < 0)
            return true;
        link[linked] = 0;
        path = link;
        folder = link[0] == '/' ? 0 : folder_length(target);
    }
    errno = ELOOP;
    return false;
}

/* A file is known by its inode, or if it does not exist yet, by its folder's and its name. */
typedef struct {
    struct stat status;
    char name[PATH_MAX];
} identity;

static bool identify(const char *path, int piped_descriptor, identity *id)
{
    char target[PATH_MAX];
    id->name[0] = 0;
    if (strcmp(path, "-") == 0)
        return fstat(piped_descriptor, &id->status) == 0;
    if (stat(path, &id->status) == 0)
        return true;
    if (!find_target(path, target))
        return false;
    const size_t folder = folder_length(target);
    snprintf(id->name, sizeof id->name, "%s", target + folder);
    target[folder] = 0;
    return stat(folder ? target : ".", &id->status) == 0;
}

bool output_collides(const char *path, const char *other, bool other_is_input)
{
    identity a, b;
    return identify(path, STDOUT_FILENO, &a) &&
           identify(other, other_is_input ? STDIN_FILENO : STDOUT_FILENO, &b) &&
           a.status.st_dev == b.status.st_dev && a.status.st_ino == b.status.st_ino &&
           strcmp(a.name, b.name) == 0 && !S_ISCHR(a.status.st_mode);
}

/* An existing file keeps its mode and, where that is allowed, its owner. */
static FILE *open_temporary(output *o, const char *path)
{
    const mode_t mask = umask(0);
    umask(mask);
    struct stat status;
    if (!find_target(path, o->target))
        return NULL;
    o->replaces = stat(o->target, &status) == 0;
    if (o->replaces ? access(o->target, W_OK) != 0 : errno != ENOENT)
        return NULL;

    const size_t folder = folder_length(o->target);
    memcpy(o->temporary + folder, temporary_name, sizeof temporary_name);
    memcpy(o->temporary, o->target, folder);
    const int descriptor = mkstemp(o->temporary);
    if (descriptor < 0)
        return NULL;
    if (o->replaces && fchown(descriptor, status.st_uid, status.st_gid) != 0)
        status.st_mode |= S_IRUSR | S_IWUSR; /* it is ours now */
    fchmod(descriptor, o->replaces ? status.st_mode & 0777 : 0666 & ~mask);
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
    o->replaces = false;
    o->file = is_standard_output(path) ? stdout
              : output_is_stream(path) ? fopen(path, "wb")
                                       : open_temporary(o, path);
    if (!o->file)
        report(path, "cannot write: %s", strerror(errno));
    return o->file;
}

/* What replaces a file must be on the disk first, since that file may be the only input. */
static bool finish(const output *o)
{
    return !ferror(o->file) && fflush(o->file) == 0 &&
           (!o->replaces || fsync(fileno(o->file)) == 0) &&
           (o->file == stdout || fclose(o->file) == 0);
}

bool output_commit_all(void)
{
    const output *const end = outputs + output_count;
    for (const output *o = outputs; o < end; o++)
        if (!finish(o))
            return report(o->name, "cannot write: %s", strerror(errno));
    for (const output *o = outputs; o < end; o++)
        if (o->temporary[0] && rename(o->temporary, o->target) != 0)
            return report(o->name, "cannot write: %s", strerror(errno));
    output_count = 0;
    return true;
}
