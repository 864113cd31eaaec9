/* Renders a scene from a seed: the aliased frame, with one sample at each pixel's centre, and its
 * truth, the mean in linear light of 64. */
#include "gl.h"
#include "testbench/reference/reference.h"
#include "testbench/support/frame_file.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* With `grid` squared samples a pixel, one in each cell of a grid. They are sheared so that no two
 * share a row or a column, which gives an edge near an axis that many levels. */
static void render(const scene *s, int grid, const char *path)
{
    frame f = frame_new((uint32_t)s->width, (uint32_t)s->height, UNJAG_RGB888);
    const size_t size = frame_size(&f);
    const int samples = grid * grid;
    float *light = allocate(size / 3, 4 * sizeof *light);
    double *sums = allocate(size, sizeof *sums);
    for (int row = 0; row < grid; row++) {
        for (int column = 0; column < grid; column++) {
            const int x = column * grid + row, y = row * grid + (grid - 1 - column);
            gl_sample(s, (x + 0.5) / samples - 0.5, (y + 0.5) / samples - 0.5, light);
            for (size_t i = 0; i < size; i++)
                sums[i] += light[i + i / 3];
        }
    }
    for (size_t i = 0; i < size; i++)
        f.bytes[i] = (uint8_t)lround(255 * ref_linear_to_srgb(sums[i] / samples));
    frame_save(&f, "%s", path);
    frame_free(&f);
    free(sums);
    free(light);
}

static int usage(void)
{
    fputs("usage: render SCENE SEED WIDTHxHEIGHT FRAME.png [TRUTH.png]\nThe scenes:\n", stderr);
    for (const scene_kind *kind = scene_kinds; kind->name; kind++)
        fprintf(stderr, "  %-10s %s\n", kind->name, kind->summary);
    return 2;
}

int main(int argc, char **argv)
{
    enum { TRUTH_GRID = 8 };
    if (argc != 5 && argc != 6)
        return usage();
    const scene_kind *kind = scene_kinds;
    while (kind->name && strcmp(kind->name, argv[1]) != 0)
        kind++;
    char *seed_end, *size_end;
    const uint64_t seed = strtoull(argv[2], &seed_end, 10);
    const unsigned long width = strtoul(argv[3], &size_end, 10);
    const unsigned long height = *size_end == 'x' ? strtoul(size_end + 1, &size_end, 10) : 0;
    if (!kind->name || *seed_end || *size_end || width - 1 >= UNJAG_MAX_SIZE ||
        height - 1 >= UNJAG_MAX_SIZE)
        return usage();

    scene s = {.width = (double)width, .height = (double)height, .random = {seed}};
    kind->draw(&s);
    gl_load_scene(&s);
    render(&s, 1, argv[4]);
    if (argc == 6)
        render(&s, TRUTH_GRID, argv[5]);
    free(s.vertices);
    return EXIT_SUCCESS;
}
