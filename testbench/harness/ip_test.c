/* unjag_ip and its driver. The loop index is the seed, which picks the two clocks. */
#include "ip_system.h"
#include "testbench/support/paint.h"
#include "testbench/support/runner.h"
#include "words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static variant tested;
static ip_system *sys;
static unjag_ip ip;

enum { SWAP_CLOCKS = 12 }; /* of each clock, in which an event surely crosses */

static void start(int seed)
{
    sys = system_open(seed);
    ck_assert_int_eq(unjag_ip_open_bus(&ip, system_bus(sys)), UNJAG_IP_OK);
}

static void finish(void)
{
    if (sys)
        system_close(sys);
    sys = NULL;
}

static uint32_t read_register(uint32_t offset)
{
    return ip.bus.read(sys, offset);
}

static void write_register(uint32_t offset, uint32_t value)
{
    ip.bus.write(sys, offset, value);
}

static void let_events_cross(void)
{
    for (int way = 0; way < 2; way++) {
        system_run(sys, &sys->video, SWAP_CLOCKS);
        system_run(sys, &sys->bus, SWAP_CLOCKS);
    }
}

static unjag_ip_settings reset_settings(void)
{
    const frame size = {.width = model_reset_width, .height = model_reset_height};
    return (unjag_ip_settings){.width = model_reset_width,
                               .height = model_reset_height,
                               .threshold = settings_for(&size, &tested.config).threshold};
}

static unjag_ip_settings random_settings(void)
{
    rng *r = &sys->random;
    unjag_ip_settings s = {0};
    s.width = (uint16_t)(random_in(r, 16, 32) & ~(tested.format.lanes - 1));
    s.height = (uint16_t)random_in(r, 16, 20);
    s.threshold = (uint16_t)random_in(r, 100, 2000);
    s.keep_left = (uint16_t)random_in(r, 1, 4);
    s.keep_top = (uint16_t)random_in(r, 5, 8);
    s.keep_right = (uint16_t)random_in(r, 13, 16);
    s.keep_bottom = (uint16_t)random_in(r, 9, 12);
    return s;
}

static void assert_registers_hold(const unjag_ip_settings *wanted)
{
    const unjag_ip_settings got = unjag_ip_get_settings(&ip);
    ck_assert(got.width == wanted->width && got.height == wanted->height &&
              got.threshold == wanted->threshold && got.bypass == wanted->bypass);
    ck_assert(got.keep_left == wanted->keep_left && got.keep_top == wanted->keep_top &&
              got.keep_right == wanted->keep_right && got.keep_bottom == wanted->keep_bottom);
}

static size_t beats_in(const unjag_ip_settings *s)
{
    return (size_t)s->width * s->height / tested.format.lanes;
}

/* Queues the first beats of a random frame, and returns the frame. */
static frame send_part(const unjag_ip_settings *s, size_t count)
{
    frame in = random_samples(&sys->random, s->width, s->height, &tested);
    beat *words = beats_of(&in, tested.format);
    system_send(sys, words, count);
    free(words);
    return in;
}

/* Whether the sink has, from its word `first` on, what the library makes of the frame. */
static bool came_out(size_t first, const frame *in, const unjag_ip_settings *s)
{
    const core_settings settings = {s->width,     s->height,   s->threshold,  s->bypass,
                                    s->keep_left, s->keep_top, s->keep_right, s->keep_bottom,
                                    false,        false};
    core_result result = expected_result(in, &tested, &settings);
    beat *words = beats_of(&result.video, tested.format);
    system_run_until_received(sys, first + beats_in(s));
    const bool same = memcmp(sys->sink + first, words, beats_in(s) * sizeof *words) == 0;
    free(words);
    result_free(&result);
    return same;
}

static void expect_exact_frame(const unjag_ip_settings *s)
{
    frame in = send_part(s, beats_in(s));
    ck_assert(came_out(sys->received, &in, s));
    frame_free(&in);
}

static unjag_ip_settings set_random_settings(void)
{
    const unjag_ip_settings settings = random_settings();
    ck_assert_int_eq(unjag_ip_set_settings(&ip, &settings), UNJAG_IP_OK);
    return settings;
}

