/* A malformed video or plane. Each test sends one faulty frame, and then a whole one. */
#include "scoreboard.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 16, HEIGHT = 20 };

/* In beats. */
#define LINE        (WIDTH / tested.format.lanes)
#define FRAME       ((size_t)LINE * HEIGHT)
#define FAULTY_LINE ((size_t)LINE * 7)

typedef struct {
    driver d;
    rng random;
    frame in;
    beat *words;
    plane_data *sides[SIDES];
    core_settings settings;
    bool refused; /* its size is, so nothing of it comes out */
} trial;

static trial trial_open(int seed)
{
    trial t = {.d = open_for_seed(seed), .random = {(uint64_t)seed}};
    t.in = random_input(&t.random, WIDTH, HEIGHT);
    t.words = beats_of(&t.in, tested.format);
    for (size_t side = 0; side < SIDES; side++)
        t.sides[side] = side_words_of(&t.in, &tested.config, side);
    t.settings = settings_for(&t.in, &tested.config);
    return t;
}

static void trial_close(trial *t)
{
    driver_close(&t->d);
    frame_free(&t->in);
    free(t->words);
    for (size_t side = 0; side < SIDES; side++)
        free(t->sides[side]);
}

static void queue(trial *t, size_t side, size_t first, size_t end)
{
    if (t->sides[side])
        driver_queue(&t->d, side, t->sides[side] + first, t->words + first, end - first);
}

/* Motion and history go with the output, which has whole lines whatever the input. */
static void queue_in_time(trial *t)
{
    beat *framing = beats_of(&t->in, tested.format);
    for (size_t side = SIDE_MOTION; side < SIDES && t->sides[side]; side++)
        driver_queue(&t->d, side, t->sides[side], framing, FRAME);
    free(framing);
}

/* The plane has the same fault as the video. */
static void send(trial *t, size_t first, size_t end)
{
    queue(t, SIDE_PLANE, first, end);
    for (size_t i = first; i < end; i++)
        if (t->words[i].starts_frame && !t->refused)
            queue_in_time(t);
    driver_send(&t->d, t->words + first, end - first, &t->settings);
}

/* The faulty frame must come out as `lines` whole lines, and the next one exactly. */
static void expect_recovery(trial *t, size_t lines, unsigned faults)
{
    job next = random_job(&t->random, false);
    driver_send_frame(&t->d, &next.in, &next.settings);
    expect_output(&t->d, lines * LINE, &next, 1);
    bool framing_right;
    frame faulty = frame_of_beats(t->d.received[OUT_VIDEO].words, WIDTH, (uint32_t)lines,
                                  tested.format, &framing_right);
    ck_assert(framing_right);
    /* A side stream may be flagged too, for its words that fall outside a frame. */
    const unsigned dont_care = (t->sides[SIDE_PLANE] ? FAULT_PLANE & ~faults : 0) |
                               (faults & FAULT_SHORT_FRAME ? FAULT_MOTION | FAULT_HISTORY : 0);
    ck_assert_uint_eq(driver_take_faults(&t->d) & ~dont_care, faults);
    frame_free(&faulty);
    trial_close(t);
}

/* In the first line, one in the middle, and the last. */
static size_t faulty_line(int seed)
{
    return seed % 3 == 0 ? 0 : seed % 3 == 1 ? FAULTY_LINE : FRAME - LINE;
}

START_TEST(early_end_of_line_is_padded)
{
    trial t = trial_open(_i);
    const size_t line = faulty_line(_i), length = _i % 2 ? 1 : random_in(&t.random, 2, LINE - 1);
    t.words[line + length - 1].ends_line = true;
    send(&t, 0, line + length);
    send(&t, line + LINE, FRAME);
    expect_recovery(&t, HEIGHT, FAULT_SHORT_LINE);
}
END_TEST

