/* The tests that every variant's core and HLS top must pass. The loop index is the seed. */
#include "driver.h"
#include "hls_run.h"
#include "testbench/support/float_form.h"
#include "testbench/support/paint.h"
#include "testbench/support/runner.h"
#include "testbench/support/variant.h"

#include <stdlib.h>
#include <string.h>

static variant tested;
static uint32_t delay; /* in lines */

typedef struct {
    frame in, expected;
    core_settings settings;
} job;

static size_t pixels_of(const job *j)
{
    return (size_t)j->in.width * j->in.height;
}

static frame random_input(rng *r, uint32_t width, uint32_t height)
{
    frame in = random_frame(r, width, height, UNJAG_RGB888);
    add_random_planes(r, &in, &tested.config);
    return in;
}

static job job_for(frame in, core_settings settings)
{
    return (job){in, expected_output(&in, tested.config, &settings), settings};
}

static void job_free(job *j)
{
    frame_free(&j->in);
    frame_free(&j->expected);
}

/* The least size and the largest width come often. */
static job random_job(rng *r, bool may_keep)
{
    const uint32_t widest = tested.max_width < 200 ? tested.max_width : 200;
    const uint32_t width = random_chance(r, 15)   ? 16
                           : random_chance(r, 15) ? widest
                                                  : random_in(r, 16, widest);
    const uint32_t height = random_chance(r, 15) ? 16 : random_in(r, 16, 2 * delay + 46);
    const frame in = random_input(r, width, height);
    core_settings s = settings_for(&in, &tested.config);
    if (random_chance(r, 40))
        s.threshold =
            (uint16_t)(random_chance(r, 20) ? 4080 * random_in(r, 0, 1) : random_in(r, 1, 900));
    if (may_keep) {
        s.bypass = random_chance(r, 20);
        s.keep_left = (uint16_t)(random_chance(r, 25) ? 0 : random_in(r, 0, width / 2));
        s.keep_top = (uint16_t)(random_chance(r, 25) ? 0 : random_in(r, 0, height / 2));
        s.keep_right =
            (uint16_t)(random_chance(r, 15) ? UINT16_MAX : random_in(r, width / 3, width));
        s.keep_bottom =
            (uint16_t)(random_chance(r, 15) ? UINT16_MAX : random_in(r, height / 3, height));
    }
    return job_for(in, s);
}

static void expect_words(const uint32_t *words, const job *j)
{
    bool marks_right;
    frame got = frame_of_words(words, j->in.width, j->in.height, &marks_right);
    const differences wrong = frame_compare(&got, &j->expected);
    ck_assert_msg(
        wrong.count == 0, "%s at %ux%u, threshold %u: %zu wrong pixels, the first at (%u, %u)",
        model_variant, got.width, got.height, j->settings.threshold, wrong.count, wrong.x, wrong.y);
    ck_assert_msg(marks_right, "TUSER or TLAST is misplaced");
    frame_free(&got);
}

/* Checks that the output is `skipped` words and then the jobs' frames, which it frees. */
static void expect_output(driver *d, size_t skipped, job *jobs, size_t count)
{
    driver_drain(d);
    ck_assert_msg(!d->broken_rule, "%s: %s", model_variant, d->broken_rule);
    size_t total = skipped;
    for (size_t i = 0; i < count; i++)
        total += pixels_of(&jobs[i]);
    ck_assert_uint_eq(d->received_count, total);
    for (size_t i = 0; i < count; skipped += pixels_of(&jobs[i]), job_free(&jobs[i]), i++)
        expect_words(d->received + skipped, &jobs[i]);
}

static const traffic traffics[] = {
    {0},
    {.gap_percent = 40, .longest_pause = 150},
    {.stall_percent = 60, .longest_pause = 600},
    {.gap_percent = 25, .stall_percent = 25, .longest_pause = 400},
    {.gap_percent = 10, .stall_percent = 10, .lazy_sink = true},
};
enum { TRAFFICS = sizeof traffics / sizeof *traffics };

static driver open_for_seed(int seed)
{
    return driver_open((uint32_t)seed, traffics[seed % TRAFFICS], NULL);
}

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

