/* The speed of deep colour and YCbCr beside RGB888, on one thread and the fastest path.
 * Usage: formats FRAME   BENCH_FILTERS in the environment names the filters to time, if not all. */
#include "testbench/support/paint.h"
#include "timing.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const char *const names[] = {"rgb24",   "yuv420p",   "yuv420p10le", "uyvy422",
                                    "yuv444p", "x2rgb10le", "rgb48le:10",  "rgb48le"};
enum { FORMATS = sizeof names / sizeof *names, ROUNDS = 7 };

/* BT.709 in limited range, in place of red, green and blue. */
static frame as_ycbcr(const frame *rgba)
{
    const frame result = frame_converted(rgba, UNJAG_RGBA);
    for (uint8_t *p = result.bytes; p < result.bytes + frame_size(&result); p += 4) {
        const double red = p[0], blue = p[2], luma = 0.2126 * red + 0.7152 * p[1] + 0.0722 * blue;
        p[0] = (uint8_t)lround(16 + luma * 219 / 255);
        p[1] = (uint8_t)lround(128 + (blue - luma) / 1.8556 * 224 / 255);
        p[2] = (uint8_t)lround(128 + (red - luma) / 1.5748 * 224 / 255);
    }
    return result;
}

/* In Mpixel/s, into a frame apart from the input. */
static double measure(const video_frame *in, const video_frame *out, unjag_filter filter)
{
    const opened o = video_open(in, defaults_of(filter, NULL));
    const double start = now(), least_seconds = 0.05;
    double frames = 0;
    for (; now() < start + least_seconds; frames++)
        video_band(o.stream, in, out, 0, in->height);
    const double seconds = now() - start;
    free(o.workspace);
    return 1e-6 * frames * in->width * in->height / seconds;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: formats FRAME\n", stderr);
        return 2;
    }
    frame loaded = frame_load(argv[1]), rgba = frame_converted(&loaded, UNJAG_RGBA),
          ycbcr = as_ycbcr(&rgba);
    video_frame in[FORMATS], out[FORMATS];
    printf("\n%-30s", "Mpixel/s, and times rgb24");
    for (size_t n = 0; n < FORMATS; n++) {
        video_format as;
        video_format_named(names[n], &as);
        in[n] = video_from(as.format >= UNJAG_YCBCR ? &ycbcr : &rgba, as, &(rng){1});
        out[n] = video_copy(&in[n]);
        printf(" %12s", names[n]);
    }
    for (unjag_filter filter = UNJAG_SMAA; (int)filter < filter_count(); filter++) {
        const char *name = unjag_describe(filter)->name;
        if (!UJ_IS_IN(filter, UJ_DEEP_FILTERS) || !is_wanted(name))
            continue;
        double rates[FORMATS] = {0};
        for (size_t turn = 0; turn < (size_t)ROUNDS * FORMATS; turn++) {
            const size_t n = turn % FORMATS;
            rates[n] = fmax(rates[n], measure(&in[n], &out[n], filter));
        }
        printf("\n%-30s", name);
        for (size_t n = 0; n < FORMATS; n++)
            printf(" %6.0f %4.2fx", rates[n], rates[n] / rates[0]);
    }
    putchar('\n');
    for (size_t n = 0; n < FORMATS; n++) {
        free(in[n].bytes);
        free(out[n].bytes);
    }
    frame_free(&ycbcr);
    frame_free(&rgba);
    frame_free(&loaded);
    return 0;
}
