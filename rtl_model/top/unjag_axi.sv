// unjag_core, with its settings and flags in AXI4-Lite registers on the same clock.
module unjag_axi #(
    parameter int Filter = unjag_pkg::FilterSmaa,
    parameter int MaxWidth = 1920,
    parameter int Edges = unjag_pkg::default_edges(Filter),
    parameter int LocalContrast = Filter == unjag_pkg::FilterSmaa ? 1 : 0,
    parameter int ReachX = unjag_pkg::default_reach(Filter),
    parameter int ReachY = 16,
    parameter int DiagonalReach = 8,
    parameter int Corners = 1,
    parameter int Blend = unjag_pkg::BlendLinear,
    parameter int ThresholdMin = unjag_pkg::default_threshold_min(Filter),
    parameter int Splitting = Filter == unjag_pkg::FilterMlaaEdge ? 1 : 0,
    parameter int SolvedHeights = Filter == unjag_pkg::FilterMlaaEdge ? 1 : 0,
    parameter int Search = 12,
    parameter int Subpixel = 49152,
    parameter int Sharpness = 8,
    parameter int Detail = 0,
    parameter int Soft = 0,
    parameter int Gain = 3,
    parameter int LongEdges = 1,
    parameter int LongThreshold = 13107
) (
    input logic aclk,
    input logic aresetn,  // synchronous

    input  logic [23:0] s_axis_video_tdata,   // red 23:16, blue 15:8, green 7:0
    input  logic        s_axis_video_tvalid,
    output logic        s_axis_video_tready,
    input  logic        s_axis_video_tuser,   // a frame's first pixel
    input  logic        s_axis_video_tlast,   // a line's last pixel

    output logic [23:0] m_axis_video_tdata,
    output logic        m_axis_video_tvalid,
    input  logic        m_axis_video_tready,
    output logic        m_axis_video_tuser,
    output logic        m_axis_video_tlast,

    input  logic [ 7:0] s_axi_awaddr,
    input  logic        s_axi_awvalid,
    output logic        s_axi_awready,
    input  logic [31:0] s_axi_wdata,
    input  logic [ 3:0] s_axi_wstrb,
    input  logic        s_axi_wvalid,
    output logic        s_axi_wready,
    output logic [ 1:0] s_axi_bresp,
    output logic        s_axi_bvalid,
    input  logic        s_axi_bready,
    input  logic [ 7:0] s_axi_araddr,
    input  logic        s_axi_arvalid,
    output logic        s_axi_arready,
    output logic [31:0] s_axi_rdata,
    output logic [ 1:0] s_axi_rresp,
    output logic        s_axi_rvalid,
    input  logic        s_axi_rready
);

  logic [15:0] width, height, keep_left, keep_top, keep_right, keep_bottom;
  logic [11:0] threshold;
  logic bypass;
  logic [unjag_pkg::FaultBits-1:0] faults, clear_faults;

  unjag_registers #(
      .Filter(Filter), .MaxWidth(MaxWidth), .ReachY(ReachY), .Search(Search), .LongEdges(LongEdges)
  ) u_registers (
      .aclk, .aresetn,
      .s_axi_awaddr, .s_axi_awvalid, .s_axi_awready, .s_axi_wdata, .s_axi_wstrb, .s_axi_wvalid,
      .s_axi_wready, .s_axi_bresp, .s_axi_bvalid, .s_axi_bready, .s_axi_araddr, .s_axi_arvalid,
      .s_axi_arready, .s_axi_rdata, .s_axi_rresp, .s_axi_rvalid, .s_axi_rready,
      .width_o(width), .height_o(height), .threshold_o(threshold), .bypass_o(bypass),
      .keep_left_o(keep_left), .keep_top_o(keep_top), .keep_right_o(keep_right),
      .keep_bottom_o(keep_bottom), .faults_i(faults), .clear_faults_o(clear_faults)
  );

  unjag_core #(
      .Filter(Filter), .MaxWidth(MaxWidth), .Edges(Edges), .LocalContrast(LocalContrast),
      .ReachX(ReachX), .ReachY(ReachY), .DiagonalReach(DiagonalReach), .Corners(Corners),
      .Blend(Blend), .ThresholdMin(ThresholdMin), .Splitting(Splitting),
      .SolvedHeights(SolvedHeights), .Search(Search), .Subpixel(Subpixel), .Sharpness(Sharpness),
      .Detail(Detail), .Soft(Soft), .Gain(Gain), .LongEdges(LongEdges),
      .LongThreshold(LongThreshold)
  ) u_core (
      .aclk, .aresetn,
      .s_axis_video_tdata, .s_axis_video_tvalid, .s_axis_video_tready, .s_axis_video_tuser,
      .s_axis_video_tlast, .m_axis_video_tdata, .m_axis_video_tvalid, .m_axis_video_tready,
      .m_axis_video_tuser, .m_axis_video_tlast,
      .width_i(width), .height_i(height), .threshold_i(threshold), .bypass_i(bypass),
      .keep_left_i(keep_left), .keep_top_i(keep_top), .keep_right_i(keep_right),
      .keep_bottom_i(keep_bottom), .faults_o(faults), .clear_faults_i(clear_faults)
  );

endmodule
