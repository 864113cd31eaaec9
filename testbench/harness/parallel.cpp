// The glue between a parallel port and its tests. The build defines VARIANT, and for unjag_display
// DE_ONLY as 0 or 1.
#include "parallel.h"

#include "simulation.h"

struct parallel : simulation {
    using simulation::simulation;
};

const char *const model_variant = VARIANT;
#ifdef DE_ONLY
const bool model_has_enable = true, model_is_de_only = DE_ONLY;
#else
const bool model_has_enable = false, model_is_de_only = false;
#endif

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
#ifdef DE_ONLY
    top.pixel_en_i = !in.idle;
    top.keep_i = in.keeps;
#endif
    top.de_i = in.de;
    top.hsync_i = in.hsync;
    top.vsync_i = in.vsync;
    drive(top.green_i, in.colors[0]);
    drive(top.blue_i, in.colors[1]);
    drive(top.red_i, in.colors[2]);
    top.clear_faults_i = clear_faults;
    p->apply(*settings);
    p->settle(top.clk_i, false);
    p->settle(top.clk_i, true);
    video_pins out = {false, top.de_o != 0, top.hsync_o != 0, top.vsync_o != 0, {}, 0};
    sample(top.green_o, out.colors[0]);
    sample(top.blue_o, out.colors[1]);
    sample(top.red_o, out.colors[2]);
#ifdef DE_ONLY
    out.idle = top.pixel_en_o == 0;
#endif
    return out;
}

uint8_t parallel_faults(const parallel *p)
{
    return p->ports().faults_o;
}
