/* The kernels of lutaa's shell. */
#define UJ_TOP UNJAG_LUTAA
#include "hls/lutaa_runs.h"

#include "fitted.h"
#include "runs.h"

/* The pair of shares across an edge. Each arm comes with the edges alongside it. */
uint32_t unjag_hls_shares(uint32_t present, uint32_t back, uint32_t back_before,
                          uint32_t back_after, uint32_t forth, uint32_t forth_before,
                          uint32_t forth_after)
{
    const uint32_t shares =
        uj_fitted_kernel(back, forth, uj_state_kernel(back, back_before, back_after),
                         uj_state_kernel(forth, forth_before, forth_after));
    return present & 1 ? shares : 0;
}
