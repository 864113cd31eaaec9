#include "ip_system.h"

#include "testbench/support/frame.h"

#include <check.h>
#include <stdlib.h>
#include <string.h>

enum { PATIENCE = 5000 }; /* in clocks */

/* Runs to the next edge of either clock. */
static void step(ip_system *s)
{
    const uint64_t now =
        s->video.next_edge < s->bus.next_edge ? s->video.next_edge : s->bus.next_edge;
    const bool video_edge = s->video.next_edge == now && !s->video.stopped;
    const bool bus_edge = s->bus.next_edge == now && !s->bus.stopped;
    s->video.next_edge += s->video.next_edge == now ? s->video.period : 0;
    s->bus.next_edge += s->bus.next_edge == now ? s->bus.period : 0;
    s->video.edges += video_edge;
    s->bus.edges += bus_edge;

    s->in.valid = s->sent < s->queued;
    s->in.word = s->in.valid ? s->source[s->sent]
                             : (beat){{(uint8_t)s->sent},
                                      0,
                                      random_chance(&s->random, 50),
                                      random_chance(&s->random, 50)};
    s->in.ready = !random_chance(&s->random, s->stall_percent);
    const ip_outputs before = s->out;
    s->out = ip_clock(s->model, &s->in, video_edge, bus_edge);

    if (video_edge && !s->in.video_reset) {
        s->sent += s->in.valid && before.ready;
        if (before.valid && s->in.ready)
            s->sink[s->received++ % SYSTEM_WORDS] = before.word;
    }
    if (bus_edge) {
        s->in.write = s->in.write && !before.write_ready;
        s->in.read = s->in.read && !before.read_ready;
    }
}

void system_run(ip_system *s, const system_clock *clock, uint64_t edges)
{
    for (const uint64_t end = clock->edges + edges; clock->edges < end;)
        step(s);
}

void system_run_until_received(ip_system *s, size_t words)
{
    for (const uint64_t end = s->video.edges + 4 * words + PATIENCE; s->received < words; step(s))
        if (s->video.edges == end)
            ck_abort_msg("only %zu of %zu pixels came out", s->received, words);
}

void system_pulse(ip_system *s, bool *reset, const system_clock *clock)
{
    *reset = true;
    system_run(s, clock, 1);
    *reset = false;
}

ip_system *system_open(int seed)
{
    /* The video's period and the bus's. The edges of the first two pairs coincide. */
    static const uint64_t periods[CLOCK_PAIRS][2] = {{100, 100},  {100, 200}, {101, 100},
                                                     {67, 100},   {100, 37},  {1009, 100},
                                                     {100, 1511}, {4001, 100}};
    const uint64_t *pair = periods[model_same_clock ? 0 : seed % CLOCK_PAIRS];
    ip_system *s = allocate(1, sizeof *s);
    s->model = ip_open((uint32_t)seed);
    s->random = (rng){(uint64_t)seed};
    s->video = (system_clock){.period = pair[0], .next_edge = pair[0]};
    s->bus = (system_clock){.period = pair[1], .next_edge = pair[1]};
    s->stall_percent = seed % 3 ? 30 : 0;
    s->in = (ip_inputs){.video_reset = true, .bus_reset = true};
    while (s->video.edges == 0 || s->bus.edges == 0)
        step(s);
    s->in.video_reset = s->in.bus_reset = false;
    return s;
}

void system_close(ip_system *s)
{
    ip_close(s->model);
    free(s);
}

void system_send(ip_system *s, const beat *words, size_t count)
{
    ck_assert_uint_le(s->queued + count, SYSTEM_WORDS);
    memcpy(s->source + s->queued, words, count * sizeof *words);
    s->queued += count;
}

static uint32_t access_register(ip_system *s, bool writes, uint32_t offset, uint32_t value)
{
    s->in.write = writes;
    s->in.read = !writes;
    s->in.address = offset;
    s->in.data = value;
    for (const uint64_t end = s->bus.edges + PATIENCE; s->in.write || s->in.read || !s->out.answers;
         step(s))
        if (s->bus.edges == end)
            ck_abort_msg("the bus hangs at offset 0x%02x", offset);
    s->refused = s->out.refuses;
    return s->out.data;
}

static uint32_t read_register(void *system, uint32_t offset)
{
    return access_register(system, false, offset, 0);
}

static void write_register(void *system, uint32_t offset, uint32_t value)
{
    access_register(system, true, offset, value);
}

unjag_ip_bus system_bus(ip_system *s)
{
    return (unjag_ip_bus){read_register, write_register, s};
}
