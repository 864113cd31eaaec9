`timescale 1ns / 1ps

// Finds both arms of a run, along a line or down a column. Latency: SearchClocks.
//
// Place 0 is the edge that is asked about. The forth arm is searched for, and the back arm is counted.
module unjag_arms #(
    parameter int Reach = 32,
    parameter bit Vertical = 1'b0,
    parameter int MaxWidth = 1920,
    parameter bit StopsAtCrossings = 1'b1,
    parameter bit Corners = 1'b1,
    parameter bit Splitting = 1'b0,
    parameter bit SolvedHeights = 1'b0
) (
    input logic clk_i,
    input logic rst_ni,
    input unjag_pkg::token_t token_i,
    // Bit n is the run's kind of edge at place n - 1, and its sign.
    input logic [Reach+2:0] edges_i,
    input logic [Reach+2:0] signs_i,
    // Entry n is of the boundary just before place n: its four edges, and its two gains.
    input logic [(Reach+2)*unjag_morph_pkg::EdgeCodeBits-1:0] crossings_i,
    input logic [(Reach+2)*2*unjag_morph_pkg::GainBits-1:0] gains_i,
    output unjag_morph_pkg::arm_t back_o,
    output unjag_morph_pkg::arm_t forth_o
);

  localparam int EdgeBits = unjag_morph_pkg::EdgeCodeBits;
  localparam int PairBits = 2 * unjag_morph_pkg::GainBits;
  localparam int CodeBits =
      SolvedHeights ? unjag_morph_pkg::CodeBits : Splitting ? unjag_morph_pkg::ShapeBits : EdgeBits;
  localparam logic [EdgeBits-1:0] Crossings =
      EdgeBits'((1 << unjag_morph_pkg::CrossingBefore) | (1 << unjag_morph_pkg::CrossingAfter));
  localparam logic [EdgeBits-1:0] EdgeMask = Corners ? {EdgeBits{1'b1}} : Crossings;

  // Bit n says that a run which has reached place n - 1 does not go on to place n.
  logic [Reach+1:0] splits, crossed, stops;
  logic [(Reach+2)*CodeBits-1:0] codes;
  assign splits = Splitting ? edges_i[Reach+2:1] & edges_i[Reach+1:0] & (signs_i[Reach+2:1] ^ signs_i[Reach+1:0]) : '0;
  assign stops = ~edges_i[Reach+2:1] | splits | (StopsAtCrossings ? crossed : '0);
  for (genvar n = 0; n < Reach + 2; n++) begin : gen_place
    assign crossed[n] = (crossings_i[n*EdgeBits+:EdgeBits] & Crossings) != '0;
    assign codes[n*CodeBits+:CodeBits] =
        CodeBits'({gains_i[n*PairBits+:PairBits], splits[n], crossings_i[n*EdgeBits+:EdgeBits] & EdgeMask});
  end

  unjag_end_search #(.Places(Reach + 1), .CodeBits(CodeBits)) u_forth (
      .clk_i,
      .stops_i(stops[Reach+1:1]),
      .codes_i(codes[CodeBits+:(Reach+1)*CodeBits]),
      .arm_o  (forth_o)
  );

  unjag_back_arm #(.Reach(Reach), .CodeBits(CodeBits), .Vertical(Vertical), .MaxWidth(MaxWidth)) u_back (
      .clk_i, .rst_ni, .token_i, .joined_i(edges_i[0] && !stops[0]), .code_i(codes[CodeBits-1:0]), .arm_o(back_o)
  );

endmodule
