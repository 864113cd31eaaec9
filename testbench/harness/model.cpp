// The glue between a core and the harness. The build defines VARIANT and HLS_TOP, READS_PLANES
// for a core with a port for planes, TEMPORAL for unjag_temporal_core, and SLOWNESS for a top that
// takes several clocks a pixel.
#include "model.h"

#include "simulation.h"

#include <algorithm>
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

[[maybe_unused]] static void run(unjag_hls_temporal_top *top, const hls_streams &s,
                                 const core_settings &c)
{
    top(s.source, s.plane, s.motion, s.previous, s.sink, s.history, c.width, c.height, c.threshold,
        (c.odd_frame ? UNJAG_HLS_ODD_FRAME : 0) | (c.resets_history ? UNJAG_HLS_RESET_HISTORY : 0));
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
    core_outputs out = {};
    out.ready = top.s_axis_video_tready != 0;
    out.valid[OUT_VIDEO] = top.m_axis_video_tvalid != 0;
    out.word[OUT_VIDEO] =
        beat_on(top.m_axis_video_tdata, top.m_axis_video_tuser, top.m_axis_video_tlast);
    out.faults = top.faults_o;
#if defined(READS_PLANES)
    out.side_ready[SIDE_PLANE] = top.s_axis_plane_tready != 0;
#endif
#if defined(TEMPORAL)
    out.side_ready[SIDE_MOTION] = top.s_axis_motion_tready != 0;
    out.side_ready[SIDE_HISTORY] = top.s_axis_history_tready != 0;
    out.valid[OUT_HISTORY] = top.m_axis_history_tvalid != 0;
    out.word[OUT_HISTORY] =
        beat_on(top.m_axis_history_tdata, top.m_axis_history_tuser, top.m_axis_history_tlast);
#endif
    return out;
}

// On a little-endian host. Verilator wants the bits above a port's width clear.
template <typename Data>
static void offer(const side_input &side, Data &data, CData &valid, CData &user)
{
    std::memset(&data, 0, sizeof data);
    std::memcpy(&data, &side.word.data, std::min(side.size, sizeof data));
    valid = side.valid;
    user = side.word.starts_frame;
}

template <typename Array> static bool same(const Array &a, const Array &b)
{
    return std::memcmp(a, b, sizeof a) == 0;
}

bool core_clock(core *c, const core_inputs *inputs)
{
    Vtop &top = c->ports();
    const core_outputs before = core_look(c);
    top.aresetn = !inputs->reset;
    top.s_axis_video_tvalid = inputs->valid;
    drive_video(top, inputs->word);
#if defined(READS_PLANES)
    offer(inputs->sides[SIDE_PLANE], top.s_axis_plane_tdata, top.s_axis_plane_tvalid,
          top.s_axis_plane_tuser);
#endif
#if defined(TEMPORAL)
    offer(inputs->sides[SIDE_MOTION], top.s_axis_motion_tdata, top.s_axis_motion_tvalid,
          top.s_axis_motion_tuser);
    offer(inputs->sides[SIDE_HISTORY], top.s_axis_history_tdata, top.s_axis_history_tvalid,
          top.s_axis_history_tuser);
    top.s_axis_history_tlast = inputs->sides[SIDE_HISTORY].word.ends_line;
    top.m_axis_history_tready = inputs->ready[OUT_HISTORY];
    top.odd_frame_i = inputs->settings.odd_frame;
    top.reset_history_i = inputs->settings.resets_history;
#endif
    top.m_axis_video_tready = inputs->ready[OUT_VIDEO];
    top.width_i = inputs->settings.width;
    top.height_i = inputs->settings.height;
    c->apply(inputs->settings);
    top.clear_faults_i = inputs->clear_faults;
    c->settle(top.aclk, false);
    const core_outputs after = core_look(c);
    c->settle(top.aclk, true);
    return before.ready == after.ready && same(before.side_ready, after.side_ready) &&
           same(before.valid, after.valid) && same(before.word, after.word);
}
