/* One variant's simulated unjag_parallel or unjag_display. */
#ifndef UNJAG_HARNESS_PARALLEL_H
#define UNJAG_HARNESS_PARALLEL_H

#include "model.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    bool idle; /* the pixel enable is low */
    bool de, hsync, vsync;
    uint8_t colors[3][6]; /* green, blue and red, each from its lowest byte */
    uint8_t keeps;        /* on the way in */
} video_pins;

typedef struct parallel parallel;

extern const bool model_has_enable, model_is_de_only;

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
