`timescale 1ns / 1ps

// unjag_display, for a source with syncs and a beat on every clock, and no mask.
module unjag_parallel #(
    // BEGIN GENERATED rtl_parameters color,unmasked,more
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
    parameter int PixelsPerClock = 1,  // the lanes of a beat; 1, 2 or 4
    parameter int Bits = 8,  // of a sample; 8, 10 or 12
    parameter int ColorSpace = unjag_pkg::ColorSpaceRgb,  // RGB in full range, or YCbCr in limited; 0 (rgb), 1 (ycbcr444) or 2 (ycbcr422)
    // END GENERATED
    localparam int PortBits = PixelsPerClock * Bits
) (
    input logic clk_i,   // the pixel clock
    input logic rst_ni,  // synchronous

    // The leftmost pixel is in the lowest bits of each colour.
    input logic                de_i,     // active high
    input logic                hsync_i,  // either polarity
    input logic                vsync_i,  // either polarity
    input logic [PortBits-1:0] red_i,    // or Cr; unused in 4:2:2
    input logic [PortBits-1:0] green_i,  // or Y
    input logic [PortBits-1:0] blue_i,   // or Cb, or in 4:2:2 Cb and Cr in turn

    output logic                de_o,
    output logic                hsync_o,
    output logic                vsync_o,
    output logic [PortBits-1:0] red_o,    // black while de_o is low
    output logic [PortBits-1:0] green_o,
    output logic [PortBits-1:0] blue_o,

    // Taken two clocks after a frame's first pixel.
    input logic [11:0] threshold_i,
    input logic        bypass_i,
    input logic [15:0] keep_left_i,
    input logic [15:0] keep_top_i,
    input logic [15:0] keep_right_i,
    input logic [15:0] keep_bottom_i,

    output logic [unjag_pkg::FaultBits-1:0] faults_o,
    input  logic [unjag_pkg::FaultBits-1:0] clear_faults_i
);

  logic unused_enable;
  unjag_display #(
      // BEGIN GENERATED rtl_pass color,unmasked
      .Filter(Filter), .MaxWidth(MaxWidth), .Edges(Edges), .LocalContrast(LocalContrast), .ReachX(ReachX), .ReachY(ReachY),
      .DiagonalReach(DiagonalReach), .Corners(Corners), .Blend(Blend), .ThresholdMin(ThresholdMin), .Splitting(Splitting),
      .SolvedHeights(SolvedHeights), .Search(Search), .Subpixel(Subpixel), .Sharpness(Sharpness), .Detail(Detail), .Soft(Soft),
      .Gain(Gain), .LongEdges(LongEdges), .LongThreshold(LongThreshold), .PixelsPerClock(PixelsPerClock), .Bits(Bits),
      .ColorSpace(ColorSpace)
      // END GENERATED
  ) u_display (
      .pixel_en_i(1'b1), .pixel_en_o(unused_enable), .keep_i({PixelsPerClock{1'b0}}), .*
  );

endmodule
