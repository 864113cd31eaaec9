`timescale 1ns / 1ps

// Gives an HLS top AXI4-Stream Video ports. Tools make TUSER and TLAST only for C++ tops, so ours pack
// them into their word, and this unpacks them.
//
// The top counts pixels and ignores TUSER and TLAST on its input. So this drops pixels until a frame
// starts, then starts the top, and holds its arguments until it is done.
module unjag_hls_video #(
    parameter int Masked = 0  // 1 for a top with UNJAG_MASKED: bit 1 of the input's TUSER keeps the pixel
) (
    input logic aclk,
    input logic aresetn,

    input  logic [    23:0] s_axis_video_tdata,
    input  logic            s_axis_video_tvalid,
    output logic            s_axis_video_tready,
    input  logic [Masked:0] s_axis_video_tuser,
    input  logic            s_axis_video_tlast,

    output logic [23:0] m_axis_video_tdata,
    output logic        m_axis_video_tvalid,
    input  logic        m_axis_video_tready,
    output logic        m_axis_video_tuser,
    output logic        m_axis_video_tlast,

    // Taken in the clock that accepts a frame's first pixel.
    input logic [15:0] width_i,
    input logic [15:0] height_i,
    input logic [11:0] threshold_i,

    // To and from the top.
    output logic        start_o,  // for one clock
    output logic        running_o,  // from start_o until done_i
    input  logic        done_i,
    output logic [15:0] width_o,
    output logic [15:0] height_o,
    output logic [15:0] threshold_o,
    output logic [31:0] source_tdata_o,
    output logic        source_tvalid_o,
    input  logic        source_tready_i,
    input  logic [31:0] sink_tdata_i,
    input  logic        sink_tvalid_i,
    output logic        sink_tready_o
);

  localparam int InBits = 26 + Masked;

  logic [47:0] next_arguments_q;
  logic valid, frame_starts, used_q;
  unjag_skid #(.Width(InBits)) u_input (
      .clk_i  (aclk),
      .rst_ni (aresetn),
      .valid_i(s_axis_video_tvalid),
      .ready_o(s_axis_video_tready),
      .data_i (InBits'({s_axis_video_tuser[Masked], s_axis_video_tlast, s_axis_video_tuser[0], s_axis_video_tdata})),
      .valid_o(valid),
      .ready_i(running_o ? source_tready_i : used_q || !source_tdata_o[24]),
      .data_o (source_tdata_o[InBits-1:0])
  );
  assign source_tdata_o[31:InBits] = '0;
  assign source_tvalid_o = valid && running_o;
  assign frame_starts = valid && source_tdata_o[24] && !running_o && !used_q;

  always_ff @(posedge aclk) begin
    if (s_axis_video_tvalid && s_axis_video_tready && s_axis_video_tuser[0])
      next_arguments_q <= {width_i, height_i, 4'd0, threshold_i};
    if (frame_starts) {width_o, height_o, threshold_o} <= next_arguments_q;
    start_o <= aresetn && frame_starts;
    running_o <= aresetn && (frame_starts || (running_o && !done_i));
    // A top that refuses the size takes nothing, so its first pixel must then be dropped.
    used_q <= aresetn && (frame_starts || (used_q && running_o && !source_tready_i));
  end

  logic [5:0] unused_bits;
  assign unused_bits = sink_tdata_i[31:26];
  unjag_skid #(.Width(26)) u_output (
      .clk_i  (aclk),
      .rst_ni (aresetn),
      .valid_i(sink_tvalid_i),
      .ready_o(sink_tready_o),
      .data_i (sink_tdata_i[25:0]),
      .valid_o(m_axis_video_tvalid),
      .ready_i(m_axis_video_tready),
      .data_o ({m_axis_video_tlast, m_axis_video_tuser, m_axis_video_tdata})
  );

endmodule
