`timescale 1ns / 1ps

// TAA, SMAA T2x or SMAA 4x between two AXI4-Stream Video ports. It holds no frame: it emits what the
// next frame needs of this one, and reads that back. unjag_core describes the other ports.
module unjag_temporal_core #(
    // BEGIN GENERATED rtl_parameters temporal,config
    parameter int Filter = unjag_pkg::FilterTaa,
    parameter int MaxWidth = 1920,  // the depth of every line buffer; 16 to 65535
    parameter int Edges = unjag_pkg::default_setting(Filter, unjag_pkg::SettingEdges),  // a sum of unjag_pkg::Edges*
    parameter int LocalContrast = 1,  // drop an edge beside one over twice as strong; 0 or 1
    parameter int ReachX = unjag_pkg::default_setting(Filter, unjag_pkg::SettingReachX),  // pixels searched left and right; 1 to 64
    parameter int ReachY = 16,  // pixels searched up and down, at a line buffer each; 1 to 64
    parameter int DiagonalReach = 8,  // pixels searched along diagonals, within the vertical reach; 0 to 16
    parameter int Corners = 1,  // keep corners sharp; 0 or 1
    parameter int Blend = unjag_pkg::BlendLinear,  // mix in linear light, or as stored; 0 (linear) or 1 (gamma)
    parameter int ThresholdMin = unjag_pkg::default_setting(Filter, unjag_pkg::SettingThresholdMin),  // the floor under a threshold that follows brightness; 0 to 65536 for 0 to 1
    parameter int MotionLimit = 8,  // pixels a frame that are followed; 1 to 16
    parameter int Reject = unjag_pkg::RejectSpeed,  // taa: the change that drops the previous sample; 0 (speed), 1 (depth) or 2 (color)
    parameter int SpeedGain = 65536,  // taa: the loss for each pixel of change in speed; 0 to 1048576 for 0 to 16
    parameter int Quincunx = 0,  // taa: weigh five samples, not two; 0 or 1
    parameter int Masked = 0,  // a bit with each pixel says whether to keep it; 0 or 1
    localparam unjag_pkg::config_t Config =
        unjag_pkg::pack(unjag_pkg::SettingFilter, Filter) | unjag_pkg::pack(unjag_pkg::SettingMaxWidth, MaxWidth) |
        unjag_pkg::pack(unjag_pkg::SettingEdges, Edges) | unjag_pkg::pack(unjag_pkg::SettingLocalContrast, LocalContrast) |
        unjag_pkg::pack(unjag_pkg::SettingReachX, ReachX) | unjag_pkg::pack(unjag_pkg::SettingReachY, ReachY) |
        unjag_pkg::pack(unjag_pkg::SettingDiagonalReach, DiagonalReach) | unjag_pkg::pack(unjag_pkg::SettingCorners, Corners) |
        unjag_pkg::pack(unjag_pkg::SettingBlend, Blend) | unjag_pkg::pack(unjag_pkg::SettingThresholdMin, ThresholdMin) |
        unjag_pkg::pack(unjag_pkg::SettingMotionLimit, MotionLimit) | unjag_pkg::pack(unjag_pkg::SettingReject, Reject) |
        unjag_pkg::pack(unjag_pkg::SettingSpeedGain, SpeedGain) | unjag_pkg::pack(unjag_pkg::SettingQuincunx, Quincunx),
    // END GENERATED
    localparam int PlaneBits = unjag_pkg::plane_port_bits(Config),
    localparam int MotionBits = unjag_pkg::motion_stream_bits(Config)
) (
    input logic aclk,
    input logic aresetn,

    input  logic [    23:0] s_axis_video_tdata,
    input  logic            s_axis_video_tvalid,
    output logic            s_axis_video_tready,
    input  logic [Masked:0] s_axis_video_tuser,
    input  logic            s_axis_video_tlast,

    // SMAA 4x: each pixel's second sample. The others never take a word.
    input  logic [PlaneBits-1:0] s_axis_plane_tdata,
    input  logic                 s_axis_plane_tvalid,
    output logic                 s_axis_plane_tready,
    input  logic                 s_axis_plane_tuser,

    // Each pixel's velocity, x lowest, and above it the depth if that rejects. It is taken in step
    // with the output.
    input  logic [MotionBits-1:0] s_axis_motion_tdata,
    input  logic                  s_axis_motion_tvalid,
    output logic                  s_axis_motion_tready,
    input  logic                  s_axis_motion_tuser,

    // The previous frame's m_axis_history. It is taken ahead of the output, by more lines than unjag_pkg::motion_limit.
    input  logic [39:0] s_axis_history_tdata,
    input  logic        s_axis_history_tvalid,
    output logic        s_axis_history_tready,
    input  logic        s_axis_history_tuser,
    input  logic        s_axis_history_tlast,

    output logic [23:0] m_axis_video_tdata,
    output logic        m_axis_video_tvalid,
    input  logic        m_axis_video_tready,
    output logic        m_axis_video_tuser,
    output logic        m_axis_video_tlast,

    output logic [39:0] m_axis_history_tdata,  // the tag 35:24, and the pixel before it is blended in time
    output logic        m_axis_history_tvalid,
    input  logic        m_axis_history_tready,
    output logic        m_axis_history_tuser,
    output logic        m_axis_history_tlast,

    input logic [15:0] width_i,
    input logic [15:0] height_i,
    input logic [11:0] threshold_i,
    input logic        bypass_i,
    input logic [15:0] keep_left_i,
    input logic [15:0] keep_top_i,
    input logic [15:0] keep_right_i,
    input logic [15:0] keep_bottom_i,
    input logic        odd_frame_i,      // which jitter the frame has
    input logic        reset_history_i,  // at the first frame and at a cut: it comes out unblended

    output logic [unjag_temporal_pkg::FaultBits-1:0] faults_o,
    input  logic [unjag_temporal_pkg::FaultBits-1:0] clear_faults_i
);

  localparam int PixelBits = unjag_pkg::PixelBits;
  localparam int TexelBits = unjag_temporal_pkg::TexelBits;
  localparam int ResultBits = unjag_video_pkg::result_bits(Config);
  localparam int Limit = unjag_pkg::motion_limit(Filter, MotionLimit, ReachY);

  if (!unjag_pkg::is_temporal(Filter)) begin : gen_error
    $error("unjag: Filter must be one that reads the previous frame");
  end

  logic rst_nq;
  always_ff @(posedge aclk) rst_nq <= aresetn;

  // ---- The first half, within the frame ----
  //
  // It filters kept pixels too, since the history must be as if there were none. So it hands on whether
  // each is kept, and with SMAA the pixel as it went in above the filtered one.

  unjag_pkg::token_t token, filtered_token;
  unjag_pkg::settings_t spatial_settings;
  logic [PixelBits-1:0] pixel;
  logic [ResultBits-1:0] filtered, queued;
  logic [PlaneBits-1:0] plane;
  logic [unjag_pkg::FaultBits-1:0] spatial_faults;
  logic mask, waiting_q, room, room_q, queued_valid, queued_ready, queued_sof, queued_eol, queued_keep;
  unjag_stream_in #(
      .MaxWidth(MaxWidth), .DrainLines(unjag_pkg::latency_lines(Config)),
      .HasPlane(unjag_pkg::plane_stream_bits(Config) != 0), .PlaneBits(PlaneBits), .Masked(Masked != 0)
  ) u_stream_in (
      .clk_i(aclk), .rst_ni(aresetn), .valid_i(s_axis_video_tvalid), .ready_o(s_axis_video_tready),
      .sof_i(s_axis_video_tuser[0]), .eol_i(s_axis_video_tlast), .mask_i(s_axis_video_tuser[Masked]), .pixel_i(s_axis_video_tdata),
      .settings_i({width_i, height_i, threshold_i, bypass_i, keep_left_i, keep_top_i, keep_right_i, keep_bottom_i,
                   odd_frame_i, reset_history_i}),
      .plane_valid_i(s_axis_plane_tvalid), .plane_ready_o(s_axis_plane_tready), .plane_sof_i(s_axis_plane_tuser),
      .plane_i(s_axis_plane_tdata), .hold_i(waiting_q), .room_i(room_q), .token_o(token), .mask_o(mask), .pixel_o(pixel),
      .plane_o(plane), .settings_o(spatial_settings), .faults_o(spatial_faults)
  );
  unjag_filter #(.Config(Config), .Masked(Masked)) u_filter (
      .clk_i(aclk), .rst_ni(rst_nq), .settings_i(spatial_settings), .token_i(token), .mask_i(mask), .pixel_i(pixel), .plane_i(plane),
      .token_o(filtered_token), .pixel_o(filtered)
  );
  // The FIFO lies across the chip from the framer, so its room has a register on the way.
  always_ff @(posedge aclk) room_q <= aresetn && room;
  unjag_stream_out #(.Width(1 + ResultBits), .Slack(unjag_pkg::MaxPipelineClocks + Masked * unjag_pkg::ColumnClocks + 1)) u_between (
      .clk_i(aclk), .rst_ni(aresetn), .live_i(rst_nq), .token_i(filtered_token), .data_i({filtered_token.keep, filtered}),
      .room_o(room), .valid_o(queued_valid), .ready_i(queued_ready), .sof_o(queued_sof), .eol_o(queued_eol),
      .data_o({queued_keep, queued})
  );

  // ---- The handover. A frame's settings wait in the first half until the second is empty. ----

  localparam int SettleClocks = unjag_pkg::is_smaa(Filter) ? unjag_temporal_pkg::SpeedScaleClocks : 2;

  unjag_pkg::token_t second_token, out_token;
  unjag_pkg::settings_t settings_q;
  logic busy_q, released_q, done_q, begins;
  logic [SettleClocks-1:0] settling_q;
  assign begins = unjag_pkg::starts_frame(second_token);
  always_ff @(posedge aclk) begin
    if (!rst_nq) begin
      {waiting_q, busy_q, released_q, done_q, settling_q} <= '0;
    end else begin
      waiting_q <= unjag_pkg::starts_frame(token) || waiting_q && !begins;
      busy_q <= busy_q ? !done_q : waiting_q;
      settling_q <= {settling_q[SettleClocks-2:0], waiting_q && !busy_q};
      released_q <= settling_q[SettleClocks-1] || released_q && !begins;
      done_q <= out_token.pixel && out_token.past && out_token.last;
    end
    if (!busy_q) settings_q <= spatial_settings;
  end

  // ---- The second half, from frame to frame. The one line that drains it only signals the frame's end. ----

  unjag_pkg::token_t framed_token;
  unjag_pkg::settings_t unused_settings;
  logic [ResultBits-1:0] second_pixel;
  logic [PixelBits-1:0] second_pixel_q, shown_q;
  logic [MotionBits-1:0] motion, motion_q;
  logic [unjag_pkg::FaultBits-1:0] motion_faults;
  logic second_keep, second_room;
  unjag_stream_in #(
      .MaxWidth(MaxWidth), .DrainLines(1), .PixelBits(ResultBits), .HasPlane(1'b1), .PlaneBits(MotionBits), .Masked(1'b1)
  ) u_motion (
      .clk_i(aclk), .rst_ni(aresetn), .valid_i(queued_valid), .ready_o(queued_ready), .sof_i(queued_sof), .mask_i(queued_keep),
      .eol_i(queued_eol), .pixel_i(queued), .settings_i(spatial_settings), .plane_valid_i(s_axis_motion_tvalid),
      .plane_ready_o(s_axis_motion_tready), .plane_sof_i(s_axis_motion_tuser), .plane_i(s_axis_motion_tdata),
      .hold_i(!released_q), .room_i(second_room), .token_o(framed_token), .mask_o(second_keep), .pixel_o(second_pixel),
      .plane_o(motion), .settings_o(unused_settings), .faults_o(motion_faults)
  );
  always_comb begin
    second_token = framed_token;
    second_token.keep = second_keep;
  end

  logic write, write_first, write_last, line_read, video_room, history_room, blends, history_fault;
  logic [TexelBits-1:0] texel;
  unjag_history_prefetch #(.Limit(Limit)) u_prefetch (
      .clk_i(aclk), .rst_ni(aresetn), .valid_i(s_axis_history_tvalid), .ready_o(s_axis_history_tready),
      .sof_i(s_axis_history_tuser), .eol_i(s_axis_history_tlast), .texel_i(s_axis_history_tdata[TexelBits-1:0]),
      .write_o(write), .write_first_o(write_first), .write_last_o(write_last), .texel_o(texel),
      .width_i(settings_q.width), .height_i(settings_q.height), .resets_i(settings_q.resets_history),
      .token_i(second_token), .line_read_i(line_read && rst_nq), .done_i(done_q), .room_i(video_room && history_room),
      .room_o(second_room), .blends_o(blends), .fault_o(history_fault)
  );

  unjag_pkg::token_t kept_token, history_token;
  unjag_token_delay u_token (.clk_i(aclk), .rst_ni(rst_nq), .token_i(second_token), .token_o(kept_token));
  always_ff @(posedge aclk) begin
    {second_pixel_q, motion_q} <= {second_pixel[PixelBits-1:0], motion};
    shown_q <= second_token.keep ? second_pixel[ResultBits-1-:PixelBits] : second_pixel[PixelBits-1:0];
  end

  unjag_pkg::token_t blend_token;
  always_comb begin
    blend_token = kept_token;
    blend_token.keep = kept_token.keep || !blends;
  end

  logic [PixelBits-1:0] out_pixel;
  logic [TexelBits-1:0] history;
  unjag_temporal #(.Config(unjag_pkg::own_settings(Config)), .Limit(Limit)) u_temporal (
      .clk_i(aclk), .rst_ni(rst_nq), .settings_i(settings_q), .new_settings_i(settling_q[0]), .write_i(write),
      .write_first_i(write_first), .write_last_i(write_last), .texel_i(texel), .line_read_o(line_read),
      .token_i(blend_token), .pixel_i(second_pixel_q), .shown_i(shown_q), .motion_i(motion_q), .history_token_o(history_token),
      .history_o(history), .token_o(out_token), .pixel_o(out_pixel)
  );

  unjag_stream_out #(.Slack(unjag_temporal_pkg::PipelineClocks)) u_video (
      .clk_i(aclk), .rst_ni(aresetn), .live_i(rst_nq), .token_i(out_token), .data_i(out_pixel), .room_o(video_room),
      .valid_o(m_axis_video_tvalid), .ready_i(m_axis_video_tready), .sof_o(m_axis_video_tuser),
      .eol_o(m_axis_video_tlast), .data_o(m_axis_video_tdata)
  );
  unjag_stream_out #(.Width(TexelBits), .Slack(unjag_temporal_pkg::PipelineClocks)) u_history (
      .clk_i(aclk), .rst_ni(aresetn), .live_i(rst_nq), .token_i(history_token), .data_i(history), .room_o(history_room),
      .valid_o(m_axis_history_tvalid), .ready_i(m_axis_history_tready), .sof_o(m_axis_history_tuser),
      .eol_o(m_axis_history_tlast), .data_o(m_axis_history_tdata[TexelBits-1:0])
  );
  assign m_axis_history_tdata[39:TexelBits] = '0;

  // The second half meets no fault of framing that the first has not flagged.
  logic unused_bits;
  assign unused_bits = ^{s_axis_history_tdata[39:TexelBits], motion_faults};

  logic [unjag_temporal_pkg::FaultBits-1:0] new_faults;
  assign new_faults[unjag_pkg::FaultBits-1:0] = spatial_faults;
  assign new_faults[unjag_temporal_pkg::FaultMotion] = motion_faults[unjag_pkg::FaultPlane];
  assign new_faults[unjag_temporal_pkg::FaultHistory] = history_fault;
  always_ff @(posedge aclk) faults_o <= aresetn ? (faults_o & ~clear_faults_i) | new_faults : '0;

endmodule
