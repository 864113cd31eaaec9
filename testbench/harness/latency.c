/* Prints a variant's latency, from the first pixel in to the first pixel out, as simulated. */
#include "driver.h"

#include <inttypes.h>
#include <stdio.h>

int main(void)
{
    const variant v = variant_named(model_variant);
    const uint32_t line = v.max_width / v.format.lanes;
    frame f = random_samples(&(rng){1}, line * v.format.lanes, 16, &v);
    const core_settings settings = settings_for(&f, &v.config);
    driver d = driver_open(1, (traffic){0}, NULL);
    driver_send_after_blanking(&d, &f, &settings);
    driver_drain(&d);
    const uint64_t clocks = d.first_out - d.first_in;
    printf("Latency   %" PRIu64 " clocks through the core at width %u: %" PRIu64
           " lines and %" PRIu64 " clocks\n",
           clocks, f.width, clocks / line, clocks % line);
    const bool complete = d.received[OUT_VIDEO].count == beat_count(&f, v.format);
    driver_close(&d);
    frame_free(&f);
    return !complete;
}
