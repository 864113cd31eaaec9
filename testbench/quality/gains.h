/* How much a filter of colour alone mends a kind of scene, and how little it harms its truth. */
#ifndef UNJAG_QUALITY_GAINS_H
#define UNJAG_QUALITY_GAINS_H

#include "vectors/renderer/renderer.h"

/* In dB, as means over the seeds. */
typedef struct {
    double gain;   /* of PSNR against the truth, over the input's */
    double smooth; /* PSNR of the filtered truth against the truth */
} gains;

/* On frames like `what`, from seeds 1 to `seeds`. Adds to a total for each filter. */
void add_gains(footage what, unsigned seeds, const unjag_filter *filters, size_t count,
               gains *totals);

#endif
