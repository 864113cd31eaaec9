`timescale 1ns / 1ps

// The words that the shells and their kernels exchange. The C beside this file defines them.
package unjag_shell_pkg;
  // No one filter uses every constant.
  // verilator lint_off UNUSEDPARAM

  localparam int ShareBits = unjag_morph_pkg::ShareBits;
  localparam int PairBits = 2 * ShareBits;  // of uj_pair: the first is the lower
  localparam int ArmBits = unjag_morph_pkg::EdgeCodeBits + unjag_morph_pkg::StepBits;  // of uj_arm_word

  // The 3x3 pixels about one, as unjag_clamped_window lays them out.
  typedef struct packed {
    logic [unjag_pkg::PixelBits-1:0] up_right, right, down_right, up, own, down, up_left, left, down_left;
  } window_t;

  // From unjag_shell_colors's token to its window, beside a step.
  localparam int ColorsClocks = unjag_pkg::ClampedClocks + unjag_pkg::WindowClocks;

  function automatic int larger(input int a, input int b);
    larger = a > b ? a : b;
  endfunction

  // verilator lint_on UNUSEDPARAM
endpackage
