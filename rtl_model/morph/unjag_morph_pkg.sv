`timescale 1ns / 1ps

// Constants and types of the morphological pipeline. c_stream/kernels/runs.h explains arms and codes.
package unjag_morph_pkg;
  // No one module uses every constant.
  // verilator lint_off UNUSEDPARAM

  // uj_end_rule and uj_blend_rule.
  localparam int EndsTuned = 0;
  localparam int EndsShapes = 1;
  localparam int EndsEach = 2;
  localparam int StrongerAxis = 0;
  localparam int LongerAxis = 1;
  localparam int LongestRun = 2;
  localparam int AllSides = 3;
  localparam int Cubed = 4;
  localparam int TwoPasses = 5;

  localparam int ShareBits = 12;
  localparam int WeightBits = 15;
  localparam int StepBits = 7;  // synthesis drops those that a short reach leaves at 0
  localparam int LengthBits = StepBits + 1;
  localparam int SumBits = 10;  // of R + G + B
  localparam int FactorBits = 15;  // of predication's, in Q3.12
  localparam int GainBits = 4;
  localparam logic [GainBits-1:0] PlainGain = 4'd8;

  // A pixel's edges, as in the edge plane. The signs are 0 without splitting.
  typedef struct packed {
    logic top_rises;
    logic left_rises;
    logic top;
    logic left;
  } edges_t;

  // The gains that unjag_heights finds for them, in eighths. Each is xor PlainGain, so that 0 changes nothing.
  typedef struct packed {
    logic [GainBits-1:0] left_above;  // of the left edge of the pixel above
    logic [GainBits-1:0] top;
  } gains_t;

  // The bits of a run's end code.
  localparam int CornerBefore = 0;
  localparam int CrossingBefore = 1;
  localparam int CrossingAfter = 2;
  localparam int CornerAfter = 3;
  localparam int EdgeCodeBits = 4;
  localparam int Split = 4;
  localparam int ShapeBits = 5;
  localparam int CodeBits = ShapeBits + 2 * GainBits;

  typedef struct packed {
    logic [StepBits-1:0] steps;
    logic [CodeBits-1:0] code;
  } arm_t;

  localparam int ArmBits = StepBits + CodeBits;

  // What the pixels on either side of an edge take from each other.
  typedef struct packed {
    logic [ShareBits-1:0] of_before;
    logic [ShareBits-1:0] of_after;
  } edge_shares_t;

  localparam int EdgeShareBits = 2 * ShareBits;

  // A pixel's part of the weight plane. Its share of the pixel on its right comes with that pixel.
  typedef struct packed {
    logic [ShareBits-1:0] up;
    logic [ShareBits-1:0] down;
    logic [ShareBits-1:0] left;
    logic [ShareBits-1:0] previous_right;
  } shares_t;

  localparam int EdgesBits = 4;
  localparam int GainsBits = 2 * GainBits;
  localparam int SharesBits = 4 * ShareBits;
  localparam int LengthsBits = 3 * LengthBits;

  // The lengths of the runs that gave those shares.
  typedef struct packed {
    logic [LengthBits-1:0] up;
    logic [LengthBits-1:0] down;
    logic [LengthBits-1:0] left;
  } lengths_t;

  // A source is one of the edges of colour, such as unjag_pkg::EdgesLuma.
  function automatic int feature_bits(input int source);
    case (source)
      unjag_pkg::EdgesLuma: feature_bits = unjag_pkg::DeltaBits;
      unjag_pkg::EdgesRelative: feature_bits = unjag_pkg::LevelBits;
      unjag_pkg::EdgesLab: feature_bits = 3 * 14;
      unjag_pkg::EdgesLinear: feature_bits = 2 * unjag_pkg::LightBits;
      default: feature_bits = 1;
    endcase
  endfunction

  function automatic int contrast_bits(input int source);
    case (source)
      unjag_pkg::EdgesLab: contrast_bits = 27;
      unjag_pkg::EdgesLuma, unjag_pkg::EdgesLinear: contrast_bits = unjag_pkg::DeltaBits;
      default: contrast_bits = unjag_pkg::LevelBits;
    endcase
  endfunction

  // uj_counted_sides, {after, before}, from each end's {split, crossings}.
  function automatic logic [1:0] counted(input int rule, input logic [2:0] own, input logic [2:0] other,
                                         input logic back);
    if (own[2]) counted = 2'b11;
    else if (own[1:0] != 2'b11 || rule == EndsEach) counted = own[1:0];
    else if (other[2] || other[1:0] == 2'b00) counted = 2'b00;
    else if (other[1:0] == 2'b11 && rule == EndsShapes) counted = {back, !back};
    else counted = ~other[1:0];
  endfunction

  // Arms that reach only 1 are too short to make a diagonal.
  function automatic int useful_reach(input int diagonal_reach, input int reach_y);
    useful_reach = diagonal_reach < 2 || reach_y < 2 ? 0 : diagonal_reach < reach_y ? diagonal_reach : reach_y;
  endfunction

  // Of the table of areas.
  localparam int ShortULength = 32;
  localparam int ShortUBase = 256;

  // uj_offset_of_sample: x, or y if `down`.
  function automatic int sample_offset(input int filter, input bit second, input bit odd_frame, input bit down);
    sample_offset = !unjag_pkg::is_shifted(filter) ? 0 :
        ((filter == unjag_pkg::FilterSmaaT2x ? odd_frame : second) ? -2 : 2) +
        (filter != unjag_pkg::FilterSmaa4x ? 0 : odd_frame == down ? 1 : -1);
  endfunction

  // uj_diagonal_shift.
  function automatic int diagonal_shift(input int filter, input bit second, input bit odd_frame, input bit falling);
    diagonal_shift = (sample_offset(filter, second, odd_frame, 1'b0) +
                      (falling ? -1 : 1) * sample_offset(filter, second, odd_frame, 1'b1)) / 2;
  endfunction

  localparam int PartBits = 10;  // of the division in unjag_axis_weights
  localparam int ReciprocalBits = 15;  // of that in unjag_votes

  // Latencies in clocks. Each module's header names its own.
  localparam int XyzClocks = 8;
  localparam int DiscontinuityClocks = 6;
  localparam int PredicateClocks = DiscontinuityClocks + 1;
  localparam int SurfacesClocks = 10;
  localparam int StepGainClocks = GainBits + 8;
  localparam int SearchClocks = 4;  // of unjag_end_search, and so of every module that finds arms
  localparam int WeighClocks = 10;  // of unjag_run_shares
  localparam int ShiftedWeighClocks = 14;
  localparam int MergeClocks = 2;  // from the shares of runs and diagonals to the choice between them
  localparam int AxisClocks = 4;
  localparam int WeightsClocks = PartBits + 7;

  function automatic int feature_clocks(input int source);
    case (source)
      unjag_pkg::EdgesLuma: feature_clocks = unjag_pkg::LumaClocks;
      unjag_pkg::EdgesRelative: feature_clocks = unjag_pkg::ProductClocks + 3;
      unjag_pkg::EdgesLab: feature_clocks = XyzClocks + unjag_pkg::RamClocks + unjag_pkg::ProductClocks + 2;
      unjag_pkg::EdgesLinear: feature_clocks = XyzClocks + unjag_pkg::ProductClocks + 1;
      default: feature_clocks = 0;
    endcase
  endfunction

  function automatic int compare_clocks(input int source, input bit with_contrast);
    compare_clocks = source == unjag_pkg::EdgesLab ? unjag_pkg::SquaredDistanceClocks + 2 :
        unjag_pkg::AbsDiffClocks + (source == unjag_pkg::EdgesLinear && with_contrast ? contrast_bits(source) + 1 : 3);
  endfunction

  function automatic int scaled_test_clocks(input int source);
    scaled_test_clocks = PredicateClocks + unjag_pkg::ProductClocks + 3 +
        (source == unjag_pkg::EdgesColor || source == unjag_pkg::EdgesLuma ? 0 : unjag_pkg::ProductClocks + 1);
  endfunction

  function automatic int votes_clocks(input bit cubed);
    votes_clocks = 15 + ReciprocalBits + (cubed ? 8 : 0);
  endfunction

  // verilator lint_on UNUSEDPARAM
endpackage
