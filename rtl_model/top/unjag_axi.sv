`timescale 1ns / 1ps

// unjag_ip on one clock, with no interrupt and only the registers that unjag_registers has.
module unjag_axi #(
    // BEGIN GENERATED rtl_parameters color,more
    parameter int Filter = unjag_pkg::FilterSmaa,
    parameter int MaxWidth = 1920,  // the depth of every line buffer; 16 to 65535
    parameter int Edges = unjag_pkg::default_setting(Filter, unjag_pkg::SettingEdges),  // a sum of unjag_pkg::Edges*
    parameter int LocalContrast = unjag_pkg::default_setting(Filter, unjag_pkg::SettingLocalContrast),  // drop an edge beside one over twice as strong; 0 or 1
    parameter int ReachX = unjag_pkg::default_setting(Filter, unjag_pkg::SettingReachX),  // pixels searched left and right; 1 to 64
    parameter int ReachY = 16,  // pixels searched up and down, at a line buffer each; 1 to 64
    parameter int DiagonalReach = 8,  // pixels searched along diagonals, within the vertical reach; 0 to 16
    parameter int Corners = 1,  // keep corners sharp; 0 or 1
    parameter int Blend = unjag_pkg::BlendLinear,  // mix in linear light, or as stored; 0 (linear) or 1 (gamma)
    parameter int ThresholdMin = unjag_pkg::default_setting(Filter, unjag_pkg::SettingThresholdMin),  // the floor under a threshold that follows brightness; 0 to 65536 for 0 to 1
    parameter int Splitting = unjag_pkg::default_setting(Filter, unjag_pkg::SettingSplitting),  // end a run where its contrast changes sign; 0 or 1
    parameter int SolvedHeights = unjag_pkg::default_setting(Filter, unjag_pkg::SettingSolvedHeights),  // place the silhouette by the colours at each step; 0 or 1
    parameter int Search = 12,  // fxaa: the preset of FXAA's search along an edge; 10, 12, 29 or 39
    parameter int Subpixel = 49152,  // fxaa: how far single pixels are softened; 0 to 65536 for 0 to 1
    parameter int Sharpness = 8,  // fxaa-console: how closely the blur follows an edge; 2, 4 or 8
    parameter int Detail = 0,  // fxaa-console: soften single pixels too; 0 or 1
    parameter int Soft = 0,  // dlaa: DLAA's softer variant; 0 or 1
    parameter int Gain = 3,  // dlaa: how strongly a short edge is blurred; 1 to 8
    parameter int LongEdges = 1,  // dlaa: run the pass for long edges; 0 or 1
    parameter int LongThreshold = 13107,  // dlaa: how far one axis must lead for a long edge; 0 to 65536 for 0 to 1
    parameter int Masked = 0,  // a bit with each pixel says whether to keep it; 0 or 1
    parameter int PixelsPerClock = 1,  // the lanes of a beat; 1, 2 or 4
    parameter int Bits = 8,  // of a sample; 8, 10 or 12
    parameter int ColorSpace = unjag_pkg::ColorSpaceRgb,  // RGB in full range, or YCbCr in limited; 0 (rgb), 1 (ycbcr444) or 2 (ycbcr422)
    // END GENERATED
    localparam int DataBits = unjag_video_pkg::tdata_bits(PixelsPerClock, Bits, ColorSpace)
) (
    input logic aclk,
    input logic aresetn,  // synchronous

    input  logic [           DataBits-1:0] s_axis_video_tdata,   // as in UG934; for 8-bit RGB, red 23:16, blue 15:8, green 7:0
    input  logic                           s_axis_video_tvalid,
    output logic                           s_axis_video_tready,
    input  logic [Masked*PixelsPerClock:0] s_axis_video_tuser,   // a frame's first beat; if Masked, a bit above keeps each pixel
    input  logic                           s_axis_video_tlast,   // a line's last beat

    output logic [DataBits-1:0] m_axis_video_tdata,
    output logic                m_axis_video_tvalid,
    input  logic                m_axis_video_tready,
    output logic                m_axis_video_tuser,
    output logic                m_axis_video_tlast,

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

  localparam int AddressBits = $clog2(4 * unjag_registers_pkg::Registers);

  // Any address past those registers becomes one that unjag_ip lacks too, and gets SLVERR.
  function automatic logic [7:0] narrowed(input logic [7:0] address);
    narrowed = {address[7:AddressBits] != '0, 7'(address[AddressBits-1:0])};
  endfunction

  logic unused_irq;
  unjag_ip #(
      // BEGIN GENERATED rtl_pass color,more
      .Filter(Filter), .MaxWidth(MaxWidth), .Edges(Edges), .LocalContrast(LocalContrast), .ReachX(ReachX), .ReachY(ReachY),
      .DiagonalReach(DiagonalReach), .Corners(Corners), .Blend(Blend), .ThresholdMin(ThresholdMin), .Splitting(Splitting),
      .SolvedHeights(SolvedHeights), .Search(Search), .Subpixel(Subpixel), .Sharpness(Sharpness), .Detail(Detail), .Soft(Soft),
      .Gain(Gain), .LongEdges(LongEdges), .LongThreshold(LongThreshold), .Masked(Masked), .PixelsPerClock(PixelsPerClock),
      .Bits(Bits), .ColorSpace(ColorSpace),
      // END GENERATED
      .ResetWidth(0), .ResetHeight(0), .SameClock(1)
  ) u_ip (
      .s_axi_aclk(aclk), .s_axi_aresetn(aresetn), .s_axi_awaddr(narrowed(s_axi_awaddr)),
      .s_axi_araddr(narrowed(s_axi_araddr)), .irq(unused_irq), .*
  );

endmodule
