#include "examples.h"

#include "testbench/reference/compare.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SEEDS = 12 };

/* Every fitted filter's default. */
static const double threshold = 0.1;

/* Beside each frame, two smooth forms of it are examples of what to leave as it is. */
static const double smooth_importance = 0.22;

static void add_example(example_set *set, const example *e)
{
    if (set->count == set->room) {
        set->room = 2 * set->room + 1024;
        set->all = realloc(set->all, set->room * sizeof *set->all);
        if (!set->all)
            abort();
    }
    set->all[set->count++] = *e;
}

/* A frame as the filter sees it. */
typedef struct {
    const frame *in, *truth;
    ref_image image;
    ref_edge *edges;
} seen_frame;

/* A pixel that the filter leaves alone has every side shut, and gives false. */
static bool read_pixel(const ref_reader *reader, const seen_frame *f, uint32_t x, uint32_t y,
                       example_pixel *pixel)
{
    const uint8_t *const others[REF_SIDES] = {frame_at(f->in, x, y - 1), frame_at(f->in, x + 1, y),
                                              frame_at(f->in, x, y + 1), frame_at(f->in, x - 1, y)};
    for (int side = 0; side < REF_SIDES; side++) {
        pixel->lookups[side] = (ref_lookup){.key = REF_SHUT};
        memcpy(pixel->others[side], others[side], sizeof pixel->own);
    }
    memcpy(pixel->own, frame_at(f->in, x, y), sizeof pixel->own);
    memcpy(pixel->truth, frame_at(f->truth, x, y), sizeof pixel->own);
    return reader->look_up(&f->image, f->edges, threshold, (int)x, (int)y, pixel->lookups);
}

static void add_frames(example_set *set, const frame *in, const frame *truth, size_t count,
                       double importance)
{
    seen_frame seen[2];
    for (size_t n = 0; n < count; n++) {
        seen[n] = (seen_frame){&in[n], &truth[n], ref_image_of(&in[n]), NULL};
        seen[n].edges = ref_edges_for(set->reader, &seen[n].image, threshold);
    }
    for (uint32_t y = 1; y + 1 < in->height; y++) {
        for (uint32_t x = 1; x + 1 < in->width; x++) {
            example e = {.importance = (float)importance};
            if (!read_pixel(set->reader, &seen[0], x, y, &e.now))
                continue;
            if (count > 1)
                read_pixel(set->reader, &seen[1], x, y, e.next = allocate(1, sizeof *e.next));
            add_example(set, &e);
        }
    }
    for (size_t n = 0; n < count; n++) {
        free(seen[n].edges);
        free(seen[n].image.pixels);
    }
}

void add_frame(example_set *set, const frame *in, const frame *truth, double importance)
{
    add_frames(set, in, truth, 1, importance);
}

void add_moving_frame(example_set *set, const frame in[2], const frame truth[2], double importance)
{
    add_frames(set, in, truth, 2, importance);
}

void free_examples(const example_set *set)
{
    for (size_t i = 0; i < set->count; i++)
        free(set->all[i].next);
    free(set->all);
}

double importance_of(const frame *in, const frame *truth)
{
    frame out = frame_filtered(in, defaults_of(UNJAG_SMAA, NULL));
    const double importance = pow(10, frame_psnr(&out, truth) / 10) / (255 * 255);
    frame_free(&out);
    return importance;
}

/* The mean of the samples' stored levels, which is how text and drawings are mostly smoothed. */
static frame render_as_drawn(renderer *r)
{
    sampling samples[MOST_SAMPLES];
    frame each[MOST_SAMPLES];
    standard_samples(MOST_SAMPLES, samples);
    for (size_t n = 0; n < MOST_SAMPLES; n++)
        each[n] = render_frame(r, &samples[n], 1);
    for (size_t i = 0, size = frame_size(each); i < size; i++) {
        unsigned sum = MOST_SAMPLES / 2;
        for (size_t n = 0; n < MOST_SAMPLES; n++)
            sum += each[n].bytes[i];
        each->bytes[i] = (uint8_t)(sum / MOST_SAMPLES);
    }
    for (size_t n = 1; n < MOST_SAMPLES; n++)
        frame_free(&each[n]);
    return *each;
}

void shuffle_examples(example_set *set)
{
    rng r = {FIRST_FITTED_SEED};
    for (size_t n = set->count; n > 1; n--) {
        example *const chosen = &set->all[random_in(&r, 0, (uint32_t)n - 1)], kept = *chosen;
        *chosen = set->all[n - 1];
        set->all[n - 1] = kept;
    }
}

renderer *open_fitted_scene(const char *kind, size_t nth_seed, vec3 pan)
{
    const footage what = {scene_named(kind), FIRST_FITTED_SEED + nth_seed, FITTED_WIDTH,
                          FITTED_HEIGHT, pan};
    return renderer_open(&what, false);
}

example_set render_examples(void)
{
    static const char *const kinds[] = {FITTED_KINDS};
    example_set set = {.reader = &ref_lutaa_reader};
    for (size_t kind = 0; kind < sizeof kinds / sizeof *kinds; kind++) {
        for (size_t n = 0; n < SEEDS; n++) {
            renderer *r = open_fitted_scene(kinds[kind], n, (vec3){0});
            frame in = render_frame(r, &(sampling){0}, 1), truth = render_truth(r),
                  drawn = render_as_drawn(r);
            const double importance = importance_of(&in, &truth);
            add_frame(&set, &in, &truth, importance);
            add_frame(&set, &truth, &truth, importance * smooth_importance);
            add_frame(&set, &drawn, &drawn, importance * smooth_importance);
            frame_free(&drawn);
            frame_free(&truth);
            frame_free(&in);
            renderer_close(r);
        }
    }
    shuffle_examples(&set);
    return set;
}

void mark_keys_of_squares(bool corners, bool marked[REF_ENTRIES])
{
    enum { SIZE = 15, MIDDLE = SIZE / 2, SOLID_TO = 1, OUTLINE_AT = 5 };
    ref_pixel pixels[SIZE * SIZE];
    for (int i = 0; i < SIZE * SIZE; i++) {
        const double ring = fmax(abs(i % SIZE - MIDDLE), abs(i / SIZE - MIDDLE));
        const bool inked = ring <= SOLID_TO || ring == OUTLINE_AT;
        pixels[i] = (ref_pixel){{inked, inked, inked, 1}};
    }
    const ref_image squares = {SIZE, SIZE, pixels};
    for (int i = 0; i < SIZE * SIZE; i++) {
        ref_lookup lookups[REF_SIDES];
        if ((corners || i % SIZE == MIDDLE || i / SIZE == MIDDLE) &&
            ref_3x3_reader.look_up(&squares, NULL, threshold, i % SIZE, i / SIZE, lookups))
            for (int side = 0; side < REF_SIDES; side++)
                marked[lookups[side].key] = true;
    }
}
