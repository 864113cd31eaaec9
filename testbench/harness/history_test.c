/* The streams of motion and history of a temporal core. */
#include "c_stream/kernels/temporal.h"
#include "scoreboard.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 16, HEIGHT = 40, PIXELS = WIDTH * HEIGHT };

static job whole_job(rng *r, bool resets_history)
{
    frame in = random_input(r, WIDTH, HEIGHT);
    in.resets_history = resets_history;
    return job_for(in, settings_for(&in, &tested.config));
}

/* From that pixel on, the job's frame must come out as it goes into the history, unless it is kept.
 */
static void expect_unblended_from(job *j, size_t first)
{
    const uint8_t *mask = j->in.planes[UNJAG_PLANE_MASK];
    for (size_t i = first; i < PIXELS; i++) {
        if (mask && !mask[i])
            continue;
        const uint8_t *word = j->expected.history[i].data;
        memcpy(j->expected.video.bytes + 3 * i, (uint8_t[]){word[2], word[0], word[1]}, 3);
    }
}

/* Sends a job with `length` words of one side stream, in lines of `line` words, and then a whole
 * job. */
static void expect_recovery(int seed, job faulty, size_t side, size_t length, uint32_t line,
                            unsigned faults)
{
    driver d = open_for_seed(seed);
    job jobs[] = {faulty, whole_job(&(rng){(uint64_t)seed + 100}, false)};
    beat *video = beats_of(&faulty.in, tested.format), *framing = allocate(length, sizeof *framing);
    for (size_t i = 0; i < length; i++)
        framing[i] = (beat){.starts_frame = i == 0, .ends_line = (i + 1) % line == 0};
    for (size_t s = 0; s < SIDES; s++) {
        plane_data *words = side_words_of(&faulty.in, &tested.config, s);
        for (size_t sent = 0; s == side && sent < length; sent += PIXELS)
            driver_queue(&d, s, words, framing + sent,
                         length - sent < PIXELS ? length - sent : PIXELS);
        if (words && s != side)
            driver_queue(&d, s, words, video, PIXELS);
        free(words);
    }
    /* Only the next frame's start shows that a stream has ended early, so all of it is queued now.
     */
    driver_queue_frame(&d, &jobs[1].in);
    for (size_t i = 0; i < 2; i++)
        driver_send_video(&d, &jobs[i].in, &jobs[i].settings);
    expect_output(&d, 0, jobs, 2);
    ck_assert_uint_eq(driver_take_faults(&d), faults);
    driver_close(&d);
    free(video);
    free(framing);
}

START_TEST(reset_history_needs_only_a_first_word_and_gives_the_unblended_frame)
{
    static const size_t lengths[] = {1, WIDTH + 3, PIXELS, PIXELS + 5 * WIDTH};
    job j = whole_job(&(rng){(uint64_t)_i}, true);
    expect_unblended_from(&j, 0);
    expect_recovery(_i, j, SIDE_HISTORY, lengths[_i % 4], WIDTH, 0);
}
END_TEST

START_TEST(short_history_leaves_the_lines_that_lack_it_unblended)
{
    static const uint32_t lengths[] = {1, 20 * WIDTH, 25 * WIDTH + 7, PIXELS - 1};
    const uint32_t length = lengths[_i % 4], lines = length / WIDTH,
                   limit = uj_motion_limit(tested.config.filter, tested.config.motion_limit,
                                           tested.config.reach_y);
    job j = whole_job(&(rng){(uint64_t)_i}, false);
    expect_unblended_from(&j, lines > limit ? (size_t)(lines - limit) * WIDTH : 0);
    expect_recovery(_i, j, SIDE_HISTORY, length, WIDTH, FAULT_HISTORY);
}
END_TEST

START_TEST(history_of_another_width_is_not_blended)
{
    static const uint32_t lines[] = {WIDTH - 1, WIDTH + 1, 1, PIXELS + 1};
    job j = whole_job(&(rng){(uint64_t)_i}, false);
    expect_unblended_from(&j, 0);
    expect_recovery(_i, j, SIDE_HISTORY, PIXELS, lines[_i % 4], FAULT_HISTORY);
}
END_TEST

START_TEST(long_history_and_long_motion_lose_their_surplus)
{
    expect_recovery(_i, whole_job(&(rng){(uint64_t)_i}, false), _i % 2 ? SIDE_HISTORY : SIDE_MOTION,
                    PIXELS + (size_t)(_i + 1) * 37, WIDTH, _i % 2 ? FAULT_HISTORY : FAULT_MOTION);
}
END_TEST

START_TEST(short_motion_leaves_the_rest_unblended)
{
    rng r = {(uint64_t)_i};
    const size_t length = _i ? random_in(&r, 2, PIXELS - 1) : 1;
    frame in = random_input(&r, WIDTH, HEIGHT);
    for (unjag_plane plane = UNJAG_PLANE_DEPTH; plane <= UNJAG_PLANE_VELOCITY;
         plane += UNJAG_PLANE_VELOCITY - UNJAG_PLANE_DEPTH) {
        const size_t size = unjag_input_size(&tested.config, plane);
        if (size)
            memset(in.planes[plane] + length * size, UINT8_MAX, (PIXELS - length) * size);
    }
    job j = job_for(in, settings_for(&in, &tested.config));
    expect_unblended_from(&j, length);
    expect_recovery(_i, j, SIDE_MOTION, length, WIDTH, FAULT_MOTION);
}
END_TEST

Suite *history_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case("history", &tests);
    const TTest *const all[] = {reset_history_needs_only_a_first_word_and_gives_the_unblended_frame,
                                short_history_leaves_the_lines_that_lack_it_unblended,
                                history_of_another_width_is_not_blended,
                                long_history_and_long_motion_lose_their_surplus,
                                short_motion_leaves_the_rest_unblended};
    for (size_t i = 0; i < sizeof all / sizeof(const TTest *); i++)
        tcase_add_loop_test(tests, all[i], 0, (int)sweep(TRAFFICS, 2 * TRAFFICS));
    return suite;
}
