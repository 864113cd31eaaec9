/* Mixing pixels in memory with any of their neighbours, in any format, translucent or not. */
#ifndef UJ_STREAM_MIXTURE_H
#define UJ_STREAM_MIXTURE_H

#include "format.h"

/* A neighbour with a weight of 0 is not read. */
typedef struct {
    const uint8_t *own, *others[UJ_SIDES];
    uj_sides weights;
} uj_mixture;

void uj_blend_mixture(uint8_t *out, const uj_mixture *mixture, unjag_format format, bool linear);

/* Mixes three mixtures (own, before, after), with no rounding to levels in between. */
void uj_blend_mixtures(uint8_t *out, const uj_mixture mixtures[3], uj_weights weights,
                       unjag_format format, bool linear);

#endif
