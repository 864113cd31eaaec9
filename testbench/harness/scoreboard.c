#include "scoreboard.h"

#include <string.h>

variant tested;

size_t beats_in(const job *j)
{
    return beat_count(&j->in, tested.format);
}

frame random_input(rng *r, uint32_t width, uint32_t height)
{
    return random_samples(r, width, height, &tested);
}

job job_for(frame in, core_settings settings)
{
    return (job){in, expected_result(&in, &tested, &settings), settings};
}

void job_free(job *j)
{
    frame_free(&j->in);
    result_free(&j->expected);
}

/* The least size and the largest width come often. */
job random_job(rng *r, bool may_keep)
{
    const uint32_t widest = tested.max_width < 200 ? tested.max_width : 200;
    const uint32_t width = random_chance(r, 15)   ? 16
                           : random_chance(r, 15) ? widest
                                                  : random_in(r, 16, widest);
    const uint32_t height =
        random_chance(r, 15) ? 16 : random_in(r, 16, 2 * delay_of(tested.config) + 46);
    frame in = random_input(r, width - width % tested.format.lanes, height);
    in.resets_history = random_chance(r, 15);
    if (may_keep)
        in.keep = random_keep(r, &in);
    core_settings s = settings_for(&in, &tested.config);
    if (random_chance(r, 40))
        s.threshold =
            (uint16_t)(random_chance(r, 20) ? 4080 * random_in(r, 0, 1) : random_in(r, 1, 900));
    s.bypass = may_keep && random_chance(r, 20);
    return job_for(in, s);
}

void expect_words(beat *const words[OUTS], core_format format, size_t first, const job *j)
{
    bool marks_right;
    frame got =
        frame_of_beats(words[OUT_VIDEO] + first, j->in.width, j->in.height, format, &marks_right);
    const differences wrong = samples_compare(&got, &j->expected.video, format);
    ck_assert_msg(
        wrong.count == 0, "%s at %ux%u, threshold %u: %zu wrong pixels, the first at (%u, %u)",
        model_variant, got.width, got.height, j->settings.threshold, wrong.count, wrong.x, wrong.y);
    ck_assert_msg(marks_right, "TUSER, TLAST or TDATA's padding is wrong");
    frame_free(&got);
    for (size_t i = 0; j->expected.history && i < beats_in(j); i++)
        if (memcmp(&words[OUT_HISTORY][first + i], &j->expected.history[i], sizeof(beat)) != 0)
            ck_abort_msg("%s: the history differs at (%zu, %zu)", model_variant, i % j->in.width,
                         i / j->in.width);
}

void expect_output(driver *d, size_t skipped, job *jobs, size_t count)
{
    driver_drain(d);
    ck_assert_msg(!d->broken_rule, "%s: %s", model_variant, d->broken_rule);
    size_t total = skipped;
    for (size_t i = 0; i < count; i++)
        total += beats_in(&jobs[i]);
    const sink *got = d->received;
    ck_assert_uint_eq(got[OUT_VIDEO].count, total);
    ck_assert_uint_eq(got[OUT_HISTORY].count, is_temporal(&tested.config) ? total : 0);
    for (size_t i = 0; i < count; skipped += beats_in(&jobs[i]), job_free(&jobs[i]), i++)
        expect_words((beat *[]){got[OUT_VIDEO].words, got[OUT_HISTORY].words}, tested.format,
                     skipped, &jobs[i]);
}

static const traffic traffics[TRAFFICS] = {
    {0},
    {.gap_percent = 40, .longest_pause = 150},
    {.stall_percent = 60, .longest_pause = 600},
    {.gap_percent = 25, .stall_percent = 25, .longest_pause = 400},
    {.gap_percent = 10, .stall_percent = 10, .lazy_sink = true},
};

driver open_for_seed(int seed)
{
    return driver_open((uint32_t)seed, traffics[seed % TRAFFICS], NULL);
}

void add_seeded_test(TCase *cases, const TTest *test, unsigned seeds)
{
    const unsigned count = sweep(seeds / 2, seeds);
    const unsigned first = (unsigned)strlen(model_variant) % (seeds - count + 1);
    tcase_add_loop_test(cases, test, (int)first, (int)(first + count));
}
