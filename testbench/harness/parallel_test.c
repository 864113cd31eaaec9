/* The parallel ports. Every enabled clock of the output, syncs and blanking too, must be the
 * expected frames in the input's timing, a fixed number of them later. Below, a clock is an enabled
 * one, and a tick is any. The loop index is the seed. */
#include "testbench/support/runner.h"
#include "testbench/support/variant.h"
#include "video_mode.h"
#include "words.h"

#include <stdlib.h>
#include <string.h>

static variant tested;

/* CTA-861's modes at 148.5 MHz, for one pixel a clock and for four. */
static const mode mode_1080p60 = {.h = {1920, 88, 44, 148}, .v = {1080, 4, 5, 36}},
                  mode_2160p60 = {.h = {3840 / 4, 176 / 4, 88 / 4, 296 / 4},
                                  .v = {2160, 8, 10, 72}};

static uint32_t beats_for(uint32_t pixels)
{
    return pixels / tested.format.lanes;
}

static void add_noise(video_pins *pins, unsigned color, rng *r)
{
    const uint64_t high = random_bits(r);
    memset(pins->colors[color], 0, sizeof pins->colors[color]);
    put_bits(pins->colors[color], 0, tested.format.lanes * tested.format.bits,
             high << 32 | random_bits(r));
}

static uint8_t noisy_keeps(uint32_t noise)
{
    return (uint8_t)(noise % (1U << tested.format.lanes));
}

/* A tiny mode. For even seeds it has the fewest blank lines that the filter allows, but at least 3.
 */
static mode random_mode(rng *r, int seed)
{
    mode m = {.negative_hsync = seed & 2, .negative_vsync = seed & 4};
    m.h.active = beats_for(random_in(r, 16, 48));
    m.h.front = random_in(r, 1, 5);
    m.h.sync = random_in(r, 1, 5);
    m.h.back = random_in(r, 1, 5);
    m.v = (span){random_in(r, 16, 45), 1, 1,
                 delay_of(tested.config) > 3 ? delay_of(tested.config) - 2 : 1};
    m.v.sync += seed % 2 ? random_in(r, 1, 9) : 0;
    m.vsync_shift = seed % 3 ? random_in(r, 0, total(m.h) - 1) : 0;
    m.no_syncs = model_is_de_only && seed % 5 != 4;
    return m;
}

/* The pixel enable's patterns. Each of the first four is 1 in its number. */
enum { ALWAYS = 1, ONE_IN_FOUR = 4, IRREGULAR, BURSTS, PATTERNS = BURSTS };

typedef struct {
    parallel *port;
    rng random;
    uint32_t pattern;
    core_settings settings;
    size_t settings_tick;       /* the only one in which the port is given them */
    video_pins *expected, *got; /* for each clock, before and after the delay */
    size_t *ticks_in;           /* of each clock */
    size_t clocks, clocks_out, ticks, enable_latency;
    video_pins last_out;
} monitor;

/* The output's enable must be the input's a fixed time later, and the rest hold while it is low. */
static void run_tick(monitor *m, video_pins in, uint8_t clear_faults)
{
    const core_settings other = {.bypass = !m->settings.bypass};
    video_pins out = parallel_clock(
        m->port, in, m->ticks == m->settings_tick ? &m->settings : &other, false, clear_faults);
    if (out.idle) {
        out.idle = false;
        if (memcmp(&out, &m->last_out, sizeof out) != 0)
            ck_abort_msg("the output changes in idle tick %zu", m->ticks);
    } else {
        const size_t latency = m->ticks - m->ticks_in[m->clocks_out];
        if (m->clocks_out > 0 && latency != m->enable_latency)
            ck_abort_msg("the enable is %zu ticks late, after %zu", latency, m->enable_latency);
        m->enable_latency = latency;
        m->got[m->clocks_out++] = m->last_out = out;
    }
    m->ticks++;
}

static uint32_t idle_ticks(monitor *m)
{
    if (m->pattern == IRREGULAR)
        return random_in(&m->random, 0, 3);
    if (m->pattern == BURSTS)
        return random_chance(&m->random, 1) ? random_in(&m->random, 1, 300) : 0;
    return m->pattern - 1;
}

/* The ticks before it have noise on every pin. */
static void run_clock(monitor *m, video_pins in, video_pins expected)
{
    for (uint32_t left = idle_ticks(m); left > 0; left--) {
        const uint8_t noise = (uint8_t)random_bits(&m->random);
        video_pins pins = {true, noise & 1, noise & 2, noise & 4, .keeps = noisy_keeps(noise >> 3)};
        for (unsigned color = 0; color < 3; color++)
            add_noise(&pins, color, &m->random);
        run_tick(m, pins, 0);
    }
    m->ticks_in[m->clocks] = m->ticks;
    m->expected[m->clocks++] = expected;
    run_tick(m, in, 0);
}

