/* The kernels of lutaa-3x3's shell. */
#define UJ_TOP UNJAG_LUTAA_3X3
#include "fitted.h"
