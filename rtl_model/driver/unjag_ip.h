/* A driver for the core unjag_ip. It is freestanding C11, and keeps nothing outside an unjag_ip.
 * unjag_ip_take_events may interrupt any other call; the rest must not overlap on one core. */
#ifndef UNJAG_IP_H
#define UNJAG_IP_H

#include "unjag_registers.h"

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    UNJAG_IP_OK,
    UNJAG_IP_NOT_FOUND, /* ID and VERSION are not those of an unjag_ip */
    UNJAG_IP_BAD_SIZE,  /* under 16 x 16, too wide, or not in whole beats; nothing was written */
    UNJAG_IP_BAD_THRESHOLD, /* over 4080; likewise */
    UNJAG_IP_NO_CLOCK,      /* written, and it takes effect once the video's clock runs */
} unjag_ip_status;

/* 32-bit accesses at byte offsets, for registers that are not in the processor's memory. */
typedef struct {
    uint32_t (*read)(void *context, uint32_t offset);
    void (*write)(void *context, uint32_t offset, uint32_t value);
    void *context;
} unjag_ip_bus;

/* Opening fills it in. */
typedef struct {
    unjag_ip_bus bus;
    uint32_t version; /* 0x010203 for 1.2.3 */
    uint16_t max_width;
    uint8_t filter; /* an unjag_filter */
    uint8_t delay_lines;
    uint8_t pixels_per_clock, bits;
    uint8_t color_space; /* 0 for RGB, 1 for YCbCr 4:4:4, 2 for 4:2:2 */
    bool masked;
} unjag_ip;

typedef struct {
    uint16_t width, height;
    uint16_t threshold; /* in 4080ths */
    bool bypass;
    /* A rectangle left unfiltered. Right and bottom are outside it; all 0 is none. */
    uint16_t keep_left, keep_top, keep_right, keep_bottom;
} unjag_ip_settings;

typedef struct {
    bool frame;      /* one or more have begun to come out */
    uint32_t faults; /* a sum of UNJAG_REG_FAULTS_*_MASK */
} unjag_ip_events;

/* These only read, so the video runs on undisturbed. `base` must be mapped as device memory. */
unjag_ip_status unjag_ip_open(unjag_ip *ip, void *base);
unjag_ip_status unjag_ip_open_bus(unjag_ip *ip, unjag_ip_bus bus);

unjag_ip_settings unjag_ip_get_settings(const unjag_ip *ip);

/* A frame gets all of them or none, and every frame that starts after UNJAG_IP_OK gets all. */
unjag_ip_status unjag_ip_set_settings(const unjag_ip *ip, const unjag_ip_settings *settings);

/* Drops the frames under way, and leaves the registers. */
unjag_ip_status unjag_ip_reset(const unjag_ip *ip);

/* Chooses the events that raise irq. One that has not been taken raises it at once. */
void unjag_ip_enable_irq(const unjag_ip *ip, bool frames, bool faults);

/* Returns what has happened since the last call, enabled or not, and lowers irq. */
unjag_ip_events unjag_ip_take_events(const unjag_ip *ip);

/* The frames that have begun to come out since the bus's reset. It wraps. */
uint32_t unjag_ip_frames(const unjag_ip *ip);

#ifdef __cplusplus
}
#endif

#endif