/* Plays part of a random frame, with settings of its own. */
static void play(monitor *m, const mode *timing, uint32_t first_clock, uint32_t end_clock)
{
    frame in = random_samples(&m->random, timing->h.active * tested.format.lanes, timing->v.active,
                              &tested);
    core_settings settings = settings_for(&in, &tested.config);
    settings.threshold = (uint16_t)random_in(&m->random, 200, 600);
    settings.bypass = in.width < 100 && random_chance(&m->random, 15);
    settings.keep_left = settings.keep_top = (uint16_t)random_in(&m->random, 0, 20);
    settings.keep_right = settings.keep_bottom = 12;
    frame out = expected_result(&in, &tested, &settings).video;
    for (uint32_t clock = first_clock, active_clocks = 0; clock < end_clock; clock++) {
        video_pins pins = pins_at(timing, clock, &in, tested.format);
        if (!pins.de || sample_count(tested.format) == 2)
            add_noise(&pins, pins.de ? 2 : 0, &m->random);
        pins.keeps = pins.de && tested.config.masked ? pins.keeps : noisy_keeps(clock);
        run_clock(m, pins, pins_at(timing, clock, &out, tested.format));
        if (pins.de && active_clocks++ == model_is_de_only) {
            m->settings = settings;
            m->settings_tick = m->ticks + 1;
        }
    }
    frame_free(&in);
    frame_free(&out);
}

/* One tick of reset must clear the outputs. */
static monitor monitor_open(int seed, size_t most_clocks)
{
    monitor m = {.port = parallel_open((uint32_t)seed),
                 .random = {(uint64_t)seed},
                 .pattern =
                     model_has_enable ? 1 + (uint32_t)(seed + seed / PATTERNS) % PATTERNS : ALWAYS,
                 .expected = allocate(most_clocks, sizeof(video_pins)),
                 .got = allocate(most_clocks, sizeof(video_pins)),
                 .ticks_in = allocate(most_clocks, sizeof(size_t))};
    m.last_out =
        parallel_clock(m.port, (video_pins){.idle = m.pattern != ALWAYS}, &m.settings, true, 0);
    ck_assert(m.last_out.idle == model_has_enable);
    m.last_out.idle = false;
    ck_assert_mem_eq(&m.last_out, (video_pins[]){black_pins(tested.format)}, sizeof m.last_out);
    return m;
}

static void monitor_close(monitor *m)
{
    parallel_close(m->port);
    free(m->expected);
    free(m->got);
    free(m->ticks_in);
}

static uint8_t take_faults(monitor *m)
{
    const uint8_t faults = parallel_faults(m->port);
    video_pins pins = m->expected[m->clocks - 1];
    pins.idle = true;
    parallel_clock(m->port, pins, &m->settings, false, faults);
    ck_assert_uint_eq(parallel_faults(m->port), 0);
    return faults;
}

/* Plays the blanking after the last frame, checks from clock `start` on, and returns the flags. */
static uint8_t expect_exact_from(monitor *m, const mode *timing, size_t start, bool timing_only)
{
    const size_t lines = (size_t)delay_of(tested.config) * total(timing->h), end = m->clocks;
    while (m->clocks_out < end + lines + MOST_PIPELINE_CLOCKS)
        play(m, timing, 0, blank_clocks(timing));

    /* The latency is taken from the last pixel, and must then hold for every clock. */
    size_t last_in = end - 1, last_out = m->clocks_out - 1;
    while (!m->expected[last_in].de)
        last_in--;
    while (last_out > last_in && !m->got[last_out].de)
        last_out--;
    const size_t latency = last_out - last_in,
                 size = timing_only ? offsetof(video_pins, colors) : sizeof(video_pins);
    ck_assert_uint_gt(latency, lines);
    ck_assert_uint_le(latency, lines + MOST_PIPELINE_CLOCKS);
    size_t clock = start;
    while (clock < end && memcmp(&m->expected[clock], &m->got[clock + latency], size) == 0)
        clock++;
    const video_pins *got = &m->got[clock + latency], *wanted = &m->expected[clock];
    ck_assert_msg(
        clock == end,
        "%s, clock %zu of line %zu: DE, HSYNC, VSYNC and green are %d %d %d %d for %d %d %d %d",
        model_variant, (clock - start) % total(timing->h), (clock - start) / total(timing->h),
        got->de, got->hsync, got->vsync, got->colors[0][0], wanted->de, wanted->hsync,
        wanted->vsync, wanted->colors[0][0]);

    const uint8_t faults = take_faults(m);
    monitor_close(m);
    return faults;
}

