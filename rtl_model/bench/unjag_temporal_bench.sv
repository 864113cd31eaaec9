`timescale 1ns / 1ps

// As unjag_bench, for unjag_temporal_core. It checks both outputs.
module unjag_temporal_bench #(
    parameter int MaxPixels = 1920 * 1080,
    // BEGIN GENERATED rtl_parameters temporal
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
    parameter int Masked = 0  // a bit with each pixel says whether to keep it; 0 or 1
    // END GENERATED
);

  // BEGIN GENERATED rtl_config temporal
  localparam unjag_pkg::config_t Config =
        unjag_pkg::pack(unjag_pkg::SettingFilter, Filter) | unjag_pkg::pack(unjag_pkg::SettingMaxWidth, MaxWidth) |
        unjag_pkg::pack(unjag_pkg::SettingEdges, Edges) | unjag_pkg::pack(unjag_pkg::SettingLocalContrast, LocalContrast) |
        unjag_pkg::pack(unjag_pkg::SettingReachX, ReachX) | unjag_pkg::pack(unjag_pkg::SettingReachY, ReachY) |
        unjag_pkg::pack(unjag_pkg::SettingDiagonalReach, DiagonalReach) | unjag_pkg::pack(unjag_pkg::SettingCorners, Corners) |
        unjag_pkg::pack(unjag_pkg::SettingBlend, Blend) | unjag_pkg::pack(unjag_pkg::SettingThresholdMin, ThresholdMin) |
        unjag_pkg::pack(unjag_pkg::SettingMotionLimit, MotionLimit) | unjag_pkg::pack(unjag_pkg::SettingReject, Reject) |
        unjag_pkg::pack(unjag_pkg::SettingSpeedGain, SpeedGain) | unjag_pkg::pack(unjag_pkg::SettingQuincunx, Quincunx);
  // END GENERATED
  localparam bit ReadsPlane = unjag_pkg::plane_stream_bits(Config) != 0;
  localparam int Video = 0, Plane = 1, Motion = 2, History = 3;

  logic [15:0] frame[3];  // width, height, threshold
  logic in_time[2];  // odd frame, reset history
  logic [25:0] stimulus[MaxPixels], expected[MaxPixels];
  logic [unjag_pkg::plane_port_bits(Config)-1:0] plane[MaxPixels];
  logic [unjag_pkg::motion_stream_bits(Config)-1:0] motion[MaxPixels];
  logic [39:0] previous[MaxPixels];
  logic [41:0] history[MaxPixels];
  logic [15:0] rectangle[4];  // left, top, right, bottom; its file is optional
  logic keep[Masked != 0 ? MaxPixels : 2];
  string folder;
  int width, pixels, file;

  initial begin
    if (!$value$plusargs("vectors=%s", folder)) folder = ".";
    frame[0] = '0;
    $readmemh({folder, "/frame.hex"}, frame);
    width  = int'(frame[0]);
    pixels = width * int'(frame[1]);
    if (pixels == 0) $fatal(1, "there are no vectors in %s", folder);
    if (pixels > MaxPixels || width > MaxWidth) $fatal(1, "raise MaxPixels or MaxWidth for this frame");
    $readmemh({folder, "/time.hex"}, in_time);
    $readmemh({folder, "/stimulus.hex"}, stimulus, 0, pixels - 1);
    $readmemh({folder, "/motion.hex"}, motion, 0, pixels - 1);
    $readmemh({folder, "/previous.hex"}, previous, 0, pixels - 1);
    $readmemh({folder, "/expected.hex"}, expected, 0, pixels - 1);
    $readmemh({folder, "/history.hex"}, history, 0, pixels - 1);
    if (ReadsPlane) $readmemh({folder, "/plane.hex"}, plane, 0, pixels - 1);
    if (Masked != 0) $readmemh({folder, "/keep.hex"}, keep, 0, pixels - 1);
    for (int side = 0; side < 4; side++) rectangle[side] = '0;
    file = $fopen({folder, "/rectangle.hex"}, "r");
    if (file != 0) begin
      $fclose(file);
      $readmemh({folder, "/rectangle.hex"}, rectangle);
    end
  end

  logic aclk = 1'b0, aresetn = 1'b0;
  initial forever #1 aclk = !aclk;

  int sent[4];
  int video_received = 0, history_received = 0, quiet_clocks = 0;
  logic [3:0] valid, ready;
  logic [25:0] video_out;
  logic [41:0] history_out;
  logic video_valid, history_valid;
  logic [unjag_temporal_pkg::FaultBits-1:0] faults;
  for (genvar n = 0; n < 4; n++) begin : gen_source
    assign valid[n] = aresetn && sent[n] < pixels && (n != Plane || ReadsPlane);
    always @(posedge aclk) sent[n] <= aresetn ? sent[n] + int'(valid[n] && ready[n]) : 0;
  end

  unjag_temporal_core #(
      // BEGIN GENERATED rtl_pass temporal
      .Filter(Filter), .MaxWidth(MaxWidth), .Edges(Edges), .LocalContrast(LocalContrast), .ReachX(ReachX), .ReachY(ReachY),
      .DiagonalReach(DiagonalReach), .Corners(Corners), .Blend(Blend), .ThresholdMin(ThresholdMin), .MotionLimit(MotionLimit),
      .Reject(Reject), .SpeedGain(SpeedGain), .Quincunx(Quincunx), .Masked(Masked)
      // END GENERATED
  ) u_core (
      .aclk, .aresetn,
      .s_axis_video_tdata(stimulus[sent[Video]][23:0]),
      .s_axis_video_tuser((Masked + 1)'({keep[sent[Video]], stimulus[sent[Video]][24]})),
      .s_axis_video_tlast(stimulus[sent[Video]][25]), .s_axis_video_tvalid(valid[Video]),
      .s_axis_video_tready(ready[Video]),
      .s_axis_plane_tdata(plane[sent[Plane]]), .s_axis_plane_tuser(sent[Plane] == 0),
      .s_axis_plane_tvalid(valid[Plane]), .s_axis_plane_tready(ready[Plane]),
      .s_axis_motion_tdata(motion[sent[Motion]]), .s_axis_motion_tuser(sent[Motion] == 0),
      .s_axis_motion_tvalid(valid[Motion]), .s_axis_motion_tready(ready[Motion]),
      .s_axis_history_tdata(previous[sent[History]]), .s_axis_history_tuser(sent[History] == 0),
      .s_axis_history_tlast(stimulus[sent[History]][25]), .s_axis_history_tvalid(valid[History]),
      .s_axis_history_tready(ready[History]),
      .m_axis_video_tdata(video_out[23:0]), .m_axis_video_tuser(video_out[24]), .m_axis_video_tlast(video_out[25]),
      .m_axis_video_tvalid(video_valid), .m_axis_video_tready(1'b1),
      .m_axis_history_tdata(history_out[39:0]), .m_axis_history_tuser(history_out[40]),
      .m_axis_history_tlast(history_out[41]), .m_axis_history_tvalid(history_valid), .m_axis_history_tready(1'b1),
      .width_i(frame[0]), .height_i(frame[1]), .threshold_i(frame[2][11:0]), .bypass_i(1'b0),
      .keep_left_i(rectangle[0]), .keep_top_i(rectangle[1]), .keep_right_i(rectangle[2]), .keep_bottom_i(rectangle[3]),
      .odd_frame_i(in_time[0]), .reset_history_i(in_time[1]), .faults_o(faults), .clear_faults_i('0)
  );

  task automatic check(input string stream, input int index, input logic [41:0] got, input logic [41:0] wanted);
    if (got !== wanted) $fatal(1, "%s at (%0d, %0d): %h for %h", stream, index % width, index / width, got, wanted);
  endtask

  always @(posedge aclk) begin
    quiet_clocks <= aresetn && video_valid ? 0 : quiet_clocks + 1;
    if (quiet_clocks == 2) aresetn <= 1'b1;
    if (aresetn) begin
      if (video_valid) check("output", video_received, 42'(video_out), 42'(expected[video_received]));
      if (history_valid) check("history", history_received, history_out, history[history_received]);
      video_received <= video_received + int'(video_valid);
      history_received <= history_received + int'(history_valid);
      if (faults != '0) $fatal(1, "the fault flags are %b", faults);
      if (quiet_clocks > (ReachY + MotionLimit + 3) * width + 1000) $fatal(1, "only %0d pixels came out", video_received);
      if (video_received == pixels && history_received == pixels) begin
        $display("PASS: %0d pixels", pixels);
        $finish;
      end
    end
  end

endmodule
