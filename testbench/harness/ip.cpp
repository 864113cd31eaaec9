// The glue between unjag_ip and its tests. The build defines VARIANT and the parameters' macros.
#include "ip.h"

#include "simulation.h"

struct ip_model : simulation {
    using simulation::simulation;
};

const char *const model_variant = VARIANT;
const bool model_same_clock = SAME_CLOCK;
const uint16_t model_reset_width = RESET_WIDTH, model_reset_height = RESET_HEIGHT;

ip_model *ip_open(uint32_t seed)
{
    return new ip_model(seed, nullptr);
}

void ip_close(ip_model *ip)
{
    delete ip;
}

ip_outputs ip_clock(ip_model *ip, const ip_inputs *in, bool video_edge, bool bus_edge)
{
    Vtop &top = ip->ports();
    top.aresetn = !in->video_reset;
    top.s_axis_video_tvalid = in->valid;
    drive_video(top, in->word);
    top.m_axis_video_tready = in->ready;
    top.s_axi_aresetn = !in->bus_reset;
    top.s_axi_awvalid = top.s_axi_wvalid = in->write;
    top.s_axi_arvalid = in->read;
    top.s_axi_awaddr = top.s_axi_araddr = static_cast<CData>(in->address);
    top.s_axi_wdata = in->data;
    top.s_axi_wstrb = 0xf;
    top.s_axi_bready = top.s_axi_rready = 1;

    top.s_axi_aclk = 0;
    ip->settle(top.aclk, false);
    top.s_axi_aclk = bus_edge;
    ip->settle(top.aclk, video_edge);

    return {top.s_axis_video_tready != 0,
            top.m_axis_video_tvalid != 0,
            beat_on(top.m_axis_video_tdata, top.m_axis_video_tuser, top.m_axis_video_tlast),
            top.s_axi_awready && top.s_axi_wready,
            top.s_axi_arready != 0,
            top.s_axi_bvalid || top.s_axi_rvalid,
            (top.s_axi_bvalid && top.s_axi_bresp) || (top.s_axi_rvalid && top.s_axi_rresp),
            top.irq != 0,
            top.s_axi_rdata};
}
