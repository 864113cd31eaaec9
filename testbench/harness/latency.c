/* Prints a variant's latency, from the first pixel in to the first pixel out, as simulated. */
#include "driver.h"
#include "testbench/support/paint.h"
#include "testbench/support/variant.h"

#include <inttypes.h>
#include <stdio.h>

int main(void)
{
    const variant v = variant_named(model_variant);
    frame f = frame_new(v.max_width, 16, UNJAG_RGB888);
    add_random_planes(&(rng){1}, &f, &v.config);
    const core_settings settings = settings_for(&f, &v.config);
    driver d = driver_open(1, (traffic){0}, NULL);
    driver_send_after_blanking(&d, &f, &settings);
    driver_drain(&d);
    const uint64_t clocks = d.first_out - d.first_in;
    printf("Latency   %" PRIu64 " clocks through the core at width %u: %" PRIu64
           " lines and %" PRIu64 " clocks\n",
           clocks, f.width, clocks / f.width, clocks % f.width);
    const bool complete = d.received[OUT_VIDEO].count == frame_size(&f) / 3;
    driver_close(&d);
    frame_free(&f);
    return !complete;
}