START_TEST(hls_equals_c_over_frames_that_change_size)
{
    rng r = {(uint64_t)_i};
    for (int i = 0; i < 10; i++) {
        job j = random_job(&r, false);
        uint32_t *out = hls_output(&j.in, &tested.config, &j.settings);
        expect_words(out, &j);
        free(out);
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

START_TEST(c_is_within_tolerance_of_float)
{
    rng r = {(uint64_t)_i};
    frame in = random_input(&r, 200, 150);
    ck_assert_int_le(error_from_float(&in, tested.config).worst_error, TOLERATED_ERROR);
    frame_free(&in);
}
END_TEST

/* The latency of a frame that has the stream to itself, which must move at a pixel a clock. */
static uint64_t latency_at_full_rate(uint32_t width, uint32_t height, bool bypass)
{
    rng r = {1};
    const frame in = random_input(&r, width, height);
    core_settings settings = settings_for(&in, &tested.config);
    settings.bypass = bypass;
    job j = job_for(in, settings);
    const size_t pixels = pixels_of(&j);
    driver d = open_for_seed(0);
    driver_send_frame(&d, &j.in, &j.settings);
    expect_output(&d, 0, &j, 1);
    enum { START_CLOCKS = 3 }; /* in which the core checks the new frame's size */
    ck_assert_uint_le(d.last_in - d.first_in + 1, pixels + START_CLOCKS);
    ck_assert_uint_eq(d.last_out - d.first_out + 1, pixels);
    const uint64_t latency = d.first_out - d.first_in;
    driver_close(&d);
    return latency;
}

START_TEST(widest_frame_moves_at_a_pixel_a_clock_and_drains_by_itself)
{
    const uint32_t width = tested.max_width, height = width * 9 / 16 + (width < 29 ? 16 : 0);
    enum { MOST_PIPELINE_CLOCKS = 224 };
    const uint64_t latency = latency_at_full_rate(width, height, false);
    ck_assert_uint_le(latency, delay * width + MOST_PIPELINE_CLOCKS);
}
END_TEST

START_TEST(bypass_has_the_same_latency)
{
    ck_assert_uint_eq(latency_at_full_rate(16, 20, true), latency_at_full_rate(16, 20, false));
}
END_TEST

/* ---- Faults. Each test spoils one frame, and follows it with a whole one. ---- */

enum { WIDTH = 16, HEIGHT = 20, PIXELS = WIDTH * HEIGHT, SPOILT_LINE = 7 * WIDTH };

typedef struct {
    driver d;
    rng random;
    frame in;
    uint32_t *words;
    plane_data *plane;
    core_settings settings;
} trial;

static trial trial_open(int seed)
{
    trial t = {.d = open_for_seed(seed), .random = {(uint64_t)seed}};
    t.in = random_input(&t.random, WIDTH, HEIGHT);
    t.words = words_of(&t.in);
    t.plane = plane_words_of(&t.in, &tested.config);
    t.settings = settings_for(&t.in, &tested.config);
    return t;
}

static void trial_close(trial *t)
{
    driver_close(&t->d);
    frame_free(&t->in);
    free(t->words);
    free(t->plane);
}

/* The plane is spoilt as the video is. */
static void send(trial *t, size_t first, size_t end)
{
    if (t->plane)
        driver_queue_plane(&t->d, t->plane + first, t->words + first, end - first);
    driver_send(&t->d, t->words + first, end - first, &t->settings);
}

/* The spoilt frame must come out as `lines` whole lines, and the next one exactly. */
static void expect_recovery(trial *t, size_t lines, unsigned faults)
{
    job next = random_job(&t->random, false);
    driver_send_frame(&t->d, &next.in, &next.settings);
    expect_output(&t->d, lines * WIDTH, &next, 1);
    bool marks_right;
    frame spoilt = frame_of_words(t->d.received, WIDTH, (uint32_t)lines, &marks_right);
    ck_assert(marks_right);
    const unsigned excused =
        t->plane ? FAULT_PLANE & ~faults : 0; /* for its words outside a frame */
    ck_assert_uint_eq(driver_take_faults(&t->d) & ~excused, faults);
    frame_free(&spoilt);
    trial_close(t);
}

/* In the first line, one in the middle, and the last. */
static size_t line_to_spoil(int seed)
{
    return seed % 3 == 0 ? 0 : seed % 3 == 1 ? SPOILT_LINE : PIXELS - WIDTH;
}

START_TEST(short_line_is_padded)
{
    trial t = trial_open(_i);
    const size_t line = line_to_spoil(_i), length = _i % 2 ? 1 : random_in(&t.random, 2, WIDTH - 1);
    t.words[line + length - 1] |= UNJAG_HLS_LAST;
    send(&t, 0, line + length);
    send(&t, line + WIDTH, PIXELS);
    expect_recovery(&t, HEIGHT, FAULT_SHORT_LINE);
}
END_TEST

START_TEST(long_line_is_cut_and_the_frame_stays_exact)
{
    trial t = trial_open(_i);
    job whole = job_for(random_input(&(rng){(uint64_t)_i}, WIDTH, HEIGHT), t.settings);
    const size_t end = line_to_spoil(_i) + WIDTH;
    t.words[end - 1] &= ~(uint32_t)UNJAG_HLS_LAST;
    send(&t, 0, end);
    send(&t, 2 * (size_t)WIDTH - random_in(&t.random, 1, WIDTH), 2 * (size_t)WIDTH);
    send(&t, end, PIXELS);
    expect_output(&t.d, 0, &whole, 1);
    expect_recovery(&t, HEIGHT, FAULT_LONG_LINE);
}
END_TEST

START_TEST(short_frame_ends_with_its_line)
{
    static const size_t lengths[] = {1,         WIDTH - 1, WIDTH, SPOILT_LINE + 5, PIXELS - WIDTH,
                                     PIXELS - 1};
    trial t = trial_open(_i);
    /* A frame that fits in the input's slices whole would get the next one's settings. */
    const size_t length = t.plane && _i % 6 == 0 ? 4 : lengths[_i % 6];
    send(&t, 0, length);
    expect_recovery(&t, (length + WIDTH - 1) / WIDTH, FAULT_SHORT_FRAME);
}
END_TEST

START_TEST(long_frame_is_cut)
{
    trial t = trial_open(_i);
    send(&t, 0, PIXELS);
    send(&t, WIDTH, WIDTH + random_in(&t.random, 1, 3 * WIDTH));
    expect_recovery(&t, HEIGHT, FAULT_LONG_FRAME);
}
END_TEST

START_TEST(one_tlast_for_a_whole_frame_gives_one_line)
{
    trial t = trial_open(_i);
    for (size_t i = 0; i < PIXELS - 1; i++)
        t.words[i] &= ~(uint32_t)UNJAG_HLS_LAST;
    send(&t, 0, PIXELS);
    expect_recovery(&t, 1, FAULT_LONG_LINE | FAULT_SHORT_FRAME);
}
END_TEST

START_TEST(start_in_mid_frame_waits_for_the_next)
{
    trial t = trial_open(_i);
    send(&t, random_in(&t.random, 1, PIXELS - 1), PIXELS);
    expect_recovery(&t, 0, FAULT_LONG_FRAME);
}
END_TEST

START_TEST(reset_in_mid_line_drops_the_frame)
{
    trial t = trial_open(_i);
    const size_t cut = line_to_spoil(_i) + random_in(&t.random, 1, WIDTH - 1);
    send(&t, 0, PIXELS);
    send(&t, 0, cut);
    driver_reset(&t.d);
    send(&t, cut, PIXELS);
    expect_recovery(&t, 0, FAULT_LONG_FRAME);
}
END_TEST

START_TEST(size_outside_the_limits_drops_the_frame)
{
    const uint16_t sizes[][2] = {{15, HEIGHT},
                                 {WIDTH, 15},
                                 {0, 0},
                                 {(uint16_t)(tested.max_width + 1), HEIGHT},
                                 {UINT16_MAX, HEIGHT}};
    trial t = trial_open(_i);
    t.settings.width = sizes[_i % 5][0];
    t.settings.height = sizes[_i % 5][1];
    send(&t, 0, PIXELS);
    expect_recovery(&t, 0, FAULT_SIZE);
}
END_TEST

START_TEST(random_marks_never_hang_the_core)
{
    trial t = trial_open(_i);
    for (size_t i = 0; i < PIXELS; i++)
        t.words[i] ^= (random_chance(&t.random, 2) ? UNJAG_HLS_USER : 0U) |
                      (random_chance(&t.random, 8) ? UNJAG_HLS_LAST : 0U);
    send(&t, 0, PIXELS);
    job next = random_job(&t.random, false);
    driver_send_frame(&t.d, &next.in, &next.settings);
    driver_drain(&t.d);
    ck_assert_uint_ge(t.d.received_count, pixels_of(&next));
    expect_output(&t.d, t.d.received_count - pixels_of(&next), &next, 1);
    ck_assert_uint_ne(driver_take_faults(&t.d), 0);
    trial_close(&t);
}
END_TEST

START_TEST(short_plane_is_padded_with_ones)
{
    trial t = trial_open(_i);
    const size_t length = _i == 0 ? 1 : _i == 1 ? PIXELS - 1 : random_in(&t.random, 2, PIXELS - 2);
    frame padded = random_input(&(rng){(uint64_t)_i}, WIDTH, HEIGHT);
    for (unjag_plane plane = 0; plane < UNJAG_PLANE_VELOCITY; plane++) {
        const size_t size = unjag_input_size(&tested.config, plane);
        if (size)
            memset(padded.planes[plane] + length * size, UINT8_MAX, (PIXELS - length) * size);
    }
    job jobs[] = {job_for(padded, t.settings),
                  job_for(random_input(&(rng){(uint64_t)_i}, WIDTH, HEIGHT), t.settings)};
    driver_queue_plane(&t.d, t.plane, t.words, length);
    driver_queue_plane(&t.d, t.plane, t.words, PIXELS);
    for (int i = 0; i < 2; i++)
        driver_send(&t.d, t.words, PIXELS, &t.settings);
    expect_output(&t.d, 0, jobs, 2);
    ck_assert_uint_eq(driver_take_faults(&t.d), FAULT_PLANE);
    trial_close(&t);
}
END_TEST

START_TEST(long_plane_loses_its_surplus)
{
    trial t = trial_open(_i);
    send(&t, 0, PIXELS);
    driver_queue_plane(&t.d, t.plane + 1, t.words + 1,
                       _i ? random_in(&t.random, 2, PIXELS - 1) : 1);
    if (_i % 2) {
        driver_drain(&t.d);
        ck_assert_msg(t.d.dequeued == t.d.queued, "the surplus waits for the next frame");
    }
    expect_recovery(&t, HEIGHT, FAULT_PLANE);
}
END_TEST

START_TEST(spoilt_line_beside_a_whole_plane_leaves_the_next_frame_exact)
{
    trial t = trial_open(_i);
    const bool longer = _i % 2;
    const size_t end = SPOILT_LINE + (longer ? WIDTH : 5);
    driver_queue_plane(&t.d, t.plane, t.words, PIXELS);
    t.words[end - 1] ^= UNJAG_HLS_LAST;
    driver_send(&t.d, t.words, end, &t.settings);
    if (longer)
        driver_send(&t.d, t.words + WIDTH - 1, 1, &t.settings);
    driver_send(&t.d, t.words + SPOILT_LINE + WIDTH, PIXELS - SPOILT_LINE - WIDTH, &t.settings);
    expect_recovery(&t, HEIGHT, FAULT_PLANE | (longer ? FAULT_LONG_LINE : FAULT_SHORT_LINE));
}
END_TEST

int main(void)
{
    tested = variant_named(model_variant);
    delay = delay_of(tested.config);
    TCase *frames, *faults;
    Suite *const suites[] = {suite_with_case("frames", &frames), suite_with_case("faults", &faults),
                             NULL};
    tcase_add_loop_test(frames, rtl_equals_c_over_frames_that_change_size, 0, 2 * TRAFFICS);
    tcase_add_loop_test(frames, rtl_leaves_the_rectangle_and_bypassed_frames_unfiltered, 0,
                        TRAFFICS);
    tcase_add_loop_test(frames, hls_equals_c_over_frames_that_change_size, 0, 8);
    tcase_add_test(frames, hls_moves_nothing_at_a_size_out_of_range);
    tcase_add_loop_test(frames, c_is_within_tolerance_of_float, 0, 3);
    tcase_add_test(frames, widest_frame_moves_at_a_pixel_a_clock_and_drains_by_itself);
    tcase_add_test(frames, bypass_has_the_same_latency);
    const TTest *const spoilers[] = {short_line_is_padded,
                                     long_line_is_cut_and_the_frame_stays_exact,
                                     short_frame_ends_with_its_line,
                                     long_frame_is_cut,
                                     one_tlast_for_a_whole_frame_gives_one_line,
                                     start_in_mid_frame_waits_for_the_next,
                                     reset_in_mid_line_drops_the_frame,
                                     size_outside_the_limits_drops_the_frame,
                                     random_marks_never_hang_the_core};
    for (size_t i = 0; i < sizeof spoilers / sizeof(const TTest *); i++)
        tcase_add_loop_test(faults, spoilers[i], 0, 6);
    if (plane_word_size(&tested.config)) {
        tcase_add_loop_test(faults, short_plane_is_padded_with_ones, 0, 6);
        tcase_add_loop_test(faults, long_plane_loses_its_surplus, 0, 6);
        tcase_add_loop_test(faults, spoilt_line_beside_a_whole_plane_leaves_the_next_frame_exact, 0,
                            6);
    }
    return run_suites(suites);
}
