// The glue between a core and the harness. The build defines VARIANT and HLS_TOP, and READS_PLANES
// for unjag_plane_core.
#include "model.h"

#include "simulation.h"

#include <type_traits>

#ifndef SLOWNESS
#define SLOWNESS 1
#endif

struct core : simulation {
    using simulation::simulation;
};

const char *const model_variant = VARIANT;
const uint32_t model_slowness = SLOWNESS;

void model_hls_top(const uint32_t *source, const uint32_t *plane, uint32_t *sink, uint16_t width,
                   uint16_t height, uint16_t threshold)
{
#if defined(READS_PLANES)
    HLS_TOP(source, plane, sink, width, height, threshold);
#else
    (void)plane;
    HLS_TOP(source, sink, width, height, threshold);
#endif
}

core *core_open(uint32_t seed, const char *waveform)
{
    auto *c = new core(seed, waveform);
    c->settle(c->ports().aclk, false);
    return c;
}

void core_close(core *c)
{
    delete c;
}

core_outputs core_look(const core *c)
{
    const Vtop &top = c->ports();
    const uint32_t word = top.m_axis_video_tdata |
                          (top.m_axis_video_tuser != 0 ? UNJAG_HLS_USER : 0) |
                          (top.m_axis_video_tlast != 0 ? UNJAG_HLS_LAST : 0);
#if defined(READS_PLANES)
    const bool plane_ready = top.s_axis_plane_tready != 0;
#else
    const bool plane_ready = false;
#endif
    return {top.m_axis_video_tvalid != 0, top.s_axis_video_tready != 0, word, top.faults_o,
            plane_ready};
}

bool core_clock(core *c, const core_inputs *inputs)
{
    Vtop &top = c->ports();
    const core_outputs before = core_look(c);
    top.aresetn = !inputs->reset;
    top.s_axis_video_tvalid = inputs->valid;
    top.s_axis_video_tdata = inputs->word & UNJAG_HLS_PIXEL;
    top.s_axis_video_tuser = (inputs->word & UNJAG_HLS_USER) != 0;
    top.s_axis_video_tlast = (inputs->word & UNJAG_HLS_LAST) != 0;
#if defined(READS_PLANES)
    top.s_axis_plane_tvalid = inputs->plane_valid;
    top.s_axis_plane_tdata =
        static_cast<std::remove_reference_t<decltype(top.s_axis_plane_tdata)>>(inputs->plane.data);
    top.s_axis_plane_tuser = inputs->plane.starts_frame;
#endif
    top.m_axis_video_tready = inputs->ready;
    top.width_i = inputs->settings.width;
    top.height_i = inputs->settings.height;
    c->apply(inputs->settings);
    top.clear_faults_i = inputs->clear_faults;
    c->settle(top.aclk, false);
    const core_outputs after = core_look(c);
    c->settle(top.aclk, true);
    return before.valid == after.valid && before.ready == after.ready &&
           before.word == after.word && before.plane_ready == after.plane_ready;
}
