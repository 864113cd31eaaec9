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
    core_inputs in = {
        .word = {.keeps = (uint8_t)(d->config.masked ? n[9] % (1U << d->format.lanes) : 0),
                 .starts_frame = n[9] & 0x100,
                 .ends_line = n[9] & 0x200},
        .settings = {n[0], n[1], n[2] & 0xfff, n[3] & 1, n[4], n[5], n[6], n[7], n[3] & 2,
                     n[3] & 4}};
    memcpy(in.word.data, n, tdata_bits(d->format) / 8);
    return in;
}

static void receive(driver *d, sink *s, beat word)
{
    if (s->count == s->room) {
        beat *larger = allocate(s->room = 2 * s->room + 1024, sizeof *larger);
        if (s->count)
            memcpy(larger, s->words, s->count * sizeof *larger);
        free(s->words);
        s->words = larger;
    }
    s->words[s->count++] = word;
    /* At worst, each word sent is a short line that the core pads. */
    break_rule(d, s->count / (d->widest + 64) <= d->sent_count, "the output does not end");
}

static side_input offer(driver *d, side_source *s, const core_inputs *noisy)
{
    const bool has_more = s->dequeued < s->queued;
    s->paused = has_more && !s->offered && pauses(d, &s->gap_left, d->traffic.gap_percent);
    const uint64_t junk =
        (noisy->settings.width | (uint64_t)noisy->settings.height << 16) * 0x9e3779b97f4a7c15U;
    return has_more && !s->paused ? (side_input){s->queue[s->dequeued], s->word_size, true}
                                  : (side_input){{{{junk, junk, junk}}, junk >> 62 & 1, junk >> 63},
                                                 s->word_size,
                                                 false};
}

/* Whether the core has done nothing in this clock, and cannot blame a side stream's source. */
static bool was_idle(const driver *d)
{
    bool idle = !d->seen.valid[OUT_VIDEO] && !d->seen.valid[OUT_HISTORY];
    for (size_t side = 0; side < SIDES; side++) {
        const side_source *s = &d->sides[side];
        idle &= !s->paused && (s->offered || s->dequeued == s->queued);
    }
    return idle;
}

/* Plays the sinks and the side streams' sources for one clock. Returns whether the core took the
 * video's word. */
static bool run_clock(driver *d, core_inputs *in)
{
    const core_outputs out = core_look(d->core);
    for (size_t i = 0; i < OUTS; i++) {
        sink *s = &d->received[i];
        break_rule(d,
                   !s->held ||
                       (out.valid[i] && memcmp(&out.word[i], &d->seen.word[i], sizeof(beat)) == 0),
                   "an offered word changed or was withdrawn");
        in->ready[i] = !pauses(d, &s->stall_left, d->traffic.stall_percent) &&
                       (!d->traffic.lazy_sink || s->held);
    }
    for (size_t side = 0; side < SIDES; side++)
        in->sides[side] = offer(d, &d->sides[side], in);
    break_rule(d, core_clock(d->core, in), "an output follows an input within the clock");
    d->clock++;

    if (out.valid[OUT_VIDEO] && in->ready[OUT_VIDEO]) {
        d->first_out = d->received[OUT_VIDEO].count ? d->first_out : d->clock;
        d->last_out = d->clock;
    }
    for (size_t i = 0; i < OUTS; i++) {
        if (out.valid[i] && in->ready[i])
            receive(d, &d->received[i], out.word[i]);
        d->received[i].held = out.valid[i] && !in->ready[i];
    }
    for (size_t side = 0; side < SIDES; side++) {
        d->sides[side].dequeued += in->sides[side].valid && out.side_ready[side];
        d->sides[side].offered = in->sides[side].valid && !out.side_ready[side];
    }
    d->seen = out;
    return in->valid && out.ready;
}

void driver_reset(driver *d)
{
    core_inputs in = noise(d);
    in.reset = true;
    core_clock(d->core, &in);
    const core_outputs out = core_look(d->core);
    bool any_up = out.ready || out.faults;
    for (size_t i = 0; i < OUTS; i++) {
        any_up |= out.valid[i];
        d->received[i].count = 0;
        d->received[i].held = false;
    }
    for (size_t side = 0; side < SIDES; side++) {
        any_up |= out.side_ready[side];
        d->sides[side].queued = d->sides[side].dequeued = 0;
        d->sides[side].offered = false;
    }
    break_rule(d, !any_up, "TVALID, TREADY or a flag is up after reset");
    d->first_in = 0;
}

driver driver_open(uint32_t seed, traffic t, const char *waveform)
{
    driver d = {.core = core_open(seed, waveform), .random = {seed}, .traffic = t};
    const variant v = variant_named(model_variant);
    d.config = v.config;
    d.format = v.format;
    d.delay = delay_of(d.config);
    for (size_t side = 0; side < SIDES; side++)
        d.sides[side].word_size = side_word_size(&d.config, side);
    driver_reset(&d);
    return d;
}

void driver_close(driver *d)
{
    core_close(d->core);
    for (size_t side = 0; side < SIDES; side++)
        free(d->sides[side].queue);
    for (size_t i = 0; i < OUTS; i++)
        free(d->received[i].words);
}

void driver_send(driver *d, const beat *words, size_t count, const core_settings *settings)
{
    const uint32_t line = settings->width / d->format.lanes, used = beat_bits(d->format);
    if (line > d->widest && line <= count)
        d->widest = line;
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
            put_bits(in.word.data, used, tdata_bits(d->format) - used,
                     i); /* which must be ignored */
            if (in.word.starts_frame && core_look(d->core).ready)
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

void driver_queue(driver *d, size_t side, const plane_data *words, const beat *video, size_t count)
{
    side_source *s = &d->sides[side];
    const size_t left = s->queued - s->dequeued;
    plane_word *queue = allocate(left + count, sizeof *queue);
    if (left)
        memcpy(queue, s->queue + s->dequeued, left * sizeof *queue);
    for (size_t i = 0; i < count; i++)
        queue[left + i] = (plane_word){words[i], video[i].starts_frame, video[i].ends_line};
    free(s->queue);
    s->queue = queue;
    s->queued = left + count;
    s->dequeued = 0;
}

void driver_queue_frame(driver *d, const frame *f)
{
    beat *marks = beats_of(f, d->format);
    for (size_t side = 0; side < SIDES; side++) {
        plane_data *words = side_words_of(f, &d->config, side);
        if (words)
            driver_queue(d, side, words, marks, (size_t)f->width * f->height);
        free(words);
    }
    free(marks);
}

void driver_send_video(driver *d, const frame *f, const core_settings *settings)
{
    beat *words = beats_of(f, d->format);
    driver_send(d, words, beat_count(f, d->format), settings);
    free(words);
}

void driver_send_frame(driver *d, const frame *f, const core_settings *settings)
{
    driver_queue_frame(d, f);
    driver_send_video(d, f, settings);
}

void driver_send_after_blanking(driver *d, const frame *f, const core_settings *settings)
{
    driver_queue_frame(d, f);
    driver_drain(d);
    driver_send_video(d, f, settings);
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
