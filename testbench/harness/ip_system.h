/* A system around the simulated unjag_ip: two clocks, a source, a sink, and a bus for the driver.
 */
#ifndef UNJAG_HARNESS_IP_SYSTEM_H
#define UNJAG_HARNESS_IP_SYSTEM_H

#include "ip.h"
#include "rtl_model/driver/unjag_ip.h"
#include "vectors/random.h"

enum { CLOCK_PAIRS = 8, SYSTEM_WORDS = 1 << 16 };

typedef struct {
    uint64_t period, next_edge, edges;
    bool stopped;
} system_clock;

typedef struct {
    ip_model *model;
    ip_inputs in;
    ip_outputs out;
    rng random;
    system_clock video, bus;
    uint32_t stall_percent; /* of the sink */
    beat source[SYSTEM_WORDS], sink[SYSTEM_WORDS];
    size_t queued, sent, received;
    bool refused; /* the last access got SLVERR */
} ip_system;

/* The seed picks one of the pairs of clocks. Each side has had one clock of reset. */
ip_system *system_open(int seed);
void system_close(ip_system *s);

/* The source offers them from the video's next clock on. */
void system_send(ip_system *s, const beat *words, size_t count);

void system_run(ip_system *s, const system_clock *clock, uint64_t edges);
void system_run_until_received(ip_system *s, size_t words);

/* Holds one of the resets in s->in for a clock. */
void system_pulse(ip_system *s, bool *reset, const system_clock *clock);

/* Each access returns as soon as its response is on the pins, and fails the test if none comes. */
unjag_ip_bus system_bus(ip_system *s);

#endif
