#include "output.h"

#include "permissions.h"
#include "report.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { TEMPORARY_NAME_ROOM = 48 };

typedef struct {
    FILE *file;
    const char *name;
    bool replaces;
    char target[PATH_MAX];
    char temporary[PATH_MAX + TEMPORARY_NAME_ROOM]; /* empty for a stream */
} output;

enum { MAX_OUTPUTS = 12 };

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

static void watch_endings(void)
{
    static bool watching;
    if (watching)
        return;
    watching = true;
    atexit(output_discard_all);
    /* These two then show as failed writes. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    static const int endings[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++)
        if (signal(endings[i], on_signal) == SIG_IGN)
            signal(endings[i], SIG_IGN);
}

/* The length of the folder's part of a path, with its last slash. */
static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash + 1 - path) : 0;
}

static bool is_same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* The descriptor of ours that a path such as /dev/fd/3 names, or -1. */
static int descriptor_named(const char *path)
{
    static const char *const folders[] = {"/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"};
    const size_t length = folder_length(path), digits = strspn(path + length, "0123456789");
    char folder[PATH_MAX + 1];
    struct stat given, known;
    snprintf(folder, sizeof folder, "%.*s.", (int)length, path);
    if (digits == 0 || digits > 9 || path[length + digits] || stat(folder, &given) != 0)
        return -1;
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++)
        if (stat(folders[i], &known) == 0 && is_same_file(&given, &known))
            return (int)strtol(path + length, NULL, 10);
    return -1;
}

/* Follows symbolic links to where a file is, or would be made, or to the name of a descriptor. */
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
        if (linked < 0 || descriptor_named(target) >= 0)
            return true;
        link[linked] = 0;
        path = link;
        folder = link[0] == '/' ? 0 : folder_length(target);
    }
    errno = ELOOP;
    return false;
}

static int descriptor_of(const char *path)
{
    char target[PATH_MAX];
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0)
        return STDOUT_FILENO;
    return find_target(path, target) ? descriptor_named(target) : -1;
}

bool output_is_stream(const char *path)
{
    struct stat status;
    return descriptor_of(path) >= 0 || (stat(path, &status) == 0 && !S_ISREG(status.st_mode));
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
           is_same_file(&a.status, &b.status) && strcmp(a.name, b.name) == 0 &&
           !S_ISCHR(a.status.st_mode) && !S_ISSOCK(a.status.st_mode);
}

/* Not mkstemp, whose mode of 0600 would narrow what a new file inherits from its folder's ACL. */
static int create_temporary(output *o, mode_t mode)
{
    enum { MOST_TRIES = 1000 };
    char name[sizeof o->temporary];
    for (int try = 0; try < MOST_TRIES; try++) {
        snprintf(name, sizeof name, "%.*s.unjag-%ld-%d", (int)folder_length(o->target), o->target,
                 (long)getpid(), try);
        memcpy(o->temporary, name, sizeof name); /* first, so that no interrupt leaves the file */
        const int descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL, mode);
        if (descriptor >= 0)
            return descriptor;
        o->temporary[0] = 0;
        if (errno != EEXIST)
            break;
    }
    return -1;
}

static FILE *open_temporary(output *o, const char *path)
{
    struct stat status;
    if (!find_target(path, o->target))
        return NULL;
    o->replaces = stat(o->target, &status) == 0;
    if (o->replaces ? access(o->target, W_OK) != 0 : errno != ENOENT)
        return NULL;
    const int descriptor = create_temporary(o, o->replaces ? 0600 : 0666);
    if (descriptor < 0)
        return NULL;
    if (o->replaces)
        copy_permissions(descriptor, o->target, &status);
    return fdopen(descriptor, "wb");
}

/* It is written from where it stands, as the caller opened it. One that the caller left closed may
 * since have become that of another output. */
static FILE *open_descriptor(int descriptor)
{
    const int flags = fcntl(descriptor, F_GETFL);
    bool is_callers = flags >= 0 && (flags & O_ACCMODE) != O_RDONLY;
    for (int i = 0; i < output_count; i++)
        is_callers &=
            !outputs[i].file || outputs[i].file == stdout || fileno(outputs[i].file) != descriptor;
    errno = EBADF;
    return !is_callers                   ? NULL
           : descriptor == STDOUT_FILENO ? stdout
                                         : fdopen(dup(descriptor), "wb");
}

FILE *output_open(const char *path)
{
    if (output_count == MAX_OUTPUTS) {
        report(path, "too many outputs");
        return NULL;
    }
    watch_endings();
    output *o = &outputs[output_count++];
    o->name = path;
    o->temporary[0] = 0;
    o->replaces = false;
    o->file = NULL;
    const int descriptor = descriptor_of(path);
    o->file = descriptor >= 0          ? open_descriptor(descriptor)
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
