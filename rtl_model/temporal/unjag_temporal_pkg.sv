`timescale 1ns / 1ps

// The formats and latencies of blending in time, as in c_stream/kernels/temporal.h.
package unjag_temporal_pkg;
  // verilator lint_off UNUSEDPARAM

  localparam int VelocityBits = 32;  // {y, x}, each in 256ths of a pixel, plus 32768
  localparam int TagBits = 12;
  localparam int TexelBits = TagBits + 24;  // {tag, pixel}: a word of the history
  localparam int OutlineBits = 9;  // the top of a tag; all ones on a moving outline, as in UJ_OUTLINE_TAG
  localparam int TrustBits = 16;  // Q1.15
  localparam int TrustOne = 1 << (TrustBits - 1);
  localparam int PartBits = 8;  // of a pixel
  localparam int GainBits = 23;

  // Bits of unjag_temporal_core's faults_o, above those of every core.
  localparam int FaultMotion = 6;
  localparam int FaultHistory = 7;
  localparam int FaultBits = 8;

  // Latencies in clocks.
  localparam int SpeedClocks = 21;
  localparam int WeightClocks = 19;
  localparam int SpeedScaleClocks = 30;
  localparam int OutlineClocks = 6;
  localparam int SquareSumClocks = 4;
  localparam int TapsClocks = 4;
  localparam int PipelineClocks = 72;  // at least from unjag_history_prefetch to the output: what its FIFOs absorb

  function automatic int speed_shift(input int limit);
    speed_shift = limit > 8 ? 1 : 0;
  endfunction

  // The history's ring, in pairs of lines. A line's fetches reach limit + 1 lines up and limit down.
  // One more is being finished for the next line, and one begun.
  function automatic int line_pairs(input int limit);
    line_pairs = limit + 2;
  endfunction

  function automatic int chain_links(input int limit);
    chain_links = (line_pairs(limit) + 1) / 2;
  endfunction

  function automatic int ram_chain_clocks(input int links);
    ram_chain_clocks = links + unjag_pkg::RamClocks + 1;
  endfunction

  function automatic int fetch_clocks(input int limit);
    fetch_clocks = TapsClocks + ram_chain_clocks(chain_links(limit)) + 1;
  endfunction

  // verilator lint_on UNUSEDPARAM
endpackage
