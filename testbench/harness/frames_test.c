/* Whole frames through a variant's core and its HLS top. */
#include "hls_run.h"
#include "scoreboard.h"
#include "testbench/reference/compare.h"

#include <stdlib.h>

static void run_random_frames(int seed, bool may_keep)
{
    enum { FRAMES = 5 };
    driver d = open_for_seed(seed);
    rng r = {(uint64_t)seed + (may_keep ? 1000 : 0)};
    job jobs[FRAMES];
    for (size_t i = 0; i < FRAMES; i++) {
        jobs[i] = random_job(&r, may_keep);
        driver_send_frame(&d, &jobs[i].in, &jobs[i].settings);
    }
    expect_output(&d, 0, jobs, FRAMES);
    ck_assert_uint_eq(driver_take_faults(&d), 0);
    driver_close(&d);
}

START_TEST(rtl_equals_c_over_frames_that_change_size)
{
    run_random_frames(_i, false);
}
END_TEST

START_TEST(rtl_leaves_the_rectangle_and_bypassed_frames_unfiltered)
{
    run_random_frames(_i, true);
}
END_TEST

/* With four lanes such a frame is shorter than the pipeline, so the next one's settings come early.
 */
START_TEST(least_frames_keep_their_own_settings_back_to_back)
{
    enum { FRAMES = 8 };
    driver d = open_for_seed(0);
    rng r = {(uint64_t)_i};
    job jobs[FRAMES];
    for (size_t i = 0; i < FRAMES; i++) {
        const frame in = random_input(&r, 16, 16);
        core_settings settings = settings_for(&in, &tested.config);
        settings.threshold = i % 2 ? 4080 : 40;
        settings.bypass = i % 4 == 3;
        jobs[i] = job_for(in, settings);
        driver_send_frame(&d, &jobs[i].in, &jobs[i].settings);
    }
    expect_output(&d, 0, jobs, FRAMES);
    driver_close(&d);
}
END_TEST

START_TEST(hls_equals_c_over_frames_that_change_size)
{
    rng r = {(uint64_t)_i};
    for (int i = 0; i < 10; i++) {
        job j = random_job(&r, false);
        if (tested.config.masked && !hls_is_masked(&tested.config)) {
            blank_mask(&j.in);
            result_free(&j.expected);
            j = job_for(j.in, j.settings);
        }
        beat *out[OUTS];
        hls_run(&j.in, &tested.config, &j.settings, out);
        expect_words(out, hls_format, 0, &j);
        free(out[OUT_VIDEO]);
        free(out[OUT_HISTORY]);
        job_free(&j);
    }
}
END_TEST

START_TEST(hls_moves_nothing_at_a_size_out_of_range)
{
    uint32_t out = 1;
    const uint16_t sizes[][2] = {{15, 16}, {16, 15}, {(uint16_t)(tested.max_width + 1), 16}};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++)
        model_hls_top(
            &(hls_streams){.sink = &out},
            &(core_settings){.width = sizes[i][0], .height = sizes[i][1], .threshold = 1});
    ck_assert_uint_eq(out, 1);
}
END_TEST

START_TEST(c_is_within_tolerance_of_float_but_for_a_few_close_calls)
{
    enum { FRAMES = 3, WIDTH = 200, HEIGHT = 150 };
    size_t other_decisions = 0;
    for (uint64_t seed = 0; seed < FRAMES; seed++) {
        frame in = random_input(&(rng){seed}, WIDTH, HEIGHT);
        const float_error error = error_from_float(&in, tested.config);
        ck_assert_int_le(error.worst_error, TOLERATED_ERROR);
        other_decisions += error.other_edges + error.other_calls;
        frame_free(&in);
    }
    ck_assert_uint_le(other_decisions,
                      most_other_decisions(tested.config.filter, (size_t)FRAMES * WIDTH * HEIGHT));
}
END_TEST

/* The latency of a frame that has the stream to itself, which must move at a beat a clock. */
static uint64_t latency_at_full_rate(uint32_t width, uint32_t height, bool bypass)
{
    rng r = {1};
    const frame in = random_input(&r, width, height);
    core_settings settings = settings_for(&in, &tested.config);
    settings.bypass = bypass;
    job j = job_for(in, settings);
    const size_t beats = beats_in(&j);
    driver d = open_for_seed(0);
    driver_send_after_blanking(&d, &j.in, &j.settings);
    expect_output(&d, 0, &j, 1);
    enum { START_CLOCKS = 3 }; /* in which the core checks the new frame's size */
    ck_assert_uint_le(d.last_in - d.first_in + 1, beats + START_CLOCKS);
    ck_assert_uint_eq(d.last_out - d.first_out + 1, beats);
    const uint64_t latency = d.first_out - d.first_in;
    driver_close(&d);
    return latency;
}

START_TEST(widest_frame_moves_at_a_beat_a_clock_and_drains_by_itself)
{
    const uint32_t line = tested.max_width / tested.format.lanes,
                   width = line * tested.format.lanes,
                   height = width * 9 / 16 + (width < 29 ? 16 : 0);
    const uint64_t latency = latency_at_full_rate(width, height, false);
    ck_assert_uint_le(latency, delay_of(tested.config) * line + MOST_PIPELINE_CLOCKS);
}
END_TEST

START_TEST(bypass_has_the_same_latency)
{
    /* In a narrower frame, a temporal core waits for each line of the history. */
    const uint32_t width = is_temporal(&tested.config) ? 48 : 16;
    ck_assert_uint_eq(latency_at_full_rate(width, 20, true),
                      latency_at_full_rate(width, 20, false));
}
END_TEST

Suite *frames_suite(void)
{
    TCase *frames;
    Suite *suite = suite_with_case("frames", &frames);
    add_seeded_test(frames, rtl_equals_c_over_frames_that_change_size, 2 * TRAFFICS);
    add_seeded_test(frames, rtl_leaves_the_rectangle_and_bypassed_frames_unfiltered, TRAFFICS);
    tcase_add_loop_test(frames, least_frames_keep_their_own_settings_back_to_back, 0, 2);
    if (!is_deep(tested.format)) {
        tcase_add_loop_test(frames, hls_equals_c_over_frames_that_change_size, 0, 8);
        tcase_add_test(frames, hls_moves_nothing_at_a_size_out_of_range);
        tcase_add_test(frames, c_is_within_tolerance_of_float_but_for_a_few_close_calls);
    }
    tcase_add_test(frames, widest_frame_moves_at_a_beat_a_clock_and_drains_by_itself);
    tcase_add_test(frames, bypass_has_the_same_latency);
    return suite;
}
