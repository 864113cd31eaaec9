#include "report.h"
#include "driver.h"

#include <stdio.h>
#include <string.h>

bool report_match(const char *form, const frame *got, const frame *expected, core_format format,
                  const char *trouble)
{
    const differences wrong = samples_compare(got, expected, format);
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
                   sample_at(n < 3 ? got : expected, format, (size_t)wrong.y * got->width + wrong.x,
                             n % 3));
    }
    return !trouble && wrong.count == 0;
}

const char *trouble_with(beat *const words[OUTS], core_format format, const core_result *expected,
                         frame *out)
{
    const frame *video = &expected->video;
    bool marks_right;
    *out = frame_of_beats(words[OUT_VIDEO], video->width, video->height, format, &marks_right);
    if (expected->history && memcmp(words[OUT_HISTORY], expected->history,
                                    sizeof(beat) * beat_count(video, format)) != 0)
        return "the history differs";
    return marks_right ? NULL : "TUSER or TLAST is misplaced";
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
    return report_match(form, out, &expected->video, d->format,
                        d->broken_rule          ? d->broken_rule
                        : trouble               ? trouble
                        : driver_take_faults(d) ? "a fault flag is up"
                                                : NULL);
}

static void report_pace(const driver *d, const frame *in)
{
    const uint64_t latency = d->first_out - d->first_in;
    if (d->received[OUT_VIDEO].count)
        printf("%-22s%.3f clocks a pixel; latency %llu clocks (%.2f lines)\n", "",
               (double)(d->last_out - d->first_out + 1) / in->width / in->height,
               (unsigned long long)latency, (double)latency * d->format.lanes / in->width);
}

bool report_core(const frame *in, const core_settings *settings, const core_result *expected,
                 const char *waveform, frame *out)
{
    driver d = driver_open(1, (traffic){0}, waveform);
    bool good = run_rtl("RTL", &d, in, settings, expected, out);
    report_pace(&d, in);
    driver_close(&d);

    frame stalled;
    d = driver_open(2, (traffic){.gap_percent = 10, .stall_percent = 10, .longest_pause = 100},
                    NULL);
    good &= run_rtl("RTL, gaps and stalls", &d, in, settings, expected, &stalled);
    driver_close(&d);
    frame_free(&stalled);
    return good;
}
