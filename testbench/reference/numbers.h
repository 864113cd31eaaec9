/* Scalar arithmetic that the stages have in common. */
#ifndef TESTBENCH_REFERENCE_NUMBERS_H
#define TESTBENCH_REFERENCE_NUMBERS_H

#include <math.h>
#include <stdbool.h>

/* Values closer than this are a tie. It is far above the rounding error of a double, and far below
 * the step between two lumas of 8-bit colours. */
#define TIE_TOLERANCE 1e-9

static inline bool exceeds(double a, double b)
{
    return a > b + TIE_TOLERANCE;
}

static inline bool at_least(double a, double b)
{
    return !exceeds(b, a);
}

static inline double saturate(double value)
{
    return fmin(fmax(value, 0), 1);
}

static inline double mix(double a, double b, double t)
{
    return a + t * (b - a);
}

#endif
