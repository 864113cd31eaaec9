`timescale 1ns / 1ps

// Any filter but the temporal ones, between two AXI4-Stream Video ports, with a third stream for the
// planes that some read. unjag_core describes the other ports.
module unjag_plane_core #(
    // BEGIN GENERATED rtl_parameters plane,config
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
    parameter int Packed = 0,  // deaa: the distances have 2 bits each, in one channel; 0 or 1
    parameter int DepthThreshold = 655,  // the least step of depth that is an edge; 1 to 65536 for up to 1
    parameter int RelativeDepth = 0,  // scale the threshold of depth by the nearer depth; 0 or 1
    parameter int NormalThreshold = 6554,  // the least turn of the normal that is an edge; 1 to 65536 for up to 1
    parameter int Predication = unjag_pkg::PredicationOff,  // how the predicate plane is read; 0 (off), 1 (steps), 2 (relative) or 3 (strength)
    parameter int PredicateThreshold = 655,  // the least step of the predicate that counts; 1 to 65536 for up to 1
    parameter int PredicationScale = 131072,  // multiplies the threshold under predication; 65536 to 327680 for 1 to 5
    parameter int PredicationStrength = 26214,  // the part of that threshold which a step takes off; 0 to 65536 for 0 to 1
    parameter int Metric = unjag_pkg::MetricNormal,  // sraa: how samples are found to be on one surface; 0 (normal), 1 (depth), 2 (plane) or 3 (id)
    parameter int Falloff = 128,  // sraa: how fast weights fall with the metric; 1 to 255
    parameter int DepthGain = 16,  // sraa: what depth counts for in the metric; 1 to 255
    parameter int Gaussian = 0,  // sraa: resolve by a narrow Gaussian, not a box; 0 or 1
    parameter int ViewTangent = 37837,  // sraa: the tangent of half the vertical field of view; 1 to 131072 for up to 2
    parameter int NearDepth = 0,  // sraa: from the eye to a depth of 0, in the unit of depth; 0 to 65536 for 0 to 1
    parameter int Samples = 4,  // directional: colour samples a pixel; 4 or 8
    parameter int Residual = 15729,  // directional: the misfit of a ramp above which a box is kept; 0 to 65536 for 0 to 1
    parameter int Masked = 0,  // a bit with each pixel says whether to keep it; 0 or 1
    parameter int PixelsPerClock = 1,  // the lanes of a beat; 1, 2 or 4
    parameter int Bits = 8,  // of a sample; 8, 10 or 12
    parameter int ColorSpace = unjag_pkg::ColorSpaceRgb,  // RGB in full range, or YCbCr in limited; 0 (rgb), 1 (ycbcr444) or 2 (ycbcr422)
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
        unjag_pkg::pack(unjag_pkg::SettingPacked, Packed) | unjag_pkg::pack(unjag_pkg::SettingDepthThreshold, DepthThreshold) |
        unjag_pkg::pack(unjag_pkg::SettingRelativeDepth, RelativeDepth) |
        unjag_pkg::pack(unjag_pkg::SettingNormalThreshold, NormalThreshold) |
        unjag_pkg::pack(unjag_pkg::SettingPredication, Predication) |
        unjag_pkg::pack(unjag_pkg::SettingPredicateThreshold, PredicateThreshold) |
        unjag_pkg::pack(unjag_pkg::SettingPredicationScale, PredicationScale) |
        unjag_pkg::pack(unjag_pkg::SettingPredicationStrength, PredicationStrength) |
        unjag_pkg::pack(unjag_pkg::SettingMetric, Metric) | unjag_pkg::pack(unjag_pkg::SettingFalloff, Falloff) |
        unjag_pkg::pack(unjag_pkg::SettingDepthGain, DepthGain) | unjag_pkg::pack(unjag_pkg::SettingGaussian, Gaussian) |
        unjag_pkg::pack(unjag_pkg::SettingViewTangent, ViewTangent) | unjag_pkg::pack(unjag_pkg::SettingNearDepth, NearDepth) |
        unjag_pkg::pack(unjag_pkg::SettingSamples, Samples) | unjag_pkg::pack(unjag_pkg::SettingResidual, Residual) |
        unjag_video_pkg::pack_format(PixelsPerClock, Bits, ColorSpace),
    // END GENERATED
    localparam int PlaneBits = unjag_pkg::plane_port_bits(Config),
    localparam int DataBits = unjag_video_pkg::tdata_bits(PixelsPerClock, Bits, ColorSpace)
) (
    input logic aclk,
    input logic aresetn,

    input  logic [           DataBits-1:0] s_axis_video_tdata,
    input  logic                           s_axis_video_tvalid,
    output logic                           s_axis_video_tready,
    input  logic [Masked*PixelsPerClock:0] s_axis_video_tuser,
    input  logic                           s_axis_video_tlast,

    // A word for each pixel, as in docs/planes.md. A filter without a plane never takes one.
    input  logic [PlaneBits-1:0] s_axis_plane_tdata,
    input  logic                 s_axis_plane_tvalid,
    output logic                 s_axis_plane_tready,
    input  logic                 s_axis_plane_tuser,   // a frame's first word

    output logic [DataBits-1:0] m_axis_video_tdata,
    output logic                m_axis_video_tvalid,
    input  logic                m_axis_video_tready,
    output logic                m_axis_video_tuser,
    output logic                m_axis_video_tlast,

    input logic [15:0] width_i,
    input logic [15:0] height_i,
    input logic [11:0] threshold_i,
    input logic        bypass_i,
    input logic [15:0] keep_left_i,
    input logic [15:0] keep_top_i,
    input logic [15:0] keep_right_i,
    input logic [15:0] keep_bottom_i,

    output logic [unjag_pkg::FaultBits-1:0] faults_o,
    input  logic [unjag_pkg::FaultBits-1:0] clear_faults_i
);

  localparam int BeatBits = unjag_video_pkg::beat_bits(Config);

  // The pipeline's reset has a register of its own, since it reaches all over the chip.
  logic rst_nq;
  always_ff @(posedge aclk) rst_nq <= aresetn;

  if (unjag_pkg::is_temporal(Filter)) begin : gen_error
    $error("unjag: this filter reads the previous frame, so it needs unjag_temporal_core");
  end

  unjag_pkg::token_t token, out_token;
  unjag_pkg::settings_t settings;
  logic [PixelsPerClock-1:0] mask;
  logic [BeatBits-1:0] pixel;
  logic [PlaneBits-1:0] plane;
  logic [unjag_pkg::FaultBits-1:0] new_faults;
  logic room, unused_padding;
  assign unused_padding = ^s_axis_video_tdata;
  unjag_stream_in #(
      .MaxWidth(MaxWidth), .DrainLines(unjag_pkg::latency_lines(Config)), .Lanes(PixelsPerClock), .PixelBits(BeatBits),
      .HasPlane(unjag_pkg::plane_stream_bits(Config) != 0), .PlaneBits(PlaneBits), .Masked(Masked != 0)
  ) u_stream_in (
      .clk_i(aclk), .rst_ni(aresetn), .valid_i(s_axis_video_tvalid), .ready_o(s_axis_video_tready),
      .sof_i(s_axis_video_tuser[0]), .eol_i(s_axis_video_tlast), .mask_i(PixelsPerClock'({PixelsPerClock'(0), s_axis_video_tuser} >> 1)),
      .pixel_i(s_axis_video_tdata[BeatBits-1:0]),
      .settings_i({width_i, height_i, threshold_i, bypass_i, keep_left_i, keep_top_i, keep_right_i, keep_bottom_i, 2'b00}),
      .plane_valid_i(s_axis_plane_tvalid), .plane_ready_o(s_axis_plane_tready), .plane_sof_i(s_axis_plane_tuser),
      .plane_i(s_axis_plane_tdata), .hold_i(1'b0), .room_i(room), .token_o(token), .mask_o(mask), .pixel_o(pixel),
      .plane_o(plane), .settings_o(settings), .faults_o(new_faults)
  );
  always_ff @(posedge aclk) faults_o <= aresetn ? (faults_o & ~clear_faults_i) | new_faults : '0;

  logic [BeatBits-1:0] out_pixel, out_beat;
  unjag_filter #(.Config(Config), .Masked(Masked)) u_filter (
      .clk_i(aclk), .rst_ni(rst_nq), .settings_i(settings), .token_i(token), .mask_i(mask), .pixel_i(pixel), .plane_i(plane),
      .token_o(out_token), .pixel_o(out_pixel)
  );
  unjag_stream_out #(.Width(BeatBits), .Slack(unjag_pkg::MaxPipelineClocks + Masked * unjag_pkg::ColumnClocks)) u_stream_out (
      .clk_i(aclk), .rst_ni(aresetn), .live_i(rst_nq), .token_i(out_token), .data_i(out_pixel), .room_o(room),
      .valid_o(m_axis_video_tvalid), .ready_i(m_axis_video_tready), .sof_o(m_axis_video_tuser),
      .eol_o(m_axis_video_tlast), .data_o(out_beat)
  );
  assign m_axis_video_tdata = DataBits'(out_beat);

endmodule