START_TEST(late_end_of_line_is_cut_and_the_frame_stays_exact)
{
    trial t = trial_open(_i);
    job whole = job_for(random_input(&(rng){(uint64_t)_i}, WIDTH, HEIGHT), t.settings);
    const size_t end = faulty_line(_i) + LINE;
    t.words[end - 1].ends_line = false;
    send(&t, 0, end);
    send(&t, 2 * (size_t)LINE - random_in(&t.random, 1, LINE), 2 * (size_t)LINE);
    send(&t, end, FRAME);
    expect_output(&t.d, 0, &whole, 1);
    expect_recovery(&t, HEIGHT, FAULT_LONG_LINE);
}
END_TEST

START_TEST(early_start_of_frame_ends_the_frame_with_its_line)
{
    const size_t lengths[] = {1, LINE - 1, LINE, FAULTY_LINE + 5, FRAME - LINE, FRAME - 1};
    trial t = trial_open(_i);
    /* A frame that fits in the input's slices whole would get the next one's settings. */
    const size_t length = t.sides[SIDE_PLANE] && _i % 6 == 0 ? 4 : lengths[_i % 6];
    send(&t, 0, length);
    expect_recovery(&t, (length + LINE - 1) / LINE, FAULT_SHORT_FRAME);
}
END_TEST

START_TEST(late_start_of_frame_cuts_the_frame)
{
    trial t = trial_open(_i);
    send(&t, 0, FRAME);
    send(&t, LINE, LINE + random_in(&t.random, 1, 3 * LINE));
    expect_recovery(&t, HEIGHT, FAULT_LONG_FRAME);
}
END_TEST

START_TEST(one_end_of_line_for_a_whole_frame_gives_one_line)
{
    trial t = trial_open(_i);
    for (size_t i = 0; i < FRAME - 1; i++)
        t.words[i].ends_line = false;
    send(&t, 0, FRAME);
    expect_recovery(&t, 1, FAULT_LONG_LINE | FAULT_SHORT_FRAME);
}
END_TEST

START_TEST(start_in_mid_frame_waits_for_the_next)
{
    trial t = trial_open(_i);
    send(&t, random_in(&t.random, 1, (uint32_t)FRAME - 1), FRAME);
    expect_recovery(&t, 0, FAULT_LONG_FRAME);
}
END_TEST

START_TEST(reset_in_mid_line_drops_the_frame)
{
    trial t = trial_open(_i);
    const size_t cut = faulty_line(_i) + random_in(&t.random, 1, LINE - 1);
    send(&t, 0, FRAME);
    send(&t, 0, cut);
    driver_reset(&t.d);
    send(&t, cut, FRAME);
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
    t.refused = true;
    t.settings.width = sizes[_i % 5][0];
    t.settings.height = sizes[_i % 5][1];
    send(&t, 0, FRAME);
    expect_recovery(&t, 0, FAULT_SIZE);
}
END_TEST

START_TEST(width_that_is_not_whole_beats_drops_the_frame)
{
    trial t = trial_open(_i);
    t.refused = true;
    t.settings.width = (uint16_t)(WIDTH + _i);
    send(&t, 0, FRAME);
    expect_recovery(&t, 0, FAULT_SIZE);
}
END_TEST

START_TEST(random_tuser_and_tlast_never_hang_the_core)
{
    trial t = trial_open(_i);
    for (size_t i = 0; i < FRAME; i++) {
        t.words[i].starts_frame ^= random_chance(&t.random, 2);
        t.words[i].ends_line ^= random_chance(&t.random, 8);
    }
    send(&t, 0, FRAME);
    job next = random_job(&t.random, false);
    driver_send_frame(&t.d, &next.in, &next.settings);
    driver_drain(&t.d);
    ck_assert_uint_ge(t.d.received[OUT_VIDEO].count, beats_in(&next));
    expect_output(&t.d, t.d.received[OUT_VIDEO].count - beats_in(&next), &next, 1);
    ck_assert_uint_ne(driver_take_faults(&t.d), 0);
    trial_close(&t);
}
END_TEST

