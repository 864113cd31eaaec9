`timescale 1ns / 1ps

// A filter of colour alone between two parallel video ports, each with a pixel enable. It cannot stall:
// picture and syncs come out together, in the source's timing. docs/display.md is the guide.
module unjag_display #(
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
    parameter int DeOnly = 0,  // find lines and frames from DE, for a source with no HSYNC; 0 or 1
    localparam int PortBits = PixelsPerClock * Bits
) (
    input logic clk_i,
    input logic rst_ni,  // synchronous

    // The leftmost pixel is in the lowest bits of each colour.
    input logic                pixel_en_i,  // the rest of this port is ignored while it is low
    input logic                de_i,        // active high
    input logic                hsync_i,     // either polarity
    input logic                vsync_i,     // either polarity
    input logic [PortBits-1:0] red_i,       // or Cr; unused in 4:2:2
    input logic [PortBits-1:0] green_i,     // or Y
    input logic [PortBits-1:0] blue_i,      // or Cb, or in 4:2:2 Cb and Cr in turn

    input logic [PixelsPerClock-1:0] keep_i,  // if Masked, leaves a pixel unfiltered

    output logic                pixel_en_o,  // the rest of this port holds while it is low
    output logic                de_o,
    output logic                hsync_o,
    output logic                vsync_o,
    output logic [PortBits-1:0] red_o,       // black while de_o is low
    output logic [PortBits-1:0] green_o,
    output logic [PortBits-1:0] blue_o,

    // Taken two clocks after a frame's first pixel, or with DeOnly its second. unjag_core describes them.
    input logic [11:0] threshold_i,
    input logic        bypass_i,
    input logic [15:0] keep_left_i,
    input logic [15:0] keep_top_i,
    input logic [15:0] keep_right_i,
    input logic [15:0] keep_bottom_i,

    output logic [unjag_pkg::FaultBits-1:0] faults_o,
    input  logic [unjag_pkg::FaultBits-1:0] clear_faults_i
);

  // BEGIN GENERATED rtl_config color
  localparam unjag_pkg::config_t Config =
        unjag_pkg::pack(unjag_pkg::SettingFilter, Filter) | unjag_pkg::pack(unjag_pkg::SettingMaxWidth, MaxWidth) |
        unjag_pkg::pack(unjag_pkg::SettingEdges, Edges) | unjag_pkg::pack(unjag_pkg::SettingLocalContrast, LocalContrast) |
        unjag_pkg::pack(unjag_pkg::SettingReachX, ReachX) | unjag_pkg::pack(unjag_pkg::SettingReachY, ReachY) |
        unjag_pkg::pack(unjag_pkg::SettingDiagonalReach, DiagonalReach) | unjag_pkg::pack(unjag_pkg::SettingCorners, Corners) |
        unjag_pkg::pack(unjag_pkg::SettingBlend, Blend) | unjag_pkg::pack(unjag_pkg::SettingThresholdMin, ThresholdMin) |
        unjag_pkg::pack(unjag_pkg::SettingSplitting, Splitting) | unjag_pkg::pack(unjag_pkg::SettingSolvedHeights, SolvedHeights) |
        unjag_pkg::pack(unjag_pkg::SettingSearch, Search) | unjag_pkg::pack(unjag_pkg::SettingSubpixel, Subpixel) |
        unjag_pkg::pack(unjag_pkg::SettingSharpness, Sharpness) | unjag_pkg::pack(unjag_pkg::SettingDetail, Detail) |
        unjag_pkg::pack(unjag_pkg::SettingSoft, Soft) | unjag_pkg::pack(unjag_pkg::SettingGain, Gain) |
        unjag_pkg::pack(unjag_pkg::SettingLongEdges, LongEdges) | unjag_pkg::pack(unjag_pkg::SettingLongThreshold, LongThreshold) |
        unjag_pkg::pack(unjag_pkg::SettingDepthThreshold, 655) | unjag_pkg::pack(unjag_pkg::SettingRelativeDepth, 0) |
        unjag_pkg::pack(unjag_pkg::SettingNormalThreshold, 6554) |
        unjag_pkg::pack(unjag_pkg::SettingPredication, unjag_pkg::PredicationOff) |
        unjag_pkg::pack(unjag_pkg::SettingPredicateThreshold, 655) | unjag_pkg::pack(unjag_pkg::SettingPredicationScale, 131072) |
        unjag_pkg::pack(unjag_pkg::SettingPredicationStrength, 26214) |
        unjag_video_pkg::pack_format(PixelsPerClock, Bits, ColorSpace);
  // END GENERATED
  localparam int PixelBits = unjag_video_pkg::pixel_bits(Config);
  localparam int BeatBits = unjag_video_pkg::beat_bits(Config);
  localparam logic [3*Bits-1:0] Black =
      ColorSpace == unjag_pkg::ColorSpaceRgb ? '0 : {{2{Bits'(128 << Bits - 8)}}, Bits'(16 << Bits - 8)};

  if (unjag_pkg::is_temporal(Filter)) begin : gen_error
    $error("unjag: this filter reads the previous frame, so it needs unjag_temporal_core");
  end else if (unjag_pkg::reads_planes(Filter, Edges, unjag_pkg::PredicationOff)) begin : gen_error
    $error("unjag: this filter reads a plane, so it needs unjag_plane_core");
  end
  if (DeOnly != 0 && DeOnly != 1) begin : gen_bad_de_only
    $error("unjag: DeOnly must be 0 or 1");
  end

  // The reset has a register of its own, since it reaches all over the chip.
  logic rst_nq, running;
  always_ff @(posedge clk_i) rst_nq <= rst_ni;
  assign running = rst_ni && rst_nq;

  logic [BeatBits-1:0] beat_in, beat_out_q;
  for (genvar lane = 0; lane < PixelsPerClock; lane++) begin : gen_lane
    localparam int At = lane * Bits;
    assign beat_in[lane*PixelBits+:PixelBits] = PixelBits'({red_i[At+:Bits], blue_i[At+:Bits], green_i[At+:Bits]});
    assign {red_o[At+:Bits], blue_o[At+:Bits], green_o[At+:Bits]} = (3 * Bits)'(beat_out_q[lane*PixelBits+:PixelBits]);
  end

  unjag_pkg::token_t token;
  logic [PixelsPerClock-1:0] mask;
  logic [BeatBits-1:0] pixel;
  logic [unjag_pkg::FaultBits-1:0] new_faults;
  logic frame_starts;
  unjag_timing_detector #(
      .Width(PixelsPerClock + BeatBits), .Lanes(PixelsPerClock), .MaxWidth(MaxWidth),
      .DrainLines(unjag_pkg::latency_lines(Config)), .DeOnly(DeOnly != 0)
  ) u_timing (
      .clk_i, .rst_ni, .enable_i(pixel_en_i), .de_i, .hsync_i, .vsync_i, .data_i({keep_i, beat_in}),
      .frame_starts_o(frame_starts), .token_o(token), .data_o({mask, pixel}), .faults_o(new_faults)
  );

  // Lines that come before any frame have no settings, and are bypassed.
  unjag_pkg::settings_t settings_q;
  always_ff @(posedge clk_i) begin
    if (frame_starts) begin
      settings_q <= {32'd0, threshold_i, bypass_i, keep_left_i, keep_top_i, keep_right_i, keep_bottom_i, 2'b00};
    end
    if (!rst_nq) settings_q.bypass <= 1'b1;
    faults_o <= running ? (faults_o & ~clear_faults_i) | new_faults : '0;
  end

  unjag_pkg::token_t late;
  logic [BeatBits-1:0] filtered, filtered_q;
  unjag_filter #(.Config(Config), .Masked(Masked)) u_filter (
      .clk_i, .rst_ni(rst_nq), .settings_i(settings_q), .token_i(token), .mask_i(mask), .pixel_i(pixel), .plane_i(8'd0),
      .token_o(late), .pixel_o(filtered)
  );

  // DE follows the input's whatever happens to the picture, so that a display keeps its lock. After a
  // reset the tokens' side bits are valid from the first pixel on, and the syncs wait for that.
  logic step_q, valid_q, de_q, hsync_q, vsync_q, in_picture_q;
  always_ff @(posedge clk_i) begin
    step_q <= running && late.step;
    valid_q <= running && (valid_q || late.pixel);
    {de_q, hsync_q, vsync_q} <= late.side & {unjag_pkg::pixel_with(late, '0), 2'b11};
    {in_picture_q, filtered_q} <= {!late.past, filtered};

    pixel_en_o <= rst_ni && step_q;
    if (!rst_ni) begin
      {de_o, beat_out_q} <= {1'b0, {PixelsPerClock{Black[PixelBits-1:0]}}};
      {hsync_o, vsync_o} <= pixel_en_i && DeOnly == 0 ? {hsync_i, vsync_i} : '0;
    end else if (step_q && valid_q) begin
      {de_o, hsync_o, vsync_o} <= {de_q, hsync_q, vsync_q};
      beat_out_q <= de_q && in_picture_q ? filtered_q : {PixelsPerClock{Black[PixelBits-1:0]}};
    end
  end

endmodule