/* Leaves the core in mid-frame, with pixels on offer that the sink does not take. */
static void jam(const unjag_ip_settings *s)
{
    sys->stall_percent = 100;
    frame in = send_part(s, beats_in(s) - 1);
    system_run(sys, &sys->video, 2 * beats_in(s) + MOST_PIPELINE_CLOCKS);
    ck_assert(sys->out.valid);
    sys->queued = sys->sent;
    frame_free(&in);
}

START_TEST(video_flows_with_the_bus_idle_or_in_reset_or_stopped)
{
    sys = system_open(_i);
    sys->in.bus_reset = _i / CLOCK_PAIRS == 1;
    sys->bus.stopped = _i / CLOCK_PAIRS == 2 && !model_same_clock;
    const unjag_ip_settings settings = reset_settings();
    expect_exact_frame(&settings);
    expect_exact_frame(&settings);
}
END_TEST

START_TEST(registers_describe_the_core_and_end_after_the_last)
{
    start(_i);
    char version[32];
    snprintf(version, sizeof version, "%u.%u.%u", ip.version >> 16, ip.version >> 8 & 255,
             ip.version & 255);
    ck_assert_str_eq(version, UNJAG_VERSION);
    ck_assert(ip.filter == tested.config.filter && ip.max_width == tested.max_width);
    ck_assert_uint_eq(ip.delay_lines, delay_of(tested.config));
    const core_format built = tested.format;
    const uint32_t format =
        built.lanes | built.bits << 8 | (uint32_t)built.space << 16 | tested.config.masked << 24;
    const unjag_ip_settings settings = reset_settings();
    assert_registers_hold(&settings);
    let_events_cross();
    for (uint32_t offset = UNJAG_REG_STATUS; offset < 256; offset += 4) {
        ck_assert_uint_eq(read_register(offset), offset == UNJAG_REG_FORMAT ? format : 0);
        ck_assert(sys->refused == (offset > UNJAG_REG_FORMAT));
    }
    write_register(UNJAG_REG_FORMAT + 4, 0);
    ck_assert(sys->refused);
}
END_TEST

/* The frame's first pixel is offered in the video's first clock after the response. */
START_TEST(write_has_taken_effect_by_its_response)
{
    start(_i);
    unjag_ip_settings settings = reset_settings();
    for (int round = 0; round < 6; round++) {
        system_run(sys, &sys->bus, random_in(&sys->random, 1, 9));
        settings.width = (uint16_t)(16 + (uint32_t)round * tested.format.lanes);
        write_register(UNJAG_REG_SIZE,
                       settings.width | (uint32_t)settings.height << UNJAG_REG_SIZE_HEIGHT_SHIFT);
        /* On one clock, the response is taken first. */
        system_run(sys, &sys->bus, model_same_clock);
        expect_exact_frame(&settings);
    }
}
END_TEST

START_TEST(running_video_gets_all_of_the_settings_or_none)
{
    enum { FRAMES = 12 };
    start(_i);
    unjag_ip_settings two[2] = {set_random_settings()};
    two[1] = (unjag_ip_settings){two[0].width, two[0].height, 4000, true, 0, 0, 0, 0};
    frame in[FRAMES];
    for (size_t n = 0; n < FRAMES; n++)
        in[n] = send_part(two, beats_in(two));
    for (size_t turn = 1; sys->sent < sys->queued; turn++)
        ck_assert_int_eq(unjag_ip_set_settings(&ip, &two[turn % 2]), UNJAG_IP_OK);
    for (size_t n = 0; n < FRAMES; n++) {
        const size_t first = n * beats_in(two);
        ck_assert(came_out(first, &in[n], &two[0]) || came_out(first, &in[n], &two[1]));
        frame_free(&in[n]);
    }
    let_events_cross();
    ck_assert_uint_eq(unjag_ip_frames(&ip), FRAMES);
}
END_TEST

