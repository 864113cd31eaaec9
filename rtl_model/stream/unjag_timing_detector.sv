`timescale 1ns / 1ps

// Turns DE, HSYNC and VSYNC into tokens, a step for each enabled clock. Latency: two clocks and two
// steps, or three steps with DeOnly.
//
// It measures the mode for itself. A frame starts with the first active line after a blank one, and
// the filter drains until the delayed DE has caught up. The syncs, already delayed by those lines,
// travel in the tokens, which gives them the filter's latency in clocks too.
//
// A reset does not clear the side bits that are under way in the filter. So the first token after it
// has a pixel without DE, which marks where they become valid. Until a frame starts, every line is
// given as a top line, so that none is output.
module unjag_timing_detector #(
    parameter int Width = unjag_pkg::PixelBits,  // of the data
    parameter int Lanes = 1,
    parameter int MaxWidth = 1920,
    parameter int DrainLines = 0,
    parameter bit DeOnly = 1'b0  // find the lines from DE, not from HSYNC
) (
    input  logic                                         clk_i,
    input  logic                                         rst_ni,
    input  logic                                         enable_i,
    input  logic                                         de_i,
    input  logic                                         hsync_i,
    input  logic                                         vsync_i,
    input  logic              [               Width-1:0] data_i,
    output logic                                         frame_starts_o,  // for a clock, before its token
    output unjag_pkg::token_t                            token_o,  // side is {DE, HSYNC, VSYNC}
    output logic              [               Width-1:0] data_o,  // 0 outside DE
    output logic              [unjag_pkg::FaultBits-1:0] faults_o  // for one clock each
);

  localparam int MaxBeats = MaxWidth / Lanes;
  localparam int LongestLine = 4 * MaxBeats + 1024;  // with DeOnly
  localparam int PlaceBits = DeOnly ? $clog2(LongestLine) : MaxBeats > 1 << 14 ? 18 : 16;

  // ---- The inputs' registers. The rest of the module, and its reset, are a clock behind them. ----

  logic de, hsync, vsync, line_ends, de_q, hsync_q, vsync_q, line_ends_q, step_q, rst_nq;
  logic [Width-1:0] color, color_q;
  if (DeOnly) begin : gen_de
    unjag_line_flywheel #(.Width(2 + Width), .LongestLine(LongestLine)) u_flywheel (
        .clk_i, .rst_ni, .step_i(enable_i), .de_i, .data_i({hsync_i, vsync_i, data_i}), .de_o(de),
        .data_o({hsync, vsync, color}), .line_ends_o(line_ends)
    );
  end else begin : gen_hsync
    // A line runs from one rise of HSYNC to the next, which is in the blanking at either polarity.
    assign {de, hsync, vsync, color, line_ends} = {de_i, hsync_i, vsync_i, data_i, hsync_i && !hsync_q};
  end

  // The syncs' levels in a reset stand for those of the lines before it.
  always_ff @(posedge clk_i) begin
    {rst_nq, step_q, color_q} <= {rst_ni, enable_i || !rst_ni, color};
    if (!rst_ni && (DeOnly || !enable_i)) {de_q, hsync_q, vsync_q} <= '0;
    else if (enable_i) {de_q, hsync_q, vsync_q} <= {de, hsync, vsync};
    if (enable_i) line_ends_q <= line_ends;
  end

  // ---- Lines and frames ----

  logic [PlaceBits-1:0] place_q, next_place_q;
  logic late_de_q2, late_vsync_q2, draining, drain_q2, unused_pending, unused_filler;
  unjag_sync_delay #(.Lines(DrainLines), .PlaceBits(PlaceBits)) u_de (
      .clk_i, .rst_ni(rst_nq), .step_i(step_q), .line_ends_i(line_ends_q), .place_i(place_q), .next_place_i(next_place_q),
      .signal_i(de_q), .delayed_o(late_de_q2), .pending_o(draining), .filler_o(drain_q2)
  );
  unjag_sync_delay #(.Lines(DrainLines), .PlaceBits(PlaceBits)) u_vsync (
      .clk_i, .rst_ni(rst_nq), .step_i(step_q), .line_ends_i(line_ends_q), .place_i(place_q), .next_place_i(next_place_q),
      .signal_i(vsync_q), .delayed_o(late_vsync_q2), .pending_o(unused_pending), .filler_o(unused_filler)
  );

  always_ff @(posedge clk_i) begin
    if (!rst_nq || (step_q && line_ends_q)) {place_q, next_place_q} <= {PlaceBits'(0), PlaceBits'(1)};
    else if (step_q) {place_q, next_place_q} <= {next_place_q, next_place_q + 1'b1};
  end

  // After a reset, the first line that is seen to be blank arms the next frame. DE alone cannot show
  // that, so there the first active line starts one.
  logic active_q, active_above_q, starts, starts_q2, framed_q;
  assign starts = de_q && !active_q && !active_above_q;
  always_ff @(posedge clk_i) begin
    if (!rst_nq) begin
      {starts_q2, framed_q} <= '0;
      {active_q, active_above_q} <= {2{!DeOnly}};
    end else if (step_q) begin
      {starts_q2, framed_q} <= {starts, starts || framed_q};
      if (line_ends_q) {active_q, active_above_q} <= {de_q, active_q};
      else if (de_q) active_q <= 1'b1;
    end
    frame_starts_o <= rst_nq && step_q && starts;
  end

  // ---- The tokens. A line's last pixel is known a step after it. ----

  logic de_q2, hsync_q2, pixel, pixel_q3, first_q3, top_q3, past_q3;
  logic [2:0] side_q3;
  logic [Width-1:0] color_q2, color_q3;
  assign pixel = de_q2 || drain_q2;
  always_ff @(posedge clk_i) begin
    if (step_q) begin
      {de_q2, hsync_q2} <= {de_q, hsync_q};
      color_q2 <= de_q ? color_q : '0;
      {data_o, color_q3} <= {color_q3, color_q2};
    end
    if (!rst_nq) begin
      {pixel_q3, first_q3, top_q3, past_q3, side_q3} <= {4'b1111, 1'b0, hsync_q, vsync_q};
    end else if (step_q) begin
      {pixel_q3, first_q3, past_q3} <= {pixel, !pixel_q3, !de_q2};
      top_q3 <= starts_q2 || !framed_q || (top_q3 && pixel_q3);
      side_q3 <= {late_de_q2, hsync_q2, late_vsync_q2};
    end
    token_o <= {rst_nq && step_q, rst_nq && step_q && pixel_q3, first_q3, !pixel, top_q3, past_q3, 1'b0, side_q3};
  end

  // ---- Faults. Each active line is measured, and compared with the one above it. ----

  localparam int LengthBits = $clog2(MaxBeats + 2);
  logic [LengthBits-1:0] length_q, length_above_q;
  logic too_wide_q, line_is_whole;
  assign line_is_whole = framed_q && !de_q2 && !past_q3;
  always_ff @(posedge clk_i) begin
    if (!rst_nq || (step_q && !de_q2)) {length_q, too_wide_q} <= '0;
    else if (step_q && !too_wide_q) {length_q, too_wide_q} <= {length_q + 1'b1, length_q == LengthBits'(MaxBeats)};
    if (step_q && line_is_whole) length_above_q <= length_q;

    faults_o <= '0;
    if (rst_nq && step_q) begin
      faults_o[unjag_pkg::FaultShortLine] <= line_is_whole && !top_q3 && length_q < length_above_q;
      faults_o[unjag_pkg::FaultLongLine] <= line_is_whole && !top_q3 && length_q > length_above_q;
      faults_o[unjag_pkg::FaultLongFrame] <= de_q2 && !framed_q;
      faults_o[unjag_pkg::FaultSize] <= too_wide_q || (line_is_whole && length_q < LengthBits'(unjag_pkg::LeastSize / Lanes));
      faults_o[unjag_pkg::FaultBlanking] <= starts_q2 && (draining || pixel_q3);
    end
  end

endmodule
