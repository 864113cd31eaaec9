/* Puts a picture through all four forms of one variant, and compares them.
 * Usage: verify PICTURE FOLDER [WAVEFORM.vcd] */
#include "convert.h"
#include "hls_run.h"
#include "load.h"
#include "montage.h"
#include "report.h"
#include "testbench/reference/compare.h"
#include "testbench/reference/video.h"

#include <stdio.h>
#include <stdlib.h>

static bool hls_lacks_regions(const unjag_config *config)
{
    return config->masked && !hls_is_masked(config);
}

/* A top that has no regions is held to the library without them. */
static bool run_hls(frame in, unjag_config config, frame *out)
{
    const char *form = hls_lacks_regions(&config) ? "HLS, without regions" : "HLS";
    config.masked = hls_is_masked(&config);
    in.keep = config.masked ? in.keep : (unjag_rectangle){0};
    const core_settings settings = settings_for(&in, &config);
    core_result expected =
        expected_result(&in, &(variant){.config = config, .format = hls_format}, &settings);
    beat *words[OUTS];
    hls_run(&in, &config, &settings, words);
    const char *trouble = trouble_with(words, hls_format, &expected, out);
    const bool good = report_match(form, out, &expected.video, hls_format, trouble);
    for (size_t i = 0; i < OUTS; i++)
        free(words[i]);
    result_free(&expected);
    return good;
}

static bool report_float(const frame *in, unjag_config config, const frame *fixed,
                         const frame *exact)
{
    const float_error error = error_from_float(in, config);
    const bool close = error.worst_error <= TOLERATED_ERROR;
    printf("%-22s%.1f dB away; %s %d level where the decisions agree\n", "float",
           frame_psnr(fixed, exact), close ? "at most" : "FAILS: up to", error.worst_error);
    printf("%-22sother decisions: %zu edges, %zu close calls\n", "", error.other_edges,
           error.other_calls);
    return close;
}

static bool report_deep_float(const frame *in, unjag_config config, core_format format)
{
    enum { TOLERATED_STEPS = 2 };
    const video_frame video = samples_as_video(in, format);
    config.masked = false;
    const double error = video_error_from_float(&video, config);
    printf("%-22s%s %.2f steps of 10 bits away where the decisions agree\n", "float",
           error <= TOLERATED_STEPS ? "at most" : "FAILS: up to", error);
    free(video.bytes);
    return error <= TOLERATED_STEPS;
}

static const char *const paths[] = {[UNJAG_CPU_PORTABLE] = "portable",
                                    [UNJAG_CPU_AVX2] = "AVX2",
                                    [UNJAG_CPU_AVX512] = "AVX-512",
                                    [UNJAG_CPU_NEON] = "NEON"};

int main(int argc, char **argv)
{
    if (argc != 3 && argc != 4) {
        fputs("usage: verify PICTURE FOLDER [WAVEFORM.vcd]\n", stderr);
        return 2;
    }
    const variant v = variant_named(model_variant);
    const bool deep = is_deep(v.format);
    unjag_config portable_config = v.config;
    portable_config.cpu = UNJAG_CPU_PORTABLE;
    enum { IN, C, PORTABLE, FLOAT, HLS, RTL, DIFFERENCES, BEFORE_AFTER, FRAMES };
    frame f[FRAMES] = {load_for_cores(argv[1], &v, v.max_width)};
    const core_settings settings = settings_for(&f[IN], &v.config);
    const size_t pixels = (size_t)f[IN].width * f[IN].height;

    core_result expected = expected_result(&f[IN], &v, &settings);
    f[C] = samples_filtered(&f[IN], v.config, v.format);
    f[PORTABLE] = samples_filtered(&f[IN], portable_config, v.format);
    if (!deep)
        f[FLOAT] = float_filtered(&f[IN], v.config);
    printf("%s on %s, %ux%u\n", unjag_describe((unjag_filter)v.config.filter)->name, argv[1],
           f[IN].width, f[IN].height);
    if (f[IN].resets_history)
        puts("With no PREVIOUS frame, this is the first, which is not blended in time.");
    printf("C, %-19schanged %zu of %zu pixels\n", paths[unjag_resolve_cpu((unjag_cpu)v.config.cpu)],
           samples_compare(&f[C], &f[IN], v.format).count, pixels);
    bool good = report_match("C, portable", &f[PORTABLE], &f[C], v.format, NULL);
    if (deep)
        printf("%-22snot run: its tops take only 8-bit RGB\n", "HLS");
    else
        good &= run_hls(f[IN], v.config, &f[HLS]);

    good &= report_core(&f[IN], &settings, &expected, argc == 4 ? argv[3] : NULL, &f[RTL]);
    result_free(&expected);
    good &= deep ? report_deep_float(&f[IN], v.config, v.format)
                 : report_float(&f[IN], v.config, &f[C], &f[FLOAT]);

    for (int i = 0; deep && i <= RTL; i++) {
        frame samples = f[i];
        f[i] = samples.bytes ? shown(&samples, v.format) : samples;
        frame_free(&samples);
    }
    f[DIFFERENCES] = draw_differences(&f[C], &f[deep ? C : FLOAT],
                                      &f[deep || hls_lacks_regions(&v.config) ? C : HLS], &f[RTL]);
    f[BEFORE_AFTER] = draw_before_and_after(&f[IN], &f[RTL]);
    static const char *const names[FRAMES] = {[C] = "c",
                                              [FLOAT] = "float",
                                              [HLS] = "hls",
                                              [RTL] = "rtl",
                                              [DIFFERENCES] = "differences",
                                              [BEFORE_AFTER] = "before-after"};
    for (int i = 0; i < FRAMES; i++) {
        if (names[i] && f[i].bytes)
            frame_save(&f[i], "%s/%s.png", argv[2], names[i]);
        frame_free(&f[i]);
    }
    printf("Wrote %s, rtl.png, differences.png and before-after.png to %s\n",
           deep ? "c.png" : "float.png, c.png, hls.png", argv[2]);
    if (!good)
        fputs("The forms do not agree.\n", stderr);
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