static uint8_t expect_exact_frames(monitor *m, const mode *timing, int frames, bool timing_only)
{
    /* With DE alone, the syncs are in time only from the first pixel on. */
    const size_t start =
        m->clocks + blank_clocks(timing) + (model_is_de_only ? timing->h.sync + timing->h.back : 0);
    for (int i = 0; i < frames; i++)
        play(m, timing, 0, frame_clocks(timing));
    return expect_exact_from(m, timing, start, timing_only);
}

enum { TINY_CLOCKS = 100000 };

START_TEST(two_frames_of_a_real_mode_pass_with_their_syncs)
{
    const mode *timing = tested.format.lanes == 4 ? &mode_2160p60 : &mode_1080p60;
    monitor m = monitor_open(1, 3 * (size_t)frame_clocks(timing));
    ck_assert_uint_eq(expect_exact_frames(&m, timing, 2, false), 0);
}
END_TEST

START_TEST(frames_pass_at_any_polarity_and_the_least_blanking)
{
    monitor m = monitor_open(_i, TINY_CLOCKS);
    const mode timing = random_mode(&m.random, _i);
    ck_assert_uint_eq(expect_exact_frames(&m, &timing, 4, false), 0);
}
END_TEST

START_TEST(too_few_blank_lines_are_flagged_and_keep_their_timing)
{
    monitor m = monitor_open(_i, TINY_CLOCKS);
    mode timing = random_mode(&m.random, 2 * _i);
    timing.v.back--;
    ck_assert_uint_eq(expect_exact_frames(&m, &timing, 3, true), FAULT_BLANKING);
}
END_TEST

/* The next frame's blanking must be long enough for the filter, from its first whole line. DE alone
 * may take a frame to show the new mode. */
static uint8_t recover_in_another_mode(monitor *m, int seed)
{
    mode timing = random_mode(&m->random, 2 * seed + 1);
    timing.v.front += 2;
    if (model_is_de_only)
        play(m, &timing, 0, frame_clocks(&timing));
    return expect_exact_frames(m, &timing, 2, false);
}

START_TEST(cable_pulled_in_mid_line_is_flagged)
{
    monitor m = monitor_open(_i, TINY_CLOCKS);
    const mode timing = random_mode(&m.random, _i);
    const uint32_t line = blank_clocks(&timing) + random_in(&m.random, 1, 15) * total(timing.h);
    play(&m, &timing, 0,
         line + timing.h.sync + timing.h.back + random_in(&m.random, 1, beats_for(15)));
    const video_pins stuck = {.de = _i % 2, .hsync = _i % 4 / 2};
    for (uint32_t clock = 0; clock < tested.max_width + 500; clock++)
        run_clock(&m, stuck, stuck);
    ck_assert_uint_eq(recover_in_another_mode(&m, _i) & (FAULT_SHORT_LINE | FAULT_LONG_LINE),
                      stuck.de ? FAULT_LONG_LINE : FAULT_SHORT_LINE);
}
END_TEST

START_TEST(noise_on_every_pin_leaves_the_next_frame_exact)
{
    monitor m = monitor_open(_i, TINY_CLOCKS);
    video_pins noise = {0};
    for (int clock = 0; clock < 5000; clock++) {
        noise.de ^= random_chance(&m.random, 2 + 8 * (uint32_t)_i);
        noise.hsync ^= random_chance(&m.random, 3);
        noise.vsync ^= random_chance(&m.random, 1);
        add_noise(&noise, (unsigned)clock % 3, &m.random);
        run_clock(&m, noise, noise);
    }
    ck_assert_uint_ne(recover_in_another_mode(&m, _i), 0);
}
END_TEST

START_TEST(start_in_mid_frame_is_flagged)
{
    monitor m = monitor_open(_i, TINY_CLOCKS);
    const mode timing = random_mode(&m.random, _i);
    play(&m, &timing, blank_clocks(&timing) + random_in(&m.random, 0, 10 * total(timing.h)),
         frame_clocks(&timing));
    ck_assert_uint_eq(expect_exact_frames(&m, &timing, 2, false), FAULT_LONG_FRAME);
}
END_TEST

START_TEST(width_outside_the_limits_is_flagged)
{
    monitor m = monitor_open(_i, TINY_CLOCKS + 100 * (size_t)tested.max_width);
    mode timing = random_mode(&m.random, 1);
    timing.h.active = _i ? beats_for(tested.max_width) + 1 : beats_for(15);
    play(&m, &timing, 0, frame_clocks(&timing));
    if (model_is_de_only) /* which drains at this mode's pace */
        play(&m, &timing, 0, blank_clocks(&timing));
    ck_assert_uint_eq(recover_in_another_mode(&m, _i), FAULT_SIZE);
}
END_TEST

