/* Renders a frame of a scene from a seed, with its samples, its planes and its truth, to files. */
#include "renderer.h"
#include "request.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* With several samples, the sample's number goes before the extension. */
static const char *path_of_sample(const request *job, const char *path, unsigned sample,
                                  char numbered[PATH_MAX])
{
    if (job->sample_count == 1)
        return path;
    const char *extension = path + strlen(path);
    const char *dot = strrchr(path, '.');
    if (dot && !strchr(dot, '/'))
        extension = dot;
    snprintf(numbered, PATH_MAX, "%.*s.%u%s", (int)(extension - path), path, sample, extension);
    return numbered;
}

static void save_and_free(frame f, const char *path)
{
    frame_save(&f, "%s", path);
    frame_free(&f);
}

static void save_planes(renderer *r, const request *job, unsigned sample)
{
    char path[PATH_MAX];
    plane_set planes = {0};
    for (plane_kind kind = 0; kind < RENDERED_PLANES; kind++) {
        if (!job->plane_paths[kind])
            continue;
        if (!planes.rows[kind])
            planes = render_planes(r, job->samples[sample]);
        plane_save(&planes, kind, path_of_sample(job, job->plane_paths[kind], sample, path));
    }
    planes_free(&planes);
}

int main(int argc, char **argv)
{
    request job;
    if (!request_parse(&job, argc, argv))
        return 2;
    renderer *r = renderer_open(&job.what, false);
    renderer_seek(r, job.frame_number);
    renderer_show(r, job.screen, job.fonts);
    save_and_free(render_frame(r, job.samples, job.sample_count), job.frame_path);
    for (unsigned i = 0; i < job.sample_count; i++) {
        char path[PATH_MAX];
        if (job.sample_count > 1)
            save_and_free(render_frame(r, &job.samples[i], 1),
                          path_of_sample(&job, job.frame_path, i, path));
        save_planes(r, &job, i);
    }
    if (job.truth_path)
        save_and_free(render_truth(r), job.truth_path);
    renderer_close(r);
    return EXIT_SUCCESS;
}
