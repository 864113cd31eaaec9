/* One variant's simulated unjag_ip, at its pins. */
#ifndef UNJAG_HARNESS_IP_H
#define UNJAG_HARNESS_IP_H

#include "model.h"

#ifdef __cplusplus
extern "C" {
#endif

/* BREADY and RREADY are always high, and a write has every strobe. */
typedef struct {
    bool video_reset, valid, ready;
    beat word;
    bool bus_reset, write, read;
    uint32_t address, data;
} ip_inputs;

typedef struct {
    bool ready, valid;
    beat word;
    bool write_ready, read_ready, answers, refuses, irq;
    uint32_t data;
} ip_outputs;

typedef struct ip_model ip_model;

/* Its parameters. */
extern const bool model_same_clock;
extern const uint16_t model_reset_width, model_reset_height;

/* Every register and memory starts random. */
ip_model *ip_open(uint32_t seed);
void ip_close(ip_model *ip);

/* Gives a rising edge to either clock or both, and returns the outputs after it. */
ip_outputs ip_clock(ip_model *ip, const ip_inputs *in, bool video_edge, bool bus_edge);

#ifdef __cplusplus
}
#endif

#endif
