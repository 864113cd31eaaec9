`timescale 1ns / 1ps

// uj_key_of: from 3x3 pixels to their key, which says which neighbours differ from the centre, and
// whether they all differ by less than the threshold.
// Latency: key_clocks.
module unjag_lutaa_key #(
    parameter bit Pipelined = 1'b1  // if not, it leaves out the registers that only a fast clock needs
) (
    input  logic                              clk_i,
    input  logic                              enable_i,     // without it the logic holds still, and the pixel is faint
    input  logic [  unjag_pkg::DeltaBits-1:0] threshold_i,
    input  logic [9*unjag_pkg::PixelBits-1:0] window_i,     // columns from the left, each from the bottom
    output logic [                       8:0] key_o,
    output logic [                       1:0] quarter_o,    // that the greatest difference lies in
    output logic                              faint_o
);

  localparam int LevelBits = unjag_pkg::LevelBits;
  localparam int PixelBits = unjag_pkg::PixelBits;

  // Each digit, from the lowest, is a neighbour's place in the window, clockwise from above.
  localparam logic [31:0] Ring = 32'h2103_6785;

  function automatic logic [LevelBits-1:0] larger(input logic [LevelBits-1:0] a, input logic [LevelBits-1:0] b);
    larger = a > b ? a : b;
  endfunction

  function automatic logic [LevelBits-1:0] largest_of_four(input logic [4*LevelBits-1:0] v);
    largest_of_four = larger(larger(v[0+:8], v[8+:8]), larger(v[16+:8], v[24+:8]));
  endfunction

  function automatic logic [LevelBits-1:0] distance(input logic [LevelBits-1:0] a, input logic [LevelBits-1:0] b);
    logic [LevelBits:0] difference;
    difference = {1'b0, a} - {1'b0, b};
    distance = (difference[LevelBits-1:0] ^ {LevelBits{difference[LevelBits]}}) + LevelBits'(difference[LevelBits]);
  endfunction

  // ---- Each neighbour's difference, and the greatest ----

  logic [PixelBits-1:0] own;
  logic [8*LevelBits-1:0] early_differences, differences;
  logic [LevelBits-1:0] greatest;
  assign own = window_i[4*PixelBits+:PixelBits];
  for (genvar n = 0; n < 8; n++) begin : gen_difference
    logic [PixelBits-1:0] other;
    logic [LevelBits-1:0] difference;
    assign other = window_i[Ring[4*n+:4]*PixelBits+:PixelBits];
    assign early_differences[n*LevelBits+:LevelBits] = difference;
    if (Pipelined) begin : gen_pipelined
      logic [PixelBits-1:0] distances_q2;
      unjag_abs_diff #(.Channels(3)) u_distance (.clk_i, .enable_i, .a_i(other), .b_i(own), .abs_diff_o(distances_q2));
      unjag_max #(.Count(3)) u_largest (.clk_i, .values_i(distances_q2), .max_o(difference));
    end else begin : gen_shallow
      always_ff @(posedge clk_i) begin
        if (enable_i)
          difference <= larger(larger(distance(other[0+:8], own[0+:8]), distance(other[8+:8], own[8+:8])),
                               distance(other[16+:8], own[16+:8]));
      end
    end
  end

  if (Pipelined) begin : gen_pipelined
    unjag_max #(.Count(8)) u_greatest (.clk_i, .values_i(early_differences), .max_o(greatest));
  end else begin : gen_shallow
    always_ff @(posedge clk_i) begin
      greatest <= larger(largest_of_four(early_differences[0+:32]), largest_of_four(early_differences[32+:32]));
    end
  end
  unjag_delay #(.Width(8 * LevelBits), .Clocks(Pipelined ? unjag_pkg::max_clocks(8) : 1)) u_wait (
      .clk_i, .data_i(early_differences), .data_o(differences)
  );

  // ---- The key. With a threshold of 0, equal pixels may be mixed, which changes nothing. ----

  logic [8*LevelBits-1:0] late_differences;
  logic [LevelBits-1:0] three_quarters;  // rounded up
  logic [7:0] early_over_half, early_over_an_eighth, over_half, over_an_eighth, between;
  logic faint;
  for (genvar n = 0; n < 8; n++) begin : gen_bit
    assign early_over_half[n] = differences[n*LevelBits+:LevelBits] > greatest >> 1;
    assign early_over_an_eighth[n] = differences[n*LevelBits+:LevelBits] > greatest >> 3;
    assign between[n] = over_an_eighth[n] && late_differences[n*LevelBits+:LevelBits] < three_quarters;
  end
  unjag_delay #(.Width(9 * LevelBits + 17), .Clocks(Pipelined ? 1 : 0)) u_compared (
      .clk_i,
      .data_i({differences, greatest - (greatest >> 2), early_over_half, early_over_an_eighth, {greatest, 4'd0} < threshold_i}),
      .data_o({late_differences, three_quarters, over_half, over_an_eighth, faint})
  );

  unjag_delay #(.Width(2), .Clocks(Pipelined ? 3 : 1)) u_quarter (.clk_i, .data_i(greatest[LevelBits-1-:2]), .data_o(quarter_o));

  logic enabled, resting;
  logic [7:0] any_between, low_key;
  unjag_delay #(.Clocks(unjag_lutaa_pkg::key_clocks(Pipelined) - (Pipelined ? 2 : 1))) u_enabled (.clk_i, .data_i(enable_i), .data_o(enabled));
  unjag_delay #(.Width(17), .Clocks(Pipelined ? 1 : 0)) u_decided (
      .clk_i, .data_i({faint || !enabled, between, over_half}), .data_o({resting, any_between, low_key})
  );
  always_ff @(posedge clk_i) {faint_o, key_o} <= {resting, any_between != '0, low_key};

endmodule