START_TEST(syncs_keep_their_levels_through_a_reset)
{
    monitor m = monitor_open(0, TINY_CLOCKS);
    const video_pins rest = {.hsync = _i & 1, .vsync = _i & 2};
    for (int tick = 0; tick < 2 * MOST_PIPELINE_CLOCKS; tick++) {
        const video_pins out = parallel_clock(m.port, rest, &m.settings, tick == 0, 0);
        ck_assert(!out.de && out.hsync == rest.hsync && out.vsync == rest.vsync);
    }
    monitor_close(&m);
}
END_TEST

/* ---- DE alone ---- */

START_TEST(frame_may_start_as_the_reset_ends_with_one_clock_between_lines)
{
    monitor m = monitor_open(_i, TINY_CLOCKS);
    mode timing = random_mode(&m.random, 0);
    timing.h = (span){timing.h.active, 1, 0, 0};
    play(&m, &timing, blank_clocks(&timing), frame_clocks(&timing));
    play(&m, &timing, 0, frame_clocks(&timing));
    ck_assert_uint_eq(expect_exact_from(&m, &timing, 0, false), 0);
}
END_TEST

/* Each frame has a mode of its own, and blanking that is no whole number of its lines. Its DE must
 * come out as late as the filter's lines are long in that mode. */
START_TEST(every_frame_may_change_the_mode)
{
    monitor m = monitor_open(_i, TINY_CLOCKS);
    mode timing = random_mode(&m.random, 0);
    play(&m, &timing, 0, frame_clocks(&timing));
    play(&m, &timing, 0, blank_clocks(&timing));
    play(&m, &timing, 0, _i % 2 ? 1 : random_in(&m.random, 0, total(timing.h)));

    timing = random_mode(&m.random, 0);
    timing.h.back += _i % 3 ? 0 : 200;
    const size_t start = m.clocks;
    play(&m, &timing, blank_clocks(&timing) + timing.h.sync + timing.h.back, frame_clocks(&timing));
    ck_assert_uint_eq(expect_exact_from(&m, &timing, start, false), 0);
}
END_TEST

START_TEST(start_in_the_last_line_costs_no_frame_after_a_long_blanking)
{
    monitor m = monitor_open(_i, TINY_CLOCKS);
    mode timing = random_mode(&m.random, 0);
    const uint32_t longest_line = 4 * beats_for(tested.max_width) + 1024;
    timing.v.back += (delay_of(tested.config) + 1) * longest_line / total(timing.h);
    play(&m, &timing, frame_clocks(&timing) - total(timing.h), frame_clocks(&timing));
    ck_assert_uint_eq(expect_exact_frames(&m, &timing, 1, false), 0);
}
END_TEST

int main(void)
{
    tested = variant_named(model_variant);
    TCase *cases;
    Suite *const suites[] = {suite_with_case("parallel", &cases), NULL};
    if (beats_for(tested.max_width) >=
        (tested.format.lanes == 4 ? mode_2160p60 : mode_1080p60).h.active)
        tcase_add_test(cases, two_frames_of_a_real_mode_pass_with_their_syncs);
    tcase_add_loop_test(cases, frames_pass_at_any_polarity_and_the_least_blanking, 0, 16);
    if (delay_of(tested.config) > 3)
        tcase_add_loop_test(cases, too_few_blank_lines_are_flagged_and_keep_their_timing, 0, 4);
    tcase_add_loop_test(cases, cable_pulled_in_mid_line_is_flagged, 0, 8);
    tcase_add_loop_test(cases, noise_on_every_pin_leaves_the_next_frame_exact, 0, 6);
    tcase_add_loop_test(cases, width_outside_the_limits_is_flagged, 0, 2);
    if (model_is_de_only) {
        tcase_add_loop_test(cases, frame_may_start_as_the_reset_ends_with_one_clock_between_lines,
                            0, 6);
        tcase_add_loop_test(cases, every_frame_may_change_the_mode, 0, 12);
        tcase_add_loop_test(cases, start_in_the_last_line_costs_no_frame_after_a_long_blanking, 0,
                            2);
    } else {
        tcase_add_loop_test(cases, start_in_mid_frame_is_flagged, 0, 4);
        tcase_add_loop_test(cases, syncs_keep_their_levels_through_a_reset, 0, 4);
    }
    return run_suites(suites);
}
