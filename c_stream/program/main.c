/* The unjag program. */
#include "c_stream/pictures/output.h"
#include "c_stream/pictures/report.h"
#include "options.h"
#include "run.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void list_filters(void)
{
    const unjag_filter_info *info;
    for (int filter = 0; (info = unjag_describe((unjag_filter)filter)); filter++)
        printf("%-14s %s\n", info->name, info->summary);
}

static uint32_t default_threads(void)
{
    enum { MOST_USEFUL = 8 }; /* beyond this, reading and writing set the pace */
    const long processors = sysconf(_SC_NPROCESSORS_ONLN);
    return processors < 1 ? 1 : processors > MOST_USEFUL ? MOST_USEFUL : (uint32_t)processors;
}

typedef struct {
    writer picture;
    dump dumps[UJ_PLANES];
    size_t dump_count;
} outputs;

static bool choose_outputs(const options *o, outputs *out)
{
    if (o->file_count < 2)
        return report(NULL, "give an INPUT and an OUTPUT; see --help");
    if (strcmp(o->files[1], "-") == 0 && isatty(STDOUT_FILENO))
        return report(NULL, "the output would go to the terminal; name a file or a pipe");
    if (output_is_stream(o->files[1]) && output_collides(o->files[1], o->files[0], true))
        return report(o->files[0], "the output would run into the input as it is read; to replace "
                                   "the file, give its name as the OUTPUT");
    for (size_t plane = 0; plane < UJ_PLANES; plane++) {
        const char *path = o->planes[plane];
        if (!path)
            continue;
        if (unjag_input_size(&o->config, (unjag_plane)plane)) {
            if (output_collides(o->files[1], path, true))
                return report(path, "the output would replace this plane");
            continue;
        }
        bool taken =
            output_collides(path, o->files[1], false) || output_collides(path, o->files[0], true);
        for (size_t i = 0; i < out->dump_count; i++)
            taken |= output_collides(path, out->dumps[i].writer.path, false);
        for (size_t i = 0; i < UJ_PLANES; i++)
            taken |= o->planes[i] && unjag_input_size(&o->config, (unjag_plane)i) &&
                     output_collides(path, o->planes[i], true);
        if (taken)
            return report(path, "a dump needs a file of its own");
        if (!dump_choose(&out->dumps[out->dump_count++], (unjag_plane)plane, path))
            return false;
    }
    const picture raw = raw_picture(o);
    return writer_choose(&out->picture, o->files[1], o->raw) &&
           (!o->raw || writer_can_hold(&out->picture, &raw));
}

static int filter(const options *o)
{
    outputs out = {0};
    if (!choose_outputs(o, &out) || !source_is_named(o))
        return EXIT_BAD_CALL;
    source in;
    if (!source_open(&in, o))
        return EXIT_BAD_FILE;

    const uint32_t threads = o->threads ? o->threads : default_threads();
    const bool filtered = threads > 1 && out.dump_count == 0
                              ? run_bands(&o->config, &in, &out.picture, threads)
                              : run_rows(&o->config, &in, &out.picture, out.dumps, out.dump_count);
    clear_progress();
    if (!filtered || !output_commit_all()) {
        /* exit() could wait for a stream that another thread is reading. */
        output_discard_all();
        _exit(EXIT_BAD_FILE);
    }
    source_close(&in);
    for (size_t i = 0; i < out.dump_count; i++)
        dump_release(&out.dumps[i]);
    return EXIT_SUCCESS;
}

/* Or a file that is opened later would take a closed one's number, and get its output. */
static void occupy_standard_descriptors(void)
{
    int descriptor;
    do
        descriptor = open("/dev/null", O_RDONLY);
    while (descriptor >= 0 && descriptor <= STDERR_FILENO);
    close(descriptor);
}

int main(int argc, char **argv)
{
    options o;
    occupy_standard_descriptors();
    if (!parse_options(argc - 1, argv + 1, &o))
        return EXIT_BAD_CALL;
    switch (o.action) {
    case DO_FILTER:
        return filter(&o);
    case DO_HELP:
        print_help(stdout, &o);
        break;
    case DO_LIST:
        list_filters();
        break;
    case DO_VERSION:
        puts("unjag " UNJAG_VERSION);
        break;
    }
    if (fflush(stdout) == 0)
        return EXIT_SUCCESS;
    report("standard output", "cannot write: %s", strerror(errno));
    return EXIT_BAD_FILE;
}
