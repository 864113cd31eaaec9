// The glue between a core and the harness. The build defines VARIANT and HLS_TOP, and READS_PLANES
// for unjag_plane_core.
#include "model.h"

#include "simulation.h"

#include <cstring>

#ifndef SLOWNESS
#define SLOWNESS 1
#endif

struct core : simulation {
    using simulation::simulation;
};

const char *const model_variant = VARIANT;
const uint32_t model_slowness = SLOWNESS;

[[maybe_unused]] static void run(unjag_hls_top *top, const hls_streams &s, const core_settings &c)
{
    top(s.source, s.sink, c.width, c.height, c.threshold);
}

[[maybe_unused]] static void run(unjag_hls_plane_top *top, const hls_streams &s,
                                 const core_settings &c)
{
    top(s.source, s.plane, s.sink, c.width, c.height, c.threshold);
}

[[maybe_unused]] static void run(unjag_hls_wide_top *top, const hls_streams &s,
                                 const core_settings &c)
{
    top(s.source, s.planes[0], s.planes[1], s.planes[2], s.sink, c.width, c.height, c.threshold);
}

void model_hls_top(const hls_streams *streams, const core_settings *settings)
{
    run(HLS_TOP, *streams, *settings);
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
    // On a little-endian host. Verilator wants the bits above a port's width clear.
    std::memset(&top.s_axis_plane_tdata, 0, sizeof top.s_axis_plane_tdata);
    std::memcpy(&top.s_axis_plane_tdata, &inputs->plane.data, inputs->plane_size);
    top.odd_frame_i = 0;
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
