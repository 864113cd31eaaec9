`timescale 1ns / 1ps

// Finds both arms of a run, along a line or down a column. Latency: SearchClocks.
//
// The edges that are asked about are at place 0 and, with more lanes, the next.
// The forth arm is searched for, and the back arm is counted.
module unjag_arms #(
    parameter int Reach = 32,
    parameter int Lanes = 1,  // along one run, so 1 if it is vertical
    parameter bit Vertical = 1'b0,
    parameter int MaxWidth = 1920,  // in beats
    parameter bit StopsAtCrossings = 1'b1,
    parameter bit Corners = 1'b1,
    parameter bit Splitting = 1'b0,
    parameter bit SolvedHeights = 1'b0,
    localparam int Places = Reach + Lanes + 1
) (
    input logic clk_i,
    input logic rst_ni,
    input unjag_pkg::token_t token_i,
    // Bit n is the run's kind of edge at place n - 1, and its sign.
    input logic [Places:0] edges_i,
    input logic [Places:0] signs_i,
    // Entry n is of the boundary just before place n: its four edges, and its two gains.
    input logic [Places*unjag_morph_pkg::EdgeCodeBits-1:0] crossings_i,
    input logic [Places*2*unjag_morph_pkg::GainBits-1:0] gains_i,
    output logic [Lanes*unjag_morph_pkg::ArmBits-1:0] back_o,
    output logic [Lanes*unjag_morph_pkg::ArmBits-1:0] forth_o
);

  localparam int EdgeBits = unjag_morph_pkg::EdgeCodeBits;
  localparam int PairBits = 2 * unjag_morph_pkg::GainBits;
  localparam int CodeBits =
      SolvedHeights ? unjag_morph_pkg::CodeBits : Splitting ? unjag_morph_pkg::ShapeBits : EdgeBits;
  localparam logic [EdgeBits-1:0] Crossings =
      EdgeBits'((1 << unjag_morph_pkg::CrossingBefore) | (1 << unjag_morph_pkg::CrossingAfter));
  localparam logic [EdgeBits-1:0] EdgeMask = Corners ? {EdgeBits{1'b1}} : Crossings;

  // Bit n says that a run which has reached place n - 1 does not go on to place n.
  logic [Places-1:0] splits, crossed, stops;
  logic [Places*CodeBits-1:0] codes;
  assign splits = Splitting ? edges_i[Places:1] & edges_i[Places-1:0] & (signs_i[Places:1] ^ signs_i[Places-1:0]) : '0;
  assign stops = ~edges_i[Places:1] | splits | (StopsAtCrossings ? crossed : '0);
  for (genvar n = 0; n < Places; n++) begin : gen_place
    assign crossed[n] = (crossings_i[n*EdgeBits+:EdgeBits] & Crossings) != '0;
    assign codes[n*CodeBits+:CodeBits] =
        CodeBits'({gains_i[n*PairBits+:PairBits], splits[n], crossings_i[n*EdgeBits+:EdgeBits] & EdgeMask});
  end

  unjag_end_search #(.Places(Reach + 1), .CodeBits(CodeBits), .Lanes(Lanes)) u_forth (
      .clk_i,
      .stops_i(stops[Places-1:1]),
      .codes_i(codes[CodeBits+:(Places-1)*CodeBits]),
      .arm_o  (forth_o)
  );

  unjag_back_arm #(.Reach(Reach), .CodeBits(CodeBits), .Lanes(Lanes), .Vertical(Vertical), .MaxWidth(MaxWidth)) u_back (
      .clk_i, .rst_ni, .token_i, .joined_i(edges_i[Lanes-1:0] & ~stops[Lanes-1:0]), .code_i(codes[Lanes*CodeBits-1:0]),
      .arm_o(back_o)
  );

endmodule
