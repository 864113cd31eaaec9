// The glue between unjag_parallel and its tests. The build defines VARIANT.
#include "parallel.h"

#include "simulation.h"

struct parallel : simulation {
    using simulation::simulation;
};

const char *const model_variant = VARIANT;

parallel *parallel_open(uint32_t seed)
{
    return new parallel(seed, nullptr);
}

void parallel_close(parallel *p)
{
    delete p;
}

video_pins parallel_clock(parallel *p, video_pins in, const core_settings *settings, bool reset,
                          uint8_t clear_faults)
{
    Vtop &top = p->ports();
    top.rst_ni = !reset;
    top.de_i = in.de;
    top.hsync_i = in.hsync;
    top.vsync_i = in.vsync;
    top.red_i = in.rgb[0];
    top.green_i = in.rgb[1];
    top.blue_i = in.rgb[2];
    top.clear_faults_i = clear_faults;
    p->apply(*settings);
    p->settle(top.clk_i, false);
    p->settle(top.clk_i, true);
    return {
        top.de_o != 0, top.hsync_o != 0, top.vsync_o != 0, {top.red_o, top.green_o, top.blue_o}};
}

uint8_t parallel_faults(const parallel *p)
{
    return p->ports().faults_o;
}
