/* Frames in a core's format as the beats of a video stream, laid out as in AMD's UG934. */
#ifndef UNJAG_HARNESS_BEATS_H
#define UNJAG_HARNESS_BEATS_H

#include "model.h"
#include "samples.h"

/* Of the pixels in a beat, and of TDATA, which is whole bytes. */
unsigned beat_bits(core_format format);
unsigned tdata_bits(core_format format);

size_t beat_count(const frame *f, core_format format);

/* With their marks, and with keeps where the frame's mask is 0. The caller frees them. */
beat *beats_of(const frame *f, core_format format);

/* Sets *marks_right to whether every TUSER and TLAST is where it should be, and the padding 0. */
frame frame_of_beats(const beat *beats, uint32_t width, uint32_t height, core_format format,
                     bool *marks_right);

/* Sets `count` bits that are 0, from bit `first` of the bytes up. */
void put_bits(uint8_t *bytes, unsigned first, unsigned count, uint64_t value);

#endif
