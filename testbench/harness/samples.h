/* A frame in a core's format. It is a frame of RGB888 that has each sample's top 8 bits, and a
 * plane with the bits below those. The channels are R, G, B; or Y, Cb, Cr; or in 4:2:2 Y, the
 * pixel's one chroma, and 0. */
#ifndef UNJAG_HARNESS_SAMPLES_H
#define UNJAG_HARNESS_SAMPLES_H

#include "testbench/support/paint.h"
#include "testbench/support/variant.h"

frame samples_new(uint32_t width, uint32_t height, core_format format);
uint32_t sample_at(const frame *f, core_format format, size_t pixel, unsigned channel);
void set_sample(const frame *f, core_format format, size_t pixel, unsigned channel,
                uint32_t sample);

/* Of a pixel on a port: how many, and the channel of the nth from the lowest bits. */
unsigned sample_count(core_format format);
unsigned channel_on_port(core_format format, unsigned n);

/* With the planes that the variant reads. */
frame random_samples(rng *r, uint32_t width, uint32_t height, const variant *v);

/* frame_compare and frame_filtered, of all the bits. */
differences samples_compare(const frame *a, const frame *b, core_format format);
frame samples_filtered(const frame *f, unjag_config config, core_format format);

/* As the library takes it. The caller frees its bytes. */
video_frame samples_as_video(const frame *f, core_format format);

#endif
