`timescale 1ns / 1ps

// A filter of colour alone between two AXI4-Stream Video ports.
// The defaults are the filter's own; it ignores the parameters of others.
// docs/cores.md is the guide for integrators.
module unjag_core #(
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

    // Taken in the clock that accepts a frame's first pixel.
    input logic [15:0] width_i,        // 16 to MaxWidth, and a multiple of PixelsPerClock
    input logic [15:0] height_i,       // at least 16
    input logic [11:0] threshold_i,    // in 4080ths: 408 is 0.1
    input logic        bypass_i,       // leaves the frame unfiltered, at the same latency
    input logic [15:0] keep_left_i,    // columns left to right - 1 of lines top to bottom - 1 are
    input logic [15:0] keep_top_i,     // left unfiltered; all 0 for none
    input logic [15:0] keep_right_i,
    input logic [15:0] keep_bottom_i,

    output logic [unjag_pkg::FaultBits-1:0] faults_o,       // each stays up until it is cleared
    input  logic [unjag_pkg::FaultBits-1:0] clear_faults_i
);

  if (unjag_pkg::reads_planes(Filter, Edges, unjag_pkg::PredicationOff) && !unjag_pkg::is_temporal(Filter)) begin : gen_error
    $error("unjag: this filter reads a plane, so it needs unjag_plane_core");
  end

  logic unused_ready;
  unjag_plane_core #(
      // BEGIN GENERATED rtl_pass color
      .Filter(Filter), .MaxWidth(MaxWidth), .Edges(Edges), .LocalContrast(LocalContrast), .ReachX(ReachX), .ReachY(ReachY),
      .DiagonalReach(DiagonalReach), .Corners(Corners), .Blend(Blend), .ThresholdMin(ThresholdMin), .Splitting(Splitting),
      .SolvedHeights(SolvedHeights), .Search(Search), .Subpixel(Subpixel), .Sharpness(Sharpness), .Detail(Detail), .Soft(Soft),
      .Gain(Gain), .LongEdges(LongEdges), .LongThreshold(LongThreshold), .Masked(Masked), .PixelsPerClock(PixelsPerClock),
      .Bits(Bits), .ColorSpace(ColorSpace)
      // END GENERATED
  ) u_core (
      .s_axis_plane_tdata(8'd0), .s_axis_plane_tvalid(1'b0), .s_axis_plane_tuser(1'b0),
      .s_axis_plane_tready(unused_ready), .*
  );

endmodule
