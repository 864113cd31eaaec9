`timescale 1ns / 1ps

// From the shares across edges to those of a pixel, a line later. A top edge gives one share to the
// pixel above it, which is in the output line, and one to the pixel below, which waits in a line
// buffer. Latency: line_buffer_clocks + 1.
module unjag_gather_shares #(
    parameter int Lanes = 1,
    parameter int MaxWidth = 1920,
    parameter bit Diagonals = 1'b1  // or diagonal_i is not read
) (
    input  logic                                                           clk_i,
    input  logic                                                           rst_ni,
    input  unjag_pkg::token_t                                              token_i,
    // Of each lane: the edge_shares_t of a top edge, and above them those of the left edge of the pixel above it.
    input  logic              [Lanes*2*unjag_morph_pkg::EdgeShareBits-1:0] runs_i,
    input  logic              [                                 Lanes-1:0] diagonal_i,  // of the top edge, which voids its pixel's left edge
    output unjag_pkg::token_t                                              token_o,
    output logic              [     Lanes*unjag_morph_pkg::SharesBits-1:0] shares_o
);

  localparam int ShareBits = unjag_morph_pkg::ShareBits;
  localparam int KeptBits = 32'(Diagonals) + ShareBits;

  unjag_pkg::token_t token;
  logic [Lanes*KeptBits-1:0] for_below, from_above;
  unjag_line_buffer #(.Width(KeptBits), .Lanes(Lanes), .Taps(1), .MaxWidth(MaxWidth)) u_line (
      .clk_i, .rst_ni, .token_i, .data_i(for_below), .token_o(token), .column_o(from_above)
  );
  unjag_token_delay u_token (.clk_i, .rst_ni, .token_i(token), .token_o);

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    logic [3*ShareBits-1:0] waiting;
    logic [ShareBits-1:0] of_after, up, down, left, previous_right;
    logic diagonal;
    assign {waiting, of_after} = runs_i[lane*4*ShareBits+:4*ShareBits];
    assign for_below[lane*KeptBits+:KeptBits] = KeptBits'({diagonal_i[lane], of_after});
    assign {diagonal, up} = (1 + ShareBits)'(from_above[lane*KeptBits+:KeptBits]);
    unjag_delay #(.Width(3 * ShareBits), .Clocks(unjag_pkg::line_buffer_clocks(1'b0))) u_wait (
        .clk_i, .data_i(waiting), .data_o({previous_right, left, down})
    );
    always_ff @(posedge clk_i)
      shares_o[lane*4*ShareBits+:4*ShareBits] <= {up, down, token.pixel && !diagonal ? {left, previous_right} : (2 * ShareBits)'(0)};
  end

endmodule
