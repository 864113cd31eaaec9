/* The one harness: sources and a sink around a core, which also watch the handshake rules. */
#ifndef UNJAG_HARNESS_DRIVER_H
#define UNJAG_HARNESS_DRIVER_H

#include "vectors/random.h"
#include "words.h"

typedef struct {
    uint32_t gap_percent, stall_percent;
    uint32_t longest_pause; /* in clocks; 0 counts as 1 */
    bool lazy_sink;         /* raises TREADY only once it has seen TVALID */
} traffic;

/* Each stream beside the video's has gaps or stalls of its own. */
typedef struct {
    plane_word *queue;
    size_t word_size, queued, dequeued;
    uint32_t gap_left;
    bool offered, paused;
} side_source;

typedef struct {
    beat *words;
    size_t count, room;
    uint32_t stall_left;
    bool held; /* a word was offered in the last clock and not taken */
} sink;

typedef struct {
    core *core;
    unjag_config config;
    core_format format;
    rng random;
    traffic traffic;
    const char *broken_rule; /* the first that the core broke, or NULL */

    side_source sides[SIDES];
    sink received[OUTS];
    uint64_t clock;
    /* The clocks of the video's first and last words in and out since the last reset. */
    uint64_t first_in, last_in, first_out, last_out;

    size_t sent_count;
    uint32_t delay;  /* in lines */
    uint32_t widest; /* in beats */
    uint32_t gap_left;
    core_outputs seen;
} driver;

/* Opens a core in a random state and resets it. */
driver driver_open(uint32_t seed, traffic t, const char *waveform);
void driver_close(driver *d);

/* For one clock. Forgets what has been received. */
void driver_reset(driver *d);

/* Sends words, with `settings` beside each frame start and noise on those inputs at all other
 * times. Gives up, as a broken rule, if the core stops taking them. */
void driver_send(driver *d, const beat *words, size_t count, const core_settings *settings);

/* Queues words of a side stream, which go out during later calls. `video` gives their marks. */
void driver_queue(driver *d, size_t side, const plane_data *words, const beat *video, size_t count);

/* Every side stream that the core has, the video alone, and both. */
void driver_queue_frame(driver *d, const frame *f);
void driver_send_video(driver *d, const frame *f, const core_settings *settings);
void driver_send_frame(driver *d, const frame *f, const core_settings *settings);

/* Likewise into an idle core, which first takes what it will of the side streams, as in blanking.
 */
void driver_send_after_blanking(driver *d, const frame *f, const core_settings *settings);

/* Sends nothing until the core has been quiet for longer than it can take to drain. */
void driver_drain(driver *d);

/* Returns the fault flags, and clears them. */
uint8_t driver_take_faults(driver *d);

#endif