START_TEST(short_plane_is_padded_with_ones)
{
    trial t = trial_open(_i);
    const size_t length = _i == 0   ? 1
                          : _i == 1 ? FRAME - 1
                                    : random_in(&t.random, 2, (uint32_t)FRAME - 2);
    frame padded = random_input(&(rng){(uint64_t)_i}, WIDTH, HEIGHT);
    for (unjag_plane plane = 0; plane < UNJAG_PLANE_VELOCITY; plane++) {
        const size_t size = unjag_input_size(&tested.config, plane);
        if (size)
            memset(padded.planes[plane] + length * size, UINT8_MAX, (FRAME - length) * size);
    }
    job jobs[] = {job_for(padded, t.settings),
                  job_for(random_input(&(rng){(uint64_t)_i}, WIDTH, HEIGHT), t.settings)};
    queue(&t, SIDE_PLANE, 0, length);
    queue(&t, SIDE_PLANE, 0, FRAME);
    for (int i = 0; i < 2; i++) {
        queue_in_time(&t);
        driver_send(&t.d, t.words, FRAME, &t.settings);
    }
    expect_output(&t.d, 0, jobs, 2);
    ck_assert_uint_eq(driver_take_faults(&t.d), FAULT_PLANE);
    trial_close(&t);
}
END_TEST

START_TEST(long_plane_loses_its_surplus)
{
    trial t = trial_open(_i);
    send(&t, 0, FRAME);
    queue(&t, SIDE_PLANE, 1, _i ? random_in(&t.random, 3, (uint32_t)FRAME) : 2);
    if (_i % 2) {
        driver_drain(&t.d);
        ck_assert_msg(t.d.sides[SIDE_PLANE].dequeued == t.d.sides[SIDE_PLANE].queued,
                      "the surplus waits for the next frame");
    }
    expect_recovery(&t, HEIGHT, FAULT_PLANE);
}
END_TEST

START_TEST(faulty_line_beside_a_whole_plane_leaves_the_next_frame_exact)
{
    trial t = trial_open(_i);
    const bool longer = _i % 2;
    const size_t end = FAULTY_LINE + (longer ? LINE : 5);
    queue(&t, SIDE_PLANE, 0, FRAME);
    queue_in_time(&t);
    t.words[end - 1].ends_line ^= true;
    driver_send(&t.d, t.words, end, &t.settings);
    if (longer)
        driver_send(&t.d, t.words + LINE - 1, 1, &t.settings);
    driver_send(&t.d, t.words + FAULTY_LINE + LINE, FRAME - FAULTY_LINE - LINE, &t.settings);
    expect_recovery(&t, HEIGHT, FAULT_PLANE | (longer ? FAULT_LONG_LINE : FAULT_SHORT_LINE));
}
END_TEST

Suite *faults_suite(void)
{
    TCase *faults;
    Suite *suite = suite_with_case("faults", &faults);
    const TTest *const of_video[] = {early_end_of_line_is_padded,
                                     late_end_of_line_is_cut_and_the_frame_stays_exact,
                                     early_start_of_frame_ends_the_frame_with_its_line,
                                     late_start_of_frame_cuts_the_frame,
                                     one_end_of_line_for_a_whole_frame_gives_one_line,
                                     start_in_mid_frame_waits_for_the_next,
                                     reset_in_mid_line_drops_the_frame,
                                     size_outside_the_limits_drops_the_frame,
                                     random_tuser_and_tlast_never_hang_the_core};
    for (size_t i = 0; i < sizeof of_video / sizeof(const TTest *); i++)
        add_seeded_test(faults, of_video[i], 6);
    tcase_add_loop_test(faults, width_that_is_not_whole_beats_drops_the_frame, 1,
                        (int)tested.format.lanes);
    if (side_word_size(&tested.config, SIDE_PLANE)) {
        tcase_add_loop_test(faults, short_plane_is_padded_with_ones, 0, (int)sweep(3, 6));
        tcase_add_loop_test(faults, long_plane_loses_its_surplus, 0, (int)sweep(3, 6));
        tcase_add_loop_test(faults, faulty_line_beside_a_whole_plane_leaves_the_next_frame_exact, 0,
                            (int)sweep(3, 6));
    }
    return suite;
}