static void expect_events(bool irq, bool frame_came, uint32_t faults)
{
    let_events_cross();
    ck_assert(sys->out.irq == irq);
    const unjag_ip_events events = unjag_ip_take_events(&ip);
    ck_assert(events.frame == frame_came && events.faults == faults && !sys->out.irq);
}

START_TEST(enabled_events_hold_the_interrupt_until_they_are_taken)
{
    start(_i);
    const unjag_ip_settings settings = set_random_settings();
    const beat stray_pixel = {0};
    for (uint32_t enabled = 0; enabled < 4; enabled++) {
        unjag_ip_enable_irq(&ip, enabled & 1, enabled & 2);
        expect_exact_frame(&settings);
        expect_events(enabled & 1, true, 0);
        system_send(sys, &stray_pixel, 1);
        expect_events(enabled & 2, false, UNJAG_REG_FAULTS_LONG_FRAME_MASK);
        expect_events(false, false, 0);
        ck_assert_uint_eq(unjag_ip_frames(&ip), enabled + 1);
    }
    expect_exact_frame(&settings);
    system_send(sys, &stray_pixel, 1);
    let_events_cross();
    write_register(UNJAG_REG_IRQ_STATUS, UNJAG_REG_IRQ_STATUS_FAULT_MASK);
    ck_assert_uint_eq(read_register(UNJAG_REG_IRQ_STATUS), UNJAG_REG_IRQ_STATUS_FRAME_MASK);
    ck_assert(sys->out.irq);
}
END_TEST

START_TEST(soft_reset_or_the_videos_empties_the_core_and_leaves_the_registers)
{
    start(_i);
    const unjag_ip_settings settings = set_random_settings();
    expect_exact_frame(&settings);
    jam(&settings);
    if (_i < CLOCK_PAIRS)
        write_register(UNJAG_REG_RESET, UNJAG_REG_RESET_VIDEO_MASK);
    else
        system_pulse(sys, &sys->in.video_reset, &sys->video);
    ck_assert(!sys->out.valid);
    sys->stall_percent = 0;
    expect_exact_frame(&settings);
    assert_registers_hold(&settings);
    expect_events(false, true, 0);
    ck_assert_uint_eq(unjag_ip_frames(&ip), 2);
}
END_TEST

START_TEST(bus_reset_restores_the_registers_and_spares_the_frame_under_way)
{
    start(_i);
    const unjag_ip_settings settings = set_random_settings(), defaults = reset_settings();
    frame in = send_part(&settings, beats_in(&settings));
    system_run_until_received(sys, 1);
    let_events_cross();
    system_pulse(sys, &sys->in.bus_reset, &sys->bus);
    ck_assert(came_out(0, &in, &settings));
    frame_free(&in);
    assert_registers_hold(&defaults);
    ck_assert_uint_eq(unjag_ip_frames(&ip), 0);
    expect_exact_frame(&defaults);
}
END_TEST

START_TEST(writes_take_effect_while_the_video_is_in_reset)
{
    start(_i);
    sys->in.video_reset = true;
    const unjag_ip_settings settings = set_random_settings();
    sys->in.video_reset = false;
    expect_exact_frame(&settings);
}
END_TEST

START_TEST(writes_are_answered_and_kept_while_the_video_clock_is_stopped)
{
    start(_i);
    unjag_ip_settings settings = set_random_settings();
    jam(&settings);
    sys->video.stopped = true;
    if (_i >= CLOCK_PAIRS)
        system_pulse(sys, &sys->in.bus_reset, &sys->bus);
    settings = random_settings();
    const uint64_t began = sys->bus.edges;
    ck_assert_int_eq(unjag_ip_set_settings(&ip, &settings), UNJAG_IP_NO_CLOCK);
    ck_assert_int_eq(unjag_ip_reset(&ip), UNJAG_IP_NO_CLOCK);
    ck_assert_uint_lt(sys->bus.edges - began, 1024 + 100);
    assert_registers_hold(&settings);

    sys->video.stopped = false;
    let_events_cross();
    ck_assert_uint_eq(read_register(UNJAG_REG_STATUS), 0);
    sys->stall_percent = 0;
    expect_exact_frame(&settings);
}
END_TEST

