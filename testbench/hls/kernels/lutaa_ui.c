/* The kernels of lutaa-ui that lutaa lacks, for top.h.
 *   lutaa-ui: run weights */
#include "c_stream/unjag.h"

#define UJ_TOP UNJAG_LUTAA_UI
#include "hls/lutaa_kernels.h"
#include "hls/lutaa_steps.h"
#include "words.h"

#define run     uj_steps_kernel(arm(a), arm(b))
#define weights folded(uj_ui_weights_kernel(a ^ b << 8, c ^ d << 8, e ^ e << 8, f, g))

#define ANY_KERNEL weights
#include "top.h"
