// uj_key_of: from 3x3 pixels to their key, and whether they are too faint to have one. Latency: 9 clocks.
module unjag_lutaa_key (
    input  logic                              clk_i,
    input  logic [  unjag_pkg::DeltaBits-1:0] threshold_i,
    input  logic [9*unjag_pkg::PixelBits-1:0] window_i,     // columns from the left, each from the bottom
    output logic [                       8:0] key_o,
    output logic                              faint_o
);

  localparam int LevelBits = unjag_pkg::LevelBits;
  localparam int PixelBits = unjag_pkg::PixelBits;

  // The neighbours' places in the window, clockwise from above, the first in the lowest digit.
  localparam logic [31:0] Ring = 32'h2103_6785;
  localparam int Centre = 4;

  logic [8*LevelBits-1:0] differences_q4, differences_q7;
  logic [LevelBits-1:0] greatest_q7;
  for (genvar n = 0; n < 8; n++) begin : gen_difference
    logic [PixelBits-1:0] distances_q2;
    unjag_distance #(.Channels(3)) u_distance (
        .clk_i, .a_i(window_i[Centre*PixelBits+:PixelBits]), .b_i(window_i[Ring[4*n+:4]*PixelBits+:PixelBits]),
        .distances_o(distances_q2)
    );
    unjag_largest #(.Count(3)) u_largest (.clk_i, .values_i(distances_q2), .largest_o(differences_q4[n*LevelBits+:LevelBits]));
  end
  unjag_largest #(.Count(8)) u_greatest (.clk_i, .values_i(differences_q4), .largest_o(greatest_q7));
  unjag_delay #(.Width(8 * LevelBits), .Clocks(3)) u_wait (.clk_i, .data_i(differences_q4), .data_o(differences_q7));

  logic [8*LevelBits-1:0] differences_q8;
  logic [LevelBits-1:0] three_quarters_q8;  // rounded up
  logic [7:0] over_half_q8, over_an_eighth_q8, between;
  logic faint_q8;
  for (genvar n = 0; n < 8; n++) begin : gen_bit
    always_ff @(posedge clk_i) begin
      over_half_q8[n] <= differences_q7[n*LevelBits+:LevelBits] > greatest_q7 >> 1;
      over_an_eighth_q8[n] <= differences_q7[n*LevelBits+:LevelBits] > greatest_q7 >> 3;
    end
    assign between[n] = over_an_eighth_q8[n] && differences_q8[n*LevelBits+:LevelBits] < three_quarters_q8;
  end

  // With a threshold of 0, equal pixels may be mixed, which changes nothing.
  always_ff @(posedge clk_i) begin
    differences_q8 <= differences_q7;
    three_quarters_q8 <= greatest_q7 - (greatest_q7 >> 2);
    faint_q8 <= {greatest_q7, 4'd0} < threshold_i;
    {faint_o, key_o} <= {faint_q8, between != '0, over_half_q8};
  end

endmodule
