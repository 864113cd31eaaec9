`timescale 1ns / 1ps

// A pixel's shares of all four neighbours. That of the right one comes with the next pixel.
// Latency: WindowClocks and one step.
module unjag_four_shares #(
    parameter int Lanes = 1
) (
    input  logic                                                       clk_i,
    input  logic                                                       rst_ni,
    input  unjag_pkg::token_t                                          token_i,
    input  logic              [ Lanes*unjag_morph_pkg::SharesBits-1:0] shares_i,  // each a shares_t
    output unjag_pkg::token_t                                          token_o,
    output logic              [Lanes*4*unjag_morph_pkg::ShareBits-1:0] shares_o   // {right, left, down, up}
);

  localparam int ShareBits = unjag_morph_pkg::ShareBits;
  localparam int SharesBits = unjag_morph_pkg::SharesBits;

  logic [(Lanes+1)*SharesBits-1:0] window;
  logic unused_ends;
  unjag_window #(.Width(SharesBits), .Lanes(Lanes), .Behind(0)) u_window (.clk_i, .rst_ni, .token_i, .data_i(shares_i), .token_o, .window_o(window));
  assign unused_ends = ^window;

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic [ShareBits-1:0] up, down, left, right;
    assign {right, up, down, left} = window[lane*SharesBits+ShareBits+:SharesBits];
    assign shares_o[lane*4*ShareBits+:4*ShareBits] = {right, left, down, up};
  end

endmodule
