/* One variant's simulated unjag_parallel. */
#ifndef UNJAG_HARNESS_PARALLEL_H
#define UNJAG_HARNESS_PARALLEL_H

#include "model.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    bool de, hsync, vsync;
    uint8_t rgb[3];
} video_pins;

typedef struct parallel parallel;

/* Every register and memory starts random. */
parallel *parallel_open(uint32_t seed);
void parallel_close(parallel *p);

/* Returns the outputs after the clock. The settings' size is not used. */
video_pins parallel_clock(parallel *p, video_pins in, const core_settings *settings, bool reset,
                          uint8_t clear_faults);
uint8_t parallel_faults(const parallel *p);

#ifdef __cplusplus
}
#endif

#endif
