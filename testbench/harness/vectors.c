/* Writes a picture's stimulus, expected output and planes as $readmemh files.
 * Usage: vectors VARIANT PICTURE FOLDER. docs/verification.md gives the formats. */
#include "load.h"

#include "c_stream/pictures/output.h"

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

/* {TLAST, TUSER, TDATA}, of a TDATA of so many bytes. */
static void write_beats(FILE *file, const beat *beats, size_t count, size_t size)
{
    for (size_t i = 0; i < count; i++) {
        fprintf(file, "%x", 2 * beats[i].ends_line + beats[i].starts_frame);
        for (size_t byte = size; byte-- > 0;)
            fprintf(file, byte ? "%02x" : "%02x\n", beats[i].data[byte]);
    }
}

static void write_video(const char *folder, const char *name, const frame *f, core_format format)
{
    beat *beats = beats_of(f, format);
    const size_t count = beat_count(f, format);
    write_beats(open_file(folder, name, "{TLAST, TUSER, TDATA}"), beats, count,
                tdata_bits(format) / 8);
    FILE *file = f->planes[UNJAG_PLANE_MASK]
                     ? open_file(folder, "keep", "the stimulus's TUSER, from bit 1 up")
                     : NULL;
    for (size_t i = 0; file && i < count; i++)
        fprintf(file, "%x\n", beats[i].keeps);
    free(beats);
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

static void write_time(const char *folder, const core_result *expected,
                       const core_settings *settings)
{
    enum { HISTORY_BYTES = 5 };
    fprintf(open_file(folder, "time", "odd frame, reset history"), "%x\n%x\n", settings->odd_frame,
            settings->resets_history);
    write_beats(
        open_file(folder, "history", "{TLAST, TUSER, TDATA} of the history that is written"),
        expected->history, (size_t)settings->width * settings->height, HISTORY_BYTES);
}

/* Those of the picture of 8 bits in which the filter finds them. */
static void write_stages(const char *folder, const frame *in, const variant *v)
{
    const video_frame video = samples_as_video(in, v->format);
    frame seen = *in, tops = video_tops(&video, video_seen_format(&video, &v->config));
    seen.format = tops.format;
    seen.bytes = tops.bytes;
    traced_frame traced = frame_traced(&seen, v->config);
    if (traced.edges) {
        FILE *edges = open_file(folder, "edges", "{top, left}");
        FILE *weights = open_file(folder, "weights", "{up, down, left, right}, in 4096ths");
        for (size_t i = 0; i < (size_t)in->width * in->height; i++) {
            const pixel_weights *s = &traced.weights[i];
            fprintf(edges, "%x\n", traced.edges[i]);
            fprintf(weights, "%03x%03x%03x%03x\n", s->up, s->down, s->left, s->right);
        }
    }
    traced_free(&traced);
    frame_free(&tops);
    free(video.bytes);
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
    const core_settings s = settings_for(&in, &config);
    core_result expected = expected_result(&in, &v, &s);

    fprintf(open_file(folder, "frame", "width, height, threshold"), "%04x\n%04x\n%04x\n", s.width,
            s.height, s.threshold);
    fprintf(open_file(folder, "rectangle", "keep left, top, right, bottom"),
            "%04x\n%04x\n%04x\n%04x\n", s.keep_left, s.keep_top, s.keep_right, s.keep_bottom);
    write_video(folder, "stimulus", &in, v.format);
    write_video(folder, "expected", &expected.video, v.format);
    for (size_t side = 0; side < SIDES; side++)
        write_side(folder, &in, &config, side);
    if (is_temporal(&config))
        write_time(folder, &expected, &s);
    write_stages(folder, &in, &v);
    result_free(&expected);
    frame_free(&in);
    return output_commit_all() ? EXIT_SUCCESS : EXIT_FAILURE;
}
