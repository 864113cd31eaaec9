/* Writes a picture's stimulus, expected output and planes as $readmemh files.
 * Usage: vectors VARIANT PICTURE FOLDER. docs/verification.md gives the formats. */
#include "testbench/support/frame.h"
#include "testbench/support/variant.h"
#include "words.h"

#include "c_stream/pictures/output.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

static FILE *open_file(const char *folder, const char *name, const char *contents)
{
    char *path = allocate(PATH_MAX, 1); /* named in messages until the process ends */
    snprintf(path, PATH_MAX, "%s/%s.hex", folder, name);
    FILE *file = output_open(path);
    if (!file)
        exit(EXIT_FAILURE);
    fprintf(file, "// unjag vectors, version 1: %s\n", contents);
    return file;
}

static void write_words(const char *folder, const char *name, const frame *f)
{
    FILE *file = open_file(folder, name, "{TLAST, TUSER, TDATA}");
    uint32_t *words = words_of(f);
    for (size_t i = 0; i < (size_t)f->width * f->height; i++)
        fprintf(file, "%07x\n", words[i] & ~(uint32_t)UNJAG_HLS_KEEP);
    free(words);
}

static void write_regions(const char *folder, const frame *in, const core_settings *s)
{
    fprintf(open_file(folder, "rectangle", "keep left, top, right, bottom"),
            "%04x\n%04x\n%04x\n%04x\n", s->keep_left, s->keep_top, s->keep_right, s->keep_bottom);
    const uint8_t *mask = in->planes[UNJAG_PLANE_MASK];
    FILE *file = mask ? open_file(folder, "keep", "bit 1 of the stimulus's TUSER") : NULL;
    for (size_t i = 0; mask && i < (size_t)in->width * in->height; i++)
        fputs(mask[i] ? "0\n" : "1\n", file);
}

static void write_side(const char *folder, const frame *in, const unjag_config *config, size_t side)
{
    static const char *const names[SIDES][2] = {{"plane", "TDATA of the plane's stream"},
                                                {"motion", "TDATA of the motion's stream"},
                                                {"previous", "TDATA of the history that is read"}};
    plane_data *words = side_words_of(in, config, side);
    FILE *file = words ? open_file(folder, names[side][0], names[side][1]) : NULL;
    for (size_t i = 0, size = side_word_size(config, side);
         words && i < (size_t)in->width * in->height; i++)
        for (size_t byte = size; byte-- > 0;)
            fprintf(file, byte ? "%02x" : "%02x\n", ((const uint8_t *)&words[i])[byte]);
    free(words);
}

static void write_time(const char *folder, const frame *in, const unjag_config *config,
                       const core_settings *settings)
{
    fprintf(open_file(folder, "time", "odd frame, reset history"), "%x\n%x\n", settings->odd_frame,
            settings->resets_history);
    FILE *file =
        open_file(folder, "history", "{TLAST, TUSER, TDATA} of the history that is written");
    core_result expected = expected_result(in, *config, settings);
    for (size_t i = 0; i < (size_t)in->width * in->height; i++)
        fprintf(file, "%011" PRIx64 "\n", expected.history[i]);
    result_free(&expected);
}

int main(int argc, char **argv)
{
    if (argc != 4) {
        fputs("usage: vectors VARIANT PICTURE FOLDER\n", stderr);
        return 2;
    }
    const variant v = variant_named(argv[1]);
    const unjag_config config = v.config;
    const char *folder = argv[3];
    frame in = load_for_cores(argv[2], &v, UNJAG_MAX_SIZE);
    traced_frame traced = frame_traced(&in, config);
    const size_t pixels = (size_t)in.width * in.height;

    const core_settings settings = settings_for(&in, &config);
    fprintf(open_file(folder, "frame", "width, height, threshold"), "%04x\n%04x\n%04x\n",
            settings.width, settings.height, settings.threshold);
    write_words(folder, "stimulus", &in);
    write_words(folder, "expected", &traced.out);
    write_regions(folder, &in, &settings);
    for (size_t side = 0; side < SIDES; side++)
        write_side(folder, &in, &config, side);
    if (is_temporal(&config))
        write_time(folder, &in, &config, &settings);
    if (traced.edges) {
        FILE *edges = open_file(folder, "edges", "{top, left}");
        FILE *weights = open_file(folder, "weights", "{up, down, left, right}, in 4096ths");
        for (size_t i = 0; i < pixels; i++) {
            const pixel_weights *s = &traced.weights[i];
            fprintf(edges, "%x\n", traced.edges[i]);
            fprintf(weights, "%03x%03x%03x%03x\n", s->up, s->down, s->left, s->right);
        }
    }
    traced_free(&traced);
    frame_free(&in);
    return output_commit_all() ? EXIT_SUCCESS : EXIT_FAILURE;
}