START_TEST(driver_refuses_settings_outside_the_limits)
{
    start(0);
    const unjag_ip_settings good = {ip.max_width, 16, 4080, true, 1, 2, 3, 4};
    ck_assert_int_eq(unjag_ip_set_settings(&ip, &good), UNJAG_IP_OK);
    unjag_ip_settings bad[] = {good, good, good, good};
    bad[0].width++;
    bad[1].width = 15;
    bad[2].height--;
    bad[3].threshold++;
    for (size_t n = 0; n < 4; n++)
        ck_assert_int_eq(unjag_ip_set_settings(&ip, &bad[n]),
                         n < 3 ? UNJAG_IP_BAD_SIZE : UNJAG_IP_BAD_THRESHOLD);
    bad[0].width = (uint16_t)(good.width - tested.format.lanes / 2);
    ck_assert(tested.format.lanes == 1 || unjag_ip_set_settings(&ip, &bad[0]) == UNJAG_IP_BAD_SIZE);
    assert_registers_hold(&good);
}
END_TEST

START_TEST(driver_reads_the_format_of_the_build)
{
    start(0);
    ck_assert(ip.pixels_per_clock == tested.format.lanes && ip.bits == tested.format.bits &&
              ip.color_space == tested.format.space && ip.masked == tested.config.masked);
}
END_TEST

START_TEST(driver_finds_only_this_core_in_memory)
{
    uint32_t memory[64] = {0};
    ck_assert_int_eq(unjag_ip_open(&ip, memory), UNJAG_IP_NOT_FOUND);
    memory[UNJAG_REG_ID / 4] = UNJAG_REG_ID_MAGIC_RESET;
    ck_assert_int_eq(unjag_ip_open(&ip, memory), UNJAG_IP_NOT_FOUND);
    memory[UNJAG_REG_VERSION / 4] = 1;
    ck_assert_int_eq(unjag_ip_open(&ip, memory), UNJAG_IP_OK);
    unjag_ip_enable_irq(&ip, false, true);
    ck_assert_uint_eq(memory[UNJAG_REG_IRQ_ENABLE / 4], UNJAG_REG_IRQ_ENABLE_FAULT_MASK);
}
END_TEST

int main(void)
{
    tested = variant_named(model_variant);
    TCase *cases;
    Suite *const suites[] = {suite_with_case("ip", &cases), NULL};
    tcase_add_checked_fixture(cases, NULL, finish);
    tcase_add_loop_test(cases, video_flows_with_the_bus_idle_or_in_reset_or_stopped, 0,
                        3 * CLOCK_PAIRS);
    tcase_add_loop_test(cases, registers_describe_the_core_and_end_after_the_last, 0, CLOCK_PAIRS);
    tcase_add_loop_test(cases, write_has_taken_effect_by_its_response, 0, CLOCK_PAIRS);
    tcase_add_loop_test(cases, running_video_gets_all_of_the_settings_or_none, 0, CLOCK_PAIRS);
    tcase_add_loop_test(cases, enabled_events_hold_the_interrupt_until_they_are_taken, 0,
                        CLOCK_PAIRS);
    tcase_add_loop_test(cases, soft_reset_or_the_videos_empties_the_core_and_leaves_the_registers,
                        0, 2 * CLOCK_PAIRS);
    tcase_add_loop_test(cases, bus_reset_restores_the_registers_and_spares_the_frame_under_way, 0,
                        CLOCK_PAIRS);
    tcase_add_loop_test(cases, writes_take_effect_while_the_video_is_in_reset, 0, CLOCK_PAIRS);
    if (!model_same_clock)
        tcase_add_loop_test(cases, writes_are_answered_and_kept_while_the_video_clock_is_stopped, 0,
                            2 * CLOCK_PAIRS);
    tcase_add_test(cases, driver_refuses_settings_outside_the_limits);
    tcase_add_test(cases, driver_reads_the_format_of_the_build);
    tcase_add_test(cases, driver_finds_only_this_core_in_memory);
    return run_suites(suites);
}
