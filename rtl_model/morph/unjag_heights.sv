`timescale 1ns / 1ps

// Finds where a silhouette steps by one pixel, and estimates from the colours how far up the step it
// really crosses. That gives the ramp beside the step a gain.
//
// A left edge's step needs the top edges of the line below it, so its gain comes a line late.
module unjag_heights #(
    parameter int Lanes = 1,
    parameter int MaxWidth = 1920
) (
    input  logic                                                     clk_i,
    input  logic                                                     rst_ni,
    input  unjag_pkg::token_t                                        token_i,
    input  logic              [Lanes*unjag_morph_pkg::EdgesBits-1:0] edges_i,
    input  logic              [  Lanes*unjag_morph_pkg::SumBits-1:0] sum_i,
    output unjag_pkg::token_t                                        token_o,
    output logic              [Lanes*unjag_morph_pkg::EdgesBits-1:0] edges_o,
    output logic              [Lanes*unjag_morph_pkg::GainsBits-1:0] gains_o
);

  localparam int SumBits = unjag_morph_pkg::SumBits;
  localparam int GainBits = unjag_morph_pkg::GainBits;
  localparam int EdgesBits = unjag_morph_pkg::EdgesBits;
  localparam int Bits = SumBits + 2;
  localparam int PlaceBits = 3 * Bits + 2;
  localparam int GainClocks = unjag_morph_pkg::StepGainClocks;

  unjag_pkg::token_t column_token, token;
  logic [Lanes*Bits-1:0] newest;
  logic [Lanes*3*Bits-1:0] columns;
  logic [Lanes*PlaceBits-1:0] places;
  logic [(Lanes+2)*PlaceBits-1:0] window;
  unjag_line_buffer #(.Width(Bits), .Lanes(Lanes), .Lines(2), .MaxWidth(MaxWidth), .Clear(1'b1)) u_lines (
      .clk_i, .rst_ni, .token_i, .data_i(newest), .token_o(column_token), .column_o(columns)
  );
  unjag_window #(.Width(PlaceBits), .Lanes(Lanes)) u_window (
      .clk_i, .rst_ni, .token_i(column_token), .data_i(places), .token_o(token), .window_o(window)
  );
  unjag_token_delay #(.Clocks(GainClocks)) u_token (.clk_i, .rst_ni, .token_i(token), .token_o);

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic [1:0] early_signs, signs, edges;
    assign {early_signs, edges} = edges_i[lane*EdgesBits+:EdgesBits];
    assign newest[lane*Bits+:Bits] = {sum_i[lane*SumBits+:SumBits], edges};
    unjag_delay #(.Width(2), .Clocks(unjag_pkg::line_buffer_clocks(1'b1))) u_signs (.clk_i, .data_i(early_signs), .data_o(signs));
    assign places[lane*PlaceBits+:PlaceBits] = {signs, columns[lane*3*Bits+:3*Bits]};

    // Place 3 y + x is y lines above the newest, with the pixel itself at x = 1.
    logic [8:0] lefts, tops;
    logic [9*SumBits-1:0] sums;
    for (genvar n = 0; n < 9; n++) begin : gen_place
      assign {sums[n*SumBits+:SumBits], tops[n], lefts[n]} = window[(lane+n%3)*PlaceBits+(n/3)*Bits+:Bits];
    end

    logic unused_places;
    assign unused_places = ^{window, lefts, tops, sums};

    logic [GainBits-1:0] top, left_above;
    unjag_step_gain u_top (
        .clk_i,
        .falls_i (lefts[2] && lefts[4]),
        .rises_i (lefts[5] && lefts[1]),
        .before_i(sums[3*SumBits+:3*SumBits]),
        .after_i (sums[0+:3*SumBits]),
        .gain_o  (top)
    );
    unjag_step_gain u_left_above (
        .clk_i,
        .falls_i (tops[1] && tops[3]),
        .rises_i (tops[0] && tops[4]),
        .before_i({sums[0+:SumBits], sums[3*SumBits+:SumBits], sums[6*SumBits+:SumBits]}),
        .after_i ({sums[SumBits+:SumBits], sums[4*SumBits+:SumBits], sums[7*SumBits+:SumBits]}),
        .gain_o  (left_above)
    );
    assign gains_o[lane*2*GainBits+:2*GainBits] = {left_above, top};

    logic [EdgesBits-1:0] own, late;
    assign {own, edges_o[lane*EdgesBits+:EdgesBits]} = {window[(lane+1)*PlaceBits+3*Bits+:2], tops[1], lefts[1], late};
    unjag_delay #(.Width(EdgesBits), .Clocks(GainClocks)) u_edges (.clk_i, .data_i(own), .data_o(late));
  end

endmodule
