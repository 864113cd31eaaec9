#include "driver.h"

#include "testbench/support/variant.h"

#include <stdlib.h>
#include <string.h>

/* A core that is given every chance shows nothing for at most the delay of a frame. */
static uint64_t patience(const driver *d)
{
    enum { SPARE_CLOCKS = 500 };
    return ((uint64_t)(d->delay + 2) * d->widest + SPARE_CLOCKS) * model_slowness;
}

static void break_rule(driver *d, bool kept, const char *rule)
{
    if (!kept && !d->broken_rule)
        d->broken_rule = rule;
}

/* Whether this clock is in a pause, which starts with the given chance. */
static bool pauses(driver *d, uint32_t *left, uint32_t percent)
{
    if (*left == 0 && percent && random_chance(&d->random, percent))
        *left = d->traffic.longest_pause && random_chance(&d->random, 2)
                    ? random_in(&d->random, 1, d->traffic.longest_pause)
                    : 1;
    const bool paused = *left > 0;
    *left -= paused;
    return paused;
}

static core_inputs noise(driver *d)
{
    uint16_t n[10];
    for (size_t i = 0; i < sizeof n / sizeof *n; i += 2) {
        const uint32_t bits = random_bits(&d->random);
        memcpy(&n[i], &bits, sizeof bits);
    }
    return (core_inputs){.word = n[8] | (n[9] & 0x3ffU) << 16,
                         .settings = {n[0], n[1], n[2] & 0xfff, n[3] & 1, n[4], n[5], n[6], n[7]}};
}

static void receive(driver *d, uint32_t word)
{
    if (d->received_count == d->received_room) {
        uint32_t *larger = allocate(d->received_room = 2 * d->received_room + 1024, sizeof *larger);
        if (d->received_count)
            memcpy(larger, d->received, d->received_count * sizeof *larger);
        free(d->received);
        d->received = larger;
    }
    if (d->received_count == 0)
        d->first_out = d->clock;
    d->last_out = d->clock;
    d->received[d->received_count++] = word;
    /* At worst, each word sent is a short line that the core pads. */
    break_rule(d, d->received_count / (d->widest + 64) <= d->sent_count, "the output does not end");
}

static void offer_plane(driver *d, core_inputs *in)
{
    const bool has_more = d->dequeued < d->queued;
    d->plane_paused =
        has_more && !d->plane_offered && pauses(d, &d->plane_gap_left, d->traffic.gap_percent);
    in->plane_valid = has_more && !d->plane_paused;
    const uint64_t junk = in->word * 0x9e3779b97f4a7c15U;
    in->plane = in->plane_valid ? d->queue[d->dequeued]
                                : (plane_word){{{junk, junk, junk}}, in->settings.bypass};
    in->plane_size = d->plane_size;
}

/* Whether the core has done nothing in this clock, and cannot blame the plane's source. */
static bool was_idle(const driver *d)
{
    return !d->seen.valid && !d->plane_paused;
}

/* Plays the sink and the plane's source for one clock. Returns whether the core took the source's
 * word. */
static bool run_clock(driver *d, core_inputs *in)
{
    const core_outputs out = core_look(d->core);
    break_rule(d, !d->held || (out.valid && out.word == d->seen.word),
               "an offered word changed or was withdrawn");
    in->ready =
        !pauses(d, &d->stall_left, d->traffic.stall_percent) && (!d->traffic.lazy_sink || d->held);
    offer_plane(d, in);
    break_rule(d, core_clock(d->core, in), "an output follows an input within the clock");
    d->clock++;
    if (out.valid && in->ready)
        receive(d, out.word);
    d->dequeued += in->plane_valid && out.plane_ready;
    d->plane_offered = in->plane_valid && !out.plane_ready;
    d->seen = out;
    d->held = out.valid && !in->ready;
    return in->valid && out.ready;
}

void driver_reset(driver *d)
{
    core_inputs in = noise(d);
    in.reset = true;
    core_clock(d->core, &in);
    const core_outputs out = core_look(d->core);
    break_rule(d, !out.valid && !out.ready && !out.plane_ready && !out.faults,
               "TVALID, TREADY or a flag is up after reset");
    d->received_count = d->queued = d->dequeued = 0;
    d->held = d->plane_offered = false;
    d->first_in = 0;
}

driver driver_open(uint32_t seed, traffic t, const char *waveform)
{
    driver d = {.core = core_open(seed, waveform), .random = {seed}, .traffic = t};
    d.config = variant_named(model_variant).config;
    d.delay = delay_of(d.config);
    d.plane_size = plane_word_size(&d.config);
    driver_reset(&d);
    return d;
}

void driver_close(driver *d)
{
    core_close(d->core);
    free(d->queue);
    free(d->received);
}

void driver_send(driver *d, const uint32_t *words, size_t count, const core_settings *settings)
{
    if (settings->width > d->widest && settings->width <= count)
        d->widest = settings->width;
    for (size_t i = 0; i < count && !d->broken_rule; i++) {
        while (pauses(d, &d->gap_left, d->traffic.gap_percent)) {
            core_inputs idle = noise(d);
            run_clock(d, &idle);
        }
        bool taken = false;
        for (uint64_t idle_clocks = 0; !taken && !d->broken_rule;) {
            core_inputs in = noise(d);
            in.valid = true;
            in.word = words[i];
            if ((in.word & UNJAG_HLS_USER) && core_look(d->core).ready)
                in.settings = *settings;
            taken = run_clock(d, &in);
            idle_clocks = was_idle(d) ? idle_clocks + 1 : 0;
            break_rule(d, idle_clocks < patience(d), "the core hangs");
        }
        d->first_in = d->first_in ? d->first_in : d->clock;
        d->last_in = d->clock;
        d->sent_count++;
    }
}

void driver_queue_plane(driver *d, const plane_data *words, const uint32_t *video, size_t count)
{
    const size_t left = d->queued - d->dequeued;
    plane_word *queue = allocate(left + count, sizeof *queue);
    if (left)
        memcpy(queue, d->queue + d->dequeued, left * sizeof *queue);
    for (size_t i = 0; i < count; i++)
        queue[left + i] = (plane_word){words[i], video[i] & UNJAG_HLS_USER};
    free(d->queue);
    d->queue = queue;
    d->queued = left + count;
    d->dequeued = 0;
}

void driver_send_frame(driver *d, const frame *f, const core_settings *settings)
{
    const size_t count = (size_t)f->width * f->height;
    uint32_t *words = words_of(f);
    plane_data *plane = plane_words_of(f, &d->config);
    if (plane)
        driver_queue_plane(d, plane, words, count);
    driver_send(d, words, count, settings);
    free(plane);
    free(words);
}

void driver_drain(driver *d)
{
    for (uint64_t quiet = 0; quiet < patience(d) && !d->broken_rule;) {
        core_inputs idle = noise(d);
        run_clock(d, &idle);
        quiet = was_idle(d) ? quiet + 1 : 0;
    }
}

uint8_t driver_take_faults(driver *d)
{
    core_inputs in = noise(d);
    in.clear_faults = core_look(d->core).faults;
    run_clock(d, &in);
    break_rule(d, core_look(d->core).faults == 0, "a flag does not clear");
    return in.clear_faults;
}
