/* The mask. A pixel's UNJAG_HLS_KEEP waits in a ring of bits for the step in which the pixel comes
 * out. Without UNJAG_MASKED there is no ring, and no pixel is kept. */
#ifndef UNJAG_HLS_KEEP_H
#define UNJAG_HLS_KEEP_H

#include "raster.h"

enum { UJ_MOST_STEPS_LATE = 2 * UJ_MAX_REACH }; /* of any top's output, beside its lines */

/* Registers. A top keeps them in a variable that is not static. */
typedef struct {
    uint32_t slot, length;
} uj_keep_delay;

/* From where the output is in the frame's first step. */
UJ_INLINE uj_keep_delay uj_start_keep_delay(uj_position output, int32_t width)
{
    const uj_keep_delay delay = {0, (uint32_t)(-output.y * width - output.x)};
    return delay;
}

/* Takes the input's word, once in every step. */
UJ_INLINE bool uj_output_is_kept(uj_keep_delay *delay, uint32_t word)
{
#if UNJAG_MASKED
    static bool keep_ring[UJ_TOP_LATENCY * UNJAG_MAX_WIDTH + UJ_MOST_STEPS_LATE];
    UJ_LINE_BUFFER(keep_ring)

    const bool kept = keep_ring[delay->slot];
    keep_ring[delay->slot] = word & UNJAG_HLS_KEEP;
    delay->slot = uj_next_slot(delay->slot, delay->length);
    return kept;
#else
    (void)delay, (void)word;
    return false;
#endif
}

#endif
