/* Scores every entrant over a slow pan across each scene, and prints the tables as Markdown.
 *
 * The error is the output less the truth, in 8-bit levels. Flicker is the RMS of its change from
 * one frame to the next, so that neither true motion nor a steady error, such as blur, counts. */
#include "harm.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 320, HEIGHT = 180, SEED = 1, FRAMES = 8 };

/* About a pixel in all. Neither step keeps time with a pattern of samples. */
static const vec3 pan = {0.13, 0.11, 0};

typedef enum { ERROR, CHANGE, FLICKER, MEASURES } measure;

typedef struct {
    double mean_square[MEASURES];
} score;

/* `errors` holds the previous frame's, and takes this one's. */
static void add_frame(score *total, int *errors, bool first, const frame *out, const frame *input,
                      const frame *truth)
{
    const size_t size = frame_size(out);
    double sums[MEASURES] = {0};
    for (size_t i = 0; i < size; i++) {
        const int error = out->bytes[i] - truth->bytes[i];
        const int change = out->bytes[i] - input->bytes[i], step = first ? 0 : error - errors[i];
        sums[ERROR] += error * error;
        sums[CHANGE] += change * change;
        sums[FLICKER] += step * step;
        errors[i] = error;
    }
    for (measure m = 0; m < MEASURES; m++)
        total->mean_square[m] += sums[m] / (double)size / (m == FLICKER ? FRAMES - 1 : FRAMES);
}

/* Fills in a score for each entrant. Frame 0 only starts the history of those that keep one. */
static void score_scene(const scene_kind *kind, score *scores)
{
    const size_t size = (size_t)WIDTH * HEIGHT * 3;
    const sampling centre = {0};
    int *errors = allocate((size_t)entrant_count() * size, sizeof *errors);
    frame *histories = allocate((size_t)entrant_count(), sizeof *histories);
    renderer *r = renderer_open(&(footage){kind, SEED, WIDTH, HEIGHT, pan}, false);
    for (int e = 0; e < entrant_count(); e++) {
        frame unscored = entrant_output(e, r, 0, &histories[e]);
        frame_free(&unscored);
    }
    for (uint32_t n = 1; n <= FRAMES; n++) {
        renderer_seek(r, n);
        frame input = render_frame(r, &centre, 1), truth = render_truth(r);
        for (int e = 0; e < entrant_count(); e++) {
            frame out = entrant_output(e, r, n, &histories[e]);
            add_frame(&scores[e], errors + (size_t)e * size, n == 1, &out, &input, &truth);
            frame_free(&out);
        }
        frame_free(&truth);
        frame_free(&input);
    }
    for (int e = 0; e < entrant_count(); e++)
        frame_free(&histories[e]);
    free(histories);
    renderer_close(r);
    free(errors);
}

static double figure_of(const score *s, measure m)
{
    const double rms = sqrt(s->mean_square[m]);
    return m == FLICKER ? rms : rms > 0 ? 20 * log10(UINT8_MAX / rms) : INFINITY;
}

static void print_cell(double figure, measure m)
{
    if (isinf(figure))
        fputs(" same |", stdout);
    else
        printf(" %.*f |", m == FLICKER ? 2 : 1, figure);
}

static void print_table(measure m, char *const *scenes, int scene_count, const score *scores)
{
    static const char *const titles[MEASURES] = {
        "PSNR against the truth, in dB; higher is nearer.",
        "PSNR against the input, in dB; higher is less changed.",
        "Flicker, the RMS change of the error between frames, in levels; lower is steadier."};
    printf("\n%s\n\n| Filter |", titles[m]);
    for (int i = 0; i < scene_count; i++)
        printf(" %s |", scenes[i]);
    fputs(" Mean |\n|---|", stdout);
    for (int i = 0; i <= scene_count; i++)
        fputs("---|", stdout);
    for (int e = 0; e < entrant_count(); e++) {
        double sum = 0;
        printf("\n| %s |", entrant_name(e));
        for (int i = 0; i < scene_count; i++) {
            const double figure = figure_of(&scores[i * entrant_count() + e], m);
            print_cell(figure, m);
            sum += figure;
        }
        print_cell(sum / scene_count, m);
    }
    putchar('\n');
}

int main(int argc, char **argv)
{
    char *const *scenes = argv + 1;
    const int scene_count = argc - 1;
    if (scene_count < 1) {
        fputs("usage: quality SCENE...\n", stderr);
        return 2;
    }
    for (int i = 0; i < scene_count; i++) {
        if (!scene_named(scenes[i])) {
            fprintf(stderr, "quality: %s: there is no such scene\n", scenes[i]);
            return 2;
        }
    }
    score *scores = allocate((size_t)scene_count * (size_t)entrant_count(), sizeof *scores);
    for (int i = 0; i < scene_count; i++)
        score_scene(scene_named(scenes[i]), &scores[i * entrant_count()]);
    printf("%d frames of %dx%d from seed %d, panned by (%g, %g) pixels a frame.\n", FRAMES, WIDTH,
           HEIGHT, SEED, pan.x, pan.y);
    for (measure m = 0; m < MEASURES; m++)
        print_table(m, scenes, scene_count, scores);
    print_harm();
    free(scores);
    return EXIT_SUCCESS;
}
