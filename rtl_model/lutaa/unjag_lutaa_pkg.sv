`timescale 1ns / 1ps

// What the stages of the fitted filters share.
package unjag_lutaa_pkg;
  // A core with another filter uses none of these.
  // verilator lint_off UNUSEDPARAM

  // The tables were fitted to these.
  localparam int ReachX = 32;
  localparam int ReachY = 8;

  localparam int EntryBits = 32;  // of a key: a signed byte of weight for each of {right, left, down, up}
  localparam int StateBits = 5;  // of a run's end

  // The edges that unjag_lutaa_end_state reads, as unjag_runs counts them.
  localparam int Above = 6;
  localparam int Below = 4;
  localparam int Aside = 5;
  localparam int NearLines = Above + 1 + Below;
  localparam int NearBits = (2 * Aside + 1) * NearLines;

  // lutaa-ui; see c_stream/kernels/fitted_steps.h. A kind of end is a shape and, below it, whether the
  // crossing is on the side after the run. Shape 0 has no crossing, or two.
  localparam int KindBits = 4;
  localparam logic [KindBits-2:0] Corner = 1;
  localparam logic [KindBits-2:0] Tip = 2;
  localparam logic [KindBits-2:0] Junction = 3;
  localparam logic [KindBits-2:0] Step1 = 4;
  localparam logic [KindBits-2:0] Step2 = 5;
  localparam logic [KindBits-2:0] Step4 = 6;
  localparam logic [KindBits-2:0] Step8 = 7;
  localparam logic [7:0] Shut = 8'h80;
  localparam int OnwardX = 8;
  localparam int BusyReach = 16;
  localparam int BusyBits = 4;
  localparam int ContrastBits = 3;  // of uj_contrast_key, above the neighbours' bits
  localparam int UiAbove = 5;  // the lines of edges above the centre
  localparam int UiLines = UiAbove + 1 + ReachY;

  // uj_end_kind, with the edges past the tip from the nearest.
  function automatic logic [KindBits-1:0] end_kind(input logic [3:0] code, input logic goes_on, input logic [7:0] onward);
    end_kind = {
      code[1] == code[2] ? 3'd0 : goes_on ? Junction : &onward ? Step8 : &onward[3:0] ? Step4 : &onward[1:0] ? Step2 :
          onward[0] ? Step1 : (code[2] ? code[3] : code[0]) ? Corner : Tip,
      code[2]
    };
  endfunction

  // uj_is_next_dash.
  function automatic logic is_next_dash(input logic [3:0] edges);
    is_next_dash = edges == 4'h3 || edges == 4'hc;
  endfunction

  // Latencies in clocks.
  localparam int RunSharesClocks = 15;
  localparam int WeightsClocks = 7;

  function automatic int ui_row_steps(input int lanes);
    ui_row_steps = unjag_video_pkg::steps(OnwardX - 1, lanes) + unjag_video_pkg::steps(ReachX + 1, lanes);
  endfunction

  function automatic int key_clocks(input bit pipelined);
    key_clocks = pipelined ? 10 : 3;
  endfunction

  // verilator lint_on UNUSEDPARAM
endpackage
