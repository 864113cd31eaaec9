/* Checks a table of hashes. It needs only the C library, so that it can run on other processors.
 *
 * Usage: hashes TABLE FOLDER PATH...   checks on those CPU paths, failing if one cannot run
 *        hashes TABLE FOLDER           checks on every path that can
 *        hashes TABLE FOLDER --rewrite prints the table with the portable path's hashes
 *
 * FOLDER has the frames as binary PPM. A filter's planes are random, from a fixed seed. A format in
 * brackets is one of video_format_named, and its low bits are random too. */
#include "description/spelling.h"
#include "testbench/support/paint.h"
#include "testbench/support/variant.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FORMAT_NAME(NAME, ...) #NAME,
#define PATH_NAME(NAME, name)  name,
static const char *const formats[] = {UJ_EACH_FORMAT(FORMAT_NAME, ) NULL};
static const char *const paths[] = {UJ_EACH_CPU(PATH_NAME) NULL};

static void require(bool holds, const char *problem, const char *subject)
{
    if (!holds) {
        fprintf(stderr, "hashes: %s: %s\n", problem, subject);
        exit(EXIT_FAILURE);
    }
}

static unsigned index_of(const char *name, const char *const names[])
{
    unsigned i = 0;
    while (names[i] && !uj_spells(names[i], strlen(names[i]), name))
        i++;
    require(names[i] != NULL, "unknown name", name);
    return i;
}

/* Alpha is the frame's own green, doubled and cut at 255, so part of it is opaque. */
static frame load(const char *folder, const char *name, unjag_format format)
{
    char path[512], header[3][32];
    snprintf(path, sizeof path, "%s/%s.ppm", folder, name);
    FILE *file = fopen(path, "rb");
    for (int i = 0; i < 3; i++)
        require(file && fgets(header[i], sizeof header[i], file), "cannot read", path);
    char *after_width;
    const uint32_t width = (uint32_t)strtoul(header[1], &after_width, 10);
    frame rgba = frame_new(width, (uint32_t)strtoul(after_width, NULL, 10), UNJAG_RGBA);
    for (uint8_t *pixel = rgba.bytes; pixel < rgba.bytes + frame_size(&rgba); pixel += 4) {
        require(fread(pixel, 3, 1, file) == 1, "cannot read", path);
        pixel[3] = pixel[1] < 128 ? (uint8_t)(2 * pixel[1]) : 255;
    }
    fclose(file);
    const frame result = frame_converted(&rgba, format);
    frame_free(&rgba);
    return result;
}

static uint64_t video_hash(const frame *rgba, const char *name, unjag_config config)
{
    video_format as;
    char bare[64];
    snprintf(bare, sizeof bare, "%.*s", (int)strlen(name) - 2, name + 1);
    require(video_format_named(bare, &as), "unknown format", name);
    const video_frame v = video_from(rgba, as, &(rng){1});
    const opened o = video_open(&v, config);
    video_band(o.stream, &v, &v, 0, v.height);
    const uint64_t hash = frame_hash(
        &(frame){.width = (uint32_t)v.size, .height = 1, .format = UNJAG_GRAY8, .bytes = v.bytes});
    free(o.workspace);
    free(v.bytes);
    return hash;
}

static uint64_t hash_on(const frame *in, const char *format, unjag_config config, unsigned cpu)
{
    config.cpu = cpu;
    if (*format == '[')
        return video_hash(in, format, config);
    frame out = frame_filtered(in, config);
    const uint64_t hash = frame_hash(&out);
    frame_free(&out);
    return hash;
}

int main(int argc, char **argv)
{
    require(argc >= 3, "usage", "hashes TABLE FOLDER [PATH...|--rewrite]");
    FILE *table = fopen(argv[1], "r");
    require(table != NULL, "cannot read", argv[1]);
    const bool rewrite = argc == 4 && strcmp(argv[3], "--rewrite") == 0;
    unsigned wanted = 0, passed = 0, failed = 0;
    for (int i = 3; i < argc && !rewrite; i++)
        wanted |= 1U << index_of(argv[i], paths);
    for (unsigned cpu = UNJAG_CPU_PORTABLE; argc == 3 && paths[cpu]; cpu++)
        wanted |= (unsigned)(unjag_resolve_cpu((unjag_cpu)cpu) == cpu) << cpu;

    for (char line[512], name[64], format[64], settings[256], hash[32] = "";
         fgets(line, sizeof line, table);) {
        if (line[0] == '#' ||
            sscanf(line, "%63s %63s %255s %31s", name, format, settings, hash) < 3) {
            fputs(rewrite ? line : "", stdout);
            continue;
        }
        frame in = load(argv[2], name,
                        *format == '[' ? UNJAG_RGBA : (unjag_format)index_of(format, formats));
        const unjag_config config = variant_named(settings).config;
        add_random_planes(&(rng){1}, &in, &config);
        if (rewrite)
            printf("%-10s %-19s %-47s %016" PRIx64 "\n", name, format, settings,
                   hash_on(&in, format, config, UNJAG_CPU_PORTABLE));
        for (unsigned cpu = 0; paths[cpu]; cpu++) {
            if (!(wanted >> cpu & 1))
                continue;
            const bool same = hash_on(&in, format, config, cpu) == strtoull(hash, NULL, 16);
            if (!same)
                printf("wrong hash on %s: %s", paths[cpu], line);
            passed += same, failed += !same;
        }
        frame_free(&in);
    }
    fclose(table);
    if (!rewrite)
        printf("%u passed, %u failed\n", passed, failed);
    return failed || (!rewrite && !passed) ? EXIT_FAILURE : EXIT_SUCCESS;
}
