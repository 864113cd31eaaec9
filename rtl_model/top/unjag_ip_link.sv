`timescale 1ns / 1ps

// Joins unjag_ip's registers to its video: settings and the soft reset go one way, faults and frames the
// other. On one clock that is little more than wires.
module unjag_ip_link #(
    parameter bit SameClock = 1'b0,
    parameter unjag_pkg::settings_t AfterReset = '0,
    parameter int FrameBits = 8
) (
    input  logic                                            bus_clk_i,
    input  logic                                            bus_rst_ni,
    input  logic                                            writes_i,      // a register is written in this clock
    input  logic                                            soft_reset_i,  // with writes_i
    input  unjag_pkg::settings_t                            settings_i,    // has that write two clocks later
    output logic                                            busy_o,        // the write's response must wait
    output logic                                            pending_o,     // a write has yet to reach the video
    output logic                                            no_clock_o,    // the video's clock has stopped
    output logic                 [unjag_pkg::FaultBits-1:0] faults_o,      // for one clock each
    output logic                 [           FrameBits-1:0] frames_o,      // likewise, how many more

    input  logic                                            video_clk_i,
    input  logic                                            video_rst_ni,
    output logic                                            core_rst_no,
    output unjag_pkg::settings_t                            settings_o,
    input  logic                 [unjag_pkg::FaultBits-1:0] faults_i,  // for one clock each
    input  logic                                            frame_i
);

  localparam int SettingsBits = unjag_pkg::SettingsBits;
  localparam int SilenceBits = 10;  // 1024 of the bus's clocks without an answer mean that there is no video clock

  logic runs_q;
  assign core_rst_no = video_rst_ni && runs_q;

  if (SameClock) begin : gen_wires
    logic unused_bus;
    assign unused_bus = ^{bus_clk_i, writes_i};
    assign {settings_o, faults_o, frames_o} = {settings_i, faults_i, FrameBits'(frame_i)};
    assign {busy_o, pending_o, no_clock_o} = {soft_reset_i, 2'b00};
    always_ff @(posedge video_clk_i) runs_q <= !(video_rst_ni && bus_rst_ni && soft_reset_i);
  end else begin : gen_crossing
    // The soft reset goes out in one word and is withdrawn in the next, and its response waits for both.
    logic wrote_q, soft_reset_q, bus_swaps;
    logic [SilenceBits:0] silence_q;
    assign no_clock_o = silence_q[SilenceBits];
    assign busy_o = writes_i || wrote_q || (pending_o && !no_clock_o);
    always_ff @(posedge bus_clk_i) begin
      wrote_q <= writes_i;
      soft_reset_q <= bus_rst_ni && (soft_reset_i || (soft_reset_q && !bus_swaps));
      if (!bus_rst_ni || bus_swaps) silence_q <= '0;
      else if (!no_clock_o) silence_q <= silence_q + 1'b1;
    end

    logic bus_reset, video_swaps, soft_reset;
    logic [unjag_pkg::FaultBits-1:0] faults_q;
    logic [FrameBits-1:0] frames_q;
    unjag_crossing #(
        .BusBits(1 + SettingsBits), .VideoBits(unjag_pkg::FaultBits + FrameBits), .AfterReset({1'b0, AfterReset})
    ) u_crossing (
        .bus_clk_i, .bus_rst_ni, .bus_word_i({soft_reset_q, settings_i}), .bus_changes_i(writes_i || wrote_q || soft_reset_q),
        .bus_pending_o(pending_o), .bus_swaps_o(bus_swaps), .bus_word_o({faults_o, frames_o}), .video_clk_i,
        .video_reset_o(bus_reset), .video_word_i({faults_q, frames_q}), .video_swaps_o(video_swaps),
        .video_word_o({soft_reset, settings_o})
    );

    // Events gather between swaps. The core's reset is drawn out, so that when both resets end together
    // the bus's has given it settings by then.
    logic [3:0] released_q;
    always_ff @(posedge video_clk_i) begin
      if (bus_reset) {faults_q, frames_q} <= '0;
      else if (video_swaps) {faults_q, frames_q} <= {faults_i, FrameBits'(frame_i)};
      else {faults_q, frames_q} <= {faults_q | faults_i, frames_q + FrameBits'(frame_i)};
      released_q <= video_rst_ni ? {released_q[2:0], 1'b1} : '0;
      runs_q <= video_rst_ni && released_q[3] && !soft_reset;
    end
  end

endmodule
