/* Puts a picture through all four forms of one variant, and compares them.
 * Usage: verify PICTURE FOLDER [WAVEFORM.vcd] */
#include "convert.h"
#include "driver.h"
#include "hls_run.h"
#include "montage.h"
#include "testbench/reference/compare.h"
#include "testbench/reference/video.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static variant verified;

static bool report_match(const char *form, const frame *got, const frame *expected,
                         const char *trouble)
{
    const differences wrong = samples_compare(got, expected, verified.format);
    printf("%-22s", form);
    if (trouble)
        printf("FAILS: %s\n", trouble);
    else if (wrong.count == 0)
        puts("agrees bit for bit");
    else {
        printf("DIFFERS in %zu pixels, first at (%u, %u):", wrong.count, wrong.x, wrong.y);
        for (unsigned n = 0; n < 6; n++)
            printf(n == 3   ? " for %u"
                   : n == 5 ? " %u\n"
                            : " %u",
                   sample_at(n < 3 ? got : expected, verified.format,
                             (size_t)wrong.y * got->width + wrong.x, n % 3));
    }
    return !trouble && wrong.count == 0;
}

/* Makes a form's words into *out, and says what is wrong with them apart from its pixels. */
static const char *trouble_with(beat *const words[OUTS], core_format format,
                                const core_result *expected, frame *out)
{
    const frame *video = &expected->video;
    bool marks_right;
    *out = frame_of_beats(words[OUT_VIDEO], video->width, video->height, format, &marks_right);
    if (expected->history && memcmp(words[OUT_HISTORY], expected->history,
                                    sizeof(beat) * beat_count(video, format)) != 0)
        return "the history differs";
    return marks_right ? NULL : "TUSER or TLAST is misplaced";
}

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
    const bool good = report_match(form, out, &expected.video, trouble);
    for (size_t i = 0; i < OUTS; i++)
        free(words[i]);
    result_free(&expected);
    return good;
}

/* Leaves *out black if the wrong number of pixels came out. */
static bool run_rtl(const char *form, driver *d, const frame *in, const core_settings *s,
                    const core_result *expected, frame *out)
{
    driver_send_after_blanking(d, in, s);
    driver_drain(d);
    const size_t beats = beat_count(in, d->format);
    const sink *got = d->received;
    const char *trouble = "the wrong number of pixels came out";
    if (got[OUT_VIDEO].count == beats && got[OUT_HISTORY].count == (expected->history ? beats : 0))
        trouble = trouble_with((beat *[]){got[OUT_VIDEO].words, got[OUT_HISTORY].words}, d->format,
                               expected, out);
    else
        *out = samples_new(in->width, in->height, d->format);
    return report_match(form, out, &expected->video,
                        d->broken_rule          ? d->broken_rule
                        : trouble               ? trouble
                        : driver_take_faults(d) ? "a fault flag is up"
                                                : NULL);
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

static bool report_deep_float(const frame *in, unjag_config config)
{
    enum { TOLERATED_STEPS = 2 };
    const video_frame video = samples_as_video(in, verified.format);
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

static void report_pace(const driver *d, const frame *in)
{
    const uint64_t latency = d->first_out - d->first_in;
    if (d->received[OUT_VIDEO].count)
        printf("%-22s%.3f clocks a pixel; latency %llu clocks (%.2f lines)\n", "",
               (double)(d->last_out - d->first_out + 1) / in->width / in->height,
               (unsigned long long)latency, (double)latency * d->format.lanes / in->width);
}

int main(int argc, char **argv)
{
    if (argc != 3 && argc != 4) {
        fputs("usage: verify PICTURE FOLDER [WAVEFORM.vcd]\n", stderr);
        return 2;
    }
    const variant v = verified = variant_named(model_variant);
    const bool deep = is_deep(v.format);
    unjag_config portable_config = v.config;
    portable_config.cpu = UNJAG_CPU_PORTABLE;
    enum { IN, C, PORTABLE, FLOAT, HLS, RTL, STALLED, DIFFERENCES, BEFORE_AFTER, FRAMES };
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
    bool good = report_match("C, portable", &f[PORTABLE], &f[C], NULL);
    if (deep)
        printf("%-22snot run: its tops take only 8-bit RGB\n", "HLS");
    else
        good &= run_hls(f[IN], v.config, &f[HLS]);

    driver d = driver_open(1, (traffic){0}, argc == 4 ? argv[3] : NULL);
    good &= run_rtl("RTL", &d, &f[IN], &settings, &expected, &f[RTL]);
    report_pace(&d, &f[IN]);
    driver_close(&d);
    d = driver_open(2, (traffic){.gap_percent = 10, .stall_percent = 10, .longest_pause = 100},
                    NULL);
    good &= run_rtl("RTL, gaps and stalls", &d, &f[IN], &settings, &expected, &f[STALLED]);
    driver_close(&d);
    result_free(&expected);
    good &= deep ? report_deep_float(&f[IN], v.config)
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
